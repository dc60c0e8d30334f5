// The states in which the ecosystem can rest. None of this is in the paper.
import { checkPerVertex, checkVertices } from "../model/check-graph.ts";
import { reviewOptions } from "../model/check-options.ts";
import { checkList } from "../model/check-value.ts";
import { type Graph, vertexName } from "../model/graph.ts";
import type { Choices, Stoppable, Supervision } from "../model/types.ts";
import { counted } from "../model/words.ts";
import { CHOICES, type EngineGraph, engineGraph, type Indexed, indexed, SUPERVISION } from "./arguments.ts";
import { callEngine } from "./call.ts";

declare module "./call.ts" {
  interface Calls {
    branches(
      graph: EngineGraph,
      options: Indexed<BranchesOptions>,
    ): Omit<Branches, "branches" | "warnings"> & {
      branches: Omit<Branch, "living" | keyof Totals>[];
      curves: Totals[];
    };
    populationsOnBranch(graph: EngineGraph, at: { living: Uint32Array; tau: number }): Float64Array;
    energyContours(options: { tau: number; firstWeight: number; secondWeight: number }): EnergyContour[];
    basins(
      graph: EngineGraph,
      options: Indexed<BasinsOptions>,
    ): Omit<Basins, "states" | "warnings"> & { states: Omit<BasinShare, "living">[] };
  }
}

/** An included vertex is alive at 1. One that is ruled out, by a choice, a loop or its weight, cannot invade. */
export interface BranchesOptions extends Choices, Supervision {
  /** Above 0 and at most 1,000. Default 2. */
  tauMax?: number;
  /** For a sample's starts, and for the side that `above` takes at a pitchfork. */
  seed?: number;
}

/** The total rᵀx against τ. Straight lines between the points are right to about 1 part in 10,000. */
interface Totals {
  tau: Float64Array;
  total: Float64Array;
}

/** An equilibrium that no absent species can invade, on a stretch of τ where none of these fields changes. */
export interface Branch extends Totals {
  /** The names of the living species, and their indices. */
  living: string[];
  indices: Uint32Array;
  from: number;
  to: number;
  /** The number of unstable directions: 0 for a stable state, and more for a saddle. */
  unstable: number;
  /** Branches with the same number have the same ends, totals and `unstable`. They share `tau` and `total`. */
  curve: number;
  /** For a stable branch, the index of the one that takes over when τ rises past `to`. A sample may lack it. */
  above?: number;
  /** The same when τ falls below `from`, with a trace of immigration. */
  below?: number;
}

export interface Branches extends Stoppable {
  /** False for a sample, which has only stable branches, and if the work was cut short. */
  complete: boolean;
  tauMax: number;
  /** The stable ones first, each kind by `from`. */
  branches: Branch[];
  warnings: string[];
}

function namer(graph: Graph): (indices: Uint32Array) => string[] {
  if (graph.names) checkPerVertex(graph.names, "names", graph.vertexCount);
  return (indices) => Array.from(indices, (vertex) => vertexName(graph, vertex));
}

/** Every branch of equilibria of up to 16 competing vertices, and a sample of the stable ones of up to 400. */
export async function branches(graph: Graph, options: BranchesOptions = {}): Promise<Branches> {
  const warnings = reviewOptions(options, { tauMax: true, seed: true, ...CHOICES, ...SUPERVISION });
  const checked = engineGraph(graph);
  const names = namer(graph);
  const { curves, ...found } = await callEngine("branches", checked, indexed(graph, options));
  if (found.stopped) warnings.push("the search was cut short, so branches may be missing");
  else if (!found.complete) {
    warnings.push(
      "this is a sample: with more than 16 vertices, only the stable states found from random starts are followed",
    );
  }
  return {
    ...found,
    branches: found.branches.map((branch) => ({
      living: names(branch.indices),
      ...branch,
      ...curves[branch.curve],
    })),
    warnings,
  };
}

/** x/r for every vertex, at a τ on a branch. `living` holds indices, as a branch's `indices` does. */
export async function populationsOnBranch(
  graph: Graph,
  living: ArrayLike<number>,
  tau: number,
): Promise<Float64Array> {
  const checked = engineGraph(graph);
  return callEngine("populationsOnBranch", checked, {
    living: checkVertices(living, "living", graph.vertexCount),
    tau,
  });
}

export interface BasinsOptions extends Choices, Supervision {
  /** The competition, 0 or more. */
  tau: number;
  /** Default 1,000. */
  starts?: number;
  seed?: number;
}

export interface BasinShare {
  /** The names of the living species, and their indices. */
  living: string[];
  indices: Uint32Array;
  /** rᵀx. On an independent set it is the set's size or weight. */
  total: number;
  /** Of the starts, from 0 to 1, and its standard error. */
  share: number;
  error: number;
}

export interface Basins extends Stoppable {
  tau: number;
  /** Fewer than were asked for only if the work was cut short. */
  starts: number;
  /** The stable states that were reached, by falling share. */
  states: BasinShare[];
  /** τ is at a bifurcation: some starts ended on a line of equilibria, which counts as one state. */
  degenerate?: true;
  warnings: string[];
}

/** Where the flow ends from random starts, with each x/r uniform from 0 to 1. For up to 400 competing vertices. */
export async function basins(graph: Graph, options: BasinsOptions): Promise<Basins> {
  const warnings = reviewOptions(options, {
    tau: true,
    starts: true,
    seed: true,
    ...CHOICES,
    ...SUPERVISION,
  });
  const checked = engineGraph(graph);
  const names = namer(graph);
  const found = await callEngine("basins", checked, indexed(graph, options));
  if (found.stopped) warnings.push(`the sampling was cut short after ${counted(found.starts, "start")}`);
  if (found.degenerate) {
    warnings.push(
      `tau = ${found.tau} is at a bifurcation: some starts end on a line of equilibria, which counts as one state`,
    );
  }
  return {
    ...found,
    states: found.states.map((state) => ({ living: names(state.indices), ...state })),
    warnings,
  };
}

export interface EnergyContour {
  energy: number;
  /** `[x0, y0, x1, y1, …]` in the unit square of `phasePlane`. */
  line: Float64Array;
}

/** Lines of equal energy for two species, from the bottom of the deepest valley up. */
export async function energyContours(
  tau: number,
  weights: ArrayLike<number> = [1, 1],
): Promise<EnergyContour[]> {
  checkList(weights, "weights", 2);
  return callEngine("energyContours", { tau, firstWeight: weights[0], secondWeight: weights[1] });
}
