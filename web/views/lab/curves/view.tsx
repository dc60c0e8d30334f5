import { sum } from "d3-array";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import {
  type CurvePoint,
  type CurvesSetup,
  curvePoints,
  runsCsv,
  SCALES,
  sweepDefaults,
} from "../../../../wasm/src/experiment/index.ts";
import { ALGORITHM_INFO, type Algorithm, type Recipe } from "../../../../wasm/src/model/index.ts";
import { Figure } from "../../../figures/figure.tsx";
import { SeriesPlot } from "../../../figures/plots/series-plot.ts";
import { Checkbox, Dropdown, Segmented } from "../../../ui/controls.tsx";
import { capitalised } from "../../../ui/format.ts";
import { Algorithms, Connected, Effort, MODEL_CHOICES, RunsAndSeed } from "../fields.tsx";
import { type Form, Numbers, useForm } from "../form.tsx";
import { openRecipe } from "../open-graph.ts";
import { usePublished } from "../published.ts";
import { useRun, type Work, workOf } from "../run.ts";
import { Study, type StudyProps } from "../study.tsx";
import { describeFailure, describeUnproved, parameterName } from "../words.ts";
import { curvesPicture } from "./picture.ts";
import { PointTable, pointName } from "./point-table.tsx";
import { curveRows, knownDifferences, MEASURES, paperPoints } from "./results.ts";

const SWEEP_CHOICES = [
  { value: "sparse", label: "Size, sparse graphs" },
  { value: "dense", label: "Size, dense graphs" },
  { value: "parameter", label: "The model’s parameter" },
] as const;

const SCALE_CHOICES = [
  { value: "quick", label: "Quick" },
  { value: "thorough", label: "Thorough" },
  { value: "paper", label: "Paper’s" },
] as const;

const MEASURE_CHOICES = (["mean", "share", "pooled-worst"] as const).map((value) => ({
  value,
  label: MEASURES[value].label,
}));

function scaleOf({ sizes, runs }: CurvesSetup): keyof typeof SCALES | "custom" {
  const matches = ({ value }: (typeof SCALE_CHOICES)[number]): boolean =>
    SCALES[value].runs === runs && String(SCALES[value].sizes) === String(sizes);
  return SCALE_CHOICES.find(matches)?.value ?? "custom";
}

function Fields({ form }: { form: Form<CurvesSetup> }): VNode {
  const { model, sweep } = form.entered;
  return (
    <>
      <Segmented
        label="Preset"
        choices={SCALE_CHOICES}
        value={scaleOf(form.entered)}
        onChange={(scale) => scale !== "custom" && form.change(SCALES[scale])}
      />
      <Dropdown
        label="Model"
        choices={MODEL_CHOICES}
        value={model}
        onChange={(to) => form.change(sweepDefaults(to))}
      />
      <Dropdown
        label="Against"
        choices={SWEEP_CHOICES}
        value={sweep}
        onChange={(to) => form.change({ sweep: to })}
      />
      {sweep === "parameter" ? (
        <>
          <Numbers form={form} label={capitalised(parameterName(model))} field="parameters" />
          <Numbers form={form} label="Vertices n" field="n" />
        </>
      ) : (
        <Numbers form={form} label="Sizes" field="sizes" />
      )}
      <RunsAndSeed form={form} label="Graphs per point" />
      <Algorithms form={form} />
      <Connected form={form} />
      <Effort form={form} />
    </>
  );
}

function Display({ form }: { form: Form<CurvesSetup> }): VNode {
  const { measure, paper } = form.entered;
  return (
    <>
      <Segmented
        label="Measure"
        choices={MEASURE_CHOICES}
        value={measure === "worst" ? "pooled-worst" : measure}
        onChange={(to) => form.change({ measure: to })}
      />
      <Checkbox label="The paper’s curves" value={paper} onChange={(to) => form.change({ paper: to })} />
      {measure.endsWith("worst") && (
        <Checkbox
          label="On one graph"
          value={measure === "worst"}
          onChange={(one) => form.change({ measure: one ? "worst" : "pooled-worst" })}
        />
      )}
    </>
  );
}

function plan(setup: CurvesSetup): Work<CurvePoint[]> {
  const points = curvePoints(setup);
  return { results: points, prepare: async () => points.map(({ sample }) => sample) };
}

function notesOn(setup: CurvesSetup, points: readonly CurvePoint[]): string[] {
  const notes = points.flatMap(({ x, sample }) =>
    sample.failure ? describeFailure(`No point at ${pointName(setup, x)}`, sample.failure.message) : [],
  );
  const [runs, proved] = [
    sum(points, ({ sample }) => sample.done),
    sum(points, ({ sample }) => sample.proved),
  ];
  return proved < runs
    ? [...notes, `${describeUnproved(runs - proved, runs)} Those runs are left out.`]
    : notes;
}

/** The paper's Figures 4 to 7. */
export function CurvesView({ site, setup, onChange, chosen }: StudyProps<CurvesSetup>): VNode {
  const form = useForm(setup, onChange);
  const run = useRun(() => plan(setup), workOf(setup), chosen);
  const published = usePublished(setup.paper);
  const [wantedX, choose] = useState(66);

  const points = run.results;
  const point = points.find(({ x }) => x === wantedX) ?? points[Math.floor(points.length / 2)];
  const paper = paperPoints(setup, published);
  const picture = curvesPicture(setup, points, paper);
  const choice = { xs: points.map(({ x }) => x), chosen: point.x, onPick: choose };
  const notes = notesOn(setup, points);
  if (picture.series.some(({ kind }) => kind === "published")) notes.push(...knownDifferences(setup));
  else if (published) notes.push("The paper has no curve for this set-up and measure.");

  const openWorst = (algorithm: Algorithm, seed: number): void => {
    const title = `Worst case of ${ALGORITHM_INFO[algorithm].name}`;
    openRecipe(site, { ...(point.sample.plan.source as Recipe), seed }, { title, algorithm, seed });
  };
  return (
    <Study
      title="How close to the optimum?"
      introduction="For each point, the Lab makes random graphs, proves the optimum of each, and runs every algorithm. These are Figures 4 to 7 of Mooij and Kryven’s paper, computed again on your device. Tick Overlap to add our own variant."
      {...{ setup, run, notes }}
      sheet={() => curveRows(setup, points, paper)}
      runs={() => runsCsv(points.map(({ sample }) => sample))}
      fields={<Fields form={form} />}
      display={<Display form={form} />}
    >
      <Figure
        class="lab-figure"
        create={(host) =>
          new SeriesPlot(host, "quality", "Each algorithm against the optimum. The table gives the numbers.")
        }
        show={(plot) => plot.show({ ...picture, choice })}
      />
      <PointTable {...{ setup, points, paper }} chosen={point} onChoose={choose} onOpen={openWorst} />
    </Study>
  );
}
