import { checkScenery } from "../link/check-scene.ts";
import { checkGraph, checkVertices } from "../model/check-graph.ts";
import { checkOptions, reviewOptions } from "../model/check-options.ts";
import { edgeCount, type Graph } from "../model/graph.ts";
import type { Scenery } from "../model/scene.ts";
import { WRITE_FORMATS, type WriteFormat } from "./catalogue.ts";
import { Draft } from "./input/draft.ts";
import { counted, knownFormat } from "./messages.ts";
import { dotName, writeDot, writeGml, writeJson, writePajek } from "./writers/attributed.ts";
import { tableName, writeCsv, writeEdgeList, writeMatrix } from "./writers/delimited.ts";
import { writeDimacs, writeGraph6, writeMatrixMarket, writeMetis, writeSparse6 } from "./writers/numbered.ts";
import { Output, type Writer } from "./writers/output.ts";
import { isolatedVertices } from "./writers/shared.ts";
import { writeTikz } from "./writers/tikz.ts";
import { writeGexf, writeGraphml, xmlName } from "./writers/xml.ts";

export interface WriteOptions {
  /** Vertex indices to mark, in the formats that have vertex attributes. */
  set?: ArrayLike<number>;
  /** For TikZ: a board under the vertices, or discs around those of the set. */
  scenery?: Scenery;
}

type Extra = "positions" | "set" | "weights" | "loops";

interface Capabilities {
  write: Writer;
  /** A name as the format can hold it. Absent where vertices are only numbered. */
  name?: (name: string) => string;
  holds: readonly Extra[];
}

const ALL: readonly Extra[] = ["positions", "set", "weights", "loops"];

const WRITERS: Record<WriteFormat, Capabilities> = {
  edgelist: { write: writeEdgeList, name: tableName, holds: ["loops"] },
  csv: { write: writeCsv, name: tableName, holds: ["loops"] },
  matrix: { write: writeMatrix, name: tableName, holds: ["loops"] },
  dimacs: { write: writeDimacs, holds: ["weights", "loops"] },
  mtx: { write: writeMatrixMarket, holds: ["loops"] },
  metis: { write: writeMetis, holds: ["weights"] },
  graph6: { write: writeGraph6, holds: [] },
  sparse6: { write: writeSparse6, holds: ["loops"] },
  gml: { write: writeGml, name: String, holds: ALL },
  graphml: { write: writeGraphml, name: xmlName, holds: ALL },
  gexf: { write: writeGexf, name: xmlName, holds: ALL },
  pajek: { write: writePajek, name: String, holds: ["positions", "set", "loops"] },
  dot: { write: writeDot, name: dotName, holds: ALL },
  json: { write: (out, graph, inSet) => writeJson(out, graph, inSet), name: String, holds: ALL },
  networkx: { write: (out, graph, inSet) => writeJson(out, graph, inSet, "edges"), name: String, holds: ALL },
  tikz: { write: writeTikz, name: String, holds: ALL },
};

export function marksSet(format: WriteFormat): boolean {
  return WRITERS[format].holds.includes("set");
}

/** The edges without repeats, which would make the counts in a header wrong, and then the loops that are kept. */
function edgesToWrite({ edges, loops }: Graph, holds: readonly Extra[]): Uint32Array {
  const draft = new Draft("edgelist");
  for (let i = 0; i < edges.length; i += 2) draft.add(edges[i], edges[i + 1]);
  if (!loops || !holds.includes("loops")) return draft.edges;
  const all = new Uint32Array(draft.edges.length + 2 * loops.length);
  all.set(draft.edges);
  all.set(
    [...loops].flatMap((vertex) => [vertex, vertex]),
    draft.edges.length,
  );
  return all;
}

/** The graph as the text of a file in one of `WRITE_FORMATS`. `writeWarnings` says what that leaves out. */
export async function writeGraph(given: Graph, format: string, options: WriteOptions = {}): Promise<string> {
  const { write, holds } = WRITERS[knownFormat(format, WRITE_FORMATS)];
  const graph = checkGraph(given);
  checkOptions(options, { set: true, scenery: true });
  let inSet: Uint8Array | undefined;
  if (options.set) {
    inSet = new Uint8Array(graph.vertexCount);
    for (const vertex of checkVertices(options.set, "set", graph.vertexCount)) inSet[vertex] = 1;
  }
  const out = new Output();
  write(
    out,
    { ...graph, edges: edgesToWrite(graph, holds) },
    inSet,
    options.scenery && checkScenery(options.scenery),
  );
  return out.toString();
}

/** What `writeGraph` loses or changes with the same arguments. */
export function writeWarnings(given: Graph, format: string, options: WriteOptions = {}): string[] {
  const known = knownFormat(format, WRITE_FORMATS);
  const { name: held, holds } = WRITERS[known];
  const graph = checkGraph(given);
  const { names, positions, weights, loops } = graph;
  const changed =
    names?.filter((name, vertex) => name !== (held ? held(name) : String(vertex + 1))).length ?? 0;
  const listsEdges = known === "edgelist" || known === "csv";
  const isolated = listsEdges && edgeCount(graph) > 0 ? isolatedVertices(graph).length : 0;
  return [
    ...reviewOptions(options, { set: true, scenery: true }),
    changed > 0 && !held && `${known} has no names: the vertices are numbered in their order`,
    changed > 0 && held && `changed ${counted(changed, "name")} that ${known} cannot hold`,
    positions && !holds.includes("positions") && `${known} has no positions`,
    options.set && !holds.includes("set") && `${known} cannot mark the set`,
    weights && !holds.includes("weights") && `${known} has no vertex weights`,
    loops?.length && !holds.includes("loops") && `${known} has no loops`,
    (known === "metis" || known === "dimacs") &&
      weights?.some((weight) => !Number.isSafeInteger(weight) || weight < 0) &&
      `other programs may expect whole weights of 0 or more in ${known}`,
    known === "pajek" &&
      positions?.some((at) => at < 0 || at > 1) &&
      "scaled the positions to between 0 and 1",
    isolated > 0 &&
      `wrote ${counted(isolated, "isolated vertex", "isolated vertices")} as a name alone on a line, which other programs may skip`,
  ].filter((warning) => typeof warning === "string");
}
