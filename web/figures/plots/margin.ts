import { s, setAttributes } from "../../ui/dom.ts";
import type { FigureOptions } from "../../ui/figure.ts";
import { formatCompact } from "../../ui/format.ts";
import type { Cascade, Cursor } from "../cascade/cascade.ts";
import { PlotFrame } from "./frame.ts";
import { heightAt, type Line, pathOf } from "./line.ts";
import { TauAxis } from "./tau-axis.ts";
import type { Span } from "./tau-window.ts";

const MARGIN_LABEL = "stability margin: a pitchfork comes at 0";
const COUNT_LABEL = "species alive";

/** A strip under the diagram: the stability margin, or the number alive where τ is raised in steps. */
export class MarginTrace {
  readonly frame: PlotFrame;
  private readonly axis = new TauAxis();
  private readonly area = s("path", { class: "trace-area" });
  private readonly path = s("path", { class: "trace" });
  private readonly dot = s("circle", { class: "dot" });
  private line?: Line;
  private tau = 0;

  constructor(host: HTMLElement, options: FigureOptions = {}) {
    this.frame = new PlotFrame(host, {
      name: options.name ?? "margin",
      label: options.label ?? "Stability margin",
      x: this.axis,
      y: {
        label: MARGIN_LABEL,
        ticks: () => this.frame.y.domain(),
        format: formatCompact,
      },
      strip: true,
      draw: () => this.draw(),
      numbers: () => ({
        columns: ["tau", this.frame.options.y.label === COUNT_LABEL ? "alive" : "margin"],
        series: this.line ? [{ ...this.line, shape: "line", colour: "--ink" }] : [],
      }),
      update: () => this.update(),
    });
    this.frame.marks.append(this.area, this.path, this.dot);
  }

  /** `span` is the stretch of τ to show, to match a zoomed diagram. */
  show(cascade: Cascade | undefined, cursor: Cursor, span: Span = [0, cascade?.tauMax ?? 1]): void {
    const { frame } = this;
    const round = cascade?.continuation.rounds[cursor.round - 1];
    const counts = cascade && cascade.continuation.method !== "clv";
    const trace = counts ? round?.living : round?.margin;
    this.tau = cursor.tau;
    frame.refresh();
    if (trace?.tau === this.line?.xs && String(span) === String(frame.x.domain())) return;
    this.line = trace && { xs: trace.tau, ys: trace.value };
    const label = counts ? COUNT_LABEL : MARGIN_LABEL;
    if (this.axis.suit(cascade) || label !== frame.options.y.label) frame.redraw();
    frame.options.y.label = label;
    setAttributes(frame.element, { "data-figure-label": counts ? "Species alive" : frame.options.label });
    frame.redrawOver(span, [0, counts ? Math.max(1, round?.vertices.length ?? 0) : 1]);
  }

  destroy(): void {
    this.frame.destroy();
  }

  private draw(): void {
    const { x, y, box } = this.frame;
    const d = this.line ? pathOf(this.line, x, y) : "";
    setAttributes(this.path, { d });
    setAttributes(this.area, {
      d: d && `${d.replaceAll("M", "L").replace("L", "M")}V${box.bottom}H${x(0)}Z`,
    });
  }

  private update(): void {
    const { x, y, em } = this.frame;
    const height = this.line ? heightAt(this.line, this.tau) : undefined;
    setAttributes(this.dot, { cx: x(this.tau), cy: y(height ?? 0), r: height === undefined ? 0 : 0.28 * em });
  }
}
