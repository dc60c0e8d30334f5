import { InputError } from "../../model/errors.ts";
import { LIMITS } from "../../model/limits.ts";
import type { ReadFormat } from "../catalogue.ts";
import { WEIGHT } from "../input/attributes.ts";
import { Draft, TYPED_LINES } from "../input/draft.ts";
import { Rows } from "../input/rows.ts";
import { checkDeclared, counted, countedVertices, failAt, quoted } from "../messages.ts";
import type { ReadOptions } from "../options.ts";
import { areDistinct, isWhole } from "../table/cells.ts";
import type { Table } from "../table/survey.ts";

interface Header {
  line: number;
  vertices: number;
  edges: number;
  /** The size and the weights that come before a vertex's neighbours. */
  leading: number;
  hasSize: boolean;
  /** 2 where a weight follows each neighbour. */
  stride: number;
}

function parseHeader(cells: readonly string[], line: number): Header | undefined {
  const [vertices, edges, code = "0", weights = "1"] = cells;
  if (cells.length < 2 || cells.length > 4 || !cells.every(isWhole) || !/^[01]{1,3}$/.test(code))
    return undefined;
  const [hasSize, hasWeights, hasEdgeWeights] = [...code.padStart(3, "0")].map(Number);
  const leading = hasSize + hasWeights * Math.max(Number(weights), 1);
  return {
    line,
    vertices: Number(vertices),
    edges: Number(edges),
    leading,
    hasSize: hasSize > 0,
    stride: 1 + hasEdgeWeights,
  };
}

/** Calls `visit` with each vertex's line, and returns the rows at their end and how many vertices had one. */
function eachVertex(
  text: string,
  header: Header,
  visit: (rows: Rows, vertex: number) => void,
): [Rows, number] {
  const rows = new Rows(text, { blankRows: true });
  while (rows.line < header.line && rows.next());
  let vertex = 0;
  while (rows.next()) {
    if (vertex < header.vertices) visit(rows, vertex++);
    else if (rows.count > 0)
      rows.fail(`the header announces ${countedVertices(header.vertices)} but more lines follow`);
  }
  return [rows, vertex];
}

function failOneSided(text: string, header: Header, draft: Draft): void {
  const { edges } = draft;
  // The sum of the neighbours that list a vertex differs from the sum of those that it lists.
  const balance = new Float64Array(header.vertices);
  for (let i = 0; i < edges.length; i++) balance[edges[i]] += edges[i ^ 1] + 1;
  eachVertex(text, header, (rows, vertex) => {
    const listed = new Set<number>();
    for (let field = header.leading; field < rows.count; field += header.stride)
      listed.add(rows.whole(field) - 1);
    listed.delete(vertex);
    for (const neighbour of listed) balance[vertex] -= neighbour + 1;
    if (balance[vertex] === 0) return;
    const other = edges[edges.findIndex((end, i) => end === vertex && !listed.has(edges[i ^ 1])) ^ 1] + 1;
    const edge = `the edge ${Math.min(other, vertex + 1)}-${Math.max(other, vertex + 1)}`;
    rows.fail(
      `${edge} is listed at one end only: vertex ${other} lists ${vertex + 1} but ${vertex + 1} does not list ${other}`,
    );
  });
}

/** PACE 2022's "n m 0": each line has the heads of a vertex's arcs, and the header counts exactly those. */
function isDirected(text: string): boolean {
  const rows = new Rows(text, { blankRows: true });
  while (rows.next() && rows.count === 0);
  const [vertices, arcs] = [rows.whole(0), rows.whole(1)];
  if (rows.count !== 3 || rows.field(2) !== "0" || vertices < 1 || arcs < 1) return false;
  let [vertex, listed, threes] = [0, 0, 0];
  while (rows.next()) {
    if (++vertex > vertices && rows.count > 0) return false;
    for (let field = 0; field < rows.count; field++) {
      const head = rows.whole(field);
      if (head < 1 || head > vertices) return false;
    }
    listed += rows.count;
    if (rows.count === 3) threes += 3;
  }
  // Lines of three numbers throughout may as well be weighted edges, unless there is one for each vertex.
  return listed === arcs && (threes < listed || vertex === vertices);
}

/** The forms that cannot be mistaken for a table. */
export function looksLikeMetis(text: string): boolean {
  return /^%+ *METIS\s*[\r\n]\s*\d+ \d+ 0?1[01]\s/i.test(text.slice(0, 100)) || isDirected(text);
}

function leadingName(field: number, { leading, hasSize }: Header): string {
  if (hasSize && field === 0) return "size";
  return leading - Number(hasSize) === 1 ? WEIGHT : `${WEIGHT} ${field + Number(!hasSize)}`;
}

function readBody(text: string, header: Header, options: ReadOptions): Draft {
  const { vertices, edges, leading, stride } = header;
  checkDeclared(header.line, vertices, edges);
  const draft = new Draft("metis", options);
  draft.vertexCount = vertices;
  draft.bothEnds = true;
  const [end, lines] = eachVertex(text, header, (rows, vertex) => {
    if (rows.count < leading || (rows.count - leading) % stride !== 0) {
      rows.fail(
        `a weight that the format code promises is missing${rows.terminated ? "" : "; the file seems cut off"}`,
      );
    }
    for (let field = 0; field < leading; field++)
      draft.vertexAttributes.set(vertex, leadingName(field, header), rows.field(field), rows.line);
    for (let field = leading; field < rows.count; field += stride) {
      const neighbour = rows.vertex(field, vertices);
      draft.add(vertex, neighbour);
      if (stride > 1) draft.edgeAttributes.set(vertex, neighbour, WEIGHT, rows.number(field + 1));
    }
  });
  if (draft.listed === edges && isDirected(text)) draft.directed = draft.listed;
  const broken = draft.oneSided > 0 && draft.directed === 0;
  // Editors strip the empty lines of isolated vertices from the end of a file.
  if (lines < vertices && draft.directed === 0 && (broken || draft.edgeCount < edges || leading > 0)) {
    end.fail(`the header announces ${countedVertices(vertices)} but the file is cut off after ${lines}`);
  }
  if (broken) failOneSided(text, header, draft);
  if (lines < vertices)
    draft.warn(`took the last ${countedVertices(vertices - lines)}, with no line, as isolated`);
  if (draft.edgeCount !== edges && draft.listed !== 2 * edges && draft.directed === 0) {
    draft.warn(`the header announces ${counted(edges, "edge")} but the file lists ${draft.edgeCount}`);
  }
  if (leading > 0) draft.vertexAttributes.unused = `ignored the weights of ${countedVertices(vertices)}`;
  if (stride > 1) draft.weighted = draft.edgeCount;
  return draft;
}

export function readMetis(text: string, options: ReadOptions): Draft {
  const rows = new Rows(text);
  rows.next();
  const header = parseHeader(rows.fields(5), rows.line);
  if (header) return readBody(text, header, options);
  return failAt(
    Math.max(rows.line, 1),
    `expected "VERTICES EDGES [CODE [WEIGHTS]]" but found ${quoted(rows.source())}`,
  );
}

/** Of the neighbours whose own line is in the sample, how many there are and how many of them answer. */
function countAnswers({ text, sample }: Table, header: Header): [number, number] {
  const rows = new Rows(text, { blankRows: true });
  const lists: Set<number>[] = [];
  const lastLine = sample[sample.length - 1].line;
  while (rows.next() && rows.line <= lastLine && lists.length < 100_000) {
    const neighbours = rows
      .fields()
      .filter((_, i) => i >= header.leading && (i - header.leading) % header.stride === 0);
    if (rows.line > header.line) lists.push(new Set(neighbours.map((cell) => Number(cell) - 1)));
  }
  const answers = lists.flatMap((list, vertex) =>
    [...list]
      .filter((other) => other < lists.length)
      .map((other) => other !== vertex && lists[other]?.has(vertex)),
  );
  return [answers.length, answers.filter(Boolean).length];
}

/** METIS has no signature. It shows in that line v lists u whenever line u lists v. */
export function judgeMetis(table: Table, hint?: ReadFormat): "metis" | "or edges" | undefined {
  const { text, sample, dialect } = table;
  const header = sample[0] && parseHeader(sample[0].cells, sample[0].line);
  const body = sample.slice(1);
  if (!header || (dialect.separator ?? "\t") !== "\t") return undefined;
  const named = hint === "metis" || /^%+ *METIS\s*$/im.test(table.preamble);
  if (body.length === 0)
    return named || (header.edges === 0 && /\n\s*\n\s*\n/.test(text)) ? "metis" : undefined;
  if (!body.every(({ cells }) => cells.every(isWhole))) return undefined;

  const widths = new Set(body.map(({ cells }) => cells.length));
  const [asked, answered] = countAnswers(table, header);
  // Rows of one width are an edge list unless they are flawless as METIS.
  if (named && header.vertices > LIMITS.vertices && widths.size === 1 && !widths.has(2)) return "metis";
  if (
    widths.size === 1 &&
    !widths.has(1) &&
    body[0].cells.length <= 4 &&
    (answered < asked || answered < TYPED_LINES || widths.has(2))
  ) {
    if (answered < asked || header.vertices < body.length || header.vertices > LIMITS.vertices)
      return undefined;
    try {
      if (readBody(text, header, {}).edgeCount !== header.edges) return undefined;
      return widths.has(2) ? "or edges" : "metis";
    } catch (error) {
      if (error instanceof InputError) return undefined;
      throw error;
    }
  }
  const mirrored = answered >= 2 && answered >= 0.7 * asked;
  const headsRepeat = !areDistinct(body.map(({ cells }) => cells[0]));
  const inRange = body.every(({ cells }) => cells.every((cell) => Number(cell) <= header.vertices));
  const large = !table.complete && answered === asked && inRange && widths.size > 2 && headsRepeat;
  return mirrored ||
    large ||
    (named && (headsRepeat || answered > 0 || asked === 0 || body.length === header.vertices))
    ? "metis"
    : undefined;
}
