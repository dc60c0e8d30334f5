import { mean } from "d3-array";
import { type Point, pointOf } from "../../figures/graph/geometry.ts";
import { h } from "../../ui/dom.ts";
import { createFigure, watchAppearance } from "../../ui/figure.ts";
import { type Colour, Dots } from "./dots.ts";
import type { Lattice } from "./lattice.ts";
import "../../figures/figure.css";

/** In spacings: the radius of a species of the mean population, and the most that any gets. */
const MEAN_RADIUS = 0.31;
const LARGEST_RADIUS = 0.95;
/** In pixels. A smaller dot would not show. */
const LEAST_RADIUS = 0.35;
/** Between these populations a species turns from undecided to survivor. */
const TURNING = [0.92, 0.96];
/** Below this τ a population is large only because nobody competes. */
const LEAST_DECISIVE_TAU = 0.15;

/** Draws each species of a lattice as a dot. The ink is shared among them by population, so its amount is constant. */
export class FieldView {
  readonly element: HTMLElement;
  private readonly canvas = h("canvas");
  private readonly dots = new Dots(this.canvas);
  private readonly stopWatching: () => void;
  private shown?: { lattice: Lattice; populations: Float32Array; tau: number };
  private look = { width: 0, height: 0, undecided: [0, 0, 0] as Colour, survivor: [0, 0, 0] as Colour };

  constructor(host: HTMLElement) {
    this.element = createFigure(host, "field", "A field of competing species");
    this.element.append(this.canvas);
    this.stopWatching = watchAppearance(this.element, () => {
      this.look = {
        width: this.element.clientWidth,
        height: this.element.clientHeight,
        undecided: this.dots.colourOf("--field-undecided"),
        survivor: this.dots.colourOf("--survivor"),
      };
      this.dots.resize(this.look.width, this.look.height);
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
    const { undecided, survivor } = this.look;
    const fullRadius = scale * Math.min(LARGEST_RADIUS, MEAN_RADIUS / Math.sqrt(mean(populations) ?? 1));
    const colourOf = (population: number): Colour => {
      if (tau < LEAST_DECISIVE_TAU || population <= TURNING[0]) return undecided;
      const turned = Math.min(1, (population - TURNING[0]) / (TURNING[1] - TURNING[0]));
      return undecided.map((from, i) => from + turned * (survivor[i] - from)) as Colour;
    };
    for (let vertex = 0; vertex < populations.length; vertex++) {
      const radius = fullRadius * Math.sqrt(populations[vertex]);
      const [x, y] = pointOf(lattice.positions, vertex);
      if (radius >= LEAST_RADIUS)
        this.dots.add(left + scale * x, top + scale * y, radius, colourOf(populations[vertex]));
    }
    this.dots.flush();
  }
}
