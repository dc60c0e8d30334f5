import { computed, signal } from "@preact/signals";
import { type AnswerTask, answerKey, type KnownAnswer } from "../../../../wasm/src/model/index.ts";
import { Inquiry } from "../../../engine/inquiry.ts";
import { knownAnswer, needsSearch, withAnswer } from "../../../state/answers.ts";
import { messageOf } from "../../../ui/notices.tsx";
import { steady, watch } from "../../../ui/signals.ts";
import type { Workspace } from "../panel.tsx";
import { findAnswer, searchOn } from "./search.ts";

/** While a search runs, the work is saved at most this often. */
const SAVING_MS = 1000;

/** The search for the best answer to the scene's question, while the Answer panel is open. It keeps what it finds. */
export class BestAnswer {
  /** It stays the same object for as long as the question does. */
  readonly task = steady(
    (): AnswerTask => {
      const { graph, include, exclude, problem, goal } = this.space.store.scene;
      return { graph, include, exclude, problem, goal };
    },
    (last, next) =>
      last?.graph === next.graph && last.goal === next.goal && answerKey(last) === answerKey(next),
  );
  readonly known = computed(() => knownAnswer(this.task.value));
  private readonly key = computed(() => answerKey(this.task.value));
  /** What the user has asked of the search for one question: to go on, or to stop. */
  private readonly wish = signal<{ key: string; goOn: boolean }>();
  private readonly search: Inquiry<{ key: string; goOn: boolean }, { refusal?: string }>;
  private saving?: number;

  constructor(private readonly space: Workspace) {
    const isOpen = computed(() => space.open.value === "answer");
    this.search = new Inquiry({
      question: () => {
        if (!isOpen.value) return undefined;
        const [key, wish] = [this.key.value, this.wish.value];
        if (wish?.key === key) return wish.goOn && !this.known.value?.optimal ? wish : undefined;
        return needsSearch(this.task.value) ? { key, goOn: false } : undefined;
      },
      ask: ({ goOn }, { signal }) =>
        (goOn ? searchOn : findAnswer)(this.task.peek(), signal).then(
          () => ({}),
          (error) => ({ refusal: messageOf(error) }),
        ),
      failure: "The search failed",
    });
    watch(
      steady(() => (isOpen.value ? { known: this.known.value, busy: this.busy } : undefined)),
      (now, before) => {
        if (now?.busy) this.saving ??= window.setTimeout(() => this.save(), SAVING_MS);
        else if (now || before) this.save();
      },
    );
    // What was found in the last second must not be lost with the tab.
    document.addEventListener("visibilitychange", () => this.busy && this.save(), { capture: true });
  }

  get busy(): boolean {
    return this.search.busy;
  }

  /** Why the question has no answer. */
  get refusal(): string | undefined {
    return this.search.answer?.refusal;
  }

  toggleSearch(): void {
    this.wish.value = { key: this.key.value, goOn: !this.busy };
  }

  /** Puts another set that is as good in the place of the known one. */
  choose(set: number[]): void {
    const { store } = this.space;
    store.edit(withAnswer(store, { ...(this.known.value as KnownAnswer), set }), "another best set");
  }

  private save(): void {
    clearTimeout(this.saving);
    this.saving = undefined;
    const { store, modes } = this.space;
    const { answers, reading } = store.scene;
    const [known, key] = [this.known.value, this.key.value];
    if (!known || answers?.includes(known) || modes.talk.playing.value) return;
    // Only a search that the user has asked for is a change of the work. Two tabs find the same first answer.
    if (this.wish.value?.key === key) store.keep(withAnswer(store, known));
    // A small graph's proof is found again at once, and would only make its link longer.
    else if (!needsSearch(this.task.value) && (reading || !known.optimal))
      store.adjust(withAnswer(store, known));
  }
}
