import { type Graph, vertexName } from "../../../wasm/src/model/index.ts";
import { listed } from "../../ui/format.ts";
import { announce } from "../../ui/notices.tsx";
import type { Camera } from "./camera.ts";
import { neighboursOf } from "./edits.ts";
import { nextInDirection, type Point, pointOf } from "./geometry.ts";
import type { Stage } from "./layer.ts";
import type { Emphasis } from "./overlay.ts";
import { describeTone, type Paint } from "./paint.ts";

/** What the keys need of a `GraphView`. */
interface Walkable {
  readonly element: HTMLElement;
  readonly camera: Camera;
  readonly graph: Graph;
  readonly stage: Stage;
  readonly paint: Paint;
  readonly emphasis: Emphasis;
  emphasise(changes: Emphasis): void;
}

export const ARROWS: Partial<Record<string, Point>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** The vertex that keys act on: where the keyboard is, or else the selection. */
export function currentVertex({ emphasis, graph }: Walkable): number | undefined {
  return [emphasis.focused, emphasis.selected].find((v) => v !== undefined && v < graph.vertexCount);
}

function describeVertex({ graph, paint, stage }: Walkable, vertex: number): string {
  const rivals = listed(neighboursOf(graph, vertex), (rival) => vertexName(graph, rival), 8);
  const state = describeTone(paint.tone(vertex));
  const parts = [
    `Vertex ${vertexName(graph, vertex)}`,
    stage.bars?.describe(vertex),
    graph.weights && `weight ${graph.weights[vertex]}`,
    state,
    rivals ? `joined to ${rivals}` : "joined to none",
  ];
  return parts.filter(Boolean).join(", ");
}

function focus(view: Walkable, vertex: number | undefined): void {
  view.emphasise({ focused: vertex });
  if (vertex === undefined) return;
  view.camera.reveal(pointOf(view.stage.points, vertex));
  announce(describeVertex(view, vertex));
}

/** Arrows walk from vertex to vertex, and [ and ] go through them in order. Returns whether the key was one of these. */
export function walk(view: Walkable, key: string): boolean {
  const [from, count, arrow] = [currentVertex(view), view.graph.vertexCount, ARROWS[key]];
  if (count === 0 || !(arrow || key === "[" || key === "]")) return false;
  const { points } = view.stage;
  if (from === undefined) focus(view, 0);
  else if (arrow) focus(view, nextInDirection(points, pointOf(points, from), arrow) ?? from);
  else focus(view, (from + (key === "]" ? 1 : count - 1)) % count);
  return true;
}

/** The keyboard is on a vertex for as long as the view has its focus. */
export function followFocus(view: Walkable): void {
  const { element } = view;
  element.addEventListener("focus", () => {
    if (element.matches(":focus-visible") && view.graph.vertexCount > 0)
      focus(view, currentVertex(view) ?? 0);
  });
  element.addEventListener("blur", () => focus(view, undefined));
  element.addEventListener("pointerdown", () => view.emphasise({ focused: undefined }));
}

/** The keys of a figure that stands on its own: those of `walk`, Enter to pick, and Escape to pick nothing. */
export function navigateByKeys(view: Walkable, onPick: (vertex: number | undefined) => void): void {
  view.element.addEventListener("keydown", (event) => {
    if (event.defaultPrevented || event.metaKey || (ARROWS[event.key] && (event.shiftKey || event.altKey)))
      return;
    if (event.key === "Enter" && currentVertex(view) !== undefined) onPick(currentVertex(view));
    else if (event.key === "Escape") onPick(undefined);
    else if (!walk(view, event.key)) return;
    event.preventDefault();
  });
}
