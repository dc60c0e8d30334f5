import { computed, signal } from "@preact/signals";
import { group, range, sort } from "d3-array";
import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { type KnownAnswer, vertexName } from "../../../../wasm/src/model/index.ts";
import { Inquiry } from "../../../engine/inquiry.ts";
import type { ItemFacts } from "../../../engine/item-facts.ts";
import { GROUP_MARKS, type Paint, paintGroups, paintSet } from "../../../figures/graph/paint.ts";
import { type LegendEntry, SET_LEGEND } from "../../../figures/plots/legend.tsx";
import { pinOf } from "../../../state/edits.ts";
import { type OriginalTable, originOf } from "../../../state/origin.ts";
import { Button, Segmented } from "../../../ui/controls.tsx";
import { CopyButton } from "../../../ui/copy.tsx";
import { capitalised, counted, formatCount, shortened } from "../../../ui/format.ts";
import { announce } from "../../../ui/notices.tsx";
import { onDemand } from "../../../ui/on-demand.ts";
import { steady, watch } from "../../../ui/signals.ts";
import { isDrawable } from "../../../ui/sizes.ts";
import type { ShownSet } from "../look.ts";
import type { Panel, Workspace } from "../panel.tsx";
import { Check } from "../result/result-line.tsx";
import { BestAnswer } from "./best-answer.ts";
import { forExport } from "./export.ts";
import { GoalForm } from "./goal-form.tsx";
import { ItemList, type Section } from "./item-list.tsx";
import { OtherSets } from "./other-sets.tsx";
import { findReasons } from "./search.ts";
import { factsOfTable } from "./table-facts.ts";
import { headlineOf, nounOf, qualityOf } from "./words.ts";
import "./answer.css";

const KEPT_LEGEND: readonly LegendEntry[] = [
  ["survivor", "kept"],
  ["plain", "dropped"],
];

type Shown = Pick<KnownAnswer, "set" | "groupOf" | "within">;

function groupSections(groupOf: readonly number[]): Section[] {
  const members = group(range(groupOf.length), (vertex) => groupOf[vertex]);
  const sections = sort(members, ([place]) => (place < 0 ? Infinity : place));
  return sections.map(([place, vertices]) => ({
    title: place < 0 ? "Pinned out" : `Group ${place + 1}`,
    vertices,
  }));
}

/** The best answer that is known, in the user's own words and names. */
export class AnswerPanel implements Panel {
  readonly seeded = false;
  private readonly best: BestAnswer;
  private readonly showsDropped = signal(false);
  /** The best answer, unless the user has chosen the set of another panel. */
  private readonly shown = steady((): Shown | undefined => {
    const other = this.other;
    if (other) return { set: other.set };
    const { set, groupOf, within } = this.best.known.value ?? {};
    return (set ?? groupOf) && { set, groupOf, within };
  });
  private readonly facts: Inquiry<{ table: OriginalTable }, ItemFacts>;
  private readonly reasons: Inquiry<{ shown: Shown }, Int32Array>;
  private readonly colours = computed((): Paint | undefined => {
    const { set, groupOf } = this.shown.value ?? {};
    return groupOf ? paintGroups(groupOf) : set && paintSet(this.best.task.value.graph.vertexCount, set);
  });
  private readonly pointed = computed(() => this.space.pane.hovered.value ?? this.space.store.scene.selected);
  private readonly painted = computed((): Paint | undefined => {
    const [colours, vertex] = [this.colours.value, this.pointed.value];
    const reason = vertex === undefined ? -1 : this.reasonFor(vertex);
    return colours && reason >= 0 ? { ...colours, alerts: [vertex as number, reason] } : colours;
  });
  private readonly sections = computed((): Section[] => {
    const [{ set = [], groupOf } = {}, colours] = [this.shown.value, this.colours.value];
    if (groupOf) return groupSections(groupOf);
    if (!this.showsDropped.value) return [{ title: "Kept", vertices: set }];
    const all = range(this.best.task.value.graph.vertexCount);
    return [{ title: "Dropped", vertices: all.filter((vertex) => !colours?.level(vertex)) }];
  });

  constructor(private readonly space: Workspace) {
    const isOpen = (): boolean => space.open.value === "answer";
    this.best = new BestAnswer(space);
    this.facts = new Inquiry({
      question: () => {
        const table = isOpen() ? originOf(space.store.scene.graph)?.table : undefined;
        return table && { table };
      },
      ask: ({ table }) => factsOfTable(table),
      failure: "The table's columns could not be read",
    });
    this.reasons = new Inquiry({
      question: () => {
        const shown = isOpen() && !this.best.busy ? this.shown.value : undefined;
        return shown?.set && this.shownSet?.problem === "independent-set" ? { shown } : undefined;
      },
      ask: ({ shown }, { signal }) =>
        findReasons({ ...this.best.task.peek(), ...(this.other && { goal: undefined }) }, shown, signal),
      failure: "The reasons could not be found",
    });
    watch(
      computed(() => (isOpen() && !this.best.busy ? this.words?.join(". ") : undefined)),
      (words) => words && announce(words, "result"),
    );
  }

  get paint(): Paint | undefined {
    return this.painted.value;
  }

  get legend(): readonly LegendEntry[] {
    if (this.shown.value?.groupOf) return [];
    return this.shownSet?.problem === "independent-set" ? KEPT_LEGEND : SET_LEGEND;
  }

  get hint(): string {
    const { scene } = this.space.store;
    const { one, many } = nounOf(scene);
    const { groupOf } = this.shown.value ?? {};
    const pointed = this.space.pane.hovered.value;
    const fate = pointed !== undefined && this.fateOf(pointed);
    if (fate) return `${capitalised(one)} ${shortened(vertexName(scene.graph, pointed), 30)} ${fate}.`;
    if (groupOf) {
      const repeat =
        (this.best.known.value?.score ?? 0) > GROUP_MARKS ? " With so many groups the colours repeat." : "";
      return `Each colour is a group, in which no two ${many} clash.${repeat}`;
    }
    if (scene.goal?.count && !this.other) return "This question does not use the limit that the lines show.";
    if (this.shownSet && this.shownSet.problem !== "independent-set")
      return `The filled ${many} are in the set.`;
    return `No two kept ${many} clash. Point at a dropped ${one} to see why.`;
  }

  get shownSet(): ShownSet | undefined {
    const { set } = this.shown.value ?? {};
    const { problem, goal } = this.best.task.value;
    return set && { set, problem: this.other?.problem ?? (goal?.count ? "independent-set" : problem) };
  }

  /** Why a vertex is kept or dropped, to follow its name. Undefined where the graph alone says it as well. */
  fateOf(vertex: number): string | undefined {
    const { scene } = this.space.store;
    const { groupOf, set } = this.shown.value ?? {};
    if (groupOf) return groupOf[vertex] < 0 ? "is pinned out" : `is in group ${groupOf[vertex] + 1}`;
    const reason = pinOf(scene, vertex) ? -1 : this.reasonFor(vertex);
    const counts = scene.goal?.count && !this.other;
    if (reason >= 0) {
      const name = shortened(vertexName(scene.graph, reason), 40);
      return counts ? `is dropped: it is too like ${name}` : `is dropped: it clashes with ${name}`;
    }
    if (!set || !counts) return undefined;
    return this.colours.value?.level(vertex) ? "is kept" : "is dropped: no more are needed";
  }

  /** The set of another panel, while it is chosen here. */
  private get other(): (ShownSet & { set: readonly number[]; name: string }) | undefined {
    const other = this.space.otherSet.value;
    return other?.chosen ? other : undefined;
  }

  private get words(): [headline: string, quality: string] | undefined {
    const [task, known] = [this.best.task.value, this.best.known.value];
    return known && [headlineOf(task, nounOf(this.space.store.scene), known), qualityOf(task, known)];
  }

  private reasonFor(vertex: number): number {
    return this.reasons.answer?.[vertex] ?? -1;
  }

  private noteOf(vertex: number, found: boolean): string | undefined {
    const { graph } = this.space.store.scene;
    const { groupOf } = this.shown.value ?? {};
    if (groupOf) return found && groupOf[vertex] >= 0 ? `group ${groupOf[vertex] + 1}` : undefined;
    const reason = this.reasonFor(vertex);
    if (reason >= 0)
      return `${found ? "dropped, " : ""}clashes with ${shortened(vertexName(graph, reason), 24)}`;
    return found && !this.colours.value?.level(vertex) ? "dropped" : undefined;
  }

  private async saveTable(known: KnownAnswer): Promise<void> {
    const { scene } = this.space.store;
    (await onDemand(import("../../../sharing/export/answer.ts")))?.saveTable(scene, forExport(scene, known));
  }

  private readonly Verdict = (): VNode => {
    const { best, words, other } = this;
    const { store, modes } = this.space;
    const [task, known] = [best.task.value, best.known.value];
    if (best.refusal)
      return (
        <p class="verdict" role="alert">
          {capitalised(best.refusal)}.
        </p>
      );
    return (
      <div class="verdict" aria-busy={best.busy}>
        <p>
          {other && <span class="muted">The best answer: </span>}
          <strong>{words ? `${words[0]}.` : best.busy ? "Searching…" : "No answer yet."}</strong> {words?.[1]}
        </p>
        {best.busy && <progress aria-label="Searching" />}
        {!known?.optimal && (
          <Button class="outlined" onClick={() => best.toggleSearch()}>
            {best.busy ? "Stop" : "Go on searching"}
          </Button>
        )}
        {known?.optimal && !store.scene.goal && !other && modes.offers("seed") && (
          <OtherSets key={known.key} task={task} answer={known} onChoose={(set) => best.choose(set)} />
        )}
      </div>
    );
  };

  private readonly List = (): VNode | null => {
    const { store, pane } = this.space;
    const { graph, selected } = store.scene;
    const [shown, colours, sections] = [this.shown.value, this.colours.value, this.sections.value];
    if (!shown || !colours) return null;
    const kept = shown.set?.length ?? 0;
    const lines = ({ title, vertices }: Section): string[] =>
      Array.from(vertices, (vertex) => `${vertexName(graph, vertex)}${shown.groupOf ? `\t${title}` : ""}\n`);
    return (
      <ItemList
        {...{ graph, selected, sections }}
        noun={nounOf(store.scene)}
        paint={colours}
        noteOf={(vertex, found) => this.noteOf(vertex, found)}
        onChoose={(vertex) => pane.find(vertex)}
        onPoint={(vertex) => pane.point(vertex)}
      >
        {shown.set && (
          <Segmented
            label="Which to list"
            choices={[
              { value: false, label: `Kept ${formatCount(kept)}` },
              { value: true, label: `Dropped ${formatCount(graph.vertexCount - kept)}` },
            ]}
            value={this.showsDropped.value}
            onChange={(dropped) => {
              this.showsDropped.value = dropped;
            }}
          />
        )}
        <CopyButton text={() => sections.flatMap(lines).join("")}>Copy the list</CopyButton>
      </ItemList>
    );
  };

  readonly Body = (): VNode => {
    const { store, modes, otherSet } = this.space;
    const { graph, include } = store.scene;
    const other = otherSet.value;
    const body = useRef<HTMLElement>(null);
    // On a phone the list that was asked for opens below the graph, where it would go unseen.
    useLayoutEffect(() => void (other && body.current?.scrollIntoView({ block: "nearest" })), []);
    return (
      <section ref={body} class="answer-panel" aria-label="The answer">
        {/* The last facts stand in while a slider has the table read again. */}
        <GoalForm store={store} facts={originOf(graph)?.table && this.facts.latest.value?.answer} />
        <this.Verdict />
        {other && (
          <Segmented
            label="Which set"
            choices={[
              { value: false, label: "The best answer" },
              { value: true, label: `${other.name} (${formatCount(other.set.length)})` },
            ]}
            value={other.chosen}
            onChange={(chosen) => {
              otherSet.value = { ...other, chosen };
            }}
          />
        )}
        <this.List />
        {modes.offers("tabs") && (
          <div class="row further">
            <Button onClick={() => store.adjust({ panel: "compare" })}>Compare algorithms</Button>
            <Button
              disabled={!isDrawable(graph) || graph.vertexCount === 0}
              onClick={() =>
                store.edit({
                  panel: "compare",
                  picked: store.scene.picked ?? include ?? [],
                  selected: undefined,
                })
              }
            >
              Your turn
            </Button>
          </div>
        )}
      </section>
    );
  };

  readonly Footer = (): VNode => {
    const { store, modes } = this.space;
    const [known, { words, other }] = [this.best.known.value, this];
    const table = originOf(store.scene.graph)?.table;
    const noun = nounOf(store.scene);
    return (
      <div class="answer-bar">
        <p class="result" data-control="result">
          <strong>
            {other ? `${other.name}: ${counted(other.set.length, noun.one, noun.many)}` : words?.[0]}
          </strong>
          {!other && known && <Check word="optimal" holds={known.optimal} />}
          {this.best.busy && <span class="muted"> searching…</span>}
        </p>
        {modes.offers("files") && !other && (
          <Button class="primary" disabled={!known} onClick={() => known && this.saveTable(known)}>
            {table ? "Save your table" : "Save as a table"}
          </Button>
        )}
      </div>
    );
  };
}
