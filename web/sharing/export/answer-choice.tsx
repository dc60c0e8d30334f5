import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { useInquiry } from "../../engine/inquiry.ts";
import { isTableOfItems } from "../../state/origin.ts";
import type { ExportedAnswer, OnShow } from "./files.ts";

/**
 * The answer that the exports hold, and the control that chooses it. For a table it is the best one, unless the user
 * has chosen another. Otherwise it is the one on show.
 */
export function useAnswerChoice(shown: OnShow): { answer?: ExportedAnswer; control: VNode | null } {
  const { scene, findBest } = shown;
  const isAnswerPanel = scene.panel === "answer";
  const [wantsBest, setWantsBest] = useState(
    isAnswerPanel
      ? !shown.answer
      : isTableOfItems(scene.graph) && !(scene.panel === "compare" && scene.picked),
  );
  const best = useInquiry(wantsBest && findBest ? { findBest } : undefined, {
    ask: (asked, { signal }) => asked.findBest(signal),
    failure: "The best answer could not be found",
  });
  const option = (value: boolean, title: string, note: string | undefined): VNode => (
    <label class="export-row">
      <span>
        {title}
        {note && <span class="muted small">{note}</span>}
      </span>
      <input
        hidden={!shown.answer}
        type="radio"
        name="exported-answer"
        checked={wantsBest === value}
        onChange={() => setWantsBest(value)}
      />
    </label>
  );
  const bestNote = best.busy ? "searching…" : best.latest.value?.answer.summary;
  const control = findBest ? (
    <div role="radiogroup" aria-label="Which answer">
      {option(true, "The best answer", bestNote)}
      {shown.answer && option(false, "The set on show", shown.answer.summary)}
    </div>
  ) : null;
  return { answer: wantsBest ? best.answer : shown.answer, control };
}
