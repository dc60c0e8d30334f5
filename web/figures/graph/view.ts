import { range } from "d3-array";
import {
  edgeCount,
  type Framing,
  type Scenery,
  sizesByWeight,
  type Timeline,
} from "../../../wasm/src/model/index.ts";
import { pointIn, prefersReducedMotion, s, setAttributes } from "../../ui/dom.ts";
import { createFigure, type FigureOptions, numberToken, watchAppearance } from "../../ui/figure.ts";
import { counted, countedVertices } from "../../ui/format.ts";
import { clamp } from "../../ui/numbers.ts";
import { partsOnCanvas } from "../../ui/sizes.ts";
import { Badges, type Pins } from "./badges.ts";
import { Camera } from "./camera.ts";
import { CanvasEdges, CanvasVertices } from "./canvas-layer.ts";
import {
  differByOne,
  nearestWithin,
  type PlacedGraph,
  type Point,
  pointOf,
  typicalSpacing,
} from "./geometry.ts";
import type { Layer, Stage } from "./layer.ts";
import { followFocus, navigateByKeys } from "./navigation.ts";
import { type Emphasis, Overlay } from "./overlay.ts";
import { type Paint, PLAIN } from "./paint.ts";
import { SceneryLayer } from "./scenery.ts";
import { SvgEdges, SvgVertices } from "./svg-layer.ts";
import { TimelineChart } from "./timeline/chart.ts";
import { TimelineLayer } from "./timeline/layer.ts";
import "../figure.css";
import "./graph.css";

const RADIUS_PER_SPACING = 0.38;
/** An edit that changes the spacing by less than this share leaves the vertices their size. */
const SPACING_SLACK = 0.15;
const MOST_RIPPLES = 60;
const LEAST_RADIUS = 1.6;
const LEAST_PADDING = 20;

export interface GraphViewOptions extends FigureOptions {
  /** Pan and zoom by mouse and touch. */
  zoomable?: boolean;
  /** The user has finished a pan or a zoom. */
  onFrame?: (framing: Framing | undefined) => void;
  /** The page hands out the keys, so the view does not listen for them. */
  leavesKeys?: boolean;
  onHover?: (vertex: number | undefined) => void;
  /** A click, a tap or Enter; `undefined` is the background or Escape. With it, the keyboard can walk the graph. */
  onPick?: (vertex: number | undefined) => void;
}

/** Takes over presses from the view. */
export interface Gestures {
  /** Whether presses change the graph just now. */
  readonly active: boolean;
  /** Whether a drag that starts on this vertex is the editor's, rather than a pan. */
  drags(): boolean;
  /** Returns true if the tap has been dealt with. */
  tap(point: Point, vertex: number | undefined): boolean;
}

/** A drawing of a graph that fills its host: SVG while small, canvas when large. */
export class GraphView {
  readonly element: HTMLElement;
  readonly camera: Camera;
  graph: PlacedGraph = { vertexCount: 0, edges: new Uint32Array(), positions: new Float64Array() };
  paint: Paint = PLAIN;
  emphasis: Emphasis = {};
  gestures?: Gestures;
  private readonly overlay = new Overlay();
  private readonly backdrop = new SceneryLayer();
  private readonly badges = new Badges();
  private readonly drawing = s("g");
  private readonly svg = s(
    "svg",
    { "aria-hidden": "true" },
    this.backdrop.under,
    this.badges.under,
    this.overlay.under,
    this.drawing,
    this.backdrop.over,
    this.overlay.over,
    this.badges.over,
  );
  private layers: Layer[] = [new SvgEdges(this.drawing), new SvgVertices(this.drawing)];
  private scenery?: Scenery;
  private chart?: TimelineChart;
  private pins: Pins = {};
  private cachedStage?: Stage;
  private spacing = Infinity;
  private look = { largestRadius: 0, fontSize: 0 };
  private stale = { places: true, paint: true, fit: false };
  private frame?: number;
  private readonly stopWatching: () => void;

  constructor(
    host: HTMLElement,
    private readonly options: GraphViewOptions = {},
  ) {
    this.element = createFigure(host, options.name ?? "graph", options.label ?? "Graph", () => {
      this.draw();
      return () => {};
    });
    this.element.classList.add("graph-view");
    this.element.append(this.svg);
    setAttributes(this.element, options.onPick ? { role: "application", tabindex: 0 } : { role: "img" });
    this.camera = new Camera(this.element, () => this.restage(), options.onFrame);
    this.stopWatching = watchAppearance(this.element, () => {
      this.measure();
      this.keepInSight();
      this.draw();
    });
    this.describe();
    this.listen();
  }

  /** Keeps the camera if this is the same drawing but for one vertex, and otherwise fits it to the host. */
  setGraph(graph: PlacedGraph): void {
    const previous = this.graph;
    if (graph.vertexCount !== previous.vertexCount) this.paint = PLAIN;
    if (partsOnCanvas(graph) !== partsOnCanvas(previous)) this.replaceLayers(graph);
    const [edited, spacing] = [
      differByOne(previous.positions, graph.positions),
      typicalSpacing(graph.positions),
    ];
    if (!(edited && Math.abs(spacing / this.spacing - 1) < SPACING_SLACK)) this.spacing = spacing;
    this.preview(graph);
    this.describe();
    if (edited) this.keepInSight();
    else this.fit();
  }

  /** Shows the same vertices at other places, as during a drag, and leaves the camera alone. */
  preview(graph: PlacedGraph): void {
    this.graph = graph;
    this.restage();
  }

  setPaint(paint: Paint): void {
    this.paint = paint;
    this.stale.paint = true;
    if (this.chart?.setGroups(paint.groupOf)) this.restage();
    else this.drawSoon();
  }

  /** Draws the vertices as the bars of this time line, whatever their positions, and leaves out the edges. */
  setTimeline(timeline: Timeline | undefined): void {
    if (timeline === this.chart?.timeline) return;
    this.chart = timeline && new TimelineChart(timeline);
    this.chart?.setGroups(this.paint.groupOf);
    this.replaceLayers(this.graph);
    this.restage();
  }

  setScenery(scenery: Scenery | undefined): void {
    if (scenery === this.scenery) return;
    const another = scenery?.kind !== this.scenery?.kind;
    this.scenery = scenery;
    setAttributes(this.element, { "data-scenery": scenery?.kind });
    if (another && this.camera.width > 0) this.measure();
    // A graph that has only just come was fitted to the scenery of the one before.
    if ((another && scenery) || this.stale.fit) this.fit();
    else this.restage();
  }

  setPins(pins: Pins): void {
    this.pins = pins;
    this.restage();
  }

  /** Draws the eye to these vertices for a moment. */
  ripple(vertices: readonly number[]): void {
    const { points, radiusOf } = this.stage;
    for (const vertex of prefersReducedMotion() ? [] : vertices.slice(0, MOST_RIPPLES)) {
      const [cx, cy] = pointOf(points, vertex);
      const ring = s("circle", {
        class: `ripple transient ${this.paint.tone(vertex)}`,
        cx,
        cy,
        r: radiusOf(vertex),
      });
      this.svg.append(ring);
      ring.animate({ scale: [1, 2.4], opacity: [0.9, 0] }, { duration: 900, easing: "ease-out" }).onfinish =
        () => ring.remove();
    }
  }

  emphasise(changes: Emphasis): void {
    const { focused } = this.emphasis;
    this.emphasis = { ...this.emphasis, ...changes };
    // The keyboard points at a vertex as the mouse does.
    if (this.emphasis.focused !== focused) this.options.onHover?.(this.emphasis.focused);
    this.drawSoon();
  }

  /** The pointer is on this vertex, or on none. */
  hover(vertex: number | undefined): void {
    this.element.classList.toggle("on-vertex", vertex !== undefined);
    if (vertex === this.emphasis.highlighted) return;
    this.emphasise({ highlighted: vertex });
    this.options.onHover?.(vertex);
  }

  fit(): void {
    const { scenery } = this;
    const spacing = Number.isFinite(this.spacing) ? this.spacing : 0;
    const margin = scenery?.kind === "discs" ? scenery.radius : scenery ? 0.7 * spacing : 0;
    // A graph of two or three vertices is not stretched from side to side.
    this.camera.fit(this.graph.positions, 2 * spacing, margin);
    this.stale.fit = true;
    this.restage();
  }

  get stage(): Stage {
    this.cachedStage ??= this.arrange();
    return this.cachedStage;
  }

  vertexAt(point: Point): number | undefined {
    const { points, radiusOf } = this.stage;
    const leastReach = matchMedia("(pointer: coarse)").matches ? (this.gestures?.active ? 16 : 22) : 8;
    if (this.chart) return this.chart.vertexAt(point, leastReach / 2);
    const vertex = nearestWithin(points, point, Infinity);
    if (vertex === undefined) return undefined;
    const [dx, dy] = pointOf(points, vertex).map((value, axis) => Math.abs(value - point[axis]));
    // On a board the whole square stands for its vertex, except for tools, which need the room between them.
    const onSquare =
      this.scenery?.kind === "board" && Math.max(dx, dy) <= (this.camera.scale * this.spacing) / 2;
    const near = Math.hypot(dx, dy) <= Math.max(radiusOf(vertex) + 3, leastReach);
    return near || (onSquare && !this.gestures?.active) ? vertex : undefined;
  }

  destroy(): void {
    this.stopWatching();
    cancelAnimationFrame(this.frame ?? 0);
    for (const layer of this.layers) layer.remove();
    this.element.remove();
  }

  private replaceLayers(graph: PlacedGraph): void {
    for (const layer of this.layers) layer.remove();
    const parts = partsOnCanvas(graph);
    this.layers = this.chart
      ? [new TimelineLayer(this.drawing, this.chart)]
      : [
          parts === "none" ? new SvgEdges(this.drawing) : new CanvasEdges(this.element),
          parts === "all" ? new CanvasVertices(this.svg) : new SvgVertices(this.drawing),
        ];
  }

  private arrange(): Stage {
    const { graph, camera, look } = this;
    if (this.chart) return this.chart.arrange(graph, camera, look.fontSize);
    const { width, height } = camera;
    const onMap = this.scenery?.kind === "discs";
    // A small host, as on a phone, gets smaller vertices. So does a map, on which they are only points.
    const largest = Math.min(
      look.largestRadius * (onMap ? 0.6 : 1),
      Math.max(width, height) / 22,
      Math.min(width, height) / 11,
    );
    // In half pixels, so that a slight zoom leaves the vertices' marks as they are.
    const radius = clamp(
      Math.round(2 * RADIUS_PER_SPACING * this.spacing * camera.scale) / 2,
      LEAST_RADIUS,
      largest,
    );
    const sizeOf = sizesByWeight(graph);
    const radiusOf = (vertex: number): number => radius * sizeOf(vertex);
    return {
      graph,
      points: camera.toScreen(graph.positions),
      radius,
      radiusOf,
      onMap,
      fontSize: look.fontSize,
      width,
      height,
    };
  }

  /** Unless the user has panned or zoomed, no vertex is left out of view. */
  private keepInSight(): void {
    const { camera, graph } = this;
    const outOfSight = (vertex: number): boolean => !camera.shows(pointOf(this.stage.points, vertex));
    if (!camera.moved && range(graph.vertexCount).some(outOfSight)) this.fit();
  }

  private describe(): void {
    const size = `${countedVertices(this.graph.vertexCount)}, ${counted(edgeCount(this.graph), "edge")}`;
    setAttributes(this.element, { "aria-label": `${this.options.label ?? "Graph"}: ${size}` });
  }

  private listen(): void {
    const { element, options } = this;
    element.addEventListener("pointermove", (event) => {
      if (event.pointerType !== "touch") this.hover(this.vertexAt(pointIn(element, event)));
    });
    element.addEventListener("pointerleave", () => this.hover(undefined));
    element.addEventListener("click", (event) => {
      const point = pointIn(element, event);
      const vertex = this.vertexAt(point);
      if (!this.gestures?.tap(point, vertex)) options.onPick?.(vertex);
    });
    if (options.onPick) followFocus(this);
    if (options.onPick && !options.leavesKeys) navigateByKeys(this, options.onPick);
    if (!options.zoomable) return;
    element.classList.add("zoomable");
    this.camera.listen((event) => {
      const point = pointIn(element, "touches" in event ? event.touches[0] : event);
      const pinches = "touches" in event && event.touches.length > 1;
      return !pinches && Boolean(this.gestures?.drags()) && this.vertexAt(point) !== undefined;
    });
  }

  private measure(): void {
    const largestRadius = numberToken(this.element, "--vertex-radius");
    this.look = { largestRadius, fontSize: numberToken(this.element, "font-size") };
    const side = Math.min(this.element.clientWidth, this.element.clientHeight);
    // A map's discs are its margin.
    const room = this.scenery?.kind === "discs" ? 0 : side / 9;
    this.camera.resize(Math.min(2.2 * largestRadius, Math.max(LEAST_PADDING, room)));
    this.restage();
  }

  private restage(): void {
    this.cachedStage = undefined;
    this.stale = { ...this.stale, places: true, paint: true };
    this.drawSoon();
  }

  private drawSoon(): void {
    this.frame ??= requestAnimationFrame(() => {
      this.frame = undefined;
      this.draw();
    });
  }

  private draw(): void {
    if (this.camera.width === 0) return;
    const { stage, stale } = this;
    this.stale = { places: false, paint: false, fit: false };
    setAttributes(this.svg, { viewBox: `0 0 ${stage.width} ${stage.height}` });
    if (stale.places) {
      this.svg.style.setProperty("--fineness", Math.min(1, 0.3 + stage.radius / 24).toFixed(1));
      for (const layer of this.layers) layer.place(stage);
      this.badges.draw(stage, this.pins);
    }
    if (stale.paint) {
      for (const layer of this.layers) layer.paint(stage, this.paint);
      this.backdrop.draw(this.scenery, stage, this.paint, this.camera.scale, this.spacing);
    }
    this.overlay.draw(stage, this.paint, this.emphasis);
  }
}
