// The rows of fixtures/items/EXPECTED.tsv that are about reading. The files are invented.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { describe, expect, it } from "vitest";
import { Arguments } from "../../../wasm/cli/command.ts";
import { readOptions } from "../../../wasm/cli/read-flags.ts";
import { command } from "../../../wasm/cli/solve.ts";
import { InputError, readGraph, solve } from "../../../wasm/src/index.ts";
import { coexist } from "../support.ts";

const ITEMS = fileURLToPath(new URL("fixtures/items/", import.meta.url));
const rows = readFileSync(`${ITEMS}EXPECTED.tsv`, "utf8")
  .split("\n")
  .map((line) => line.split("\t"))
  .filter(([kind]) => ["doubt", "cell", "rule"].includes(kind));

function read(file, flags, more = {}) {
  const given = new Arguments(command, [file, ...flags.split(" ").filter(Boolean)]);
  const content = (flag) => given.text(flag) && readFileSync(ITEMS + given.text(flag));
  const tables = { items: content("items"), weights: content("weights") };
  return readGraph(readFileSync(ITEMS + file), { ...readOptions(given), ...tables, fileName: file, ...more });
}

async function meets(outcome, expected) {
  const refusal = outcome instanceof InputError ? outcome.message : undefined;
  const [verb, word] = expected.split(": ");
  if (verb === "asks") return refusal !== undefined;
  if (verb === "refuses") return refusal?.includes(word) ?? false;
  if (verb === "warns") return (refusal ?? outcome.warnings.join()).includes(word);
  if (refusal) return false;
  if (verb === "assumed") return outcome.assumed === true && outcome.reading.includes("--");
  if (verb === "sure") return !outcome.assumed && outcome.warnings.length === 0;
  const solution = await solve(outcome, { algorithm: "exact" });
  return expected
    .split(" ")
    .every((field) => `${field.split("=")[0]}=${solution[field.split("=")[0]]}` === field);
}

it.each(rows)("%s: %s %s gives %s", async (_, file, flags, expected) => {
  const outcome = await read(file, flags).catch((error) =>
    error instanceof InputError ? error : Promise.reject(error),
  );
  const met = await Promise.all(expected.split(" or ").map((one) => meets(outcome, one)));
  expect(met, outcome.message ?? `${outcome.reading} ${outcome.warnings}`).toContain(true);
  for (const suggestion of outcome.question?.suggestions ?? [])
    expect(await read(file, flags, suggestion)).not.toHaveProperty("assumed");
});

describe("the command", () => {
  const run = (file, ...flags) => coexist(["solve", ITEMS + file, ...flags]);

  it("asks with a command that works, and says how it read the file", () => {
    const { status, stdout, stderr } = run("programme.csv");
    expect([status, stdout]).toEqual([1, ""]);
    const flags = /^ {2}coexist solve \S+ (.*)$/m.exec(stderr)[1];
    expect(flags).toBe("--span start,end --name session --per day");
    expect(run("programme.csv", ...flags.split(" "), "--same", "speaker")).toMatchObject({
      stderr: "",
      stdout: expect.stringContaining(
        'reading: 22 sessions; two clash if they have the same "day" and their times overlap, or if they have the same "speaker"\n',
      ),
    });
  });

  it("keeps the reading in a link", () => {
    const link = coexist([
      "link",
      `${ITEMS}clock_intervals.csv`,
      "--span",
      "start,end",
      "--name",
      "talk",
    ]).stdout;
    expect(JSON.parse(coexist(["solve", "-", "--json"], link).stdout).reading).toBe(
      "13 talks; two clash if their times overlap",
    );
  });

  it("marks an assumed answer", () => {
    const { reading, assumed } = JSON.parse(run("exams_per_student.stu", "--json").stdout);
    expect([reading, assumed]).toEqual([expect.stringMatching(/assumed.*--format cliques/), true]);
  });

  it.each([
    ["--within 1 --within 2", /--within is given twice/],
    ["--ends a,b --ends c,d", /--ends is given twice/],
    ["--above 1 --above 2", /--above is given twice/],
    ["--value a --value b --above 1", /--value a needs an --above/],
  ])("refuses %s", (flags, message) => {
    expect(() => readOptions(new Arguments(command, ["x", ...flags.split(" ")]))).toThrow(message);
  });

  it("combines what may be repeated", () => {
    const flags = "--below 9 --value a --value b --absolute --above 1 --same c,d --same e --per f --per g";
    expect(readOptions(new Arguments(command, ["x", ...flags.split(" ")]))).toMatchObject({
      ...{ value: "a", below: 9, cutOffs: [{ value: "b", above: 1, absolute: true }] },
      ...{ same: [["c", "d"], ["e"]], per: ["f", "g"] },
    });
  });
});
