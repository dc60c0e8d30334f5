import { sum } from "d3-array";
import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { type BiasSetup, BiasStudy, CENSUS_SECONDS, runsCsv } from "../../../../wasm/src/experiment/index.ts";
import {
  bare,
  copyGraph,
  defaultScene,
  edgeCount,
  type PinnedGraph,
} from "../../../../wasm/src/model/index.ts";
import { POOL } from "../../../engine/pool.ts";
import { Figure } from "../../../figures/figure.tsx";
import { Segmented } from "../../../ui/controls.tsx";
import { counted, countedVertices, formatCompact, formatCount } from "../../../ui/format.ts";
import { onDemand } from "../../../ui/on-demand.ts";
import { sameFields } from "../../../ui/signals.ts";
import type { Sheet } from "../actions.tsx";
import { Family, RunsAndSeed } from "../fields.tsx";
import { useForm } from "../form.tsx";
import { useRun, type Work, workOf } from "../run.ts";
import { ResultsTable, Study, type StudyProps } from "../study.tsx";
import { describeFailure, describeFamily, MISSING } from "../words.ts";
import { binsOf, rounded } from "./bins.ts";
import { BiasPlot, type Histogram, powerOfTen } from "./plot.ts";

const GRAPH_FILE = "bias-graph.coexist.json";

const STABILITY = {
  plain: "Every maximal independent set is a stable state, so LV could end on any of them.",
  weighted:
    "LV always ends on a maximal independent set, but with weights some of these sets are not stable.",
};

const SOURCE_CHOICES = [
  { value: false, label: "Generated" },
  { value: true, label: "Playground’s" },
];

const AXIS_CHOICES = [
  { value: false, label: "Linear" },
  { value: true, label: "Logarithmic" },
];

/** Past 2⁵³ a count is not exact, and its digits would be too many to read. */
function formatLargeCount(count: number): string {
  if (count < 1e12) return formatCount(count);
  const [digits, exponent] = count.toExponential(2).split("e");
  return `${digits} × ${powerOfTen(Number(exponent))}`;
}

function quantityOf({ graph }: BiasSetup): "size" | "weight" {
  return graph?.weights ? "weight" : "size";
}

function optimumOf({ counts, weights }: NonNullable<BiasStudy["census"]>): number {
  return rounded(weights?.at(-1) ?? counts.length - 1);
}

function describeBias(study: BiasStudy | undefined): string {
  if (!study?.sample.done) return "";
  const { census, graph, sample } = study;
  const outcomes = sample.outcomes(0);
  const found =
    sum(outcomes, ({ size, weight = size, count }) => weight * count) / sum(outcomes, ({ count }) => count);
  const mean = (value: number): string => (value < 1 ? formatCompact(value) : value.toFixed(1));
  const ours = graph.weights
    ? `LV’s sets weigh ${mean(found)} on average.`
    : `LV’s sets have ${mean(found)} vertices on average.`;
  if (!census) return study.counted ? ours : `${ours} The maximal sets are not counted yet.`;
  const [has, best] = graph.weights ? ["weighs", "heaviest"] : ["has", "largest"];
  return `${ours} A maximal set picked at random ${has} ${mean(census.meanSize)}, and the ${best} ${has} ${formatCount(optimumOf(census))}.`;
}

function describeGraph(graph: PinnedGraph): string {
  const pins = (graph.include?.length ?? 0) + (graph.exclude?.length ?? 0);
  const more = [
    graph.weights && "weights",
    pins > 0 && counted(pins, "pin"),
    graph.loops?.length && counted(graph.loops.length, "loop"),
  ].filter(Boolean);
  const size = `A graph of ${countedVertices(graph.vertexCount)} and ${counted(edgeCount(graph), "edge")}`;
  return more.length > 0 ? `${size}, with ${more.join(" and ")}` : size;
}

function histogramOf(setup: BiasSetup, study: BiasStudy | undefined): Histogram {
  const census = study?.census;
  const { bins, step } = binsOf(study);
  const runs = sum(bins, ({ found }) => found);
  return {
    bins: bins.map(({ at, all = 0, found }) => ({
      at,
      all: all / (census?.total ?? 1),
      found: found / (runs || 1),
    })),
    step,
    quantity: quantityOf(setup),
    logarithmic: setup.logarithmic,
    subject: setup.graph ? describeGraph(setup.graph) : describeFamily(setup),
    key: {
      all: census && `All maximal independent sets: ${formatLargeCount(census.total)}`,
      found: `LV’s sets, from ${counted(runs, "random start")}`,
    },
    optimum: census && optimumOf(census),
  };
}

function sheetOf(setup: BiasSetup, study: BiasStudy | undefined): Sheet {
  const weighted = quantityOf(setup) === "weight";
  const shares = histogramOf(setup, study).bins;
  const header = [
    quantityOf(setup),
    ...(weighted ? ["lightest", "heaviest"] : []),
    "maximal_sets",
    "lv_runs",
  ];
  const rows = binsOf(study).bins.map(({ at, least, greatest, all, found }, i) => [
    ...[at, ...(weighted ? [least, greatest] : []), all, found],
    ...[all === undefined ? undefined : shares[i].all, shares[i].found],
  ]);
  return [[...header, "share_of_maximal_sets", "share_of_lv_runs"], ...rows];
}

/** The file that the commands of the single runs read. */
async function saveGraph({ include, exclude, ...graph }: PinnedGraph): Promise<void> {
  const scene = { ...defaultScene(copyGraph(graph)), title: "Bias graph", include, exclude };
  (await onDemand(import("../../../sharing/export/files.ts")))?.saveScene(scene);
}

function notesOn(study: BiasStudy | undefined, unprepared: string | undefined): string[] {
  const failure = unprepared ?? (study?.failure ?? study?.sample.failure)?.message;
  if (failure) return [describeFailure("This could not be run", failure)];
  if (!study?.counted || study.census) return [];
  const weights = study.graph.weights ? ", or they have too many different weights" : "";
  return [
    `This graph has too many maximal sets to count in ${CENSUS_SECONDS} s${weights}. A part of them would not be a fair sample, so only LV’s sets are shown.`,
  ];
}

function plan(setup: BiasSetup): Work<{ study?: BiasStudy }> {
  const results: { study?: BiasStudy } = {};
  return {
    results,
    async prepare(signal) {
      results.study = await BiasStudy.prepare(setup, POOL[0], signal);
      return results.study.tasks;
    },
  };
}

/** Panel a of the paper's Figures 4 to 7. */
export function BiasView({ site, setup, onChange, chosen, showing }: StudyProps<BiasSetup>): VNode {
  const form = useForm(setup, onChange);
  const run = useRun(() => plan(setup), workOf(setup), chosen);
  const { study } = run.results;
  const { graph } = setup;

  // A graph taken from the playground follows the edits made there; one from a link stays.
  const taken = useRef<PinnedGraph | undefined>(undefined);
  const take = (): void => {
    const { scene } = site.store;
    const graph = { ...bare(scene.graph), include: scene.include, exclude: scene.exclude };
    if (!sameFields(taken.current, graph)) taken.current = graph;
    form.change({ graph: taken.current });
  };
  useLayoutEffect(() => {
    if (showing && setup.graph && setup.graph === taken.current) take();
  }, [showing]);

  return (
    <Study
      title="Does LV favour large sets?"
      introduction={`${graph?.weights ? STABILITY.weighted : STABILITY.plain} This study counts all of them in one graph, and compares them with the sets that LV reaches from random starts.`}
      {...{ setup, run }}
      notes={notesOn(study, run.failure)}
      sheet={() => sheetOf(setup, study)}
      runs={() => runsCsv(study ? [study.sample] : [], study?.recipe ?? GRAPH_FILE)}
      moreExports={graph && [{ label: "The graph, to repeat a run", choose: () => saveGraph(graph) }]}
      fields={
        <>
          <Segmented
            label="Graph"
            choices={SOURCE_CHOICES}
            value={setup.graph !== undefined}
            onChange={(own) => (own ? take() : form.change({ graph: undefined }))}
          />
          {form.problem("graph")}
          {!setup.graph && <Family form={form} />}
          <RunsAndSeed form={form} label="Starts" />
        </>
      }
      display={
        <Segmented
          label="Axis"
          choices={AXIS_CHOICES}
          value={setup.logarithmic}
          onChange={(logarithmic) => form.change({ logarithmic })}
        />
      }
    >
      <Figure
        class="lab-figure"
        create={(host) => new BiasPlot(host)}
        show={(plot) => plot.show(histogramOf(setup, study))}
      />
      <div class="aside">
        <p class="finding">{describeBias(study)}</p>
        <ResultsTable
          label={`The number of sets of each ${quantityOf(setup)}`}
          rows={binsOf(study).bins.reverse()}
          columns={[
            {
              heading: graph?.weights ? "Weight" : "Size",
              cell: ({ least, greatest }) =>
                formatCount(least) + (least < greatest ? ` to ${formatCount(greatest)}` : ""),
            },
            {
              heading: "Maximal sets",
              cell: ({ all }) => (all === undefined ? MISSING : formatLargeCount(all)),
            },
            { heading: "LV’s runs", cell: ({ found }) => formatCount(found) },
          ]}
        />
      </div>
    </Study>
  );
}
