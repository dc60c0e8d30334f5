import { expect, it } from "vitest";
import { groupsByIndex } from "../../wasm/src/engine/index.ts";
import {
  assignmentOf,
  continuation,
  defaultScene,
  generate,
  readGraph,
  solve,
  vertexName,
} from "../../wasm/src/index.ts";
import { EXAMPLES } from "../../web/state/examples.ts";
import { DATA_EXAMPLES } from "../../web/views/playground/examples/data.ts";

const sortedDegrees = (graph) =>
  Array.from({ length: graph.vertexCount }, (_, vertex) => [
    vertex,
    graph.edges.filter((end) => end === vertex).length,
  ]).sort((a, b) => b[1] - a[1]);
const rowsOf = ({ text }) =>
  text
    .trim()
    .split("\n")
    .slice(1)
    .map((line) => line.split(","));
const kinds = (events) => events.map(({ kind }) => kind);
const pairsOf = (set) => set.flatMap((u, i) => set.slice(0, i).map((v) => [u, v]));

/** By note, so that new words need a new proof. Each gets what the page shows when the example is opened. */
const PROMISES = {
  "The paper's cascade": ({ names, events }) => {
    expect(names).toEqual(["6", "7", "8"]);
    expect(new Set(kinds(events))).toEqual(new Set(["transcritical", "pitchfork"]));
  },
  "The phase plane": ({ graph, scene }) => {
    expect([graph.vertexCount, graph.edges.length, scene.panel]).toEqual([2, 2, "dynamics"]);
    expect(scene.dynamics.tau).toBeGreaterThan(1);
  },
  "One event": ({ events, set, best }) =>
    expect([kinds(events), set.length]).toEqual([["transcritical"], best]),
  "A pitchfork": ({ events }) => expect(kinds(events)).toContain("pitchfork"),
  "The larger side wins": ({ set }) => expect(set).toHaveLength(5),
  "A better set is passed by": ({ set, best, scene }) =>
    expect([set.length, best, scene.panel]).toEqual([3, 4, "landscape"]),
  "Symmetry must break": ({ events }) => expect(events[0].kind).toBe("pitchfork"),
  "A chessboard appears": ({ set }) => expect(set).toEqual(Array.from({ length: 25 }, (_, i) => 2 * i)),
  "None attacks another": ({ set, scene: { scenery } }) => {
    expect([scenery.kind, scenery.rows, scenery.columns, set.length]).toEqual(["board", 5, 5, 5]);
    for (const [u, v] of pairsOf(set)) {
      const [down, across] = [Math.floor(u / 5) - Math.floor(v / 5), (u % 5) - (v % 5)];
      expect(down * across * (down - across) * (down + across)).not.toBeCloseTo(0);
    }
  },
  "Many events": ({ events }) => expect(events.length).toBeGreaterThan(12),
  "Hard for this method": ({ set, best, scene, example }) => {
    expect(set.length).toBeLessThanOrEqual(best - 2);
    expect(scene.scenery).toEqual({ kind: "discs", radius: example.source.radius });
  },
  "The hubs die first": ({ graph, events }) => {
    const hubs = sortedDegrees(graph)
      .slice(0, 5)
      .map(([vertex]) => vertex);
    expect(hubs).toEqual(expect.arrayContaining(events.slice(0, 3).flatMap(({ vertices }) => vertices)));
  },
  "One outweighs five": ({ graph, set, scene }) =>
    expect([graph.vertexCount, set, scene.selected]).toEqual([6, [0], 0]),
  "Draw your own": ({ graph }) => expect(graph.vertexCount).toBe(0),
  "Talks that overlap": ({ graph, example }) => {
    const talks = rowsOf(example).map(([, , day, ...times]) => [
      day,
      ...times.map((time) => Number(time.replace(":", ""))),
    ]);
    const overlaps = pairsOf(talks).filter(([a, b]) => a[0] === b[0] && a[1] < b[2] && b[1] < a[2]);
    expect([graph.vertexCount, graph.edges.length / 2]).toEqual([21, overlaps.length]);
  },
  "The fewest time slots": async ({ graph, scene, example }) => {
    const { groupOf, optimal } = await groupsByIndex(graph, {});
    expect([scene.goal, optimal]).toEqual([{ groups: true }, true]);
    const sittings = rowsOf(example).map(
      ([student, exam]) => `${student} ${groupOf[graph.names.indexOf(exam)]}`,
    );
    expect(new Set(sittings).size).toBe(sittings.length);
  },
  "A kinship table": ({ names, set, best }) => {
    expect(set).toHaveLength(best);
    expect(names).not.toEqual(expect.arrayContaining(["Ada", "Cy"]));
  },
  "A correlation matrix": ({ names, example }) => {
    const [titles, ...rows] = example.text
      .trim()
      .split("\n")
      .map((line) => line.split(","));
    expect(names.length).toBeGreaterThan(3);
    for (const [a, b] of pairsOf(names))
      expect(Math.abs(rows.find(([name]) => name === a)[titles.indexOf(b)])).toBeLessThanOrEqual(
        example.options.above,
      );
  },
  "Points kept apart": ({ set, graph: { positions: at }, example }) => {
    expect(set.length).toBeGreaterThan(10);
    for (const [u, v] of pairsOf(set))
      expect(Math.hypot(at[2 * u] - at[2 * v], at[2 * u + 1] - at[2 * v + 1])).toBeGreaterThanOrEqual(
        example.options.within,
      );
  },
  "Places on the globe": ({ graph, example }) => {
    const longitudes = example.text
      .split("\n")
      .slice(1)
      .map((line) => line.split(",")[2]);
    const crossesDateLine = (end, i, ends) => longitudes[end] * longitudes[ends[i ^ 1]] < 0;
    expect(graph.edges.some(crossesDateLine)).toBe(true);
  },
  "Steps and questions": ({ scene: { talk } }) =>
    expect(new Set(talk.steps.map(({ question }) => question !== undefined))).toEqual(new Set([true, false])),
  "Every clause made true": ({ graph, set }) => expect(assignmentOf(graph.formula, set).satisfied).toBe(7),
};

it.each([...EXAMPLES, ...DATA_EXAMPLES])("$title shows what its note promises: $note", async (example) => {
  const { source, text, options, settings, note } = example;
  const graph = text
    ? await readGraph(text, options)
    : source.model
      ? await generate(source.model, source)
      : source;
  expect(graph.warnings ?? []).toEqual([]);
  const scene = { ...defaultScene(graph), ...settings };
  const { events } = await continuation(graph, { seed: scene.seed });
  const set = [...(await solve(graph, { algorithm: "clv", seed: scene.seed })).indices];
  const { size: best } = await solve(graph, { algorithm: "exact" });
  await PROMISES[note]({
    example,
    graph,
    scene,
    events,
    set,
    best,
    names: set.map((vertex) => vertexName(graph, vertex)),
  });
});
