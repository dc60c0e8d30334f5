import type { ComponentChildren, VNode } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { beats, type Problem, scoreOf, ties } from "../../../../wasm/src/model/index.ts";
import { Button } from "../../../ui/controls.tsx";
import { counted, countedVertices, formatCount } from "../../../ui/format.ts";
import { Icon } from "../../../ui/icon.tsx";
import { announce } from "../../../ui/notices.tsx";
import type { Assessment } from "./assess.ts";
import type { Optimum } from "./score.ts";
import "./result-line.css";

/** What the Answer panel is opened on: the set of the panel that is left, or the best that is known. */
export type Listed = "shown" | "best";

const WORDS: Record<Problem, { valid: string; maximal: string }> = {
  "independent-set": { valid: "independent", maximal: "maximal" },
  "vertex-cover": { valid: "covers", maximal: "minimal" },
  clique: { valid: "clique", maximal: "maximal" },
};

/** `holds` is undefined where it is not known. */
export function Check({
  word,
  holds,
  note,
}: {
  word: string;
  holds?: boolean;
  note?: ComponentChildren;
}): VNode {
  const state = holds === undefined ? "unknown" : holds ? "yes" : "no";
  return (
    <span class={`check ${state}`}>
      {` ${word}`}
      {holds === undefined ? "?" : <Icon name={holds ? "check" : "close"} />}
      <span class="visually-hidden">: {state}.</span>
      {note && <span class="muted"> {note}</span>}
    </span>
  );
}

function optimality(
  score: number,
  problem: Problem,
  { best, bound }: Optimum,
): [holds?: boolean, note?: string] {
  if (ties(score, bound)) return [true];
  if (ties(best, bound)) return [false, `best is ${formatCount(best)}`];
  if (beats(best, score, problem)) return [false, `${formatCount(best)} is possible`];
  if (bound === undefined) return [];
  return [undefined, `at ${problem === "vertex-cover" ? "least" : "most"} ${formatCount(bound)}`];
}

interface ResultProps {
  /** What is happening now, ahead of the answer. */
  status?: string;
  assessment: Assessment | undefined;
  /** An assessment is on its way: the last one stays, and fades unless that comes soon. */
  awaited?: boolean;
  /** Whose set it is, unless the ecosystem's. */
  who?: string;
  /** What screen readers are told after it. `false` keeps it from them for now. */
  remark?: string | false;
  onList: (subject: Listed) => void;
}

/** "3 survivors · independent ✓ maximal ✓ optimal ✓". Its figures open the sets that they speak of. */
export function ResultLine({
  status,
  assessment: fresh,
  awaited,
  who,
  remark = "",
  onList,
}: ResultProps): VNode {
  const last = useRef(fresh);
  if (fresh || !awaited) last.current = fresh;
  const answer = useRef<HTMLElement>(null);
  useEffect(() => {
    if (fresh && remark !== false)
      announce(`Result: ${answer.current?.textContent} ${remark}`.trim(), "result");
  }, [fresh, remark]);

  const opener = (subject: Listed, title: string, content: ComponentChildren): VNode => (
    <Button title={title} onClick={() => onList(subject)}>
      {content}
    </Button>
  );
  function parts(assessment: Assessment): VNode {
    const { problem, size, weight, verdict, optimum } = assessment;
    const count = who ? `${who}: ${countedVertices(size)}` : counted(size, "survivor");
    const sound = verdict.valid && verdict.unmet === 0;
    const [optimal, note] = optimum ? optimality(scoreOf(assessment), problem, optimum) : [];
    return (
      <>
        {opener(
          "shown",
          "List their names",
          <strong>{weight === undefined ? count : `${count}, weight ${formatCount(weight)}`}</strong>,
        )}
        <Check word={WORDS[problem].valid} holds={verdict.valid} />
        {verdict.unmet > 0 && <Check word="respects the pins" holds={false} />}
        {sound && <Check word={WORDS[problem].maximal} holds={verdict.maximal} />}
        {sound && optimum && (
          <Check
            word="optimal"
            holds={optimal}
            note={note && opener("best", "See the best set that is known", note)}
          />
        )}
      </>
    );
  }
  return (
    <p class={last.current === fresh ? "result" : "result stale"} data-control="result">
      <span class="status muted">{status ? `${status} ` : null}</span>
      <span class={last.current?.weight === undefined ? "answer" : "answer weighed"} ref={answer}>
        {last.current && parts(last.current)}
      </span>
    </p>
  );
}
