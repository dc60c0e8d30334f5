import { batch, computed, signal } from "@preact/signals";
import { type Situation, sameGraph, situationOf, type TalkStep } from "../../../wasm/src/model/index.ts";
import { Inquiry } from "../../engine/inquiry.ts";
import type { Store } from "../../state/store.ts";
import { spoils, type TalkState } from "../../state/talk.ts";
import { prefersReducedMotion } from "../../ui/dom.ts";
import { withdrawAnnouncements } from "../../ui/notices.tsx";
import { watch } from "../../ui/signals.ts";
import { Ticker } from "../../ui/ticker.ts";
import { type Answer, answerTo, posed } from "./questions.ts";

/** A glide takes the first, and the second more for each unit of τ. */
const GLIDE_SECONDS = { least: 0.7, perTau: 1.6 };

/** Takes the scene through the steps of its talk. It changes the state only, and the views follow. */
export class Speaker {
  readonly answer: Inquiry<{ step: TalkStep; picks: readonly number[] }, Answer>;
  /** The audience's last word, once the answer has been asked for. */
  private readonly submitted = signal<{ step: TalkStep; picks: readonly number[] }>();
  private readonly glide = signal<Ticker>();

  constructor(
    readonly store: Store,
    readonly state: TalkState,
  ) {
    this.answer = new Inquiry({
      question: () => {
        const submitted = this.submitted.value;
        return state.question.value && submitted?.step === state.step.value ? submitted : undefined;
      },
      ask: ({ step, picks }, { signal }) => answerTo(step, picks, signal),
      label: "Finding the answer",
      failure: "The answer could not be found",
    });
    watch(
      computed(() => this.answer.answer),
      (answer) => {
        state.answered.value = answer && state.step.value;
        if (answer) this.show(answer.situation);
      },
    );
    watch(state.withheld, (withheld) => withheld && withdrawAnnouncements());
    this.resume();
    watch(state.writing, (_now, before) => {
      if (before !== undefined && state.step.value?.question) this.go(store.scene.step as number);
    });
    store.subscribe((_scene, _previous, cause) => {
      if (cause === "open" || (cause === "travel" && state.playing.value)) this.resume();
    });
  }

  get gliding(): boolean {
    return this.glide.value?.running ?? false;
  }

  /** Forward is the answer to a question, or else the next step. Back hides an answer, or else goes to the step before. */
  advance(direction: 1 | -1): void {
    const { talk, step = -1, picked = [] } = this.store.scene;
    const {
      asking,
      question,
      guess,
      step: { value: asked },
    } = this.state;
    if (direction > 0 && asked && asking.value && !this.submitted.value) {
      const guessed = guess.value === undefined ? [] : [guess.value];
      this.submitted.value = { step: asked, picks: question.value === "best-set" ? picked : guessed };
    } else if (direction < 0 && this.submitted.value) this.go(step);
    else if (talk?.steps[step + direction]) this.go(step + direction);
  }

  /** To the first step, or to the last. */
  goToEnd(direction: 1 | -1): void {
    this.go(direction > 0 ? (this.store.scene.talk?.steps.length ?? 0) - 1 : 0);
  }

  go(place: number): void {
    const { talk, graph } = this.store.scene;
    // Undo must lead back to a graph that no step keeps.
    if (!talk?.steps.some(({ situation }) => sameGraph(situation.graph, graph))) this.store.edit({});
    this.arrive(place);
  }

  /** Goes to a step, if there is one, and leaves nothing for Undo. */
  arrive(place: number): void {
    const { talk } = this.store.scene;
    const step = talk?.steps[place];
    if (!step) return;
    const { answered, guess, writing } = this.state;
    batch(() => {
      this.submitted.value = undefined;
      answered.value = undefined;
      guess.value = undefined;
      const guarded = step.question !== undefined || spoils(talk, place);
      this.show(writing.value ? step.situation : posed(step), place, guarded);
    });
  }

  /** A scene that opens at a question poses it afresh. If its graph has been changed since, that stays and the talk pauses. */
  private resume(): void {
    const [step, { graph, step: place = 0 }] = [this.state.step.value, this.store.scene];
    if (!step?.question) return;
    if (sameGraph(step.situation.graph, graph)) this.arrive(place);
    else this.store.adjust({ step: undefined });
  }

  /** Within one cascade τ glides there, but never back over the answer to a question. */
  private show(target: Situation, step = this.store.scene.step, guarded = false): void {
    const { store } = this;
    const { scene } = store;
    const from = scene.round === target.round ? scene.tau : 0;
    const glides =
      sameCascade(scene, target) &&
      scene.round <= target.round &&
      !(guarded && from > target.tau) &&
      !prefersReducedMotion();
    const cleared = Object.fromEntries(Object.keys(situationOf(scene)).map((field) => [field, undefined]));
    const graph = sameGraph(scene.graph, target.graph) ? scene.graph : target.graph;
    this.glide.peek()?.stop();
    store.adjust({ ...cleared, ...target, graph, step, tau: glides ? from : target.tau });
    if (glides && from !== target.tau) this.glideTo(target.tau);
  }

  private glideTo(to: number): void {
    const { store } = this;
    const from = store.scene.tau;
    const duration = GLIDE_SECONDS.least + GLIDE_SECONDS.perTau * Math.abs(to - from);
    let [done, last] = [0, from];
    const glide = new Ticker((seconds) => {
      // Someone else has taken hold of τ.
      if (store.scene.tau !== last) return glide.stop();
      done += seconds / duration;
      last = done < 1 ? from + (to - from) * done * done * (3 - 2 * done) : to;
      store.adjust({ tau: last });
      if (done >= 1) glide.stop();
    });
    this.glide.value = glide;
    glide.start();
  }
}

/** The seed may differ, as it only decides the side of a jump. */
function sameCascade(a: Situation, b: Situation): boolean {
  const rules = ({ panel, overlap, include, exclude }: Situation): string =>
    JSON.stringify([panel, overlap, include, exclude]);
  return a.panel === "continuation" && rules(a) === rules(b) && sameGraph(a.graph, b.graph);
}
