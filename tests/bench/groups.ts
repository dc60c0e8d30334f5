import { readFileSync } from "node:fs";
import type { Graph } from "../../wasm/src/index.ts";
import {
  api,
  count,
  duration,
  HAS_SHARED,
  median,
  NO_SHARED,
  SHARED,
  sharedGraph,
  table,
} from "./measure.ts";
import type { Selection } from "./peers-hard.ts";

const SECONDS = 5;
const ITEMS = 100_000;

function processorSeconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

/** Searches until it has as few groups as the target, or the processor time is up. */
async function race(
  graph: Graph,
  target: number,
  seed: number,
): Promise<{ groups: number; seconds: number }> {
  const start = processorSeconds();
  let best = Infinity;
  const found = await api.groups(graph, {
    seed,
    timeLimit: 100 * SECONDS,
    onProgress: (progress) => {
      best = progress.count;
    },
    shouldStop: () => best <= target || processorSeconds() - start > SECONDS,
  });
  return { groups: found.count, seconds: processorSeconds() - start };
}

async function targets({ graphs, seeds }: Selection): Promise<string> {
  if (!HAS_SHARED) return NO_SHARED;
  const rows: string[][] = [];
  for (const line of readFileSync(`${SHARED}groups/TARGETS.tsv`, "utf8").trim().split("\n").slice(1)) {
    const [file, options, dsatur, tabucol] = line.split("\t");
    const name = file.replace(/\.\w+\.gz$/, "");
    if (graphs && !graphs.includes(name)) continue;
    const graph = await sharedGraph(`groups/${file}`, { format: /--format (\S+)/.exec(options)?.[1] });
    const runs = [];
    for (const seed of seeds) runs.push(await race(graph, Number(tabucol), seed));
    const seconds = runs.map((run) => run.seconds);
    const most = Math.max(...runs.map((run) => run.groups));
    rows.push([
      name,
      dsatur,
      tabucol,
      String(most),
      duration(median(seconds)),
      duration(Math.max(...seconds)),
    ]);
  }
  return table(["Graph", "DSATUR", "TabuCol", "Coexist, worst seed", "Median time", "Longest time"], rows);
}

function spans(): Promise<Graph> {
  const rows = Array.from({ length: ITEMS }, (_, row) => {
    const start = (row * 7919) % (10 * ITEMS);
    return `${start},${start + 5 + ((row * row) % 61)}`;
  });
  return api.readGraph(`start,end\n${rows.join("\n")}\n`, { span: [["start", "end"]] });
}

async function manyItems(): Promise<string> {
  const graphs: [string, () => Promise<Graph>][] = [
    ["Spans", spans],
    ["Points in a square", () => api.generate("geometric", { n: ITEMS, radius: Math.sqrt(2 / ITEMS) })],
    ["Erdős–Rényi, mean degree 4", () => api.generate("er", { n: ITEMS, p: 4 / ITEMS })],
    ["Erdős–Rényi, mean degree 10", () => api.generate("er", { n: ITEMS, p: 10 / ITEMS })],
    ["Barabási–Albert, m = 3", () => api.generate("ba", { n: ITEMS, m: 3 })],
  ];
  const rows: string[][] = [];
  for (const [name, make] of graphs) {
    const graph = await make();
    const start = processorSeconds();
    const found = await api.groups(graph);
    rows.push([
      name,
      count(found.edges),
      String(found.count),
      String(found.bound),
      duration(processorSeconds() - start),
    ]);
  }
  return table([`${count(ITEMS)} items`, "Clashes", "Groups", "Bound", "Time"], rows);
}

/** All times are processor time. */
export async function* groups(selection: Selection): AsyncGenerator<string> {
  yield await targets(selection);
  if (!selection.graphs) yield `\n${await manyItems()}`;
}
