import { forecastClvSeconds } from "../engine/continuation.ts";
import { solveByIndex } from "../engine/solve.ts";
import type { Algorithm } from "../model/algorithms.ts";
import type { PinnedGraph } from "../model/graph.ts";

/** Past this forecast, which depends on the graph alone, `clv` is left out. */
const SLOWEST_CLV_SECONDS = 120;
/** The paper runs `clv` once. The searches do their own repeating. */
const RUN_ONCE: readonly Algorithm[] = ["clv", "hybrid", "exact"];

export interface EntryOptions {
  /** Keep the best of this many. */
  runs: number;
  seed: number;
  /** For `exact`. */
  effort: number;
}

export interface Entry {
  /** For a graph with weights, the weight of the set. */
  size: number;
  /** From `exact` and `hybrid`: no set is larger. */
  bound?: number;
}

export function runsOf(algorithm: Algorithm, runs: number): number {
  return RUN_ONCE.includes(algorithm) ? 1 : runs;
}

/** One cell of the benchmark table. Nothing if the algorithm would take too long on this graph. */
export async function measureEntry(
  graph: PinnedGraph,
  algorithm: Algorithm,
  { runs, seed, effort }: EntryOptions,
): Promise<Entry | undefined> {
  if (algorithm === "clv" && (await forecastClvSeconds(graph)) > SLOWEST_CLV_SECONDS) return undefined;
  const { indices, weight, bound } = await solveByIndex(graph, {
    algorithm,
    seed,
    runs: runsOf(algorithm, runs),
    include: graph.include,
    exclude: graph.exclude,
    effort: algorithm === "exact" ? effort : undefined,
  });
  return { size: weight ?? indices.length, bound };
}
