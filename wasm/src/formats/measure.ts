// How alike the items of a graph are, by what its file said.
import type { Alike, Measure } from "../engine/measure.ts";
import type { Graph } from "../model/graph.ts";
import { itemPoints, origins, pairValues } from "./items.ts";

/** The starts and ends of each row in turn. */
function spansOf({ edges }: Graph): Float64Array | undefined {
  const { items, axes = [] } = origins.get(edges)?.itemRows?.spans ?? {};
  const bounds = axes.flatMap(({ starts, ends }) => [starts, ends]);
  const width = bounds.length;
  return (
    items && new Float64Array(items.length * width).map((_, at) => bounds[at % width][Math.floor(at / width)])
  );
}

function listedMeasure(graph: Graph, alike: Alike, absolute?: boolean): Measure | undefined {
  const listed = pairValues(graph);
  if (!listed) return undefined;
  const [pairs, values]: number[][] = [[], []];
  for (const [pair, signed] of listed.values.entries()) {
    const value = absolute ? Math.abs(signed) : signed;
    if (Number.isNaN(value) || value === (alike === "low" ? Infinity : -Infinity)) continue;
    pairs.push(listed.pairs[2 * pair], listed.pairs[2 * pair + 1]);
    values.push(Math.max(-Number.MAX_VALUE, Math.min(Number.MAX_VALUE, value)));
  }
  return { pairs: Uint32Array.from(pairs), values: Float64Array.from(values), alike };
}

/** The points of a graph that was read, or the values of its pairs if it is known which of them mean alike. */
export function measureOf(graph: Graph): Measure | undefined {
  const points = itemPoints(graph);
  if (points) return { ...points.cloud, items: points.items, groups: points.groups, spans: spansOf(graph) };
  const { alike, absolute } = origins.get(graph.edges) ?? {};
  return alike && listedMeasure(graph, alike, absolute);
}
