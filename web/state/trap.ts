import type { Graph } from "../../wasm/src/model/index.ts";

// biome-ignore format: pairs are easier to read in rows
const EDGES = [1,2, 1,4, 1,5, 1,6, 2,3, 2,5, 3,4, 3,5, 4,7, 6,8];
// biome-ignore format: pairs are easier to read in rows
const POSITIONS = [56,0, 0,40, 56,80, 88,40, 40,40, 100,0, 132,68, 140,20];

/** The cascade always ends in a set of 3 here, while a set of 4 lies on a separate branch. */
export const TRAP: Graph = {
  vertexCount: 8,
  edges: Uint32Array.from(EDGES, (name) => name - 1),
  positions: Float64Array.from(POSITIONS),
};
