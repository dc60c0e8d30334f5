import { createReadStream, existsSync } from "node:fs";
import { readFile, stat } from "node:fs/promises";
import { WRITE_FORMATS } from "../src/formats/catalogue.ts";
import type { Formula } from "../src/formats/formula.ts";
import { isFromTable } from "../src/formats/items.ts";
import type { ReadOptions } from "../src/formats/options.ts";
import { UnclearInputError } from "../src/formats/question.ts";
import { readGraph, withWeights } from "../src/formats/read.ts";
import { type Account, accountOfScene } from "../src/formats/sentence.ts";
import { sceneFieldsOf } from "../src/formats/table-scene.ts";
import { findPayload, readLink } from "../src/link/link.ts";
import { InputError } from "../src/model/errors.ts";
import type { Graph } from "../src/model/graph.ts";
import { LIMITS } from "../src/model/limits.ts";
import { defaultScene, type Scene } from "../src/model/scene.ts";
import { type Arguments, Refusal } from "./command.ts";
import { commandsToTry, READ_NAMES, readOptions } from "./read-flags.ts";
import { warn } from "./terminal.ts";

export const WRITE_NAMES: string[] = WRITE_FORMATS.map(({ name }) => name);

export const INPUT_NOTES: string[] = [
  "INPUT is a graph file or a table (packed or not), - for standard input, or a share link.",
  "A COLUMN is a header's text, in any letter case, or a number from 1.",
  `--format takes ${READ_NAMES.join(", ")}.`,
];
export const OUTPUT_NOTE: string = `--to takes ${WRITE_NAMES.join(", ")}.`;

export interface Input extends Pick<Account, "reading" | "assumed"> {
  graph: Graph;
  /** From a link or a Coexist file. */
  scene?: Scene;
  /** From a CNF file. */
  formula?: Formula;
  /** Already shown on standard error. */
  warnings: string[];
}

const FILE_FAULTS: Record<string, string> = {
  ENOENT: "there is no such file",
  ENOTDIR: "there is no such file",
  EISDIR: "it is a folder, not a file",
  EACCES: "permission to read it was denied",
};

function requireWithinLimit(bytes: number): void {
  if (bytes <= LIMITS.textBytes) return;
  throw new InputError(`it is larger than the limit of ${LIMITS.textBytes / 1e6} MB`);
}

async function readStream(stream: AsyncIterable<Buffer>): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let bytes = 0;
  for await (const chunk of stream) {
    bytes += chunk.length;
    requireWithinLimit(bytes);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

export async function readBytes(path: string): Promise<Buffer> {
  try {
    if (path === "-") return await readStream(process.stdin);
    const file = await stat(path);
    requireWithinLimit(file.size);
    return await (file.isFile() ? readFile(path) : readStream(createReadStream(path)));
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw new InputError(FILE_FAULTS[code ?? ""] ?? message);
  }
}

async function fromLink(link: string, options: ReadOptions): Promise<Input> {
  const { format, weighted, keepLoops, count, prefer, preferLow, ...others } = options;
  if (count !== undefined)
    throw new InputError("a link holds no distances or values, so --count needs the table itself");
  if (Object.values(others).some((value) => value !== undefined))
    throw new InputError("a link holds a finished graph, so the options for tables do not apply");
  const scene = await readLink(link);
  if (weighted && !scene.graph.weights) throw new InputError("the link's vertices have no weights");
  return { graph: scene.graph, scene, ...accountOfScene(scene), warnings: [] };
}

async function fromFile(path: string, given: ReadOptions): Promise<Input> {
  const bytes = await readBytes(path);
  // A link too long for a command line comes through a pipe or a file.
  if (given.format === undefined && /^\s*https?:\/\/\S+\s*$/.test(bytes.toString("latin1", 0, 1 << 16))) {
    const text = bytes.toString().trim();
    if (findPayload(text) !== undefined) return fromLink(text, given);
  }
  const options = { ...given, fileName: path === "-" ? undefined : path };
  const graph = await readGraph(bytes, options);
  const others = graph.alternatives.map(({ format, label }) => `--format ${format} (${label})`);
  // An assumed reading names the others itself.
  const isDoubtful = others.length > 0 && graph.warnings.length > 0 && !graph.assumed;
  const hint = isDoubtful ? [`read as ${graph.format}; for another reading use ${others.join(" or ")}`] : [];
  return {
    graph,
    scene:
      graph.scene ?? (isFromTable(graph) ? { ...defaultScene(graph), ...sceneFieldsOf(graph) } : undefined),
    reading: graph.reading,
    ...(graph.assumed && { assumed: true }),
    formula: graph.formula,
    warnings: [...graph.warnings, ...hint],
  };
}

/** Puts the file's name before what is wrong with it, and turns a question into commands to try. */
export async function reading<T>(path: string, given: Arguments, read: () => Promise<T>): Promise<T> {
  try {
    return await read();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const advice = error instanceof UnclearInputError ? commandsToTry(given, error.question) : [];
    throw new Refusal(`${path === "-" ? "standard input" : path}: ${error.message}`, advice);
  }
}

export function isLink(word: string): boolean {
  return word !== "-" && !existsSync(word) && (/^https?:/i.test(word) || findPayload(word) !== undefined);
}

/** `overrides` take the place of flags. */
export async function readInput(given: Arguments, overrides: ReadOptions = {}): Promise<Input> {
  const source = given.operand;
  const weightsFile = given.text("weights");
  const itemsFile = given.text("items");
  const items =
    itemsFile === undefined ? undefined : await reading(itemsFile, given, () => readBytes(itemsFile));
  const asked = { ...readOptions(given), items, ...overrides };
  const options = weightsFile === undefined ? asked : { ...asked, weighted: undefined, weight: undefined };
  let input = isLink(source)
    ? await fromLink(source, options)
    : await reading(source, given, () => fromFile(source, options));
  if (weightsFile !== undefined) {
    const { warnings, ...graph } = await reading(weightsFile, given, async () =>
      withWeights({ ...input.graph, warnings: input.warnings }, await readBytes(weightsFile), asked.weight),
    );
    input = { ...input, graph, scene: input.scene && { ...input.scene, graph }, warnings };
  }
  warn(input.warnings);
  return input;
}
