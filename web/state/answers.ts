// The best answers that any part of the page has found. Those about the graph on show are also kept in its scene.
import { signal } from "@preact/signals";
import {
  type AnswerTask,
  answerKey,
  beats,
  graphKey,
  type KnownAnswer,
  MAX_ANSWERS,
  ties,
} from "../../wasm/src/model/index.ts";
import type { Store } from "./store.ts";

export type Found = Omit<KnownAnswer, "key">;

/** Undo, or a slider that goes back, finds the answers to this many earlier questions again. */
const MOST_REMEMBERED = 24;

/** `searched` is set once the Answer panel's own search has run, as other answers may be far from the best. */
const memory = signal<ReadonlyMap<string, { answer: KnownAnswer; searched: boolean }>>(new Map());

export function knownAnswer(task: AnswerTask): KnownAnswer | undefined {
  return memory.value.size > 0 ? memory.value.get(answerKey(task))?.answer : undefined;
}

export function needsSearch(task: AnswerTask): boolean {
  const known = memory.value.get(answerKey(task));
  return !known?.searched && !known?.answer.optimal;
}

/** The better of two answers, with the tighter bound. Of equals the first stays. */
function better({ problem, goal }: AnswerTask, first: KnownAnswer, second: KnownAnswer): KnownAnswer {
  if (first.optimal) return first;
  // A search for a `count` goes on from the last answer, so its result is never worse.
  if (second.optimal || (goal?.count && !goal.groups)) return second;
  const outdoes = (a: number, b: number): boolean => (goal?.groups ? a < b : beats(a, b, problem));
  const gain = ((second.preferred ?? 0) - (first.preferred ?? 0)) * (goal?.prefer?.low ? -1 : 1);
  const best =
    outdoes(second.score, first.score) || (ties(second.score, first.score) && gain > 0) ? second : first;
  const tighter =
    second.bound !== undefined && (first.bound === undefined || outdoes(first.bound, second.bound));
  const bound = tighter ? second.bound : first.bound;
  if (bound === best.bound) return best;
  const proved = ties(best.score, bound) && (goal?.groups || !goal?.prefer);
  return { ...best, bound, ...(proved && { optimal: true }) };
}

function remember(answer: KnownAnswer, searched: boolean): void {
  const old = memory.peek().get(answer.key);
  if (old?.answer === answer && (old.searched || !searched)) return;
  const others = [...memory.peek()].filter(([key]) => key !== answer.key).slice(-MOST_REMEMBERED);
  memory.value = new Map([...others, [answer.key, { answer, searched: searched || Boolean(old?.searched) }]]);
}

export function addAnswer(task: AnswerTask, found: Found, searched = false): void {
  const answer = { ...found, key: answerKey(task) };
  const old = memory.peek().get(answer.key)?.answer;
  remember(old ? better(task, old, answer) : answer, searched);
}

/** Takes up the answers that a scene brings, from a link, a file or saved work, or by undo. */
export function followKeptAnswers(store: Store): void {
  function takeUp(): void {
    const { scene } = store.moment;
    for (const kept of scene.answers ?? []) {
      const old = memory.peek().get(kept.key)?.answer;
      if (!old) remember(kept, true);
      // Of two answers to a `count` the one in memory is the later. Of other equals, the scene's is shown.
      else if (old !== kept && kept.key === answerKey(scene)) remember(better(scene, kept, old), true);
    }
  }
  store.subscribe(takeUp);
  takeUp();
}

/** The scene's answers with this one, and without any about another graph. */
export function withAnswer(store: Store, answer: KnownAnswer): { answers: KnownAnswer[] } {
  const { scene } = store;
  const start = graphKey(scene);
  const others = (scene.answers ?? []).filter(({ key }) => key !== answer.key && key.startsWith(start));
  return { answers: [...others, answer].slice(-MAX_ANSWERS) };
}
