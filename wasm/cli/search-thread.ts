// A search has a thread of its own, so that the main one can hear Ctrl+C and ask for the best answer so far.
import { parentPort, workerData } from "node:worker_threads";
import { complement } from "../src/engine/analysis.ts";
import { forecastClvSeconds } from "../src/engine/continuation.ts";
import { type GroupOptions, groupsByIndex } from "../src/engine/groups.ts";
import { type BasinsOptions, type BranchesOptions, basins, branches } from "../src/engine/landscape.ts";
import { type SolveOptions, solveByIndex } from "../src/engine/solve.ts";
import { InputError } from "../src/model/errors.ts";
import type { Graph } from "../src/model/graph.ts";
import type { Supervision } from "../src/model/types.ts";

export type LandscapeTask =
  { kind: "branches"; options: BranchesOptions } | { kind: "basins"; options: BasinsOptions };
export type Task =
  { kind: "solve"; options: SolveOptions } | { kind: "groups"; options: GroupOptions } | LandscapeTask;

export type Job = Task & {
  graph: Graph;
  /** Shared. Its one entry turns 1 at Ctrl+C. */
  stop: Int32Array;
  withProgress: boolean;
};

export type News =
  | { forecastSeconds: number }
  | { progress: string; fraction?: number }
  | { answer: unknown }
  | { refusal: string };

const job = workerData as Job;
const { graph, stop, withProgress } = job;
const tell = (news: News): void => parentPort?.postMessage(news);
const shouldStop = (): boolean => Atomics.load(stop, 0) === 1;

async function solve(options: SolveOptions): Promise<unknown> {
  if (options.algorithm === "clv") {
    const searched = options.problem === "clique" ? await complement(graph) : graph;
    tell({ forecastSeconds: await forecastClvSeconds(searched) });
  }
  let [best, bound] = ["", ""];
  const onProgress: SolveOptions["onProgress"] = (progress) => {
    if (progress.best) best = `, best ${progress.within ?? progress.weight ?? progress.best.length}`;
    if (progress.bound !== undefined) bound = `, bound ${progress.bound}`;
    tell({ progress: progress.stage + best + bound, fraction: progress.fraction });
  };
  return solveByIndex(graph, { ...options, shouldStop, ...(withProgress && { onProgress }) });
}

function groups(options: GroupOptions): Promise<unknown> {
  const onProgress: GroupOptions["onProgress"] = ({ count, bound }) =>
    tell({ progress: `groups, best ${count}, bound ${bound}` });
  return groupsByIndex(graph, { ...options, shouldStop, ...(withProgress && { onProgress }) });
}

function run(task: Task): Promise<unknown> {
  if (task.kind === "solve") return solve(task.options);
  if (task.kind === "groups") return groups(task.options);
  const supervision: Supervision = {
    shouldStop,
    ...(withProgress && { onProgress: ({ stage, fraction }) => tell({ progress: stage, fraction }) }),
  };
  return task.kind === "basins"
    ? basins(graph, { ...task.options, ...supervision })
    : branches(graph, { ...task.options, ...supervision });
}

try {
  tell({ answer: await run(job) });
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  tell({ refusal: error.message });
}
