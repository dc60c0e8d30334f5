import { SEED_RANGE } from "../link/check-scene.ts";
import { ALGORITHMS, type Algorithm } from "../model/algorithms.ts";
import { checkGraph, checkVertices } from "../model/check-graph.ts";
import {
  checkChoice,
  checkDistinct,
  checkList,
  checkNumber,
  checkWhole,
  type Range,
} from "../model/check-value.ts";
import { InputError } from "../model/errors.ts";
import { bare, type PinnedGraph } from "../model/graph.ts";
import { RANDOM_MODELS, type RandomModel } from "../model/recipe.ts";
import { DESIGNS, type Sweep } from "./paper.ts";

const SIZE_RANGE: Range = { min: 2, max: 100_000 };
const RUNS_RANGE: Range = { min: 1, max: 1_000_000 };
const RATE_RANGE: Range = { min: 0.0001, max: 10 };
const EFFORT_RANGE: Range = { min: 1, max: 1e15 };
const MOST_POINTS = 50;

/** What a figure plots. `worst` is the lowest ratio on one graph, and `pooled-worst` the paper's worst case. */
export type Measure = "mean" | "share" | "worst" | "pooled-worst";

interface Runs {
  readonly runs: number;
  readonly seed: number;
}

interface Drawn {
  readonly model: RandomModel;
  readonly connected: boolean;
}

interface Comparison {
  readonly algorithms: readonly Algorithm[];
  /** The steps that proving one optimum may take. */
  readonly effort: number;
  /** Whether the published numbers are shown too. */
  readonly paper: boolean;
}

/** Figures 4 to 7. */
export interface CurvesSetup extends Runs, Drawn, Comparison {
  readonly study: "curves";
  readonly sweep: Sweep;
  /** For a sweep over n. */
  readonly sizes: readonly number[];
  /** For a sweep over the parameter. */
  readonly n: number;
  readonly parameters: readonly number[];
  readonly measure: Measure;
}

/** All maximal independent sets of one graph against those that LV finds. */
export interface BiasSetup extends Runs, Drawn {
  readonly study: "bias";
  readonly n: number;
  readonly parameter: number;
  /** Takes the place of the generated graph. */
  readonly graph?: PinnedGraph;
  readonly logarithmic: boolean;
}

/** LV's set against the rate at which τ is raised. */
export interface RampSetup extends Runs, Drawn {
  readonly study: "ramp";
  readonly n: number;
  readonly parameter: number;
  readonly rates: readonly number[];
  readonly effort: number;
}

/** The DIMACS table. `runs` is the number of which the best is kept. */
export interface TableSetup extends Runs, Comparison {
  readonly study: "table";
}

/** All that a link to the Lab holds. */
export type Setup = CurvesSetup | BiasSetup | RampSetup | TableSetup;
export type Study = Setup["study"];

function checkPoints(values: readonly number[], field: string, check: (value: number) => void): void {
  if (values.length === 0 || values.length > MOST_POINTS) {
    throw new InputError(`${field} must hold from 1 to ${MOST_POINTS} numbers, but holds ${values.length}`);
  }
  for (const value of checkDistinct([...values], field)) check(value);
}

function checkParameter(value: number, model: RandomModel, n: number): void {
  const name = DESIGNS[model].parameter;
  if (name === "m") checkWhole(value, name, { min: 1, max: n - 1 });
  else checkNumber(value, name, { min: 0, max: name === "p" ? 1 : 2 });
}

export function checkAlgorithms(value: unknown): Algorithm[] {
  const names = Array.from(checkList(value, "algorithms"), (name) =>
    checkChoice(name, "an algorithm", ALGORITHMS),
  );
  if (names.length === 0) throw new InputError("algorithms must name at least one algorithm");
  return checkDistinct(names, "algorithms");
}

/** Refuses, naming the field, a set-up that cannot be run. */
export function checkSetup<S extends Setup>(given: S): S {
  const setup: Setup = given;
  checkWhole(setup.runs, "runs", RUNS_RANGE);
  checkWhole(setup.seed, "seed", SEED_RANGE);
  if ("effort" in setup) checkWhole(setup.effort, "effort", EFFORT_RANGE);
  if ("algorithms" in setup) checkAlgorithms(setup.algorithms);
  if (setup.study === "table") return given;
  const { model, n } = setup;
  checkChoice(model, "model", RANDOM_MODELS);
  checkWhole(n, "n", SIZE_RANGE);
  if (setup.study === "curves") {
    checkPoints(setup.sizes, "sizes", (size) => checkWhole(size, "a size", SIZE_RANGE));
    checkPoints(setup.parameters, `the list of ${DESIGNS[model].parameter}`, (value) =>
      checkParameter(value, model, n),
    );
  } else checkParameter(setup.parameter, model, n);
  if (setup.study === "bias" && setup.graph) {
    checkWhole(setup.graph.vertexCount, "the graph's vertices", { ...SIZE_RANGE, min: 0 });
    const { vertexCount } = checkGraph(bare(setup.graph));
    for (const pins of ["include", "exclude"] as const)
      checkVertices(setup.graph[pins] ?? [], pins, vertexCount);
  }
  if (setup.study === "ramp")
    checkPoints(setup.rates, "rates", (rate) => checkNumber(rate, "a rate", RATE_RANGE));
  return given;
}
