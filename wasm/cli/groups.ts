import { type Grouping, nameGrouping } from "../src/engine/groups.ts";
import { counted } from "../src/model/words.ts";
import type { Arguments, Command } from "./command.ts";
import { INPUT_NOTES, readInput } from "./graph-io.ts";
import { groupsInThread } from "./in-thread.ts";
import { READ_FLAGS } from "./read-flags.ts";
import { tableSaver } from "./save-table.ts";
import { choicesOf } from "./solve-choices.ts";
import { formatSeconds, printable, warn } from "./terminal.ts";

type Report = Omit<Grouping, "groupOf" | "cliqueIndices"> & { reading?: string; assumed?: true };

const NO_WEIGHTS = "every item gets a group, whatever its weight";
/** Flags of `solve` that someone may well try here, and why they have no meaning. */
const REFUSED: Record<string, string> = {
  weighted: NO_WEIGHTS,
  weight: NO_WEIGHTS,
  weights: NO_WEIGHTS,
  prefer: "every item gets a group, so none is preferred to another",
  "prefer-low": "every item gets a group, so none is preferred to another",
  include: "every item gets a group unless --exclude leaves it out",
  count: "every item gets a group, and the search finds how many groups that takes",
  explain: "no item is dropped; the answer's clique shows why there cannot be fewer groups",
  alike: "it goes with solve --count",
};

function describe({
  reading,
  vertices,
  edges,
  seed,
  seconds,
  count,
  optimal,
  bound,
  clique,
  groups,
}: Report): string {
  const proof = clique.length === bound && bound > 1 ? `; ${bound} items all clash with each other` : "";
  return [
    ...(reading ? [`reading: ${printable(reading)}`] : []),
    `graph: ${vertices} vertices, ${edges} edges`,
    `search: seed ${seed}, ${formatSeconds(seconds)}`,
    `groups: ${count} (${optimal ? `optimal${proof}` : `not proved optimal; at least ${bound} are needed`})`,
    ...groups.flatMap((names, index) => [
      "",
      `group ${index + 1} (${counted(names.length, "item")}):`,
      ...names.map(printable),
    ]),
  ].join("\n");
}

export const command: Command = {
  operand: "INPUT",
  summary: "put all items into the fewest groups without a clash (a graph colouring)",
  flags: {
    seed: { value: "N", help: "default 1" },
    "time-limit": { value: "SECONDS", help: "search until then, unless there is a proof first" },
    exclude: { value: "A,B", list: true, help: "give these items no group" },
    ...Object.fromEntries(Object.entries(READ_FLAGS).filter(([flag]) => !(flag in REFUSED))),
    "save-table": { value: "FILE", help: "write the table again, with the column group" },
    json: { help: "print one JSON object" },
  },
  refused: REFUSED,
  notes: [...INPUT_NOTES, "Ctrl+C stops the search and prints the best groups so far."],
  async run(given: Arguments): Promise<void> {
    const [seed, timeLimit] = [given.number("seed"), given.number("time-limit")];
    const input = await readInput(given);
    const { graph, scene, reading, assumed } = input;
    const saveTable = tableSaver(given, graph);
    const { exclude, ignored } = choicesOf(given, graph, scene, undefined);
    const found = await groupsInThread(graph, { seed: seed ?? scene?.seed, timeLimit, exclude });
    warn([...ignored, ...found.warnings]);
    const { groupOf: _groupOf, cliqueIndices: _cliqueIndices, ...named } = nameGrouping(graph, found);
    const report = {
      reading,
      assumed,
      ...named,
      warnings: [...input.warnings, ...ignored, ...found.warnings],
    };
    // The file comes first, as a closed pipe ends the program. The answer is printed even if the file fails.
    try {
      saveTable?.(found);
    } finally {
      console.log(given.has("json") ? JSON.stringify(report) : describe(report));
    }
  },
};
