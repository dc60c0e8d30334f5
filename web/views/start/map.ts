import { range } from "d3-array";
import { defaultScene, type Scene } from "../../../wasm/src/model/index.ts";
import type { PlacedGraph } from "../../figures/graph/geometry.ts";

// Dare links name a score on this map, so it may never change. It was chosen so that the greedy rule does worse
// than the species, and the species worse than the best, which leaves a visitor the chance to win.

/** Two transmitters interfere within this distance. */
export const RANGE = 24;

// biome-ignore format: pairs are easier to read in rows
const POSITIONS = Float64Array.of(
  24,5, 54,7, 72,2, 84,10, 14,17, 34,14, 72,18, 5,28, 25,26, 63,32, 82,32, 93,26, 21,44,
  37,42, 100,44, 6,58, 55,53, 88,52, 101,60, 8,76, 21,74, 42,77, 61,72, 91,72, 25,87, 77,86,
);

function distance(u: number, v: number): number {
  return Math.hypot(POSITIONS[2 * u] - POSITIONS[2 * v], POSITIONS[2 * u + 1] - POSITIONS[2 * v + 1]);
}

const COUNT = POSITIONS.length / 2;

/** The lines of the map. They are found here, so that the first step need not wait for the engine. */
const PAIRS = range(COUNT).flatMap((u) =>
  range(u + 1, COUNT).flatMap((v) => (distance(u, v) < RANGE ? [[u, v]] : [])),
);

export const MAP: PlacedGraph = {
  vertexCount: COUNT,
  edges: Uint32Array.from(PAIRS.flat()),
  positions: POSITIONS,
};

export const MAP_SCENE: Scene = {
  ...defaultScene(MAP),
  title: "Island of transmitters",
  scenery: { kind: "discs", radius: RANGE },
};

/** The pairs of these transmitters that interfere. */
export function clashesAmong(on: readonly number[]): number[][] {
  return PAIRS.filter((pair) => pair.every((vertex) => on.includes(vertex)));
}

/** The transmitters that are off and could be switched on without a clash. */
export function freeBeside(on: readonly number[]): number[] {
  return range(COUNT).filter((vertex) => on.every((other) => distance(vertex, other) >= RANGE));
}
