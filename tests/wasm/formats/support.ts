import { expect } from "vitest";
import { readGraph } from "../../../wasm/src/formats/read.ts";
import { InputError } from "../../../wasm/src/model/errors.ts";
import { vertexName } from "../../../wasm/src/model/graph.ts";

export function namesOf(graph) {
  return Array.from({ length: graph.vertexCount }, (_, vertex) => vertexName(graph, vertex));
}

/** The edges as sorted pairs of names. */
export function pairsOf(graph) {
  const pairs = [];
  for (let i = 0; i < graph.edges.length; i += 2) {
    pairs.push([vertexName(graph, graph.edges[i]), vertexName(graph, graph.edges[i + 1])].sort());
  }
  return pairs.sort((a, b) => (JSON.stringify(a) < JSON.stringify(b) ? -1 : 1));
}

/** "a~b|b~c|d": the edges and then the isolated vertices. */
export function sketch(graph) {
  const pairs = pairsOf(graph);
  const touched = new Set(pairs.flat());
  const isolated = namesOf(graph).filter((name) => !touched.has(name));
  return [...pairs.map((pair) => pair.join("~")), ...isolated.sort()].join("|");
}

/** Reads with no hint, and expects this graph and exactly these warnings. Each alternative must be readable. */
export async function expectRead(input, expected, ...warnings) {
  const graph = await readGraph(input);
  expect(sketch(graph).split("|").sort(), graph.warnings.join()).toEqual(expected.split("|").sort());
  expect(graph.warnings, graph.warnings.join()).toEqual(
    warnings.map((warning) => expect.stringMatching(warning)),
  );
  expect(sketch(await readGraph(input, { format: graph.format }))).toBe(sketch(graph));
  for (const { format } of graph.alternatives) await readGraph(input, { format });
  return graph;
}

export async function expectGraph(text, options, expected, ...warnings) {
  const graph = await readGraph(text, options);
  expect(sketch(graph)).toBe(expected);
  expect(graph.warnings).toEqual(warnings.map((warning) => expect.stringMatching(warning)));
}

export async function expectRefusal(input, message, options = {}) {
  const outcome = await readGraph(input, options).then(sketch, (error) => error);
  expect(outcome).toBeInstanceOf(InputError);
  expect(outcome.message).toMatch(message);
}

export function lines(count, line) {
  return Array.from({ length: count }, (_, i) => `${line(i + 1)}\n`).join("");
}
