import { mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { coexist, ROOT } from "../support.ts";

const folder = mkdtempSync(join(tmpdir(), "coexist-questions-"));
afterAll(() => rmSync(folder, { recursive: true }));

function file(name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

const ITEMS = `${ROOT}tests/wasm/formats/fixtures/items/`;
const TALKS = "talk,start,end\nA,9:00,10:00\nB,9:30,11:00\nC,10:00,12:00\n";
const BY_TIME = ["--span", "start,end", "--name", "talk"];

test("every choice and groups row of the expected answers holds", () => {
  const rows = readFileSync(`${ITEMS}EXPECTED.tsv`, "utf8")
    .split("\n")
    .map((line) => line.split("\t"))
    .filter(([kind]) => kind === "choice" || kind === "groups");
  expect(rows.length).toBeGreaterThan(0);
  for (const [kind, name, options, expected] of rows) {
    const words = [
      kind === "groups" ? kind : "solve",
      `${ITEMS}${name}`,
      ...options.split(" ").filter(Boolean),
    ];
    const { stdout, stderr } = coexist([...words, "--json"]);
    expect(stdout, stderr).not.toBe("");
    const answer = JSON.parse(stdout);
    expect(answer.optimal, name).toBe(true);
    for (const [field, value] of expected.split(" ").map((claim) => claim.split("=")))
      expect(answer[field], `${name}: ${field}`).toBeCloseTo(Number(value), 6);
  }
}, 60_000);

test("groups prints its fields, and may save onto a table that it keeps whole", () => {
  const path = file("talks.csv", TALKS);
  const answer = JSON.parse(coexist(["groups", path, ...BY_TIME, "--save-table", path, "--json"]).stdout);
  expect(answer).toMatchObject({
    vertices: 3,
    edges: 2,
    count: 2,
    groups: [["A", "C"], ["B"]],
    optimal: true,
    bound: 2,
  });
  expect(answer.reading).toMatch(/3 talks/);
  expect(readFileSync(path, "utf8")).toBe(
    "talk,start,end,group\nA,9:00,10:00,1\nB,9:30,11:00,2\nC,10:00,12:00,1\n",
  );
});

test.each([
  ["pairs", "from,to\na,b\n", []],
  ["a comment", `# As agreed on Monday\n${TALKS}`, BY_TIME],
])("an input with %s is not replaced, under any name", (name, text, flags) => {
  const path = file(`${name}.csv`, text);
  symlinkSync(path, `${path}.link.csv`);
  const { status, stderr } = coexist(["solve", path, ...flags, "--save-table", `${path}.link.csv`]);
  expect([status, readFileSync(path, "utf8")]).toEqual([1, text]);
  expect(stderr).toMatch(/would not keep all/);
});

test("a flag without a meaning is refused with the reason", () => {
  const { status, stderr } = coexist(["groups", "-", ...BY_TIME, "--weight", "end"], TALKS);
  expect(status).toBe(1);
  expect(stderr).toMatch(/--weight has no meaning here: every item gets a group/);
});

test("count suggests commands where it cannot tell which values mean alike", () => {
  const { status, stderr } = coexist(["solve", "-", "--count", "2"], "from,to,value\na,b,1\nb,c,2\na,c,3\n");
  expect(status).toBe(1);
  expect(stderr).toContain("coexist solve - --count 2 --alike high");
});
