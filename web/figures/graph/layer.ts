import type { Graph } from "../../../wasm/src/model/index.ts";
import { s } from "../../ui/dom.ts";
import { clamp } from "../../ui/numbers.ts";
import { boundsOf } from "./geometry.ts";
import type { Paint } from "./paint.ts";

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** A graph as it stands on the screen. */
export interface Stage {
  graph: Graph;
  /** In pixels, flat. */
  points: Float64Array;
  /** That of a vertex of the usual weight. */
  radius: number;
  radiusOf(vertex: number): number;
  /** The vertices stand where the data put them, however close that is. */
  onMap: boolean;
  fontSize: number;
  width: number;
  height: number;
  /** Present if the vertices are the bars of a time line. */
  bars?: {
    /** Where the topmost lane starts. */
    top: number;
    /** Those of its bars that are in view. */
    boxesOf(vertex: number): Box[];
    /** Its span in words. */
    describe(vertex: number): string;
  };
}

/** One way of drawing a graph's edges or its vertices. */
export interface Layer {
  place(stage: Stage): void;
  paint(stage: Stage, paint: Paint): void;
  remove(): void;
}

/** Fainter as the edges cover more of the drawing, so that the vertices stay in front. */
export function edgeOpacity({ graph: { edges }, points }: Stage): number {
  const { width, height } = boundsOf(points);
  let ink = 0;
  for (let i = 0; i < edges.length; i += 2) {
    const [u, v] = [2 * edges[i], 2 * edges[i + 1]];
    ink += Math.abs(points[u] - points[v]) + Math.abs(points[u + 1] - points[v + 1]);
  }
  return clamp((0.24 * Math.max(width, height, 1)) / Math.sqrt(ink), 0.05, 1);
}

/** The width of an edge whose ends compete this hard, as a multiple of the usual. */
export function thicknessOf(strength: number): number {
  return 0.25 + 4.5 * strength;
}

export function outlineOf({ left, top, right, bottom }: Box): string {
  return `M${left.toFixed(1)} ${top.toFixed(1)}H${right.toFixed(1)}V${bottom.toFixed(1)}H${left.toFixed(1)}Z`;
}

/** The box with round corners, and `gap` larger on each side. */
export function rectOf({ left, top, right, bottom }: Box, kind: string, gap: number = 0): SVGElement {
  const [width, height] = [right - left + 2 * gap, bottom - top + 2 * gap];
  const sides = { x: left - gap, y: top - gap, width, height, rx: Math.min(3 + gap, width / 4, height / 4) };
  const rounded = Object.entries(sides).map(([name, value]) => [name, value.toFixed(1)]);
  return s("rect", { class: kind, ...Object.fromEntries(rounded) });
}

/** Path data for straight lines between flat pairs of vertices. */
export function linesBetween(points: Float64Array, pairs: ArrayLike<number>): string {
  let path = "";
  for (let i = 0; i < pairs.length; i++) {
    path += `${i & 1 ? "L" : "M"}${points[2 * pairs[i]].toFixed(1)} ${points[2 * pairs[i] + 1].toFixed(1)}`;
  }
  return path;
}
