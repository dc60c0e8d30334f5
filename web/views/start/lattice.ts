import type { PlacedGraph, Point } from "../../figures/graph/geometry.ts";

const ROW_HEIGHT = Math.sqrt(3) / 2;
/** A species competes with all within this many spacings: 18 others. */
export const REACH = 2.05;
/** About this share of the area lies within the coast. */
const LAND = 0.77;

/** Species in staggered rows, one unit apart, on an island. */
export interface Lattice extends PlacedGraph {
  /** The size of the area around the island. */
  readonly extent: Point;
}

/** Whether a place in the square from −1 to 1 is on the island. Patterns start at the coast, so it is not straight. */
function onLand(x: number, y: number): boolean {
  const angle = Math.atan2(y, x);
  const coast = 0.91 + 0.03 * Math.sin(5 * angle + 1) + 0.025 * Math.sin(8 * angle);
  return x ** 4 + y ** 4 < coast ** 4;
}

/** About `count` species on an area that is `aspect` times as wide as it is high. */
export function latticeOf(count: number, aspect: number): Lattice {
  const down = Math.sqrt((count * ROW_HEIGHT) / LAND / aspect);
  const across = aspect * down;
  const points: Point[] = [];
  const edges: number[] = [];
  for (let row = 0; row * ROW_HEIGHT < down; row++) {
    for (let [x, y] = [(row % 2) / 2, row * ROW_HEIGHT]; x < across; x++) {
      if (!onLand((2 * x) / across - 1, (2 * y) / down - 1)) continue;
      for (let other = points.length - 1; other >= 0 && y - points[other][1] < REACH; other--) {
        if ((points[other][0] - x) ** 2 + (points[other][1] - y) ** 2 < REACH ** 2)
          edges.push(other, points.length);
      }
      points.push([x, y]);
    }
  }
  return {
    vertexCount: points.length,
    edges: Uint32Array.from(edges),
    positions: Float64Array.from(points.flat()),
    extent: [across, down],
  };
}
