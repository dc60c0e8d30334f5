import { useSignal } from "@preact/signals";
import { Fragment, type VNode } from "preact";
import { engine } from "../../../engine/engine.ts";
import { Figure } from "../../../figures/figure.tsx";
import type { FlowRun } from "../../../figures/flow/run.ts";
import type { Point } from "../../../figures/graph/geometry.ts";
import { PHASE_LEGEND } from "../../../figures/plots/legend.tsx";
import { PhasePlanePlot } from "../../../figures/plots/phase-plane.ts";
import { TimeSeries } from "../../../figures/plots/time-series.ts";
import { counted, listed } from "../../../ui/format.ts";
import { axisEnd, type FlowDisplay, type FlowPanelsProps } from "./flow.tsx";
import { GraphPanel, light } from "./graph-panel.tsx";

/** One run's graph and its populations over time, which light each other. */
function RunPanels({ specimen, runs, index = 0 }: FlowPanelsProps & { index?: number }): VNode {
  const run = runs.at(index);
  const lit = useSignal<number | undefined>(undefined);
  const show = (series: TimeSeries): void => {
    if (!run) return;
    const { curves, paint, time } = run;
    series.show(curves, paint.tone, axisEnd(time));
    series.light(
      curves
        .filter(({ vertex }) => vertex === lit.value)
        .map((curve) => ({ ...curve, name: String(curve.vertex + 1) })),
    );
  };
  return (
    <>
      <GraphPanel specimen={specimen} paint={run?.paint} lit={lit} />
      <Figure
        class="panel curves-host"
        create={(host) => new TimeSeries(host, { onHover: light(lit) })}
        show={show}
      />
    </>
  );
}

function describe([run]: readonly FlowRun[]): string {
  const { set, populations, finished, time } = run;
  const when = finished ? "**At rest:**" : `**t = ${time.toFixed(0)}:**`;
  if (finished && set) {
    const names = listed(set, (vertex) => String(vertex + 1), 6);
    return `${when} species ${names} ${set.length === 1 ? "survives" : "survive"}.`;
  }
  const [low, high] = [Math.min(...populations), Math.max(...populations)].map((x) => x.toFixed(3));
  if (low === high) return `${when} every species has a population of ${low}.`;
  return `${when} the populations range from ${low} to ${high}.`;
}

/** The graph, and its populations over time. */
export const OVER_TIME: FlowDisplay = { kind: "beside", Panels: RunPanels, describe };

/** Two species, with a phase plane in which their start can be moved. */
export function withPhasePlane(onStart: (start: Point) => void): FlowDisplay {
  return {
    kind: "with-plane",
    legend: PHASE_LEGEND,
    loadPlane: (tau, signal) => engine.run((api) => api.phasePlane(tau), { signal }),
    describe,
    Panels(props) {
      const move = (start: Point): void => {
        onStart(start);
        props.restart();
      };
      const show = (plot: PhasePlanePlot): void => {
        const [first, second] = props.runs.at(0)?.curves ?? [];
        if (props.plane) plot.setPlane(props.plane);
        if (first) plot.setOrbit(first.ys, second.ys);
      };
      return (
        <>
          <Figure
            class="panel plane"
            create={(host) => new PhasePlanePlot(host, { onStart: move })}
            show={show}
          />
          <RunPanels {...props} />
        </>
      );
    },
  };
}

/** A shock and a slow change, side by side. */
export const SHOCK_AND_SLOW_CHANGE: FlowDisplay = {
  kind: "pair with-series",
  Panels: (props) => (
    <>
      {["Shock", "Slow change"].map((name, index) => {
        const run = props.runs.at(index);
        return (
          <Fragment key={name}>
            <p class="panel-heading">
              {run &&
                `${name}: ${run.set ? counted(run.set.length, "survivor") : `τ = ${run.tau.toFixed(2)}`}`}
            </p>
            <RunPanels {...props} index={index} />
          </Fragment>
        );
      })}
    </>
  ),
  describe: ([shock, slow]) =>
    shock.set && slow.set
      ? `**From this start** the shock leaves ${shock.set.length} species, and the slow change leaves ${slow.set.length}.`
      : "Both runs began with the same populations.",
};
