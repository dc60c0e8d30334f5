import { mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, test } from "vitest";
import {
  BiasStudy,
  Campaign,
  PRESETS,
  rampSample,
  runHere,
  runsCsv,
  solveCommand,
} from "../../../wasm/src/experiment/index.ts";
import { generate, solve } from "../../../wasm/src/index.ts";
import { csvRows } from "../../web/support/csv.ts";
import { coexist } from "../support.ts";
import { repeated } from "./repeat.ts";

test("the command gives a row for each run, and every row repeats", async () => {
  const words =
    "experiment geometric --n 40 --radius 0.15 --allow-disconnected --runs 12 --algorithms lv,luby --workers 2".split(
      " ",
    );
  const rows = csvRows(coexist([...words, "--csv"]).stdout);
  expect(rows.map(({ run }) => Number(run))).toEqual(Array.from({ length: 24 }, (_, i) => 1 + (i >> 1)));
  for (const { graph_seed, seed, algorithm, size } of rows) {
    const graph = await generate("geometric", { n: 40, radius: 0.15, seed: Number(graph_seed) });
    expect((await solve(graph, { algorithm, seed: Number(seed) })).size).toBe(Number(size));
  }
  const { command, seed } = rows[7];
  const graph = await generate("geometric", { n: 40, radius: 0.15, seed: Number(seed) });
  expect(repeated(command).set).toEqual((await solve(graph, { algorithm: "luby", seed: Number(seed) })).set);
  expect(coexist([...words, "--csv", "--json"]).stderr).toContain("not both");
});

test("a slow change and a start on one generated graph repeat", async () => {
  const sample = rampSample({ ...PRESETS.ramp, rates: [0.01], runs: 4 });
  const bias = await BiasStudy.prepare({ ...PRESETS.bias, runs: 2, seed: 9 }, runHere);
  await new Campaign([sample, bias.sample]).run([runHere]);
  const rows = csvRows([...runsCsv([sample])].join(""));
  // The shock on the same graph comes next, and must differ for the rate to be tested.
  const slow = rows.find((row, i) => row.ramp_rate && row.size !== rows[i + 1].size);
  const [, start] = csvRows([...runsCsv([bias.sample], bias.recipe)].join(""));
  expect(start.graph_seed).toBe("9");
  for (const { command, size } of [slow, start]) expect(repeated(command).size).toBe(Number(size));
});

test("a file's name stays one word in a command", () => {
  const [folder, name] = [mkdtempSync(join(tmpdir(), "coexist-")), "-it's $HOME; a graph.txt"];
  writeFileSync(join(folder, name), "a b\nb c\n");
  expect(repeated(solveCommand(name, { algorithm: "mdg" }), folder).set).toEqual(["a", "c"]);
});
