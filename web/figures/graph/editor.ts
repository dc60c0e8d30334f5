import { signal } from "@preact/signals";
import { vertexName } from "../../../wasm/src/model/index.ts";
import { pointIn } from "../../ui/dom.ts";
import { announce } from "../../ui/notices.tsx";
import { addVertex, moveVertex, removeVertex, renameVertex, toggleEdge } from "./edits.ts";
import { freePlace, nearestEdge, type PlacedGraph, type Point, pointOf } from "./geometry.ts";
import { ARROWS, currentVertex } from "./navigation.ts";
import { askForName } from "./rename.ts";
import type { Gestures, GraphView } from "./view.ts";

type Tool = "move" | "draw" | "erase";

/** A press that travels less than this is a tap. */
const TAP_SLACK_PX = { mouse: 4, touch: 10 };
const EDGE_REACH_PX = 12;
const KEY_STEP_PX = 16;

interface Drag {
  pointer: number;
  vertex: number;
  start: Point;
  original: PlacedGraph;
  joins: boolean;
  moved: boolean;
}

/** Changes the graph of a view by mouse, touch and keyboard. Each finished change goes to `onEdit`. */
export class GraphEditor implements Gestures {
  /** The end that has been chosen of an edge in the making. */
  readonly firstEnd = signal<number>();
  private tool?: Tool;
  private drag?: Drag;
  /** The click that ends a drag is no tap. */
  private justDragged = false;

  constructor(
    readonly view: GraphView,
    private readonly onEdit: (graph: PlacedGraph, mergeKey?: string) => void,
  ) {
    const { element } = view;
    view.gestures = this;
    element.addEventListener("pointerdown", (event) => this.press(event));
    element.addEventListener("pointermove", (event) => this.travel(event));
    element.addEventListener("pointerup", (event) => this.release(event));
    element.addEventListener("pointercancel", () => this.cancel());
    // Otherwise the page would scroll under a vertex that is dragged.
    element.addEventListener("touchmove", (event) => this.drag && event.preventDefault(), { passive: false });
    element.addEventListener("dblclick", (event) => this.doubleClick(pointIn(element, event)));
    element.addEventListener("keyup", () => this.aimGuide());
  }

  get active(): boolean {
    return this.tool !== undefined;
  }

  /** Whether there is a drag or an edge in the making to cancel. */
  get underWay(): boolean {
    return this.drag !== undefined || this.firstEnd.value !== undefined;
  }

  /** No tool means no editing. */
  setTool(tool: Tool | undefined): void {
    if (tool === this.tool) return;
    this.tool = tool;
    this.view.element.dataset.tool = tool ?? "";
    this.cancel();
  }

  /** Gives up a drag or a join that is under way. */
  cancel(): void {
    if (this.drag?.moved) this.view.preview(this.drag.original);
    this.drag = undefined;
    this.firstEnd.value = undefined;
    this.view.emphasise({ guide: undefined });
  }

  drags(): boolean {
    return (this.tool === "move" && !this.view.stage.bars) || this.tool === "draw";
  }

  tap(point: Point, vertex: number | undefined): boolean {
    if (this.justDragged) return true;
    if (vertex !== undefined) return this.useTool(vertex);
    const from = this.firstEnd.value;
    if (from !== undefined) this.finishJoin(from, undefined, this.tool === "erase" ? undefined : point);
    else if (this.tool === "draw") this.add(point);
    else if (this.tool === "erase") {
      const edge = nearestEdge(this.view.stage.points, this.view.graph.edges, point, EDGE_REACH_PX);
      if (edge) this.toggle(...edge);
    } else return false;
    return true;
  }

  /** A press or Enter on a vertex. Returns false if the tool has no use for it. */
  useTool(vertex: number): boolean {
    if (this.tool === "draw" || this.firstEnd.value !== undefined) this.markEnd(vertex);
    else if (this.tool !== "erase") return false;
    else if (this.view.emphasis.focused === vertex) this.removeByKey(vertex);
    else this.remove(vertex);
    return true;
  }

  /** The second of two calls adds the edge between their vertices, or removes it. */
  markEnd(vertex: number): void {
    const from = this.firstEnd.value;
    if (from === undefined) this.startJoin(vertex);
    else this.finishJoin(from, vertex);
  }

  addNearCurrent(joined: boolean): void {
    const near = currentVertex(this.view);
    const { points, width, height, radius } = this.view.stage;
    const centre: Point = near === undefined ? [width / 2, height / 2] : pointOf(points, near);
    // A vertex out of sight would move the whole drawing.
    const inSight = ([x, y]: Point): boolean => Math.min(x, y, width - x, height - y) > 2 * radius;
    this.add(freePlace(points, centre, 4 * radius, inSight), joined ? near : undefined);
    this.view.emphasise({ focused: points.length / 2 });
  }

  /** Moves a vertex a little, in the direction of an arrow key. */
  nudge(vertex: number, arrow: string): void {
    if (this.view.stage.bars) return;
    const [x, y] = ARROWS[arrow] ?? [0, 0];
    const moved = this.shifted(this.view.graph, vertex, [x * KEY_STEP_PX, y * KEY_STEP_PX]);
    this.commit(moved, `Moved ${arrow.slice("Arrow".length).toLowerCase()}`, `move ${vertex}`);
  }

  /** The keyboard goes on to the vertex before. */
  removeByKey(vertex: number): void {
    this.remove(vertex);
    this.view.emphasise({ focused: Math.max(0, vertex - 1) });
  }

  remove(vertex: number): void {
    const { graph } = this.view;
    this.commit(removeVertex(graph, vertex), `Removed vertex ${vertexName(graph, vertex)}`);
    this.view.hover(undefined);
  }

  rename(vertex: number): void {
    askForName(this.view, vertex, (name) =>
      this.commit(renameVertex(this.view.graph, vertex, name), `Renamed to ${name}`),
    );
  }

  private commit(graph: PlacedGraph, news: string, mergeKey?: string): void {
    this.onEdit(graph, mergeKey);
    announce(news);
  }

  private add(point: Point, rival?: number): void {
    const { graph, camera } = this.view;
    const grown = addVertex(graph, camera.toDrawing(point));
    const joined = rival === undefined ? grown : toggleEdge(grown, rival, graph.vertexCount);
    this.commit(joined, `Added vertex ${vertexName(grown, graph.vertexCount)}`);
  }

  private toggle(u: number, v: number): void {
    const { graph } = this.view;
    const changed = toggleEdge(graph, u, v);
    const verb = changed.edges.length > graph.edges.length ? "Added" : "Removed";
    this.commit(changed, `${verb} the edge between ${vertexName(graph, u)} and ${vertexName(graph, v)}`);
  }

  private startJoin(from: number): void {
    this.firstEnd.value = from;
    this.view.emphasise({ guide: { from, to: pointOf(this.view.stage.points, from) } });
    announce(`An edge from ${vertexName(this.view.graph, from)}. Choose the other end.`);
  }

  /** A join that ends on the background makes a new vertex there. */
  private finishJoin(from: number, to: number | undefined, point?: Point): void {
    this.cancel();
    if (to !== undefined && to !== from) this.toggle(from, to);
    else if (to === undefined && point && this.view.camera.shows(point)) this.add(point, from);
  }

  private aimGuide(point?: Point): void {
    const { guide, focused } = this.view.emphasis;
    const to = point ?? (focused === undefined ? undefined : pointOf(this.view.stage.points, focused));
    if (guide && to) this.view.emphasise({ guide: { ...guide, to } });
  }

  private press(event: PointerEvent): void {
    this.justDragged = false;
    // A second finger begins a pinch.
    if (!event.isPrimary && this.drag) this.cancel();
    const start = pointIn(this.view.element, event);
    const vertex = this.view.vertexAt(start);
    if (!event.isPrimary || event.button !== 0 || vertex === undefined || !this.drags()) return;
    const joins = this.tool === "draw" || event.shiftKey;
    this.drag = { pointer: event.pointerId, vertex, start, original: this.view.graph, joins, moved: false };
    this.view.element.setPointerCapture(event.pointerId);
  }

  private travel(event: PointerEvent): void {
    const { drag, view } = this;
    const point = pointIn(view.element, event);
    this.aimGuide(point);
    if (drag?.pointer !== event.pointerId) return;
    const [dx, dy] = [point[0] - drag.start[0], point[1] - drag.start[1]];
    drag.moved ||= Math.hypot(dx, dy) > TAP_SLACK_PX[event.pointerType === "mouse" ? "mouse" : "touch"];
    if (!drag.moved) return;
    if (drag.joins) view.emphasise({ guide: { from: drag.vertex, to: point } });
    else view.preview(this.shifted(drag.original, drag.vertex, [dx, dy]));
  }

  private release(event: PointerEvent): void {
    const { drag, view } = this;
    if (drag?.pointer !== event.pointerId) return;
    this.drag = undefined;
    if (!drag.moved) return;
    this.justDragged = true;
    const point = pointIn(view.element, event);
    if (drag.joins) this.finishJoin(drag.vertex, view.vertexAt(point), point);
    else this.commit(view.graph, `Moved vertex ${vertexName(view.graph, drag.vertex)}`);
  }

  private shifted(graph: PlacedGraph, vertex: number, [dx, dy]: Point): PlacedGraph {
    const { camera } = this.view;
    const [x, y] = camera.toScreen(graph.positions.subarray(2 * vertex, 2 * vertex + 2));
    return moveVertex(graph, vertex, camera.toDrawing([x + dx, y + dy]));
  }

  private doubleClick(point: Point): void {
    if (this.tool !== "move") return;
    const vertex = this.view.vertexAt(point);
    if (vertex !== undefined) this.rename(vertex);
    else if (!this.view.stage.bars) this.add(point);
  }
}
