import { callEngine } from "./call.ts";

export interface PointCloud {
  /** One point after another. */
  readonly coordinates: Float64Array;
  readonly dimensions: number;
  /** Each point is a latitude and a longitude in degrees, and distances are kilometres. */
  readonly onGlobe?: boolean;
}

/** When two items clash: see core/include/coexist/rule.hpp. The cloud counts only with `within`. */
export interface Rule extends Partial<PointCloud> {
  readonly itemCount: number;
  /** The item of each row, and its group. */
  readonly items?: Uint32Array;
  readonly groups?: Uint32Array;
  readonly within?: number;
  /** For each row, the start and the end of each of its spans. */
  readonly spans?: Float64Array;
  readonly spansPerRow?: number;
  /** Pairs of numbers: a clique, and an item that is in it. */
  readonly members?: Uint32Array;
}

interface Joined {
  edges: Uint32Array;
  /** Of the cloud's points, to scale: the first two coordinates, or a map. */
  positions?: Float64Array;
}

declare module "./call.ts" {
  interface Calls {
    joinByRule(rule: Rule): Joined;
    shortDistances(given: PointCloud & { perPoint: number }): Float64Array;
  }
}

/** The pairs of items that clash, each once and in order. */
export function joinByRule(rule: Rule): Promise<Joined> {
  return callEngine("joinByRule", rule);
}

/** The shortest distances between points, about `perPoint` for each. In a large cloud, those of a sample. */
export function shortDistances(cloud: PointCloud, perPoint: number): Promise<Float64Array> {
  return callEngine("shortDistances", { ...cloud, perPoint });
}
