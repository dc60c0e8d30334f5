import { extent, nice } from "d3-array";
import { scaleLog } from "d3-scale";
import type { VNode } from "preact";
import {
  type Estimate,
  type RampSetup,
  rampSample,
  runsCsv,
  type Sample,
} from "../../../../wasm/src/experiment/index.ts";
import type { Cell } from "../../../../wasm/src/formats/index.ts";
import { type Algorithm, DEFAULT_TAU } from "../../../../wasm/src/model/index.ts";
import { Figure } from "../../../figures/figure.tsx";
import type { Scale } from "../../../figures/plots/frame.ts";
import { type Picture, type Series, SeriesPlot } from "../../../figures/plots/series-plot.ts";
import { counted } from "../../../ui/format.ts";
import type { Sheet } from "../actions.tsx";
import { Effort, Family, RunsAndSeed } from "../fields.tsx";
import { Numbers, useForm } from "../form.tsx";
import { useRun, type Work, workOf } from "../run.ts";
import { ResultsTable, Study, type StudyProps } from "../study.tsx";
import { describeFailure, describeFamily, describeUnproved, formatEstimate, MISSING } from "../words.ts";

const FIGURE_LABEL = "Mean set size against the rate at which τ rises. The table gives the numbers.";
const HEADER = [
  ...["model", "n", "parameter", "connected", "seed", "runs", "proved", "algorithm", "ramp_rate"],
  ...["mean_size", "mean_size_error", "mean_ratio", "mean_ratio_error"],
];

interface Line {
  algorithm: Algorithm;
  label: string;
  rampRate?: number;
  size?: Estimate;
  ratio?: Estimate;
}

/** The ramps, the shock, CLV and the optimum. */
function linesOf(sample: Sample): Line[] {
  const lines = sample.plan.entrants.map(({ algorithm, rampRate }, index): Line => {
    const label = rampRate ? `Rate ${rampRate}` : algorithm === "lv" ? "Shock" : "CLV";
    const summary = sample.summaries[index];
    return { algorithm, rampRate, label, size: summary?.size, ratio: summary?.score?.ratio };
  });
  // A mean over only the graphs that were proved could not stand beside means over all.
  const size = sample.proved === sample.done ? sample.summaries[0]?.score?.optimum : undefined;
  return [...lines, { algorithm: "exact", label: "Optimum", size }];
}

function sheetOf({ model, n, parameter, connected, seed }: RampSetup, sample: Sample): Sheet {
  const rows = linesOf(sample).map(({ algorithm, rampRate, size, ratio }): Cell[] => [
    ...[model, n, parameter, connected, seed, sample.done, sample.proved, algorithm, rampRate],
    ...[size?.mean, size?.standardError, ratio?.mean, ratio?.standardError],
  ]);
  return [HEADER, ...rows];
}

function rateTicks(scale: Scale, count: number): number[] {
  const ticks = scale.ticks();
  const leading = (digits: string): number[] =>
    ticks.filter((tick) => digits.includes(tick.toExponential()[0]));
  return [ticks, leading("13")].find(({ length }) => length <= count + 1) ?? leading("1");
}

function pictureOf(setup: RampSetup, sample: Sample): Picture {
  const lines = linesOf(sample);
  const [slowest = 1, fastest = 1] = extent(setup.rates);
  const ends = [slowest / 1.3, fastest * 1.3];
  const points = lines.flatMap(({ rampRate, size }) => (rampRate && size ? { x: rampRate, ...size } : []));
  const levels = lines.flatMap(({ algorithm, label, rampRate, size }): Series[] =>
    rampRate || !size
      ? []
      : [{ algorithm, label, kind: "level", points: ends.map((x) => ({ x, mean: size.mean })) }],
  );
  const series: Series[] = [{ algorithm: "lv", kind: "measured", points }, ...levels];
  const reach = series.flatMap((each) =>
    each.points.flatMap(({ mean, standardError = 0 }) => [mean - standardError, mean + standardError]),
  );
  const [low = 0, high = 1] = extent(reach);
  return {
    x: { label: "rise of τ per unit of time", domain: ends, format: String, ticks: rateTicks },
    y: { label: "mean set size", domain: nice(low - 0.05, high + 0.05, 6) },
    series,
    subject: describeFamily(setup),
    key: [
      ["measured", `LV on ${counted(sample.done, "graph")}, ± 1 standard error`],
      ["level", "Means on the same graphs"],
    ],
  };
}

function notesOn({ done, proved, failure }: Sample): string[] {
  if (failure) return [describeFailure("Nothing was run", failure.message)];
  return proved < done ? [`${describeUnproved(done - proved, done)} The ratios leave those runs out.`] : [];
}

function plan(setup: RampSetup): Work<Sample> {
  const sample = rampSample(setup);
  return { results: sample, prepare: async () => [sample] };
}

/** LV's set against the rate at which τ is raised. */
export function RampView({ setup, onChange, chosen }: StudyProps<RampSetup>): VNode {
  const form = useForm(setup, onChange);
  const run = useRun(() => plan(setup), workOf(setup), chosen);
  const sample = run.results;
  return (
    <Study
      title="Do more species survive a slow change?"
      introduction={`The competition τ rises from 0 to ${DEFAULT_TAU} at a steady rate (a slow change), or all at once (a shock). CLV is the limit of a very slow change. The paper suggests this experiment but does not run it.`}
      {...{ setup, run }}
      notes={notesOn(sample)}
      sheet={() => sheetOf(setup, sample)}
      runs={() => runsCsv([sample])}
      fields={
        <>
          <Family form={form} />
          <Numbers form={form} label="Rates" field="rates" />
          <RunsAndSeed form={form} label="Graphs" />
          <Effort form={form} />
        </>
      }
    >
      <Figure
        class="lab-figure"
        create={(host) => new SeriesPlot(host, "shock-or-slow", FIGURE_LABEL, scaleLog())}
        show={(plot) => plot.show(pictureOf(setup, sample))}
      />
      <div class="aside">
        <ResultsTable
          label="Mean set size for each way to raise τ"
          rows={linesOf(sample)}
          columns={[
            { heading: "How τ rises", cell: ({ label }) => label },
            { heading: "Mean size", cell: ({ size }) => formatEstimate(size, 2) },
            { heading: "Ratio", cell: ({ ratio }) => ratio?.mean.toFixed(3) ?? MISSING },
          ]}
        />
      </div>
    </Study>
  );
}
