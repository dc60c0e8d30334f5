import type { Basins } from "../src/engine/landscape.ts";
import { counted } from "../src/model/words.ts";
import { type Arguments, type Command, required } from "./command.ts";
import { INPUT_NOTES } from "./graph-io.ts";
import { LANDSCAPE_FLAGS, livingTable, runLandscape, sixDigits } from "./landscape-run.ts";

function describe({ tau, starts, states }: Basins): string[] {
  const rows = states.map(({ share, error, total, living }) => ({
    cells: [share.toFixed(4), error.toFixed(4), sixDigits(total)],
    living,
  }));
  return [
    `basins at tau = ${tau}: ${counted(starts, "random start")} reached ${counted(states.length, "stable state")}`,
    ...livingTable(["share", "error", "total"], rows),
  ];
}

export const command: Command = {
  operand: "INPUT",
  summary: "find the share of random starts that ends in each stable state",
  flags: {
    tau: { value: "X", help: "the competition (required)" },
    starts: { value: "N", help: "default 1000" },
    ...LANDSCAPE_FLAGS,
  },
  notes: [...INPUT_NOTES, "Ctrl+C stops the sampling and prints the shares so far."],
  async run(given: Arguments): Promise<void> {
    const options = { tau: required(given.number("tau"), "tau"), starts: given.number("starts") };
    await runLandscape(given, { kind: "basins", options }, describe);
  },
};
