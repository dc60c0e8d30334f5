/** An edge list with names, in which every vertex has `edges / vertices` edges to later ones. Always the same. */
export function scatteredEdgeList(vertices: number, edges: number): string {
  const band = Math.floor((vertices / 2 - 1) / Math.ceil(edges / vertices));
  let state = 1;
  const lines = Array.from({ length: edges }, (_, edge) => {
    state = (state * 48271) % 2147483647;
    const from = edge % vertices;
    // Each of a vertex's edges reaches into a band of its own, so none is repeated.
    const reach = 1 + band * Math.floor(edge / vertices) + (state % band);
    return `species${from} species${(from + reach) % vertices}`;
  });
  return `${lines.join("\n")}\n`;
}

/** A star whose centre, the first vertex, outweighs its five leaves. */
export const HEAVY_CENTRE = {
  vertexCount: 6,
  edges: Uint32Array.of(0, 1, 0, 2, 0, 3, 0, 4, 0, 5),
  weights: Float64Array.of(6, 1, 1, 1, 1, 1),
};
