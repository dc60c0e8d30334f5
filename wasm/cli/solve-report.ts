import type { Aims } from "../src/engine/aims.ts";
import type { Solution } from "../src/engine/solve.ts";
import { type Assignment, assignmentOf, type Formula } from "../src/formats/formula.ts";
import type { Graph } from "../src/model/graph.ts";
import { counted, countedVertices } from "../src/model/words.ts";
import type { Input } from "./graph-io.ts";
import { formatSeconds, printable } from "./terminal.ts";

/** What `coexist solve --json` prints. */
export type Report = Omit<Solution, "indices" | "setIndices" | "excludedByIndex"> &
  Partial<Assignment> &
  Partial<Pick<Input, "reading" | "assumed">>;

function independentSetOf({ problem, vertices, indices }: Solution): ArrayLike<number> {
  if (problem === "independent-set") return indices;
  const cover = new Set(indices);
  return Array.from({ length: vertices }, (_, vertex) => vertex).filter((vertex) => !cover.has(vertex));
}

export function reportOf(
  graph: Graph & { formula?: Formula },
  solution: Solution,
  warnings: string[],
): Report {
  const {
    indices: _indices,
    setIndices: _setIndices,
    excludedByIndex: _excludedByIndex,
    ...named
  } = solution;
  return {
    ...named,
    warnings: [...warnings, ...solution.warnings],
    ...(graph.formula &&
      solution.problem !== "clique" &&
      assignmentOf(graph.formula, independentSetOf(solution))),
  };
}

function verdictOf({ problem, size, weight, optimal, bound }: Report): string {
  const side = problem === "vertex-cover" ? "least" : "most";
  const limit = bound === undefined ? "" : `; the optimum is at ${side} ${bound}`;
  const worth = weight === undefined ? size : `${countedVertices(size)} of weight ${weight}`;
  return `${problem.replace("-", " ")}: ${worth} (${optimal ? "optimal" : `not proved optimal${limit}`})`;
}

function countVerdictOf({ size, weight, optimal, within, withinBound }: Report, { measure }: Aims): string[] {
  const high = measure && "alike" in measure && measure.alike === "high";
  const short = (value: number): number => Number(value.toPrecision(10));
  const limit = withinBound === undefined || withinBound === within ? "" : ` (at best ${short(withinBound)})`;
  return [
    `chosen: ${size}${weight === undefined ? "" : ` of weight ${weight}`} (${optimal ? "optimal" : "not proved optimal"})`,
    within === undefined
      ? "no two of them have a distance or a value"
      : `${high ? "most alike value" : "least distance"}: ${short(within)}${limit}`,
  ];
}

function reasonsOf({ excludedBy }: Report): string[] {
  const reasons = Object.entries(excludedBy ?? {}).map(([name, by]) =>
    printable(`${name}: clashes with ${by ?? "no chosen item"}`),
  );
  return reasons.length > 0 ? ["", "left out:", ...reasons] : [];
}

/** A name on each line, and with `--all` a heading over each answer. */
function answersOf({ set, sets, allFound }: Report): string[] {
  if (!sets) return set.map(printable);
  return [
    `${counted(sets.length, "answer")} (${allFound ? "there is no other" : "there may be more"})`,
    ...sets.flatMap((names, index) => ["", `answer ${index + 1}:`, ...names.map(printable)]),
  ];
}

export function describe(report: Report, aims: Aims): string {
  const { vertices, edges, algorithm, seed, seconds, stages = [], clauses, satisfied, assignment } = report;
  return [
    ...(report.reading ? [`reading: ${printable(report.reading)}`] : []),
    `graph: ${vertices} vertices, ${edges} edges`,
    `algorithm: ${algorithm}, seed ${seed}, ${formatSeconds(seconds)}`,
    ...stages.map(
      ({ name, gain, weight, kernelVertices }) =>
        `  ${name}: +${weight === undefined ? gain : `${weight} in weight`}, ${kernelVertices} vertices undecided`,
    ),
    ...(assignment
      ? [`satisfied: ${satisfied} of ${clauses} clauses`, `assignment: ${assignment.join(" ")}`]
      : []),
    ...(aims.count === undefined ? [verdictOf(report)] : countVerdictOf(report, aims)),
    ...(report.preferred === undefined ? [] : [`preferred total: ${report.preferred}`]),
    ...answersOf(report),
    ...reasonsOf(report),
  ].join("\n");
}
