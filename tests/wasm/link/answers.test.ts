import { expect, test } from "vitest";
import { defaultScene, makeLink, readLink, readSceneFile, writeSceneFile } from "../../../wasm/src/index.ts";
import { answerKey } from "../../../wasm/src/model/index.ts";

const graph = {
  vertexCount: 4,
  edges: Uint32Array.of(2, 1, 0, 1, 3, 2),
  weights: Float64Array.of(1, 0.1, 2, 1),
};
const goal = { prefer: { column: "error", low: true, values: [3, -0, 2.5, 1] } };
const asked = { ...defaultScene(graph), panel: "answer", goal, exclude: [3, 1] };
const answers = [{ key: answerKey(asked), set: [0, 2], score: 3, bound: 3, preferred: 5.5, optimal: true }];

test("an answer stays with its question through a link, which reorders the edges", async () => {
  const read = await readLink(makeLink({ ...asked, answers }, "https://example.org/"));
  expect(read.answers).toEqual(answers);
  expect(answerKey(read)).toBe(answers[0].key);
});

test("each change of the question changes the key", () => {
  const changes = [
    {},
    { graph: { ...graph, vertexCount: 5 } },
    { graph: { ...graph, edges: Uint32Array.of(2, 1, 0, 1, 3, 1) } },
    { graph: { ...graph, weights: Float64Array.of(0.1, 1, 2, 1) } },
    { graph: { ...graph, loops: Uint32Array.of(0) } },
    { exclude: [3] },
    { exclude: undefined, include: [3, 1] },
    { problem: "clique" },
    { goal: undefined },
    { goal: { ...goal, count: 2 } },
    { goal: { groups: true } },
    { goal: { prefer: { ...goal.prefer, low: undefined } } },
    { goal: { prefer: { ...goal.prefer, values: [3, 0, 1, 2.5] } } },
  ];
  expect(new Set(changes.map((change) => answerKey({ ...asked, ...change }))).size).toBe(changes.length);
});

test("a file whose graph was edited loses its answers, and a broken answer is refused", () => {
  const file = JSON.parse(writeSceneFile({ ...asked, answers }));
  expect(readSceneFile({ ...file, graph: { ...file.graph, edges: [0, 2] } }).answers).toBeUndefined();
  expect(() => readSceneFile({ ...file, answers: [{ ...answers[0], set: [4] }] })).toThrow(/answers\.set/);
  expect(() => readSceneFile({ ...file, goal: { prefer: { column: "", values: [1] } } })).toThrow(/values/);
});
