import { computed, type ReadonlySignal } from "@preact/signals";
import type { Verdict } from "../../../../wasm/src/engine/index.ts";
import { bare, type Problem } from "../../../../wasm/src/model/index.ts";
import { createEngine, engine } from "../../../engine/engine.ts";
import { Inquiry } from "../../../engine/inquiry.ts";
import type { Challenge } from "../../../state/challenge.ts";
import { isDrawable } from "../../../ui/sizes.ts";
import { sleep } from "../../../ui/sleep.ts";
import { addToRecord, type Optimum, optimumOf, pooled, type Quest, recordOf } from "./score.ts";

/** `unmet` counts the pins that a set goes against. */
export type Ruling = Verdict & { unmet: number };

/** A set, and how good it is. */
export interface Finding {
  problem: Problem;
  size: number;
  weight?: number;
  verdict: Pick<Ruling, "valid" | "maximal" | "unmet">;
  optimum?: Optimum;
}

/** Up to this size all maximal sets can be counted, so that the first screen need not load the solvers. */
const MOST_COUNTED = 24;
/** Up to this size a proof takes no time to speak of, so the result waits for it. */
const MOST_PROVED_AT_ONCE = 40;
/** About half a second. */
export const PROOF_EFFORT = 5e8;
/** A graph that is being edited is left alone for this long before a proof is tried. */
const PROOF_DELAY_MS = 250;

/** For the solvers, whose loading and whose work must not hold up the figures. */
export const backgroundEngine = createEngine();

async function findOptimum(challenge: Challenge, signal: AbortSignal): Promise<Optimum> {
  const { include, exclude, vertexCount, weights } = challenge;
  if (vertexCount <= MOST_COUNTED && !weights && !include) {
    const { counts } = await engine.run((api) => api.countMaximalSets(bare(challenge), { exclude }), {
      signal,
    });
    return { best: counts.length - 1, bound: counts.length - 1 };
  }
  if (vertexCount > MOST_PROVED_AT_ONCE) await sleep(PROOF_DELAY_MS);
  const options = { algorithm: "exact", effort: PROOF_EFFORT, include, exclude } as const;
  const answer = await backgroundEngine.run((api) => api.solve(bare(challenge), options), { signal });
  addToRecord({ ...challenge, problem: "independent-set" }, answer);
  return optimumOf(answer);
}

/** The engine's verdict on a set, in which a step that a pin forbids is no improvement. */
export async function checkWithPins(
  quest: Quest,
  set: ArrayLike<number>,
  signal: AbortSignal,
): Promise<Ruling> {
  const { problem, include, exclude } = quest;
  return engine.run((api) => api.checkSetWithPins(bare(quest), set, { problem, include, exclude }), {
    signal,
  });
}

/** Has the engine check a set of survivors, and try to prove it optimal. */
export function judge(
  challenge: () => Challenge,
  survivors: () => ArrayLike<number> | undefined,
): ReadonlySignal<Finding | undefined> {
  const problem = "independent-set";
  const quest = (): Quest => ({ ...challenge(), problem });
  const failure = "The result could not be checked";
  const check = new Inquiry({
    question: () => {
      const set = survivors();
      return set && { ...quest(), set };
    },
    ask: (asked, { signal }) => checkWithPins(asked, asked.set, signal),
    failure,
  });
  const proof = new Inquiry({
    question: () => (survivors() && isDrawable(challenge()) ? challenge() : undefined),
    ask: (asked, { signal }) => findOptimum(asked, signal),
    failure,
  });
  return computed((): Finding | undefined => {
    const [set, verdict] = [survivors(), check.answer];
    if (!set || !verdict || (proof.busy && challenge().vertexCount <= MOST_PROVED_AT_ONCE)) return undefined;
    const optimum = pooled([proof.answer, recordOf(quest())], problem);
    return { problem, size: set.length, weight: verdict.weight, verdict, optimum };
  });
}
