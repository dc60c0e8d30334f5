import { extent, nice } from "d3-array";
import { s, setAttributes } from "../../ui/dom.ts";
import type { FigureOptions } from "../../ui/figure.ts";
import { formatCompact } from "../../ui/format.ts";
import type { Tone } from "../graph/paint.ts";
import { CurveLayer, type LitCurve } from "./curve-layer.ts";
import { PlotFrame } from "./frame.ts";
import { type Curve, type Line, pathOf } from "./line.ts";

/** The end of a time axis that holds `time`. It starts near 20 `unit` and grows in strides, so that the curves do not crawl. */
export function timeAxisEnd(time: number, unit: number = 1): number {
  let end = 20 * 10 ** Math.round(Math.log10(unit));
  while (end < time) end *= 2;
  return end;
}

export interface TimeSeriesOptions extends FigureOptions {
  /** The populations are then shares of the full ones. */
  weighted?: boolean;
  onHover?: (vertex: number | undefined) => void;
}

/** x(t) for each vertex. */
export class TimeSeries {
  readonly frame: PlotFrame;
  /** What Export calls a vertex, and how many vertices there are if only some are plotted. */
  vertices: { name(vertex: number): string; count?: number } = { name: (vertex) => String(vertex + 1) };
  private readonly layer: CurveLayer;
  private lit: readonly LitCurve[] = [];

  constructor(host: HTMLElement, options: TimeSeriesOptions = {}) {
    this.frame = new PlotFrame(host, {
      name: options.name ?? "time-series",
      label: options.label ?? "Populations over time",
      x: { label: "time t" },
      y: { label: options.weighted ? "share of its full population, x/r" : "population x" },
      draw: () => this.layer.draw(),
      numbers: () => ({
        columns: ["t", options.weighted ? "x_over_r" : "x"],
        series: this.layer.series((vertex) => ({ vertex: this.vertices.name(vertex) })),
        omission:
          this.layer.curves.length < (this.vertices.count ?? 0)
            ? `like the plot, it has the curves of only ${this.layer.curves.length} vertices`
            : undefined,
      }),
      update: () => this.layer.light(this.lit),
      vectorise: () => this.layer.vectorise(),
    });
    this.layer = new CurveLayer(this.frame);
    if (options.onHover) this.layer.watchPointer(options.onHover);
  }

  show(curves: readonly Curve[], toneOf: (vertex: number) => Tone, endTime: number): void {
    Object.assign(this.layer, { curves, toneOf });
    this.frame.redrawOver([0, endTime]);
  }

  /** Draws these curves over the rest. */
  light(curves: readonly LitCurve[]): void {
    this.lit = curves;
    this.frame.refresh();
  }

  destroy(): void {
    this.frame.destroy();
  }
}

/** Where two runs are compared, each has a name. */
type RunLine = Line & { run?: string };

/** A strip for one quantity over time, such as the energy, with a second run dashed for comparison. */
export class TimeStrip {
  readonly frame: PlotFrame;
  private readonly paths = [s("path", { class: "trace" }), s("path", { class: "trace other" })];
  private lines: readonly RunLine[] = [];

  constructor(host: HTMLElement, { name, label, quantity }: Required<FigureOptions> & { quantity: string }) {
    this.frame = new PlotFrame(host, {
      name,
      label,
      x: { label: "time t" },
      y: { label: quantity, ticks: () => this.frame.y.domain(), format: formatCompact },
      strip: true,
      draw: () => this.draw(),
      numbers: () => ({
        columns: ["t", name],
        series: this.lines.map(({ xs, ys, run }, i) => ({
          keys: run ? { run } : {},
          xs,
          ys,
          shape: i ? "dashed" : "line",
          colour: i ? "--muted" : "--ink",
          legend: run,
        })),
      }),
    });
    this.frame.marks.append(...this.paths);
  }

  show(lines: readonly RunLine[], endTime: number): void {
    const [low = 0, high = 0] = extent(lines.flatMap(({ ys }) => Array.from(ys)));
    const pad = high - low < 0.01 ? 0.05 : 0;
    this.lines = lines;
    this.frame.redrawOver([0, endTime], nice(low - pad, high + pad, 4));
  }

  destroy(): void {
    this.frame.destroy();
  }

  private draw(): void {
    for (const [i, path] of this.paths.entries()) {
      setAttributes(path, { d: this.lines[i] && pathOf(this.lines[i], this.frame.x, this.frame.y) });
    }
  }
}
