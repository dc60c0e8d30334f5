import { h, pointIn, s, setAttributes, setChildren } from "../../ui/dom.ts";
import type { FigureOptions } from "../../ui/figure.ts";
import { shortened } from "../../ui/format.ts";
import { announce } from "../../ui/notices.tsx";
import { clamp } from "../../ui/numbers.ts";
import type { Point } from "../graph/geometry.ts";
import { ARROWS } from "../graph/navigation.ts";
import { PlotFrame } from "./frame.ts";
import { type Line, PathPen } from "./line.ts";
import { type ContouredPlane, phaseSeries, winnerAt } from "./phase-numbers.ts";
import "./phase-plane.css";

const KEY_STEP = 0.02;

export interface PhasePlaneOptions extends FigureOptions {
  /** With it, the start can be dragged, or moved with the arrow keys. */
  onStart?: (start: Point) => void;
}

/** Two species against each other: the flow, its nullclines and basins, and one path through it. */
export class PhasePlanePlot {
  readonly frame: PlotFrame;
  private readonly landscape = s("g");
  private readonly orbit = s("path", { class: "orbit" });
  private readonly origin = s("circle", { class: "start" });
  private readonly head = s("circle", { class: "dot" });
  private readonly handle = h("div", { class: "start-handle", role: "application", tabindex: 0 });
  private plane?: ContouredPlane;
  private path: Line = { xs: [], ys: [] };
  private names = ["", ""];
  private start: Point = [0.5, 0.5];

  constructor(host: HTMLElement, options: PhasePlaneOptions = {}) {
    this.frame = new PlotFrame(host, {
      name: options.name ?? "phase-plane",
      label: options.label ?? "Phase plane",
      x: { label: "" },
      y: { label: "" },
      square: true,
      draw: () => this.draw(),
      numbers: () => ({ columns: ["x1", "x2"], series: phaseSeries(this.plane, this.path, this.names) }),
      update: () => this.update(),
    });
    this.frame.marks.append(this.landscape, this.orbit);
    this.frame.front.append(this.origin, this.head);
    this.setNames("1", "2");
    if (options.onStart) this.listen(options.onStart);
  }

  /** With weights, the axes show each population as a share of its full one. */
  setNames(first: string, second: string, weighted: boolean = false): void {
    const { x, y } = this.frame.options;
    this.names = [shortened(first, 16), shortened(second, 16)];
    const labels = this.names.map((name) => `population of ${name}${weighted ? ", as x/r" : ""}`);
    if (labels[0] === x.label && labels[1] === y.label) return;
    [x.label, y.label] = labels;
    this.frame.redraw();
  }

  setPlane(plane: ContouredPlane): void {
    if (plane === this.plane) return;
    this.plane = plane;
    this.frame.redraw();
  }

  /** The two populations so far, from the start on. */
  setOrbit(first: ArrayLike<number>, second: ArrayLike<number>): void {
    // The same run must not pull back a start that has been moved since.
    if (first.length > 0 && first !== this.path.xs) this.start = [first[0], second[0]];
    this.path = { xs: first, ys: second };
    this.frame.refresh();
  }

  destroy(): void {
    this.frame.destroy();
  }

  private listen(onStart: (start: Point) => void): void {
    const { element, x, y } = this.frame;
    const move = (to: Point): void => {
      this.start = to.map((value) => clamp(Math.round(100 * value) / 100, 0, 1)) as Point;
      this.frame.refresh();
      announce(`Start at ${this.start.join(", ")}`);
      onStart(this.start);
    };
    const follow = (event: PointerEvent): void => {
      const [px, py] = pointIn(element, event);
      if (element.hasPointerCapture(event.pointerId)) move([x.invert(px), y.invert(py)]);
    };
    setAttributes(this.handle, { "aria-label": "Starting populations: move them with the arrow keys" });
    element.append(this.handle);
    element.classList.add("placeable");
    element.addEventListener("pointerdown", (event) => {
      if (event.button !== 0) return;
      element.setPointerCapture(event.pointerId);
      if (event.pointerType !== "touch") follow(event);
    });
    element.addEventListener("pointermove", follow);
    element.addEventListener("pointerup", follow);
    this.handle.addEventListener("keydown", (event) => {
      const arrow = ARROWS[event.key];
      if (!arrow) return;
      event.preventDefault();
      move([this.start[0] + KEY_STEP * arrow[0], this.start[1] - KEY_STEP * arrow[1]]);
    });
  }

  private through(count: number, pointAt: (index: number) => Point): string {
    const pen = new PathPen();
    for (let i = 0; i < count; i++) {
      const [first, second] = pointAt(i);
      pen[i === 0 ? "moveTo" : "lineTo"](this.frame.x(first), this.frame.y(second));
    }
    return pen.d;
  }

  private arrows(field: Float64Array): string {
    const { x, y, box } = this.frame;
    const longest = (0.55 * (box.right - box.left)) / Math.sqrt(field.length / 4);
    let d = "";
    for (let i = 0; i < field.length; i += 4) {
      const speed = Math.hypot(field[i + 2], field[i + 3]);
      if (speed < 1e-9) continue;
      const length = longest * Math.min(1, 0.45 + 2 * speed);
      const [dx, dy] = [(length * field[i + 2]) / speed, (-length * field[i + 3]) / speed];
      const barb = (side: number): string => `${-0.35 * dx + side * dy} ${-0.35 * dy - side * dx}`;
      const tip = `M${x(field[i]) + dx / 2} ${y(field[i + 1]) + dy / 2}`;
      d += `${tip}l${-dx} ${-dy}${tip}l${barb(0.22)}${tip}l${barb(-0.22)}`;
    }
    return d;
  }

  private draw(): void {
    if (!this.plane) return;
    const { x, y, em } = this.frame;
    const { basins, nullclines, equilibria, field, contours = [] } = this.plane;
    const outline = (flat: Float64Array): string =>
      this.through(flat.length / 2, (i) => [flat[2 * i], flat[2 * i + 1]]);
    // Weights bend the border between the basins, and only the corners are then sure to be on their own side.
    const bent =
      basins.length > 1 &&
      equilibria.some((point) => point.x * point.y > 0 && Math.abs(point.x - point.y) > 1e-6);
    const captions = {
      first: { at: bent ? [0.85, 0.07] : [0.8, 0.5], text: `${this.names[0]} wins` },
      second: { at: bent ? [0.13, 0.9] : [0.5, 0.83], text: `${this.names[1]} wins` },
      both: { at: [0.5, 0.17], text: "they coexist" },
    };
    const caption = ({ at, text }: { at: number[]; text: string }): SVGElement =>
      s("text", { class: "tag", x: x(at[0]), y: y(at[1]), dy: "0.35em", "text-anchor": "middle" }, text);
    setChildren(
      this.landscape,
      ...basins.map((basin) =>
        s("path", { class: `basin ${winnerAt(equilibria[basin.equilibrium])}`, d: outline(basin.outline) }),
      ),
      s("path", { class: "contour", d: contours.map(({ line }) => outline(line)).join("") }),
      s("path", { class: "arrows", d: this.arrows(field) }),
      ...nullclines.map((line, i) =>
        s("path", { class: `nullcline ${i ? "second" : "first"}`, d: outline(line) }),
      ),
      ...basins.map((basin) => caption(captions[winnerAt(equilibria[basin.equilibrium])])),
      ...equilibria.map((point) =>
        s("circle", { class: `equilibrium ${point.stability}`, cx: x(point.x), cy: y(point.y), r: 0.4 * em }),
      ),
    );
  }

  private update(): void {
    const { x, y, em } = this.frame;
    const { xs, ys } = this.path;
    const [cx, cy] = [x(this.start[0]), y(this.start[1])];
    const last = xs.length - 1;
    setAttributes(this.orbit, { d: this.through(xs.length, (i) => [xs[i], ys[i]]) });
    setAttributes(this.origin, { cx, cy, r: 0.65 * em });
    setAttributes(this.head, {
      cx: last < 0 ? cx : x(xs[last]),
      cy: last < 0 ? cy : y(ys[last]),
      r: 0.36 * em,
    });
    Object.assign(this.handle.style, { left: `${cx}px`, top: `${cy}px` });
  }
}
