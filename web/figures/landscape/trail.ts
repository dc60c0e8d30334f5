// The way that the ecosystem has come, drawn beside the branches so that a loop shows as one.
import { range } from "d3-array";
import type { Point } from "../graph/geometry.ts";
import type { PlotFrame } from "../plots/frame.ts";
import { totalAt } from "./landscape.ts";
import type { Leg } from "./walk.ts";

export function polyline(points: readonly Point[]): string {
  return points.map(([x, y], i) => `${i === 0 ? "M" : "L"}${x.toFixed(1)} ${y.toFixed(1)}`).join("");
}

/** Path data for open arrowheads along a line, `spacing` apart. None comes near a point to `avoid`. */
export function chevrons(
  points: readonly Point[],
  spacing: number,
  size: number,
  avoid: readonly Point[] = [],
): string {
  let path = "";
  let ahead = spacing / 2;
  for (let i = 1; i < points.length; i++) {
    const [[fromX, fromY], [toX, toY]] = [points[i - 1], points[i]];
    const length = Math.hypot(toX - fromX, toY - fromY);
    const [dx, dy] = [(toX - fromX) / length, (toY - fromY) / length];
    for (; ahead < length; ahead += spacing) {
      const [x, y] = [fromX + ahead * dx, fromY + ahead * dy];
      if (avoid.some((point) => Math.hypot(point[0] - x, point[1] - y) < 4 * size)) continue;
      const wing = (side: number): Point => [x - size * (dx + side * dy), y - size * (dy - side * dx)];
      path += polyline([wing(0.8), [x, y], wing(-0.8)]);
    }
    ahead -= length;
  }
  return path;
}

/** The way there runs below its branch and the way back above, so that neither hides the other. */
export function trailPoints(frame: PlotFrame, legs: readonly Leg[]): Point[] {
  return legs.flatMap(({ state, from, to }) => {
    if (from === to) return [];
    const shift = Math.sign(from - to) * 0.7 * frame.em;
    const steps = Math.ceil(Math.abs(frame.x(to) - frame.x(from)) / 6);
    return range(steps + 1).map((step): Point => {
      const tau = from + ((to - from) * step) / steps;
      return [frame.x(tau), frame.y(totalAt({ state, tau })) + shift];
    });
  });
}
