import { checkObject } from "../model/check-value.ts";
import { InputError } from "../model/errors.ts";
import type { Graph } from "../model/graph.ts";
import type { Scene, Scenery } from "../model/scene.ts";
import { READ_FORMATS, type ReadFormat } from "./catalogue.ts";
import { askedFormat, checkReadOptions } from "./check-options.ts";
import { asksForCount, readForCount } from "./count.ts";
import type { Formula } from "./formula.ts";
import { decode, tidy } from "./input/decode.ts";
import { Draft } from "./input/draft.ts";
import type { Spans } from "./input/item-rows.ts";
import { itemRows, origins } from "./items.ts";
import { type Column, type Content, hasCutOff, namesColumns, type ReadOptions } from "./options.ts";
import { unpack } from "./packed/unpack.ts";
import { UnclearInputError } from "./question.ts";
import { isBinaryDimacs, readBinaryDimacs } from "./readers/dimacs.ts";
import { hintOf, readText } from "./recognise.ts";
import { type Account, accountOf } from "./sentence.ts";
import { cluesOf, interpret } from "./table/interpret.ts";
import type { Clues } from "./table/recognisers/proposal.ts";
import { itemListOf, weightsFrom } from "./table/second-table.ts";
import type { Table } from "./table/survey.ts";
import { type TableOptions, writeTable } from "./write-table.ts";

export interface ReadGraph extends Graph, Account {
  /** The name of the format that was read. */
  readonly format: string;
  /** Each thing that was dropped or is doubtful, once. */
  readonly warnings: string[];
  /** Other ways to read the same input: pass `format` back to get one. */
  readonly alternatives: { format: string; label: string }[];
  /** The vertex attributes that give every vertex a number, any of which the option `weight` can take. */
  readonly weightSources?: string[];
  /** Whether the file itself calls the first of them a weight, so that `weighted` takes it. */
  readonly hasWeights?: true;
  /** The vertices whose loops were dropped, for `solve`'s option `keepLoops`. */
  readonly droppedLoops?: Uint32Array;
  /** From a CNF file: what `assignmentOf` needs. */
  readonly formula?: Formula;
  /** From points in a plane or on the globe: the discs that show who is joined. */
  readonly scenery?: Scenery;
  /** From items with a `span`. */
  readonly spans?: Spans;
  /** From a Coexist file: all that it holds. */
  readonly scene?: Scene;
}

/** `fileName` becomes the innermost file's. */
async function unwrap(input: Content, options: ReadOptions, format?: ReadFormat): Promise<Draft | Table> {
  if (typeof input === "string" && format !== "dimacs-binary") return readText(tidy(input), options, format);
  if (typeof input !== "string" && typeof input?.byteLength !== "number") {
    throw new InputError("a graph is read from a string, a Uint8Array or an ArrayBuffer");
  }
  const { content, fileName, warnings } = await unpack(
    typeof input === "string" ? new TextEncoder().encode(input) : input,
    options,
  );
  options.fileName = fileName;
  const found = !(content instanceof Uint8Array)
    ? content
    : format === "dimacs-binary" || ((format ?? "dimacs") === "dimacs" && isBinaryDimacs(content))
      ? readBinaryDimacs(content)
      : await readText(tidy(decode(content, warnings)), options, format);
  found.warnings.unshift(...warnings);
  return found;
}

/** What a file holds: a graph, or a table that has yet to be given a meaning. */
export async function openInput(input: Content, given: ReadOptions): Promise<Draft | Clues> {
  const options = { ...given };
  const format = askedFormat(options);
  const found = await unwrap(input, options, format);
  return found instanceof Draft ? found : cluesOf(found, hintOf(options.fileName ?? ""));
}

/** Puts the name of a second table before what is wrong with it. */
async function about<T>(subject: string, work: () => Promise<T>): Promise<T> {
  return work().catch((error: unknown) => {
    if (error instanceof InputError) error.message = `${subject}: ${error.message}`;
    throw error;
  });
}

async function secondTable(input: Content): Promise<Table> {
  const table = await unwrap(input, {}, "edgelist-plain");
  if (table instanceof Draft) throw new InputError("expected a table");
  return table;
}

/** An option that has no effect would mean an answer to another question than was asked. */
function refuseUnused(draft: Draft, options: ReadOptions, isTable: boolean): void {
  const refuse = (cause: string): never => {
    throw new InputError(`this is read as ${draft.format}, ${cause}`);
  };
  if (
    !isTable &&
    (namesColumns(options) || (options.name ?? options.skipIncomplete ?? options.dates) !== undefined)
  )
    refuse("which is a graph and has no columns to choose");
  if ((hasCutOff(options) || options.value !== undefined) && !draft.cut && draft.listed > 0)
    refuse("and its edges have no values for a cut-off");
  if (options.absolute && !hasCutOff(options))
    throw new InputError("absolute goes with a cut-off, above or below");
  if ((options.weighted || options.weight !== undefined) && !draft.weights && draft.vertexCount > 0)
    refuse("and its vertices have no weights; a second table of names and weights can give them");
}

async function build(opened: Draft | Clues, options: ReadOptions): Promise<ReadGraph> {
  const { items: list } = options;
  const items = list === undefined ? undefined : await about("the items", () => secondTable(list));
  const listed = items && (await about("the items", async () => itemListOf(items)));
  const source = opened instanceof Draft ? undefined : await interpret(opened, options, listed);
  const draft = source?.draft ?? (opened as Draft);
  const isTable = source !== undefined;
  draft.settle(options);
  refuseUnused(draft, options, isTable);
  const { format, vertexCount, names, positions, weights, formula, scenery, scene } = draft;
  const weightSources = draft.vertexAttributes.complete(vertexCount);
  const { itemRows: rows, vertexAttributes, edgeAttributes } = draft;
  const edges = draft.edges.slice();
  const { table, reading } = source ?? {};
  const { above, below, absolute, prefer, preferLow, count } = options;
  const alike =
    (above === undefined) === (below === undefined) ? undefined : below === undefined ? "high" : "low";
  const aims = { prefer, preferLow, count };
  origins.set(edges, {
    table,
    reading,
    items,
    itemRows: rows,
    vertexAttributes,
    edgeAttributes,
    alike,
    absolute,
    aims,
  });
  return {
    vertexCount,
    edges,
    ...(names?.some((name, vertex) => name !== String(vertex + 1)) && { names }),
    ...(positions && { positions }),
    ...(weights && { weights }),
    ...(draft.loops > 0 && { [draft.keepsLoops ? "loops" : "droppedLoops"]: draft.loopedVertices }),
    ...(weightSources.length > 0 && { weightSources }),
    ...(weightSources.length > 0 &&
      weightSources[0] === draft.vertexAttributes.usual && { hasWeights: true }),
    ...(formula && { formula }),
    ...(scenery && { scenery }),
    ...(rows?.spans && { spans: rows.spans }),
    ...accountOf(draft, options, source),
    format,
    warnings: [...draft.warnings, ...draft.losses()],
    alternatives: READ_FORMATS.filter(({ name }) => name !== format && draft.alternatives.includes(name)).map(
      ({ name, label }) => ({ format: name, label }),
    ),
    ...(scene && { scene }),
  };
}

/** Past this size, trying the suggestions would keep the user waiting for the question. */
const MOST_CHARACTERS_TRIED = 30_000_000;
const MOST_SUGGESTIONS = 4;

/** The suggestion with the answers to the questions that it raises in turn. Nothing if it leads to no graph. */
async function tried(
  clues: Clues,
  given: ReadOptions,
  suggestion: ReadOptions,
  depth = 0,
): Promise<ReadOptions[]> {
  try {
    await build(clues, checkReadOptions({ ...given, ...suggestion }).options);
    return [suggestion];
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const { needs, suggestions = [] } = error instanceof UnclearInputError && depth < 3 ? error.question : {};
    // Nobody can tell day from month for the user, so both orders stay.
    const answers = suggestions.slice(0, needs === "dates" ? 2 : 1);
    const outcomes = answers.map((answer) => tried(clues, given, { ...suggestion, ...answer }, depth + 1));
    return (await Promise.all(outcomes)).flat();
  }
}

/** A question about a table keeps only the suggestions that work on it. */
async function buildOrAsk(opened: Draft | Clues, options: ReadOptions): Promise<ReadGraph> {
  try {
    return await build(opened, options);
  } catch (error) {
    if (!(error instanceof UnclearInputError) || opened instanceof Draft) throw error;
    if (opened.table.text.length > MOST_CHARACTERS_TRIED) throw error;
    const working: ReadOptions[] = [];
    for (const suggestion of error.question.suggestions)
      if (working.length < MOST_SUGGESTIONS) working.push(...(await tried(opened, options, suggestion)));
    const distinct = [...new Map(working.map((one) => [JSON.stringify(one), one])).values()];
    throw new UnclearInputError(error.message, { ...error.question, suggestions: distinct });
  }
}

/** The graph with the weights of a second table. `weight` is its column, if there is more than one. */
export async function withWeights<G extends Graph & { warnings: string[] }>(
  graph: G,
  input: Content,
  weight?: Column,
): Promise<G> {
  const table = await secondTable(input);
  const origin = origins.get(graph.edges);
  if (origin) origin.weights = table;
  const warnings = [...table.warnings];
  const weights = weightsFrom(table, graph, weight, warnings);
  return {
    ...graph,
    weights,
    warnings: [...graph.warnings, ...warnings.map((warning) => `the weights: ${warning}`)],
  };
}

/** The second table that the weights come from, if any. The options that choose weights then speak of that table. */
function weightsTable({ weights, items, weighted, weight }: ReadOptions): Content | undefined {
  return weights ?? (weighted || weight !== undefined ? items : undefined);
}

function forFirstTable(options: ReadOptions): ReadOptions {
  return weightsTable(options) === undefined
    ? options
    : { ...options, weighted: undefined, weight: undefined };
}

/** The graph of what was opened, under options that have been checked. A table can be read again and again. */
export async function graphOf(opened: Draft | Clues, options: ReadOptions): Promise<ReadGraph> {
  const [graph, weights] = [await buildOrAsk(opened, forFirstTable(options)), weightsTable(options)];
  return weights === undefined
    ? graph
    : about("the weights", () => withWeights(graph, weights, options.weight));
}

/**
 * Reads the content of a graph file or a table, in any of `READ_FORMATS` and packed or not, as a simple undirected
 * graph. What cannot be read gives an `InputError` with the line and the cause, and what could mean several things
 * an `UnclearInputError` with options to try.
 */
export async function readGraph(input: Content, given: ReadOptions = {}): Promise<ReadGraph> {
  const { options, warnings } = checkReadOptions(given);
  const read = async (asked: ReadOptions): Promise<ReadGraph> =>
    graphOf(await openInput(input, forFirstTable(asked)), asked);
  const graph = await (asksForCount(options) ? readForCount(options, read) : read(options));
  graph.warnings.unshift(...warnings);
  return graph;
}

export interface PointsAnswer extends TableOptions {
  /** Vertex indices. */
  set: ArrayLike<number>;
  /** The graph's, if it has any. */
  weights?: ArrayLike<number>;
}

/** A table of points again, as CSV with the column `in_set`. The input and the options are those of `readGraph`. */
export async function writePoints(input: Content, given: ReadOptions, answer: PointsAnswer): Promise<string> {
  const graph = namesColumns(checkReadOptions(given).options) ? await readGraph(input, given) : undefined;
  if (!graph || !itemRows(graph))
    throw new InputError("only a table of points or other items can be saved with its answer");
  checkObject(answer, "the answer");
  const { set, weights, separator } = answer;
  return writeTable({ ...graph, weights: weights as Graph["weights"] }, { indices: set }, { separator });
}
