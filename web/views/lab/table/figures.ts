import { max, min, sum } from "d3-array";
import {
  type BenchmarkCell,
  type BenchmarkRow,
  runsOf,
  solveCommand,
  type TableSetup,
} from "../../../../wasm/src/experiment/index.ts";
import { type Cell, toCsv } from "../../../../wasm/src/formats/index.ts";
import { type Algorithm, edgeCount } from "../../../../wasm/src/model/index.ts";
import type { PlotNumbers } from "../../../figures/plots/numbers.ts";
import { colourOf } from "../../../figures/plots/series-marks.tsx";
import { shortened } from "../../../ui/format.ts";
import type { Sheet } from "../actions.tsx";
import type { Published } from "../published.ts";
import { algorithmLabel } from "../words.ts";
import type { Subject } from "./subject.ts";

/** One line of the table: a graph's or the sums. A figure that is not known is absent. */
export interface Figures {
  vertices?: number;
  edges?: number;
  atLeast?: number;
  atMost?: number;
  found: { size?: number; paper?: number; pending: boolean }[];
}

function isPending(cell: BenchmarkCell | undefined): boolean {
  return !cell?.finished && !cell?.failure;
}

export function figuresOf(
  { name, graph, pins, failure }: Subject,
  row: BenchmarkRow | undefined,
  algorithms: readonly Algorithm[],
  published?: Published,
): Figures {
  // The paper's numbers answer the plain question only.
  const plain = graph && !(graph.weights || graph.loops?.length || pins.include || pins.exclude);
  const paper = plain ? published?.publishedRow(name, graph) : undefined;
  return {
    ...(graph && { vertices: graph.vertexCount, edges: edgeCount(graph) }),
    ...row?.optimum,
    found: algorithms.map((algorithm, index) => ({
      size: row?.cells[index]?.entry?.size,
      paper: paper?.[algorithm],
      pending: !failure && isPending(row?.cells[index]),
    })),
  };
}

/** A sum is given only where every graph has a figure. */
export function sumOf(lines: readonly Figures[]): Figures {
  const total = (read: (line: Figures) => number | undefined): number | undefined =>
    lines.every((line) => read(line) !== undefined) ? sum(lines, read) : undefined;
  return {
    atLeast: total(({ atLeast }) => atLeast),
    atMost: total(({ atMost }) => atMost),
    found: lines[0].found.map((_, index) => ({
      size: total(({ found }) => found[index].size),
      paper: total(({ found }) => found[index].paper),
      pending: lines.some(({ found }) => found[index].pending),
    })),
  };
}

type Line = Figures & { subject: Subject };

function measureOf({ graph }: Subject): string | undefined {
  return graph && (graph.weights ? "weight" : "size");
}

export function tableRows(
  lines: readonly Line[],
  algorithms: readonly Algorithm[],
  published?: Published,
): Sheet {
  const header = ["graph", "vertices", "edges", "optimum", "at_least", "at_most", ...algorithms];
  const rows = lines.map(({ subject, vertices, edges, atLeast, atMost, found }): Cell[] => [
    ...[subject.name, vertices, edges, atLeast === atMost ? atLeast : undefined, atLeast, atMost],
    ...found.map(({ size }) => size),
    ...(published ? found.map(({ paper }) => paper) : []),
    subject.failure,
    measureOf(subject),
  ]);
  return [
    [...header, ...(published ? algorithms.map((name) => `paper_${name}`) : []), "failure", "measure"],
    ...rows,
  ];
}

/** One row for each finished cell, with the command that repeats it. */
export function cellsCsv(lines: readonly Line[], { algorithms, runs, seed }: TableSetup): string {
  const rows = lines.flatMap(({ subject, found, atLeast, atMost }) =>
    algorithms.flatMap((algorithm, index): Cell[][] => {
      const { name, source } = subject;
      const options = { algorithm, runs: runsOf(algorithm, runs), seed };
      const command = solveCommand(source instanceof File ? name : source, options);
      const { size } = found[index];
      const optimum = atLeast === atMost ? atLeast : undefined;
      return size === undefined
        ? []
        : [[name, algorithm, options.runs, seed, measureOf(subject), size, optimum, command]];
    }),
  );
  return toCsv(["graph", "algorithm", "best_of", "seed", "measure", "value", "optimum", "command"], rows);
}

/** Each algorithm on each graph, as a share of the best set that any of them or the proof has found. */
export function tablePlot(lines: readonly Line[], algorithms: readonly Algorithm[]): PlotNumbers {
  const shown = lines.filter(({ subject }) => subject.graph);
  const series = algorithms.map((algorithm, index) => ({
    keys: { algorithm },
    // A little to the side of each other, since many algorithms find the same.
    xs: shown.map(
      (_, place) => place + 1 + (0.6 * (index - (algorithms.length - 1) / 2)) / algorithms.length,
    ),
    ys: shown.map(
      ({ found, atLeast }) =>
        (found[index].size ?? Number.NaN) / (atLeast ?? max(found, ({ size }) => size) ?? 1),
    ),
    shape: "points" as const,
    colour: colourOf(algorithm),
    legend: algorithmLabel(algorithm),
  }));
  const lowest = min(series.flatMap(({ ys }) => ys)) ?? 0;
  return {
    columns: ["graph", "ratio"],
    x: {
      label: "",
      domain: [0.5, Math.max(1, shown.length) + 0.5],
      names: shown.map(({ subject }) => shortened(subject.name, 24)),
    },
    y: { label: "set ÷ best known set", domain: [Math.floor(10 * lowest - 0.1) / 10, 1.02] },
    series,
  };
}
