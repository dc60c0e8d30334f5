// From a set-up of the Lab to the work that it asks for.
import { bare, type PinnedGraph } from "../model/graph.ts";
import type { Recipe } from "../model/recipe.ts";
import type { Task } from "./campaign.ts";
import type { SizeCensus } from "./census.ts";
import type { Runner } from "./jobs.ts";
import { recipeOf } from "./paper.ts";
import { Sample } from "./sample.ts";
import type { BiasSetup, CurvesSetup, RampSetup } from "./setup.ts";
import type { Entrant } from "./trials.ts";

export interface CurvePoint {
  /** n, or the parameter in a sweep over that. */
  x: number;
  n: number;
  sample: Sample;
}

/** In rising order. Every point has the set-up's seed, so `coexist experiment` can repeat any of them. */
export function curvePoints(setup: CurvesSetup): CurvePoint[] {
  const { model, sweep, connected, seed, effort, runs } = setup;
  const entrants = setup.algorithms.map((algorithm) => ({ algorithm }));
  const xs = [...(sweep === "parameter" ? setup.parameters : setup.sizes)].sort((a, b) => a - b);
  return xs.map((x) => {
    const [n, parameter] = sweep === "parameter" ? [setup.n, x] : [x, sweep];
    const source = recipeOf(model, n, parameter, connected);
    return { x, n, sample: new Sample({ source, entrants, seed, effort }, runs) };
  });
}

/** Its entrants are LV at each rate in rising order, LV with a shock, and CLV. All meet the same graphs. */
export function rampSample({ model, n, parameter, connected, rates, seed, effort, runs }: RampSetup): Sample {
  const entrants: Entrant[] = [
    ...[...rates].sort((a, b) => a - b).map((rampRate) => ({ algorithm: "lv" as const, rampRate })),
    { algorithm: "lv" },
    { algorithm: "clv" },
  ];
  return new Sample({ source: recipeOf(model, n, parameter, connected), entrants, seed, effort }, runs);
}

/** Counts one graph's maximal sets, while `sample` runs LV on it from many starts. */
export class BiasStudy implements Task {
  readonly runs = 1;
  readonly sample: Sample;
  failure?: Error;
  counted = false;
  /** Absent when counted if the sets are too many. */
  census?: SizeCensus;

  static async prepare(setup: BiasSetup, runner: Runner, signal?: AbortSignal): Promise<BiasStudy> {
    if (setup.graph) return new BiasStudy(setup.graph, setup);
    const recipe = { ...recipeOf(setup.model, setup.n, setup.parameter, setup.connected), seed: setup.seed };
    const { model, ...options } = recipe;
    return new BiasStudy(bare(await runner("generate", [model, options], signal)), setup, recipe);
  }

  private constructor(
    readonly graph: PinnedGraph,
    { seed, runs }: BiasSetup,
    /** Absent if the graph was given. */
    readonly recipe?: Recipe,
  ) {
    this.sample = new Sample({ source: graph, entrants: [{ algorithm: "lv" }], seed }, runs);
  }

  get tasks(): Task[] {
    return [this.sample, this];
  }

  async perform(runner: Runner, _first: number, _count: number, signal?: AbortSignal): Promise<void> {
    this.census = await runner("takeCensus", [this.graph], signal);
    this.counted = true;
  }
}
