import { batch, computed, type ReadonlySignal, signal } from "@preact/signals";
import type { Control, Scene } from "../../wasm/src/model/index.ts";
import { watch } from "../ui/signals.ts";
import { allows } from "./presentation.ts";
import type { Store } from "./store.ts";
import { presenting, TalkState } from "./talk.ts";

/** What a press on the graph does: select a vertex, pick it as an answer, or change the graph. */
export type Mode = "looking" | "picking" | "editing";

export const TOOLS = ["move", "draw", "erase"] as const;
export type Tool = (typeof TOOLS)[number];

/** The controls that would give away what a talk has not yet revealed. */
const REVEALING: readonly Control[] = ["tabs", "seed", "events", "result"];

/** Whether a set is being picked by hand, on the panel that judges it. */
function isYourTurn({ picked, panel }: Scene): boolean {
  return picked !== undefined && panel === "compare";
}

/** The one place that says whether the page is looking, picking or editing. No link or saved work holds the mode. */
export class Modes {
  readonly talk: TalkState;
  /** The tool in hand. There is one just while the mode is editing. */
  readonly tool: ReadonlySignal<Tool | undefined> = computed(() =>
    this.offers("editing") ? this.chosenTool.value : undefined,
  );
  readonly mode: ReadonlySignal<Mode> = computed(() => {
    if (this.tool.value) return "editing";
    return this.awaitsPicks.value ? "picking" : "looking";
  });
  private readonly chosenTool = signal<Tool>();
  private readonly awaitsPicks = computed(() =>
    this.talk.question.value ? this.talk.asking.value : isYourTurn(this.store.scene),
  );

  constructor(private readonly store: Store) {
    this.talk = new TalkState(store);
    // A tool is never carried over to something that is there to be looked at.
    const played = computed(() => (this.talk.playing.value ? store.scene.step : undefined));
    watch(played, (step) => step !== undefined && this.stopEditing());
    watch(presenting, (on) => on && this.stopEditing());
    watch(this.awaitsPicks, (awaits) => awaits && this.stopEditing());
    store.subscribe((_scene, _previous, cause) => cause === "open" && this.startAfresh());
    this.startAfresh();
  }

  /** Whether a control is to be had now: the scene's presentation allows it, and so does its talk. */
  offers(control: Control): boolean {
    if (control === "editing" && this.talk.asking.value) return false;
    return allows(this.store.scene, control) && !(this.talk.withheld.value && REVEALING.includes(control));
  }

  startEditing(tool: Tool = this.store.scene.graph.vertexCount > 0 ? "move" : "draw"): void {
    if (this.offers("editing")) this.chosenTool.value = tool;
  }

  stopEditing(): void {
    this.chosenTool.value = undefined;
  }

  /** The way in which tools change the graph, its weights and its pins. Outside the editing mode it does nothing. */
  edit(changes: Partial<Scene>, mergeKey?: string): void {
    if (this.mode.value === "editing") this.store.edit(changes, mergeKey);
  }

  /** A Katz view that is open follows the selection. Otherwise it stays folded. */
  select(vertex: number | undefined): void {
    const { selected, katzFolded } = this.store.scene;
    const folded = vertex !== undefined && (selected === undefined || katzFolded);
    this.store.adjust({ selected: vertex, katzFolded: folded || undefined });
  }

  /** Adds a vertex to the picks, or takes it out again. */
  pick(vertex: number): void {
    const { store, talk } = this;
    if (talk.question.value === "next-death") {
      talk.guess.value = talk.guess.value === vertex ? undefined : vertex;
      return;
    }
    const { picked: old = [] } = store.scene;
    const picked = old.includes(vertex)
      ? old.filter((other) => other !== vertex)
      : [...old, vertex].sort((a, b) => a - b);
    // Answering a talk's question is part of reading it, and no work of the reader's.
    if (talk.question.value) store.adjust({ picked, step: store.scene.step });
    else store.edit({ picked });
  }

  /** What is opened is first looked at. A blank page has nothing to look at. */
  private startAfresh(): void {
    batch(() => {
      this.stopEditing();
      if (this.store.scene.graph.vertexCount === 0 && !this.talk.playing.value) this.startEditing();
    });
  }
}
