// What `branches` and `basins` share.
import type { Basins, Branches } from "../src/engine/landscape.ts";
import { edgeCount } from "../src/model/graph.ts";
import { counted, countedVertices } from "../src/model/words.ts";
import type { Arguments, Flag } from "./command.ts";
import { readInput } from "./graph-io.ts";
import { inThread } from "./in-thread.ts";
import { READ_FLAGS } from "./read-flags.ts";
import type { LandscapeTask } from "./search-thread.ts";
import { choicesOf } from "./solve-choices.ts";
import { printable, warn } from "./terminal.ts";

export const LANDSCAPE_FLAGS: Record<string, Flag> = {
  seed: { value: "N", help: "default 1" },
  "time-limit": { value: "SECONDS", help: "stop then with what has been found" },
  include: { value: "A,B", list: true, help: "keep these species alive" },
  exclude: { value: "A,B", list: true, help: "leave these species out" },
  ...READ_FLAGS,
  json: { help: "print one JSON object" },
};

/** Reads the input, does the task, and prints the result as JSON or as the lines of `describe`. */
export async function runLandscape<Result extends Branches | Basins>(
  given: Arguments,
  task: LandscapeTask,
  describe: (result: Result) => string[],
): Promise<void> {
  const seed = given.number("seed");
  const timeLimit = given.number("time-limit");
  const { graph, scene, warnings, reading, assumed } = await readInput(given);
  const { ignored, ...choices } = choicesOf(given, graph, scene, "independent-set");
  const options = { ...task.options, ...choices, seed: seed ?? scene?.seed, timeLimit };
  const result = await inThread<Result>(graph, { ...task, options } as LandscapeTask);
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
