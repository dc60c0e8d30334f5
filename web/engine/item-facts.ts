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
  /** Those that hold a number for each item, and are not part of the rule. `column` counts from 1. */
  columns: { column: number; title: string }[];
  measure?: Measure;
}

const MOST_COLUMNS = 50;

export function factsOf(graph: ReadGraph, { points, latLon, span, name, weight }: ReadOptions): ItemFacts {
  const used = [points, latLon, span, name, weight].flat(2).map((column) => String(column).toLowerCase());
  const { titles = [], rows = [] } = itemRows(graph) ?? {};
  const holdsNumbers = (column: number): boolean => {
    try {
      return /\d/.test(rows[0][column - 1]) && itemValues(graph, column).length > 0;
    } catch {
      return false;
    }
  };
  const columns = titles
    .slice(0, MOST_COLUMNS)
    .map((title, place) => ({ column: place + 1, title: title || `column ${place + 1}` }))
    .filter(({ column, title }) => !used.includes(String(column)) && !used.includes(title.toLowerCase()))
    .filter(({ column }) => holdsNumbers(column));
  return { columns, measure: measureOf(graph) };
}

/** The options with a `count` in place of their distance or cut-off. */
export function forCount({ within, above, below, ...options }: ReadOptions, count: number): ReadOptions {
  if (within !== undefined) return { ...options, count };
  return { ...options, count, alike: above === undefined ? "low" : "high" };
}
