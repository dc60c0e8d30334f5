// How a text is split into cells.
import { type Dialect, Rows } from "../input/rows.ts";
import { isNumber, share } from "./cells.ts";

export const HEAD_CHARACTERS = 100_000;
const HEAD_LINES = 300;
/** In order of preference: a comma is the likeliest to be part of a name or a number. */
const SEPARATORS = ["\t", ";", "|", ","];
/** With one level of nesting. */
const TUPLE = /\((?=[^)]*,)(?:[^()]|\([^()]*\))*\)/g;

/** The first lines that hold data, cut to a length that any pattern can afford, with each quoted text as `Q`. */
export function headLines(text: string, comment = /^(#|%|\/\/)/): string[] {
  const start = new Rows(text, { hashtags: true });
  const from = start.next() ? Math.max(text.lastIndexOf("\n", start.starts[0]), 0) : 0;
  return text
    .slice(from, from + HEAD_CHARACTERS)
    .replace(/"[^"]*"/g, "Q")
    .split(/[\r\n]+/)
    .filter((line) => /[^\s,;]/.test(line) && !comment.test(line.trimStart()))
    .slice(0, HEAD_LINES)
    .map((line) => line.slice(0, 1000));
}

function hasOnlyDecimalCommas(line: string): boolean {
  const words = line.trim().split(/\s+/);
  return (
    words.length > 2 && words.every((word) => !word.includes(",") || /^[-+]?\d+,\d+(e[-+]?\d+)?$/i.test(word))
  );
}

/** Tabs among spaces are only more blanks, unless the names have spaces of their own. */
function tabsAreBlanks(lines: readonly string[]): boolean {
  const cells = lines.flatMap((line) => line.split("\t").map((cell) => cell.trim()));
  const spaced = cells.filter((cell) => cell.includes(" "));
  if (spaced.some((cell) => cell.split(/ +/).every(isNumber))) return true;
  const tabbed = lines.filter((line) => line.includes("\t"));
  const aligned = tabbed.every((line) => !/^\t/.test(line)) && tabbed.some((line) => /\S\t\t+\S/.test(line));
  const twoWords = (line: string): boolean => line.trim().split(/\s+/).length === 2;
  return (aligned && tabbed.every(twoWords)) || (tabbed.length < lines.length && lines.every(twoWords));
}

/** Whether bars stand within names, as in "sp|P69905|HBA", and something else stands between them. */
function areBarsInNames(lines: readonly string[]): boolean {
  const hasNames = (line: string): boolean => {
    const [first, second = "", ...rest] = line.trim().split(/[\s,;]+/);
    const barred = [first, second].map((word) => /\w\|\w/.test(word));
    return (
      /(^|[\s,;>])(sp|tr|gi|ref|gb|emb|dbj|pdb|lcl|gnl)\|\S+\|/.test(line) ||
      (barred[0] && (barred[1] || isNumber(rest.at(-1))) && !rest.some((word) => word.includes("|")))
    );
  };
  return (
    share(
      lines.filter((line) => line.includes("|")),
      hasNames,
    ) > 0.5
  );
}

function findSeparator(head: readonly string[]): string | undefined {
  // NetworkX puts a dictionary after each edge, and a remark may follow too.
  const lines = head.map((line) => line.replace(/\{.*|\s#\s.*/, "Q"));
  const divided = lines.filter((line) => /[,;|]|\S\s+\S/.test(line));
  let best: { separator: string; splits: number; present: number } | undefined;
  for (const separator of SEPARATORS) {
    if (separator === "|" && areBarsInNames(divided)) continue;
    const holding = divided.filter(
      (line) => line.includes(separator) && !(separator === "," && hasOnlyDecimalCommas(line)),
    );
    const splits = holding.filter((line) => line.split(separator).filter((cell) => cell.trim()).length > 1);
    const present = holding.length + (holding.at(-1) === divided.at(-1) ? 0.5 : 0);
    if (splits.length > (best?.splits ?? 0)) best = { separator, splits: splits.length, present };
  }
  if (!best || best.present <= divided.length / 2) return undefined;
  return best.separator === "\t" && tabsAreBlanks(lines) ? undefined : best.separator;
}

/**
 * Whether "(0, 1) (0, 2)" is one edge between two names, as NetworkX writes a grid, and not two edges. Names come
 * again, and stand two to a line.
 */
export function hasTupleNames(text: string): boolean {
  if (!text.slice(0, HEAD_CHARACTERS).includes("(")) return false;
  const head = headLines(text);
  const lines = head.map((line) => line.replace(/[ \t,;]\{.*/, "").trim());
  const tuples = lines.map((line) => line.match(TUPLE) ?? []);
  const areFields = (line: string): boolean =>
    /^-?[\w.]+(([ \t]+|[,;])-?[\w.]+)*$/.test(line.replace(TUPLE, "T"));
  if (share(tuples, (found) => found.length > 0) <= 0.5 || share(lines, areFields) < 0.9) return false;
  const all = tuples.flat();
  return (
    (tuples.some((found) => found.length > 1) && (new Set(all).size < all.length || head[0].includes("{"))) ||
    (lines.length > 2 && tuples.every((found) => found.length === 2))
  );
}

/** How many empty columns are left of the table. Its first line may be a title that stands further left. */
export function findMargin(lines: readonly string[], separator: string): number {
  const indent = (line: string): number => line.split(separator).findIndex((cell) => cell.trim() !== "");
  return lines.length > 1 ? Math.min(...lines.slice(1).map(indent)) : 0;
}

export function findDialect(text: string, declared?: string): Dialect {
  const hashtags = /^[^\s#%][^\n#]{0,200}[,;\t]#\p{L}|^#\p{L}[^\s,;#]*[,;\t ]#\p{L}/mu.test(
    text.slice(0, HEAD_CHARACTERS),
  );
  const lines = headLines(text, hashtags ? /^(#[\s#]|%|\/\/)/ : undefined);
  const tuples = hasTupleNames(text);
  const separator = declared ?? findSeparator(tuples ? lines.map((line) => line.replace(TUPLE, "T")) : lines);
  const singleQuotes = share(lines, (line) => /^\s*'[^']+'(\s*$|[\s,;])/.test(line)) > 0.5;
  const margin = findMargin(lines, separator ?? "\n");
  return { separator, quote: singleQuotes ? "'" : '"', hashtags, tuples, margin };
}
