import {
  bare,
  type DynamicsSettings,
  type Graph,
  type LandscapeSettings,
  type Situation,
} from "../../../wasm/src/model/index.ts";
import { type RunOptions, WorkerBridge } from "../../engine/bridge.ts";
import { Landscape } from "./landscape.ts";
import type { LandscapeApi } from "./landscape.worker.ts";
import type { State, SurveyQuestion } from "./survey.ts";
import { DEFAULT_TAU_MAX, walkOf } from "./walk.ts";

/** The engine refuses more. */
export const MOST_LANDSCAPE_VERTICES = 400;
/** The population that an absent species gets when the flow goes on from an equilibrium. */
const IMMIGRATION = 0.001;

/** All that decides a situation's landscape, flat, so that two can be compared field by field. */
export function questionOf({ graph, include, exclude, seed, landscape }: Situation): SurveyQuestion {
  return { ...bare(graph), include, exclude, seed, tauMax: landscape?.tauMax ?? DEFAULT_TAU_MAX };
}

function bridge(): WorkerBridge<LandscapeApi> {
  return new WorkerBridge(
    () =>
      new Worker(new URL("./landscape.worker.ts", import.meta.url), { type: "module", name: "landscape" }),
  );
}

/** The sampling has a worker of its own, so that pointing at a branch never waits for it. */
export const sampler: WorkerBridge<LandscapeApi> = bridge();
const surveyor = bridge();

export async function surveyLandscape(question: SurveyQuestion, options: RunOptions): Promise<Landscape> {
  return new Landscape(question, await surveyor.run((api) => api.survey(question), options));
}

/** x/r of each vertex. */
export function populationsOf(
  graph: Graph,
  state: State,
  tau: number,
  signal?: AbortSignal,
): Promise<Float64Array> {
  return surveyor.run((api) => api.populationsOnBranch(bare(graph), state.living, tau), { signal });
}

/** The settings with which Dynamics goes on from where the ecosystem is. */
export async function goOnFrom(
  landscape: Landscape,
  settings: LandscapeSettings,
): Promise<Omit<DynamicsSettings, "speed">> {
  const { state, tau } = walkOf(landscape, settings);
  const populations = await populationsOf(landscape.question, state, tau);
  const start = Array.from(populations, (x) => Math.max(IMMIGRATION, Number(x.toFixed(3))));
  return { tau, rampRate: 0, sideBySide: false, start };
}
