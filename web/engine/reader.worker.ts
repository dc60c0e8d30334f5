import { expose } from "comlink";
import type { Measure } from "../../wasm/src/engine/index.ts";
import {
  clashingPairs,
  graphOf,
  isFromTable,
  kindOf,
  measureOf,
  openInput,
  optionsForKind,
  type Preview,
  previewOf,
  type Question,
  READ_FORMATS,
  type ReadGraph,
  type ReadOptions,
  readGraph,
  type Spread,
  sceneFieldsOf,
  spellOut,
  spreadOf,
  type TableAnswer,
  type TableKind,
  UnclearInputError,
  writeTable,
} from "../../wasm/src/formats/index.ts";
import { InputError, type KeptReading, LIMITS, type Scene } from "../../wasm/src/model/index.ts";
import { factsOf, forCount, type ItemFacts, preferredValues } from "./item-facts.ts";
import { type PackedGraph, packGraph } from "./packed-graph.ts";
import { type Suggestion, suggestionsFor } from "./suggestions.ts";

/** A file or a pasted text. */
export interface Source {
  /** Tells it from all others, so that a table is opened only once. */
  readonly id: number;
  readonly fileName?: string;
  readonly content: string | ArrayBuffer | Blob;
}

export interface Found
  extends Pick<ReadGraph, "warnings" | "alternatives" | "hasWeights" | "weightSources" | "formula">,
    Pick<Scene, "scenery" | "timeline"> {
  packed: PackedGraph;
  formatLabel: string;
  droppedLoops: boolean;
  reading: KeptReading;
  /** A few pairs that clash, by name. */
  clashes: [string, string][];
  /** From a Coexist file. */
  settings?: Omit<Scene, "graph">;
}

/** Why there is no graph. */
export interface Refused {
  cause: string;
  question?: Question;
  /** That of a graph file which got as far as to raise a question. */
  format?: string;
}

export type Outcome = { isTable: boolean } & ({ found: Found } | { found?: undefined; refused: Refused });

/** A table as the dialog shows it. */
export interface Trial {
  /** With a number in place of a threshold that was NaN. */
  options: ReadOptions;
  kind: TableKind;
  preview: Preview;
  spread?: Spread;
  outcome: Outcome;
}

type Opened = Awaited<ReturnType<typeof openInput>>;
type Table = Parameters<typeof previewOf>[0];

const CLASHES_SHOWN = 12;

let lastTable: { key: string; table: Table } | undefined;
let lastSpread: { table: Table; key: string; spread?: Spread } | undefined;

function isTable(opened: Opened): opened is Table {
  return "table" in opened;
}

async function contentOf({ content }: Source): Promise<string | ArrayBuffer> {
  if (!(content instanceof Blob)) return content;
  if (content.size > LIMITS.textBytes)
    throw new InputError(`it is past the limit of ${LIMITS.textBytes / 1e6} MB`);
  return content.arrayBuffer();
}

/** With `asTable`, the options' format is a way to read the table, and does not decide whether it is one. */
async function open(source: Source, options: ReadOptions, asTable: boolean): Promise<Opened> {
  const { sheet, member } = options;
  const key = JSON.stringify([source.id, sheet, member]);
  if (asTable && lastTable?.key === key) return lastTable.table;
  const [content, { fileName }] = [await contentOf(source), source];
  const plain = asTable && (await openInput(content, { fileName, sheet, member }).catch(() => undefined));
  const opened = plain && isTable(plain) ? plain : await openInput(content, { ...options, fileName });
  lastTable = isTable(opened) ? { key, table: opened } : undefined;
  return opened;
}

async function tableOf(source: Source, options: ReadOptions): Promise<Table> {
  const opened = await open(source, options, true);
  if (!isTable(opened)) throw new InputError("it is no table");
  return opened;
}

async function describe(graph: ReadGraph): Promise<Found> {
  const { format, warnings, alternatives, hasWeights, weightSources, formula, scene } = graph;
  const { graph: own = graph, ...settings } = scene ?? {};
  return {
    ...{ warnings, alternatives, hasWeights, weightSources, formula },
    packed: await packGraph(own),
    ...sceneFieldsOf(graph),
    clashes: clashingPairs(graph, CLASHES_SHOWN),
    formatLabel: READ_FORMATS.find(({ name }) => name === format)?.label ?? format,
    droppedLoops: graph.droppedLoops !== undefined,
    ...(scene && { settings: settings as Found["settings"] }),
  };
}

async function read(source: Source, options: ReadOptions, asTable = false): Promise<Outcome> {
  let opened: Opened | undefined;
  try {
    opened = await open(source, options, asTable);
    const graph = await graphOf(opened, options);
    return { isTable: isFromTable(graph), found: await describe(graph) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const question = error instanceof UnclearInputError ? error.question : undefined;
    const format = opened && !isTable(opened) ? opened.format : undefined;
    return {
      isTable: opened !== undefined && isTable(opened),
      refused: { cause: error.message, question, format },
    };
  }
}

/** Options that leave nothing to guess: for the table as `options` read it, or as another kind. */
async function spelledOut(source: Source, options: ReadOptions, kind?: TableKind): Promise<ReadOptions> {
  const table = await tableOf(source, options);
  const { sheet, member, keepLoops, items, weights, weight, skipIncomplete } = options;
  const spelled = kind
    ? await optionsForKind(table, kind)
    : { items, weights, weight, skipIncomplete, ...(await spellOut(table, options)) };
  return { ...spelled, sheet, member, keepLoops };
}

async function suggestions(source: Source, { sheet, member }: ReadOptions): Promise<Suggestion[]> {
  const all = await suggestionsFor(await tableOf(source, { sheet, member }));
  return all.map(({ text, options }) => ({ text, options: { ...options, sheet, member } }));
}

/** A threshold that is NaN is chosen to suit the values. */
async function attempt(source: Source, given: ReadOptions): Promise<Trial> {
  const table = await tableOf(source, given);
  const { above, below, within, ...rest } = given;
  const key = JSON.stringify([rest, (above ?? below ?? within) === undefined]);
  if (lastSpread?.table !== table || lastSpread.key !== key)
    lastSpread = { table, key, spread: await spreadOf(table, given).catch(() => undefined) };
  const { spread } = lastSpread;
  const chosen = (threshold?: number): number | undefined =>
    Number.isNaN(threshold) ? (spread?.suggested ?? 1) : threshold;
  const options = { ...rest, above: chosen(above), below: chosen(below), within: chosen(within) };
  const preview = await previewOf(table, options);
  return { options, kind: kindOf(options), preview, spread, outcome: await read(source, options, true) };
}

async function graphFrom(source: Source, options: ReadOptions): Promise<ReadGraph> {
  return graphOf(await open(source, options, true), options);
}

async function withAnswer(
  source: Source,
  options: ReadOptions,
  answer: TableAnswer,
  weights?: Float64Array,
): Promise<Blob> {
  return new Blob([writeTable({ ...(await graphFrom(source, options)), weights }, answer)]);
}

async function facts(source: Source, options: ReadOptions): Promise<ItemFacts> {
  return factsOf(await graphFrom(source, options), options);
}

async function values(
  source: Source,
  options: ReadOptions,
  column: number,
  low: boolean,
): Promise<Float64Array> {
  return preferredValues(await graphFrom(source, options), column, low);
}

async function withoutThreshold(
  source: Source,
  options: ReadOptions,
  count: number,
): Promise<{ edges: Uint32Array; measure?: Measure }> {
  const graph = await readGraph(await contentOf(source), {
    ...forCount(options, count),
    fileName: source.fileName,
  });
  return { edges: graph.edges, measure: measureOf(graph) };
}

const api = { read, spelledOut, suggestions, attempt, withAnswer, facts, values, withoutThreshold };
export type ReaderApi = typeof api;

expose(api);
