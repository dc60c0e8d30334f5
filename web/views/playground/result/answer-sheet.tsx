import type { Signal } from "@preact/signals";
import type { VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { bare, scoreOf, ties, vertexName } from "../../../../wasm/src/model/index.ts";
import { useInquiry } from "../../../engine/inquiry.ts";
import { paintSet } from "../../../figures/graph/paint.ts";
import { SET_LEGEND } from "../../../figures/plots/legend.tsx";
import { challengeOf } from "../../../state/challenge.ts";
import { Button, IconButton, Segmented } from "../../../ui/controls.tsx";
import { countedVertices, formatCount, shortened } from "../../../ui/format.ts";
import { sameFields } from "../../../ui/signals.ts";
import type { Look } from "../look.ts";
import type { Panel, Workspace } from "../panel.tsx";
import { fateOf } from "./fate.ts";
import { backgroundEngine, PROOF_EFFORT } from "./judge.ts";
import { Names } from "./names.tsx";
import { type Optimum, pooled, type Quest } from "./score.ts";
import { searchOn } from "./search.ts";
import "./answer-sheet.css";

const MOST_BEST_SETS = 100;
const MOST_EXCLUDERS = 40;
const SUBJECTS = [
  { value: "shown", label: "This answer" },
  { value: "best", label: "The best known" },
] as const;

/** The best sets to step through once the optimum is proved, and until then the search for a better one. */
function useBest(
  quest: Quest | undefined,
  optimum: Optimum | undefined,
): { set?: ArrayLike<number>; controls?: VNode } {
  const proved = optimum && ties(optimum.best, optimum.bound);
  const listing = useInquiry(proved ? quest : undefined, {
    ask: (asked, { signal }) => {
      const { problem, include, exclude } = asked;
      const options = {
        algorithm: "exact",
        effort: PROOF_EFFORT,
        all: MOST_BEST_SETS,
        problem,
        include,
        exclude,
      } as const;
      return backgroundEngine.run((api) => api.solve(bare(asked), options), { signal });
    },
    failure: "The best sets could not be listed",
  }).answer;
  const [searched, setSearched] = useState<(Quest & { known: Optimum }) | undefined>(undefined);
  const wanted = searched && sameFields({ ...searched, known: undefined }, quest) && !proved;
  const search = useInquiry(wanted ? searched : undefined, {
    ask: ({ known, ...asked }, { signal }) => searchOn(asked, known, signal),
    failure: "The search failed",
  });
  const [steps, setSteps] = useState(0);
  if (!quest || !optimum) return {};

  const { best, bound } = optimum;
  const score = quest.weights ? `weight ${formatCount(best)}` : countedVertices(best);
  if (!proved) {
    const limit =
      bound !== undefined &&
      ` The optimum is at ${quest.problem === "vertex-cover" ? "least" : "most"} ${formatCount(bound)}.`;
    const controls = (
      <>
        <p>
          The best so far has <strong>{score}</strong>.{limit}
        </p>
        {search.busy && <progress aria-label="Searching" />}
        <Button
          class="outlined"
          onClick={() => setSearched(search.busy ? undefined : { ...quest, known: optimum })}
        >
          {search.busy ? "Stop" : "Go on searching"}
        </Button>
      </>
    );
    return { set: optimum.set, controls };
  }
  // A short listing may not reach an optimum that a longer search has proved.
  const sets = (listing && ties(scoreOf(listing), best) && listing.setIndices) || [];
  const place = ((steps % sets.length) + sets.length) % sets.length;
  const controls = (
    <>
      <p>
        The best has <strong>{score}</strong>, proved.
        {sets.length === 1 && listing?.allFound && " No other is as good."}
      </p>
      {sets.length > 1 && (
        <div class="stepper">
          <IconButton icon="previous" label="Previous best set" onClick={() => setSteps(steps - 1)} />
          <span aria-live="polite">{`${place + 1} of ${sets.length}${listing?.allFound ? "" : " or more"}`}</span>
          <IconButton icon="next" label="Next best set" onClick={() => setSteps(steps + 1)} />
        </div>
      )}
    </>
  );
  return { set: sets[place] ?? optimum.set, controls };
}

interface SheetProps {
  space: Workspace;
  panel: Panel;
  /** Takes the graph's colours from the panel, while another set than the panel's is listed. */
  overlay: Signal<Look | undefined>;
}

/** The answer in the user's own names, in the place of the panel. */
export function AnswerSheet({ space: { store, pane, listed }, panel, overlay }: SheetProps): VNode {
  const { scene } = store;
  const { graph, selected } = scene;
  const { finding, shownSet } = panel;
  const problem = shownSet?.problem ?? "independent-set";
  const sound = finding?.verdict.valid && finding.verdict.unmet === 0;
  const best = useBest(
    listed.value === "best" ? { ...challengeOf(scene), problem } : undefined,
    pooled([sound ? { best: scoreOf(finding), set: shownSet?.set } : undefined, finding?.optimum], problem),
  );
  const set = listed.value === "best" ? best.set : shownSet?.set;
  useLayoutEffect(() => {
    const paint = best.set && paintSet(graph.vertexCount, best.set);
    overlay.value = best.set && { paint, legend: SET_LEGEND, shownSet: { set: best.set, problem } };
    return () => {
      overlay.value = undefined;
    };
  }, [best.set]);

  const sheet = useRef<HTMLElement>(null);
  // On a phone it opens below the graph, where it would go unseen.
  useLayoutEffect(() => sheet.current?.scrollIntoView({ block: "nearest" }), []);

  function close(): void {
    document.querySelector<HTMLElement>(".result button")?.focus();
    listed.value = undefined;
  }
  return (
    <section
      ref={sheet}
      class="answer-sheet"
      aria-label="The answer"
      onKeyDown={({ key }) => key === "Escape" && close()}
    >
      <div class="pane-head">
        <Segmented
          label="Which set"
          choices={SUBJECTS}
          value={listed.value}
          onChange={(subject) => {
            listed.value = subject;
          }}
        />
        <IconButton icon="close" label="Close the list" onClick={close} />
      </div>
      {best.controls && <div class="row best">{best.controls}</div>}
      <Names graph={graph} set={set} selected={selected} onChoose={(vertex) => pane.find(vertex)} />
      {set && selected !== undefined && (
        <p class="fate" aria-live="polite">
          <strong>Vertex {shortened(vertexName(graph, selected), 60)}</strong>{" "}
          {fateOf(scene, { set, problem }, selected, MOST_EXCLUDERS)}.
        </p>
      )}
    </section>
  );
}
