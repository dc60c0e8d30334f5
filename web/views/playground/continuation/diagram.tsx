import { type ReadonlySignal, signal } from "@preact/signals";
import type { VNode } from "preact";
import { ALGORITHM_INFO, DEFAULT_TAU } from "../../../../wasm/src/model/index.ts";
import type { Cascade, Cursor } from "../../../figures/cascade/cascade.ts";
import { Figure } from "../../../figures/figure.tsx";
import { type BifurcationOptions, BifurcationPlot } from "../../../figures/plots/bifurcation.ts";
import { MarginTrace } from "../../../figures/plots/margin.ts";
import type { Span } from "../../../figures/plots/tau-window.ts";
import { IconButton, Segmented } from "../../../ui/controls.tsx";
import { formatCount } from "../../../ui/format.ts";
import { TaskBar, type TaskSlot } from "../../../ui/progress.tsx";
import { watch } from "../../../ui/signals.ts";
import { Lodging } from "../lodging.tsx";

const ZOOM_STEP = 2.5;
const START: Cursor = { round: 1, tau: 0 };

/** What to know about how a diagram was made, or "". */
function caveat(cascade: Cascade, round: number): string {
  const { method, rounds, overran } = cascade.continuation;
  const [plotted, all] = [cascade.plottedCount(round), rounds[round - 1].vertices.length];
  const why = overran ? "The exact cascade took too long" : "Too large for the exact cascade";
  return [
    method === "clv-stepped" && `${why}, so τ rises in steps (clv-stepped).`,
    method === "clv-overlap" &&
      `${ALGORITHM_INFO[method].name} is ours, not the paper's: ${ALGORITHM_INFO[method].gloss}.`,
    plotted < all && `Showing ${plotted} of ${formatCount(all)} curves.`,
  ]
    .filter(Boolean)
    .join(" ");
}

/** The bifurcation plot over its margin trace, with the buttons for zoom and for later rounds. */
export class Diagram {
  readonly plot: BifurcationPlot;
  private readonly span = signal<Span>([0, DEFAULT_TAU]);

  constructor(
    private readonly moment: ReadonlySignal<
      { cascade: Cascade; cursor: Cursor; withheld: boolean } | undefined
    >,
    private readonly options: Required<Pick<BifurcationOptions, "onSeek" | "onHover">>,
  ) {
    this.plot = new BifurcationPlot(document.createElement("div"), {
      ...options,
      zoomable: true,
      onSpanChange: (span) => {
        this.span.value = span;
      },
    });
    watch(moment, (now, before) => {
      this.plot.show(now?.cascade, now?.cursor ?? START, now?.withheld);
      // A zoom is kept through edits, but would only puzzle on another graph.
      const growth = now && before && now.cascade.graph.vertexCount - before.cascade.graph.vertexCount;
      if (Math.abs(growth ?? 0) > 1) this.plot.window.reset();
    });
  }

  /** Zoomed in, playing slows down. */
  get pace(): number {
    const [low, high] = this.span.value;
    return Math.sqrt((high - low) / DEFAULT_TAU);
  }

  /** About the cursor, or, once that is past them all, about the middle event. */
  private zoom(factor: number): void {
    const [low, high] = this.span.value;
    const { tau } = this.moment.value?.cursor ?? START;
    const events = this.plot.stops;
    const amongEvents = tau >= low && tau <= (events.at(-1)?.tau ?? high);
    this.plot.window.zoomBy(
      factor,
      amongEvents ? tau : (events[(events.length - 1) >> 1]?.tau ?? (low + high) / 2),
    );
  }

  readonly View = ({ slot }: { slot: TaskSlot }): VNode => {
    const { cascade, cursor = START } = this.moment.value ?? {};
    const { window, frame } = this.plot;
    const span = this.span.value;
    const rounds =
      cascade?.continuation.rounds.map((_, i) => ({ value: i + 1, label: `Round ${i + 1}` })) ?? [];
    return (
      <div class="diagram">
        <div class="plot-controls">
          {rounds.length > 1 && (
            <Segmented
              label="Round"
              choices={rounds}
              value={cursor.round}
              onChange={(round) => this.options.onSeek({ round, tau: cursor.tau })}
            />
          )}
          <div class="zooming">
            <IconButton
              icon="minus"
              label="Zoom out of the diagram"
              disabled={!window.zoomed}
              onClick={() => this.zoom(1 / ZOOM_STEP)}
            />
            <IconButton icon="plus" label="Zoom in on the diagram" onClick={() => this.zoom(ZOOM_STEP)} />
            <IconButton
              icon="fit"
              label="Show the whole diagram"
              disabled={!window.zoomed}
              onClick={() => window.reset()}
            />
          </div>
        </div>
        <Lodging class="main-plot" guest={frame.element} />
        <Figure
          class="strip"
          create={(host) => new MarginTrace(host)}
          show={(trace) => trace.show(cascade, cursor, span)}
        />
        <p class="caveat small muted">{(cascade && caveat(cascade, cursor.round)) || null}</p>
        <div class="tasks">
          <TaskBar slot={slot} />
        </div>
      </div>
    );
  };
}
