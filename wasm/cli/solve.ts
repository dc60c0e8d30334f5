import { ALIKE } from "../src/engine/measure.ts";
import { nameSolution, type SolveOptions } from "../src/engine/solve.ts";
import { aimsOf } from "../src/formats/aims.ts";
import { ALGORITHMS } from "../src/model/algorithms.ts";
import { PROBLEMS } from "../src/model/types.ts";
import type { Arguments, Command } from "./command.ts";
import { INPUT_NOTES, readInput, reading } from "./graph-io.ts";
import { solveInThread } from "./in-thread.ts";
import { READ_FLAGS } from "./read-flags.ts";
import { tableSaver } from "./save-table.ts";
import { choicesOf } from "./solve-choices.ts";
import { describe, reportOf } from "./solve-report.ts";
import { warn } from "./terminal.ts";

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
    prefer: { value: "COLUMN", help: "among the best answers, one with the highest total of this column" },
    "prefer-low": { value: "COLUMN", help: "the same for the lowest total" },
    count: { value: "K", help: "exactly K items, as unlike as possible, in place of --within or a cut-off" },
    alike: { value: "high|low", help: "with --count: which values mean that two items are alike" },
    explain: { help: "for each item that is left out, name a chosen one that clashes with it" },
    ...READ_FLAGS,
    "save-table": {
      value: "FILE",
      help: "write the table again, or a row for each item, with the column in_set",
    },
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
    const asked = {
      prefer: given.text("prefer"),
      preferLow: given.text("prefer-low"),
      count: given.number("count"),
    };
    const input = await readInput(given, { ...asked, alike: given.choice("alike", ALIKE) });
    const { graph, scene, warnings } = input;
    const aims = await reading(given.operand, given, async () =>
      aimsOf(graph, { ...asked, explain: given.has("explain") }),
    );
    const saveTable = tableSaver(given, graph);
    options.seed ??= scene?.seed;
    options.problem ??= scene?.problem;
    const { ignored, ...choices } = choicesOf(given, graph, scene, options.problem);
    const found = await solveInThread(graph, { ...options, ...aims, ...choices });
    const solution = nameSolution(graph, found);
    warn([...ignored, ...solution.warnings]);
    const report = {
      ...reportOf(graph, solution, [...warnings, ...ignored]),
      reading: input.reading,
      assumed: input.assumed,
    };
    // The file comes first, as a closed pipe ends the program. The answer is printed even if the file fails.
    try {
      saveTable?.(solution);
    } finally {
      console.log(given.has("json") ? JSON.stringify(report) : describe(report, aims));
    }
  },
};
