import { countMaximalSets } from "../engine/analysis.ts";
import { type EngineGraph, engineGraph, type Indexed, indexed } from "../engine/arguments.ts";
import { callEngine } from "../engine/call.ts";
import type { PinnedGraph } from "../model/graph.ts";
import type { Choices, Supervision } from "../model/types.ts";
import { summarise } from "./trials.ts";

declare module "../engine/call.ts" {
  interface Calls {
    countByWeight(
      graph: EngineGraph,
      options: Indexed<Choices & Supervision>,
    ): { weights: Float64Array; counts: Float64Array };
  }
}

export const CENSUS_SECONDS = 20;

export interface SizeCensus {
  /** `counts[k]` maximal independent sets have k vertices, or the weight `weights[k]`. */
  counts: number[];
  /** For a graph with weights, in rising order. */
  weights?: number[];
  total: number;
  /** For a graph with weights, the mean weight. */
  meanSize: number;
}

/** Counts the sets that respect the pins. Nothing if they are too many: a part of them would not be a fair sample. */
export async function takeCensus(graph: PinnedGraph): Promise<SizeCensus | undefined> {
  const options = { include: graph.include, exclude: graph.exclude, timeLimit: CENSUS_SECONDS };
  if (graph.weights) {
    const found = await callEngine("countByWeight", engineGraph(graph), indexed(graph, options));
    const [weights, counts] = [[...found.weights], [...found.counts]];
    const total = counts.reduce((sum, count) => sum + count, 0);
    const meanSize = weights.reduce((sum, weight, k) => sum + weight * (counts[k] / total), 0);
    return total > 0 ? { counts, weights, total, meanSize } : undefined;
  }
  const census = await countMaximalSets(graph, options);
  if (!census.complete) return undefined;
  const counts = Array.from(census.counts);
  const [{ runs, size }] = await summarise([counts.map((count, size) => ({ size, count }))], 0);
  return { counts, total: runs, meanSize: size.mean };
}
