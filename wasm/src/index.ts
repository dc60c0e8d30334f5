export {
  type Census,
  type ConvexBound,
  checkSet,
  complement,
  convexBound,
  countMaximalSets,
  type KatzOptions,
  type KatzStory,
  katzCentrality,
  katzStory,
  type Spectrum,
  type Structure,
  spectrum,
  structure,
  type Verdict,
} from "./engine/analysis.ts";
export {
  type Continuation,
  type ContinuationOptions,
  type Curves,
  continuation,
  forecastClvSeconds,
  nicheOverlaps,
  type Round,
  type Trace,
} from "./engine/continuation.ts";
export {
  type AdvanceOptions,
  advanceFlow,
  type Equilibrium,
  type FlowState,
  type PhasePlane,
  phasePlane,
  type StartOptions,
  type Stretch,
  startFlow,
  withPopulation,
} from "./engine/dynamics.ts";
export { generate } from "./engine/generate.ts";
export { type Grouping, type GroupOptions, type GroupProgress, groups } from "./engine/groups.ts";
export {
  type BasinShare,
  type Basins,
  type BasinsOptions,
  type Branch,
  type Branches,
  type BranchesOptions,
  basins,
  branches,
  type EnergyContour,
  energyContours,
  populationsOnBranch,
} from "./engine/landscape.ts";
export type { Measure } from "./engine/measure.ts";
export type { Solution, Stage } from "./engine/solve.ts";
export {
  type Experiment,
  type ExperimentOptions,
  type ExperimentResult,
  experiment,
} from "./experiment/experiment.ts";
export { type SolveOptions, solve } from "./formats/aims.ts";
export { READ_FORMATS, WRITE_FORMATS } from "./formats/catalogue.ts";
export { type Assignment, assignmentOf, type Formula } from "./formats/formula.ts";
export type { Spans } from "./formats/input/item-rows.ts";
export type { Column, ReadOptions } from "./formats/options.ts";
export { type Question, UnclearInputError } from "./formats/question.ts";
export { type ReadGraph, readGraph, writePoints } from "./formats/read.ts";
export { writeCurves, writeEvents, writeSet } from "./formats/results.ts";
export { type WriteOptions, writeGraph, writeWarnings } from "./formats/write.ts";
export { type TableAnswer, type TableOptions, writeTable } from "./formats/write-table.ts";
export { makeLink, readLink } from "./link/link.ts";
export { readSceneFile, writeSceneFile } from "./link/scene-file.ts";
export { ALGORITHMS, type Algorithm } from "./model/algorithms.ts";
export { InputError, StoppedError } from "./model/errors.ts";
export { edgeCount, type Graph, vertexName } from "./model/graph.ts";
export { LIMITS } from "./model/limits.ts";
export { type GenerateOptions, MODELS, type Model, type RandomModel, type Recipe } from "./model/recipe.ts";
export {
  defaultScene,
  type Scene,
  type Scenery,
  type Situation,
  type Talk,
  type TalkQuestion,
  type TalkStep,
} from "./model/scene.ts";
export { atStep, makeTalk } from "./model/talk.ts";
export {
  type CascadeEvent,
  type Choices,
  type EventKind,
  PROBLEMS,
  type Problem,
  type Progress,
  type Stoppable,
  type Supervision,
} from "./model/types.ts";
