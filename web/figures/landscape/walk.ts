// The ecosystem on its branches while τ is changed by hand, slowly enough for it to stay at rest.
import type { LandscapeSettings } from "../../../wasm/src/model/index.ts";
import { clamp } from "../../ui/numbers.ts";
import { type Landscape, type Spot, same, totalAt } from "./landscape.ts";
import type { State } from "./survey.ts";

export const DEFAULT_TAU_MAX = 1.5;
const MOST_TURNS = 12;
/** A shorter way back, on the same branch, is the trembling of a hand. */
const TREMBLE = 0.03;

/** A part of the way on one branch. */
export interface Leg {
  state: State;
  from: number;
  to: number;
}

export interface Walk extends Spot {
  /** Empty until the ecosystem has been put somewhere by hand. */
  legs: Leg[];
  /** The last time that it fell to another total: the branch that ended, and where. */
  tipped?: Spot;
  /** A sample does not know what lies past the end of this branch. */
  stuck: boolean;
}

function go(landscape: Landscape, walk: Walk, target: number): Walk {
  const legs = [...walk.legs];
  let { state, tau, tipped } = walk;
  for (;;) {
    const end = clamp(target, state.from, state.to);
    legs.push({ state, from: tau, to: end });
    if (end === target) return { state, tau: end, legs, tipped, stuck: false };
    const way = Math.sign(target - end);
    // At the end of a saddle, the ecosystem rolls off to a stable state.
    const next =
      state.unstable > 0 ? landscape.nearest(state.living, end + way * 1e-6) : landscape.next(state, way);
    if (!next) return { state, tau: end, legs, tipped, stuck: true };
    if (!same(totalAt({ state, tau: end }), totalAt({ state: next, tau: end }), 3e-4))
      tipped = { state, tau: end };
    [state, tau] = [next, end];
    // A branch that is shorter than the engine's step may have been passed over.
    if ((target - clamp(target, next.from, next.to)) * way < 0)
      return { state, tau: target, legs, tipped, stuck: false };
  }
}

/** Where the settings lead. After an edit the chosen state may be gone, and then the most similar stands in. */
export function walkOf(
  landscape: Landscape,
  { living, turns, tau = landscape.tauMax }: LandscapeSettings,
): Walk {
  const stops = [...(living ? (turns ?? []) : [0]), tau].map((stop) => clamp(stop, 0, landscape.tauMax));
  const chosen = living && (landscape.find(living, stops[0]) ?? landscape.nearest(living, stops[0]));
  const start: Walk = {
    state: chosen ?? landscape.stable[0],
    tau: chosen ? stops[0] : 0,
    legs: [],
    stuck: false,
  };
  const walk = stops.reduce((sofar, stop) => go(landscape, sofar, stop), start);
  return living ? walk : { ...walk, legs: [], tipped: undefined };
}

/** The settings that put the ecosystem at a spot, with no way behind it. */
export function putAt(settings: LandscapeSettings, { state, tau }: Spot): LandscapeSettings {
  return { ...settings, tau, living: Array.from(state.living), turns: [tau] };
}

/** The settings after τ has been moved. They keep each τ at which it turned back. */
export function movedTo(landscape: Landscape, settings: LandscapeSettings, tau: number): LandscapeSettings {
  const { living, turns = [] } = settings;
  if (!living) return { ...settings, tau };
  const here = walkOf(landscape, settings);
  const last = turns.at(-1);
  if (last === undefined) return { ...putAt(settings, here), tau };
  if ((here.tau - last) * (tau - here.tau) >= 0) return { ...settings, tau };
  const stateAt = (turn: number): State =>
    walkOf(landscape, { living, turns: turns.slice(0, turn), tau: turns[turn] }).state;
  if (turns.length > 1 && Math.abs(here.tau - last) < TREMBLE && stateAt(turns.length - 1) === here.state)
    return { ...settings, tau, turns: turns.slice(0, -1) };
  if (turns.length < MOST_TURNS) return { ...settings, tau, turns: [...turns, here.tau] };
  return { ...settings, tau, living: Array.from(stateAt(1).living), turns: [...turns.slice(1), here.tau] };
}
