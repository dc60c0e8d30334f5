// What a form needs to let someone say what a table means. Its options name columns by number.
import { InputError } from "../model/errors.ts";
import { hasCutOff, hasRule, type ReadOptions } from "./options.ts";
import { cutOffsFor, likelyDistance, valueColumns } from "./table/ask.ts";
import type { ColumnKind } from "./table/cells.ts";
import { Columns } from "./table/columns.ts";
import { readingOf, withColumnsForValues } from "./table/interpret.ts";
import type { Heading, Reading } from "./table/reading.ts";
import { guessPoints, namedCoordinates } from "./table/recognisers/items.ts";
import { kinshipReading } from "./table/recognisers/kinship.ts";
import { isMarked, pairsAt } from "./table/recognisers/pairs.ts";
import type { Clues } from "./table/recognisers/proposal.ts";
import { labelsOf, sameRules, spanRules } from "./table/suggest.ts";
import { valuesOf } from "./table/values.ts";

export type TableKind = Exclude<Reading["kind"], "text">;

/** A histogram of what a cut-off or a distance chooses among. */
export interface Spread {
  least: number;
  most: number;
  counts: number[];
  /** A threshold to start from. */
  suggested: number;
}

/** The top of a table, as some options read it. */
export interface Preview {
  /** One for each column; empty where it has none. */
  titles: string[];
  /** What each column holds. */
  kinds: ColumnKind[];
  rows: string[][];
  /** Whether a row is the header. Missing where that is not for the reader to say. */
  header?: boolean;
  /** The columns that hold numbers, from 1: of pairs, the likeliest value first. */
  numeric: number[];
}

const PREVIEW = { rows: 5, columns: 200, characters: 60 };
const BINS = 48;

export function kindOf(options: ReadOptions): TableKind {
  const { format } = options;
  if (hasRule(options)) return "items";
  if (format === "cliques" || format === "incidence") return format;
  if (format === "matrix" || format === "biadjacency") return "matrix";
  return format === "adjlist" || format === "sif" ? "lists" : "pairs";
}

/** Options that give this reading and leave nothing to guess. A distance that is yet to be chosen is NaN. */
function optionsOf({ table }: Clues, reading: Exclude<Reading, { kind: "text" }>): ReadOptions {
  const place = (column?: number): number | undefined => (column === undefined ? undefined : column + 1);
  const places = (list: readonly number[]): number[] =>
    list.slice(0, PREVIEW.columns).map((column) => column + 1);
  if (reading.kind === "lists") return { format: reading.relation ? "sif" : "adjlist" };
  if (reading.kind === "matrix") return { format: "matrix", ...reading.cutOff };
  if (reading.kind === "pairs") {
    const format = reading.header && !table.dialect.titled ? "edgelist-header" : "edgelist";
    const [first, ...cutOffs] = (reading.cutOffs ?? []).map(({ column, ...limits }) => ({
      ...limits,
      value: column + 1,
    }));
    return { format, ends: places(reading.ends), ...first, ...(cutOffs.length > 0 && { cutOffs }) };
  }
  if (reading.kind !== "items") return { format: reading.kind };
  const { coordinates, onGlobe, within = Number.NaN, spans, same, per, dates, skipIncomplete } = reading;
  const placed = coordinates.length > 0 || spans.length + same.length === 0;
  return {
    ...(placed && { [onGlobe ? "latLon" : "points"]: places(coordinates), within }),
    ...(spans.length > 0 && { span: spans.map(places), dates }),
    ...(reading.inclusive && { inclusive: true }),
    ...(same.length > 0 && { same: same.map(places) }),
    ...(per.length > 0 && { per: places(per) }),
    ...(skipIncomplete && { skipIncomplete }),
    name: place(reading.name ?? labelsOf(new Columns(table, reading)).name),
    weight: place(reading.weight),
  };
}

/** Where to start if the table is of this kind. */
export async function optionsForKind(given: Clues, kind: TableKind): Promise<ReadOptions> {
  const clues = withColumnsForValues(given);
  const { table, heading } = clues;
  if (kind === "pairs")
    return optionsOf(clues, kinshipReading(table) ?? pairsAt(table, isMarked(table) ? { skip: 0 } : heading));
  if (kind !== "items") return { format: kind === "lists" ? "adjlist" : kind };
  const columns = new Columns(table, heading);
  const points = guessPoints(table, heading);
  const rules = [...spanRules(columns), ...(columns.numeric().length > 0 ? [] : sameRules(columns))];
  const ruled =
    namedCoordinates(columns).length === 0 &&
    rules.length > 0 &&
    (await tryReading(clues, { ...rules[0], dates: "dmy" }));
  return optionsOf(clues, ruled && ruled.kind === "items" ? { ...ruled, dates: undefined } : points);
}

async function tryReading(clues: Clues, options: ReadOptions): Promise<Reading | undefined> {
  const number = (threshold?: number): number | undefined => (Number.isNaN(threshold) ? 0 : threshold);
  const { above, below, within } = options;
  try {
    return await readingOf(clues, {
      ...options,
      above: number(above),
      below: number(below),
      within: number(within),
    });
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** The same reading as these options give, spelled out. */
export async function spellOut(given: Clues, options: ReadOptions): Promise<ReadOptions> {
  const clues = withColumnsForValues(given);
  const reading = await tryReading(clues, options);
  if (!reading || reading.kind === "text") return optionsForKind(clues, kindOf(options));
  const plain = options.format === "edgelist-plain" || options.format === "biadjacency";
  return { ...optionsOf(clues, reading), ...(plain && { format: options.format }) };
}

export async function previewOf(given: Clues, options: ReadOptions): Promise<Preview> {
  const clues = withColumnsForValues(given);
  const uncut = { ...options, above: undefined, below: undefined, value: undefined, cutOffs: undefined };
  const reading = await tryReading(clues, { ...uncut, dates: uncut.dates ?? "dmy" });
  const heading: Heading = reading ?? clues.heading;
  const columns = new Columns(clues.table, heading);
  const titles = columns.titles.slice(0, PREVIEW.columns).map((title) => title.slice(0, PREVIEW.characters));
  const settled =
    clues.table.dialect.titled || (heading.titles && !heading.header) || kinshipReading(clues.table);
  return {
    titles,
    kinds: titles.map((_, column) => columns.kind(column)),
    rows: columns.body
      .slice(0, PREVIEW.rows)
      .map(({ cells }) => titles.map((_, column) => cells[column]?.slice(0, PREVIEW.characters) ?? "")),
    ...(!settled && { header: heading.header !== undefined }),
    numeric: (reading?.kind === "pairs" ? valueColumns(columns, reading) : columns.numeric())
      .filter((column) => column < titles.length)
      .map((column) => column + 1),
  };
}

/** Nothing if the options have no threshold, or if there is nothing for it to choose among. */
export async function spreadOf(given: Clues, options: ReadOptions): Promise<Spread | undefined> {
  const clues = withColumnsForValues(given);
  const reading = (hasCutOff(options) || options.within !== undefined) && (await tryReading(clues, options));
  if (!reading) return undefined;
  const signed = await valuesOf(clues.table, reading);
  const values = options.absolute ? signed.map(Math.abs) : signed;
  if (values.length === 0) return undefined;
  const least = reading.kind === "items" ? 0 : values.reduce((a, b) => Math.min(a, b));
  const most = values.reduce((a, b) => Math.max(a, b));
  const counts = new Array<number>(BINS).fill(0);
  for (const value of values)
    counts[Math.min(BINS - 1, Math.floor((BINS * (value - least)) / (most - least || 1)))]++;
  if (reading.kind === "items") return { least, most, counts, suggested: likelyDistance(values) };
  const title = reading.kind === "pairs" ? reading.titles?.[reading.value ?? -1] : undefined;
  const [{ above = 0 }] = cutOffsFor(values, title ?? "", false);
  return { least, most, counts, suggested: above };
}
