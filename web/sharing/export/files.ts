import type { Remote } from "comlink";
import type { TableFormat } from "../../../wasm/src/formats/index.ts";
import { marksSet, WRITE_FORMATS } from "../../../wasm/src/formats/index.ts";
import { openingScene } from "../../../wasm/src/link/index.ts";
import type { Graph, Problem, Scene } from "../../../wasm/src/model/index.ts";
import { type PackedGraph, packGraph } from "../../engine/packed-graph.ts";
import type { Cascade } from "../../figures/cascade/cascade.ts";
import type { PlacedGraph } from "../../figures/graph/geometry.ts";
import type { GraphView } from "../../figures/graph/view.ts";
import type { LegendEntry } from "../../figures/plots/legend.tsx";
import { siteFile } from "../../ui/site-files.ts";
import { fileStem } from "./download.ts";
import { type Order, saveFile } from "./writer.ts";
import type { WriterApi, Written } from "./writer.worker.ts";

export type GraphFormat = (typeof WRITE_FORMATS)[number];

/** A set, or a group for each vertex. */
export interface ExportedAnswer {
  set?: ArrayLike<number>;
  groupOf?: ArrayLike<number>;
  problem: Problem;
  /** A few words, for the menu. */
  summary: string;
  /** It completes "It holds", and ends with a full stop. */
  description: string;
  /** For each vertex outside the set, a member that clashes with it, or -1. */
  reasons(signal: AbortSignal): Promise<Int32Array>;
}

/** What a view shows of a scene, and so has to offer for export. */
export interface OnShow {
  scene: Scene;
  /** The `[data-figure]` elements that are showing and up to date. */
  figures: HTMLElement[];
  /** The graph with the positions at which it is drawn, if it is. */
  drawing?: PlacedGraph;
  /** The figure of that graph, and what its colours mean. */
  view: GraphView;
  legend?: readonly LegendEntry[];
  /** The set on show, unless that is the best answer. */
  answer?: ExportedAnswer;
  findBest?: (signal: AbortSignal) => Promise<ExportedAnswer>;
  cascade(signal: AbortSignal): Promise<Cascade>;
}

export const TABLE_TYPES = { csv: "text/csv", json: "application/json" };

interface GraphOrder {
  holds?: Order["holds"];
  /** What follows the graph's title in the file's name. */
  ending: string;
  /** Whether the file holds the talk, and so is named after it. */
  holdsTalk?: boolean;
  type: string;
  /** The scene's, unless given. */
  graph?: Graph;
  write(api: Remote<WriterApi>, graph: PackedGraph, signal: AbortSignal): Promise<Written>;
}

/** The start of the names of a scene's files. The title of an opened file loses its extension. */
export function sceneStem({ title }: Scene): string {
  const extensions = [".gz", ".coexist", ...WRITE_FORMATS.flatMap((format) => format.extensions)];
  const parts = title.split(/(?=\.)/);
  while (parts.length > 1 && extensions.some((known) => known === parts.at(-1)?.toLowerCase())) parts.pop();
  return fileStem(parts.join("")) || "graph";
}

function save(
  scene: Scene,
  { ending, holdsTalk, holds, type, graph = scene.graph, write }: GraphOrder,
): Promise<void> {
  return saveFile({
    name: ((holdsTalk && fileStem(scene.talk?.title ?? "")) || sceneStem(scene)) + ending,
    type,
    holds,
    write: async (api, { signal }) => write(api, await packGraph(graph), signal),
  });
}

export function saveScene(scene: Scene): Promise<void> {
  const { graph: _graph, ...settings } = scene;
  return save(scene, {
    ending: ".coexist.json",
    holdsTalk: true,
    type: TABLE_TYPES.json,
    write: (api, packed) => api.scene(packed, settings),
  });
}

/** The whole site and the scene in one file. */
export function savePage(shown: Scene): Promise<void> {
  const scene = openingScene(shown);
  const { graph: _graph, ...settings } = scene;
  return save(scene, {
    ending: ".html",
    holdsTalk: true,
    type: "text/html",
    async write(api, packed, signal): Promise<Written> {
      const template = await fetch(siteFile("page-template.txt"), { signal });
      return api.page(packed, settings, await template.text());
    },
  });
}

/** The graph as it is drawn, with a set marked in it. */
export function saveGraph(
  { scene, drawing }: OnShow,
  format: GraphFormat,
  answer?: ExportedAnswer,
): Promise<void> {
  const options = { set: answer?.set && Uint32Array.from(answer.set), scenery: scene.scenery };
  return save(scene, {
    ending: format.extensions[0],
    type: format.mimeType,
    graph: drawing,
    holds: answer?.set && marksSet(format.name) ? answer.description : undefined,
    write: (api, packed) => api.graph(packed, format.name, options),
  });
}

export function saveCascade(shown: OnShow, part: "events" | "curves", format: TableFormat): Promise<void> {
  return save(shown.scene, {
    ending: `-${part}.${format}`,
    type: TABLE_TYPES[format],
    async write(api, packed, signal): Promise<Written> {
      const { events, rounds, method } = (await shown.cascade(signal)).continuation;
      if (part === "curves") return api.curves(packed, rounds, format);
      const cause = method === "clv-overlap" ? "with niche overlap" : "on a graph this large";
      if (method !== "clv") throw new Error(`${cause} τ rises in steps, so there are no exact events`);
      return api.events(packed, events, format);
    },
  });
}
