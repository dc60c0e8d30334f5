import { extent, max, min } from "d3-array";
import { PlotFrame } from "../../../figures/plots/frame.ts";
import type { FrameNumbers, NumberSeries } from "../../../figures/plots/numbers.ts";
import { drawKey, type KeyEntry, roomForKey } from "../../../figures/plots/series-marks.tsx";
import { s, setChildren } from "../../../ui/dom.ts";

/** The sets of one size or weight, as shares of all maximal sets and of LV's runs. */
export interface Bin {
  at: number;
  all: number;
  found: number;
}

export interface Histogram {
  bins: readonly Bin[];
  /** The distance between neighbouring bins. */
  step: number;
  quantity: "size" | "weight";
  logarithmic: boolean;
  subject: string;
  /** For each kind of bar that is shown. */
  key: Partial<Record<"all" | "found", string>>;
  optimum?: number;
}

const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

export function powerOfTen(exponent: number): string {
  const digits = String(Math.abs(exponent)).replace(/\d/g, (digit) => SUPERSCRIPTS[Number(digit)]);
  return `10${exponent < 0 ? "⁻" : ""}${digits}`;
}

/** Two distributions of set sizes, side by side. */
export class BiasPlot {
  private readonly frame: PlotFrame;
  private histogram: Histogram = {
    bins: [],
    step: 1,
    quantity: "size",
    logarithmic: false,
    subject: "",
    key: {},
  };

  constructor(host: HTMLElement) {
    // The logarithmic axis is a linear one over the exponent.
    this.frame = new PlotFrame(host, {
      name: "bias",
      label: "Sizes of all maximal independent sets and of those that LV finds. The table gives the numbers.",
      x: {
        label: "set size",
        format: String,
        ticks: (count) =>
          this.frame.x
            .ticks(this.histogram.step === 1 ? 2 * count : count)
            .filter((tick) => this.histogram.step < 1 || Number.isInteger(tick)),
      },
      y: {
        label: "share of the sets",
        format: (value) =>
          this.histogram.logarithmic ? (value ? powerOfTen(value) : "1") : `${Math.round(100 * value)}%`,
        ticks: (count) =>
          this.frame.y
            .ticks(count)
            .filter((tick) =>
              Number.isInteger(this.histogram.logarithmic ? tick : Number((100 * tick).toFixed(6))),
            ),
      },
      room: roomForKey(host),
      draw: () => this.draw(),
      numbers: () => this.numbers(),
    });
    this.frame.element.classList.add("series-marks");
  }

  show(histogram: Histogram): void {
    const { bins, step, quantity, logarithmic } = histogram;
    const shares = bins.flatMap(({ all, found }) => [all, found]).filter((share) => share > 0);
    const [smallest = 0, largest = 1] = extent(bins, ({ at }) => at);
    this.histogram = histogram;
    this.frame.x.domain([smallest - 0.7 * step, largest + 0.7 * step]);
    this.frame.options.x.label = `set ${quantity}`;
    if (logarithmic) this.frame.y.domain([Math.floor(Math.log10(min(shares) ?? 0.1) - 0.1), 0]);
    else this.frame.y.domain([0, Math.min(1, Math.ceil(10.5 * (max(shares) ?? 1)) / 10)]);
    this.frame.redraw();
  }

  destroy(): void {
    this.frame.destroy();
  }

  private numbers(): FrameNumbers {
    const { bins, quantity, logarithmic, subject, key, optimum } = this.histogram;
    const domain = this.frame.y.domain().map((end) => (logarithmic ? 10 ** end : end));
    const bars = (["all", "found"] as const).flatMap((kind): NumberSeries[] => {
      const [xs, ys] = [bins.map(({ at }) => at), bins.map((bin) => bin[kind])];
      const colour = kind === "all" ? "--outline" : "--undecided";
      return key[kind] ? [{ keys: { sets: kind }, xs, ys, shape: "bars", colour, legend: key[kind] }] : [];
    });
    const flag: NumberSeries[] =
      optimum === undefined
        ? []
        : [{ xs: [optimum, optimum], ys: domain, shape: "dashed", colour: "--ink", legend: "Optimum" }];
    return {
      columns: [quantity, "share"],
      title: subject,
      y: { label: this.frame.options.y.label, domain, scale: logarithmic ? "log" : undefined },
      series: [...bars, ...flag],
    };
  }

  private draw(): void {
    const { x, y, box, em } = this.frame;
    const { bins, step, logarithmic, subject, key, optimum } = this.histogram;
    const kinds = (["all", "found"] as const).filter((kind) => key[kind]);
    const width = Math.min(0.42 * (x(step) - x(0)), 4 * em);
    const bars = kinds.map((kind, index) => {
      const outlines = bins
        .filter((bin) => bin[kind] > 0)
        .map((bin) => {
          const top = y(logarithmic ? Math.log10(bin[kind]) : bin[kind]);
          return `M${x(bin.at) + (index - kinds.length / 2) * width} ${box.bottom}V${top}h${width}V${box.bottom}Z`;
        });
      return s("path", { class: `bars ${kind}`, d: outlines.join("") });
    });
    const entries = kinds.map(
      (kind): KeyEntry => [
        s("rect", { class: `bars ${kind}`, x: -em, y: -0.4 * em, width: 2 * em, height: 0.8 * em }),
        key[kind] ?? "",
      ],
    );
    const flag =
      optimum !== undefined &&
      s(
        "g",
        {},
        s("path", { class: "line level", d: `M${x(optimum)} ${box.top - 0.6 * em}V${box.bottom}` }),
        s(
          "text",
          {
            class: "end-label",
            x: Math.min(x(optimum) + 2.2 * em, box.width),
            y: 1.1 * em,
            "text-anchor": "end",
          },
          "Optimum",
        ),
      );
    setChildren(this.frame.marks, ...bars);
    setChildren(this.frame.front, flag, drawKey(this.frame, subject, entries));
  }
}
