import type { PointCloud } from "../../engine/points.ts";
import type { Scale } from "../../model/timeline.ts";

/** The spans of a table's rows. An item of several rows has several. */
export interface Spans {
  /** The vertex of each row. */
  readonly items: Uint32Array;
  /** One for each `span` of the options, with a start and an end for each row. */
  readonly axes: readonly {
    readonly scale: Scale;
    readonly starts: Float64Array;
    readonly ends: Float64Array;
  }[];
  /** With `per`: the group of each row, and what the groups are called. */
  readonly per?: { readonly groups: Uint32Array; readonly labels: readonly string[] };
}

/** The rows that became items. */
export interface ItemRows {
  /** For each row: its line, its vertex, and its group under `per`. */
  readonly lines: Uint32Array;
  readonly items: Uint32Array;
  readonly groups?: Uint32Array;
  readonly cloud?: PointCloud;
  readonly spans?: Spans;
}
