import { type EngineGraph, engineGraph, type Indexed, indexed } from "../engine/arguments.ts";
import { callEngine } from "../engine/call.ts";
import type { Algorithm } from "../model/algorithms.ts";
import type { PinnedGraph } from "../model/graph.ts";
import type { Recipe } from "../model/recipe.ts";
import type { Choices, Supervision } from "../model/types.ts";

declare module "../engine/call.ts" {
  interface Calls {
    runTrials(
      plan: TrialPlan & { source: Recipe | EngineGraph },
      first: number,
      count: number,
      options: Supervision & Partial<Indexed<Choices>>,
    ): Trial[];
    summarise(outcomes: Outcome[], options: { seed: number }): Summary;
  }
}

/** The steps that `exact` may spend on one graph unless told otherwise: about ten seconds. */
export const DEFAULT_EFFORT = 1e10;

export interface Entrant {
  algorithm: Algorithm;
  /** For `lv`: raise τ from 0 at this rate. */
  rampRate?: number;
}

/** Everything that decides the runs of one point, each of which depends on this and its own number alone. */
export interface TrialPlan {
  /** A recipe, from which each run draws a graph, or one graph for all runs. */
  source: Recipe | PinnedGraph;
  entrants: Entrant[];
  seed: number;
  /** The steps that proving each optimum may take. Without it no proof is tried. */
  effort?: number;
}

export interface Trial {
  /** Given to `generate` and to `solve`, it repeats this run. */
  seed: number;
  /** Only when proved. */
  optimum?: number;
  /** One for each entrant. */
  sizes: number[];
  /** Likewise, for a graph with weights. */
  weights?: number[];
}

/** The runs of one entrant that ended alike. */
export interface Outcome {
  optimum?: number;
  size: number;
  weight?: number;
  count: number;
  firstRun?: number;
}

export interface Estimate {
  mean: number;
  /** A single run has none. */
  standardError?: number;
}

/** How an entrant did in the runs whose optimum was proved. */
export interface Score {
  runs: number;
  optimum: Estimate;
  ratio: Estimate;
  shareOptimal: Estimate;
  /** The lowest ratio on one graph. */
  worstRatio: number;
  /** The first run with that ratio. Its seed both draws the graph and solves it. */
  worst: { seed: number; size: number; optimum: number };
  /** The paper's worst case: the smallest set of any run over the largest optimum of any run. */
  pooledWorstRatio: number;
}

export interface Summary {
  runs: number;
  /** Over all runs, proved or not. */
  size: Estimate;
  /** Absent if no optimum was proved. */
  score?: Score;
}

/** Gives fewer than `count` if `shouldStop` says so. */
export async function runTrials(
  plan: TrialPlan,
  first: number,
  count: number,
  shouldStop?: () => boolean,
): Promise<Trial[]> {
  const { source } = plan;
  if ("model" in source) return callEngine("runTrials", { ...plan, source }, first, count, { shouldStop });
  const options = indexed(source, { include: source.include, exclude: source.exclude, shouldStop });
  return callEngine("runTrials", { ...plan, source: engineGraph(source) }, first, count, options);
}

/** One summary for each list of outcomes. `seed` is that of their plan. */
export function summarise(tallies: Outcome[][], seed: number): Promise<Summary[]> {
  return Promise.all(tallies.map((outcomes) => callEngine("summarise", outcomes, { seed })));
}
