import { mean } from "d3-array";
import type { Point } from "../../figures/graph/geometry.ts";
import { h } from "../../ui/dom.ts";
import { clearedContext, colourToken, createFigure, watchAppearance } from "../../ui/figure.ts";
import { clamp } from "../../ui/numbers.ts";
import type { Lattice } from "./lattice.ts";
import "../../figures/figure.css";

/** In spacings: the radius of a species of the mean population, and the most that any gets. */
const MEAN_RADIUS = 0.31;
const LARGEST_RADIUS = 0.95;
/** In pixels. A smaller dot would not show. */
const LEAST_RADIUS = 0.35;
/** Between these populations a species turns from undecided to survivor. */
const TURNING = [0.8, 0.97];
/** Below this τ a population is large only because nobody competes. */
const LEAST_DECISIVE_TAU = 0.15;

/** Draws each species of a lattice as a dot. The ink is shared among them by population, so its amount is constant. */
export class FieldView {
  readonly element: HTMLElement;
  private readonly canvas = h("canvas");
  private readonly stopWatching: () => void;
  private shown?: { lattice: Lattice; populations: Float32Array; tau: number };
  private look = { width: 0, height: 0, undecided: "", survivor: "" };

  constructor(host: HTMLElement) {
    this.element = createFigure(host, "field", "A field of competing species");
    this.element.append(this.canvas);
    this.stopWatching = watchAppearance(this.element, () => {
      this.look = {
        width: this.element.clientWidth,
        height: this.element.clientHeight,
        undecided: colourToken(this.canvas, "--field-undecided"),
        survivor: colourToken(this.canvas, "--survivor"),
      };
      this.draw();
    });
  }

  show(lattice: Lattice, populations: Float32Array, tau: number): void {
    if (populations === this.shown?.populations) return;
    this.shown = { lattice, populations, tau };
    this.draw();
  }

  /** The place in the lattice that is under a point of the element. */
  toLattice(point: Point): Point | undefined {
    if (!this.shown) return undefined;
    const { left, top, scale } = this.placeOf(this.shown.lattice);
    return [(point[0] - left) / scale, (point[1] - top) / scale];
  }

  destroy(): void {
    this.stopWatching();
    this.element.remove();
  }

  private placeOf({ extent: [across, down] }: Lattice): { left: number; top: number; scale: number } {
    const { width, height } = this.look;
    const scale = Math.min(width / across, height / down);
    return { left: (width - scale * across) / 2, top: (height - scale * down) / 2, scale };
  }

  private draw(): void {
    if (!this.shown || this.look.width === 0) return;
    const { lattice, populations, tau } = this.shown;
    const { left, top, scale } = this.placeOf(lattice);
    const context = clearedContext(this.canvas, this.look.width, this.look.height);
    const fullRadius = scale * Math.min(LARGEST_RADIUS, MEAN_RADIUS / Math.sqrt(mean(populations) ?? 1));
    const safety = (x: number): number =>
      tau < LEAST_DECISIVE_TAU ? 0 : clamp((x - TURNING[0]) / (TURNING[1] - TURNING[0]), 0, 1);
    const paint = (colour: string, opacityOf: (population: number) => number): void => {
      context.fillStyle = colour;
      for (let vertex = 0; vertex < populations.length; vertex++) {
        const [radius, opacity] = [
          fullRadius * Math.sqrt(populations[vertex]),
          opacityOf(populations[vertex]),
        ];
        if (radius < LEAST_RADIUS || opacity === 0) continue;
        const [x, y] = [lattice.positions[2 * vertex], lattice.positions[2 * vertex + 1]];
        context.globalAlpha = opacity;
        context.beginPath();
        context.arc(left + scale * x, top + scale * y, radius, 0, 2 * Math.PI);
        context.fill();
      }
    };
    paint(this.look.undecided, (x) => (safety(x) < 1 ? 1 : 0));
    paint(this.look.survivor, safety);
  }
}
