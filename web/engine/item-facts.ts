// What the Answer panel needs of a table beyond its graph. It runs in the reader's worker.
import type { Measure } from "../../wasm/src/engine/index.ts";
import {
  itemRows,
  itemValues,
  measureOf,
  type ReadGraph,
  type ReadOptions,
} from "../../wasm/src/formats/index.ts";

export interface ItemFacts {
  /** Those that hold numbers, and are not part of the rule. `column` counts from 1, and `gaps` the items with none. */
  columns: { column: number; title: string; gaps: number }[];
  measure?: Measure;
}

const MOST_COLUMNS = 50;

export function factsOf(graph: ReadGraph, { points, latLon, span, name, weight }: ReadOptions): ItemFacts {
  const used = [points, latLon, span, name, weight].flat(2).map((column) => String(column).toLowerCase());
  const { titles = [] } = itemRows(graph) ?? {};
  const gapsIn = (column: number): number => {
    try {
      return itemValues(graph, column, { gaps: true }).filter(Number.isNaN).length;
    } catch {
      return graph.vertexCount;
    }
  };
  const columns = titles
    .slice(0, MOST_COLUMNS)
    .map((title, place) => ({ column: place + 1, title: title || `column ${place + 1}` }))
    .filter(({ column, title }) => !used.includes(String(column)) && !used.includes(title.toLowerCase()))
    .map((one) => ({ ...one, gaps: gapsIn(one.column) }))
    .filter(({ gaps }) => gaps < graph.vertexCount);
  return { columns, measure: measureOf(graph) };
}

/** The values of a preferred column. An item with none gets the worst that the column has. */
export function preferredValues(graph: ReadGraph, column: number, low: boolean): Float64Array {
  const values = itemValues(graph, column, { gaps: true });
  const worst = values.filter(Number.isFinite).reduce((a, b) => (low ? Math.max(a, b) : Math.min(a, b)));
  return values.map((value) => (Number.isNaN(value) ? worst : value));
}

/** The options with a `count` in place of their distance or cut-off. */
export function forCount({ within, above, below, ...options }: ReadOptions, count: number): ReadOptions {
  if (within !== undefined) return { ...options, count };
  return { ...options, count, alike: above === undefined ? "low" : "high" };
}
