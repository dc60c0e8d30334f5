import { range } from "d3-array";
import type { VNode } from "preact";
import { clamp } from "../../ui/numbers.ts";
import { boundsOf, type PlacedGraph } from "./geometry.ts";
import { linesBetween } from "./layer.ts";
import "./thumbnail.css";

const SIZE = [120, 76];
const MARGIN = 9;
const PLUS = "M50 38h20M60 28v20";

export interface ThumbnailProps {
  /** Without it the thumbnail is blank. */
  graph?: PlacedGraph;
  /** Without them no vertex is marked as living or as extinct. */
  survivors?: ReadonlySet<number>;
}

function marksOf(graph: PlacedGraph, survivors?: ReadonlySet<number>): VNode {
  const { centre, width, height } = boundsOf(graph.positions);
  const fit = Math.min((SIZE[0] - 4 * MARGIN) / width, (SIZE[1] - 2 * MARGIN) / height);
  // Vertices that are all in one place have no extent to fit.
  const scale = Number.isFinite(fit) ? fit : 0;
  const points = graph.positions.map((value, i) => SIZE[i & 1] / 2 + scale * (value - centre[i & 1]));
  const r = clamp(13 / Math.sqrt(graph.vertexCount), graph.vertexCount > 200 ? 0.6 : 1.5, 6);
  const toneOf = (vertex: number): string =>
    survivors ? (survivors.has(vertex) ? "survivor" : "") : "plain";
  return (
    <>
      <path
        d={graph.vertexCount > 0 ? linesBetween(points, graph.edges) : PLUS}
        stroke-width={Math.min(1, r / 4)}
      />
      {range(graph.vertexCount).map((v) => (
        <circle class={toneOf(v)} cx={points[2 * v]} cy={points[2 * v + 1]} r={r} />
      ))}
    </>
  );
}

/** A small picture of a graph, for a list. */
export function Thumbnail({ graph, survivors }: ThumbnailProps): VNode {
  return (
    <svg class="thumbnail" viewBox={`0 0 ${SIZE.join(" ")}`} aria-hidden="true">
      {graph && marksOf(graph, survivors)}
    </svg>
  );
}
