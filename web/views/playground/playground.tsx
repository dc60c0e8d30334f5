import "./playground.css";
import { computed, signal } from "@preact/signals";
import { render, type VNode } from "preact";
import type { Panel as PanelName } from "../../../wasm/src/model/index.ts";
import type { Cascade } from "../../figures/cascade/cascade.ts";
import type { PlacedGraph } from "../../figures/graph/geometry.ts";
import { PLAIN } from "../../figures/graph/paint.ts";
import { followKeptAnswers } from "../../state/answers.ts";
import { instanceOf, problemShown } from "../../state/instance.ts";
import { Modes } from "../../state/mode.ts";
import { originOf } from "../../state/origin.ts";
import type { Store } from "../../state/store.ts";
import type { View } from "../../state/view.ts";
import { capitalised } from "../../ui/format.ts";
import { onDemand } from "../../ui/on-demand.ts";
import { sameFields, steady, watch } from "../../ui/signals.ts";
import { clashOf } from "./clash.ts";
import { ContinuationPanel } from "./continuation/continuation-panel.tsx";
import { GraphPane } from "./graph-pane/graph-pane.tsx";
import { Later } from "./later.tsx";
import type { Look, ShownSet } from "./look.ts";
import { Opener } from "./open/opener.ts";
import { type OtherSet, type Panel, SeedTools, type Workspace } from "./panel.tsx";
import type { Listed } from "./result/result-line.tsx";
import { addToRecord, type ProblemInstance } from "./result/score.ts";
import { Tabs } from "./tabs.tsx";

const LOADERS: Record<Exclude<PanelName, "continuation">, () => Promise<new (space: Workspace) => Panel>> = {
  dynamics: async () => (await import("./dynamics/dynamics-panel.tsx")).DynamicsPanel,
  compare: async () => (await import("./compare/compare-panel.tsx")).ComparePanel,
  answer: async () => (await import("./answer/answer-panel.tsx")).AnswerPanel,
  landscape: async () => (await import("./landscape/landscape-panel.tsx")).LandscapePanel,
};

const loadRefusal = async () => (await import("./refusal.tsx")).Refusal;
const loadSourceBar = async () => (await import("./open/source-bar.tsx")).SourceBar;

/** The graph beside one of the panels, over that panel's bar. */
export class Playground implements View, Workspace {
  readonly modes: Modes;
  readonly otherSet = signal<OtherSet>();
  readonly open = computed(() => (this.visible && !this.clash.value ? this.store.scene.panel : undefined));
  readonly pane: GraphPane;
  readonly opener: Opener;
  private readonly showing = signal(false);
  private readonly posed = steady((): ProblemInstance => {
    const { scene } = this.store;
    return { ...instanceOf(scene), problem: problemShown(scene) };
  });
  private readonly clash = computed(() => clashOf(this.posed.value));
  private readonly panels = signal<Partial<Record<PanelName, Panel>>>({});
  private readonly continuation: ContinuationPanel;

  constructor(
    readonly element: HTMLElement,
    readonly store: Store,
  ) {
    this.modes = new Modes(store);
    this.opener = new Opener(store, () => this.visible);
    this.pane = new GraphPane(store, this.modes, {
      visible: this.showing,
      look: () => this.look,
      takesPress: (vertex) => this.panel?.pick?.(vertex) ?? false,
      slots: [this.opener.tasks],
      SourceBar: () => {
        const props = { host: this.opener, drawing: () => this.drawing, shownSet: () => this.shownSet };
        return (store.scene.reading ?? originOf(store.scene.graph)) ? (
          <Later load={loadSourceBar} props={props} />
        ) : null;
      },
    });
    this.continuation = new ContinuationPanel(this);
    this.panels.value = { continuation: this.continuation };
    watch(this.open, (name) => name && name !== "continuation" && this.load(name));
    followKeptAnswers(store);
    store.subscribe((scene, previous, cause) => {
      const asksAnew = scene.goal !== previous.goal || !sameFields(instanceOf(scene), instanceOf(previous));
      if (scene.panel !== "answer" || cause === "open" || scene.step !== previous.step || asksAnew)
        this.otherSet.value = undefined;
    });
    render(<this.Page />, element);
  }

  get visible(): boolean {
    return this.showing.value;
  }

  /** The panel that is showing, while the playground is. */
  get panel(): Panel | undefined {
    return this.open.value && this.panels.value[this.open.value];
  }

  /** The graph as it is drawn, with the positions of its layout. Undefined if it is too large, or not yet laid out. */
  get drawing(): PlacedGraph | undefined {
    return this.pane.drawing.value;
  }

  /** The set that the open panel has found, if it has and no talk withholds it. */
  get shownSet(): ShownSet | undefined {
    return this.modes.talk.withheld.value ? undefined : this.look?.shownSet;
  }

  /** The cascade of the scene: the one on show, or else a fresh one. */
  cascade(signal?: AbortSignal): Promise<Cascade> {
    return this.continuation.fetch(signal);
  }

  readonly list = (subject: Listed): void => {
    const { store, shownSet, panel } = this;
    if (!shownSet || !this.modes.offers("tabs")) return;
    const [{ problem }, set, assessment] = [shownSet, Array.from(shownSet.set), panel?.assessment];
    // The best answer must not be worse than the one that the user has just seen.
    if (assessment?.verdict.valid && assessment.verdict.unmet === 0)
      addToRecord(this.posed.value, { size: set.length, weight: assessment.weight, indices: set });
    const { panel: from, picked, goal } = store.scene;
    const name = from !== "compare" ? "The survivors" : picked ? "Your set" : "The algorithm's set";
    store.adjust({ panel: "answer", problem, goal: subject === "best" ? undefined : goal });
    this.otherSet.value = { set, problem, name, chosen: subject === "shown" };
  };

  show(): void {
    this.showing.value = true;
  }

  hide(): void {
    this.showing.value = false;
  }

  private get look(): Look | undefined {
    const clash = this.clash.value;
    if (!clash) return this.panel;
    const paint = { ...PLAIN, alerts: clash };
    return { paint, legend: [], hint: "The pins contradict each other.", shownSet: undefined };
  }

  private async load(name: keyof typeof LOADERS): Promise<void> {
    const Made = await onDemand(LOADERS[name]());
    if (Made && !this.panels.value[name])
      this.panels.value = { ...this.panels.value, [name]: new Made(this) };
  }

  private readonly Analysis = (): VNode => {
    const { panel, store, modes } = this;
    const clash = this.clash.value;
    return (
      <section class="pane side" aria-label="Analysis">
        {!modes.talk.withheld.value && (
          <div class="pane-head">
            <Tabs store={store} />
            {panel && panel.seeded !== false && <SeedTools store={store} panel={panel} />}
          </div>
        )}
        <div
          class="panel-body"
          aria-busy={!panel && !clash}
          role="tabpanel"
          id="panel"
          aria-label={capitalised(store.scene.panel)}
        >
          {clash && <Later load={loadRefusal} props={{ store, clash, problem: this.posed.value.problem }} />}
          {panel && <panel.Body />}
        </div>
      </section>
    );
  };

  private readonly Page = (): VNode => {
    const { panel } = this;
    const { mode, talk } = this.modes;
    // The best set is picked, and shown, on the graph alone.
    const alone = talk.question.value === "best-set";
    return (
      <div class="playground" data-mode={mode.value} data-talk={talk.playing.value || undefined}>
        <h1 class="visually-hidden">Playground</h1>
        <this.pane.View />
        {!alone && <this.Analysis />}
        {!alone && (
          <section class="bar" aria-label="Controls and result">
            <div class="bar-row">{panel && !talk.asking.value && <panel.Footer />}</div>
          </section>
        )}
      </div>
    );
  };
}
