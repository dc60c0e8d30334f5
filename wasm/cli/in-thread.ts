// Runs a search in search-thread.ts, and shows its progress.
import { Worker } from "node:worker_threads";
import type { GroupOptions, IndexedGrouping } from "../src/engine/groups.ts";
import type { IndexedSolution, SolveOptions } from "../src/engine/solve.ts";
import { InputError } from "../src/model/errors.ts";
import { bare, copyGraph, type Graph } from "../src/model/graph.ts";
import type { Job, News, Task } from "./search-thread.ts";
import { clearProgress, showProgress, warn } from "./terminal.ts";

const SLOW_SECONDS = 30;

function slowWarning(seconds: number): string {
  const time =
    seconds < 120
      ? "a minute or so"
      : seconds < 7200
        ? `some ${Math.round(seconds / 60)} minutes`
        : "hours, not minutes,";
  return `clv may take ${time} on this graph; --algorithm clv-stepped takes time linear in the edges`;
}

export function inThread<Answer>(graph: Graph, task: Task): Promise<Answer> {
  const stop = new Int32Array(new SharedArrayBuffer(4));
  // A refusal of choices or of a loop gives the names, and so does the landscape.
  const isLandscape = task.kind === "branches" || task.kind === "basins";
  const needsNames = isLandscape || task.options.include || task.options.exclude || graph.loops;
  const job: Job = {
    ...task,
    graph: needsNames ? copyGraph(graph, ["positions"]) : bare(graph),
    stop,
    withProgress: Boolean(process.stderr.isTTY),
  };
  const thread = new Worker(new URL("./search-thread.js", import.meta.url), { workerData: job });
  // A second Ctrl+C finds no listener, and ends the process.
  process.once("SIGINT", () => Atomics.store(stop, 0, 1));
  return new Promise<Answer>((resolve, reject) => {
    thread.on("error", reject).on("message", (news: News) => {
      if ("progress" in news) showProgress(news.progress, news.fraction);
      else if ("answer" in news) resolve(news.answer as Answer);
      else if ("refusal" in news) reject(new InputError(news.refusal));
      else if (news.forecastSeconds > SLOW_SECONDS) warn([slowWarning(news.forecastSeconds)]);
    });
  }).finally(clearProgress);
}

export function solveInThread(graph: Graph, options: SolveOptions): Promise<IndexedSolution> {
  return inThread(graph, { kind: "solve", options });
}

export function groupsInThread(graph: Graph, options: GroupOptions): Promise<IndexedGrouping> {
  return inThread(graph, { kind: "groups", options });
}
