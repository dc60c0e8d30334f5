// What `branches` and `basins` share.
import { Worker } from "node:worker_threads";
import type { Basins, BasinsOptions, Branches, BranchesOptions } from "../src/engine/landscape.ts";
import { InputError } from "../src/model/errors.ts";
import { copyGraph, edgeCount, type Graph } from "../src/model/graph.ts";
import type { Progress } from "../src/model/types.ts";
import { counted, countedVertices } from "../src/model/words.ts";
import type { Arguments, Flag } from "./command.ts";
import { readInput } from "./graph-io.ts";
import { READ_FLAGS } from "./read-flags.ts";
import { choicesOf } from "./solve-choices.ts";
import { clearProgress, printable, showProgress, warn } from "./terminal.ts";

type Task = { name: "branches"; options: BranchesOptions } | { name: "basins"; options: BasinsOptions };
export type Job = Task & { graph: Graph };
export type News = { progress: Progress } | { result: Branches | Basins } | { refusal: string };

export const LANDSCAPE_FLAGS: Record<string, Flag> = {
  seed: { value: "N", help: "default 1" },
  "time-limit": { value: "SECONDS", help: "stop then with what has been found" },
  include: { value: "A,B", list: true, help: "keep these species alive" },
  exclude: { value: "A,B", list: true, help: "leave these species out" },
  ...READ_FLAGS,
  json: { help: "print one JSON object" },
};

function inThread(job: Job): Promise<Branches | Basins> {
  const stop = new Int32Array(new SharedArrayBuffer(4));
  const thread = new Worker(new URL("./landscape-thread.js", import.meta.url), {
    workerData: { ...job, stop },
  });
  // A second Ctrl+C finds no listener, and ends the process.
  process.once("SIGINT", () => Atomics.store(stop, 0, 1));
  return new Promise((resolve, reject) => {
    thread.on("error", reject).on("message", (news: News) => {
      if ("progress" in news) showProgress(news.progress.stage, news.progress.fraction);
      else if ("result" in news) resolve(news.result);
      else reject(new InputError(news.refusal));
    });
  });
}

/** Reads the input, does the task, and prints the result as JSON or as the lines of `describe`. */
export async function runLandscape<Result extends Branches | Basins>(
  given: Arguments,
  task: Task,
  describe: (result: Result) => string[],
): Promise<void> {
  const seed = given.number("seed");
  const timeLimit = given.number("time-limit");
  const { graph, scene, warnings, reading, assumed } = await readInput(given);
  const { ignored, ...choices } = choicesOf(given, graph, scene, "independent-set");
  const options = { ...task.options, ...choices, seed: seed ?? scene?.seed, timeLimit };
  const job = { name: task.name, options, graph: copyGraph(graph, ["positions"]) } as Job;
  const result = (await inThread(job).finally(clearProgress)) as Result;
  warn([...ignored, ...result.warnings]);
  const size = { vertices: graph.vertexCount, edges: edgeCount(graph) };
  if (given.has("json")) {
    const report = {
      ...size,
      reading,
      assumed,
      ...result,
      warnings: [...warnings, ...ignored, ...result.warnings],
    };
    const plain = (key: string, value: unknown): unknown =>
      key === "indices" ? undefined : value instanceof Float64Array ? Array.from(value) : value;
    console.log(JSON.stringify(report, plain));
  } else {
    const heading = `graph: ${countedVertices(size.vertices)}, ${counted(size.edges, "edge")}`;
    console.log(
      [...(reading ? [`reading: ${printable(reading)}`] : []), heading, ...describe(result)].join("\n"),
    );
  }
}

export function sixDigits(value: number): string {
  return String(Number(value.toPrecision(6)));
}

/** Numbers in columns, and after them the names of the living. */
export function livingTable(header: string[], rows: { cells: string[]; living: string[] }[]): string[] {
  const all = [{ cells: header, living: ["living"] }, ...rows];
  const widths = header.map((_, at) => all.reduce((most, { cells }) => Math.max(most, cells[at].length), 0));
  return all.map(({ cells, living }) =>
    [...cells.map((cell, at) => cell.padEnd(widths[at])), printable(living.join(", "))].join("  "),
  );
}
