// TeX has little memory and no length above 5.7 m, so lines are cut near the axes and, if they must be, thinned.
import { range } from "d3-array";
import type { NumberAxis, NumberSeries } from "../../../figures/plots/numbers.ts";

export type Point = [x: number, y: number];
/** Points that are joined without lifting the pen. */
export type Stroke = Point[];
export type Axes = readonly [NumberAxis, NumberAxis];

/** The values that are no further from an axis's range than that is long. */
export function reachOf({ domain: [low, high], scale }: NumberAxis): Point {
  if (scale === "log") return [(low * low) / high, (high * high) / low];
  return [2 * low - high, 2 * high - low];
}

/** The part of a segment that is within reach on both axes. An end that is within reach is returned as it is. */
function clip(from: Point, to: Point, axes: Axes): [Point, Point] | undefined {
  let [enter, leave] = [0, 1];
  for (const side of [0, 1]) {
    const [a, b] = reachOf(axes[side]).map((edge) => (edge - from[side]) / (to[side] - from[side]));
    // The segment runs along the edge.
    if (Number.isNaN(a) || Number.isNaN(b)) continue;
    [enter, leave] = [Math.max(enter, Math.min(a, b)), Math.min(leave, Math.max(a, b))];
  }
  const at = (share: number): Point =>
    [0, 1].map((side) => from[side] + share * (to[side] - from[side])) as Point;
  return enter <= leave ? [enter === 0 ? from : at(enter), leave === 1 ? to : at(leave)] : undefined;
}

/** A line as strokes, with its jumps apart. A point that is not finite makes a gap. */
export function strokesOf({ xs, ys, jumps }: NumberSeries, axes: Axes): { line: Stroke[]; jumps: Stroke[] } {
  const points = Array.from(xs, (x, i): Point => [x, ys[i]]);
  const parts = { line: [] as Stroke[], jumps: [] as Stroke[] };
  for (const i of range(1, points.length)) {
    const segment =
      Number.isFinite(xs[i - 1] + ys[i - 1] + xs[i] + ys[i]) && clip(points[i - 1], points[i], axes);
    if (!segment) continue;
    const strokes = jumps && xs[i] === xs[i - 1] && ys[i] !== ys[i - 1] ? parts.jumps : parts.line;
    const last = strokes.at(-1);
    if (last?.at(-1) === segment[0]) last.push(segment[1]);
    else strokes.push(segment);
  }
  return parts;
}

/** Douglas and Peucker's method. No point that is dropped is further from the line than this share of the axes. */
export function thinned(stroke: Stroke, axes: Axes, tolerance: number): Stroke {
  const [xs, ys] = axes.map(({ domain: [low, high], scale }, side) => {
    const stretch = scale ? Math[scale] : (value: number): number => value;
    return stroke.map((point) => stretch(point[side]) / (stretch(high) - stretch(low)));
  });
  const kept = new Set([0, stroke.length - 1]);
  const spans = [[0, stroke.length - 1]];
  for (const [first, last] of spans) {
    const [dx, dy] = [xs[last] - xs[first], ys[last] - ys[first]];
    let [furthest, most] = [0, tolerance];
    for (let i = first + 1; i < last; i++) {
      const [x, y] = [xs[i] - xs[first], ys[i] - ys[first]];
      const along = Math.max(0, Math.min(1, (x * dx + y * dy) / (dx * dx + dy * dy) || 0));
      const distance = Math.hypot(x - along * dx, y - along * dy);
      if (distance > most) [furthest, most] = [i, distance];
    }
    if (furthest === 0) continue;
    kept.add(furthest);
    spans.push([first, furthest], [furthest, last]);
  }
  return stroke.filter((_, i) => kept.has(i));
}
