import { computed, type ReadonlySignal } from "@preact/signals";
import type { Verdict } from "../../../../wasm/src/engine/index.ts";
import { bare, type Problem } from "../../../../wasm/src/model/index.ts";
import { createEngine, engine } from "../../../engine/engine.ts";
import { Inquiry } from "../../../engine/inquiry.ts";
import type { Instance } from "../../../state/instance.ts";
import { isDrawable } from "../../../ui/sizes.ts";
import { sleep } from "../../../ui/sleep.ts";
import { addToRecord, type Optimum, optimumOf, type ProblemInstance, pooled, recordOf } from "./score.ts";

/** `unmet` counts the pins that a set goes against. */
export type SetCheck = Verdict & { unmet: number };

/** A set, and how good it is. */
export interface Assessment {
  problem: Problem;
  size: number;
  weight?: number;
  verdict: Pick<SetCheck, "valid" | "maximal" | "unmet">;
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

async function findOptimum(instance: Instance, signal: AbortSignal): Promise<Optimum> {
  const { include, exclude, vertexCount, weights } = instance;
  if (vertexCount <= MOST_COUNTED && !weights && !include) {
    const { counts } = await engine.run((api) => api.countMaximalSets(bare(instance), { exclude }), {
      signal,
    });
    return { best: counts.length - 1, bound: counts.length - 1 };
  }
  if (vertexCount > MOST_PROVED_AT_ONCE) await sleep(PROOF_DELAY_MS);
  const options = { algorithm: "exact", effort: PROOF_EFFORT, include, exclude } as const;
  const answer = await backgroundEngine.run((api) => api.solve(bare(instance), options), { signal });
  addToRecord({ ...instance, problem: "independent-set" }, answer);
  return optimumOf(answer);
}

/** The engine's verdict on a set, in which a step that a pin forbids is no improvement. */
export async function checkWithPins(
  posed: ProblemInstance,
  set: ArrayLike<number>,
  signal: AbortSignal,
): Promise<SetCheck> {
  const { problem, include, exclude } = posed;
  return engine.run((api) => api.checkSetWithPins(bare(posed), set, { problem, include, exclude }), {
    signal,
  });
}

/** Has the engine check a set of survivors, and try to prove it optimal. */
export function assess(
  instance: () => Instance,
  survivors: () => ArrayLike<number> | undefined,
): ReadonlySignal<Assessment | undefined> {
  const problem = "independent-set";
  const posed = (): ProblemInstance => ({ ...instance(), problem });
  const failure = "The result could not be checked";
  const check = new Inquiry({
    question: () => {
      const set = survivors();
      return set && { ...posed(), set };
    },
    ask: (asked, { signal }) => checkWithPins(asked, asked.set, signal),
    failure,
  });
  const proof = new Inquiry({
    question: () => (survivors() && isDrawable(instance()) ? instance() : undefined),
    ask: (asked, { signal }) => findOptimum(asked, signal),
    failure,
  });
  return computed((): Assessment | undefined => {
    const [set, verdict] = [survivors(), check.answer];
    if (!set || !verdict || (proof.busy && instance().vertexCount <= MOST_PROVED_AT_ONCE)) return undefined;
    const optimum = pooled([proof.answer, recordOf(posed())], problem);
    return { problem, size: set.length, weight: verdict.weight, verdict, optimum };
  });
}
