import { type ReadonlySignal, signal } from "@preact/signals";
import type { VNode } from "preact";
import { ALGORITHM_INFO, DEFAULT_TAU } from "../../../../wasm/src/model/index.ts";
import type { Cascade, Cursor } from "../../../figures/cascade/cascade.ts";
import { Figure } from "../../../figures/figure.tsx";
import { type BifurcationOptions, BifurcationPlot } from "../../../figures/plots/bifurcation.ts";
import { MarginTrace } from "../../../figures/plots/margin.ts";
import type { Span } from "../../../figures/plots/tau-window.ts";
import type { Store } from "../../../state/store.ts";
import { Segmented } from "../../../ui/controls.tsx";
import { formatCount } from "../../../ui/format.ts";
import { TaskBar, type TaskSlot } from "../../../ui/progress.tsx";
import { steady, watch } from "../../../ui/signals.ts";
import { FigureSlot } from "../figure-slot.tsx";
import { ZoomButtons } from "../zoom-buttons.tsx";

const ZOOM_STEP = 2.5;
const START: Cursor = { round: 1, tau: 0 };

/** What the diagram draws. If it is `withheld`, that is nothing beyond the cursor. */
export interface Moment {
  cascade: Cascade;
  cursor: Cursor;
  withheld: boolean;
}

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

/** The bifurcation plot and, when asked for, its stability margin, with the buttons for zoom and for later rounds. */
export class Diagram {
  readonly plot: BifurcationPlot;
  private readonly span = signal<Span>([0, DEFAULT_TAU]);

  /** The plot is being brought into line with the scene, so a new span is not the user's doing. */
  private following = false;

  constructor(
    private readonly store: Store,
    private readonly moment: ReadonlySignal<Moment | undefined>,
    private readonly options: Required<Pick<BifurcationOptions, "onSeek" | "onHover">>,
  ) {
    this.plot = new BifurcationPlot(document.createElement("div"), {
      ...options,
      zoomable: true,
      onSpanChange: (span) => {
        if (this.following) return;
        const [low, high] = span.map((tau) => Number(tau.toFixed(7)));
        store.adjust({ tauSpan: this.plot.window.zoomed ? [low, high] : undefined });
      },
    });
    watch(
      steady(() => ({ now: moment.value, tauSpan: store.scene.tauSpan })),
      ({ now, tauSpan }) => {
        this.following = true;
        this.plot.show(now?.cascade, now?.cursor ?? START, now?.withheld);
        this.plot.window.setSpan(tauSpan);
        this.following = false;
        if (String(this.plot.window.span) !== String(this.span.value))
          this.span.value = this.plot.window.span;
      },
    );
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
    const { cascade, cursor = START, withheld } = this.moment.value ?? {};
    const { window, frame } = this.plot;
    const span = this.span.value;
    const { tauSpan, margin, presentation } = this.store.scene;
    // With the transport bar alone there is no button that would unfold it.
    const showsMargin = (margin || presentation.chrome === "transport") && !withheld;
    const rounds =
      cascade?.continuation.rounds.map((_, i) => ({ value: i + 1, label: `Round ${i + 1}` })) ?? [];
    return (
      <div class="diagram">
        <div class="plot-controls">
          {rounds.length > 1 && !withheld && (
            <Segmented
              label="Round"
              choices={rounds}
              value={cursor.round}
              onChange={(round) => this.options.onSeek({ round, tau: cursor.tau })}
            />
          )}
          <ZoomButtons
            subject="diagram"
            zoomed={tauSpan !== undefined}
            onZoom={(direction) => this.zoom(ZOOM_STEP ** direction)}
            onFit={() => window.reset()}
          />
        </div>
        <FigureSlot class="main-plot" figure={frame.element} />
        {showsMargin && (
          <Figure
            class="strip"
            create={(host) => new MarginTrace(host)}
            show={(trace) => trace.show(cascade, cursor, span)}
          />
        )}
        <p class="caveat small muted">{(cascade && caveat(cascade, cursor.round)) || null}</p>
        <div class="tasks">
          <TaskBar slot={slot} />
        </div>
      </div>
    );
  };
}
