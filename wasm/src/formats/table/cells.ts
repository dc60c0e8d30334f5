// What a cell, or a column of them, holds.
import { parseNumber, type Rows } from "../input/rows.ts";
import { quoted } from "../messages.ts";
import { isTimeRange } from "./span-cells.ts";
import { parseMoment } from "./times.ts";

export type ColumnKind = "empty" | "mark" | "whole" | "measure" | "time" | "geometry" | "text" | "name";

export interface SampleRow {
  readonly line: number;
  readonly cells: readonly string[];
  /** With empty cells at the end. */
  readonly width: number;
}

const MISSING = /^(|[-–.?]|<?na>?|-?nan|#?n\/a|none|null)$/i;
const INFINITE = /^[-+]?(inf(inity)?|∞)$/i;
/** A point as well-known text. */
export const POINT: RegExp = /^(?:SRID=\d+;)?POINT ?[ZM]{0,2} ?\( ?(\S+) ([^\s)]+)[^)]*\)$/i;
const AMOUNT =
  /^[-+]?[$€£¥] ?[\d,.]+$|^[-+]?[\d,.]+ ?(%|[$€£¥]|°[CF]?)$|^[-+]?[\d,.]+ (k?g|[kcm]?m|m?l|min|h)$/;

export function isNumber(cell: string | undefined): boolean {
  return !Number.isNaN(parseNumber(cell ?? ""));
}

export function isWhole(cell: string): boolean {
  return /^\d+$/.test(cell);
}

export function isMissing(cell: string | undefined): boolean {
  return MISSING.test(cell ?? "");
}

export function isWord(cell: string): boolean {
  return /\p{L}/u.test(cell) && !isNumber(cell) && !isMissing(cell) && !INFINITE.test(cell);
}

/** A title without its letter case, spaces and punctuation. */
export function normalised(cell: string): string {
  return cell.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
}

export function areDistinct(cells: readonly string[]): boolean {
  return new Set(cells).size === cells.length;
}

export function share<T>(items: readonly T[], test: (item: T) => boolean): number {
  return items.filter(test).length / Math.max(items.length, 1);
}

/** The cells of a column that are not missing. */
export function filledCells(rows: readonly SampleRow[], column: number): string[] {
  return rows.map(({ cells }) => cells[column]).filter((cell) => !isMissing(cell));
}

export function isNumericColumn(rows: readonly SampleRow[], column: number): boolean {
  return share(filledCells(rows, column), isNumber) > 0.9;
}

/** Whether a column holds numbers with fractions, which are measured rather than given as names. */
export function isMeasured(rows: readonly SampleRow[], column: number): boolean {
  const hasFraction = ({ cells }: SampleRow): boolean => Math.abs(parseNumber(cells[column] ?? "") % 1) > 0;
  return rows.some(hasFraction) && isNumericColumn(rows, column);
}

/** Whether many names of one column come again in the other, as they do at the ends of edges. */
export function shareNames(
  rows: readonly SampleRow[],
  [source, target]: readonly number[],
  least = 0.2,
): boolean {
  const sources = new Set(filledCells(rows, source));
  return share(filledCells(rows, target), (name) => sources.has(name)) >= least;
}

export function isPercentage(cell: string): boolean {
  return cell.endsWith("%") && isNumber(cell.slice(0, -1).trim());
}

/** A number, a percentage as it is written, an infinity or a truth value; NaN for anything else. */
export function parseValue(cell: string): number {
  const number = parseNumber(cell.endsWith("%") ? cell.slice(0, -1).trim() : cell);
  if (!Number.isNaN(number)) return number;
  if (INFINITE.test(cell)) return cell[0] === "-" ? -Infinity : Infinity;
  if (/^(true|yes|x|✓)$/i.test(cell)) return 1;
  return /^(false|no)$/i.test(cell) ? 0 : Number.NaN;
}

/** As `parseValue`, with more ways to tick a box, and 0 for a missing value. */
export function markOf(cell: string): number {
  if (isMissing(cell) || /^([nf☐✗]|nein|nee|non)$/i.test(cell)) return 0;
  return /^([yt*+•●✔☑✅]|✔️|ja|oui|s[iíì])$/iu.test(cell) ? 1 : parseValue(cell);
}

export function isMark(cell: string): boolean {
  return markOf(cell) === 0 || markOf(cell) === 1;
}

/** What most cells of a column hold. */
export function columnKind(rows: readonly SampleRow[], column: number): ColumnKind {
  const cells = filledCells(rows, column);
  const mostly = (test: (cell: string) => boolean): boolean => share(cells, test) > 0.6;
  if (cells.length === 0) return "empty";
  if (cells.every(isMark)) return "mark";
  if (isNumericColumn(rows, column)) return isMeasured(rows, column) ? "measure" : "whole";
  if (mostly((cell) => AMOUNT.test(cell))) return "measure";
  if (mostly((cell) => /\d/.test(cell) && (parseMoment(cell) !== undefined || isTimeRange(cell))))
    return "time";
  if (mostly((cell) => /^(SRID=\d+;)?(MULTI)?(POINT|LINESTRING|POLYGON) ?[ZM]{0,2} ?\(/i.test(cell)))
    return "geometry";
  return mostly((cell) => cell.split(" ", 5).length === 5 && !cell.startsWith("{")) ? "text" : "name";
}

/** The value in a field of the current row, or NaN if it has none. A word is refused. */
export function valueAt(rows: Rows, field: number): number {
  const number = rows.number(field);
  if (!Number.isNaN(number) || rows.isEmpty(field)) return number;
  const cell = rows.field(field);
  const value = parseValue(cell);
  if (Number.isNaN(value) && !isMissing(cell)) rows.fail(`expected a number but found ${quoted(cell)}`);
  return value;
}

/** A number that a row cannot do without, such as a coordinate or a weight. */
export function finiteAt(rows: Rows, field: number, what: string): number {
  const number = rows.number(field);
  if (Number.isFinite(number)) return number;
  return rows.fail(
    `${what} is ${rows.isEmpty(field) ? "missing" : `${quoted(rows.field(field))}, not a finite number`}`,
  );
}

/** What stands for a formula that was saved without its value. */
export const NO_VALUE = "#FORMULA!";
