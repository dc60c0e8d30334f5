import { range, sum } from "d3-array";
import { useMemo, useState } from "preact/hooks";
import { bare, type Graph } from "../../../../wasm/src/model/index.ts";
import { engine } from "../../../engine/engine.ts";
import { Figure } from "../../../figures/figure.tsx";
import type { Paint } from "../../../figures/graph/paint.ts";
import { type Picture, SeriesPlot } from "../../../figures/plots/series-plot.ts";
import { Slider } from "../../../ui/controls.tsx";
import { formatTau } from "../../../ui/format.ts";
import { Exhibit } from "../kit/exhibit.tsx";
import { choiceKnob } from "../kit/knobs.tsx";
import { useLive } from "../kit/live.ts";
import { isAlive, restingPopulations } from "../kit/measure.ts";
import { type Api, block } from "../kit/page.ts";
import { type Subject, specimenOf } from "../kit/subject.ts";
import { GraphPanel } from "./graph-panel.tsx";

const STEPS = 12;
/** The flow comes to rest only this nearly, and a total that is whole must not be rounded down past itself. */
const SLACK = 0.005;

interface Rest {
  tau: number;
  populations: number[];
  total: number;
}

/** The states of rest from τ = 0 up to the last τ at which the total is a bound. */
async function restsOf(api: Api, graph: Graph): Promise<Rest[]> {
  const last = await api.convexBound(graph);
  const rests = range(STEPS + 1).map(async (step) => {
    const tau = (last.tau * step) / STEPS;
    const populations = step < STEPS ? await restingPopulations(api, graph, tau) : [...last.populations];
    return { tau, populations, total: sum(populations) };
  });
  return Promise.all(rests);
}

function pictureOf(rests: readonly Rest[], answer: number): Picture {
  const end = rests[STEPS].tau;
  return {
    x: { label: "competition τ", domain: [0, 1.02 * end] },
    y: { label: "total population", domain: [0, rests[0].total] },
    series: [
      {
        algorithm: "lv",
        kind: "measured",
        label: "bound",
        points: rests.map(({ tau, total }) => ({ x: tau, mean: total })),
      },
      {
        algorithm: "clv",
        kind: "level",
        label: "answer",
        points: [0, end].map((x) => ({ x, mean: answer })),
      },
    ],
    subject: "The best set lies between the two",
    key: [
      ["measured", "all populations, added up"],
      ["level", "the cascade’s set"],
    ],
  };
}

function describe({ tau, total }: Rest, answer: number): string {
  const limit = Math.floor(total + SLACK);
  const upshot =
    limit === answer ? "so that is **proved** to be the best" : `so the best is from ${answer} to ${limit}`;
  return `**At τ = ${formatTau(tau)} the total is ${total.toFixed(2)}:** no independent set has more than ${limit} vertices.
    The cascade found ${answer}, ${upshot}.`;
}

/** The total population coming down towards the cascade's answer. */
export const totalFigure = block(
  ({ caption, subjects }: { caption: string; subjects: Record<string, Subject> }) => {
    const subject = useMemo(() => choiceKnob("Graph", subjects), []);
    const [step, setStep] = useState(STEPS);
    const live = useLive(
      async (signal) => {
        const specimen = await specimenOf(subject.value, signal);
        const graph = bare(specimen.graph);
        const rests = await engine.run((api) => restsOf(api, graph), { signal });
        const { size } = await engine.run((api) => api.solve(graph, { algorithm: "clv" }), { signal });
        return { specimen, rests, size };
      },
      [subject.value],
    );
    const { specimen, rests = [], size = 0 } = live.result ?? {};
    const rest = rests.at(step);
    const paint: Paint | undefined = rest && {
      tone: (vertex) => (isAlive(rest.populations[vertex]) ? "undecided" : "extinct"),
      level: (vertex) => rest.populations[vertex],
    };
    const taus = rests.map(({ tau }) => tau);
    const choice = { xs: taus, chosen: taus[step], onPick: (tau: number) => setStep(taus.indexOf(tau)) };
    return (
      <Exhibit
        kind="beside with-key"
        look={subject.value.look}
        {...{ live, caption }}
        reading={rest && describe(rest, size)}
        scene={
          specimen && {
            ...specimen.scene,
            panel: "dynamics",
            dynamics: { ...specimen.scene.dynamics, tau: Math.floor(1000 * taus[step]) / 1000 },
          }
        }
        controls={
          <>
            {subject.control()}
            <Slider
              label={<span class="symbol">τ</span>}
              name="Competition τ"
              min={0}
              max={STEPS}
              step={1}
              value={step}
              format={(at) => formatTau(taus[at] ?? 0)}
              onChange={setStep}
            />
          </>
        }
      >
        <GraphPanel specimen={specimen} paint={paint} />
        <Figure
          class="panel curves-host"
          create={(host) =>
            new SeriesPlot(
              host,
              "total",
              "The total population against τ, over the size of the cascade’s set",
            )
          }
          show={(plot) => rest && plot.show({ ...pictureOf(rests, size), choice })}
        />
      </Exhibit>
    );
  },
);
