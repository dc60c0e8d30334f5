import { axisBottom, axisLeft } from "d3-axis";
import { type ScaleContinuousNumeric, scaleLinear } from "d3-scale";
import { select } from "d3-selection";
import { s, setAttributes, setText } from "../../ui/dom.ts";
import { createFigure, numberToken, watchAppearance } from "../../ui/figure.ts";
import { type FrameNumbers, type NumberAxis, offerNumbers } from "./numbers.ts";
import "../figure.css";
import "./frame.css";

export type Scale = ScaleContinuousNumeric<number, number>;

export interface AxisOptions {
  label: string;
  /** Default: linear from 0 to 1. The frame sets its range; set its domain whenever you like, then `redraw`. */
  scale?: Scale;
  format?: (value: number) => string;
  /** Given how many would fit. Default: the scale's own. */
  ticks?: (count: number) => number[];
}

export interface FrameOptions {
  name: string;
  label: string;
  x: AxisOptions;
  y: AxisOptions;
  /** Keep the plotting area square. */
  square?: boolean;
  /** Extra margin in em, for labels at the ends of lines or a key. It is read at every resize. */
  room?: { right?: number; bottom?: number };
  /** A low strip under another plot: the x label shares the y label's line. */
  strip?: boolean;
  /** Draws the marks. It is called after `redraw`, a resize, and a change of theme. */
  draw: () => void;
  /** What the marks show, for Export. */
  numbers: () => FrameNumbers;
  /** Moves the few marks that change often. It is called after `refresh`, and after every `draw`. */
  update?: () => void;
  /** For a plot that draws on a canvas: see `createFigure`. */
  vectorise?: () => () => void;
}

/** Marks may overhang the plotting area by this much before they are cut off. */
export const OVERHANG = 6;
let frames = 0;

/** Labelled axes that fill their host, with places for marks. */
export class PlotFrame {
  readonly element: HTMLElement;
  readonly x: Scale;
  readonly y: Scale;
  /** Marks that are cut off at the plotting area. */
  readonly marks: SVGGElement;
  /** Marks over everything, not cut off. */
  readonly front = s("g");
  box = { left: 0, right: 0, top: 0, bottom: 0, width: 0, height: 0 };
  /** The font size in pixels. */
  em = 12;
  private readonly svg: SVGSVGElement;
  private readonly clip = s("rect");
  private readonly axes = { x: s("g", { class: "axis x" }), y: s("g", { class: "axis y" }) };
  private readonly labels = { x: s("text", { class: "axis-label" }), y: s("text", { class: "axis-label" }) };
  private stale = { axes: true, marks: true };
  private frame?: number;
  private readonly stopWatching: () => void;

  constructor(
    host: HTMLElement,
    readonly options: FrameOptions,
  ) {
    const id = `plot-area-${++frames}`;
    this.x = options.x.scale ?? scaleLinear();
    this.y = options.y.scale ?? scaleLinear();
    this.marks = s("g", { "clip-path": `url(#${id})` });
    const parts = [this.marks, this.axes.y, this.axes.x, this.labels.x, this.labels.y, this.front];
    this.svg = s(
      "svg",
      { role: "img", "aria-label": options.label },
      s("clipPath", { id }, this.clip),
      ...parts,
    );
    this.element = createFigure(host, options.name, options.label, () => {
      this.render();
      return options.vectorise?.() ?? (() => {});
    });
    offerNumbers(this.element, () => {
      this.render();
      return {
        x: this.axisNumbers("x"),
        y: this.axisNumbers("y"),
        square: options.square,
        ...options.numbers(),
      };
    });
    this.element.classList.add("plot");
    this.element.append(this.svg);
    this.stopWatching = watchAppearance(this.element, () => {
      this.measure();
      this.stale = { axes: true, marks: true };
      this.render();
    });
  }

  /** Draws the axes and all marks again, on the next frame. */
  redraw(): void {
    this.stale = { axes: true, marks: true };
    this.refresh();
  }

  /** For a plot that moves on every frame: draws the marks again, and the axes only if a domain is new. */
  redrawOver(x: number[], y: number[] = this.y.domain()): void {
    this.stale.axes ||= String([x, y]) !== String([this.x.domain(), this.y.domain()]);
    this.stale.marks = true;
    this.x.domain(x);
    this.y.domain(y);
    this.refresh();
  }

  /** Calls only `update`, on the next frame. */
  refresh(): void {
    this.frame ??= requestAnimationFrame(() => {
      this.frame = undefined;
      this.render();
    });
  }

  destroy(): void {
    this.stopWatching();
    cancelAnimationFrame(this.frame ?? 0);
    this.element.remove();
  }

  private axisNumbers(side: "x" | "y"): NumberAxis {
    const scale: Scale & { base?(): number; exponent?(): number } = this[side];
    const kind = scale.base ? "log" : scale.exponent?.() === 0.5 ? "sqrt" : undefined;
    return { label: this.options[side].label, domain: scale.domain(), scale: kind };
  }

  private measure(): void {
    const { clientWidth: width, clientHeight: height } = this.element;
    const em = numberToken(this.element, "font-size");
    const left = 3.6 * em;
    let top = 2.3 * em;
    const { room, strip } = this.options;
    let right = width - (1.2 + (room?.right ?? 0)) * em;
    let bottom = height - ((strip ? 2.1 : 3.5) + (room?.bottom ?? 0)) * em;
    if (this.options.square) {
      const side = Math.min(right - left, bottom - top);
      top += (bottom - top - side) / 2;
      [right, bottom] = [left + side, top + side];
    }
    this.em = em;
    this.box = { left, right, top, bottom, width, height };
    this.x.range([left, right]);
    this.y.range([bottom, top]);
  }

  private render(): void {
    const { left, right, top, bottom } = this.box;
    if (right <= left || bottom <= top) return;
    const { axes, marks } = this.stale;
    this.stale = { axes: false, marks: false };
    if (axes) this.drawAxes();
    if (marks) this.options.draw();
    this.options.update?.();
  }

  private drawAxes(): void {
    const { left, right, top, bottom, width, height } = this.box;
    const { em, options } = this;
    setAttributes(this.svg, { viewBox: `0 0 ${width} ${height}` });
    setAttributes(this.clip, {
      x: left - OVERHANG,
      y: top - OVERHANG,
      width: right - left + 2 * OVERHANG,
      height: bottom - top + 2 * OVERHANG,
    });
    const axes = {
      x: axisBottom<number>(this.x)
        .tickSize(4)
        .tickPadding(0.45 * em),
      y: axisLeft<number>(this.y)
        .tickSize(left - right)
        .tickPadding(0.7 * em),
    };
    const counts = { x: (right - left) / (5.5 * em), y: (bottom - top) / (4 * em) };
    for (const side of ["x", "y"] as const) {
      const { format, ticks, label } = options[side];
      const count = Math.max(2, Math.round(counts[side]));
      const axis = axes[side].tickSizeOuter(0).ticks(count);
      if (ticks) axis.tickValues(ticks(count));
      if (format) axis.tickFormat(format);
      const transform = side === "x" ? `translate(0 ${bottom})` : `translate(${left} 0)`;
      select(this.axes[side]).attr("transform", transform).call(axis);
      setText(this.labels[side], side === "x" ? `${label} →` : `↑ ${label}`);
    }
    setAttributes(this.labels.y, { x: 0.6 * em, y: top - 1.2 * em });
    setAttributes(this.labels.x, {
      x: right,
      y: options.strip ? 1.1 * em : bottom + 3.1 * em,
      "text-anchor": "end",
      class: options.strip ? "axis-label shared" : "axis-label",
    });
  }
}
