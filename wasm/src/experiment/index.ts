// The paper's experiments. An entry point for the site; the public API is ../index.ts.

export { BenchmarkCell, BenchmarkRow, CODE_GRAPHS } from "./benchmark.ts";
export { runsOf } from "./benchmark-entry.ts";
export { Campaign, describeTimeLeft, type Task } from "./campaign.ts";
export { CENSUS_SECONDS } from "./census.ts";
export { type JobName, type Runner, runHere } from "./jobs.ts";
export { DESIGNS, type Density, PAPER_ALGORITHMS, PAPER_RUNS } from "./paper.ts";
export { familyDefaults, PRESETS, SCALES, sweepDefaults } from "./presets.ts";
export { runsCsv, solveCommand } from "./run-rows.ts";
export { Sample } from "./sample.ts";
export {
  type BiasSetup,
  type CurvesSetup,
  checkSetup,
  type Measure,
  type RampSetup,
  type Setup,
  type Study,
  type TableSetup,
} from "./setup.ts";
export { decodeSetup, encodeSetup } from "./setup-link.ts";
export { BiasStudy, type CurvePoint, curvePoints, rampSample } from "./studies.ts";
export { DEFAULT_EFFORT, type Entrant, type Estimate, type Score, type TrialPlan } from "./trials.ts";
