import type { Algorithm } from "../model/algorithms.ts";
import { checkPerVertex, checkVertices, findVertices } from "../model/check-graph.ts";
import { type OptionNames, reviewOptions } from "../model/check-options.ts";
import { refuse } from "../model/check-value.ts";
import { type Graph, vertexName } from "../model/graph.ts";
import {
  type CascadeEvent,
  type Choices,
  DEFAULT_SEED,
  type Problem,
  type Stoppable,
  type Supervision,
} from "../model/types.ts";
import { CHOICES, type EngineGraph, engineGraph, type Indexed, indexed, SUPERVISION } from "./arguments.ts";
import { callEngine } from "./call.ts";

declare module "./call.ts" {
  interface Calls {
    solve(
      graph: EngineGraph,
      options: Indexed<SolveOptions>,
    ): Omit<IndexedSolution, "algorithm" | "problem" | "seed">;
  }
}

/** `include` and `exclude` speak of the answer, be it an independent set, a cover or a clique. */
export interface SolveOptions extends Supervision, Choices {
  /** Default `hybrid`. */
  algorithm?: Algorithm;
  /** Default `independent-set`. */
  problem?: Problem;
  seed?: number;
  /** Keep the best of this many runs. */
  runs?: number;
  /** For `lv`: the competition, above 1. Default 1.1. */
  tau?: number;
  /** For `lv`: raise τ from 0 by this much per unit of time. Without it τ is there at once, as a shock. */
  rampRate?: number;
  /** For `clv-stepped` and `clv-overlap`: raise τ in equal steps of this size. */
  tauStep?: number;
  /** For `exact`: stop after this many steps, about a million to a millisecond. Unlike a time limit it repeats. */
  effort?: number;
  /** For `hybrid` and `exact`: list up to this many best answers. */
  all?: number;
  /** For `hybrid` and `exact`: an answer to go on from, by name or index. If it is valid, the result is no worse. */
  start?: ArrayLike<string | number>;
  /** A vertex with a loop is its own rival. By default only those in `graph.loops` are; with `false`, none. */
  keepLoops?: boolean;
}

const OPTIONS: OptionNames<SolveOptions> = {
  algorithm: true,
  problem: true,
  seed: true,
  runs: true,
  tau: true,
  rampRate: true,
  tauStep: true,
  effort: true,
  all: true,
  start: true,
  keepLoops: true,
  ...CHOICES,
  ...SUPERVISION,
};

export interface Stage {
  name: "reductions" | "clv-stepped" | "local-search";
  /** The vertices that this stage added to the independent set. */
  gain: number;
  /** With weights, the weight that it added. The gain in vertices may then be negative. */
  weight?: number;
  /** The vertices still undecided after it. */
  kernelVertices: number;
  seconds: number;
}

export interface Solution extends Stoppable {
  vertices: number;
  edges: number;
  algorithm: Algorithm;
  problem: Problem;
  seed: number;
  size: number;
  /** The names of the chosen vertices, in the graph's order. */
  set: string[];
  /** The same vertices by index. */
  indices: Uint32Array;
  /** With weights, that of the set. */
  weight?: number;
  /** True only when proved. */
  optimal: boolean;
  /** From `exact` and `hybrid`: no answer is better than this size or, with weights, this weight. */
  bound?: number;
  /** With `all`: equally good answers, of which `set` is the first. */
  sets?: string[][];
  /** The same answers by index. */
  setIndices?: Uint32Array[];
  /** With `all`: true only if `sets` is proved to hold all the best answers. */
  allFound?: boolean;
  /** The solver's time. */
  seconds: number;
  warnings: string[];
  /** From `clv`, by round and then τ. */
  events?: CascadeEvent<string>[];
  /** From `hybrid`. */
  stages?: Stage[];
}

/** A solution before its vertices get their names. It is cheap to pass between threads. */
export type IndexedSolution = Omit<Solution, "size" | "set" | "sets" | "events"> & {
  events?: CascadeEvent<number>[];
};

/** The graph with the self-rivals that `keepLoops` asks for. A reader sets aside the loops that it drops. */
function withLoops(graph: Graph & { droppedLoops?: Uint32Array }, keepLoops: unknown): EngineGraph {
  const checked = engineGraph(graph);
  if (keepLoops === undefined) return checked;
  if (typeof keepLoops !== "boolean") refuse("keepLoops", "true or false", keepLoops);
  const { edges } = checked;
  const loops = keepLoops ? [...(checked.loops ?? []), ...(graph.droppedLoops ?? [])] : [];
  for (let i = 0; keepLoops && i < edges.length; i += 2) if (edges[i] === edges[i + 1]) loops.push(edges[i]);
  return { ...checked, loops: checkVertices(loops, "loops", checked.vertexCount) };
}

export async function solveByIndex(graph: Graph, options: SolveOptions): Promise<IndexedSolution> {
  const unknown = reviewOptions(options, OPTIONS);
  const { algorithm = "hybrid", problem = "independent-set", seed = DEFAULT_SEED } = options;
  const settled = { algorithm, problem, seed };
  const start = options.start === undefined ? undefined : findVertices(graph, options.start, "start");
  const found = await callEngine(
    "solve",
    withLoops(graph, options.keepLoops),
    indexed(graph, { ...options, ...settled, start }),
  );
  return { ...settled, ...found, warnings: [...unknown, ...found.warnings] };
}

export function nameSolution(graph: Graph, solution: IndexedSolution): Solution {
  const { vertices, edges, algorithm, problem, seed, events, ...found } = solution;
  const name = (vertex: number): string => vertexName(graph, vertex);
  return {
    vertices,
    edges,
    algorithm,
    problem,
    seed,
    size: found.indices.length,
    set: Array.from(found.indices, name),
    ...found,
    ...(found.setIndices && { sets: found.setIndices.map((set) => Array.from(set, name)) }),
    ...(events && { events: events.map((event) => ({ ...event, vertices: event.vertices.map(name) })) }),
  };
}

/**
 * Finds a large independent set or clique, or a small vertex cover: with weights, a heavy or a light one. The
 * answer is checked before it is returned.
 */
export async function solve(graph: Graph, options: SolveOptions = {}): Promise<Solution> {
  if (graph?.names) checkPerVertex(graph.names, "names", graph.vertexCount);
  return nameSolution(graph, await solveByIndex(graph, options));
}
