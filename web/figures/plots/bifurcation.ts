import { least } from "d3-array";
import { pointIn, s, setAttributes, setChildren } from "../../ui/dom.ts";
import type { FigureOptions } from "../../ui/figure.ts";
import { listed } from "../../ui/format.ts";
import { clamp } from "../../ui/numbers.ts";
import { type Cascade, type Cursor, SAME_TAU, type Stop } from "../cascade/cascade.ts";
import { CurveLayer } from "./curve-layer.ts";
import { EventMarks } from "./event-marks.ts";
import { PlotFrame } from "./frame.ts";
import { type Curve, curveUpTo, heightAt, type Line, pathOf } from "./line.ts";
import type { FrameNumbers } from "./numbers.ts";
import { TauAxis } from "./tau-axis.ts";
import { type Span, TauWindow } from "./tau-window.ts";
import "./bifurcation.css";

/** A dragged cursor snaps to an event this near. */
const SNAP_PX = 5;
const MOST_DOTS = 64;
const MOST_TAGS = 8;

/** A closed form to compare with: a value of τ, or a curve x(τ). */
export type Reference = { label: string; tau: number } | { label: string; line: Line };

export interface BifurcationOptions extends FigureOptions {
  /** Wheel and pinch zoom in on τ. Leave it off inside a page that scrolls. */
  zoomable?: boolean;
  onSeek?: (cursor: Cursor) => void;
  onHover?: (vertex: number | undefined) => void;
  onSpanChange?: (span: Span) => void;
}

/** x*(τ) for every vertex of one round, with its events and a cursor that can be dragged. */
export class BifurcationPlot {
  readonly frame: PlotFrame;
  readonly window: TauWindow;
  private readonly axis = new TauAxis();
  private readonly layer: CurveLayer;
  private readonly events = new EventMarks();
  private readonly guides = s("g");
  private readonly veil = s("rect", { class: "veil" });
  private readonly pointer = s("g");
  private cascade?: Cascade;
  private cursor: Cursor = { round: 1, tau: 0 };
  /** Nothing is drawn beyond this τ. */
  private horizon = Infinity;
  private lit: readonly (number | undefined)[] = [];
  private references: readonly Reference[] = [];

  constructor(
    host: HTMLElement,
    private readonly options: BifurcationOptions = {},
  ) {
    this.frame = new PlotFrame(host, {
      name: options.name ?? "bifurcation",
      label: options.label ?? "Bifurcation diagram",
      x: this.axis,
      y: { label: "population x*" },
      draw: () => this.draw(),
      numbers: () => this.numbers(),
      update: () => this.update(),
      vectorise: () => this.layer.vectorise(),
    });
    this.layer = new CurveLayer(this.frame);
    this.window = new TauWindow(this.frame, (span) => options.onSpanChange?.(span));
    this.frame.marks.append(this.veil, this.guides);
    this.frame.front.append(this.pointer, this.events.element);
    if (options.zoomable) this.window.listen();
    if (options.onHover) this.layer.watchPointer(options.onHover);
    if (options.onSeek) this.listenForDrags(options.onSeek);
  }

  /** What lies beyond the cursor is drawn faintly, or, with `upToCursor`, not at all. */
  show(cascade: Cascade | undefined, cursor: Cursor, upToCursor: boolean = false): void {
    const horizon = upToCursor ? cursor.tau + SAME_TAU : Infinity;
    const changed =
      cascade !== this.cascade || cursor.round !== this.cursor.round || horizon !== this.horizon;
    this.horizon = horizon;
    if (cascade && (cascade.tauMax !== this.cascade?.tauMax || cursor.round !== this.cursor.round)) {
      this.window.reset(cascade.tauMax);
    } else if (cursor.tau !== this.cursor.tau) this.window.reveal(cursor.tau);
    const label = cascade?.graph.weights ? "share of its full population, x*/r" : "population x*";
    if (this.axis.suit(cascade) || label !== this.frame.options.y.label) this.frame.redraw();
    this.frame.options.y.label = label;
    [this.cascade, this.cursor] = [cascade, cursor];
    if (cascade) this.layer.toneOf = cascade.paintAt(cursor).tone;
    if (changed) this.frame.redrawOver(this.frame.x.domain());
    else this.frame.refresh();
  }

  /** Draws these vertices' curves over the rest. */
  light(...vertices: (number | undefined)[]): void {
    this.lit = vertices;
    this.frame.refresh();
  }

  setReferences(references: readonly Reference[]): void {
    if (references === this.references) return;
    this.references = references;
    this.frame.redraw();
  }

  destroy(): void {
    this.frame.destroy();
  }

  /** The events in view. */
  get stops(): Stop[] {
    const [low, high] = [this.window.span[0], Math.min(this.window.span[1], this.horizon)];
    const { round } = this.cursor;
    return (
      this.cascade?.stops.filter((stop) => stop.round === round && stop.tau >= low && stop.tau <= high) ?? []
    );
  }

  private readonly revealed = (curve: Curve): Curve => curveUpTo(curve, this.horizon);

  private listenForDrags(onSeek: (cursor: Cursor) => void): void {
    const { element, x } = this.frame;
    let dragging = false;
    let fingerDown: PointerEvent | undefined;
    const seek = (event: PointerEvent): void => {
      const [px] = pointIn(element, event);
      const nearest = least(this.stops, ({ tau }) => Math.abs(x(tau) - px));
      const snaps = nearest && Math.abs(x(nearest.tau) - px) <= SNAP_PX;
      // Rounded to what a pixel can tell, which keeps links short.
      const grain = 10 ** Math.ceil(Math.log10(x(1) - x(0)));
      const tau = snaps ? nearest.tau : clamp(Math.round(x.invert(px) * grain) / grain, ...this.window.span);
      onSeek({ round: this.cursor.round, tau });
    };
    element.classList.add("seekable");
    element.addEventListener("pointerdown", (event) => {
      dragging = event.isPrimary && event.button === 0 && !event.shiftKey;
      if (!dragging) return;
      element.setPointerCapture(event.pointerId);
      // A finger may be about to scroll or pinch.
      fingerDown = event.pointerType === "touch" ? event : undefined;
      if (!fingerDown) seek(event);
    });
    element.addEventListener("pointermove", (event) => {
      if (fingerDown && Math.abs(event.x - fingerDown.x) > Math.abs(event.y - fingerDown.y))
        fingerDown = undefined;
      if (dragging && !fingerDown) seek(event);
    });
    element.addEventListener("pointerup", (event) => dragging && seek(event));
    element.addEventListener("lostpointercapture", () => {
      dragging = false;
    });
  }

  private draw(): void {
    const { cascade, frame } = this;
    this.layer.curves = cascade?.plottedCurves(this.cursor.round).map(this.revealed) ?? [];
    this.layer.draw();
    setChildren(this.guides, ...this.references.flatMap((reference) => this.referenceMarks(reference)));
    this.events.draw(frame, this.stops, (vertex) => cascade?.name(vertex) ?? "");
    const round = cascade && cascade.roundCount > 1 ? `, round ${this.cursor.round}` : "";
    setAttributes(frame.element, { "data-figure-label": frame.options.label + round });
  }

  private numbers(): FrameNumbers {
    const { cascade, layer } = this;
    const { round } = this.cursor;
    const sampled = layer.curves.length < (cascade?.continuation.rounds[round - 1].vertices.length ?? 0);
    return {
      columns: ["tau", cascade?.graph.weights ? "x_over_r" : "x"],
      series: layer.series((vertex) => ({ round, vertex: cascade?.name(vertex) })),
      tags:
        this.stops.length > MOST_TAGS
          ? []
          : this.stops.map(({ tau, vertices }) => ({
              x: tau,
              y: 0,
              text: listed(vertices, (vertex) => cascade?.name(vertex) ?? ""),
            })),
      omission: sampled
        ? `like the plot, it has the curves of only ${layer.curves.length} vertices`
        : undefined,
    };
  }

  private referenceMarks(reference: Reference): SVGElement[] {
    const { x, y, box, em } = this.frame;
    const [d, px, py] =
      "tau" in reference
        ? [`M${x(reference.tau)} ${box.top}V${box.bottom}`, x(reference.tau), box.top + 1.5 * em]
        : [
            pathOf(reference.line, x, y),
            x(middleOf(reference.line)),
            y(heightAt(reference.line, middleOf(reference.line))),
          ];
    const onTheLeft = px > (box.left + 2 * box.right) / 3;
    const place = {
      x: px + (onTheLeft ? -0.5 : 0.5) * em,
      y: py - 0.4 * em,
      "text-anchor": onTheLeft && "end",
    };
    return [s("path", { class: "reference", d }), s("text", { class: "tag", ...place }, reference.label)];
  }

  private update(): void {
    const { cascade, cursor, layer } = this;
    const { x, y, box, em } = this.frame;
    const lit = [...new Set(this.lit)].flatMap((vertex) => {
      const curve = vertex === undefined ? undefined : cascade?.curveOf(cursor.round, vertex);
      return curve && cascade ? { ...this.revealed(curve), name: cascade.name(curve.vertex) } : [];
    });
    this.events.fadeAfter(cursor.tau);
    layer.recolour();
    layer.light(lit);
    const px = x(cursor.tau);
    const veilLeft = clamp(px + 0.2 * em, 0, box.width);
    setAttributes(this.veil, { x: veilLeft, width: box.width - veilLeft, height: box.height });
    const dotted = lit.length > 0 || layer.curves.length > MOST_DOTS ? lit : layer.curves;
    const dots = dotted
      .filter(({ vertex }) => layer.toneOf(vertex) !== "extinct")
      .map((curve) =>
        s("circle", {
          class: `dot ${layer.toneOf(curve.vertex)}`,
          cy: y(heightAt(curve, cursor.tau)),
          r: 0.33 * em,
        }),
      );
    const inView = cascade && px > box.left - 1 && px < box.right + 1;
    setAttributes(this.pointer, {
      class: "cursor",
      transform: `translate(${px} 0)`,
      display: !inView && "none",
    });
    setChildren(
      this.pointer,
      s("path", { class: "cursor-line", d: `M0 ${box.top - 0.5 * em}V${box.bottom}` }),
      this.options.onSeek &&
        s("path", { class: "cursor-grip transient", d: gripPath(box.top - 0.45 * em, 0.45 * em) }),
      ...dots,
    );
  }
}

function middleOf({ xs }: Line): number {
  return (xs[0] + xs[xs.length - 1]) / 2;
}

function gripPath(tip: number, half: number): string {
  return `M0 ${tip}l${-half} ${-1.2 * half}h${2 * half}z`;
}
