// What a graph that was read still knows of its table. It goes by the edges, so it holds for a copy with other weights.
import type { Alike } from "../engine/measure.ts";
import type { PointCloud } from "../engine/points.ts";
import { InputError } from "../model/errors.ts";
import { type Graph, vertexName } from "../model/graph.ts";
import type { Draft } from "./input/draft.ts";
import { quoted } from "./messages.ts";
import type { Column, ReadOptions } from "./options.ts";
import { headerTest } from "./table/builders/rows.ts";
import { finiteAt, isMissing } from "./table/cells.ts";
import { checkFlaws, checkNumbers } from "./table/check-cells.ts";
import { Columns } from "./table/columns.ts";
import type { Heading, Reading } from "./table/reading.ts";
import { findItemList, vertexFinder, weightsFrom } from "./table/second-table.ts";
import { eachRow, type Table } from "./table/survey.ts";
import { eachPair } from "./table/values.ts";

export interface Origin extends Pick<Draft, "itemRows" | "vertexAttributes" | "edgeAttributes"> {
  readonly table?: Table;
  readonly reading?: Reading;
  /** The tables of the options `items` and `weights`. */
  readonly items?: Table;
  weights?: Table;
  /** Which values of pairs mean alike, where that is known, and whether they count without their signs. */
  alike?: Alike;
  readonly absolute?: boolean;
  /** What the options asked of `solve`. */
  readonly aims?: Pick<ReadOptions, "prefer" | "preferLow" | "count">;
}

export const origins: WeakMap<Uint32Array, Origin> = new WeakMap();

/** Whether the graph was made from a table, and not from a graph format. */
export function isFromTable({ edges }: Graph): boolean {
  return (origins.get(edges)?.reading?.kind ?? "text") !== "text";
}

export interface ItemTable {
  /** One for each column; empty where it has none. */
  readonly titles: readonly string[];
  /** No row holds the titles. Any that there are come from a comment. */
  readonly headerless?: boolean;
  readonly rows: string[][];
  /** The vertex of each row, or -1 for a row that was left out. */
  readonly items: Int32Array;
  readonly separator?: string;
  /** The column that gave the weights, from 0. */
  readonly weight?: number;
}

/** The vertex of the row on a line. It must be asked for rising lines. */
function itemFinder({ lines, items }: NonNullable<Origin["itemRows"]>): (line: number) => number {
  let next = 0;
  return (line) => (lines[next] === line ? items[next++] : -1);
}

function rowsOf(
  table: Table,
  heading: Heading,
  itemOf: (cells: string[], line: number) => number,
): ItemTable {
  const [rows, items]: [string[][], number[]] = [[], []];
  const repeatsHeader = headerTest(table, heading);
  eachRow(table, { ...heading, totalsLine: undefined }, (row) => {
    if (!repeatsHeader(row)) items.push(itemOf(rows[rows.push(row.fields()) - 1], row.line));
  });
  const { titles } = new Columns(table, heading);
  const { separator } = table.dialect;
  return { titles, rows, items: Int32Array.from(items), separator, headerless: !heading.header };
}

/** The user's table of items, or else their list of items. Nothing for other input. */
export function itemRows(graph: Graph): ItemTable | undefined {
  const { table, reading, itemRows: read, items } = origins.get(graph.edges) ?? {};
  if (table && reading?.kind === "items" && read) {
    const itemOn = itemFinder(read);
    return { ...rowsOf(table, reading, (_, line) => itemOn(line)), weight: reading.weight };
  }
  if (!items) return undefined;
  const { heading, name, family = -1 } = findItemList(items);
  const vertexOf = vertexFinder(graph);
  return rowsOf(items, heading, (cells) => vertexOf(cells[name], cells[family]));
}

/**
 * A number for each vertex: from a column of the table of items or of a second table, or from an attribute. With `gaps`,
 * an item of the first kind may lack one, and gets NaN.
 */
export function itemValues(
  graph: Graph,
  asked: Column,
  { gaps = false }: { gaps?: boolean } = {},
): Float64Array {
  const origin = origins.get(graph.edges);
  const { table, reading, itemRows: read, items, weights } = origin ?? {};
  if (table && reading?.kind === "items" && read) {
    const columns = new Columns(table, reading);
    const [column] = columns.find([asked], "prefer");
    checkFlaws(table, reading, [column]);
    checkNumbers(table, reading, column);
    const values = new Float64Array(graph.vertexCount).fill(Number.NaN);
    const [itemOn, what] = [itemFinder(read), `the value in ${columns.describe(column)}`];
    eachRow(table, reading, (rows) => {
      const item = itemOn(rows.line);
      if (item < 0 || (gaps && isMissing(rows.field(column)))) return;
      const value = finiteAt(rows, column, what);
      if (values[item] !== value && !Number.isNaN(values[item]))
        rows.fail(
          `${what} is ${value}, but an earlier row of ${quoted(vertexName(graph, item))} has ${values[item]}`,
        );
      values[item] = value;
    });
    return values;
  }
  const second = [items, weights].filter((other) => other !== undefined);
  const hasColumn = ({ sample }: Table): boolean =>
    sample[0].cells.some((cell) => cell.toLowerCase() === String(asked).toLowerCase());
  if (second.length > 0) return weightsFrom(second.find(hasColumn) ?? second[0], graph, asked, []);
  const values = origin?.vertexAttributes.weights(graph, { weight: asked });
  if (values) return values;
  throw new InputError(
    `the items have no column ${quoted(String(asked))}; a list of items, given with --items, can have one`,
  );
}

/** For each row of a table of points: its point, its vertex, and its group under `per`. */
export function itemPoints({
  edges,
}: Graph): { cloud: PointCloud; items: Uint32Array; groups?: Uint32Array } | undefined {
  const { cloud, items, groups } = origins.get(edges)?.itemRows ?? {};
  return cloud && items && { cloud, items, groups };
}

/**
 * The pairs that have a value under the first cut-off, whether it passes or not, if they pass any further ones. Values
 * keep their signs, and pairs their repeats. Of a graph file there are only those that passed.
 */
export function pairValues(graph: Graph): { pairs: Uint32Array; values: Float64Array } | undefined {
  const { table, reading, edgeAttributes } = origins.get(graph.edges) ?? {};
  let [pairs, values]: number[][] = [[], []];
  if (table && (reading?.kind === "matrix" || (reading?.kind === "pairs" && reading.value !== undefined))) {
    eachPair(table, reading, vertexFinder(graph), (value, u, v) => {
      if (u < 0 || v < 0) return;
      pairs.push(u, v);
      values.push(value);
    });
  } else {
    const column = edgeAttributes?.cutting && edgeAttributes.chosen();
    if (!column) return undefined;
    [pairs, values] = [column.passing, column.values];
  }
  return { pairs: Uint32Array.from(pairs), values: Float64Array.from(values) };
}

/** A few pairs that clash, by name, from all over the graph. */
export function clashingPairs(graph: Graph, most: number): [string, string][] {
  const count = graph.edges.length / 2;
  return Array.from({ length: Math.min(most, count) }, (_, i) => {
    const edge = 2 * Math.floor(i * Math.max(1, count / most));
    return [vertexName(graph, graph.edges[edge]), vertexName(graph, graph.edges[edge + 1])];
  });
}
