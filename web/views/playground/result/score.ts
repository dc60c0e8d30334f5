import { type AnswerTask, beats, type Problem, scoreOf, ties } from "../../../../wasm/src/model/index.ts";
import { addAnswer, type Found, knownAnswer } from "../../../state/answers.ts";
import type { Instance } from "../../../state/instance.ts";

export type ProblemInstance = Instance & { problem: Problem };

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

export function foundOf(answer: Parameters<typeof optimumOf>[0]): Found {
  const { best, bound } = optimumOf(answer);
  return {
    set: Array.from(answer.indices).sort((a, b) => a - b),
    score: best,
    ...(bound !== undefined && { bound }),
    ...(ties(best, bound) && { optimal: true }),
  };
}

function taskOf({ include, exclude, problem, ...graph }: ProblemInstance): AnswerTask {
  return { graph, include, exclude, problem };
}

/** The best that any part of the page has found. */
export function recordOf(posed: ProblemInstance): Optimum | undefined {
  const known = knownAnswer(taskOf(posed));
  return known && { best: known.score, set: known.set, bound: known.bound };
}

export function addToRecord(posed: ProblemInstance, answer: Parameters<typeof optimumOf>[0]): void {
  addAnswer(taskOf(posed), foundOf(answer));
}
