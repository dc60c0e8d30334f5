import { expose } from "comlink";
import {
  advanceFlow,
  type Continuation,
  type ContinuationOptions,
  checkSet,
  checkSetWithPins,
  complement,
  continuation,
  convexBound,
  countMaximalSets,
  type EnergyContour,
  energyContours,
  excludedBy,
  forecastClvSeconds,
  type GroupOptions,
  generate,
  groupsByIndex,
  type IndexedGrouping,
  katzCentrality,
  katzStory,
  loadStarter,
  nicheOverlaps,
  type PhasePlane,
  phasePlane,
  type Solution,
  type SolveOptions,
  solve,
  spectrum,
  startFlow,
  structure,
} from "../../wasm/src/engine/index.ts";
import type { Graph, Progress } from "../../wasm/src/model/index.ts";
import { reportProgress } from "./report.ts";

/** A solution by index alone: a long list of names would be slow to hand over. */
export type Answer = Omit<Solution, "set" | "sets" | "events">;

function onProgress({ stage, fraction, bound }: Progress): void {
  reportProgress({ stage, fraction, bound });
}

const api = {
  checkSet,
  checkSetWithPins,
  complement,
  convexBound,
  countMaximalSets,
  katzCentrality,
  katzStory,
  spectrum,
  structure,
  advanceFlow,
  excludedBy,
  forecastClvSeconds,
  generate,
  nicheOverlaps,
  startFlow,
  async phasePlane(
    tau: number,
    arrows?: number,
    weights?: ArrayLike<number>,
  ): Promise<PhasePlane & { contours: EnergyContour[] }> {
    return { ...(await phasePlane(tau, arrows, weights)), contours: await energyContours(tau, weights) };
  },
  continuation(graph: Graph, options: ContinuationOptions = {}): Promise<Continuation> {
    return continuation(graph, { ...options, onProgress });
  },
  groups(graph: Graph, options: GroupOptions): Promise<IndexedGrouping> {
    return groupsByIndex(graph, { ...options, onProgress: reportProgress });
  },
  /** With `live`, progress also brings each better set. */
  async solve(graph: Graph, options: SolveOptions = {}, live: boolean = false): Promise<Answer> {
    const {
      set: _set,
      sets: _sets,
      events: _events,
      ...answer
    } = await solve(graph, { ...options, onProgress: live ? reportProgress : onProgress });
    return answer;
  },
};

export type EngineApi = typeof api;

expose(api);
// Starts the download now. If it fails, the first job tries again and reports why.
loadStarter().catch(() => {});
