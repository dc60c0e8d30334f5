import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { findProgram } from "../../scripts/programs.ts";
import type { Algorithm, Graph } from "../../wasm/src/index.ts";
import {
  api,
  askProgram,
  count,
  dimacsGraphs,
  duration,
  HAS_SHARED,
  median,
  NO_SHARED,
  nativeSeconds,
  scratchFile,
  sharedGraph,
  shuffled,
  sparse,
  table,
  timed,
} from "./measure.ts";

const CLIQUER_PATIENCE_SECONDS = 60;
const KAMIS_PATIENCE_SECONDS = 60;

export async function python(): Promise<string> {
  const graph = await api.generate("er", { n: 200 });
  const rows: string[][] = [];
  for (const algorithm of ["lv", "clv", "mdg", "hybrid"] as const) {
    const { size, seconds } = await timed(graph, { algorithm }, 21);
    rows.push([`Coexist \`${algorithm}\``, String(size), duration(seconds)]);
  }
  for (const method of ["scipy", "maximal_independent_set", "maximum_independent_set"]) {
    const ask = (program: string): number[] | undefined =>
      askProgram(program, ["tests/bench/peers.py", method], graph);
    const answer = ask("/usr/bin/python3") ?? ask("python3");
    const name = method === "scipy" ? "SciPy `solve_ivp`, the same ODE" : `NetworkX \`${method}\``;
    rows.push(answer ? [name, String(answer[0]), duration(answer[1])] : [name, "not installed", ""]);
  }
  return table(["On G(200, ln n / n)", "Set", "Time"], rows);
}

async function cliquerRow(graphs: Graph[]): Promise<string[]> {
  const cliquer = findProgram("cliquer");
  if (!cliquer) return ["cliquer", "not installed", "", "", "", ""];
  const seconds: number[] = [];
  const sizes: number[] = [];
  for (const graph of graphs) {
    const file = scratchFile("complement.clq", await api.writeGraph(await api.complement(graph), "dimacs"));
    const start = performance.now();
    const { stdout } = spawnSync(cliquer, ["-q", "-q", "-u", file], {
      encoding: "utf8",
      timeout: CLIQUER_PATIENCE_SECONDS * 1000,
    });
    seconds.push((performance.now() - start) / 1000);
    const size = stdout.match(/size=(\d+)/)?.[1];
    if (size) sizes.push(Number(size));
  }
  const unfinished = graphs.length - sizes.length;
  const name = `cliquer on the complements${unfinished ? `, ${unfinished} stopped at ${CLIQUER_PATIENCE_SECONDS} s` : ""}`;
  return [
    name,
    String(sum(sizes)),
    String(sizes.length),
    "",
    duration(Math.max(...seconds)),
    duration(sum(seconds)),
  ];
}

function sum(values: number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

export async function dimacs(): Promise<string> {
  if (!HAS_SHARED) return NO_SHARED;
  const graphs = await dimacsGraphs();
  const rows: string[][] = [];
  for (const algorithm of ["lv", "clv", "clv-stepped", "hybrid", "exact"] as Algorithm[]) {
    const runs: { seconds: number; size: number }[] = [];
    for (const { graph } of graphs) runs.push(await timed(graph, { algorithm }, 3));
    const seconds = runs.map((run) => run.seconds);
    rows.push([
      `\`${algorithm}\``,
      String(sum(runs.map(({ size }) => size))),
      String(runs.filter(({ size }, i) => size === graphs[i].optimum).length),
      duration(sum(seconds)),
      duration(Math.max(...seconds)),
      duration(sum(graphs.map(({ graph }) => nativeSeconds(graph, algorithm, 1)))),
    ]);
  }
  rows.push(await cliquerRow(graphs.map(({ graph }) => graph)));
  return table(
    ["Solver", "Sum of sizes", "Optima of 51", "WebAssembly, in all", "Slowest graph", "Native, in all"],
    rows,
  );
}

export async function proofs(): Promise<string> {
  const families = [
    ["er", {}],
    ["er", { p: 0.5 }],
    ["bipartite", {}],
    ["bipartite", { p: 0.5 }],
    ["geometric", {}],
    ["geometric", { radius: 0.5 }],
    ["ba", { m: 5 }],
    ["ba", { m: 100 }],
  ] as const;
  const rows: string[][] = [];
  for (const [index, [model, parameters]] of families.entries()) {
    const seconds: number[] = [];
    for (let seed = 1; seed <= 11; seed++) {
      const graph = await api.generate(model, { ...parameters, n: 200, connected: true, seed });
      seconds.push((await api.solve(graph, { algorithm: "exact" })).seconds);
    }
    rows.push([
      `\`exact\`, ${index % 2 ? "dense" : "sparse"} \`${model}\`, 200 vertices`,
      duration(median(seconds)),
      duration(Math.max(...seconds)),
    ]);
  }
  const seconds: number[] = [];
  for (let seed = 1; seed <= 11; seed++) {
    const graph = await api.generate("er", { n: 60, p: 0.1, seed });
    const start = performance.now();
    await api.countMaximalSets(graph);
    seconds.push((performance.now() - start) / 1000);
  }
  rows.push([
    "All maximal independent sets of G(60, 0.1)",
    duration(median(seconds)),
    duration(Math.max(...seconds)),
  ]);
  return table(["Work, on 11 graphs", "Median", "Slowest"], rows);
}

function kamisCell(folder: string | undefined, program: string, file: string, limit: number): string {
  if (!folder) return "not given";
  const output = scratchFile("kamis.out", "");
  const start = performance.now();
  spawnSync(join(folder, program), [file, `--time_limit=${limit}`, `--output=${output}`], {
    timeout: KAMIS_PATIENCE_SECONDS * 1000,
    env: { ...process.env, OMP_NUM_THREADS: "1" },
    stdio: "ignore",
  });
  const seconds = (performance.now() - start) / 1000;
  const size = readFileSync(output, "utf8")
    .split("\n")
    .filter((line) => line.trim() === "1").length;
  return size > 0 ? `${count(size)} (${seconds.toFixed(1)} s)` : `nothing in ${seconds.toFixed(0)} s`;
}

export async function kamis(folder?: string): Promise<string> {
  const files = HAS_SHARED
    ? ["4elt.graph", "tech-RL-caida.edges.gz", "CA-CondMat.txt", "vc-exact_017.gr", "frb30-15-1.mis"]
    : [];
  const rows: string[][] = [];
  for (const name of ["G(100,000), mean degree 10", ...files]) {
    const graph = shuffled(await (files.includes(name) ? sharedGraph(`graphs/${name}`) : sparse(1e5)), 1);
    const file = scratchFile("kamis.graph", await api.writeGraph(graph, "metis"));
    for (const timeLimit of [1, 5]) {
      const { size, optimal, seconds } = await api.solve(graph, { timeLimit });
      const ours = `${count(size)} (${optimal ? "proved in " : ""}${seconds.toFixed(2)} s)`;
      rows.push([
        name,
        `${timeLimit} s`,
        ours,
        ...["online_mis", "redumis"].map((program) => kamisCell(folder, program, file, timeLimit)),
      ]);
    }
  }
  return (
    table(["Graph", "Limit", "`hybrid`", "OnlineMIS", "ReduMIS"], rows) +
    (HAS_SHARED ? "" : `\n\n${NO_SHARED}`)
  );
}
