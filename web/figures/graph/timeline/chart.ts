import { range } from "d3-array";
import type { Graph, Timeline } from "../../../../wasm/src/model/index.ts";
import { clamp } from "../../../ui/numbers.ts";
import type { Camera } from "../camera.ts";
import type { Point } from "../geometry.ts";
import type { Box, Stage } from "../layer.ts";
import { type Extent, type Lanes, lanesOf, vertexOf } from "./lanes.ts";
import { spanInWords } from "./ticks.ts";

/** In lines of text. Lanes grow to the first where there is room, and to the second by zooming. */
const [TALLEST_LANE, READABLE_LANE] = [3, 1.9];
const MARGIN = 12;
const LEAST_SIDE = 2;
/** Boxes keep their shape, unless their two axes differ in length by more than this factor. */
const MOST_ASPECT = 6;

/** A time line as it stands on the screen. Zooming stretches the time, and the lanes only until they can be read. */
export class TimelineChart {
  lanes: Lanes;
  /** The part of the view that holds the bars. */
  plot: Box = { left: 0, top: 0, right: 0, bottom: 0 };
  laneHeight = 0;
  private groupOf?: ArrayLike<number>;
  /** Where the first axis starts, and how long it is, in pixels. */
  private along = { start: 0, length: 1 };
  /** Where the first lane starts, and the view that this was worked out for. */
  private down = { start: 0, k: 1, y: 0, growth: 1 };

  constructor(readonly timeline: Timeline) {
    this.lanes = lanesOf(timeline);
  }

  get hasBoxes(): boolean {
    return this.timeline.axes.length > 1;
  }

  /** Returns whether that moves the bars. */
  setGroups(groupOf: ArrayLike<number> | undefined): boolean {
    if (groupOf === this.groupOf || this.hasBoxes) return false;
    this.groupOf = groupOf;
    this.lanes = lanesOf(this.timeline, groupOf);
    return true;
  }

  x(value: number): number {
    const [low, high] = this.lanes.extents[0];
    return this.along.start + (this.along.length * (value - low)) / (high - low);
  }

  y(lane: number): number {
    return this.down.start + this.laneHeight * lane;
  }

  /** The stretch of the first axis that is in view. */
  get shown(): Extent {
    const [[low, high], { start, length }] = [this.lanes.extents[0], this.along];
    const valueAt = (x: number): number => low + (high - low) * clamp((x - start) / length, 0, 1);
    return [valueAt(this.plot.left), valueAt(this.plot.right)];
  }

  /** What is in view of a row's bar. */
  boxOf(row: number): Box | undefined {
    const { plot } = this;
    const whole = this.wholeBox(row);
    const [left, right] = [Math.max(whole.left, plot.left), Math.min(whole.right, plot.right + LEAST_SIDE)];
    const [top, bottom] = [Math.max(whole.top, plot.top), Math.min(whole.bottom, plot.bottom)];
    return left < right && top < bottom ? { left, top, right, bottom } : undefined;
  }

  /** Of several under the point, the smallest, which could not be reached otherwise. */
  vertexAt([x, y]: Point, reach: number): number | undefined {
    let best: { row?: number; distance: number; area: number } = { distance: reach, area: Infinity };
    for (let row = 0; row < this.lanes.tops.length; row++) {
      const box = this.boxOf(row);
      if (!box) continue;
      const distance = Math.hypot(x - clamp(x, box.left, box.right), y - clamp(y, box.top, box.bottom));
      const area = (box.right - box.left) * (box.bottom - box.top);
      if (distance < best.distance || (distance === best.distance && area < best.area))
        best = { row, distance, area };
    }
    return best.row === undefined ? undefined : vertexOf(this.timeline, best.row);
  }

  arrange(graph: Graph, camera: Camera, fontSize: number): Stage {
    // Before the view has been measured, its font has no size.
    this.fit(camera, fontSize || 1);
    const rowsOf = (vertex: number): number[] => this.lanes.rowsOf[vertex] ?? [];
    const boxesOf = (vertex: number): Box[] => rowsOf(vertex).flatMap((row) => this.boxOf(row) ?? []);
    const middles = range(graph.vertexCount).flatMap((vertex) => {
      const { left, top, right, bottom } = boxesOf(vertex)[0] ?? this.wholeBox(rowsOf(vertex)[0] ?? 0);
      return [(left + right) / 2, (top + bottom) / 2];
    });
    const radius = this.hasBoxes ? fontSize / 2 : Math.max(1, 0.4 * this.laneHeight);
    return {
      ...{ graph, radius, fontSize, width: camera.width, height: camera.height },
      points: Float64Array.from(middles),
      radiusOf: () => radius,
      onMap: true,
      bars: { top: this.plot.top, boxesOf, describe: (vertex) => this.describe(rowsOf(vertex)) },
    };
  }

  private describe([row, ...more]: number[]): string {
    if (row === undefined) return "";
    const { axes, bands } = this.timeline;
    const spans = axes.map(({ scale, starts, ends }) => spanInWords(scale, starts[row], ends[row]));
    const words = [bands?.labels[bands.of[row]], ...spans, more.length > 0 && `and ${more.length} more`];
    return words.filter(Boolean).join(", ");
  }

  private wholeBox(row: number): Box {
    const [{ starts, ends }, { tops, bottoms }] = [this.timeline.axes[0], this.lanes];
    const [start, end] = [this.x(starts[row]), this.x(ends[row])];
    // Bars that only touch do not clash, so a gap parts them.
    const [gap, rim] = this.hasBoxes ? [0, 0] : [Math.min(1.5, (end - start) / 8), 0.1 * this.laneHeight];
    const [left, top] = [start + gap, this.y(tops[row]) + rim];
    return {
      left,
      top,
      right: Math.max(end - gap, left + LEAST_SIDE),
      bottom: Math.max(this.y(bottoms[row]) - rim, top + 1),
    };
  }

  private fit({ width, height, transform }: Camera, fontSize: number): void {
    const { lanes, hasBoxes } = this;
    const { axes } = this.timeline;
    const gutter = hasBoxes || this.groupOf ? 4.8 * fontSize : MARGIN;
    const foot = (axes[0].scale === "date" || axes[0].scale === "weekday" ? 3.2 : 2) * fontSize;
    const room = {
      across: Math.max(1, width - gutter - MARGIN),
      down: Math.max(1, height - foot - MARGIN / 2),
    };
    let [length, lane] = [
      room.across,
      Math.min(room.down / lanes.height, hasBoxes ? Infinity : TALLEST_LANE * fontSize),
    ];
    if (hasBoxes && axes.every(({ scale }) => scale === "number")) {
      const [wide, high] = lanes.extents.map(([low, most]) => most - low);
      if (Math.max(wide / high, high / wide) <= MOST_ASPECT) {
        length = Math.min(length, (lane * wide) / high);
        lane = (length * high) / wide;
      }
    }
    const k = Math.max(1, transform.k);
    const growth = hasBoxes ? k : clamp((READABLE_LANE * fontSize) / lane, 1, k);
    this.laneHeight = lane * growth;
    const [across, down] = [
      Math.min(room.across, k * length),
      Math.min(room.down, lanes.height * this.laneHeight),
    ];
    const [left, top] = [gutter + (room.across - across) / 2, MARGIN / 2 + (room.down - down) / 2];
    this.plot = { left, top, right: left + across, bottom: top + down };
    const start = transform.applyX(gutter + (room.across - length) / 2);
    this.along = { start: clamp(start, left + across - k * length, left), length: k * length };

    // The lanes grow less than the view, so they follow its steps: a pan as it is, and a zoom about its fixed point.
    const [old, { y }] = [this.down, transform];
    const fixed = (y * old.k - old.y * transform.k) / (old.k - transform.k);
    const moved =
      Math.abs(old.k - transform.k) < 1e-9
        ? old.start + y - old.y
        : fixed - ((fixed - old.start) * growth) / old.growth;
    this.down = {
      start: clamp(moved, top + down - lanes.height * this.laneHeight, top),
      k: transform.k,
      y,
      growth,
    };
  }
}
