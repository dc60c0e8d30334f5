// What is read from the runs and from the paper, for the figure, its table and the CSV.

import type {
  CurvePoint,
  CurvesSetup,
  Estimate,
  Measure,
  Score,
} from "../../../../wasm/src/experiment/index.ts";
import { DESIGNS, PAPER_RUNS } from "../../../../wasm/src/experiment/index.ts";
import type { PublishedPoint, PublishedResult } from "../../../../wasm/src/experiment/published.ts";
import type { Cell } from "../../../../wasm/src/formats/index.ts";
import type { Recipe } from "../../../../wasm/src/model/index.ts";
import { formatCount } from "../../../ui/format.ts";
import type { Sheet } from "../actions.tsx";
import type { Published } from "../published.ts";

interface MeasureKind {
  label: string;
  axis: string;
  ours(score: Score): Estimate;
  /** Absent if the paper has no such figure. */
  theirs?: keyof PublishedResult;
}

export const MEASURES: Record<Measure, MeasureKind> = {
  mean: {
    label: "Mean ratio",
    axis: "mean of set size ÷ optimum",
    ours: ({ ratio }) => ratio,
    theirs: "meanRatio",
  },
  share: {
    label: "Share optimal",
    axis: "share of runs that find the optimum",
    ours: ({ shareOptimal }) => shareOptimal,
    theirs: "shareOptimal",
  },
  worst: {
    label: "Worst ratio",
    axis: "lowest set size ÷ optimum on one graph",
    ours: ({ worstRatio }) => ({ mean: worstRatio }),
  },
  "pooled-worst": {
    label: "Worst case",
    axis: "smallest set of any run ÷ largest optimum of any run",
    ours: ({ pooledWorstRatio }) => ({ mean: pooledWorstRatio }),
    theirs: "pooledWorstRatio",
  },
};

export type PaperPoint = PublishedPoint & { x: number };

/** The paper's points for this set-up: none if it drew other graphs. */
export function paperPoints(
  { model, sweep, n, connected }: CurvesSetup,
  published?: Published,
): PaperPoint[] {
  if (!published || !connected || (sweep === "parameter" && n !== DESIGNS[model].sweepSize)) return [];
  return published
    .publishedCurve(model, sweep)
    .map((point) => ({ ...point, x: sweep === "parameter" ? point.parameter : point.n }));
}

/** The parameters of the preset are the paper's to three decimals. */
export function paperPointAt(paper: readonly PaperPoint[], x: number): PaperPoint | undefined {
  return paper.find((point) => Math.abs(point.x - x) <= 0.0045 * x);
}

/** "4d". The paper has only the mean against the parameter. */
export function paperPanel({ model, sweep, measure }: CurvesSetup): string {
  const letters = { parameter: "b", sparse: "def", dense: "ghi" }[sweep];
  return DESIGNS[model].figure + letters.charAt(["mean", "share", "pooled-worst"].indexOf(measure));
}

/** Why our curves differ from the paper's, where they plainly do. docs/reproduction.md has the whole account. */
export function knownDifferences({ model, algorithms, measure, runs }: CurvesSetup): string[] {
  const notes = [];
  if (measure === "pooled-worst" && runs < PAPER_RUNS) {
    notes.push(
      `The worst case gets worse with more graphs, and the paper used ${formatCount(PAPER_RUNS)} graphs per point.`,
    );
  }
  if ((model === "bipartite" || model === "ba") && algorithms.includes("blelloch")) {
    notes.push(
      "The paper’s Blelloch goes through the vertices by number, which matters in this model. Ours uses a random order.",
    );
  }
  return notes;
}

const HEADER = [
  ...["model", "sweep", "n", "parameter", "connected", "seed", "algorithm", "runs", "proved"],
  ...["mean_ratio", "mean_ratio_error", "share_optimal", "share_optimal_error"],
  ...["worst_ratio", "worst_seed", "pooled_worst_ratio"],
  ...["paper_mean_ratio", "paper_share_optimal", "paper_pooled_worst_ratio", "failure"],
];

export function curveRows(
  setup: CurvesSetup,
  points: readonly CurvePoint[],
  paper: readonly PaperPoint[],
): Sheet {
  const { model, sweep, connected, seed, algorithms } = setup;
  const rows = points.flatMap(({ x, n, sample }) =>
    algorithms.map((algorithm, index): Cell[] => {
      const parameter = (sample.plan.source as Recipe)[DESIGNS[model].parameter];
      const score = sample.summaries[index]?.score;
      const theirs = paperPointAt(paper, x)?.results[algorithm];
      return [
        ...[model, sweep, n, parameter, connected, seed, algorithm, sample.done, sample.proved],
        ...[score?.ratio, score?.shareOptimal].flatMap((each) => [each?.mean, each?.standardError]),
        ...[score?.worstRatio, score?.worst.seed, score?.pooledWorstRatio],
        ...[theirs?.meanRatio, theirs?.shareOptimal, theirs?.pooledWorstRatio, sample.failure?.message],
      ];
    }),
  );
  return [HEADER, ...rows];
}
