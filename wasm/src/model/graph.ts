/** An undirected graph. Vertices are the indices 0 to `vertexCount - 1`. */
export interface Graph {
  readonly vertexCount: number;
  /** Two vertex indices for each edge, flat: `[u0, v0, u1, v1, …]`. Loops and repeats here count for nothing. */
  readonly edges: Uint32Array;
  /** Distinct names, one for each vertex. Without them the vertices are called "1", "2", … */
  readonly names?: readonly string[];
  /** `[x0, y0, x1, y1, …]` in any unit, with y pointing down as on a screen. */
  readonly positions?: Float64Array;
  /** A finite number for each vertex. With them the best set is the heaviest, not the largest. */
  readonly weights?: Float64Array;
  /** Vertices that are their own rivals, in increasing order: in no independent set, and in every cover. */
  readonly loops?: Uint32Array;
}

const FIELDS: Record<keyof Graph, true> = {
  vertexCount: true,
  edges: true,
  names: true,
  positions: true,
  weights: true,
  loops: true,
};

/** Every field of a graph but those `without`, and nothing that rides along with it. The arrays are shared. */
export function copyGraph(
  graph: Graph,
  without: readonly Exclude<keyof Graph, "vertexCount" | "edges">[] = [],
): Graph {
  const fields = (Object.keys(FIELDS) as (keyof Graph)[]).filter(
    (field) => graph[field] !== undefined && !without.some((other) => other === field),
  );
  return Object.fromEntries(fields.map((field) => [field, graph[field]])) as unknown as Graph;
}

/** What the engine needs of a graph. Copying names to another thread would be slow. */
export function bare(graph: Graph): Graph {
  return copyGraph(graph, ["names", "positions"]);
}

export function edgeCount(graph: Graph): number {
  return graph.edges.length / 2;
}

export function vertexName(graph: Graph, vertex: number): string {
  return graph.names?.[vertex] ?? String(vertex + 1);
}

/** A graph with the vertices that are pinned into the answer and out of it. */
export type PinnedGraph = Graph & {
  readonly include?: readonly number[];
  readonly exclude?: readonly number[];
};
