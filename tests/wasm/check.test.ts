import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { defaultScene, makeLink, writeSceneFile } from "../../wasm/src/index.ts";
import { coexist } from "./support.ts";

const folder = mkdtempSync(join(tmpdir(), "coexist-check-"));
afterAll(() => rmSync(folder, { recursive: true }));

function file(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

const PATH = { vertexCount: 5, edges: Uint32Array.of(0, 1, 1, 2, 2, 3, 3, 4) };
const scene = (picked, more = {}) => ({ ...defaultScene(PATH), panel: "compare", picked, ...more });
const link = (picked, more) => makeLink(scene(picked, more), "https://example.org/");

/** Only the last column, the note, holds commas in these tests. */
function check(words, input) {
  const { status, stdout, stderr } = coexist(["check", ...words], input);
  expect(status, stderr).toBe(0);
  const [header, ...lines] = stdout.trimEnd().split("\n");
  const cells = (line) => [...line.split(",", 14), line.split(",").slice(14).join(",")];
  const rows = lines.map((line) =>
    Object.fromEntries(header.split(",").map((name, i) => [name, cells(line)[i]])),
  );
  return { rows, stderr };
}

test("each set is marked against its own graph, weights, pins and problem", () => {
  const heavy = { ...PATH, weights: Float64Array.of(1, 5, 1, 2.5, 1) };
  const reordered = { ...PATH, edges: PATH.edges.toReversed() };
  const { rows, stderr } = check([
    link([0, 2, 4]),
    link([1, 3]),
    link([0]),
    link([0, 1]),
    link(undefined),
    file(
      "own.coexist.json",
      writeSceneFile(scene([1, 4], { graph: reordered, title: "=see https://example.org/" })),
    ),
    link([0, 2, 4], { graph: heavy }),
    link([1, 3], { problem: "vertex-cover" }),
    link([0, 2, 4], { exclude: [2] }),
    link([0, 4], { exclude: [2] }),
  ]);
  const shown = ["valid", "maximal", "size", "weight", "best", "best_proved", "is_best", "note"];
  expect(rows.map((row) => shown.map((name) => row[name]).join())).toEqual([
    "true,true,3,,3,true,true,",
    "true,true,2,,3,true,false,",
    "true,false,1,,3,true,false,",
    "false,false,2,,3,true,false,edges inside the set: 1",
    ",,,,3,true,,no set was picked",
    "true,true,2,,3,true,false,",
    "true,true,3,3,7.5,true,false,",
    "true,true,2,,2,true,true,",
    "false,false,3,,2,true,false,the set goes against 1 pin",
    "true,true,2,,2,true,true,",
  ]);
  const tasks = rows.map(({ task }) => task);
  expect(tasks.map((task) => tasks.indexOf(task))).toEqual([0, 0, 0, 0, 0, 0, 6, 7, 8, 8]);
  expect(rows[5].title).toBe("'=see https://example.org/");
  expect(stderr).toContain("4 different tasks");
});

test("damaged work gets its row, and does not stop a list", () => {
  const good = link([0, 2, 4]);
  const list = [
    "# Week 1",
    `"Ann Lee";${good}`,
    "",
    `Bo,${good.slice(0, -2)}`,
    "Cy",
    `(see ${good}).`,
    good.split("#")[1],
  ];
  const { rows, stderr } = check(
    [
      file("class.csv", Buffer.from(`\uFEFF${list.join("\r\n")}`, "utf16le")),
      join(folder, "missing.json"),
      file("cut.json", writeSceneFile(scene([0])).slice(0, -30)),
      file("plain.txt", "a b\n"),
      "https://example.org/#lessons",
      "-",
    ],
    good,
  );
  expect(rows.map(({ label, size, note }) => [label, size || note])).toEqual([
    ["Ann Lee", "3"],
    ["Bo", expect.stringContaining("damaged")],
    ["Cy", "there is no link on this line"],
    ["(see", "3"],
    ["", "3"],
    ["", "there is no such file"],
    ["", expect.stringMatching(/cut (short|off)/)],
    ["", expect.stringContaining("no picked set")],
    ["", expect.stringContaining("holds no graph")],
    ["", "3"],
  ]);
  expect(rows[1].input).toBe(join(folder, "class.csv:4"));
  expect(stderr).toContain("6 of 10 could not be checked");
});

test("it needs something to check", () => {
  expect(coexist(["check"])).toMatchObject({ status: 2, stdout: "" });
});
