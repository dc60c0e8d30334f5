import type { VNode } from "preact";
import type { Talk } from "../../../wasm/src/model/index.ts";
import { allows } from "../../state/presentation.ts";
import { presenting } from "../../state/talk.ts";
import type { MenuItem } from "../../ui/menu.tsx";
import { onDemand } from "../../ui/on-demand.ts";
import type { Playground } from "../../views/playground/playground.tsx";
import { holdTyping } from "../keys.ts";
import { present } from "../presenter.tsx";
import { TalkBar } from "./bar.tsx";
import { type EditorActions, TalkEditor } from "./editor.tsx";
import { addStep, changeStep, removeTalk } from "./edits.ts";
import { Speaker } from "./speaker.ts";

/** All that the page does for talks. It is made when the first one comes. */
export class Talks implements EditorActions {
  readonly speaker: Speaker;

  constructor(private readonly playground: Playground) {
    const { store } = playground;
    this.speaker = new Speaker(store, playground.modes.talk);
    store.subscribe((scene, previous, cause) => {
      if (cause === "open" && scene.talk !== previous.talk) this.speaker.state.listOpen.value = false;
    });
  }

  /** `typed` gives what was typed before the caption had the focus. */
  add(typed = holdTyping()): void {
    if (!this.editable) return void typed();
    const { store } = this.playground;
    requestAnimationFrame(() => {
      const [caption, place] = [typed(), store.scene.step];
      const field = document.querySelector<HTMLElement>(".step-form textarea");
      field?.focus();
      if (field && caption && place !== undefined) changeStep(store, place, { caption }, `caption ${place}`);
    });
    addStep(store);
    this.speaker.state.listOpen.value = true;
  }

  present(): void {
    present(true);
    this.speaker.go(0);
    (document.activeElement as HTMLElement | null)?.blur();
  }

  async handout(): Promise<void> {
    present(false);
    (await onDemand(import("./handout.tsx")))?.openHandout(this.talk as Talk);
  }

  readonly Bar = (): VNode | undefined =>
    this.talk && <TalkBar speaker={this.speaker} talk={this.talk} menu={() => this.menu()} />;

  readonly Editor = (): VNode | false | undefined =>
    this.talk &&
    this.speaker.state.writing.value && <TalkEditor speaker={this.speaker} talk={this.talk} actions={this} />;

  private get talk(): Talk | undefined {
    return this.playground.visible ? this.playground.store.scene.talk : undefined;
  }

  private get editable(): boolean {
    return allows(this.playground.store.scene, "files");
  }

  private menu(): MenuItem[] {
    const { speaker } = this;
    function edit(): void {
      present(false);
      speaker.state.listOpen.value = true;
    }
    const editing = [
      { label: "Edit the steps", choose: edit },
      { label: "Remove the talk", choose: () => removeTalk(speaker.store) },
    ];
    return [
      presenting.value
        ? { label: "Stop presenting", choose: () => present(false) }
        : { label: "Present from the start", choose: () => this.present() },
      { label: "Handout", choose: () => this.handout() },
      ...(speaker.state.step.value
        ? [{ label: "Pause, to explore", choose: () => speaker.store.adjust({ step: undefined }) }]
        : []),
      ...(this.editable ? editing : []),
    ];
  }
}
