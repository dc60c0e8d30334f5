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
import { AIMS, type Aims, reviewAims } from "./aims.ts";
import { CHOICES, type EngineGraph, engineGraph, type Indexed, indexed, SUPERVISION } from "./arguments.ts";
import { callEngine } from "./call.ts";
import { excludedBy, farthestApart } from "./measure.ts";

declare module "./call.ts" {
  interface Calls {
    solve(
      graph: EngineGraph,
      options: Omit<Indexed<SolveOptions>, keyof Aims> & { preference?: Float64Array },
    ): Omit<Found, "within" | "withinBound" | "excludedByIndex">;
  }
}

type Found = Omit<IndexedSolution, "algorithm" | "problem" | "seed">;

/** `include` and `exclude` speak of the answer, be it an independent set, a cover or a clique. */
export interface SolveOptions extends Supervision, Choices, Aims {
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
  ...AIMS,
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
  /** With `prefer` or `preferLow`: the total of those values in the set. */
  preferred?: number;
  /** With `count`: the least distance, or the most alike value, in the set. Absent if no two have one. */
  within?: number;
  /** With `count`, where that is proved: no choice has a better `within` than this. */
  withinBound?: number;
  /** With `explain`: for each vertex that is left out, a chosen one that clashes with it, or null if none does. */
  excludedBy?: Record<string, string | null>;
  /** The same for every vertex by index, with -1 for none. */
  excludedByIndex?: Int32Array;
  /** True only when proved, for the preferred total too. */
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
export type IndexedSolution = Omit<Solution, "size" | "set" | "sets" | "events" | "excludedBy"> & {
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
  const checked = withLoops(graph, options.keepLoops);
  const { prefer: _prefer, preferLow, count, explain, measure, ...others } = options;
  const preference = reviewAims(options, checked.vertexCount);
  const start = options.start === undefined ? undefined : findVertices(graph, options.start, "start");
  const given = { ...indexed(graph, { ...others, ...settled, start }), preference };
  const { algorithm: _algorithm, problem: _problem, ...forCount } = given;
  const found: Found =
    count !== undefined && measure
      ? { ...(await farthestApart(checked, measure, { ...forCount, count })), warnings: [] }
      : await callEngine("solve", checked, given);
  return {
    ...settled,
    ...found,
    ...(preferLow && { preferred: 0 - (found.preferred ?? 0) }),
    ...(explain && { excludedByIndex: await excludedBy(checked, found.indices, measure, found.within) }),
    warnings: [...unknown, ...found.warnings],
  };
}

function namedReasons(graph: Graph, set: Uint32Array, reasons: Int32Array): Solution["excludedBy"] {
  const chosen = new Set(set);
  return Object.fromEntries(
    Array.from(reasons.entries())
      .filter(([vertex]) => !chosen.has(vertex))
      .map(([vertex, by]) => [vertexName(graph, vertex), by < 0 ? null : vertexName(graph, by)]),
  );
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
    ...(found.excludedByIndex && { excludedBy: namedReasons(graph, found.indices, found.excludedByIndex) }),
    ...(events && { events: events.map((event) => ({ ...event, vertices: event.vertices.map(name) })) }),
  };
}

/** As the package's `solve`, for aims that are plain numbers. */
export async function solve(graph: Graph, options: SolveOptions = {}): Promise<Solution> {
  if (graph?.names) checkPerVertex(graph.names, "names", graph.vertexCount);
  return nameSolution(graph, await solveByIndex(graph, options));
}
