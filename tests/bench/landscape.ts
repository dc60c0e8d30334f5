import type { Graph } from "../../wasm/src/index.ts";
import { api, count, duration, median, table } from "./measure.ts";

async function row(name: string, graphs: Graph[]): Promise<string[]> {
  const seconds: number[] = [];
  const found: number[] = [];
  for (const graph of graphs) {
    const before = process.cpuUsage();
    found.push((await api.branches(graph)).branches.length);
    seconds.push(process.cpuUsage(before).user / 1e6);
  }
  return [name, count(median(found)), duration(median(seconds)), duration(Math.max(...seconds))];
}

function random(n: number, p: number, seeds: number[]): Promise<Graph[]> {
  return Promise.all(seeds.map((seed) => api.generate("er", { n, p, seed })));
}

/** The processor time of `branches` up to τ = 2. */
export async function landscape(): Promise<string> {
  await row("warming up", await random(14, 0.4, [1, 2]));
  const rows: string[][] = [];
  for (const n of [8, 12, 16]) rows.push(await row(`G(${n}, 0.4)`, await random(n, 0.4, [1, 2, 3, 4, 5])));
  rows.push(await row("Complete, 16 vertices", [await api.generate("complete", { n: 16 })]));
  for (const n of [100, 400])
    rows.push(await row(`G(${n}, ${6 / n}), a sample`, await random(n, 6 / n, [1])));
  return table(["Graph", "Branches", "Median", "Slowest"], rows);
}
