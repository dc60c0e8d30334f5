import { Worker } from "node:worker_threads";
import { type IndexedSolution, nameSolution, type SolveOptions } from "../src/engine/solve.ts";
import { ALGORITHMS } from "../src/model/algorithms.ts";
import { InputError } from "../src/model/errors.ts";
import { bare, copyGraph, type Graph } from "../src/model/graph.ts";
import { PROBLEMS, type Progress } from "../src/model/types.ts";
import type { Arguments, Command } from "./command.ts";
import { INPUT_NOTES, readInput, tableSaver } from "./graph-io.ts";
import { READ_FLAGS } from "./read-flags.ts";
import { choicesOf } from "./solve-choices.ts";
import { describe, reportOf } from "./solve-report.ts";
import type { Job, News } from "./solve-thread.ts";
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

function progressDisplay(): (progress: Progress) => void {
  let best = "";
  let bound = "";
  return (progress) => {
    if (progress.best) best = `, best ${progress.weight ?? progress.best.length}`;
    if (progress.bound !== undefined) bound = `, bound ${progress.bound}`;
    showProgress(progress.stage + best + bound, progress.fraction);
  };
}

function solveInThread(graph: Graph, options: SolveOptions): Promise<IndexedSolution> {
  const stop = new Int32Array(new SharedArrayBuffer(4));
  const job: Job = {
    // A refusal of contradictory choices gives their names.
    graph: options.include || options.exclude ? copyGraph(graph, ["positions"]) : bare(graph),
    options,
    stop,
    withProgress: Boolean(process.stderr.isTTY),
  };
  const thread = new Worker(new URL("./solve-thread.js", import.meta.url), { workerData: job });
  const display = progressDisplay();
  // A second Ctrl+C finds no listener, and ends the process.
  process.once("SIGINT", () => Atomics.store(stop, 0, 1));
  return new Promise((resolve, reject) => {
    thread.on("error", reject).on("message", (news: News) => {
      if ("progress" in news) display(news.progress);
      else if ("solution" in news) resolve(news.solution);
      else if ("refusal" in news) reject(new InputError(news.refusal));
      else if (news.forecastSeconds > SLOW_SECONDS) warn([slowWarning(news.forecastSeconds)]);
    });
  });
}

export const command: Command = {
  operand: "INPUT",
  summary: "find a large independent set or clique, or a small vertex cover",
  flags: {
    algorithm: { value: "A", help: `${ALGORITHMS.join(", ")} (default hybrid)` },
    problem: { value: "P", help: `${PROBLEMS.join(", ")} (default independent-set)` },
    seed: { value: "N", help: "default 1" },
    runs: { value: "N", help: "keep the best of N runs" },
    "time-limit": { value: "SECONDS", help: "stop then with the best set so far; hybrid uses all of it" },
    tau: { value: "X", help: "lv: the competition, above 1 (default 1.1)" },
    "ramp-rate": { value: "X", help: "lv: raise tau from 0 by X per unit of time" },
    "tau-step": { value: "X", help: "clv-stepped: raise tau in equal steps of X" },
    include: { value: "A,B", list: true, help: "only answers that hold these vertices" },
    exclude: { value: "A,B", list: true, help: "only answers that avoid these vertices" },
    all: { value: "N", help: "hybrid and exact: list up to N best answers" },
    ...READ_FLAGS,
    "save-table": { value: "FILE", help: "write a table of points again, with the column in_set" },
    json: { help: "print one JSON object" },
  },
  notes: [...INPUT_NOTES, "Ctrl+C stops the search and prints the best set so far."],
  async run(given: Arguments): Promise<void> {
    const options: SolveOptions = {
      algorithm: given.choice("algorithm", ALGORITHMS),
      problem: given.choice("problem", PROBLEMS),
      seed: given.number("seed"),
      runs: given.number("runs"),
      timeLimit: given.number("time-limit"),
      tau: given.number("tau"),
      rampRate: given.number("ramp-rate"),
      tauStep: given.number("tau-step"),
      all: given.number("all"),
    };
    const input = await readInput(given);
    const { graph, scene, warnings, reading, assumed } = input;
    const saveTable = tableSaver(given, input);
    options.seed ??= scene?.seed;
    options.problem ??= scene?.problem;
    const { ignored, ...choices } = choicesOf(given, graph, scene, options.problem);
    const found = await solveInThread(graph, { ...options, ...choices }).finally(clearProgress);
    const solution = nameSolution(graph, found);
    warn([...ignored, ...solution.warnings]);
    const report = { ...reportOf(graph, solution, [...warnings, ...ignored]), reading, assumed };
    // The file comes first, as a closed pipe ends the program. The answer is printed even if the file fails.
    try {
      await saveTable?.(solution.indices);
    } finally {
      console.log(given.has("json") ? JSON.stringify(report) : describe(report));
    }
  },
};
