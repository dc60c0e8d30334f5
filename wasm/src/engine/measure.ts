// Questions that need to know how alike two vertices are, and not only whether they clash.
import { checkVertices } from "../model/check-graph.ts";
import { checkChoice, checkList, checkObject, refuse } from "../model/check-value.ts";
import type { Graph } from "../model/graph.ts";
import type { Choices, Stoppable, Supervision } from "../model/types.ts";
import { type EngineGraph, engineGraph, type Indexed } from "./arguments.ts";
import { callEngine } from "./call.ts";
import type { PointCloud } from "./points.ts";

/** Which values mean that two items are alike: `high` for similarities, `low` for distances. */
export const ALIKE = ["high", "low"] as const;
export type Alike = (typeof ALIKE)[number];

export interface PointMeasure extends PointCloud {
  /** The vertex of each point, where a vertex may have several. Its nearest one counts. */
  readonly items?: ArrayLike<number>;
  /** A label for each point. Only points with the same label have a distance. */
  readonly groups?: ArrayLike<number>;
  /** For each point, the start and the end of each of its spans. Only points that overlap have a distance. */
  readonly spans?: ArrayLike<number>;
}

export interface PairMeasure {
  /** Two vertex indices for each pair, flat. A pair that is not listed is as unlike as can be. */
  readonly pairs: ArrayLike<number>;
  /** One for each pair. Of a pair that is listed twice, the more alike value counts. */
  readonly values: ArrayLike<number>;
  readonly alike: Alike;
}

/** How alike the vertices are. */
export type Measure = PointMeasure | PairMeasure;

interface EngineMeasure extends Partial<PointMeasure> {
  edges: ArrayLike<number>;
  distances?: Float64Array;
}

interface ApartOptions extends Supervision, Choices {
  count: number;
  seed: number;
  start?: Uint32Array;
  preference?: Float64Array;
}

interface Apart extends Stoppable {
  vertices: number;
  edges: number;
  indices: Uint32Array;
  within?: number;
  withinBound?: number;
  weight?: number;
  preferred?: number;
  optimal: boolean;
  seconds: number;
}

declare module "./call.ts" {
  interface Calls {
    farthestApart(graph: EngineGraph, measure: EngineMeasure, options: Indexed<ApartOptions>): Apart;
    excludedBy(
      graph: EngineGraph,
      measure: EngineMeasure,
      given: { set: Uint32Array; within?: number },
    ): Int32Array;
  }
}

/** The engine knows only distances, so a similarity is negated on its way in, and again on its way out. */
function turned(measure: Measure | undefined, value: number): number {
  return measure && "alike" in measure && measure.alike === "high" ? 0 - value : value;
}

function engineMeasure(measure: Measure | undefined, vertexCount: number): EngineMeasure {
  if (measure === undefined) return { edges: [] };
  checkObject(measure, "measure");
  if (!("pairs" in measure)) {
    const { coordinates, dimensions, onGlobe, items, groups, spans } = measure;
    checkList(coordinates, "measure.coordinates");
    const owners = items && checkVertices(items, "measure.items", vertexCount);
    return { edges: [], coordinates, dimensions, onGlobe, items: owners, groups, spans };
  }
  checkChoice(measure.alike, "measure.alike", ALIKE);
  const edges = checkVertices(measure.pairs, "measure.pairs", vertexCount);
  const distances = Float64Array.from(
    checkList(measure.values, "measure.values", edges.length / 2),
    (value) =>
      Number.isFinite(value)
        ? turned(measure, value as number)
        : refuse("each of measure.values", "a finite number", value),
  );
  return { edges, distances };
}

/** Exactly `count` vertices with no edge among them, as unlike as possible. */
export async function farthestApart(
  graph: EngineGraph,
  measure: Measure,
  options: Indexed<ApartOptions>,
): Promise<Apart> {
  const turnedBack = <T extends { within?: number; withinBound?: number }>(found: T): T => ({
    ...found,
    ...(found.within !== undefined && { within: turned(measure, found.within) }),
    ...(found.withinBound !== undefined && { withinBound: turned(measure, found.withinBound) }),
  });
  const { onProgress: tell } = options;
  const onProgress: typeof tell =
    typeof tell === "function" ? (progress) => tell(turnedBack(progress)) : tell;
  return turnedBack(
    await callEngine("farthestApart", graph, engineMeasure(measure, graph.vertexCount), {
      ...options,
      onProgress,
    }),
  );
}

/**
 * For each vertex outside `set`, the index of a member that clashes with it: the most alike, where a measure tells.
 * It is -1 for the members, and where none clashes. `within` is that of an answer with `count`.
 */
export async function excludedBy(
  graph: Graph,
  set: ArrayLike<number>,
  measure?: Measure,
  within?: number,
): Promise<Int32Array> {
  const checked = engineGraph(graph);
  return await callEngine("excludedBy", checked, engineMeasure(measure, checked.vertexCount), {
    set: checkVertices(set, "set", checked.vertexCount),
    within: within === undefined ? undefined : turned(measure, within),
  });
}
