import type { PinnedGraph } from "../../../wasm/src/model/index.ts";

/** Whether a species' population is free to move: no pin, loop or weight holds it at 0 or at its full size. */
export function freeIn(graph: PinnedGraph): (vertex: number) => boolean {
  const { include = [], exclude = [], loops = [], weights, edges } = graph;
  const pinnedIn = new Set(include);
  const rivals = include.length > 0 ? edges.filter((_, end) => pinnedIn.has(edges[end ^ 1])) : [];
  const held = new Set([...include, ...exclude, ...loops, ...rivals]);
  return (vertex) => !held.has(vertex) && (weights?.[vertex] ?? 1) > 0;
}

/**
 * The engine's unit of time, in the time of the equation with r = √weight. The engine scales the largest growth rate
 * of a free species to 1, so that a run does not depend on the unit of the weights.
 */
export function timeUnitOf(graph: PinnedGraph): number {
  if (!graph.weights) return 1;
  const isFree = freeIn(graph);
  const heaviest = graph.weights.reduce(
    (most, weight, vertex) => (isFree(vertex) ? Math.max(most, weight) : most),
    0,
  );
  return 1 / Math.sqrt(heaviest || 1);
}
