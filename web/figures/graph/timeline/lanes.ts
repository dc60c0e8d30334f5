// Where the rows of a time line stand, apart from any screen: along by their span, and down by their lane.
import { extent, groups, range } from "d3-array";
import type { Graph, Timeline, TimelineAxis } from "../../../../wasm/src/model/index.ts";
import type { PlacedGraph } from "../geometry.ts";

export type Extent = [low: number, high: number];

export interface Lanes {
  /** For each row, in lanes from the top. A band of boxes is one lane. */
  tops: Float64Array;
  bottoms: Float64Array;
  height: number;
  /** What each axis shows. */
  extents: Extent[];
  bands: { label: string; top: number; bottom: number }[];
  /** The lanes that stand for a group, or with −1 for those in none. */
  groups: { group: number; top: number }[];
  /** The rows of each vertex. */
  rowsOf: number[][];
}

/** The size of the drawing in which the items are vertices. */
const DRAWING = [1600, 1000];

export function vertexOf({ items }: Timeline, row: number): number {
  return items?.[row] ?? row;
}

function extentOf({ starts, ends }: TimelineAxis): Extent {
  const [low = 0, high = 0] = extent([...starts, ...ends]);
  return low < high ? [low, high] : [low - 1, high + 1];
}

/** Gives each row the first lane that is free when it starts, which takes the fewest lanes. Returns their number. */
function pack(
  { starts, ends }: TimelineAxis,
  rows: number[],
  put: (row: number, lane: number) => void,
): number {
  const lasts: number[] = [];
  for (const row of rows.sort((a, b) => starts[a] - starts[b] || ends[b] - ends[a])) {
    // Spans of no length would hide each other.
    const free = lasts.findIndex((last) => ends[last] <= starts[row] && starts[last] < starts[row]);
    const lane = free < 0 ? lasts.length : free;
    lasts[lane] = row;
    put(row, lane);
  }
  return lasts.length;
}

/** With `groupOf`, each band has a lane for each group that occurs in it. */
export function lanesOf(timeline: Timeline, groupOf?: ArrayLike<number>): Lanes {
  const { axes, bands: given } = timeline;
  const [along, up] = axes;
  const rows = range(along.starts.length);
  const [tops, bottoms] = [new Float64Array(rows.length), new Float64Array(rows.length)];
  const extents = axes.map(extentOf);
  const lanes: Lanes = { tops, bottoms, height: 0, extents, bands: [], groups: [], rowsOf: [] };
  for (const row of rows) {
    const vertex = vertexOf(timeline, row);
    lanes.rowsOf[vertex] ??= [];
    lanes.rowsOf[vertex].push(row);
  }
  const put = (row: number, lane: number): void => {
    tops[row] = lanes.height + lane;
    bottoms[row] = tops[row] + 1;
  };
  const putBoxes = (members: number[]): void => {
    const [low, high] = extents[1];
    for (const row of members) {
      tops[row] = lanes.height + (high - up.ends[row]) / (high - low);
      bottoms[row] = lanes.height + (high - up.starts[row]) / (high - low);
    }
    lanes.height++;
  };
  const putBars = (members: number[]): void => {
    const byGroup = groups(members, (row) => groupOf?.[vertexOf(timeline, row)] ?? -1);
    // As an unsigned number, −1 comes last.
    for (const [group, alike] of byGroup.sort(([a], [b]) => (a >>> 0) - (b >>> 0))) {
      if (groupOf) lanes.groups.push({ group, top: lanes.height });
      if (group >= 0) for (const row of alike) put(row, 0);
      const used = group >= 0 ? 1 : pack(along, alike, put);
      lanes.height += used;
    }
  };
  for (const [band, members] of groups(rows, (row) => given?.of[row] ?? 0)) {
    // Room for the band's label.
    if (given) lanes.height += up ? 0.16 : 0.9;
    const top = lanes.height;
    (up ? putBoxes : putBars)(members);
    lanes.bands.push({ label: given ? given.labels[band] || "(empty)" : "", top, bottom: lanes.height });
  }
  return lanes;
}

/** Each vertex at the middle of its first bar, so that an edit which ends the time line leaves the items where they were. */
export function placedOn(timeline: Timeline, graph: Graph): PlacedGraph {
  const { tops, bottoms, height, extents, rowsOf } = lanesOf(timeline);
  const [[low, high], { starts, ends }] = [extents[0], timeline.axes[0]];
  const shares = rowsOf.flatMap(([row]) => [
    (starts[row] / 2 + ends[row] / 2 - low) / (high - low) || 0,
    (tops[row] + bottoms[row]) / 2 / height || 0,
  ]);
  return { ...graph, positions: Float64Array.from(shares, (share, i) => Math.round(share * DRAWING[i & 1])) };
}
