import type { Formula, ReadOptions, Spread } from "../../wasm/src/formats/index.ts";
import type { Graph } from "../../wasm/src/model/index.ts";
import type { Source } from "../engine/reader.worker.ts";

export interface OriginalTable {
  readonly source: Source;
  readonly options: ReadOptions;
  /** What its cut-off or distance chooses among. */
  readonly spread?: Spread;
}

/** The table or formula that a graph was made from. It is no part of the scene, so no link or file carries it. */
export interface Origin {
  readonly vertexCount: number;
  readonly formula?: Formula;
  readonly table?: OriginalTable;
}

/** By the edges, so that an origin holds through undo and new weights, and ends with an edit of the graph. */
const origins = new WeakMap<Uint32Array, Origin>();

export function originOf({ edges, vertexCount }: Graph): Origin | undefined {
  const origin = origins.get(edges);
  return origin?.vertexCount === vertexCount ? origin : undefined;
}

/** Call it before the graph is shown. */
export function setOrigin({ edges, vertexCount }: Graph, origin: Omit<Origin, "vertexCount">): void {
  origins.set(edges, { ...origin, vertexCount });
}

/** Whether the graph was made by a rule or a cut-off. Its user wants an answer, more than a look at the dynamics. */
export function isTableOfItems(graph: Graph): boolean {
  const { within, above, below, span, same, format } = originOf(graph)?.table?.options ?? {};
  return (
    (within ?? above ?? below ?? span ?? same) !== undefined || format === "cliques" || format === "incidence"
  );
}
