import { select } from "d3-selection";
import { type D3ZoomEvent, zoom, zoomIdentity } from "d3-zoom";
import { pageScrolls } from "../../ui/dom.ts";
import { clamp } from "../../ui/numbers.ts";
import type { PlotFrame } from "./frame.ts";

export type Span = [low: number, high: number];

const MOST_ZOOM = 10_000;

/** The span of the same width that shows a τ: the one given, if that does. */
export function slidTo(span: Readonly<Span>, tau: number, tauMax: number): Readonly<Span> {
  const [low, high] = span;
  if (tau >= low && tau <= high) return span;
  const from = clamp(tau - (tau < low ? 0.8 : 0.2) * (high - low), 0, tauMax - (high - low));
  return [from, from + high - low];
}

/** The stretch of τ that a plot shows. The wheel and a pinch zoom it; a drag with Shift slides it. */
export class TauWindow {
  private tauMax = 1;
  private readonly behaviour = zoom<HTMLElement, unknown>().scaleExtent([1, MOST_ZOOM]);

  constructor(
    private readonly frame: PlotFrame,
    private readonly onChange: (span: Span) => void,
  ) {}

  listen(): void {
    this.behaviour
      .filter((event: MouseEvent | TouchEvent) => {
        if ("touches" in event) return event.touches.length > 1;
        return event.type === "wheel" ? event.ctrlKey || !pageScrolls() : event.shiftKey;
      })
      .on("zoom", ({ transform, sourceEvent }: D3ZoomEvent<HTMLElement, unknown>) => {
        if (!sourceEvent) return;
        const [low, high] = transform.rescaleX(this.frame.x.copy().domain([0, this.tauMax])).domain();
        this.show(low, high - low);
      });
    const { element } = this.frame;
    // The plot may have been resized or zoomed by other means since the last gesture.
    for (const type of ["wheel", "mousedown", "touchstart"]) {
      element.addEventListener(type, () => this.handOver(), { capture: true, passive: true });
    }
    select(element).call(this.behaviour).on("dblclick.zoom", null);
  }

  get span(): Span {
    return this.frame.x.domain() as Span;
  }

  get zoomed(): boolean {
    return this.span[1] - this.span[0] < this.tauMax * (1 - 1e-9);
  }

  reset(tauMax: number = this.tauMax): void {
    this.tauMax = tauMax;
    this.show(0, tauMax);
  }

  /** Zooms about a τ, which comes to the middle if it can. */
  zoomBy(factor: number, centre: number): void {
    const width = (this.span[1] - this.span[0]) / factor;
    this.show(centre - width / 2, width);
  }

  /** Slides to a τ that is out of view. */
  reveal(tau: number): void {
    this.setSpan(slidTo(this.span, tau, this.tauMax));
  }

  setSpan([low, high]: Readonly<Span> = [0, this.tauMax]): void {
    if (low !== this.span[0] || high !== this.span[1]) this.show(low, high - low);
  }

  private show(from: number, wanted: number): void {
    const width = clamp(wanted, this.tauMax / MOST_ZOOM, this.tauMax);
    const low = clamp(from, 0, this.tauMax - width);
    this.frame.x.domain([low, low + width]);
    this.frame.redraw();
    this.onChange(this.span);
  }

  private handOver(): void {
    const { left, right, top, bottom } = this.frame.box;
    const [low, high] = this.span.map(this.frame.x.copy().domain([0, this.tauMax]));
    const k = (right - left) / (high - low);
    const transform = zoomIdentity.translate(left - k * low, 0).scale(k);
    const extent: [Span, Span] = [
      [left, top],
      [right, bottom],
    ];
    this.behaviour.extent(extent).translateExtent(extent);
    select(this.frame.element).property("__zoom", transform);
  }
}
