import type { Branches } from "../src/engine/landscape.ts";
import { counted } from "../src/model/words.ts";
import type { Arguments, Command } from "./command.ts";
import { INPUT_NOTES } from "./graph-io.ts";
import { LANDSCAPE_FLAGS, livingTable, runLandscape, sixDigits } from "./landscape-run.ts";

function describe({ branches, complete, stopped, tauMax }: Branches, withSaddles: boolean): string[] {
  const stable = branches.filter(({ unstable }) => unstable === 0);
  const saddles = counted(branches.length - stable.length, "saddle");
  const kinds = complete
    ? `${stable.length} stable and ${saddles} (complete${withSaddles ? "" : "; --saddles lists them all"})`
    : `${stable.length} stable (${stopped ? "cut short" : "a sample"})`;
  const rows = (withSaddles ? branches : stable).map(({ from, to, unstable, total, living }) => ({
    cells: [from, to, unstable, total[0], total[total.length - 1]].map(sixDigits),
    living,
  }));
  return [
    `branches up to tau = ${tauMax}: ${kinds}`,
    ...livingTable(["from", "to", "unstable", "first total", "last total"], rows),
  ];
}

export const command: Command = {
  operand: "INPUT",
  summary: "list the states in which the ecosystem can rest, over a range of tau",
  flags: {
    "tau-max": { value: "X", help: "follow the branches from tau = 0 to X (default 2)" },
    saddles: { help: "list the saddles too; the JSON always has them" },
    ...LANDSCAPE_FLAGS,
  },
  notes: [
    ...INPUT_NOTES,
    "The list is complete up to 16 vertices, and a sample of the stable states up to 400.",
    "Ctrl+C stops the search and prints the branches found so far.",
  ],
  run: (given: Arguments): Promise<void> =>
    runLandscape(
      given,
      { kind: "branches", options: { tauMax: given.number("tau-max") } },
      (found: Branches) => describe(found, given.has("saddles")),
    ),
};
