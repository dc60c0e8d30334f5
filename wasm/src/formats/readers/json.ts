import { InputError } from "../../model/errors.ts";
import { WEIGHT } from "../input/attributes.ts";
import { DeclaredVertices } from "../input/declared.ts";
import { Draft } from "../input/draft.ts";
import { counted, failAt, lineAt } from "../messages.ts";
import type { ReadOptions } from "../options.ts";
import { UnclearInputError } from "../question.ts";
import { looksAdjacent } from "../table/recognisers/matrix-shape.ts";
import type { Table } from "../table/survey.ts";
import {
  attributesOf,
  detailsOf,
  END_NAMES,
  endsOf,
  type Fields,
  isEdge,
  isFields,
  namesVerticesLikeParts,
  ownFields,
  pick,
} from "./json-fields.ts";
import { checkNesting, idOf, LiteralParser } from "./literal.ts";
import { asTable } from "./records.ts";

const NO_GRAPH = 'this JSON holds no graph: expected "nodes" and "links" or "edges"';
const JSON_LINES = /^\s*\{.*\}[ \t]*[\r\n]\s*\{/;

class JsonGraph {
  private readonly draft: Draft;
  private readonly options: ReadOptions;
  private readonly vertices: DeclaredVertices;
  private readonly text: string;
  private readonly offsets?: Map<unknown, number>;

  constructor(text: string, options: ReadOptions, offsets?: Map<unknown, number>) {
    this.draft = new Draft("json", options);
    this.options = options;
    this.text = text;
    this.offsets = offsets;
    this.vertices = new DeclaredVertices(this.draft, (offset) => lineAt(text, offset));
  }

  read(root: unknown): Draft {
    if (Array.isArray(root)) this.readList(root);
    else if (isFields(root)) this.readObject(root);
    else this.fail(root, NO_GRAPH);
    const draft = this.vertices.finish();
    // A faulty weight must show now, while the caller can still parse again to find its line.
    draft.vertexAttributes.weights(draft, this.options);
    return draft;
  }

  private placeOf(value: unknown): number {
    return this.offsets?.get(value) ?? 0;
  }

  private fail(value: unknown, cause: string): never {
    return failAt(lineAt(this.text, this.placeOf(value)), cause);
  }

  private readObject(root: Fields): void {
    const nodes = pick(root, "nodes", "vertices") ?? root.V;
    const edges = pick(root, "links", "edges", "arcs") ?? root.E;
    const hyperedges = pick(root, "hyperedges");
    const inner = pick(root, "elements", "graph", "network", "data");
    const graphs = pick(root, "graphs");
    const adjacency = pick(root, "adjacency");
    const byLetters = root.V !== undefined && root.E !== undefined && Object.keys(root).length === 2;
    if (namesVerticesLikeParts(root)) this.readNeighbours(root);
    else if (byLetters || pick(root, "nodes", "vertices", "links", "edges", "arcs") !== undefined) {
      if (Array.isArray(nodes) && Array.isArray(adjacency)) this.readNetworkXAdjacency(nodes, adjacency);
      else
        this.readNodesAndEdges(
          this.listOf(nodes, root),
          this.listOf(edges, root).concat(this.pairsAmong(this.listOf(hyperedges, root))),
        );
      if ((edges ?? adjacency ?? hyperedges) === undefined)
        this.draft.warn('the file has no "links" or "edges"');
      const directed = root.directed === true || pick(root.options, "type") === "directed";
      if (directed) this.draft.directed = this.draft.listed;
    } else if (Array.isArray(graphs) && isFields(graphs[0])) {
      this.readObject(graphs[0]);
      this.draft.warnOfFurtherGraphs(graphs.length - 1);
    } else if (isFields(inner)) this.readObject(inner);
    else if (Array.isArray(inner) && inner.every((item) => typeof item === "object")) this.readList(inner);
    else this.readNeighbours(root);
  }

  /** The JSON Graph Format keeps its nodes in an object, by id. A number stands for that many nodes. */
  private listOf(value: unknown, holder: Fields): unknown[] {
    if (Array.isArray(value) || value === undefined) return value ?? [];
    if (!isFields(value)) return this.fail(holder, "the nodes and the edges must be lists");
    return Object.entries(value).map(([id, fields]) => ({ ...(isFields(fields) && fields), id }));
  }

  /** A hyperedge of the JSON Graph Format lists its nodes, or its sources and its targets. */
  private pairsAmong(hyperedges: unknown[]): unknown[] {
    const pairs = hyperedges.flatMap((hyperedge) => {
      const ends = ["nodes", "source", "target"].flatMap((key) => pick(hyperedge, key) ?? []);
      return ends.length === 2
        ? [{ source: ends[0], target: ends[1], metadata: pick(hyperedge, "metadata") }]
        : [];
    });
    if (pairs.length < hyperedges.length)
      this.draft.warn(`dropped ${counted(hyperedges.length - pairs.length, "hyperedge")}`);
    return pairs;
  }

  private readNodesAndEdges(nodes: unknown[], edges: unknown[]): void {
    const { vertices, draft } = this;
    const own = nodes.map((node) => (isFields(node) ? pick(ownFields(node), "id", "key") : node));
    const ends = edges.map(endsOf);
    const numbered = ends.every(([u, v]) => typeof u === "number" && typeof v === "number");
    const details = nodes.map(detailsOf);
    const anonymous = own.every((id) => id === undefined);
    let ids = own.map((id, i) => (anonymous ? (numbered ? String(i) : details[i].label) : idOf(id)));
    // Older D3 and NetworkX link by position even where the nodes have ids.
    const known = new Set(ids);
    const isIndex = (end: unknown): boolean => (end as number) >= 0 && (end as number) < nodes.length;
    if (
      numbered &&
      ends.some(([u, v]) => !known.has(String(u)) || !known.has(String(v))) &&
      ends.every(([u, v]) => isIndex(u) && isIndex(v))
    ) {
      if (own.some((id) => typeof id === "number"))
        draft.warn("read the ends of the links as positions in the list of nodes, not as ids");
      ids.forEach((id, i) => {
        details[i].label ??= id;
      });
      ids = ids.map((_, i) => String(i));
    }
    nodes.forEach((node, i) => {
      const place = this.placeOf(node);
      const vertex = vertices.declare(ids[i], place, details[i]);
      for (const [name, value] of attributesOf(node)) draft.vertexAttributes.set(vertex, name, value, place);
    });
    edges.forEach((edge, i) => {
      const [source, target, third] = ends[i];
      this.connect(
        idOf(source),
        idOf(target),
        edge,
        typeof third === "number" ? [[WEIGHT, third]] : attributesOf(edge),
      );
    });
  }

  private connect(
    source: string | undefined,
    target: string | undefined,
    holder: unknown,
    attributes: [string, unknown][],
  ): void {
    const values = attributes.filter(([name]) => !END_NAMES.has(name.toLowerCase()));
    this.vertices.connect(source, target, this.placeOf(holder), values);
    if (
      values.some(
        ([name, value]) => typeof value === "number" && value !== 1 && /^(weight|value)$/i.test(name),
      )
    )
      this.draft.weighted++;
  }

  private readNetworkXAdjacency(nodes: unknown[], adjacency: unknown[]): void {
    this.draft.bothEnds = true;
    const edges = adjacency.flatMap((list, i) =>
      Array.isArray(list)
        ? list.map((end) => [pick(nodes[i], "id") ?? nodes[i], pick(end, "id") ?? end, end])
        : this.fail(adjacency, NO_GRAPH),
    );
    this.readNodesAndEdges(nodes, edges);
  }

  /** `{ "a": ["b", "c"] }`, or `{ "a": { "b": 2 } }` with weights or attributes. */
  private readNeighbours(root: Fields): void {
    const { vertices, draft } = this;
    draft.bothEnds = true;
    let answered = 0;
    for (const [id, list] of Object.entries(root)) {
      if (typeof list !== "object" || list === null) this.fail(root, NO_GRAPH);
      vertices.ids.add(id);
      for (const end of Array.isArray(list) ? list : Object.keys(list)) {
        const neighbour = idOf(Array.isArray(end) && !Object.hasOwn(root, idOf(end) ?? "") ? end[0] : end);
        const value = Array.isArray(list)
          ? neighbour === idOf(end)
            ? undefined
            : end[1]
          : (list as Fields)[end];
        this.connect(
          id,
          neighbour ?? this.fail(list, NO_GRAPH),
          list,
          isFields(value) ? Object.entries(value) : [[WEIGHT, value]],
        );
        if (Array.isArray(list) || Object.hasOwn(root, neighbour ?? "")) answered++;
      }
    }
    if (vertices.ids.size === 0 || (draft.listed > 0 && answered === 0)) this.fail(root, NO_GRAPH);
    draft.assumed = draft.oneSided > 0;
  }

  /** Cytoscape's elements, edges alone, a matrix, or each vertex's neighbours by index. */
  private readList(list: unknown[]): void {
    if (list.length === 0) this.fail(list, NO_GRAPH);
    if (list.every(isFields)) {
      if (pick(list[0], "nodes") !== undefined) this.readObject({ graphs: list });
      else if (!list.some((element) => isEdge(element) || isFields(element.data))) this.fail(list, NO_GRAPH);
      else
        this.readNodesAndEdges(
          list.filter((element) => !isEdge(element)),
          list.filter(isEdge),
        );
      return;
    }
    if (!list.every(Array.isArray)) this.fail(list, NO_GRAPH);
    const rows: unknown[][] = list;
    const numbers = rows.every((row) => row.every((cell) => typeof cell === "number"));
    const square = numbers && rows.length > 2 && rows.every((row) => row.length === rows.length);
    const indices = rows.map((_, i) => i);
    if (square && (rows.length > 3 || looksAdjacent(rows as number[][]))) {
      this.draft.bothEnds = true;
      const edges = rows.flatMap((row, u) =>
        row.flatMap((cell, v) => (cell === 0 ? [] : [[u + 1, v + 1, cell]])),
      );
      this.readNodesAndEdges(
        indices.map((i) => i + 1),
        edges,
      );
    } else if (rows.every((row) => row.length === rows[0].length && (row.length === 2 || row.length === 3))) {
      this.draft.assumed = true;
      this.readNodesAndEdges([], rows);
    } else if (
      numbers &&
      rows.every(
        (row) => new Set(row).size === row.length && row.every((cell) => (cell as number) < rows.length),
      )
    ) {
      this.draft.assumed = true;
      this.draft.warn("read list i as the neighbours of vertex i, counting from 0");
      this.readNetworkXAdjacency(indices, rows);
    } else {
      this.fail(
        rows.find((row) => row.length !== 2),
        "expected pairs of vertices, or the rows of a square matrix",
      );
    }
  }
}

async function readCoexistFile(source: unknown): Promise<Draft> {
  const scene = (await import("../../link/scene-file.ts")).readSceneFile(source);
  const { edges, loops = [], ...vertices } = scene.graph;
  const draft = Object.assign(new Draft("coexist"), vertices, { scene, keepsLoops: true });
  for (const vertex of loops) draft.add(vertex, vertex);
  for (let i = 0; i < edges.length; i += 2) draft.add(edges[i], edges[i + 1]);
  return draft;
}

export async function readJson(text: string, options: ReadOptions): Promise<Draft | Table> {
  checkNesting(text);
  if (options.format?.toLowerCase() === "coexist") return readCoexistFile(text);
  // Ids of 16 digits or more would be rounded.
  let root: unknown;
  try {
    if (!/[:,[]\s*\d{16}/.test(text))
      root = JSON_LINES.test(text)
        ? text
            .split(/[\r\n]+/)
            .filter((line) => line.trim())
            .map((line) => JSON.parse(line))
        : JSON.parse(text);
  } catch {
    // The slower parser below says where, or reads it after all.
  }
  if (pick(root, "format") === "coexist") return readCoexistFile(root);
  try {
    if (root !== undefined) return asTable(root, options) ?? new JsonGraph(text, options).read(root);
  } catch (error) {
    if (
      !(error instanceof InputError) ||
      error instanceof UnclearInputError ||
      error.message.includes("limit")
    )
      throw error;
  }
  const parser = new LiteralParser(text);
  root = parser.parse();
  return pick(root, "format") === "coexist"
    ? readCoexistFile(root)
    : (asTable(root, options) ?? new JsonGraph(text, options, parser.offsets).read(root));
}
