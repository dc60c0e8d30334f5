import { checkPerVertex } from "../model/check-graph.ts";
import { type OptionNames, reviewOptions } from "../model/check-options.ts";
import { checkWhole } from "../model/check-value.ts";
import { type Graph, vertexName } from "../model/graph.ts";
import { type Choices, DEFAULT_SEED, type Stoppable, type Supervision } from "../model/types.ts";
import { CHOICES, type EngineGraph, engineGraph, type Indexed, indexed, SUPERVISION } from "./arguments.ts";
import { callEngine } from "./call.ts";

declare module "./call.ts" {
  interface Calls {
    groups(graph: EngineGraph, options: Indexed<GroupOptions>): Omit<IndexedGrouping, "seed" | "warnings">;
  }
}

/** The best grouping so far. */
export type GroupProgress = Pick<Grouping, "count" | "bound" | "groupOf">;

/** Those in `exclude` get no group. `include` has no meaning here, and is refused. */
export interface GroupOptions extends Omit<Supervision, "onProgress">, Choices {
  seed?: number;
  /** The `groupOf` of an earlier answer, to go on from. It is ignored if it no longer fits the edges. */
  start?: ArrayLike<number>;
  /** Called when the grouping or its bound has improved, at most about 20 times a second. */
  onProgress?: (progress: GroupProgress) => void;
}

const OPTIONS: OptionNames<GroupOptions> = { seed: true, start: true, ...CHOICES, ...SUPERVISION };

export interface Grouping extends Stoppable {
  vertices: number;
  edges: number;
  seed: number;
  count: number;
  /** The names in each group. The groups are ordered by their first vertex. */
  groups: string[][];
  /** For each vertex the index of its group, or -1 if it was excluded. */
  groupOf: Int32Array;
  /** True only when proved. */
  optimal: boolean;
  /** No answer has fewer groups. */
  bound: number;
  /** Vertices that all clash with each other. The bound is their number, or more after an exact search. */
  clique: string[];
  cliqueIndices: Uint32Array;
  /** The solver's time. */
  seconds: number;
  warnings: string[];
}

/** A grouping before its vertices get their names. It is cheap to pass between threads. */
export type IndexedGrouping = Omit<Grouping, "groups" | "clique">;

export async function groupsByIndex(graph: Graph, options: GroupOptions): Promise<IndexedGrouping> {
  const warnings = reviewOptions(options, OPTIONS);
  const checked = engineGraph(graph);
  const { vertexCount } = checked;
  const { seed = DEFAULT_SEED } = options;
  const start =
    options.start &&
    Int32Array.from(checkPerVertex(options.start, "start", vertexCount), (group) =>
      checkWhole(group, "each of start", { min: -1, max: vertexCount }),
    );
  if (checked.weights) warnings.push("the weights play no part in groups, since every item gets a group");
  return {
    seed,
    ...(await callEngine("groups", checked, indexed(graph, { ...options, seed, start }))),
    warnings,
  };
}

export function nameGrouping(graph: Graph, grouping: IndexedGrouping): Grouping {
  const { vertices, edges, seed, count, ...found } = grouping;
  const named = Array.from({ length: count }, (): string[] => []);
  for (const [vertex, group] of found.groupOf.entries()) named[group]?.push(vertexName(graph, vertex));
  const clique = Array.from(found.cliqueIndices, (vertex) => vertexName(graph, vertex));
  return { vertices, edges, seed, count, groups: named, clique, ...found };
}

/**
 * Puts all vertices into as few groups as it can, with no edge inside a group: a graph colouring. The answer is
 * checked before it is returned.
 */
export async function groups(graph: Graph, options: GroupOptions = {}): Promise<Grouping> {
  if (graph?.names) checkPerVertex(graph.names, "names", graph.vertexCount);
  return nameGrouping(graph, await groupsByIndex(graph, options));
}
