import type { Graph, Recipe } from "../../wasm/src/model/index.ts";
import { defaultScene, type Scene } from "../../wasm/src/model/index.ts";
import { engine } from "../engine/engine.ts";
import { EXAMPLE_TALK } from "./example-talk.ts";
import { FIGURE_ONE } from "./figure-one.ts";
import { TRAP } from "./trap.ts";

export interface Example {
  title: string;
  /** What it is good for showing. */
  note: string;
  source: Graph | Recipe;
  settings?: Partial<Scene>;
}

const PAIR: Graph = { vertexCount: 2, edges: Uint32Array.of(0, 1), positions: Float64Array.of(0, 0, 60, 0) };
const BLANK: Graph = { vertexCount: 0, edges: new Uint32Array() };
const STAR: Graph = {
  vertexCount: 6,
  edges: Uint32Array.of(0, 1, 0, 2, 0, 3, 0, 4, 0, 5),
  positions: Float64Array.of(60, 60, 60, 0, 117, 41, 95, 109, 25, 109, 3, 41),
  weights: Float64Array.of(6, 1, 1, 1, 1, 1),
};
const RANGE = 0.22;
const STRONG_COMPETITION = { ...defaultScene(PAIR).dynamics, tau: 1.5, start: [0.2, 0.12] };

const STORIES: readonly Example[] = [
  { title: "Figure 1", note: "The paper's cascade", source: FIGURE_ONE },
  {
    title: "Two species",
    note: "The phase plane",
    source: PAIR,
    settings: { panel: "dynamics", dynamics: STRONG_COMPETITION },
  },
  { title: "Odd path", note: "One event", source: { model: "path", n: 7 } },
  { title: "Even path", note: "A pitchfork", source: { model: "path", n: 8 } },
  {
    title: "Three against five",
    note: "The larger side wins",
    source: { model: "complete-bipartite", n: 3, m: 5 },
  },
  { title: "The trap", note: "A better set is passed by", source: TRAP, settings: { panel: "landscape" } },
  { title: "Petersen graph", note: "Symmetry must break", source: { model: "petersen" } },
  { title: "Grid", note: "A chessboard appears", source: { model: "grid", n: 7 } },
  {
    title: "Queens",
    note: "None attacks another",
    source: { model: "queens", n: 5 },
    settings: { scenery: { kind: "board", rows: 5, columns: 5 } },
  },
  { title: "Random graph", note: "Many events", source: { model: "er", n: 40, connected: true } },
  {
    title: "Transmitters",
    note: "Hard for this method",
    source: { model: "geometric", n: 60, radius: RANGE, connected: true, seed: 3 },
    settings: { scenery: { kind: "discs", radius: RANGE } },
  },
  { title: "Hubs", note: "The hubs die first", source: { model: "ba", n: 100, m: 2 } },
  {
    title: "Heavy centre",
    note: "One outweighs five",
    source: STAR,
    settings: { selected: 0, katzFolded: true },
  },
  { title: "A talk", note: "Steps and questions", source: FIGURE_ONE, settings: EXAMPLE_TALK },
  { title: "Blank page", note: "Draw your own", source: BLANK, settings: { title: "" } },
];

/** The notes speak of the diagram unless an example names another panel, whichever panel was open before. */
export const EXAMPLES: readonly Example[] = STORIES.map((example) => ({
  ...example,
  settings: { panel: "continuation", ...example.settings },
}));

export async function graphOf(source: Graph | Recipe, signal?: AbortSignal): Promise<Graph> {
  if (!("model" in source)) return source;
  const { model, ...options } = source;
  return engine.run((api) => api.generate(model, options), { signal });
}
