import { computed } from "@preact/signals";
import type { VNode } from "preact";
import { ALGORITHM_INFO, type Algorithm, type Problem, ties } from "../../../../wasm/src/model/index.ts";
import { Inquiry } from "../../../engine/inquiry.ts";
import { type Paint, paintPicks, paintSet } from "../../../figures/graph/paint.ts";
import { type LegendEntry, SET_LEGEND } from "../../../figures/plots/legend.tsx";
import { instanceOf } from "../../../state/instance.ts";
import { Button, Segmented } from "../../../ui/controls.tsx";
import { formatCount, givenPins } from "../../../ui/format.ts";
import { steady, watch } from "../../../ui/signals.ts";
import { isDrawable } from "../../../ui/sizes.ts";
import type { ShownSet } from "../look.ts";
import type { Panel, Workspace } from "../panel.tsx";
import { type Assessment, checkWithPins, type SetCheck } from "../result/assess.ts";
import { ResultLine } from "../result/result-line.tsx";
import { Comparison, type SeededInstance } from "./comparison.ts";
import { ComparisonTable } from "./table.tsx";
import { describePicks, describeTask, TURN_LEGEND } from "./your-turn.ts";
import "./compare.css";

const PROBLEM_CHOICES = [
  { value: "independent-set", label: "Independent set" },
  { value: "vertex-cover", label: "Vertex cover" },
  { value: "clique", label: "Clique" },
] as const;

const HINTS: Record<Problem, string> = {
  "independent-set": "An independent set has no edge inside it.",
  "vertex-cover": "A vertex cover touches every edge.",
  clique: "A clique has an edge between every two of its vertices.",
};

/** The engine checks every answer of its own before it returns it. */
const SOUND = { valid: true, maximal: true, unmet: 0 };

function describeOptimum({ optimum, instance, busy }: Comparison): string {
  if (!optimum) return busy ? "Working…" : "No results.";
  const { best, bound } = optimum;
  const score = `${instance.weights ? "weight " : ""}${formatCount(best)}`;
  const subject = `The optimum${givenPins(instance)}`;
  if (ties(best, bound)) return `${subject} is ${score}, proved.`;
  const found = `The best ${busy ? "so far" : "found"} is ${score}.`;
  if (bound === undefined) return found;
  return `${found} ${subject} is at ${instance.problem === "vertex-cover" ? "least" : "most"} ${formatCount(bound)}.`;
}

/** Every algorithm on the scene's graph, and a turn for the user. */
export class ComparePanel implements Panel {
  private readonly instance = steady((): SeededInstance => {
    const { scene } = this.space.store;
    return { ...instanceOf(scene), problem: scene.problem, seed: scene.seed };
  });
  private readonly comparison = computed(() => new Comparison(this.instance.value));
  private readonly answer = computed(() => this.comparison.value.answerOf(this.space.store.scene.algorithm));
  private readonly optimum = steady(() => this.comparison.value.optimum);
  private readonly check: Inquiry<SeededInstance & { picked: readonly number[] }, SetCheck>;
  /** On your turn, the last picks stay for the moment that the check takes. */
  private readonly checked = steady(() => {
    const { question, answer: verdict } = this.check.latest.value ?? {};
    return this.space.store.scene.picked && question && verdict && { picked: question.picked, verdict };
  });
  private readonly painted = computed(() => {
    const [checked, answer, { vertexCount }] = [this.checked.value, this.answer.value, this.instance.value];
    if (checked) return paintPicks(vertexCount, checked.picked, checked.verdict);
    return answer && paintSet(vertexCount, answer.indices);
  });
  private readonly assessed = steady((): Assessment | undefined => {
    const [checked, answer] = [this.checked.value, this.answer.value];
    const subject = checked ? { size: checked.picked.length, weight: checked.verdict.weight } : answer;
    if (!subject) return undefined;
    const [{ size, weight }, { problem }] = [subject, this.instance.value];
    return { problem, size, weight, verdict: checked?.verdict ?? SOUND, optimum: this.optimum.value };
  });

  constructor(private readonly space: Workspace) {
    const { store, open } = space;
    this.check = new Inquiry({
      question: () => {
        const { picked } = store.scene;
        return picked && open.value === "compare" ? { ...this.instance.value, picked } : undefined;
      },
      ask: (asked, { signal }) => checkWithPins(asked, asked.picked, signal),
      failure: "Your set could not be checked",
    });
    watch(
      computed(() => (open.value === "compare" ? this.comparison.value : undefined)),
      (comparison, before) => {
        before?.suspend();
        comparison?.resume();
      },
    );
  }

  get paint(): Paint | undefined {
    return this.painted.value;
  }

  get legend(): readonly LegendEntry[] {
    return this.checked.value ? TURN_LEGEND : SET_LEGEND;
  }

  get hint(): string {
    const { picked, problem, graph } = this.space.store.scene;
    if (picked) return describeTask(problem, graph.weights !== undefined);
    const [more, less] = graph.weights ? ["Heavier", "Lighter"] : ["Larger", "Smaller"];
    return `${HINTS[problem]} ${problem === "vertex-cover" ? less : more} is better.`;
  }

  get assessment(): Assessment | undefined {
    return this.assessed.value;
  }

  get shownSet(): ShownSet | undefined {
    const { picked, problem } = this.space.store.scene;
    const set = picked ?? this.answer.value?.indices;
    return set && { set, problem };
  }

  private choose(algorithm: Algorithm): void {
    const { store } = this.space;
    if (store.scene.picked) store.edit({ algorithm, picked: undefined });
    else store.adjust({ algorithm });
  }

  private toggleTurn(): void {
    const { store } = this.space;
    store.edit({ picked: store.scene.picked ? undefined : (store.scene.include ?? []), selected: undefined });
  }

  readonly Body = (): VNode => {
    const { store } = this.space;
    const comparison = this.comparison.value;
    return (
      <div class="compare">
        <div class="panel-controls">
          {this.space.modes.offers("tabs") && (
            <Button onClick={() => store.adjust({ panel: "answer" })}>← The answer</Button>
          )}
          <Segmented
            label="Problem"
            choices={PROBLEM_CHOICES}
            value={store.scene.problem}
            onChange={(problem) => store.edit({ problem })}
          />
        </div>
        <ComparisonTable
          comparison={comparison}
          chosen={store.scene.algorithm}
          yours={this.checked.value && this.assessment}
          onChoose={(algorithm) => this.choose(algorithm)}
        />
        <div class="pane-foot">
          <p class="optimum">{describeOptimum(comparison)}</p>
          {comparison.busy && (
            <Button class="outlined" onClick={() => comparison.cancel()}>
              Cancel
            </Button>
          )}
        </div>
      </div>
    );
  };

  readonly Footer = (): VNode => {
    const { store } = this.space;
    const { graph, picked, algorithm } = store.scene;
    const [comparison, checked] = [this.comparison.value, this.checked.value];
    const feedback = checked && describePicks(checked.picked.length, checked.verdict, comparison);
    return (
      <>
        <div class="your-turn">
          <Button
            class="primary"
            disabled={!picked && (!isDrawable(graph) || graph.vertexCount === 0)}
            onClick={() => this.toggleTurn()}
          >
            {picked ? "Done" : "Your turn"}
          </Button>
          {picked && (
            <Button class="outlined" onClick={() => store.edit({ picked: [] })}>
              Clear
            </Button>
          )}
          <p class="feedback">{feedback ?? "Can you beat them by hand?"}</p>
        </div>
        <ResultLine
          who={checked ? "You" : ALGORITHM_INFO[algorithm].name}
          assessment={this.assessment}
          onList={this.space.list}
          remark={feedback ?? (!comparison.busy && describeOptimum(comparison))}
        />
      </>
    );
  };
}
