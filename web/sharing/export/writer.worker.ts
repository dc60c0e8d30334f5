import { expose } from "comlink";
import type { Continuation } from "../../../wasm/src/engine/index.ts";
import {
  type TableAnswer,
  type TableFormat,
  type WriteOptions,
  writeCurves,
  writeEvents,
  writeGraph,
  writeSet,
  writeTable,
  writeWarnings,
} from "../../../wasm/src/formats/index.ts";
import { fillPage, writeSceneFile } from "../../../wasm/src/link/index.ts";
import type { Scene } from "../../../wasm/src/model/index.ts";
import { type PackedGraph, unpackGraph } from "../../engine/packed-graph.ts";
import type { PlotNumbers } from "../../figures/plots/numbers.ts";
import { developFilm, type Footage } from "./film/develop.ts";
import { writePlotCsv } from "./numbers/csv.ts";
import { writePgfplots } from "./numbers/pgfplots.ts";
import type { Picture } from "./picture.ts";
import { writePng } from "./png.ts";
import { writeSvg } from "./svg.ts";

/** A blob reaches the page without being copied. */
export interface Written {
  content: Blob;
  /** What the file leaves out. */
  warnings: string[];
}

function written(text: string, warnings: string[] = []): Written {
  return { content: new Blob([text]), warnings };
}

const api = {
  svg(picture: Picture): Written {
    return written(writeSvg(picture));
  },
  async png(picture: Picture): Promise<Written> {
    return { content: await writePng(picture), warnings: [] };
  },
  plotCsv(numbers: PlotNumbers): Written {
    return written(writePlotCsv(numbers), numbers.omission ? [numbers.omission] : []);
  },
  pgfplots(numbers: PlotNumbers, palette: Record<string, string>): Written {
    const { text, warnings } = writePgfplots(numbers, palette);
    return written(text, numbers.omission ? [numbers.omission, ...warnings] : warnings);
  },
  async film(footage: Footage, shoot: (shot: number) => Picture): Promise<Written> {
    return { content: await developFilm(footage, async (shot) => shoot(shot)), warnings: [] };
  },
  async graph(packed: PackedGraph, format: string, options: WriteOptions): Promise<Written> {
    const graph = await unpackGraph(packed);
    return written(await writeGraph(graph, format, options), writeWarnings(graph, format, options));
  },
  async scene(packed: PackedGraph, settings: Omit<Scene, "graph">): Promise<Written> {
    return written(writeSceneFile({ ...settings, graph: await unpackGraph(packed) }));
  },
  async page(packed: PackedGraph, settings: Omit<Scene, "graph">, template: string): Promise<Written> {
    return written(
      fillPage(template, writeSceneFile({ ...settings, graph: await unpackGraph(packed) }), settings),
    );
  },
  async set(packed: PackedGraph, set: Uint32Array, format: TableFormat): Promise<Written> {
    return written(writeSet(await unpackGraph(packed), set, format));
  },
  async table(packed: PackedGraph, answer: TableAnswer): Promise<Written> {
    return written(writeTable(await unpackGraph(packed), answer));
  },
  async events(packed: PackedGraph, events: Continuation["events"], format: TableFormat): Promise<Written> {
    return written(writeEvents(await unpackGraph(packed), events, format));
  },
  async curves(packed: PackedGraph, rounds: Continuation["rounds"], format: TableFormat): Promise<Written> {
    const sampled = rounds.some(({ curves, vertices }) => curves.vertices.length < vertices.length);
    return written(
      writeCurves(await unpackGraph(packed), { rounds }, format),
      sampled ? ["a graph this large keeps the curves of only a sample of its vertices"] : [],
    );
  },
};

export type WriterApi = typeof api;

expose(api);
