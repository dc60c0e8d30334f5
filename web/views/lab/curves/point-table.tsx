import type { VNode } from "preact";
import type { CurvePoint, CurvesSetup, Score } from "../../../../wasm/src/experiment/index.ts";
import { ALGORITHM_INFO, type Algorithm } from "../../../../wasm/src/model/index.ts";
import { Swatch } from "../../../figures/plots/legend.tsx";
import { markerSwatch } from "../../../figures/plots/series-marks.tsx";
import { Button } from "../../../ui/controls.tsx";
import { counted } from "../../../ui/format.ts";
import type { Column } from "../../../ui/table.tsx";
import { ResultsTable } from "../study.tsx";
import { algorithmLabel, formatEstimate, MISSING, parameterSymbol } from "../words.ts";
import { MEASURES, type PaperPoint, paperPointAt } from "./results.ts";

export function pointName({ model, sweep }: CurvesSetup, x: number): string {
  return `${sweep === "parameter" ? parameterSymbol(model) : "n"} = ${x}`;
}

function explain(algorithm: Algorithm): string {
  const { name, gloss, origin } = ALGORITHM_INFO[algorithm];
  return `${name}: ${gloss}${origin === "ours" ? " (ours, not in the paper)" : ""}.`;
}

interface PointTableProps {
  setup: CurvesSetup;
  points: readonly CurvePoint[];
  chosen: CurvePoint;
  paper: readonly PaperPoint[];
  onChoose: (x: number) => void;
  onOpen: (algorithm: Algorithm, seed: number) => void;
}

/** The numbers at one point of the figure, with the way to each algorithm's worst graph. */
export function PointTable({ setup, points, chosen, paper, onChoose, onOpen }: PointTableProps): VNode {
  const { label, ours, theirs } = MEASURES[setup.measure];
  const results = theirs && paperPointAt(paper, chosen.x)?.results;
  const scoreOf = (algorithm: Algorithm): Score | undefined =>
    chosen.sample.summaries[setup.algorithms.indexOf(algorithm)]?.score;
  const name = (algorithm: Algorithm): VNode => (
    <span class="algorithm-name">
      <Swatch kind={markerSwatch(algorithm)} />
      {algorithmLabel(algorithm)}
    </span>
  );
  const measured = (algorithm: Algorithm): string => {
    const score = scoreOf(algorithm);
    return formatEstimate(score && ours(score), 3);
  };
  const published: Column<Algorithm>[] = results
    ? [{ heading: "Paper", cell: (algorithm) => results[algorithm]?.[theirs]?.toFixed(3) ?? MISSING }]
    : [];
  const opener = (algorithm: Algorithm): VNode | string => {
    const worst = scoreOf(algorithm)?.worst;
    if (!worst) return MISSING;
    const text = `${worst.size} of ${worst.optimum}`;
    const spoken = `${text}: open the worst graph of ${ALGORITHM_INFO[algorithm].name}`;
    return (
      <Button class="link" aria-label={spoken} onClick={() => onOpen(algorithm, worst.seed)}>
        {text}
      </Button>
    );
  };
  return (
    <div class="aside">
      <div class="row">
        <label class="field">
          <span>At</span>
          <select
            aria-label="Point"
            value={chosen.x}
            onChange={(event) => onChoose(Number(event.currentTarget.value))}
          >
            {points.map(({ x }) => (
              <option key={x} value={x}>
                {pointName(setup, x)}
              </option>
            ))}
          </select>
        </label>
        <span class="muted">{counted(chosen.sample.proved, "graph")} with a proved optimum</span>
      </div>
      <ResultsTable
        label="The numbers at the chosen point"
        rows={setup.algorithms}
        columns={[
          { heading: "Algorithm", cell: name },
          { heading: label, cell: measured },
          ...published,
          { heading: "Worst", cell: opener },
        ]}
      />
      <p class="small muted">
        “Worst” gives the set size and the optimum on the graph where an algorithm did worst. Press it to open
        that graph in the playground.
      </p>
      <p class="small muted">{setup.algorithms.map(explain).join(" ")}</p>
    </div>
  );
}
