import { bisectRight } from "d3-array";
import type { Scale } from "./frame.ts";

/** Points joined by straight lines. `xs` never falls, and two points at one x are a jump. */
export interface Line {
  xs: ArrayLike<number>;
  ys: ArrayLike<number>;
}

/** A line that belongs to a vertex. */
export interface Curve extends Line {
  vertex: number;
}

/** The height at x of the points from `start` to `end`: after the jump if there is one, and level beyond the ends. */
export function heightAt({ xs, ys }: Line, x: number, start: number = 0, end: number = xs.length): number {
  const after = bisectRight(xs, x, start, end);
  if (after === start || after === end) return ys[Math.max(start, after - 1)];
  const share = (x - xs[after - 1]) / (xs[after] - xs[after - 1]);
  return ys[after - 1] + share * (ys[after] - ys[after - 1]);
}

/** The part of a curve up to x, with a jump that is at x. */
export function curveUpTo(curve: Curve, x: number): Curve {
  const count = bisectRight(curve.xs, x);
  if (count === curve.xs.length) return curve;
  const head = (values: ArrayLike<number>, last: number): Float64Array =>
    Float64Array.from({ length: count + 1 }, (_, i) => (i < count ? values[i] : last));
  return { vertex: curve.vertex, xs: head(curve.xs, x), ys: head(curve.ys, heightAt(curve, x)) };
}

export interface Pen {
  moveTo(x: number, y: number): void;
  lineTo(x: number, y: number): void;
}

/** Points nearer than this to the last one drawn add nothing. */
const FINEST_PX = 2.5;
/** Keeps coordinates in the range that rasterisers draw correctly. */
const FAR_PX = 1e7;

/** A linear or a square-root scale as bare arithmetic. D3's own is several calls deep, which tells over thousands of points. */
function direct(scale: Scale): (value: number) => number {
  const rooted = (scale as { exponent?(): number }).exponent?.() === 0.5;
  const [[low, high], [from, to]] = [rooted ? scale.domain().map(Math.sqrt) : scale.domain(), scale.range()];
  const slope = (to - from) / (high - low || 1);
  return (value) => from + slope * ((rooted ? Math.sqrt(value) : value) - low);
}

/** Draws the part of a line that is in view: its jumps with one pen, and the rest with the other. */
export function traceLine({ xs, ys }: Line, across: Scale, up: Scale, pen: Pen, jumps: Pen = pen): void {
  const [x, y] = [direct(across), direct(up)];
  const [low, high] = across.domain();
  const first = Math.max(0, bisectRight(xs, low) - 2);
  const last = Math.min(xs.length - 1, bisectRight(xs, high));
  let px = Math.max(-FAR_PX, x(xs[first]));
  let py = y(ys[first]);
  if (first <= last) pen.moveTo(px, py);
  for (let i = first + 1; i <= last; i++) {
    const nx = Math.min(FAR_PX, x(xs[i]));
    const ny = y(ys[i]);
    if (xs[i] === xs[i - 1]) {
      jumps.moveTo(px, py);
      jumps.lineTo(nx, ny);
      pen.moveTo(nx, ny);
    } else if (i < last && xs[i + 1] !== xs[i] && Math.abs(nx - px) + Math.abs(ny - py) < FINEST_PX) continue;
    else pen.lineTo(nx, ny);
    px = nx;
    py = ny;
  }
}

/** A pen that writes SVG path data. */
export class PathPen implements Pen {
  d = "";

  moveTo(x: number, y: number): void {
    this.d += `M${x.toFixed(1)} ${y.toFixed(1)}`;
  }

  lineTo(x: number, y: number): void {
    this.d += `L${x.toFixed(1)} ${y.toFixed(1)}`;
  }
}

/** SVG path data for a line, jumps included. */
export function pathOf(line: Line, x: Scale, y: Scale): string {
  const pen = new PathPen();
  traceLine(line, x, y, pen);
  return pen.d;
}
