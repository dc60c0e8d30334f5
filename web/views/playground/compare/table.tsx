import type { ComponentChildren, VNode } from "preact";
import {
  ALGORITHM_INFO,
  ALGORITHMS,
  type Algorithm,
  scoreOf,
  ties,
} from "../../../../wasm/src/model/index.ts";
import { Button } from "../../../ui/controls.tsx";
import { formatCount, formatSeconds } from "../../../ui/format.ts";
import { Icon } from "../../../ui/icon.tsx";
import { Table } from "../../../ui/table.tsx";
import type { Assessment } from "../result/assess.ts";
import type { Comparison } from "./comparison.ts";

const ORIGINS = ["paper", "ours", "baseline"];
const IN_ORDER = ALGORITHMS.toSorted(
  (a, b) => ORIGINS.indexOf(ALGORITHM_INFO[a].origin) - ORIGINS.indexOf(ALGORITHM_INFO[b].origin),
);

interface TableProps {
  comparison: Comparison;
  chosen: Algorithm;
  /** Given while it is your turn; no algorithm is then chosen. */
  yours: Assessment | undefined;
  onChoose: (algorithm: Algorithm) => void;
}

interface Row {
  name: ComponentChildren;
  chosen: boolean;
  choose?: () => void;
  score?: ComponentChildren;
  bar: ComponentChildren;
  time?: ComponentChildren;
}

/** A row for each algorithm, and one for a set picked by hand. */
export function ComparisonTable({ comparison, chosen, yours, onChoose }: TableProps): VNode {
  const { best, bound } = comparison.optimum ?? {};
  const scores = [...comparison.answers, ...(yours ? [yours] : [])].map(scoreOf);
  const longest = Math.max(...scores.map(Math.abs)) || 1;
  const scored = (score: number, valid: boolean = true): Pick<Row, "score" | "bar"> => ({
    score: (
      <span class="size">
        {formatCount(score)}
        {valid && ties(score, bound) && (
          <span title="Optimal">
            <Icon name="check" />
            <span class="visually-hidden"> optimal</span>
          </span>
        )}
      </span>
    ),
    bar: (
      <span
        class={valid && ties(score, best) ? "size-bar best" : "size-bar"}
        style={{ width: `${(100 * Math.max(0, score)) / longest}%` }}
      />
    ),
  });
  function outcome(algorithm: Algorithm): Pick<Row, "score" | "bar" | "time"> {
    const entry = comparison.entryOf(algorithm);
    if (entry.state === "done")
      return { ...scored(scoreOf(entry.answer)), time: formatSeconds(entry.answer.seconds) };
    if (entry.state === "waiting") return { bar: <span class="muted">waiting</span> };
    if (entry.state === "running")
      return { bar: <progress aria-label={`Running ${algorithm}`} value={entry.fraction} /> };
    return {
      bar: <span class="muted small">{entry.reason}</span>,
      time: (
        <Button class="outlined" aria-label={`Run ${algorithm}`} onClick={() => comparison.insist(algorithm)}>
          Run
        </Button>
      ),
    };
  }
  const rows = IN_ORDER.map((algorithm): Row => {
    const { name, gloss, origin } = ALGORITHM_INFO[algorithm];
    const blind = comparison
      .answerOf(algorithm)
      ?.warnings.some((warning) => warning.includes("ignores the weights"));
    const remark = origin === "ours" ? " (ours)" : blind ? " (ignores weights)" : "";
    return {
      name: (
        <span title={algorithm}>
          {name} <span class="gloss">{gloss + remark}</span>
        </span>
      ),
      chosen: !yours && algorithm === chosen,
      choose: () => onChoose(algorithm),
      ...outcome(algorithm),
    };
  });
  return (
    <Table<Row>
      class="algorithm-table"
      label="Algorithms compared"
      rows={
        yours
          ? [
              {
                name: "You",
                chosen: true,
                ...scored(scoreOf(yours), yours.verdict.valid && yours.verdict.unmet === 0),
              },
              ...rows,
            ]
          : rows
      }
      // A click on the button reaches the row, which is the larger target.
      rowProps={(row) => ({ class: row.chosen ? "chosen" : "", onClick: row.choose })}
      columns={[
        { heading: "Algorithm", cell: (row) => <Button aria-pressed={row.chosen}>{row.name}</Button> },
        { heading: comparison.instance.weights ? "Weight" : "Size", cell: (row) => row.score },
        {
          heading: <span class="visually-hidden">Beside the others</span>,
          class: "bar-cell",
          cell: (row) => row.bar,
        },
        { heading: "Time", class: "number muted", cell: (row) => row.time },
      ]}
    />
  );
}
