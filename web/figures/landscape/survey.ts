// What the landscape's worker makes of the engine's answers. A symmetric graph has tens of thousands of saddles,
// which would hold up the page if they were all handed over.
import { range, sum } from "d3-array";
import {
  advanceFlow,
  type Branch,
  basins,
  branches,
  type Continuation,
  continuation,
  populationsOnBranch,
  startFlow,
} from "../../../wasm/src/engine/index.ts";
import { bare, type Graph, type Scene, type Supervision } from "../../../wasm/src/model/index.ts";
import { heightAt, type Line } from "../plots/line.ts";

const MOST_SADDLE_CURVES = 600;
const MOST_SADDLES_OF_A_CURVE = 32;
const CASCADE_POINTS = 300;
/** How far past the end of a branch the cascade is asked who lives. */
const JUST_AFTER = 1e-6;
/** The population of the absent species, so that they can return while τ rises. */
const TRACE = 1e-4;

export type SurveyQuestion = Graph & Pick<Scene, "seed" | "include" | "exclude"> & { tauMax: number };

/** The total population of `count` branches. */
export interface SharedCurve extends Line {
  count: number;
  unstable: number;
}

/** A branch. `above` and `below` are places in the survey's list. */
export interface State extends Pick<Branch, "from" | "to" | "unstable" | "above" | "below"> {
  living: Uint32Array;
  curve: SharedCurve;
}

export interface Survey {
  complete: boolean;
  tauMax: number;
  /** All the stable ones, and then the saddles, as far as they can be drawn. */
  states: State[];
  saddleCount: number;
  /** Those on curves that are left out. They have the most unstable directions. */
  omittedSaddles: number;
  /** The total along the cascade's first round, and the size or weight of its set after the last. */
  cascade: Line;
  cascadeResult: number;
  cascadeSet: Uint32Array;
  /** The branches that the cascade follows. */
  met: Set<State>;
}

function weigh({ weights }: Graph, set: Uint32Array): number {
  return sum(set, (vertex) => weights?.[vertex] ?? 1);
}

function cascadeTotal({ weights, tauMax }: SurveyQuestion, { rounds, events }: Continuation): Line {
  const { vertices, offsets, tau, x } = rounds[0].curves;
  const xs = [
    ...range(CASCADE_POINTS + 1).map((step) => step / CASCADE_POINTS),
    ...events.filter(({ round }) => round === 1).map((event) => event.tau),
    tauMax,
  ].sort((a, b) => a - b);
  const totalAt = (at: number): number =>
    sum(
      vertices,
      (v, i) => (weights?.[v] ?? 1) * heightAt({ xs: tau, ys: x }, at, offsets[i], offsets[i + 1]),
    );
  return { xs, ys: xs.map(totalAt) };
}

/**
 * The branches that the cascade follows. It leaves them where a species that it has removed could return. At a
 * pitchfork, a slow rise is made to take the side that the cascade took.
 */
function followCascade(states: State[], { rounds, events }: Continuation): State[] {
  const deaths = new Map<number, number>();
  for (const { round, tau, vertices } of events)
    if (round === 1) for (const vertex of vertices) deaths.set(vertex, tau);
  const placeAt = (tau: number): number => {
    const alive = rounds[0].vertices.filter((vertex) => tau < (deaths.get(vertex) ?? Infinity));
    return states.findIndex(
      ({ from, to, living, unstable }) =>
        unstable === 0 &&
        from < tau &&
        tau < to &&
        living.length === alive.length &&
        living.every((v, i) => v === alive[i]),
    );
  };
  const met = [states[0]];
  for (;;) {
    const last = met[met.length - 1];
    const next = placeAt(last.to * (1 + JUST_AFTER));
    if (next < 0) return met;
    last.above = next;
    met.push(states[next]);
  }
}

export async function survey(question: SurveyQuestion, { onProgress }: Supervision): Promise<Survey> {
  const { seed, include, exclude, tauMax } = question;
  const graph = bare(question);
  const found = await branches(graph, { seed, include, exclude, tauMax, onProgress });
  const cascade = await continuation(graph, { seed, include, exclude, method: "clv" });
  const curves = new Map<number, SharedCurve>();
  const states: State[] = [];
  let [saddleCount, saddleCurves, omittedSaddles] = [0, 0, 0];
  for (const { indices, from, to, unstable, above, below, ...branch } of found.branches) {
    if (unstable > 0) saddleCount++;
    let curve = curves.get(branch.curve);
    if (!curve && unstable > 0 && ++saddleCurves > MOST_SADDLE_CURVES) {
      omittedSaddles++;
      continue;
    }
    curve ??= { xs: branch.tau, ys: branch.total, count: 0, unstable };
    curves.set(branch.curve, curve);
    if (++curve.count <= MOST_SADDLES_OF_A_CURVE || unstable === 0)
      states.push({ living: indices, from, to, unstable, above, below, curve });
  }
  return {
    complete: found.complete,
    tauMax,
    states,
    saddleCount,
    omittedSaddles,
    cascade: cascadeTotal(question, cascade),
    cascadeResult: weigh(graph, cascade.set),
    cascadeSet: cascade.set,
    met: new Set(followCascade(states, cascade)),
  };
}

/** The size or weight of the set in which the flow ends when τ rises slowly from a state. */
export async function resultOfRise(
  question: SurveyQuestion,
  living: Uint32Array,
  tau: number,
): Promise<number | undefined> {
  const { seed, include, exclude, tauMax } = question;
  const graph = bare(question);
  const populations = (await populationsOnBranch(graph, living, tau)).map((x) => Math.max(x, TRACE));
  let state = await startFlow(graph, { populations });
  const ramp = { tau, rampRate: 0.01, tauEnd: tauMax, nudgeSeed: seed, include, exclude };
  for (const stretch of [{ duration: 100 * tauMax + 50 }, { duration: 3000, tau: tauMax }]) {
    const { set, ...end } = await advanceFlow(graph, state, { ...ramp, ...stretch });
    if (set) return weigh(graph, set);
    state = end.state;
  }
  return undefined;
}

/** The stable states that some random starts reach, and how many reach each. */
export async function landings(
  question: SurveyQuestion,
  batch: { tau: number; starts: number; seed: number },
): Promise<{ living: Uint32Array; total: number; starts: number }[]> {
  const { include, exclude } = question;
  const { states } = await basins(bare(question), { ...batch, include, exclude });
  return states.map(({ indices, total, share }) => ({
    living: indices,
    total,
    starts: Math.round(share * batch.starts),
  }));
}
