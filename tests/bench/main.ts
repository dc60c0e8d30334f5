import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { StepFailed } from "../../scripts/shell.ts";
import { extensions, overlapRatios, stopping, weightRatios } from "./beyond.ts";
import { cliques } from "./cliques.ts";
import { dynamics, growth, limits, reading, shapes } from "./engine.ts";
import { groups } from "./groups.ts";
import { landscape } from "./landscape.ts";
import { table } from "./measure.ts";
import { dimacs, kamis, proofs, python } from "./peers.ts";
import { againstPeers, nearlyEqual, type Selection } from "./peers-hard.ts";
import { tables } from "./tables.ts";

async function inChromium(rows: () => Promise<string[][]>): Promise<string> {
  const { findChromium } = await import("../../scripts/programs.ts");
  if (!findChromium()) return "Skipped: Chromium is not installed.";
  return table(["Work", "Measured"], await rows());
}

/** `npm run bench -- [SECTION…] [--kamis FOLDER] [--graphs A,B] [--seeds 1,2,3]` prints the tables of docs/performance.md. */
export async function bench(words: string[]): Promise<void> {
  const { values, positionals } = parseArgs({
    args: words,
    options: {
      kamis: { type: "string" },
      graphs: { type: "string" },
      seeds: { type: "string", default: "1,2,3" },
    },
    allowPositionals: true,
  });
  const selection: Selection = {
    graphs: values.graphs?.split(","),
    seeds: values.seeds.split(",").map(Number),
  };
  const sections: Record<string, () => Promise<string> | AsyncIterable<string>> = {
    dynamics,
    python,
    dimacs,
    proofs,
    kamis: () => kamis(values.kamis),
    tuning: () => againstPeers("tuning", selection),
    "held-out": () => againstPeers("held-out", selection),
    "nearly-equal": () => nearlyEqual(selection),
    cliques,
    groups: () => groups(selection),
    extensions,
    "overlap-ratios": overlapRatios,
    "weight-ratios": weightRatios,
    landscape,
    stopping,
    limits,
    growth,
    shapes,
    reading,
    tables,
    page: () => inChromium(async () => (await import("./page.ts")).benchPage()),
    start: () => inChromium(async () => (await import("./start.ts")).benchStart()),
  };
  if (positionals.some((name) => !Object.hasOwn(sections, name))) {
    throw new StepFailed(`The sections are ${Object.keys(sections).join(", ")}.`);
  }
  console.log(`${cpus()[0]?.model}, ${cpus().length} cores, Node ${process.versions.node}`);
  for (const name of positionals.length > 0 ? positionals : Object.keys(sections)) {
    console.log(`\n## ${name}\n`);
    const text = await sections[name]();
    for await (const line of typeof text === "string" ? [text] : text) console.log(line);
  }
}
