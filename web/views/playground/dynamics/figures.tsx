import { sum } from "d3-array";
import type { VNode } from "preact";
import { edgeCount, type Graph, vertexName } from "../../../../wasm/src/model/index.ts";
import { engine } from "../../../engine/engine.ts";
import { useInquiry } from "../../../engine/inquiry.ts";
import { Figure } from "../../../figures/figure.tsx";
import type { FlowRun } from "../../../figures/flow/run.ts";
import type { Point } from "../../../figures/graph/geometry.ts";
import { Legend, PHASE_LEGEND } from "../../../figures/plots/legend.tsx";
import { PhasePlanePlot } from "../../../figures/plots/phase-plane.ts";
import { TimeSeries, TimeStrip } from "../../../figures/plots/time-series.ts";
import { Button } from "../../../ui/controls.tsx";
import { capitalised, counted, formatCount } from "../../../ui/format.ts";

const COLUMNS = [
  { title: "Shock" },
  { title: "Slow change", name: "time-series-slow", label: "Populations in the slow change" },
];

interface FiguresProps {
  runs: readonly FlowRun[];
  /** The one that the graph shows. */
  shown: FlowRun;
  graph: Graph;
  /** There are two species, and both are free to move. */
  withPhase: boolean;
  lit: readonly (number | undefined)[];
  onHover: (vertex: number | undefined) => void;
  onChoose: (place: number) => void;
  onStart: (start: Point) => void;
}

function describeSet({ set, finished, subject: { weights } }: FlowRun): string {
  if (!set) return finished ? "rivals coexist" : "undecided";
  return (
    counted(set.length, "survivor") +
    (weights ? `, weight ${formatCount(sum(set, (vertex) => weights[vertex]))}` : "")
  );
}

function Phase({ shown, graph, onStart }: FiguresProps): VNode {
  // Two species with no edge between them do not compete, whatever τ is.
  const plane = useInquiry(
    { tau: edgeCount(graph) * shown.tau, weights: graph.weights },
    {
      ask: ({ tau, weights }, { signal }) =>
        engine.run((api) => api.phasePlane(tau, undefined, weights), { signal }),
      failure: "The phase plane could not be computed",
      patient: true,
    },
  ).latest.value?.answer;
  const [first, second] = shown.curves;
  function draw(plot: PhasePlanePlot): void {
    plot.setNames(vertexName(graph, 0), vertexName(graph, 1), graph.weights !== undefined);
    plot.setOrbit(first.ys, second.ys);
    if (plane) plot.setPlane(plane);
  }
  return (
    <div class="flow-column phase">
      <Figure class="main-plot" create={(host) => new PhasePlanePlot(host, { onStart })} show={draw} />
      <Legend entries={PHASE_LEGEND} />
    </div>
  );
}

/** The plots of one run or of two side by side, with the phase plane when there are two species. */
export function FlowFigures(props: FiguresProps): VNode {
  const { runs, shown, graph, lit, onHover, onChoose } = props;
  const end = runs[0].axisEnd;
  const [curves, all] = [shown.curves.length, shown.subject.vertexCount];
  const withPhase = props.withPhase && runs.length === 1 && all === 2;
  const weighted = graph.weights !== undefined;
  const taus = shown.competition.ys as number[];
  const tauMoves = runs.some((run) => run.rampRate > 0) || taus.some((tau) => tau !== taus[0]);

  const column = (run: FlowRun, place: number): VNode => (
    <div class="flow-column">
      {runs.length > 1 && (
        <Button
          class="outlined"
          title="Show this run on the graph"
          aria-pressed={run === shown}
          onClick={() => onChoose(place)}
        >
          {`${COLUMNS[place].title}: ${describeSet(run)}`}
        </Button>
      )}
      <Figure
        key={weighted}
        class="main-plot"
        create={(host) => new TimeSeries(host, { ...COLUMNS[place], weighted, onHover })}
        show={(series) => {
          const named = run.curves.filter(({ vertex }) => lit.includes(vertex));
          series.vertices = { name: (vertex) => vertexName(graph, vertex), count: all };
          series.show(run.curves, run.paint.tone, end);
          series.light(named.map((curve) => ({ ...curve, name: vertexName(graph, curve.vertex) })));
        }}
      />
    </div>
  );
  const strip = (name: "energy" | "competition", symbol: string): VNode => (
    <Figure
      class="strip"
      create={(host) =>
        new TimeStrip(host, { name, label: `${capitalised(name)} over time`, quantity: `${name} ${symbol}` })
      }
      show={(plot) =>
        plot.show(
          [shown, ...runs.filter((run) => run !== shown)].map((run) => ({
            ...run[name],
            run: runs.length > 1 ? COLUMNS[runs.indexOf(run)].title : undefined,
          })),
          end,
        )
      }
    />
  );
  return (
    <div class={withPhase ? "flow-figures with-phase" : "flow-figures"}>
      <div class="flow-columns">
        {withPhase && <Phase {...props} />}
        {runs.map(column)}
      </div>
      <div class="flow-strips">
        {strip("energy", "E")}
        {tauMoves && strip("competition", "τ")}
      </div>
      <p class="small muted">
        {curves < all && `Showing ${curves} of ${formatCount(all)} curves. `}
        {runs.length > 1 &&
          "The solid line is the run that the graph shows. The dashed line is the other run."}
      </p>
    </div>
  );
}
