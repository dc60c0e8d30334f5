import { afterEach, expect, test, vi } from "vitest";
import * as library from "../../wasm/src/index.ts";
import { FIGURE_ONE, isMaximalIndependent } from "./support.ts";

const api = { ...library };
const figure = await api.readGraph(FIGURE_ONE);
const state = await api.startFlow(figure);
const diagram = await api.continuation(figure);

afterEach(() => vi.restoreAllMocks());

/** Every public function that takes a graph first, with good arguments after it. */
const ON_GRAPHS = {
  solve: [{}],
  groups: [{}],
  writeTable: [{ indices: [0] }, {}],
  continuation: [{}],
  nicheOverlaps: [{}],
  forecastClvSeconds: [],
  structure: [],
  spectrum: [{}],
  katzStory: [{ vertex: 0, tau: 0.1 }],
  katzCentrality: [{}],
  checkSet: [[0], "clique"],
  countMaximalSets: [{}],
  convexBound: [{}],
  complement: [{}],
  startFlow: [{}],
  advanceFlow: [state, { tau: 1, duration: 1 }],
  writeGraph: ["json", {}],
  writeWarnings: ["json", {}],
  writeSet: [[0], "csv"],
  writeEvents: [diagram.events, "csv"],
  writeCurves: [diagram, "csv"],
};

const CALLS = {
  ...Object.fromEntries(Object.entries(ON_GRAPHS).map(([name, rest]) => [name, [figure, ...rest]])),
  generate: ["path", { n: 3 }],
  experiment: ["er", { n: 6, runs: 1 }],
  readGraph: [FIGURE_ONE, {}],
  phasePlane: [1, 2, [1, 2]],
  withPopulation: [state, 0, 0.5],
  makeLink: [api.defaultScene(figure), "https://example.org/"],
  readLink: [api.makeLink(api.defaultScene(figure), "https://example.org/")],
  writeSceneFile: [api.defaultScene(figure)],
  readSceneFile: [api.writeSceneFile(api.defaultScene(figure))],
};

const outcomeOf = async (name, parameters) => {
  try {
    return await api[name](...parameters);
  } catch (error) {
    return error;
  }
};

test.each(Object.keys(CALLS))(
  "%s refuses each argument of the wrong kind with an InputError",
  async (name) => {
    expect(await outcomeOf(name, CALLS[name])).not.toBeInstanceOf(Error);
    for (const at of CALLS[name].keys()) {
      for (const wrong of [true, () => {}, Number.NaN, [{}], Symbol.iterator]) {
        const outcome = await outcomeOf(name, CALLS[name].with(at, wrong));
        expect(outcome, `argument ${at} as ${String(wrong)}`).toBeInstanceOf(api.InputError);
      }
      // These may stand for a default, but must not crash.
      for (const empty of [undefined, null, {}]) {
        const outcome = await outcomeOf(name, CALLS[name].with(at, empty));
        if (outcome instanceof Error)
          expect(outcome, `argument ${at} as ${empty}`).toBeInstanceOf(api.InputError);
      }
    }
  },
);

test.each([
  ["checkSet", [figure, ["1", "2"]], /by index .* not by name/],
  ["checkSet", [figure, [8]], /index 8 is outside the 8 vertices/],
  ["writeSet", [figure, [99], "csv"], /99/],
  ["withPopulation", [state, 0, -1], /population must be a number from 0 to 1/],
  ["withPopulation", [state, 8, 1], /vertex must be/],
  ["solve", [figure, null], /options must be an object, but is null/],
  ["katzStory", [figure, { vertex: 0, tau: 0.1, living: ["1"] }], /living/],
  ["startFlow", [figure, { populations: [..."11111111"] }], /populations/],
  ["generate", ["er", { n: 5, connected: "no" }], /connected must be true or false/],
  ["continuation", [figure, { include: ["ant"] }], /"ant", which is no vertex/],
  ["continuation", [figure, { include: ["1", "4"] }], /"1" and "4" cannot both be included/],
  ["continuation", [{ ...figure, weights: [1] }], /8 vertices but 1 weights/],
  ["phasePlane", [1, 2, [1, 0]], /positive weight/],
])("%s names the cause of misuse (%#)", async (name, parameters, message) => {
  const error = await outcomeOf(name, parameters);
  expect(error).toBeInstanceOf(api.InputError);
  expect(error.message).toMatch(message);
});

const WITH_OPTIONS = Object.keys(CALLS).filter(
  (name) => CALLS[name].length > 1 && CALLS[name].at(-1).constructor === Object,
);

test.each(WITH_OPTIONS)("%s warns of an unknown option", async (name) => {
  const console = vi.spyOn(globalThis.console, "warn").mockImplementation(() => {});
  const result = await api[name](...CALLS[name].with(-1, { ...CALLS[name].at(-1), timelimit: 1 }));
  const warnings = [result.warnings ?? [], name === "writeWarnings" ? result : [], ...console.mock.calls];
  expect(warnings.join()).toContain('unknown option "timelimit"');
});

test("one rule says what a graph is, wherever it goes", async () => {
  const uses = [
    (graph) => api.solve(graph),
    (graph) => api.writeGraph(graph, "dimacs"),
    (graph) => api.readLink(api.makeLink(api.defaultScene(graph), "")),
    (graph) => api.readSceneFile(api.writeSceneFile(api.defaultScene(graph))),
  ];
  const [solved, text, linked, filed] = await Promise.all(
    uses.map((use) => use({ vertexCount: 3, edges: [0, 1, 2, 2, 1, 0] })),
  );
  expect([solved.edges, ...linked.graph.edges, ...filed.graph.edges]).toEqual([1, 0, 1, 0, 1]);
  expect(text).toContain("p edge 3 1");
  for (const fault of [
    { edges: [0, 3] },
    { names: ["a"] },
    { weights: [1, 2, Number.NaN] },
    { loops: [3] },
  ]) {
    for (const use of uses) {
      await expect(async () => use({ vertexCount: 3, edges: [], ...fault })).rejects.toThrow(api.InputError);
    }
  }
});

const large = await api.generate("er", { n: 3000, p: 0.004 });

test.each([{ shouldStop: () => true }, { timeLimit: 1e-9 }])(
  "long calls say when %o cut them short",
  async (limit) => {
    const results = [
      ...api.ALGORITHMS.map((algorithm) => api.solve(large, { algorithm, ...limit })),
      api.continuation(large, { method: "clv", ...limit }),
      api.continuation(large, { method: "clv-overlap", ...limit }),
      api.advanceFlow(large, await api.startFlow(large), { tau: 1.1, duration: 1e6, ...limit }),
      api.katzStory(large, { vertex: 0, tau: 0.1, ...limit }),
      api.experiment("er", { n: 300, runs: 1000, ...limit }),
      ...[api.spectrum, api.katzCentrality, api.countMaximalSets].map((call) => call(large, limit)),
    ];
    for (const [at, result] of (await Promise.all(results)).entries()) {
      expect(result.stopped, `call ${at}`).toBe(true);
      if (result.indices || result.rounds)
        expect(isMaximalIndependent(large, result.indices ?? result.set)).toBe(true);
    }
    await expect(api.generate("er", { n: 1e6, ...limit })).rejects.toThrow(api.StoppedError);
    await expect(api.complement(large, limit)).rejects.toThrow(api.StoppedError);
    await expect(api.nicheOverlaps(large, limit)).rejects.toThrow(api.StoppedError);
    expect(diagram).not.toHaveProperty("stopped");
  },
);

test("an experiment that is cut short tells of the runs that it finished", async () => {
  let asked = 0;
  const part = await api.experiment("er", { n: 12, runs: 1000, shouldStop: () => ++asked > 200 });
  const { results, stopped } = await api.experiment("er", { n: 12, runs: part.runs });
  expect([part.stopped, stopped]).toEqual([true, undefined]);
  expect(part.results).toEqual(results);
});

test("a set is checked against the graph's loops and weights", async () => {
  const graph = { vertexCount: 3, edges: [0, 1], loops: [2], weights: [2, 3, 4] };
  expect(await api.checkSet(graph, [1])).toMatchObject({ maximal: true, weight: 3 });
  expect((await api.checkSet(graph, [1, 2])).conflicts).toEqual(Uint32Array.of(2, 2));
  expect((await api.checkSet(graph, [1], "vertex-cover")).valid).toBe(false);
  expect(await api.checkSet(graph, [1, 2], "vertex-cover")).toMatchObject({ maximal: true, weight: 7 });
});

test.each(["clv", "clv-stepped", "clv-overlap"])(
  "the diagram of %s ends on solve's set, choices and all",
  async (method) => {
    const graph = await api.generate("geometric", { n: 80, radius: 0.25 });
    const weights = Float64Array.from({ length: 80 }, (_, vertex) => (vertex % 5) - 1);
    for (const given of [graph, { ...graph, weights, loops: Uint32Array.of(4) }]) {
      const options = { seed: 3, include: ["1"], exclude: [9] };
      const { indices, weight } = await api.solve(given, { algorithm: method, ...options });
      const drawn = await api.continuation(given, { method, ...options });
      expect([drawn.method, drawn.set, drawn.weight]).toEqual([method, indices, weight]);
    }
  },
);
