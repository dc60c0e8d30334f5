import { s } from "../../ui/dom.ts";
import { clamp } from "../../ui/numbers.ts";
import { boundsOf, type PlacedGraph } from "../graph/geometry.ts";
import { linesBetween } from "../graph/layer.ts";

const MOST_EDGES = 150;

/** A small drawing of the graph with the living filled, about a centre. Its colour is the `--tone` around it. */
export function thumbnail(
  { positions, edges, vertexCount }: PlacedGraph,
  living: Uint32Array,
  box: { x: number; y: number; width: number; height: number },
): SVGGElement {
  const { centre, width, height } = boundsOf(positions);
  const radius = clamp(
    (0.2 * Math.sqrt(box.width * box.height)) / Math.sqrt(vertexCount),
    0.8,
    0.09 * box.height,
  );
  const scale = Math.min((box.width - 2 * radius) / (width || 1), (box.height - 2 * radius) / (height || 1));
  const points = positions.map((value, i) => (i & 1 ? box.y : box.x) + scale * (value - centre[i & 1]));
  const alive = new Set(living);
  const discs = (filled: boolean): string => {
    const r = filled ? radius : 0.6 * radius;
    let path = "";
    for (let v = 0; v < vertexCount; v++) {
      if (alive.has(v) !== filled) continue;
      const start = `M${(points[2 * v] - r).toFixed(1)} ${points[2 * v + 1].toFixed(1)}`;
      path += `${start}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0`;
    }
    return path;
  };
  return s(
    "g",
    { class: vertexCount > 30 ? "miniature fine" : "miniature" },
    edges.length <= 2 * MOST_EDGES && s("path", { class: "links", d: linesBetween(points, edges) }),
    s("path", { class: "absent", d: discs(false) }),
    s("path", { class: "present", d: discs(true) }),
  );
}
