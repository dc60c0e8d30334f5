import { decode } from "../src/formats/input/decode.ts";
import { readGraph } from "../src/formats/read.ts";
import { findPayload, readLink } from "../src/link/link.ts";
import { InputError } from "../src/model/errors.ts";
import type { Scene } from "../src/model/scene.ts";
import { isLink, readBytes } from "./graph-io.ts";

/** A piece of work that was handed in. */
export interface HandIn {
  /** The link or the file's path, or a place in a list. */
  input: string;
  /** In a list, what stands beside the link, such as a student's name. */
  label?: string;
  /** Throws an InputError if the work is damaged. */
  open(): Promise<Scene>;
}

const BETWEEN_CELLS = /[\s,;"]+/;

function unreadable(input: string, cause: unknown, label?: string): HandIn {
  return { input, label, open: () => Promise.reject(cause) };
}

function isLinkWord(word: string): boolean {
  return /^\W*https?:/i.test(word) || findPayload(word) !== undefined;
}

/** A line without a link is reported too, as it may be a student who handed in nothing. */
function inLine(line: string, place: string): HandIn[] {
  const words = line.split(BETWEEN_CELLS).filter(Boolean);
  const links = words.filter(isLinkWord);
  const label = words.filter((word) => !links.includes(word)).join(" ");
  if (links.length > 0) return links.map((link) => ({ input: place, label, open: () => readLink(link) }));
  const isComment = label === "" || label.startsWith("#");
  return isComment ? [] : [unreadable(place, new InputError("there is no link on this line"), label)];
}

async function sceneOfFile(bytes: Uint8Array, fileName: string): Promise<Scene> {
  const { scene } = await readGraph(bytes, { fileName });
  if (!scene) throw new InputError("this is a graph, but no link or Coexist file, so it holds no picked set");
  return scene;
}

/** The lines of a file, if it is a list of links. */
function listedLines(bytes: Uint8Array): string[] | undefined {
  try {
    const text = decode(bytes, []);
    // A Coexist file or a web page may have a link in a caption.
    if (/^\s*(\{|<[!?a-z]+\s)/i.test(text)) return undefined;
    const lines = text.split(/\r\n?|\n/);
    const hasLink = (line: string): boolean => line.split(BETWEEN_CELLS).some(isLinkWord);
    return lines.some(hasLink) ? lines : undefined;
  } catch {
    // The reader unpacks it, or says what is wrong with it.
    return undefined;
  }
}

/** The work that a word of the command line stands for: a link, a saved file, or a file that lists links. */
export async function handInsOf(word: string): Promise<HandIn[]> {
  if (isLink(word)) return [{ input: word, open: () => readLink(word) }];
  try {
    const bytes = await readBytes(word);
    const lines = listedLines(bytes);
    if (!lines) return [{ input: word, open: () => sceneOfFile(bytes, word) }];
    return lines.flatMap((line, index) => inLine(line, `${word}:${index + 1}`));
  } catch (error) {
    return [unreadable(word, error)];
  }
}
