import type { Algorithm } from "../model/algorithms.ts";
import { type OptionNames, reviewOptions } from "../model/check-options.ts";
import { checkChoice, checkNumber, checkObject, checkWhole, refuse } from "../model/check-value.ts";
import { RANDOM_MODELS, type RandomModel } from "../model/recipe.ts";
import { DEFAULT_SEED, type Stoppable, type Supervision } from "../model/types.ts";
import { Campaign, type CampaignProgress } from "./campaign.ts";
import { type JobName, type Runner, runHere } from "./jobs.ts";
import { PAPER_ALGORITHMS } from "./paper.ts";
import { RunLog } from "./run-log.ts";
import { Sample } from "./sample.ts";
import { checkAlgorithms } from "./setup.ts";
import { DEFAULT_EFFORT, type Score } from "./trials.ts";

const RUNS_RANGE = { min: 1, max: 1e9 };

export interface ExperimentOptions extends Omit<Supervision, "onProgress"> {
  n: number;
  /** The model's parameter, as for `generate`. Default: the paper's sparse value. */
  p?: number;
  radius?: number;
  m?: number;
  /** The number of graphs. */
  runs: number;
  /** Default: the paper's six. */
  algorithms?: readonly Algorithm[];
  seed?: number;
  /** Default true: as in the paper, each graph is drawn again until it is connected. */
  connected?: boolean;
  /** The steps that proving one optimum may take, about a million to a millisecond. Default 10¹⁰. */
  effort?: number;
  onProgress?: (progress: CampaignProgress) => void;
}

const OPTIONS: OptionNames<ExperimentOptions> = {
  n: true,
  p: true,
  radius: true,
  m: true,
  runs: true,
  algorithms: true,
  seed: true,
  connected: true,
  effort: true,
  onProgress: true,
  timeLimit: true,
  shouldStop: true,
};

/** Over the runs whose optimum was proved. A figure is null if there are too few of them to give it. */
export interface ExperimentResult {
  meanRatio: number | null;
  standardError: number | null;
  shareOptimal: number | null;
  /** The lowest ratio on one graph. */
  worstRatio: number | null;
  /** Given to `generate` and to `solve`, it repeats that run. */
  worstSeed: number | null;
  /** The paper's worst case: the smallest set of any run over the largest optimum of any run. */
  pooledWorstRatio: number | null;
}

/** If it was cut short, it tells of the runs that were finished. */
export interface Experiment extends Stoppable {
  model: RandomModel;
  n: number;
  p?: number;
  radius?: number;
  m?: number;
  runs: number;
  /** The runs whose optimum was proved. Only these count in the results. */
  proved: number;
  seed: number;
  results: Partial<Record<Algorithm, ExperimentResult>>;
  warnings: string[];
}

function resultOf(score: Score | undefined): ExperimentResult {
  return {
    meanRatio: score?.ratio.mean ?? null,
    standardError: score?.ratio.standardError ?? null,
    shareOptimal: score?.shareOptimal.mean ?? null,
    worstRatio: score?.worstRatio ?? null,
    worstSeed: score?.worst.seed ?? null,
    pooledWorstRatio: score?.pooledWorstRatio ?? null,
  };
}

/** Once the signal is aborted it reports the runs done so far. `onRuns` is given the single runs at the end. */
export async function experimentOn(
  runners: readonly Runner[],
  model: RandomModel,
  options: ExperimentOptions,
  signal?: AbortSignal,
  onRuns?: (sample: Sample) => void,
): Promise<Experiment> {
  const warnings = reviewOptions(options, OPTIONS);
  const { n, p, radius, m, seed = DEFAULT_SEED, connected = true, effort = DEFAULT_EFFORT } = options;
  if (typeof connected === "string") refuse("connected", "true or false", connected);
  const source = { model: checkChoice(model, "model", RANDOM_MODELS), n, p, radius, m, connected };
  const algorithms = checkAlgorithms(options.algorithms ?? PAPER_ALGORITHMS);
  const sample = new Sample(
    { source, entrants: algorithms.map((algorithm) => ({ algorithm })), seed, effort },
    checkWhole(options.runs, "runs", RUNS_RANGE),
    onRuns ? new RunLog() : null,
  );
  const campaign = new Campaign([sample]);
  await campaign.run(runners, () => options.onProgress?.(campaign.progress), signal);
  if (sample.failure) throw sample.failure;
  onRuns?.(sample);

  const { done: runs, proved, summaries } = sample;
  const stopped = runs < sample.runs;
  if (stopped) warnings.push(`stopped after ${runs} of ${sample.runs} runs`);
  if (proved < runs) {
    warnings.push(
      `${runs - proved} of ${runs} runs are left out: their optimum was not proved within the effort`,
    );
  }
  const given = Object.entries({ p, radius, m }).filter(([, value]) => value !== undefined);
  const results = Object.fromEntries(
    algorithms.map((name, index) => [name, resultOf(summaries[index]?.score)]),
  );
  return {
    model,
    n,
    ...Object.fromEntries(given),
    runs,
    proved,
    seed,
    results,
    warnings,
    ...(stopped && { stopped }),
  };
}

/** The paper's experiment at one point: draws graphs, proves each optimum, and measures algorithms against it. */
export async function experiment(model: RandomModel, options: ExperimentOptions): Promise<Experiment> {
  if (options === undefined) refuse("options", "an object with n and runs", options);
  for (const callback of ["shouldStop", "onProgress"]) {
    const given = checkObject(options, "options")[callback];
    if (given && typeof given !== "function") refuse(callback, "a function", given);
  }
  const seconds = checkNumber(options.timeLimit ?? Infinity, "timeLimit", { min: 0, max: Infinity });
  const deadline = performance.now() + 1000 * seconds;
  const stop = new AbortController();
  const shouldStop = (): boolean => {
    if (performance.now() >= deadline || options.shouldStop?.()) stop.abort();
    return stop.signal.aborted;
  };
  const runner = (name: JobName, parameters: unknown[]): unknown =>
    runHere(name, (name === "runTrials" ? [...parameters, shouldStop] : parameters) as never);
  return experimentOn([runner as Runner], model, options, stop.signal);
}
