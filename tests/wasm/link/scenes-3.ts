import { defaultScene } from "../../../wasm/src/model/scene.ts";

const graph = {
  vertexCount: 4,
  edges: Uint32Array.of(0, 1, 1, 2, 2, 3),
  names: ["Keynote", "Zoë's talk", "<b>", "Posters"],
  weights: Float64Array.of(1, 0.5, 2, 1),
};

/** Every field that version 3 has added. The keys of the answers are frozen with it. */
export const LATER_FIELDS = {
  framing: { zoom: 2.5, x: -1, y: 0.25 },
  tauSpan: [0.25, 0.75],
  margin: true,
  katzFolded: true,
  reading: {
    text: "4 talks; two clash if their times overlap",
    noun: { one: "talk", many: "talks" },
    assumed: true,
  },
  timeline: {
    axes: [{ scale: "time", starts: [0, 50, 100, 150, 900], ends: [60, 110, 160, 210, 960] }],
    items: [0, 1, 2, 3, 0],
    bands: { of: [0, 0, 0, 0, 1], labels: ["Monday", "Tuesday"] },
  },
  landscape: { tau: 0.9, living: [0, 2], turns: [1.2, 0.3], saddles: false, tauMax: 3 },
  goal: { count: 2, prefer: { column: "error", low: true, values: [3, 0, 2.5, 1] } },
  answers: [
    {
      key: "4.10beyjt_1ghpp1d.1ymu6kx_126ppjl...e24sph_vjslyi/2/low.mdf5z9_qb598",
      set: [0, 2],
      score: 3,
      preferred: 5.5,
      within: 4.25,
      measure: "km",
      optimal: true,
    },
    {
      key: "4.10beyjt_1ghpp1d.1ymu6kx_126ppjl...e24sph_vjslyi/groups",
      groupOf: [0, 1, 0, -1],
      score: 2,
      bound: 2,
      optimal: true,
    },
  ],
};

const { presentation, ...plain } = { ...defaultScene(graph), exclude: [3] };
const full = { ...plain, ...LATER_FIELDS, panel: "answer" };
const steps = [full, plain, { ...full, panel: "landscape", goal: { groups: true } }].map(
  (situation, step) => ({
    caption: `Step ${step + 1}`,
    situation,
  }),
);

export const EVERYTHING_3 = { ...full, presentation, talk: { title: "Everything", steps }, step: 0 };
