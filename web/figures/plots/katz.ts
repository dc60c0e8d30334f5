import type { KatzStory } from "../../../wasm/src/engine/index.ts";
import { s, setChildren } from "../../ui/dom.ts";
import type { FigureOptions } from "../../ui/figure.ts";
import { formatCount, formatTau } from "../../ui/format.ts";
import { clamp } from "../../ui/numbers.ts";
import type { Paint } from "../graph/paint.ts";
import { PlotFrame } from "./frame.ts";
import { pathOf } from "./line.ts";
import type { NumberSeries } from "./numbers.ts";
import "./katz.css";

/** A diverging series is cut off here, so that its first terms stay readable. */
const FARTHEST = 3;
const TERMS_IN_WORDS = 4;

export const KATZ_LEGEND = [
  ["even", "even distance: helps"],
  ["odd", "odd distance: harms"],
  ["faded", "out of reach"],
] as const;

/** Shades a graph by even and odd distance from the story's vertex. */
export function paintDistances({ distances }: KatzStory): Paint {
  return {
    tone: (vertex) => (distances[vertex] < 0 ? "faded" : distances[vertex] % 2 ? "odd" : "even"),
    level: (vertex) => (distances[vertex] < 0 ? 0 : 1),
  };
}

/** "x* = 1 − 5τ + 18τ² − 77τ³ + … = 0.312". */
export function katzSum({ walks, population }: KatzStory, weighted: boolean = false): string {
  const subject = weighted ? "x*/r" : "x*";
  const rounded = (count: number): number => (Number.isInteger(count) ? count : Number(count.toPrecision(3)));
  const powers = ["", "τ", "τ²", "τ³"];
  const terms = [...walks.slice(1, TERMS_IN_WORDS)].map(
    (count, i) => ` ${i % 2 ? "+" : "−"} ${count === 1 ? "" : formatCount(rounded(count))}${powers[i + 1]}`,
  );
  if (walks[1] === 0) return `${subject} = ${walks[0]}`;
  const value = Number.isNaN(population) ? "" : ` =\u00a0${Math.max(0, population).toFixed(3)}`;
  return `${subject} = 1${terms.join("")} + …${value}`;
}

export function katzCaption(
  { walks, converges, spectralRadius }: KatzStory,
  weighted: boolean = false,
): string {
  if (walks[0] === 0) return "It is ruled out from the start, so it is on no walk.";
  if (walks[1] === 0) return "It has no living rival, so no walk leaves it and nothing holds it down.";
  if (converges && weighted)
    return "Each term adds up the walks from it. A walk to a heavier vertex counts for more.";
  if (converges)
    return "Each term counts the walks from it: rivals harm it, their rivals help it (Katz centrality).";
  return `Past τ = ${formatTau(1 / spectralRadius)} the walk terms grow without end, and x* continues their sum.`;
}

function seriesOf({ terms, partialSums, population }: KatzStory): NumberSeries[] {
  const lengths = [...terms.keys()];
  const bars = (["even", "odd"] as const).map((kind, parity): NumberSeries => {
    const xs = lengths.filter((length) => length % 2 === parity);
    const ys = xs.map((length) => terms[length]);
    return {
      keys: { quantity: "term" },
      xs,
      ys,
      shape: "bars",
      colour: `--${kind}`,
      legend: `${kind} walks`,
    };
  });
  const sums = { keys: { quantity: "running sum" }, xs: lengths, ys: partialSums };
  const limit = { keys: { quantity: "population" }, xs: [0, terms.length - 1], ys: [population, population] };
  return [
    ...bars,
    { ...sums, shape: "line", colour: "--ink", legend: "running sum" },
    { ...limit, shape: "dashed", colour: "--muted", legend: "x*" },
  ];
}

/** The walk terms of one vertex as bars, and their running sum closing in on its population. */
export class KatzPlot {
  readonly frame: PlotFrame;
  private story?: KatzStory;

  constructor(host: HTMLElement, options: FigureOptions = {}) {
    this.frame = new PlotFrame(host, {
      name: options.name ?? "katz",
      label: options.label ?? "Walk terms and their sum",
      x: { label: "walk length", format: String, ticks: () => [...(this.story?.terms.keys() ?? [])] },
      y: { label: "terms and their running sum" },
      draw: () => this.draw(),
      numbers: () => ({ columns: ["walk_length", "value"], series: this.story ? seriesOf(this.story) : [] }),
    });
  }

  show(story: KatzStory): void {
    if (story === this.story) return;
    const values = [0, 1, ...story.terms, ...story.partialSums].map((value) =>
      clamp(value, -FARTHEST, FARTHEST),
    );
    this.story = story;
    this.frame.x.domain([-0.6, story.terms.length - 0.4]);
    this.frame.y.domain([Math.min(...values), Math.max(...values)]);
    this.frame.redraw();
  }

  destroy(): void {
    this.frame.destroy();
  }

  private draw(): void {
    if (!this.story) return;
    const { x, y, box, em, marks } = this.frame;
    const { terms, partialSums, population } = this.story;
    const near = (value: number): number => clamp(value, -100 * FARTHEST, 100 * FARTHEST);
    const width = 0.56 * (x(1) - x(0));
    const bars = [...terms.map(near)].map((term, k) => {
      const place = { x: x(k) - width / 2, y: y(Math.max(0, term)), width, height: Math.abs(y(term) - y(0)) };
      return s("rect", { class: `term ${k % 2 ? "odd" : "even"}`, ...place });
    });
    const sums = [...partialSums.map(near)];
    const target = Number.isNaN(population) ? undefined : y(population);
    setChildren(
      marks,
      ...bars,
      target !== undefined && s("path", { class: "reference", d: `M${box.left} ${target}H${box.right}` }),
      s("path", { class: "trace", d: pathOf({ xs: [...sums.keys()], ys: sums }, x, y) }),
      ...sums.map((sum, k) => s("circle", { class: "dot", cx: x(k), cy: y(sum), r: 0.25 * em })),
      target !== undefined &&
        s(
          "text",
          { class: "tag", x: box.right, y: Math.max(box.top + em, target - 0.6 * em), "text-anchor": "end" },
          "x*",
        ),
    );
  }
}
