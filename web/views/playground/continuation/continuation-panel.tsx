import { computed, effect, signal } from "@preact/signals";
import type { VNode } from "preact";
import { DEFAULT_TAU } from "../../../../wasm/src/model/index.ts";
import { Inquiry } from "../../../engine/inquiry.ts";
import { BRINK_LEGEND, paintBrink } from "../../../figures/cascade/brink.ts";
import { Cascade, type Cursor, compareCursors } from "../../../figures/cascade/cascade.ts";
import { type CascadeQuestion, type Followed, followCascade } from "../../../figures/cascade/follow.ts";
import { narrate } from "../../../figures/cascade/narration.ts";
import { CascadePlayer } from "../../../figures/cascade/player.ts";
import type { Paint } from "../../../figures/graph/paint.ts";
import { EVENT_LEGEND, Legend, type LegendEntry, STATE_LEGEND } from "../../../figures/plots/legend.tsx";
import { slidTo } from "../../../figures/plots/tau-window.ts";
import { Transport } from "../../../figures/plots/transport.tsx";
import { cascadeInputOf, instanceOf } from "../../../state/instance.ts";
import { Button } from "../../../ui/controls.tsx";
import { formatCount } from "../../../ui/format.ts";
import { announce } from "../../../ui/notices.tsx";
import { steady, watch } from "../../../ui/signals.ts";
import { isDrawable } from "../../../ui/sizes.ts";
import { Equation } from "../equation.tsx";
import { Later } from "../later.tsx";
import type { ShownSet } from "../look.ts";
import type { Panel, Workspace } from "../panel.tsx";
import { type Assessment, assess } from "../result/assess.ts";
import { ResultLine } from "../result/result-line.tsx";
import { Details, type Unfolded } from "./details.tsx";
import { Diagram } from "./diagram.tsx";
import type { Shading } from "./katz-card.tsx";
import { OverlapOffer } from "./overlap-offer.tsx";
import "./continuation.css";

const BETWEEN_ROUNDS: readonly LegendEntry[] = [...STATE_LEGEND.slice(1), ["candidate", "tries again"]];
const OVERLAP_LEGEND: readonly LegendEntry[] = [
  ...STATE_LEGEND,
  [<path d="M-8-.4L8-3V3L-8 .4Z" fill="var(--edge)" />, "competes harder"],
];
const OVERLAP_HINT = "Rivals that share their other rivals compete first. Press Play to see it.";

const loadKatzCard = async () => (await import("./katz-card.tsx")).KatzCard;

/** The bifurcation diagram of the scene's graph, which follows every edit. */
export class ContinuationPanel implements Panel {
  private readonly question = steady(() => cascadeInputOf(this.space.store.scene));
  private readonly inquiry: Inquiry<CascadeQuestion, Followed>;
  /** With the scene's names, which may change without a new question. */
  private readonly cascade = computed(() => {
    const { answer } = this.inquiry;
    return answer && new Cascade(this.graph.value, answer);
  });
  private readonly graph = computed(() => this.space.store.scene.graph);
  private readonly cursor = steady((): Cursor => {
    const { round, tau } = this.space.store.scene;
    return this.cascade.value?.confine({ round, tau }) ?? { round, tau };
  });
  /** What is drawn. The last moment stays while the next cascade is awaited. */
  private readonly moment = steady(
    () =>
      this.cascade.value && {
        cascade: this.cascade.value,
        cursor: this.cursor.value,
        withheld: this.space.modes.talk.withheld.value,
      },
    (last, next) => !next && this.inquiry.busy && last?.withheld === this.space.modes.talk.withheld.value,
  );
  private readonly assessed: ReturnType<typeof assess>;
  private readonly diagram: Diagram;
  private readonly player: CascadePlayer;
  private readonly unfolded = signal<Unfolded>();
  /** The Katz view shades the graph in its own way. */
  private readonly shading = signal<Shading>();
  /** Those who will try again, once a round is over. */
  private readonly waiting = computed(() => {
    const [cascade, { round, tau }] = [this.cascade.value, this.cursor.value];
    return cascade && tau >= cascade.tauMax ? cascade.continuation.rounds[round]?.vertices : undefined;
  });
  /** It would give away who dies next. */
  private readonly brink = computed(() => {
    const cascade = this.space.modes.talk.withheld.value ? undefined : this.cascade.value;
    return cascade && paintBrink(cascade, this.cursor.value);
  });
  private readonly painted = computed((): Paint | undefined => {
    const paint = this.cascade.value?.paintAt(this.cursor.value);
    if (!paint || !this.waiting.value) return paint;
    const again = new Set(this.waiting.value);
    return { ...paint, tone: (vertex) => (again.has(vertex) ? "candidate" : paint.tone(vertex)) };
  });

  constructor(private readonly space: Workspace) {
    const { store, pane, open, modes } = space;
    this.inquiry = new Inquiry({
      question: () => (open.value === "continuation" ? this.question.value : undefined),
      ask: (question, { signal, report }) =>
        followCascade(question, { signal, onProgress: ({ fraction }) => report(fraction) }),
      label: "Following the cascade",
      failure: "The cascade could not be computed",
    });
    this.assessed = assess(
      () => instanceOf(store.scene),
      () => this.inquiry.answer?.set,
    );
    this.player = new CascadePlayer({
      cascade: () => this.cascade.value,
      cursor: () => this.cursor.value,
      onSeek: (cursor) => this.moveTo(cursor),
      pace: () => this.diagram.pace,
    });
    this.diagram = new Diagram(store, this.moment, {
      onSeek: this.seek,
      onHover: (vertex) => pane.point(this.cascade.value && vertex),
    });
    effect(() => this.diagram.plot.light(pane.hovered.value, store.scene.selected));
    watch(this.cascade, (cascade) => cascade || this.player.pause());
    // A step of a talk stays where it was kept.
    watch(
      computed(() => store.scene.step),
      () => this.player.pause(),
    );
    watch(modes.talk.asking, () => this.player.pause());
    watch(
      steady(() => this.cascade.value && narrate(this.cascade.value, this.cursor.value, !!this.brink.value)),
      (said) => said && announce(`${said.when}: ${said.what}`, "event"),
    );
  }

  get paint(): Paint | undefined {
    return this.shading.value?.paint ?? this.brink.value ?? this.painted.value;
  }

  get hint(): string | undefined {
    return this.question.value.overlap ? OVERLAP_HINT : undefined;
  }

  get legend(): readonly LegendEntry[] | undefined {
    if (this.question.value.overlap) return OVERLAP_LEGEND;
    return (
      this.shading.value?.legend ??
      (this.brink.value && BRINK_LEGEND) ??
      (this.waiting.value && BETWEEN_ROUNDS)
    );
  }

  get assessment(): Assessment | undefined {
    return this.assessed.value;
  }

  get shownSet(): ShownSet | undefined {
    const set = this.inquiry.answer?.set;
    return set && { set, problem: "independent-set" };
  }

  async fetch(signal?: AbortSignal): Promise<Cascade> {
    const [graph, question] = [this.graph.value, this.question.value];
    return new Cascade(graph, this.inquiry.answerTo(question) ?? (await followCascade(question, { signal })));
  }

  toggle(): void {
    this.player.toggle();
  }

  step(direction: 1 | -1): void {
    this.player.step(direction);
  }

  replay(): void {
    this.seek({ round: 1, tau: 0 });
    this.player.play();
  }

  /** A zoomed diagram slides along with the cursor. While a question is open, only the talk moves it. */
  private moveTo({ round, tau }: Cursor): void {
    const { store, modes } = this.space;
    const { tauSpan } = store.scene;
    if (modes.talk.asking.value) return;
    const zoomed = tauSpan && round === this.cursor.value.round;
    const tauMax = this.cascade.value?.tauMax ?? DEFAULT_TAU;
    store.adjust({ round, tau, tauSpan: zoomed ? slidTo(tauSpan, tau, tauMax) : undefined });
  }

  private readonly seek = (cursor: Cursor): void => this.player.seek(cursor);

  readonly Body = (): VNode => {
    const { inquiry, seek } = this;
    const { store, modes } = this.space;
    const { selected, katzFolded, graph, presentation, overlap, include, exclude } = store.scene;
    const moment = this.moment.value;
    // Walks add up to the populations only where all edges compete alike.
    const hasKatz = selected !== undefined && !overlap && isDrawable(graph) && presentation.chrome === "full";
    const said = moment && narrate(moment.cascade, moment.cursor, !moment.withheld);
    const setback = inquiry.setback.value;
    return (
      <div class="continuation" aria-busy={inquiry.busy || undefined}>
        <Equation
          graph={graph}
          tau={this.cursor.value.tau}
          selected={selected}
          paint={this.painted.value}
          overlap={overlap}
        />
        <this.diagram.View slot={inquiry.slot} />
        {hasKatz && !katzFolded && moment && (
          <Later
            load={loadKatzCard}
            props={{
              cascade: this.cascade.value,
              cursor: moment.cursor,
              vertex: selected,
              include,
              exclude,
              shading: this.shading,
              onSeek: seek,
              onClose: () => store.adjust({ katzFolded: true }),
            }}
          />
        )}
        <p class="sentence" data-control="events">
          {said && <strong>{said.when}: </strong>}
          {said?.what}
          {setback && (setback === "cancelled" ? "Cancelled. " : "No diagram. ")}
          {setback && (
            <Button class="outlined" onClick={() => inquiry.pursue()}>
              Try again
            </Button>
          )}
        </p>
        {!modes.talk.withheld.value && (
          <>
            <div class="pane-foot findings" data-control="events">
              <OverlapOffer store={store} assessment={this.assessment} />
              <div class="spacer" />
              {moment && moment.cascade.stops.length > 0 && <Legend entries={EVENT_LEGEND} />}
            </div>
            <Details store={store} moment={moment} unfolded={this.unfolded} hasKatz={hasKatz} onSeek={seek} />
          </>
        )}
      </div>
    );
  };

  readonly Footer = (): VNode => {
    const { round, tau } = this.cursor.value;
    const { cascade, cursor = { round, tau } } = this.moment.value ?? {};
    const withheld = this.space.modes.talk.withheld.value;
    const marked = (stop: Cursor): boolean =>
      stop.round === cursor.round && (!withheld || compareCursors(stop, cursor) <= 0);
    const underWay = cascade && compareCursors(cursor, cascade.end) < 0;
    const where = cascade && cascade.roundCount > 1 ? ` in round ${cursor.round}` : "";
    return (
      <>
        <Transport
          playing={this.player.playing}
          tau={tau}
          tauMax={cascade?.tauMax ?? DEFAULT_TAU}
          marks={cascade?.stops.filter(marked).map((stop) => stop.tau)}
          onToggle={() => this.toggle()}
          onStep={(direction) => this.step(direction)}
          onSeek={(to) => this.seek({ round, tau: to })}
        />
        {withheld ? (
          <span />
        ) : (
          <ResultLine
            status={underWay ? `${formatCount(cascade.aliveAt(cursor))} alive${where} →` : ""}
            assessment={this.assessment}
            onList={this.space.list}
            awaited={!this.inquiry.setback.value}
          />
        )}
      </>
    );
  };
}
