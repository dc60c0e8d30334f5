import { statSync } from "node:fs";
import { sourceKeptWhole, type TableAnswer, writeTable } from "../src/formats/write-table.ts";
import { InputError } from "../src/model/errors.ts";
import type { Graph } from "../src/model/graph.ts";
import type { Arguments } from "./command.ts";
import { tableFile } from "./output-file.ts";

/** The same for every name of one file. Nothing for what is no file, such as a link's address. */
function identityOf(path: string | undefined): string | undefined {
  try {
    const file = path === undefined ? undefined : statSync(path, { bigint: true });
    return file?.isFile() ? `${file.dev}:${file.ino}` : undefined;
  } catch {
    return undefined;
  }
}

/** What `--save-table` does with the answer. It refuses now, before any search, a file that it must not replace. */
export function tableSaver(given: Arguments, graph: Graph): ((answer: TableAnswer) => void) | undefined {
  const path = given.text("save-table");
  if (path === undefined) return undefined;
  const { separator, write } = tableFile(path);
  const target = identityOf(path);
  const sources = {
    input: given.operand === "-" ? "/dev/stdin" : given.operand,
    items: given.text("items"),
    weights: given.text("weights"),
  };
  const replaced = Object.entries(sources).filter(([, source]) => target && identityOf(source) === target);
  if (replaced.length > 0) {
    const whole = given.has("member") ? undefined : sourceKeptWhole(graph);
    if (!replaced.some(([source]) => source === whole)) {
      throw new InputError(
        `${path}: this file is being read, and the saved table would not keep all that it holds; choose another name`,
      );
    }
  }
  return (answer) => write(writeTable(graph, answer, { separator }));
}
