import { checkVertex, checkVertices } from "../model/check-graph.ts";
import { checkOptions } from "../model/check-options.ts";
import { copyGraph, type Graph } from "../model/graph.ts";
import type { Situation } from "../model/scene.ts";
import type { Choices, Problem, Stoppable, Supervision } from "../model/types.ts";
import { CHOICES, type EngineGraph, engineGraph, type Indexed, indexed, SUPERVISION } from "./arguments.ts";
import { callEngine, whole } from "./call.ts";

declare module "./call.ts" {
  interface Calls {
    structure(graph: EngineGraph): Structure;
    spectrum(graph: EngineGraph, options: Supervision): Spectrum;
    katzStory(graph: EngineGraph, options: Indexed<KatzOptions>): KatzStory;
    katzCentrality(
      graph: EngineGraph,
      options: Indexed<Choices & Supervision>,
    ): { taus: Float64Array } & Stoppable;
    checkSet(graph: EngineGraph, claim: { set: Uint32Array; problem: Problem }): Verdict;
    countMaximalSets(graph: EngineGraph, options: Indexed<Choices & Supervision>): Census;
    convexBound(graph: EngineGraph, options: Supervision): ConvexBound;
    complement(graph: EngineGraph, options: Supervision): Uint32Array | null;
  }
}

export interface Structure {
  components: number;
  maxDegree: number;
  /** n / (1 + d_max): every maximal independent set has at least this many vertices. */
  sizeGuarantee: number;
  bipartite: boolean;
  /** 0 or 1 for each vertex: the two sides if bipartite, else the parity of a breadth-first search. */
  sides: Uint8Array;
}

/** Takes linear time. */
export async function structure(graph: Graph): Promise<Structure> {
  return callEngine("structure", engineGraph(graph));
}

/** If it was cut short, both values lie inside the true ones. */
export interface Spectrum extends Stoppable {
  /** ρ(A). The walk sums converge for τ < 1/ρ. */
  spectralRadius: number;
  /** λ_min(A). I + τA turns singular at τ = −1/λ_min. */
  smallestEigenvalue: number;
}

export async function spectrum(graph: Graph, options: Supervision = {}): Promise<Spectrum> {
  checkOptions(options, SUPERVISION);
  return callEngine("spectrum", engineGraph(graph), options);
}

export interface KatzOptions extends Choices, Supervision {
  vertex: number;
  tau: number;
  /** Count walks among these vertices only, such as those alive at τ. `vertex` is always one of them. */
  living?: ArrayLike<number>;
  /** Default 12. */
  terms?: number;
}

/**
 * One vertex's population x/r as an alternating sum over walks. The spectrum is that of its living component. A
 * vertex that is ruled out is on no walk, and its own story is all zeros.
 */
export interface KatzStory extends Spectrum {
  /** `walks[k]` walks of length k start at the vertex. With weights each counts √(w at its end ÷ w at its start). */
  walks: Float64Array;
  /** (−τ)ᵏ `walks[k]`. */
  terms: Float64Array;
  partialSums: Float64Array;
  /** Whether τρ < 1, so that the partial sums tend to `population`. */
  converges: boolean;
  /** From (I + τA)⁻¹r, which continues the series. NaN where that equilibrium is not stable, or if cut short. */
  population: number;
  /** Steps from the vertex through the living, for every vertex of the graph; -1 where there is no way. */
  distances: Int32Array;
}

export async function katzStory(graph: Graph, options: KatzOptions): Promise<KatzStory> {
  checkOptions(options, { vertex: true, tau: true, living: true, terms: true, ...CHOICES, ...SUPERVISION });
  const checked = engineGraph(graph);
  checkVertex(options.vertex, "vertex", graph.vertexCount);
  const living = options.living && checkVertices(options.living, "living", graph.vertexCount);
  return callEngine("katzStory", checked, { ...indexed(graph, options), living });
}

/**
 * The paper's centrality τ_i: the first τ at which a vertex's entry of (I + τA)⁻¹r is 0, with nobody removed.
 * Infinity if that does not happen while its component is stable. The smallest belongs to the first to die.
 * It is 0 for a vertex that is ruled out, and NaN for those that a run cut short did not reach.
 */
export async function katzCentrality(
  graph: Graph,
  options: Choices & Supervision = {},
): Promise<Float64Array & Stoppable> {
  checkOptions(options, { ...CHOICES, ...SUPERVISION });
  const { taus, ...rest } = await callEngine("katzCentrality", engineGraph(graph), indexed(graph, options));
  return Object.assign(taus, rest);
}

export interface Verdict {
  /** Independent, a cover or a clique, as the problem asks. */
  valid: boolean;
  /** Valid, and no single vertex can be added (or, from a cover, removed). */
  maximal: boolean;
  /** Flat pairs that break the rule: edges inside the set, edges not covered, or pairs with no edge. A loop is (v, v). */
  conflicts: Uint32Array;
  /** The vertices that could each be added (or, from a cover, removed). */
  improvements: Uint32Array;
  /** The weight of the set, if the graph has weights. */
  weight?: number;
}

/** `set` holds indices, as a solution's `indices` does. */
export async function checkSet(
  graph: Graph,
  set: ArrayLike<number>,
  problem: Problem = "independent-set",
): Promise<Verdict> {
  return callEngine("checkSet", engineGraph(graph), {
    set: checkVertices(set, "set", graph.vertexCount),
    problem,
  });
}

/** Like `checkSet`, but a step that a pin forbids is no improvement. `unmet` counts the pins that the set goes against. */
export async function checkSetWithPins(
  graph: Graph,
  set: ArrayLike<number>,
  { problem, include = [], exclude = [] }: Pick<Situation, "problem" | "include" | "exclude">,
): Promise<Verdict & { unmet: number }> {
  const verdict = await checkSet(graph, set, problem);
  if (include.length + exclude.length === 0) return { ...verdict, unmet: 0 };
  const [members, fixed] = [new Set(Array.from(set)), new Set([...include, ...exclude])];
  const improvements = verdict.improvements.filter((vertex) => !fixed.has(vertex));
  const unmet = include.filter((v) => !members.has(v)).length + exclude.filter((v) => members.has(v)).length;
  return { ...verdict, improvements, maximal: verdict.valid && improvements.length === 0, unmet };
}

export interface Census extends Stoppable {
  /** `counts[k]` maximal independent sets have k vertices. */
  counts: Float64Array;
  /** False if the count was stopped or too large: the counts are then lower bounds, and no fair sample. */
  complete: boolean;
}

/** Counts by size, whatever the weights, but leaves out the vertices that no answer may hold. */
export async function countMaximalSets(graph: Graph, options: Choices & Supervision = {}): Promise<Census> {
  checkOptions(options, { ...CHOICES, ...SUPERVISION });
  return callEngine("countMaximalSets", engineGraph(graph), indexed(graph, options));
}

/** The ecosystem at the last τ at which its energy is convex, in the equilibrium that no species can invade. */
export interface ConvexBound {
  /** No independent set is larger, or heavier. Certified, and rounded down if the weights are whole. */
  bound: number;
  /** Just below −1/λ_min, where I + τA is proved positive definite. */
  tau: number;
  /** The sum of the populations, each times its vertex's weight. */
  totalPopulation: number;
  /** As shares of what each species would reach alone. */
  populations: Float64Array;
  /** A stopped call falls back on τ = 0, where nobody competes. */
  stopped?: true;
}

/** Takes cubic time, and refuses a graph of more than 5,000 vertices. */
export async function convexBound(graph: Graph, options: Supervision = {}): Promise<ConvexBound> {
  checkOptions(options, SUPERVISION);
  return callEngine("convexBound", engineGraph(graph), options);
}

/** The graph whose independent sets are this one's cliques. Cut short, it throws a StoppedError. */
export async function complement(graph: Graph, options: Supervision = {}): Promise<Graph> {
  checkOptions(options, SUPERVISION);
  const edges = whole("the complement", await callEngine("complement", engineGraph(graph), options));
  // A loop keeps its vertex out of independent sets, but not out of cliques.
  return { ...copyGraph(graph, ["loops"]), edges };
}
