import { neighboursOf } from "../../figures/graph/edits.ts";
import type { ProblemInstance } from "./result/score.ts";

/** Two pinned vertices whose demands no answer can meet, or one twice if it is its own rival. */
export function clashOf({
  include,
  exclude,
  problem,
  ...graph
}: ProblemInstance): [number, number] | undefined {
  const pinned = (problem === "vertex-cover" ? exclude : include) ?? [];
  if (pinned.length === 0) return undefined;
  if (problem === "clique") {
    for (const vertex of pinned) {
      const joined = new Set([vertex, ...neighboursOf(graph, vertex)]);
      const stranger = pinned.find((other) => !joined.has(other));
      if (stranger !== undefined) return [vertex, stranger];
    }
    return undefined;
  }
  const isPinned = new Set(pinned);
  const looped = graph.loops?.find((vertex) => isPinned.has(vertex));
  if (looped !== undefined) return [looped, looped];
  const at = graph.edges.findIndex((end, i, ends) => isPinned.has(end) && isPinned.has(ends[i ^ 1]));
  return at < 0 ? undefined : [graph.edges[at], graph.edges[at + 1]];
}
