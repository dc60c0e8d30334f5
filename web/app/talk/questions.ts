import { least } from "d3-array";
import {
  bare,
  type Problem,
  type Situation,
  type TalkStep,
  vertexName,
} from "../../../wasm/src/model/index.ts";
import { engine } from "../../engine/engine.ts";
import { Cascade, compareCursors, SAME_TAU, type Stop } from "../../figures/cascade/cascade.ts";
import { followCascade } from "../../figures/cascade/follow.ts";
import { whoDies } from "../../figures/cascade/narration.ts";
import { cascadeInputOf, problemShown } from "../../state/instance.ts";
import { capitalised, countedVertices, formatCount, formatTau, givenPins, listed } from "../../ui/format.ts";

/** About two seconds. */
const EXACT_EFFORT = 2e9;

const SETS: Record<Problem, { name: string; bySize: string; byWeight: string }> = {
  "independent-set": { name: "independent set", bySize: "largest", byWeight: "heaviest" },
  "vertex-cover": { name: "vertex cover", bySize: "smallest", byWeight: "lightest" },
  clique: { name: "clique", bySize: "largest", byWeight: "heaviest" },
};

export interface Answer {
  /** What is true. */
  text: string;
  /** How the audience did, if it picked. */
  verdict?: { right: boolean; text: string };
  /** The view that shows it. */
  situation: Situation;
}

function bestSet({ graph, problem }: Situation): string {
  return `${SETS[problem][graph.weights ? "byWeight" : "bySize"]} ${SETS[problem].name}`;
}

/** What a step shows until it is answered. */
export function posed({ question, situation }: TalkStep): Situation {
  if (!question) return situation;
  const { selected: _selected, ...plain } = situation;
  if (question === "next-death") return { ...plain, panel: "continuation" };
  return { ...plain, panel: "compare", problem: problemShown(plain), picked: [] };
}

export function promptOf(step: TalkStep): string {
  return step.question === "next-death"
    ? `Who dies next, as τ rises from ${formatTau(step.situation.tau)}?`
    : `Which vertices make the ${bestSet(posed(step))}${givenPins(step.situation)}?`;
}

export async function cascadeOf(situation: Situation, signal: AbortSignal): Promise<Cascade> {
  return new Cascade(situation.graph, await followCascade(cascadeInputOf(situation), { signal }));
}

function nextDeath(cascade: Cascade, situation: Situation): Stop | undefined {
  const cursor = cascade.confine(situation);
  const { method, extinction } = cascade.continuation;
  if (method === "clv") return cascade.stops.find((stop) => compareCursors(stop, cursor) > 0);
  // Where τ rises in steps there are no events, only the step at which each vertex was found dead.
  const doomed = [...cascade.livingAt(cursor)].filter((vertex) => extinction[vertex] <= cascade.tauMax);
  const tau = least(doomed.map((vertex) => extinction[vertex]));
  if (tau === undefined) return undefined;
  const vertices = doomed.filter((vertex) => extinction[vertex] <= tau + SAME_TAU);
  return { round: cursor.round, tau, vertices, jumps: false };
}

async function whoDiesNext(
  situation: Situation,
  [pick]: readonly number[],
  signal: AbortSignal,
): Promise<Answer> {
  const cascade = await cascadeOf(situation, signal);
  const stop = nextDeath(cascade, situation);
  if (!stop) return { text: "Nobody else dies.", situation };
  const right = stop.vertices.includes(pick);
  const chance = stop.jumps ? " It is a jump, and chance decides which way it falls." : "";
  return {
    text: `At τ = ${formatTau(stop.tau)}, ${whoDies(cascade, stop)}.${chance}`,
    verdict:
      pick === undefined
        ? undefined
        : { right, text: right ? "Right." : `You picked ${cascade.name(pick)}.` },
    situation: { ...situation, round: stop.round, tau: stop.tau },
  };
}

async function whichIsBest(
  situation: Situation,
  picks: readonly number[],
  signal: AbortSignal,
): Promise<Answer> {
  const { graph, problem, seed, include = [], exclude = [] } = situation;
  const options = { algorithm: "exact", problem, seed, include, exclude, effort: EXACT_EFFORT } as const;
  const [best, check] = await engine.run(
    (api) => Promise.all([api.solve(bare(graph), options), api.checkSet(bare(graph), picks, problem)]),
    { signal },
  );
  const [top, own] = [best.weight ?? best.size, check.weight ?? picks.length];
  const worth = (value: number): string =>
    graph.weights ? `weighs ${formatCount(value)}` : `has ${countedVertices(value)}`;
  const respectsPins =
    include.every((vertex) => picks.includes(vertex)) && !exclude.some((vertex) => picks.includes(vertex));
  // Sums of fractions differ in their last digits with the order of adding.
  const shortfall = (problem === "vertex-cover" ? own - top : top - own) - 8 * Number.EPSILON * Math.abs(top);
  const right = check.valid && respectsPins && shortfall <= 0;
  const fault = !check.valid
    ? `is no ${SETS[problem].name}`
    : respectsPins
      ? worth(own)
      : "goes against the pins";
  const names = listed(best.indices, (vertex) => vertexName(graph, vertex), 10);
  const subject = `the ${bestSet(situation)}${best.optimal ? "" : " that was found"}${givenPins(situation)}`;
  return {
    text: `${capitalised(subject)} ${worth(top)}${names && `, for example ${names}`}.`,
    verdict:
      picks.length === 0 ? undefined : { right, text: `${right ? "Right: yours" : "Yours"} ${fault}.` },
    situation: { ...situation, picked: [...best.indices] },
  };
}

export function answerTo(step: TalkStep, picks: readonly number[], signal: AbortSignal): Promise<Answer> {
  return (step.question === "next-death" ? whoDiesNext : whichIsBest)(posed(step), picks, signal);
}
