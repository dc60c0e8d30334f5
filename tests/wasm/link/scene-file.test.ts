import fc from "fast-check";
import { expect, test } from "vitest";
import { readSceneFile, writeSceneFile } from "../../../wasm/src/link/scene-file.ts";
import { InputError } from "../../../wasm/src/model/errors.ts";
import { doubles, FIGURE_1, scenes, UNUSUAL } from "./scenes.ts";

/** The parsed file of UNUSUAL with one field replaced. */
function fileWith(path: string, value: unknown) {
  const file = JSON.parse(writeSceneFile(UNUSUAL));
  const keys = path.split(".");
  keys.slice(0, -1).reduce((object, key) => object[key], file)[keys[keys.length - 1]] = value;
  return file;
}

test("a file keeps everything exactly, through UTF-8", () => {
  const property = fc.property(scenes(doubles()), (scene) => {
    const text = Buffer.from(writeSceneFile(scene)).toString();
    const version = ["continuation", "dynamics", "compare"].includes(scene.panel) ? 1 : 3;
    expect(JSON.parse(text)).toMatchObject({ format: "coexist", version });
    expect(readSceneFile(text)).toEqual(scene);
    expect(readSceneFile(JSON.parse(text))).toEqual(scene);
  });
  fc.assert(property, { seed: 7, numRuns: 150 });
});

test("a byte order mark and unknown fields do no harm", () => {
  expect(readSceneFile(`\uFEFF${JSON.stringify(fileWith("dynamics.later", 1))}`)).toStrictEqual(UNUSUAL);
});

test("the recipe is kept until the edges are edited", () => {
  const scene = { ...FIGURE_1, recipe: { model: "er", n: 8, p: 0.5, seed: 3 } } as const;
  const file = JSON.parse(writeSceneFile(scene));
  expect(readSceneFile(file)).toStrictEqual(scene);
  file.graph.edges.push(6, 7);
  expect(readSceneFile(file)).not.toHaveProperty("recipe");
});

test("every cut file is refused with its last line", () => {
  const text = writeSceneFile(UNUSUAL).trimEnd();
  for (let length = 0; length < text.length; length++) {
    const cut = text.slice(0, length);
    expect(() => readSceneFile(cut)).toThrow(`line ${cut.split("\n").length}: the Coexist file is cut short`);
  }
});

test("a scene that could not be read back is not written", () => {
  expect(() => writeSceneFile({ ...FIGURE_1, tau: Number.NaN })).toThrow(/^tau must be/);
});

test.each([
  ["format", "other", /format must be/],
  ["version", 4, /later version of Coexist/],
  ["version", "1", /^version must be/],
  ["graph", null, /^graph must be an object/],
  ["graph.vertexCount", 1e12, /limit of 5,000,000 vertices/],
  ["graph.vertexCount", 2.5, /^graph.vertexCount must be a whole number/],
  ["graph.edges", { length: 1e9 }, /^graph.edges must be a list/],
  ["graph.edges", [0, 1, 2], /two vertices for each edge/],
  ["graph.edges", [0, 6], /graph.edges must be a whole number from 0 to 5, but is 6/],
  ["graph.edges", [0, "1"], /graph.edges must be a whole number/],
  ["graph.edges", [2, 2], /vertex 2 to itself/],
  ["graph.edges", [4, 1, 0, 2, 1, 4], /vertices 1 and 4 twice/],
  ["graph.names", ["a"], /graph.names must have 6 entries/],
  ["graph.names", [..."abcdea"], /graph.names holds "a" twice/],
  ["graph.names.2", 17, /graph.names must be text/],
  ["graph.positions.3", null, /graph.positions\[3\] must be a finite number/],
  ["recipe", { model: "constructor" }, /^recipe.model must be one of/],
  ["recipe", { model: "er", p: 1.5 }, /^recipe.p must be/],
  ["title", "x".repeat(1001), /^title must be text of at most 1000/],
  ["layout", undefined, /^layout must be .* but is missing/],
  ["algorithm", "__proto__", /^algorithm must be one of/],
  ["problem", ["clique"], /^problem must be one of/],
  ["panel", 0, /^panel must be one of/],
  ["seed", 2 ** 53, /^seed must be/],
  ["seed", -1, /^seed must be/],
  ["tau", "0.5", /^tau must be/],
  ["picked", [6], /picked must be a whole number/],
  ["dynamics.tau", 11, /^dynamics.tau must be/],
  ["dynamics.rampRate", -0.1, /^dynamics.rampRate must be/],
  ["dynamics.speed", 0, /^dynamics.speed must be/],
  ["dynamics.start", [0.5], /^dynamics.start must have 6 entries/],
  ["dynamics.start.0", 2, /dynamics.start must be a number from 0 to 1/],
  ["presentation.hidden", ["all"], /presentation.hidden must be one of/],
  ["presentation.locked", 1, /^presentation.locked must be true or false/],
])("a bad %s is refused by name (%#)", (path, value, message) => {
  const read = () => readSceneFile(fileWith(path, value));
  expect(read).toThrow(InputError);
  expect(read).toThrow(message);
});
