import { describe, expect, it } from "vitest";
import { InputError, readGraph } from "../../../wasm/src/index.ts";
import { NO_GRAPHS } from "./no-graphs.ts";
import { lines } from "./support.ts";

const standingOf = (outcome) =>
  outcome instanceof InputError ? "asked" : outcome.assumed ? "assumed" : "sure";

describe("a table that is no graph", () => {
  it.each(NO_GRAPHS)("of %s is %s, and what is suggested works", async (_, standing, text) => {
    const outcome = await readGraph(text).catch((error) => error);
    expect(standingOf(outcome), outcome.message ?? outcome.reading).toBe(standing);
    for (const options of (outcome.question ?? outcome.assumption)?.suggestions ?? [])
      expect(await readGraph(text, options)).not.toHaveProperty("assumed");
  });

  it.each([
    ["hotel bookings", { span: [["from", "to"]], dates: "dmy" }],
    ["nurses' shifts", { span: [[2, 3]], name: 1 }],
    ["radio bands", { span: [["minMHz", "maxMHz"]], name: "band" }],
    ["machine jobs", { span: [["start", "end"]], name: "job" }],
    [
      "object detection",
      {
        span: [
          ["x1", "x2"],
          ["y1", "y2"],
        ],
      },
    ],
    ["earthquakes", { latLon: ["latitude", "longitude"] }],
    ["gene annotation", { span: [[4, 5]], per: [1] }],
    ["holidays", { span: [[1, 2]] }],
  ])("of %s gets its likeliest rule first", async (field, rule) => {
    const { question } = await readGraph(NO_GRAPHS.find(([name]) => name === field)[2]).catch(
      (error) => error,
    );
    expect(question.suggestions[0]).toMatchObject(rule);
  });
});

describe("a real edge list", () => {
  const ring = (row) => lines(30, (i) => row(i, (i % 30) + 1));
  it.each([
    ["sure", `source,target,when,note\n${ring((u, v) => `p${u},q${v % 7},2031-03-${10 + (u % 9)},x`)}`],
    ["sure", `from,to\n${ring((u, v) => `${Math.min(u, v)},${Math.max(u, v)}`)}`],
    ["sure", `protein1 protein2 a b c d\n${ring((u, v) => `p${u} p${v} 0.5 1.5 0.${u} 9`)}`],
    ["sure", `# Nodes: 30 Edges: 30\n${ring((u, v) => `${u}\t${v}`)}`],
    ["sure", `30 30\n${ring((u, v) => `${u} ${v}`)}`],
    ["sure", ring((u, v) => `${u} ${v} {}`)],
    ["sure", ring((u, v) => `n${u} -- n${v}`)],
    ["assumed", ring((u, v) => `${u} ${v}`)],
    ["assumed", ring((u, v) => `${u}-${v}`)],
    ["assumed", ring((u) => `u${u % 5} f${u % 6} ${u / 4} ${1_600_000_000 + u}`)],
    ["sure", `u,v,key,length,highway\n${ring((u, v) => `${u},${v},0,${u}.5,lane`)}`],
    ["sure", `team1,team2,score1,score2\n${ring((u, v) => `t${u},t${v},${u + 40},${v + 40}`)}`],
    ["assumed", ring((u, v) => `${u} ${v} 0.${u} ${1_600_000_000 + u}`)],
    ["assumed", ring((u, v) => `n${u},n${v},2031-03-${10 + (u % 9)}`)],
    ["assumed", `mentor,pupil,year,town\n${ring((u, v) => `n${u},n${v},${2000 + u},Ely`)}`],
  ])("is %s in case %#", async (standing, text) => {
    const graph = await readGraph(text);
    expect([standingOf(graph), graph.edges.length / 2]).toEqual([standing, 30]);
  });

  it("is sure once its owner or its extension says so", async () => {
    const { reading } = await readGraph("a b\nb c\n");
    expect(reading).toMatch(/^3 items; it is assumed .*--ends 1,2.*--same 1/);
    for (const options of [{ ends: [1, 2] }, { format: "edgelist" }, { fileName: "g.edges" }])
      expect(await readGraph("a b\nb c\n", options)).not.toHaveProperty("assumed");
  });
});

it.each([
  [
    "talk,start,end\na,9:00,10:00\nb,9:30,11:00\n",
    { span: "start,end", name: "talk" },
    "2 talks; two clash if their times overlap",
  ],
  [
    "studentID,exam_id\n1,a\n1,b\n",
    { same: "studentID", name: 2 },
    '2 exams; two clash if they have the same "studentID"',
  ],
  ["lat,lon\n1,2\n", { within: 5 }, "1 place; two clash if they are less than 5 km apart"],
  [
    "IID1 IID2 KINSHIP\na b 0.2\n",
    { above: 0.1 },
    '2 people; two clash if a row names them in "IID1" and "IID2", with "KINSHIP" above 0.1',
  ],
  ["p edge 2 1\ne 1 2\n", {}, "2 vertices; two clash if an edge joins them (DIMACS)"],
])("the reading of %j is one sentence", async (text, options, reading) => {
  expect(await readGraph(text, options)).toMatchObject({ reading, warnings: [] });
});
