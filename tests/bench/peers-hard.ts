import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { StepFailed } from "../../scripts/shell.ts";
import type { Graph, Solution } from "../../wasm/src/index.ts";
import {
  api,
  count,
  duration,
  HAS_SHARED,
  median,
  NO_SHARED,
  SHARED,
  scratchFile,
  sharedGraph,
  shuffled,
  table,
} from "./measure.ts";

const SECONDS = 5;
const PATIENCE_SECONDS = 120;

/** From `--graphs` and `--seeds`. */
export interface Selection {
  graphs?: string[];
  seeds: number[];
}

/** The search is tuned on these alone. Run the other graphs only to report them, never to choose between changes. */
const TUNING =
  `1dc.2048 1et.2048 1zc.1024 C500.9 MANN_a45 brock400_4 disc20000 er750 frb40-19-1 frb53-24-3 frb59-26-5
  keller5 san1000 sat403 kidney-059 w-4elt w-brock200_2 w-caida w-er750 w-power wdp-in401 wdp-in605`.split(
    /\s+/,
  );

type Half = "tuning" | "held-out";

/** A graph of ../shared/benchmarks, with what the peers found there in 5 s. NuMVC takes no weights. */
interface Target {
  name: string;
  weighted: boolean;
  numvc: number;
  chils: number;
}

function targets(half: Half, { graphs }: Selection): Target[] {
  const lines = readFileSync(`${SHARED}benchmarks/TARGETS.tsv`, "utf8").trim().split("\n");
  const rows = lines.slice(1).map((line) => line.split("\t"));
  const unknown = graphs?.find((name) => !rows.some((row) => row[0] === name));
  if (unknown) throw new StepFailed(`${SHARED}benchmarks has no graph "${unknown}".`);
  return rows
    .filter(([name]) => TUNING.includes(name) === (half === "tuning") && (graphs?.includes(name) ?? true))
    .map(([name, weights, , , numvc, chils]) => ({
      name,
      weighted: weights === "yes",
      numvc: Number(numvc),
      chils: Number(chils),
    }));
}

function run(program: string, words: string[]): string {
  const { error, status, stdout } = spawnSync(program, words, {
    encoding: "utf8",
    timeout: PATIENCE_SECONDS * 1000,
    maxBuffer: 1 << 28,
  });
  if (status !== 0) throw new StepFailed(`${program} failed: ${error?.message ?? `status ${status}`}`);
  return stdout;
}

/** The size or weight of a peer's set, which it lists from 1. */
async function worth(graph: Graph, list: string): Promise<number> {
  const set = (list.match(/\d+/g) ?? []).map((word) => Number(word) - 1);
  if (!(await api.checkSet(graph, set)).valid) throw new StepFailed("A peer's set is not independent.");
  return set.reduce((total, v) => total + (graph.weights?.[v] ?? 1), 0);
}

/** LibMVC's standalone program, which seeds itself from the clock. Nothing unless NUMVC holds its path. */
async function numvc(graph: Graph): Promise<number | undefined> {
  if (!process.env.NUMVC) return undefined;
  const file = scratchFile("numvc.col", await api.writeGraph(graph, "dimacs"));
  const output = run(process.env.NUMVC, [file, "0", String(SECONDS)]);
  return worth(graph, output.match(/independent set:\n(.*)/)?.[1] ?? "");
}

/** On one thread, with so many concurrent `solutions`. Nothing unless CHILS holds the program's path. */
async function chils(graph: Graph, seed: number, solutions: number): Promise<number | undefined> {
  if (!process.env.CHILS) return undefined;
  const neighbours = Array.from({ length: graph.vertexCount }, (): number[] => []);
  for (const [i, v] of graph.edges.entries()) neighbours[v].push(graph.edges[i ^ 1] + 1);
  const lines = neighbours.map((list, v) =>
    [graph.weights?.[v] ?? 1, ...list.sort((a, b) => a - b)].join(" "),
  );
  const file = scratchFile(
    "chils.graph",
    `${graph.vertexCount} ${graph.edges.length / 2} 10\n${lines.join("\n")}\n`,
  );
  const output = scratchFile("chils.out", "");
  const settings = `-t ${SECONDS} -p ${solutions} -s 0.1 -c 1 -r ${seed}`.split(" ");
  run(process.env.CHILS, ["-g", file, "-o", output, ...settings]);
  return worth(graph, readFileSync(output, "utf8"));
}

/** With weights, the better of CHILS proper and its plain local search. */
async function betterChils(graph: Graph, seed: number): Promise<number | undefined> {
  const concurrent = await chils(graph, seed, 8);
  return concurrent && graph.weights ? Math.max(concurrent, (await chils(graph, seed, 1)) ?? 0) : concurrent;
}

/** The median over the seeds, or else the recorded figure, marked with a dagger. */
async function peerCell(
  seeds: number[],
  peer: (seed: number) => Promise<number | undefined>,
  recorded: number,
): Promise<{ value: number; text: string }> {
  const values: number[] = [];
  for (const seed of seeds) {
    const value = await peer(seed);
    if (value === undefined) return { value: recorded, text: `${count(recorded)}†` };
    values.push(value);
  }
  return { value: median(values), text: count(median(values)) };
}

/** Each seed shuffles the graph and seeds the search. The cells are the median, the worst seed and the bound. */
async function ourCells(graph: Graph, seeds: number[]): Promise<{ value: number; cells: string[] }> {
  const runs: Solution[] = [];
  for (const seed of seeds) runs.push(await api.solve(shuffled(graph, seed), { timeLimit: SECONDS, seed }));
  const values = runs.map(({ size, weight }) => weight ?? size);
  const bound = runs.every(({ optimal }) => optimal)
    ? `proved in ${duration(median(runs.map(({ seconds }) => seconds)))}`
    : count(median(runs.map(({ bound = 0 }) => bound)));
  return { value: median(values), cells: [count(median(values)), count(Math.min(...values)), bound] };
}

const OUR_COLUMNS = ["Graph", "`hybrid`", "Worst seed", "Bound"];

/** Row by row, so that a run that is stopped leaves what it has measured. */
export async function* againstPeers(half: Half, selection: Selection): AsyncGenerator<string> {
  if (!HAS_SHARED) return yield NO_SHARED;
  const { seeds } = selection;
  const chosen = targets(half, selection);
  yield table([...OUR_COLUMNS, "NuMVC", "CHILS", "Against the better"], []);
  for (const { name, weighted, ...recorded } of chosen) {
    const graph = await sharedGraph(`benchmarks/${name}.col.gz`, { weighted });
    const ours = await ourCells(graph, seeds);
    const peers = [
      weighted
        ? { value: 0, text: "" }
        : await peerCell(seeds, (seed) => numvc(shuffled(graph, seed)), recorded.numvc),
      await peerCell(seeds, (seed) => betterChils(shuffled(graph, seed), seed), recorded.chils),
    ];
    const lead = ours.value - Math.max(...peers.map(({ value }) => value));
    const verdict = lead === 0 ? "level" : `${count(Math.abs(lead))} ${lead > 0 ? "ahead" : "behind"}`;
    yield `| ${[name, ...ours.cells, ...peers.map(({ text }) => text), verdict].join(" | ")} |`;
  }
  if (!process.env.NUMVC || !process.env.CHILS) {
    yield "\n† Recorded in TARGETS.tsv. Set NUMVC or CHILS to a program's path to run it here.";
  }
}

/** The file's first vertex weighs 1001, and all others 1000. */
export async function* nearlyEqual({
  graphs = ["sat403", "frb40-19-1"],
  seeds,
}: Selection): AsyncGenerator<string> {
  if (!HAS_SHARED) return yield NO_SHARED;
  yield table(OUR_COLUMNS, []);
  for (const name of graphs) {
    const graph = await sharedGraph(`benchmarks/${name}.col.gz`);
    const weights = Float64Array.from({ length: graph.vertexCount }, (_, v) => (v === 0 ? 1001 : 1000));
    yield `| ${[name, ...(await ourCells({ ...graph, weights }, seeds)).cells].join(" | ")} |`;
  }
}
