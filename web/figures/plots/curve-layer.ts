import { least } from "d3-array";
import { h, pointIn, s, setAttributes, setChildren } from "../../ui/dom.ts";
import { clearedContext, colourToken } from "../../ui/figure.ts";
import { shortened } from "../../ui/format.ts";
import { clamp } from "../../ui/numbers.ts";
import type { Point } from "../graph/geometry.ts";
import type { Tone } from "../graph/paint.ts";
import { OVERHANG, type PlotFrame } from "./frame.ts";
import { STATE_LEGEND } from "./legend.tsx";
import { type Curve, heightAt, PathPen, traceLine } from "./line.ts";
import { type NumberSeries, toSevenDigits } from "./numbers.ts";

const MOST_IN_SVG = 64;
const REACH_PX = 10;
/** A canvas full of curves changes colour at most this often while things move. */
const RECOLOUR_MS = 250;

/** A curve drawn over the others, with its name. */
export interface LitCurve extends Curve {
  name: string;
}

/** Many curves in a frame, each in its vertex's colour: SVG while they are few, else a canvas. */
export class CurveLayer {
  curves: readonly Curve[] = [];
  toneOf: (vertex: number) => Tone = () => "undecided";
  private readonly canvas = h("canvas");
  private readonly all = s("g", { class: "curves" });
  private readonly lit = s("g", { class: "lit-curves" });
  private drawnTones = "";
  private recolouring?: number;

  constructor(private readonly frame: PlotFrame) {
    frame.element.prepend(this.canvas);
    frame.marks.append(this.all, this.lit);
  }

  /** Reports the vertex whose curve is under the pointer. */
  watchPointer(onHover: (vertex: number | undefined) => void): void {
    const { element } = this.frame;
    let hovered: number | undefined;
    const hover = (vertex: number | undefined): void => {
      if (vertex !== hovered) onHover(vertex);
      hovered = vertex;
    };
    element.addEventListener("pointermove", (event) => {
      const pointing = event.pointerType !== "touch" && event.buttons === 0;
      hover(pointing ? this.vertexAt(pointIn(element, event)) : undefined);
    });
    element.addEventListener("pointerleave", () => hover(undefined));
  }

  draw(): void {
    this.canvas.hidden = this.curves.length <= MOST_IN_SVG;
    this.all.style.setProperty("--fineness", Math.min(1, 0.45 + 6 / this.curves.length).toFixed(2));
    this.all.style.setProperty("--curve-opacity", this.opacity.toFixed(2));
    setChildren(this.all, ...(this.canvas.hidden ? this.curves.map((curve) => this.mark(curve)) : []));
    if (!this.canvas.hidden) this.drawOnCanvas();
  }

  /** Follows a change in `toneOf`. */
  recolour(): void {
    for (const [i, mark] of [...this.all.children].entries()) {
      setAttributes(mark, { class: `curve ${this.toneOf(this.curves[i].vertex)}` });
    }
    if (this.canvas.hidden || this.tones === this.drawnTones) return;
    this.recolouring ??= window.setTimeout(() => this.drawOnCanvas(), RECOLOUR_MS);
  }

  /** Draws these curves strongly, and the rest faintly. */
  light(curves: readonly LitCurve[]): void {
    const { x, y, box, em, element } = this.frame;
    const [low, high] = x.domain();
    element.classList.toggle("has-lit", curves.length > 0);
    const marks = curves.flatMap((curve) => {
      const at = (low + Math.min(high, curve.xs[curve.xs.length - 1])) / 2;
      const place = {
        x: x(at) + 0.5 * em,
        y: clamp(y(heightAt(curve, at)) - 0.6 * em, box.top + 1.2 * em, box.bottom),
      };
      return [this.mark(curve), s("text", { class: "tag", ...place }, shortened(curve.name, 24))];
    });
    setChildren(this.lit, ...marks);
  }

  /** `keysOf` names a vertex's curve. */
  series(keysOf: (vertex: number) => NumberSeries["keys"]): NumberSeries[] {
    return this.curves.map(({ vertex, xs, ys }) => {
      const tone = this.toneOf(vertex);
      const legend = STATE_LEGEND.find(([kind]) => kind === tone)?.[1];
      return {
        keys: keysOf(vertex),
        xs,
        ys: toSevenDigits(ys),
        shape: "line",
        colour: `--${tone}`,
        legend,
        jumps: true,
      };
    });
  }

  vectorise(): () => void {
    if (this.canvas.hidden) return () => {};
    setChildren(this.all, ...this.curves.map((curve) => this.mark(curve)));
    return () => setChildren(this.all);
  }

  private get opacity(): number {
    return clamp(8 / Math.sqrt(this.curves.length), 0.4, 1);
  }

  private get tones(): string {
    return this.curves.map(({ vertex }) => this.toneOf(vertex)[0]).join("");
  }

  private vertexAt([px, py]: Point): number | undefined {
    const { x, y } = this.frame;
    const at = x.invert(px);
    const gap = (curve: Curve): number =>
      px > x(curve.xs[curve.xs.length - 1]) + 2 ? Infinity : Math.abs(y(heightAt(curve, at)) - py);
    const nearest = least(this.curves, gap);
    return nearest && px >= x.range()[0] && gap(nearest) <= REACH_PX ? nearest.vertex : undefined;
  }

  private mark(curve: Curve): SVGGElement {
    const [pen, jumps] = [new PathPen(), new PathPen()];
    traceLine(curve, this.frame.x, this.frame.y, pen, jumps);
    const paths = [s("path", { d: pen.d }), jumps.d !== "" && s("path", { class: "jump", d: jumps.d })];
    return s("g", { class: `curve ${this.toneOf(curve.vertex)}`, "data-curve": curve.vertex }, ...paths);
  }

  private drawOnCanvas(): void {
    clearTimeout(this.recolouring);
    this.recolouring = undefined;
    this.drawnTones = this.tones;
    const { x, y, box } = this.frame;
    const context = clearedContext(this.canvas, box.width, box.height);
    context.globalAlpha = this.opacity;
    context.lineWidth = 1 / context.getTransform().a;
    for (const tone of ["extinct", "undecided", "survivor"] as const) {
      context.strokeStyle = colourToken(this.canvas, `--${tone}`);
      const jumps = new Path2D();
      for (const curve of this.curves.filter(({ vertex }) => this.toneOf(vertex) === tone)) {
        context.beginPath();
        traceLine(curve, x, y, context, jumps);
        context.stroke();
      }
      context.setLineDash([2, 4]);
      context.stroke(jumps);
      context.setLineDash([]);
    }
    context.clearRect(0, 0, box.left - OVERHANG, box.height);
    context.clearRect(box.right + OVERHANG, 0, box.width, box.height);
  }
}
