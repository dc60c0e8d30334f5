// Takes off what only decorates a table. A row keeps its line, unless several share one.
import { isNumber, share } from "./cells.ts";
import { findDialect, HEAD_CHARACTERS, headLines } from "./dialect.ts";

/** The lines that are drawn under a header or round a table. */
const RULE = /^(?=.{0,20}(---|===))[-=+|: \t]+$/gm;

/** Columns that are lined up with spaces get tabs, if their names have single spaces. */
function withTabs(text: string): string {
  const rows = headLines(text).map((line) => line.trim().split(/ {2,}/));
  const aligned =
    rows.length > 1 && rows.every((cells) => cells.length > 1 && cells.length === rows[0].length);
  const spacedNames = rows.some((cells) => cells.slice(0, 2).some((cell) => /\p{L} \p{L}/u.test(cell)));
  const twoNames = rows.every((cells) => !isNumber(cells[1]));
  // Right-aligned columns, as PLINK's, have single spaces too, but as many words in every line.
  const wordCounts = new Set(rows.map((cells) => cells.join(" ").split(" ").length));
  const manyColumns = wordCounts.size === 1 && Math.min(...wordCounts) > 5;
  return aligned && spacedNames && twoNames && !manyColumns
    ? text.replace(/^ +/gm, "").replace(/ {2,}/g, "\t")
    : text;
}

/** Takes off a ";" or "," that ends each line, as after a statement or from a spreadsheet that did not split it. */
export function withoutEndings(text: string, separator?: string): string {
  const lastMarks = headLines(text).map((line) => line.trimEnd().at(-1));
  const ending = [";", ","].find(
    (mark) => mark !== separator && share(lastMarks, (last) => last === mark) >= 0.5,
  );
  return ending ? text.replace(new RegExp(`(?<!${ending})${ending}+[ \\t]*$`, "gm"), "") : text;
}

/** "A = [0 1; 1 0]" as Julia and MATLAB type it: one pair of brackets, and two numbers or more to a row. */
const BRACKETED =
  /^(\s*(?:[%#].*[\r\n]\s*)*(?:\w+ *= *)?\[)(\s*[-\d.]+[ \t,]+[-\d.][-+\d.eE \t,]*[;\r\n][\s;]*[-\d.][-+\d.eE\s,;]*)\][\s;]*$/;
/** The "[,1]" and "[1,]" with which R prints a matrix. */
const R_LABEL = /\[,(\d+)\]|\[(\d+),\]/g;

/** Brackets that would otherwise pass for JSON. */
export function isPrintedMatrix(text: string): boolean {
  return /^\s*\[,1\]/.test(text) || BRACKETED.test(text);
}

function withoutBrackets(text: string): string {
  const [, opening, rows] = BRACKETED.exec(text) ?? [];
  if (rows === undefined) return text.replace(R_LABEL, "$1$2");
  return opening.replace(/.+/g, "") + rows.replace(/,/g, " ").replace(/;[ \t]*\r?\n?/g, "\n");
}

/** A matrix may be written as rows of digits with nothing between them. */
export function withDigitsApart(text: string, leastSize: number): string {
  const lines = headLines(text);
  const packed = lines.length > 1 && lines.every((line) => /^[01]+\s*$/.test(line));
  return packed && lines[0].length >= leastSize
    ? text.replace(/^[01]+/gm, (digits) => [...digits].join(" "))
    : text;
}

export function withoutDecoration(source: string): string {
  if (isPrintedMatrix(source)) return withoutBrackets(source);
  const head = source.slice(0, HEAD_CHARACTERS);
  // Julia prints the zeros of a sparse matrix as dots.
  if (/\s⋅\s/.test(head)) return source.replaceAll("⋅", "0");
  const text = head.search(RULE) < 0 ? source : source.replace(RULE, "");
  return findDialect(text).separator ? text : withTabs(text);
}
