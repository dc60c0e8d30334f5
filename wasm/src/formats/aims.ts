// `solve` for a graph that was read, whose table can give the preferred values and the measure.
import type { Aims } from "../engine/aims.ts";
import { type SolveOptions as PlainOptions, type Solution, solve as solvePlain } from "../engine/solve.ts";
import { checkObject } from "../model/check-value.ts";
import type { Graph } from "../model/graph.ts";
import { itemValues, origins } from "./items.ts";
import { measureOf } from "./measure.ts";
import type { Column } from "./options.ts";

/** `prefer`, `preferLow` and `count` are by default those that the graph was read with. */
export interface SolveOptions extends Omit<PlainOptions, "prefer" | "preferLow"> {
  /** Among the best answers, one with the highest total: of a column, or of a number for each vertex. */
  prefer?: Column | ArrayLike<number>;
  /** The same for the lowest total. */
  preferLow?: Column | ArrayLike<number>;
}

/** The aims as plain numbers, which can go to another thread. */
export function aimsOf(graph: Graph, options: SolveOptions): Aims {
  const read = origins.get(graph.edges)?.aims ?? {};
  const { count = read.count, explain } = options;
  const { prefer, preferLow } = (options.prefer ?? options.preferLow) === undefined ? read : options;
  const numbers = (asked: SolveOptions["prefer"]): ArrayLike<number> | undefined =>
    typeof asked === "string" || typeof asked === "number" ? itemValues(graph, asked) : asked;
  const measure = options.measure ?? (explain || count !== undefined ? measureOf(graph) : undefined);
  return { prefer: numbers(prefer), preferLow: numbers(preferLow), count, explain, measure };
}

/**
 * Finds a large independent set or clique, or a small vertex cover: with weights, a heavy or a light one. The
 * answer is checked before it is returned.
 */
export async function solve(graph: Graph, options: SolveOptions = {}): Promise<Solution> {
  checkObject(options, "options");
  return await solvePlain(graph, { ...options, ...(graph?.edges && aimsOf(graph, options)) } as PlainOptions);
}
