import { computed, signal } from "@preact/signals";
import { bare, DEFAULT_TAU, sameGraph, type Talk, type TalkStep } from "../../wasm/src/model/index.ts";
import { steady } from "../ui/signals.ts";
import type { Store } from "./store.ts";

/** Full screen, with large type. */
export const presenting = signal(false);

/** Whether the rest of a step's cascade would give away a question that is still to come. */
export function spoils({ steps }: Talk, place: number): boolean {
  const { question, situation } = steps[place];
  const showsCascade = question ? question === "next-death" : situation.panel === "continuation";
  const asksOfIt = (later: TalkStep): boolean =>
    later.question !== undefined && sameGraph(bare(later.situation.graph), bare(situation.graph));
  return showsCascade && situation.tau < DEFAULT_TAU && steps.slice(place + 1).some(asksOfIt);
}

/** The earlier steps that show a result on a question's graph, as they were kept. Only the author can take them back. */
export function stepsThatTell(talk: Talk, place: number): number[] {
  const { graph } = talk.steps[place].situation;
  return talk.steps.slice(0, place).flatMap(({ question, situation }, earlier) => {
    const showsResult = !question && !spoils(talk, earlier);
    return showsResult && sameGraph(bare(situation.graph), bare(graph)) ? earlier : [];
  });
}

/** Where the scene's talk stands. The views read it, and draw nothing that it has not yet revealed. */
export class TalkState {
  /** Whether the author has opened the list of steps. */
  readonly listOpen = signal(false);
  /** The step whose answer has been revealed. */
  readonly answered = signal<TalkStep>();
  /** The vertex that the audience expects to die next. */
  readonly guess = signal<number>();

  /** While a talk is written, each step is shown as it was kept, and no question is asked. */
  readonly writing = computed(() => this.listOpen.value && !presenting.value);
  /** The step on show. */
  readonly step = computed(() => this.store.scene.talk?.steps[this.store.scene.step ?? -1]);
  readonly playing = computed(() => this.step.value !== undefined && !this.writing.value);
  /** The question on show, answered or not. */
  readonly question = computed(() => (this.playing.value ? this.step.value?.question : undefined));
  /** Whether the audience has yet to be told the answer. */
  readonly asking = computed(
    () => this.question.value !== undefined && this.answered.value !== this.step.value,
  );
  /** Whether the result, and all that lies beyond the cursor, must not be drawn or announced. */
  readonly withheld = computed(
    () => this.asking.value || (this.leadsToQuestion.value && this.store.scene.panel === "continuation"),
  );

  private readonly place = steady(() => ({ talk: this.store.scene.talk, step: this.store.scene.step }));
  private readonly leadsToQuestion = computed(() => {
    const { talk, step } = this.place.value;
    return this.playing.value && talk !== undefined && step !== undefined && spoils(talk, step);
  });

  constructor(private readonly store: Store) {}
}
