import { beats, type Problem, scoreOf, ties } from "../../../../wasm/src/model/index.ts";
import type { LegendEntry } from "../../../figures/plots/legend.tsx";
import { counted, countedVertices } from "../../../ui/format.ts";
import type { SetCheck } from "../result/assess.ts";
import type { Comparison } from "./comparison.ts";

export const TURN_LEGEND: readonly LegendEntry[] = [
  ["survivor", "picked"],
  ["conflict", "in conflict"],
  ["candidate", "would improve it"],
];

const CONDITIONS: Record<Problem, string> = {
  "independent-set": "with no edge between any two",
  "vertex-cover": "so that every edge has a picked end",
  clique: "with an edge between every two",
};

export function describeTask(problem: Problem, weighted: boolean): string {
  const [most, least] = weighted ? ["much weight", "little weight"] : ["many vertices", "few vertices"];
  return `Pick as ${problem === "vertex-cover" ? least : most} as you can ${CONDITIONS[problem]}.`;
}

const FAULTS: Record<Problem, (count: number) => string> = {
  "independent-set": (count) => `${counted(count, "edge joins", "edges join")} two of your picks`,
  "vertex-cover": (count) => `${counted(count, "edge has", "edges have")} no picked end`,
  clique: (count) => `${counted(count, "pair")} of your picks ${count === 1 ? "has" : "have"} no edge`,
};

/** What is wrong with a set picked by hand, or how it ranks. */
export function describePicks(size: number, verdict: SetCheck, comparison: Comparison): string {
  const { answers, optimum } = comparison;
  const { problem } = comparison.instance;
  if (size === 0) return "Nothing picked yet.";
  if (!verdict.valid) return `Not yet: ${FAULTS[problem](verdict.conflicts.length / 2)}.`;
  if (verdict.unmet > 0) return `Not yet: it goes against ${counted(verdict.unmet, "pin")}.`;
  const score = verdict.weight ?? size;
  const ahead = answers.filter((answer) => beats(scoreOf(answer), score, problem)).length;
  const tied = answers.filter((answer) => ties(scoreOf(answer), score)).length;
  const rank = `You rank ${ahead + 1} of ${answers.length + 1}${tied > 0 ? `, level with ${counted(tied, "algorithm")}` : ""}.`;
  if (ties(score, optimum?.bound)) return `Optimal: nobody can do better. ${rank}`;
  if (verdict.maximal) return `No single vertex improves it. ${rank}`;
  return `${countedVertices(verdict.improvements.length)} could still be ${problem === "vertex-cover" ? "dropped" : "added"}. ${rank}`;
}
