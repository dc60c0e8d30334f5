import { select } from "d3-selection";
import { type D3ZoomEvent, type ZoomTransform, zoom, zoomIdentity } from "d3-zoom";
import type { Framing } from "../../../wasm/src/model/index.ts";
import { pageScrolls } from "../../ui/dom.ts";
import { boundsOf, type Point } from "./geometry.ts";

/** The side of the area shown for a drawing that has no extent of its own. */
const BLANK_SIDE = 100;
/** Placed vertices snap to a grid no coarser than this on the screen. */
const COARSEST_GRAIN_PX = 12;

/** Maps a drawing to the screen: first fitted to the element, then panned and zoomed by the user. */
export class Camera {
  width = 0;
  height = 0;
  /** Undefined while the drawing is fitted. */
  framing?: Framing;
  private padding = 0;
  private bounds = boundsOf(new Float64Array());
  private user = zoomIdentity;
  private readonly behaviour = zoom<HTMLElement, unknown>().scaleExtent([0.2, 400]);
  /** The user is not the one who moves the camera. */
  private framed = false;

  /** `onSettle` hears where the user has left the camera. */
  constructor(
    private readonly element: HTMLElement,
    onMove: () => void,
    onSettle?: (framing: Framing | undefined) => void,
  ) {
    this.behaviour.on("zoom", ({ transform }: D3ZoomEvent<HTMLElement, unknown>) => {
      this.user = transform;
      if (!this.framed) this.framing = this.measureFraming();
      onMove();
    });
    this.behaviour.on("end", () => this.framed || onSettle?.(this.framing));
  }

  /** Lets the user pan and zoom, except with the gestures that `isTaken` claims and those that scroll the page. */
  listen(isTaken: (event: MouseEvent | TouchEvent) => boolean): void {
    this.behaviour.clickDistance(4).filter((event: MouseEvent | TouchEvent) => {
      if (event.type === "wheel") return event.ctrlKey || !pageScrolls();
      if (!("touches" in event)) return !event.button && !isTaken(event);
      // One finger pans only where there is more to see, and never in a frame.
      const pans = this.user.k > 1 && window.parent === window;
      return (pans || event.touches.length > 1) && !isTaken(event);
    });
    select(this.element).call(this.behaviour).on("dblclick.zoom", null);
  }

  get moved(): boolean {
    return this.framing !== undefined;
  }

  /** The user's pan and zoom, in pixels. */
  get transform(): ZoomTransform {
    return this.user;
  }

  /** Pixels for each unit of the drawing. */
  get scale(): number {
    const { width, height } = this.bounds;
    const [across, down] = width + height > 0 ? [width, height] : [BLANK_SIDE, BLANK_SIDE];
    const room = (side: number): number => Math.max(side - 2 * this.padding, side / 2, 1);
    return this.user.k * Math.min(room(this.width) / across, room(this.height) / down);
  }

  /** Where the drawing's origin is on the screen. */
  get origin(): Point {
    const [x, y] = this.user.apply([this.width / 2, this.height / 2]);
    const { scale } = this;
    return [x - scale * this.bounds.centre[0], y - scale * this.bounds.centre[1]];
  }

  resize(padding: number): void {
    this.width = this.element.clientWidth;
    this.height = this.element.clientHeight;
    this.padding = padding;
    if (this.moved) this.frame(this.framing);
  }

  /** Shows all the positions, in a view at least `leastWidth` across, and with `margin` more in each dimension. */
  fit(positions: Float64Array, leastWidth: number, margin: number = 0): void {
    this.bounds = boundsOf(positions);
    this.bounds.width = Math.max(this.bounds.width + margin, leastWidth);
    this.bounds.height += margin;
    if (this.moved) this.frame(undefined);
  }

  frame(framing: Framing | undefined): void {
    const { centre } = this.bounds;
    const { zoom: k = 1, x = centre[0], y = centre[1] } = framing ?? {};
    const scale = (this.scale * k) / this.user.k;
    const shift = (side: number, offset: number): number => ((1 - k) * side) / 2 - scale * offset;
    const transform = zoomIdentity
      .translate(shift(this.width, x - centre[0]), shift(this.height, y - centre[1]))
      .scale(k);
    [this.framing, this.framed] = [framing, true];
    this.behaviour.transform(select(this.element), transform);
    this.framed = false;
  }

  zoomBy(factor: number): void {
    this.behaviour.scaleBy(select(this.element), factor);
  }

  shows([x, y]: Point): boolean {
    return x >= 0 && y >= 0 && x <= this.width && y <= this.height;
  }

  /** Pans a point of the screen to the middle if it is out of sight. */
  reveal(point: Point): void {
    if (!this.shows(point)) this.behaviour.translateTo(select(this.element), ...this.user.invert(point));
  }

  toScreen(positions: Float64Array): Float64Array {
    const { origin, scale } = this;
    return positions.map((value, i) => origin[i & 1] + scale * value);
  }

  /** Whole numbers wherever they are fine enough, since they keep links short. */
  toDrawing(point: Point): Point {
    const { origin, scale } = this;
    const grain = 10 ** Math.max(0, Math.ceil(Math.log10(scale / COARSEST_GRAIN_PX)));
    return point.map((value, i) => Math.round(((value - origin[i]) / scale) * grain) / grain + 0) as Point;
  }

  /** To a tenth of a pixel, which keeps links short. */
  private measureFraming(): Framing | undefined {
    const { origin, scale, user } = this;
    if (Math.abs(user.k - 1) < 1e-6 && Math.hypot(user.x, user.y) < 0.5) return undefined;
    const grain = 10 ** Math.ceil(Math.log10(10 * scale));
    const [x, y] = [this.width, this.height].map(
      (side, i) => Math.round(((side / 2 - origin[i]) / scale) * grain) / grain + 0,
    );
    return { zoom: Number(user.k.toPrecision(5)), x, y };
  }
}
