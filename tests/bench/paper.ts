// Prints the numbers of docs/reproduction.md and .csv: `npx tsx tests/bench/paper.ts [66] [200] [dimacs] [bias] [ramp]`.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { BenchmarkRow } from "../../wasm/src/experiment/benchmark.ts";
import { Campaign, type Task } from "../../wasm/src/experiment/campaign.ts";
import { experiment } from "../../wasm/src/experiment/experiment.ts";
import { runHere } from "../../wasm/src/experiment/jobs.ts";
import { DESIGNS, PAPER_ALGORITHMS, recipeOf } from "../../wasm/src/experiment/paper.ts";
import { familyDefaults, PRESETS } from "../../wasm/src/experiment/presets.ts";
import { publishedCurve, publishedRow } from "../../wasm/src/experiment/published.ts";
import { BiasStudy, rampSample } from "../../wasm/src/experiment/studies.ts";
import { readGraph } from "../../wasm/src/formats/read.ts";
import { RANDOM_MODELS } from "../../wasm/src/model/recipe.ts";

const DIMACS_FOLDER = new URL("../../../shared/paper/dimacs/", import.meta.url);
const ALGORITHMS = [...PAPER_ALGORITHMS, "clv-stepped"] as const;

function printRow(cells: (string | number)[]): void {
  console.log(`| ${cells.join(" | ")} |`);
}

function printHead(title: string, cells: string[]): void {
  console.log(`\n### ${title}\n`);
  printRow(cells);
  printRow(cells.map((_, column) => (column === 0 ? "---" : "--:")));
}

async function complete(tasks: readonly Task[]): Promise<void> {
  await new Campaign(tasks).run([runHere]);
  for (const { failure } of tasks) if (failure) throw failure;
}

async function families(n: number, runs: number): Promise<void> {
  const measures = { meanRatio: [], shareOptimal: [], pooledWorstRatio: [] } as Record<string, string[][]>;
  for (const model of RANDOM_MODELS) {
    for (const density of ["sparse", "dense"] as const) {
      const { results, proved } = await experiment(model, {
        ...recipeOf(model, n, density, true),
        n,
        runs,
        algorithms: ALGORITHMS,
      });
      const paper = publishedCurve(model, density).find((point) => point.n === n)?.results;
      for (const measure of ["meanRatio", "shareOptimal", "pooledWorstRatio"] as const) {
        const cells = ALGORITHMS.map((name) => {
          const [ours, theirs] = [results[name]?.[measure], paper?.[name]?.[measure]];
          return `${ours?.toFixed(3)}${theirs === undefined ? "" : ` (${theirs.toFixed(3)})`}`;
        });
        const largestError = Math.max(...ALGORITHMS.map((name) => results[name]?.standardError ?? 0));
        const extras = measure === "meanRatio" ? [largestError.toFixed(3), String(proved)] : [];
        measures[measure].push([`${model}, ${density}`, ...cells, ...extras]);
      }
    }
  }
  for (const [measure, rows] of Object.entries(measures)) {
    const extras = measure === "meanRatio" ? ["largest error", "proved"] : [];
    printHead(`${measure} at n = ${n}, ${runs} runs`, ["family", ...ALGORITHMS, ...extras]);
    rows.forEach(printRow);
  }
}

async function dimacs(): Promise<void> {
  if (!existsSync(DIMACS_FOLDER))
    return console.log("\nThe DIMACS table is skipped: ../shared/paper/dimacs is absent.");
  printHead("DIMACS", ["graph", "optimum", ...ALGORITHMS]);
  const sums = ALGORITHMS.map(() => ({ ours: 0, theirs: 0 }));
  let optima = 0;
  const beside = (ours: number, theirs?: number): string => `${ours}${theirs ? ` (${theirs})` : ""}`;
  for (const file of readdirSync(DIMACS_FOLDER).sort()) {
    const graph = await readGraph(readFileSync(new URL(file, DIMACS_FOLDER)), { fileName: file });
    const row = new BenchmarkRow(graph, ALGORITHMS, PRESETS.table);
    await complete(row.tasks);
    const { atLeast = 0, atMost } = row.optimum ?? {};
    const paper = publishedRow(file, graph);
    optima += atLeast;
    const cells = row.cells.map(({ algorithm, entry }, column) => {
      sums[column].ours += entry?.size ?? 0;
      sums[column].theirs += paper?.[algorithm] ?? 0;
      return beside(entry?.size ?? 0, paper?.[algorithm]);
    });
    printRow([file.split(".")[0], atLeast === atMost ? atLeast : `${atLeast} to ${atMost}`, ...cells]);
  }
  printRow(["sum", optima, ...sums.map(({ ours, theirs }) => beside(ours, theirs))]);
}

async function bias(): Promise<void> {
  printHead("Bias", ["graph", "maximal sets", "their mean size", "LV's mean size", "optimum"]);
  for (const model of RANDOM_MODELS) {
    const setup = { ...PRESETS.bias, ...familyDefaults(model) };
    const study = await BiasStudy.prepare(setup, runHere);
    await complete(study.tasks);
    const { total = 0, meanSize = 0, counts = [] } = study.census ?? {};
    const name = `${model}, ${DESIGNS[model].parameter} = ${setup.parameter}`;
    const found = study.sample.summaries[0].size.mean;
    printRow([name, total.toLocaleString("en"), meanSize.toFixed(2), found.toFixed(2), counts.length - 1]);
  }
}

async function ramp(): Promise<void> {
  const { rates } = PRESETS.ramp;
  printHead("Ramp", ["family", ...rates.map(String), "shock", "clv", "optimum"]);
  for (const model of RANDOM_MODELS) {
    const sample = rampSample({ ...PRESETS.ramp, ...familyDefaults(model) });
    await complete([sample]);
    const optimum = sample.summaries[0].score?.optimum.mean ?? 0;
    printRow([model, ...sample.summaries.map(({ size }) => size.mean.toFixed(2)), optimum.toFixed(2)]);
  }
}

const TABLES: Record<string, () => Promise<void>> = {
  66: () => families(66, 1000),
  200: () => families(200, 500),
  dimacs,
  bias,
  ramp,
};

for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(TABLES)) {
  if (!Object.hasOwn(TABLES, name)) throw new Error(`the tables are ${Object.keys(TABLES).join(", ")}`);
  await TABLES[name]();
}
