// The answer, written back into the user's table.
import { checkGraph, checkPerVertex, checkVertices } from "../model/check-graph.ts";
import { checkOptions } from "../model/check-options.ts";
import { checkChoice, checkObject, checkWhole, refuse } from "../model/check-value.ts";
import { type Graph, vertexName } from "../model/graph.ts";
import { parseNumber } from "./input/rows.ts";
import { type ItemTable, itemRows, origins } from "./items.ts";
import { guardCell, quoteCell, unguardCell } from "./spreadsheet.ts";
import { isNumber, normalised } from "./table/cells.ts";
import { SET_ATTRIBUTE } from "./writers/output.ts";

/** A result of `solve` or of `groups`, or just these fields of one. */
export interface TableAnswer {
  /** The chosen vertices, for the column `in_set`. */
  readonly indices?: ArrayLike<number>;
  /** For the column `group`, which counts from 1. */
  readonly groupOf?: ArrayLike<number>;
  /** For the column `excluded_by`. */
  readonly excludedByIndex?: ArrayLike<number>;
}

export interface TableOptions {
  /** By default a comma, or a semicolon if the user's table has those. */
  readonly separator?: "," | ";" | "\t";
}

function oneRowEach(graph: Graph): ItemTable {
  const items = Int32Array.from({ length: graph.vertexCount }, (_, vertex) => vertex);
  return { titles: ["item"], rows: Array.from(items, (vertex) => [vertexName(graph, vertex)]), items };
}

/** A table that gains columns. */
class Sheet {
  readonly titles: string[];
  readonly rows: string[][];
  private readonly items: Int32Array;
  private readonly source?: string;
  private readonly headerless?: boolean;

  constructor({ titles, rows, items, separator, headerless }: ItemTable) {
    const width = rows.reduce((most, cells) => Math.max(most, cells.length), titles.length);
    this.source = separator;
    this.headerless = headerless;
    const isTitled = titles.some(Boolean);
    this.titles = Array.from({ length: width }, (_, column) =>
      isTitled ? (titles[column] ?? "") : `column ${column + 1}`,
    );
    this.rows = rows;
    this.items = items;
  }

  /** A new last column. Its title gets a number if the user's table has it already. */
  add(title: string): number {
    const taken = new Set(this.titles.map((other) => other.toLowerCase()));
    let free = title;
    for (let number = 2; taken.has(free); number++) free = `${title}_${number}`;
    return this.titles.push(free) - 1;
  }

  /** The column that an earlier answer left, or else a new one. */
  renew(title: string): number {
    return this.titles.includes(title) ? this.titles.indexOf(title) : this.titles.push(title) - 1;
  }

  /** `item` is -1 for a row that was left out. */
  fill(column: number, cellOf: (item: number, old: string) => string): void {
    for (const [row, cells] of this.rows.entries())
      cells[column] = cellOf(this.items[row], cells[column] ?? "");
  }

  text(separator: string): string {
    // Programs that read tabs often know no quotes, so a table that came with tabs gets as few as are safe.
    const staysTabbed = separator === "\t" && this.source === "\t";
    const needsQuotes = staysTabbed ? /[\t\r\n]|^["\s#%/]|\s$|[,;]["\s]*[-=+@]/ : /[",;\t\r\n#]|^[\s%/]|\s$/;
    const written = (cell = ""): string => {
      if (isNumber(cell)) return cell.includes(separator) ? quoteCell(cell) : cell;
      // A sign alone, such as a gene's strand, is no formula. Only reading with commas takes an apostrophe off.
      const text = /^[-+]+$/.test(cell)
        ? cell
        : guardCell(this.source && this.source !== "," ? unguardCell(cell) : cell);
      return needsQuotes.test(text) ? quoteCell(text) : text;
    };
    const lines = [this.titles, ...this.rows].map(
      (cells) => `${this.titles.map((_, column) => written(cells[column])).join(separator)}\n`,
    );
    // A BED file can have a header only as a comment.
    return (staysTabbed && this.headerless ? "#" : "") + lines.join("");
  }
}

/** The weights that were used: in the column that gave them, where only those that were changed are written. */
function addWeights(sheet: Sheet, table: ItemTable, weights: Float64Array): void {
  const column =
    table.weight ?? sheet.renew(sheet.titles.map(normalised).includes("weight") ? "weight used" : "weight");
  const decimalCommas =
    table.separator === ";" && sheet.rows.some((cells) => cells.some((cell) => /^-?\d+,\d+$/.test(cell)));
  sheet.fill(column, (item, old) =>
    item < 0 || parseNumber(old) === weights[item]
      ? old
      : String(weights[item]).replace(".", decimalCommas ? "," : "."),
  );
}

function checkIndexEach(value: unknown, field: string, vertexCount: number): Int32Array {
  return Int32Array.from(checkPerVertex(value, field, vertexCount), (index) =>
    checkWhole(index, `each of ${field}`, { min: -1, max: vertexCount - 1 }),
  );
}

/**
 * The table that the graph was read from, with the answer in further columns, as CSV in which no text can run as a
 * formula. A graph that came from pairs, a matrix or anything else gets one row for each item.
 */
export function writeTable(graph: Graph, answer: TableAnswer, options: TableOptions = {}): string {
  const { vertexCount, weights } = checkGraph(graph);
  const { indices, groupOf, excludedByIndex } = checkObject(answer, "the answer");
  if (!indices && !groupOf) refuse("the answer", "a result of solve or of groups", answer);
  checkOptions(options, { separator: true });
  const table = itemRows(graph) ?? oneRowEach(graph);
  const separator = options.separator ?? (table.separator === ";" ? ";" : ",");
  const sheet = new Sheet(table);

  if (indices) {
    const chosen = new Set(checkVertices(indices, "the set", vertexCount));
    if (weights) addWeights(sheet, table, weights);
    sheet.fill(sheet.renew(SET_ATTRIBUTE), (item) => (chosen.has(item) ? "1" : "0"));
  }
  if (groupOf) {
    const groups = checkIndexEach(groupOf, "groupOf", vertexCount);
    // Many tables have a column "group" of their own.
    sheet.fill(sheet.add("group"), (item) => (groups[item] >= 0 ? String(groups[item] + 1) : ""));
  }
  if (excludedByIndex) {
    const reasons = checkIndexEach(excludedByIndex, "excludedByIndex", vertexCount);
    sheet.fill(sheet.renew("excluded_by"), (item) =>
      reasons[item] >= 0 ? vertexName(graph, reasons[item]) : "",
    );
  }
  return sheet.text(checkChoice(separator, "separator", [",", ";", "\t"]));
}

function countWordCharacters(text: string): number {
  return text.replace(/[^\p{L}\p{N}]/gu, "").length;
}

/**
 * Which of the graph's sources `writeTable` gives back whole, so that its text may replace that file. None does if it
 * has lines that are no rows, such as a title or a comment.
 */
export function sourceKeptWhole(graph: Graph): "input" | "items" | undefined {
  const origin = origins.get(graph.edges);
  const source = origin?.reading?.kind === "items" ? "input" : "items";
  const from = source === "input" ? origin?.table : origin?.items;
  const table = itemRows(graph);
  if (!from || from.format || !table) return undefined;
  const kept = [table.titles, ...table.rows].reduce(
    (sum, cells) => sum + countWordCharacters(cells.join("")),
    0,
  );
  return kept >= countWordCharacters(from.text) ? source : undefined;
}
