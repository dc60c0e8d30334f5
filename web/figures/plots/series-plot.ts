import { least } from "d3-array";
import type { Estimate } from "../../../wasm/src/experiment/index.ts";
import type { Algorithm } from "../../../wasm/src/model/index.ts";
import { pointIn, s, setChildren } from "../../ui/dom.ts";
import { PlotFrame, type Scale } from "./frame.ts";
import type { FrameNumbers } from "./numbers.ts";
import { colourOf, drawKey, type KeyEntry, marker, roomForKey, sampleLine, toned } from "./series-marks.tsx";

export interface Point extends Estimate {
  x: number;
}

export interface Series {
  algorithm: Algorithm;
  /** Measured points, the paper's curve, or a level for comparison. */
  kind: "measured" | "published" | "level";
  /** Written at the end of the line. */
  label?: string;
  points: readonly Point[];
}

export interface Axis {
  label: string;
  domain: number[];
  format?: (value: number) => string;
  /** Chooses among the scale's ticks, given how many would fit. */
  ticks?: (scale: Scale, count: number) => number[];
}

export interface Picture {
  x: Axis;
  y: Axis;
  series: readonly Series[];
  subject: string;
  key: readonly (readonly [kind: Series["kind"], text: string])[];
  /** One of `xs` is picked out, and a press on the figure picks the nearest. */
  choice?: { xs: readonly number[]; chosen: number; onPick: (x: number) => void };
}

/** Moves rising heights apart until they are `gap` apart, keeping each bunch centred and all within the ends. */
function spread(heights: readonly number[], gap: number, low: number, high: number): number[] {
  const bunches: { sum: number; count: number; start: number }[] = [];
  for (const height of heights) {
    let [sum, count] = [height, 1];
    for (;;) {
      const start = Math.max(low, Math.min(sum / count - (gap * (count - 1)) / 2, high - gap * (count - 1)));
      const last = bunches.at(-1);
      if (!last || last.start + gap * last.count <= start) {
        bunches.push({ sum, count, start });
        break;
      }
      bunches.pop();
      [sum, count] = [sum + last.sum, count + last.count];
    }
  }
  return bunches.flatMap(({ start, count }) =>
    Array.from({ length: count }, (_, index) => start + gap * index),
  );
}

/** Lines of points with error bars, each named at its end. */
export class SeriesPlot {
  private readonly frame: PlotFrame;
  private picture?: Picture;

  constructor(host: HTMLElement, name: string, label: string, xScale?: Scale) {
    const axes = { x: { label: "", scale: xScale }, y: { label: "" } };
    const room = roomForKey(host, 4.6);
    this.frame = new PlotFrame(host, {
      name,
      label,
      ...axes,
      room,
      draw: () => this.draw(),
      numbers: () => this.numbers(),
    });
    this.frame.element.classList.add("series-marks");
    this.frame.element.addEventListener("click", (event) => {
      const [across] = pointIn(this.frame.element, event);
      const { xs = [], onPick } = this.picture?.choice ?? {};
      const nearest = least(xs, (x) => Math.abs(this.frame.x(x) - across));
      if (nearest !== undefined) onPick?.(nearest);
    });
  }

  show(picture: Picture): void {
    const { frame } = this;
    this.picture = picture;
    for (const side of ["x", "y"] as const) {
      const { label, domain, format, ticks } = picture[side];
      frame[side].domain(domain);
      frame.options[side] = { label, format, ticks: ticks && ((count) => ticks(frame[side], count)) };
    }
    frame.element.classList.toggle("pickable", picture.choice !== undefined);
    frame.redraw();
  }

  destroy(): void {
    this.frame.destroy();
  }

  private numbers(): FrameNumbers {
    const { series = [], subject, key = [] } = this.picture ?? {};
    const wordsFor = (kind: Series["kind"]): string | undefined => key.find(([each]) => each === kind)?.[1];
    return {
      columns: ["x", "mean"],
      title: subject,
      series: series.map(({ algorithm, kind, label, points }) => ({
        keys: { algorithm, kind },
        xs: points.map(({ x }) => x),
        ys: points.map(({ mean }) => mean),
        errors:
          kind === "measured" ? points.map(({ standardError = Number.NaN }) => standardError) : undefined,
        shape: kind === "measured" ? "marked-line" : "dashed",
        colour: colourOf(algorithm),
        legend: label ?? (kind === "published" ? "Mooij and Kryven" : wordsFor(kind)),
      })),
    };
  }

  private draw(): void {
    if (!this.picture) return;
    const { frame } = this;
    const { series, subject, key, choice } = this.picture;
    const { box, em } = frame;
    const band =
      choice &&
      s("rect", {
        class: "chosen-band transient",
        x: frame.x(choice.chosen) - 0.7 * em,
        y: box.top - 6,
        width: 1.4 * em,
        height: box.bottom - box.top + 6,
        rx: 4,
      });
    const samples = key.map(([kind, text]): KeyEntry => [sampleLine(`line ${kind}`, em), text]);
    // The first series are the paper's own algorithms, and belong on top.
    const lines = series.map((each) => this.drawSeries(each)).reverse();
    setChildren(frame.marks, band);
    setChildren(frame.front, ...lines, ...this.drawLabels(series), drawKey(frame, subject, samples));
  }

  private drawSeries({ algorithm, kind, points }: Series): SVGElement {
    const { x, y, em } = this.frame;
    const d = points.map((point, index) => `${index ? "L" : "M"}${x(point.x)} ${y(point.mean)}`).join("");
    const group = toned(
      algorithm,
      s("g", { class: "series", "data-kind": kind }, s("path", { class: `line ${kind}`, d })),
    );
    if (kind !== "measured") return group;
    const cap = 0.25 * em;
    const bars = points.map(({ x: at, mean, standardError }) => {
      if (!standardError) return "";
      const [middle, top, bottom] = [x(at), y(mean + standardError), y(mean - standardError)];
      return `M${middle} ${top}V${bottom}M${middle - cap} ${top}h${2 * cap}M${middle - cap} ${bottom}h${2 * cap}`;
    });
    group.append(
      s("path", { class: "error-bars", d: bars.join("") }),
      ...points.map((point) => marker(algorithm, x(point.x), y(point.mean), em)),
    );
    return group;
  }

  private drawLabels(series: readonly Series[]): SVGElement[] {
    const { y, box, em } = this.frame;
    const ends = series
      .flatMap(({ algorithm, label, points }) =>
        label && points.length > 0 ? { algorithm, label, height: y(points[points.length - 1].mean) } : [],
      )
      .sort((a, b) => a.height - b.height);
    const heights = spread(
      ends.map(({ height }) => height),
      1.25 * em,
      box.top,
      box.bottom,
    );
    return ends.map(({ algorithm, label }, index) =>
      toned(
        algorithm,
        s("text", { class: "end-label", x: box.right + 0.8 * em, y: heights[index] + 0.35 * em }, label),
      ),
    );
  }
}
