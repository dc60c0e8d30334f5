import { minIndex } from "d3-array";
import { useMemo } from "preact/hooks";
import { ALGORITHM_INFO, type Algorithm, type Recipe } from "../../../../wasm/src/model/index.ts";
import { Figure } from "../../../figures/figure.tsx";
import { type Picture, SeriesPlot } from "../../../figures/plots/series-plot.ts";
import { Exhibit } from "../kit/exhibit.tsx";
import { choiceKnob } from "../kit/knobs.tsx";
import { useLive } from "../kit/live.ts";
import { measure, Notebook, percent, type Result } from "../kit/measure.ts";
import { block } from "../kit/page.ts";
import { specimenOf } from "../kit/subject.ts";

const FAMILIES = {
  Geometric: { model: "geometric", key: "radius", axis: "radius r" },
  "No geometry": { model: "er", key: "p", axis: "edge chance p" },
} as const;
const SETTINGS = [0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8];
/** The cascade, the shock and the greedy rule. */
export const RIVALS: readonly Algorithm[] = ["clv", "lv", "mdg"];

/** The methods' results, in their order, on the same random graphs. */
export function compareMethods(
  source: Recipe,
  methods: readonly Algorithm[],
  runs: number,
  signal: AbortSignal,
): Promise<Result[]> {
  return measure(
    source,
    methods.map((algorithm) => ({ algorithm })),
    runs,
    signal,
  );
}

interface DensityProps {
  caption: string;
  methods: readonly Algorithm[];
  /** What the line of results calls the first of them. */
  hero: string;
  n: number;
  runs: number;
}

/** The share of the optimum that methods reach as random graphs grow denser. */
export const densityFigure = block(({ caption, methods, hero, n, runs }: DensityProps) => {
  const family = useMemo(() => choiceKnob("Kind of graph", FAMILIES), []);
  const notebook = useMemo(() => new Notebook(), []);
  const { model, key, axis } = family.value;
  const recipeAt = (x: number): Recipe => ({ model, n, [key]: x, connected: true });

  const live = useLive(
    async (signal) => {
      const results: Result[] = [];
      for (const x of SETTINGS)
        results.push(
          (await notebook.fill(model + x, () => compareMethods(recipeAt(x), methods, runs, signal)))[0],
        );
      const lowest = minIndex(results, ({ ratio }) => ratio.mean);
      const { ratio, worst } = results[lowest];
      const source = { ...recipeAt(SETTINGS[lowest]), seed: worst.seed };
      const { scene } = await specimenOf(
        { title: "A bad case", source, overlap: methods[0] === "clv-overlap" },
        signal,
      );
      return {
        scene: { ...scene, seed: worst.seed },
        reading: `**${hero} is weakest at ${axis} = ${SETTINGS[lowest]},** with ${percent(ratio.mean)} of the optimum.
        On its worst graph there, it finds ${worst.size} of ${worst.optimum}. You can open that graph in the playground.`,
      };
    },
    [model],
  );

  const picture: Picture = {
    x: { label: axis, domain: [0.17, 0.81] },
    y: { label: "share of the optimum", domain: [0.75, 1], format: percent },
    series: methods.map((algorithm, column) => ({
      algorithm,
      label: ALGORITHM_INFO[algorithm].name,
      kind: "measured",
      points: SETTINGS.flatMap((x) => {
        const results = notebook.read(model + x);
        return results ? { x, ...results[column].ratio } : [];
      }),
    })),
    subject: `${runs} graphs a point`,
    key: [["measured", "mean, with one standard error"]],
  };
  return (
    <Exhibit
      kind="chart"
      {...{ live, caption }}
      controls={family.control()}
      reading={live.result?.reading}
      scene={live.result?.scene}
    >
      <Figure
        class="panel curves-host"
        create={(host) => new SeriesPlot(host, "density", "Share of the optimum as graphs grow denser")}
        show={(plot) => plot.show(picture)}
      />
    </Exhibit>
  );
});
