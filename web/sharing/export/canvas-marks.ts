// What a graph's view has on its canvases, read from the values that they are drawn from.

import { range } from "d3-array";
import { vertexName } from "../../../wasm/src/model/index.ts";
import {
  filledRadius,
  LEAST_RADIUS_WITH_NAME,
  TOKENS,
  visibleByTone,
} from "../../figures/graph/canvas-layer.ts";
import { boundsOf } from "../../figures/graph/geometry.ts";
import { edgeOpacity, thicknessOf } from "../../figures/graph/layer.ts";
import type { GraphView } from "../../figures/graph/view.ts";
import { colourToken } from "../../ui/figure.ts";
import { shortened } from "../../ui/format.ts";
import { partsOnCanvas } from "../../ui/sizes.ts";
import { type Box, type Crowd, type Line, type Mark, mark } from "./picture.ts";

/** A crowd of faint edges adds up on a canvas, but in one path it would vanish. */
const FAINTEST_EDGE = 0.25;
const HAIRLINE = 0.7;
/** Edges of like thickness share a path. */
const GRADES = 8;

function colour({ element }: GraphView, token: string): string {
  return colourToken(element.querySelector("canvas") as HTMLCanvasElement, token);
}

function marksOf(crowd: Crowd): Mark[] {
  return [{ ...mark("g", {}), crowd }];
}

export function edgeCrowd(view: GraphView): Mark[] {
  const { stage, paint } = view;
  const { graph, points } = stage;
  if (stage.bars || partsOnCanvas(graph) === "none") return [];
  const opacity = Math.max(FAINTEST_EDGE, edgeOpacity(stage)).toFixed(2);
  const look = { fill: "none", stroke: colour(view, "--edge"), "stroke-opacity": opacity };
  const line = (pairs: Uint32Array, width: number): Line => ({
    pairs,
    look: { ...look, "stroke-width": (HAIRLINE * width).toFixed(2) },
  });
  if (!paint.strength) return marksOf({ points, lines: [line(graph.edges, 1)] });
  const graded = range(GRADES + 1).map((): number[] => []);
  const spent = range(graph.vertexCount).map((vertex) => paint.tone(vertex) === "extinct");
  for (let i = 0; i < graph.edges.length; i += 2) {
    const [u, v] = [graph.edges[i], graph.edges[i + 1]];
    graded[spent[u] || spent[v] ? 0 : Math.round(GRADES * paint.strength(i / 2))].push(u, v);
  }
  return marksOf({
    points,
    lines: graded.map((pairs, grade) => line(Uint32Array.from(pairs), thicknessOf(grade / GRADES))),
  });
}

export function vertexCrowd(view: GraphView): Mark[] {
  const { stage, paint } = view;
  const { graph, points, radius, radiusOf, fontSize } = stage;
  if (stage.bars || partsOnCanvas(graph) !== "all") return [];
  const byTone = visibleByTone(stage, paint);
  const discs = TOKENS.map(([tone, token]) => {
    const vertices = Uint32Array.from(byTone.get(tone) ?? []);
    const radii = Float32Array.from(vertices, (vertex) => filledRadius(stage, paint, vertex));
    return { vertices, radii, colour: colour(view, token) };
  });
  const look = { fill: colour(view, "--ink"), "font-size": String(fontSize), "text-anchor": "middle" };
  const names = (radius < LEAST_RADIUS_WITH_NAME ? [] : [...byTone.values()].flat()).map((vertex) => {
    const [x, y] = [points[2 * vertex], points[2 * vertex + 1] + radiusOf(vertex) + fontSize];
    const run = { text: shortened(vertexName(graph, vertex), 18), x, y, centred: true };
    return mark("text", { x: x.toFixed(1), y: y.toFixed(1) }, [run], look);
  });
  return [...marksOf({ points, discs }), ...names];
}

/** The part of the view that vertices on a canvas fill. With names or scenery, that is taken to be all of it. */
export function crowdBox({ stage, element }: GraphView): Box | undefined {
  if (stage.bars || partsOnCanvas(stage.graph) !== "all") return undefined;
  if (stage.radius >= LEAST_RADIUS_WITH_NAME || element.dataset.scenery)
    return { x: 0, y: 0, width: stage.width, height: stage.height };
  const { centre, width, height } = boundsOf(stage.points);
  // A heavy vertex is larger than the usual one.
  const rim = 2 * stage.radius;
  return {
    x: centre[0] - width / 2 - rim,
    y: centre[1] - height / 2 - rim,
    width: width + 2 * rim,
    height: height + 2 * rim,
  };
}
