import { signal } from "@preact/signals";
import { beats, type Problem, scoreOf } from "../../../../wasm/src/model/index.ts";
import type { Challenge } from "../../../state/challenge.ts";
import { sameFields } from "../../../ui/signals.ts";

export type Quest = Challenge & { problem: Problem };

/** What is known of the best possible score. */
export interface Optimum {
  /** The best that anyone has found. */
  best: number;
  /** A set that has it, where one has been kept. */
  set?: ArrayLike<number>;
  /** No answer is better than this. */
  bound?: number;
}

export function optimumOf(answer: {
  size: number;
  weight?: number;
  indices: ArrayLike<number>;
  optimal?: boolean;
  bound?: number;
}): Optimum {
  const best = scoreOf(answer);
  return { best, set: answer.indices, bound: answer.optimal ? best : answer.bound };
}

/** The best set and the tightest bound among them all. */
export function pooled(optima: readonly (Optimum | undefined)[], problem: Problem): Optimum | undefined {
  return optima.reduce((a, b) => {
    if (!a || !b) return a ?? b;
    const { best, set } = beats(b.best, a.best, problem) ? b : a;
    const looser = a.bound === undefined || (b.bound !== undefined && beats(a.bound, b.bound, problem));
    return { best, set, bound: looser ? b.bound : a.bound };
  }, undefined);
}

const record = signal<{ quest: Quest; optimum: Optimum | undefined }>();

/** What the user's own search has found, if it was of this quest. */
export function recordOf(quest: Quest): Optimum | undefined {
  return sameFields(record.value?.quest, quest) ? record.value?.optimum : undefined;
}

export function addToRecord(quest: Quest, found: Optimum): void {
  record.value = { quest, optimum: pooled([recordOf(quest), found], quest.problem) };
}
