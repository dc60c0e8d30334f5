/** What the ends of a span count. All but plain numbers are seconds: from midnight, from Monday or from 1970. */
export const SCALES = ["number", "time", "weekday", "date"] as const;
export type Scale = (typeof SCALES)[number];

/** A table of more rows is drawn as a graph, if at all. */
export const MAX_TIMELINE_ROWS = 50_000;
export const MAX_BAND_LABEL_LENGTH = 100;

export interface TimelineAxis {
  readonly scale: Scale;
  /** One of each for each row. */
  readonly starts: readonly number[];
  readonly ends: readonly number[];
}

/** The spans of a table's rows, for drawing its items as bars, or with two axes as boxes. */
export interface Timeline {
  readonly axes: readonly TimelineAxis[];
  /** The vertex of each row. Absent if each vertex has one row, in order. */
  readonly items?: readonly number[];
  /** Spans count only within a band. `of` has that of each row, as an index into `labels`. */
  readonly bands?: { readonly of: readonly number[]; readonly labels: readonly string[] };
}
