// What else a table could mean, as options to try.
import type { Column, ReadOptions } from "../options.ts";
import type { UnclearInputError } from "../question.ts";
import { cutOffOptions, likelyDistance, valueColumns } from "./ask.ts";
import { filledCells, normalised, type SampleRow, share, shareNames } from "./cells.ts";
import { Columns } from "./columns.ts";
import { betterEnds, couldBeSpan } from "./evidence.ts";
import type { Heading, Items, Pairs, Reading, Span } from "./reading.ts";
import { listColumns } from "./recognisers/cliques.ts";
import { headerAt } from "./recognisers/heading.ts";
import { FRAME, guessPoints, isGff, namedCoordinates, namedSpans, unnamedSpan } from "./recognisers/items.ts";
import { pairsAt } from "./recognisers/pairs.ts";
import { endsOf, isLengthTitle, isTimeRange } from "./span-cells.ts";
import type { Table } from "./survey.ts";
import { parseMoment } from "./times.ts";
import { valuesOf } from "./values.ts";

const MEMBER = /student|pupil|candidate|participant|attendee|person|member/i;
const EVENT = /exam|course|module|subject|class|session|workshop/i;

function namer(columns: Columns): (list: readonly number[]) => Column[] {
  return (list) => list.map((column) => columns.name(column));
}

function valueCount({ body }: Columns, ...key: number[]): number {
  return new Set(body.map(({ cells }) => key.map((column) => cells[column]).join("\0"))).size;
}

/** The column that could name the items, and those that could sort them into groups, the fewest first. */
export function labelsOf(columns: Columns): { name?: number; groups: number[] } {
  const worded = columns.ofKind("name", "text");
  return {
    name: worded.find((column) => columns.isKey(column)),
    groups: worded
      .filter((column) => !columns.isKey(column))
      .sort((a, b) => valueCount(columns, a) - valueCount(columns, b)),
  };
}

/** A start with a length, or a column of cells such as "9:00-10:30". */
function otherSpans(columns: Columns): Span[] {
  const { titles, top } = columns;
  const ranges = columns
    .ofKind("time")
    .filter((column) => share(filledCells(top.slice(0, 10), column), isTimeRange) > 0.6);
  const start = columns.ofKind("time").at(-1) ?? titles.findIndex((title) => /start|begin/i.test(title));
  const length = titles.findIndex(isLengthTitle);
  const isLength = start >= 0 && length > start && !/width|height/i.test(titles[length]);
  return [...ranges.map((column): Span => [column, column]), ...(isLength ? [[start, length] as const] : [])];
}

/** Times of day with the columns of their days, if a span may run into another day, which `per` would not see. */
function withDays(columns: Columns, span: Span): Span {
  const scaleOf = (column: number): string | undefined =>
    parseMoment(filledCells(columns.top, column)[0] ?? "")?.scale;
  const days = columns.where((column) => column < 50 && ["date", "weekday"].includes(scaleOf(column) ?? ""));
  const [from, to] = [
    days.filter((day) => FRAME.test(normalised(columns.titles[day]))),
    days.filter((day) => /^end/i.test(columns.titles[day])),
  ];
  const isNight = ({ cells }: SampleRow): boolean => {
    const [start, end] = endsOf((column) => cells[column] ?? "", span).map(
      (text) => parseMoment(text)?.value ?? Number.NaN,
    );
    return end < start && end > 0;
  };
  const crosses = to.length > 0 || columns.body.some(isNight);
  return scaleOf(span[0]) === "time" && from.length > 0 && crosses
    ? [...span, from[0], ...to.slice(0, 1)]
    : span;
}

export function spanRules(columns: Columns): ReadOptions[] {
  const names = namer(columns);
  const found = [...namedSpans(columns), ...otherSpans(columns), unnamedSpan(columns)].filter(
    (span) => span !== undefined,
  );
  if (found.length === 0) return [];
  const sides = namedSpans(columns).filter(([start]) =>
    /^(min)?[xy]|^(left|top)$/.test(normalised(columns.titles[start])),
  );
  const frames = columns.where((column) => FRAME.test(normalised(columns.titles[column])));
  // With a date in one column and a time in the next, the times are the span.
  const spans =
    sides.length > 1
      ? sides
      : [withDays(columns, found.find(([start]) => !frames.includes(start)) ?? found[0])];
  const { name, groups } = labelsOf(columns);
  // Files of a genome's features have no header, and start with the chromosome.
  const isBed = !columns.titles[0] && spans[0][0] > 0 && (isGff(columns) || !columns.isKey(0));
  const per = isBed ? [0] : frames.filter((column) => !spans.flat().includes(column));
  const rule = {
    span: spans.map(names),
    ...(isGff(columns) ? { inclusive: true } : name !== undefined && { name: columns.name(name) }),
  };
  const group = groups
    .filter((column) => ![...per, ...spans.flat()].includes(column))
    .slice(0, isBed ? 0 : 1);
  return [per, ...group.map((column) => [...per, column])].map((list) =>
    list.length > 0 ? { ...rule, per: names(list) } : rule,
  );
}

export async function distanceFor(table: Table, reading: Items): Promise<number> {
  return valuesOf(table, { ...reading, skipIncomplete: true }).then(likelyDistance, () => 1);
}

async function distanceRules(table: Table, columns: Columns, reading: Items): Promise<ReadOptions[]> {
  const named = namedCoordinates(columns);
  const places = named.length > 0 ? named : reading.coordinates.length > 0 ? [reading] : [];
  const rules: ReadOptions[] = [];
  for (const { coordinates, onGlobe, geometry } of places) {
    const within = await distanceFor(table, { ...reading, coordinates, onGlobe, geometry });
    rules.push({ [onGlobe ? "latLon" : "points"]: namer(columns)(coordinates), within });
  }
  const species = columns.where((column) =>
    /^(species|taxon|scientificname)$/.test(normalised(columns.titles[column])),
  );
  if (rules.length > 0 && species.length > 0) rules.push({ ...rules[0], per: [columns.name(species[0])] });
  return rules;
}

/** Rows that say who takes part in what: two columns whose values come again, and neither settles the other. */
function memberRules(columns: Columns): ReadOptions[] {
  const repeated = columns.ofKind("name", "whole").filter((column) => column < 20 && !columns.isKey(column));
  const titled = (word: RegExp): number[] => repeated.filter((column) => word.test(columns.titles[column]));
  const [who] = [...titled(MEMBER), ...repeated];
  const what = [...titled(EVENT), ...repeated].find(
    (column) =>
      valueCount(columns, who, column) > Math.max(valueCount(columns, who), valueCount(columns, column)),
  );
  return what === undefined ? [] : [{ name: columns.name(what), same: [[columns.name(who)]] }];
}

/** Those, or else items that share something. */
export function sameRules(columns: Columns): ReadOptions[] {
  const { name, groups } = labelsOf(columns);
  const members = spanRules(columns).length > 0 ? [] : memberRules(columns);
  if (members.length > 0) return members;
  const named = name !== undefined && { name: columns.name(name) };
  return groups.slice(0, 1).map((column) => ({ ...named, same: [[columns.name(column)]] }));
}

/** Pairs of columns that name the same items, each with cut-offs to try and without. */
function pairRules(columns: Columns, pairs: Pairs, isCut: boolean): ReadOptions[] {
  const worded = columns.ofKind("name");
  const neighbours = (worded.length > 1 && columns.titles[0] ? worded : columns.ofKind("name", "whole"))
    .map((column): Pairs["ends"] => [column, column + 1])
    .filter((ends) => columns.kind(ends[0]) === columns.kind(ends[1]) && shareNames(columns.body, ends));
  const ends = betterEnds(columns, pairs.ends) ?? neighbours[0];
  if (!ends) return [];
  const edges = { ends: namer(columns)(ends) };
  const [value] = valueColumns(columns, { ...pairs, ends, value: undefined });
  const cutOffs =
    !isCut && columns.kind(value) === "measure" ? cutOffOptions(columns, { ...pairs, ends, value }) : [];
  return [...cutOffs.map((cutOff) => ({ ...edges, ...cutOff })), edges];
}

/** Whether a header sets lists of names apart from the columns that say whose they are. */
function areLists(columns: Columns): boolean {
  const { columns: [first = 0, ...more] = [], inCells } = listColumns(columns) ?? {};
  return first > 0 && (inCells || (more.length > 1 && columns.kind(first) === "name"));
}

/** The question for a table that is taken for no graph, with its likeliest meaning first. */
export async function askForRule(table: Table, heading: Heading, cause: string): Promise<UnclearInputError> {
  const columns = new Columns(table, heading);
  const pairs = pairsAt(table, { skip: heading.skip, header: heading.header, titles: heading.titles });
  const [asPairs, spans] = [pairRules(columns, pairs, "cutOffs" in heading), spanRules(columns)];
  const isPlaced =
    namedCoordinates(columns).length > 0 ||
    (!heading.titles && columns.ofKind("measure").length > 1 && asPairs.length === 0);
  const distances = await distanceRules(table, columns, guessPoints(table, heading));
  const isRagged = !heading.header && new Set(columns.body.map(({ width }) => width)).size > 2;
  const areMarks = columns.ofKind("mark").length > Math.max(1, columns.titles.length / 2);
  const areMembers = memberRules(columns).length > 0;
  const rules: ReadOptions[] = [
    ...(isPlaced ? distances : []),
    ...spans,
    ...(isRagged || areLists(columns) ? [{ format: "cliques" }] : []),
    ...(areMarks ? [{ format: "incidence" }] : []),
    ...asPairs,
    ...(isPlaced || spans.length + asPairs.length > 0 || (areMembers && columns.ofKind("measure").length < 2)
      ? []
      : distances),
    ...(asPairs.length > 0 || (spans.length > 0 && !heading.titles) ? [] : sameRules(columns)),
  ];
  const edges = { ends: namer(columns)(pairs.ends) };
  const couldBeEdges = pairs.ends.every((end) => ["name", "whole", "mark"].includes(columns.kind(end)));
  if (rules.length === 0 || (couldBeEdges && String(asPairs[0]?.ends) !== String(edges.ends)))
    rules.push(edges);
  const needs = (["ends", "format", "span", "same"] as const).find((option) => option in rules[0]);
  return columns.question(cause, needs ?? (isPlaced ? "within" : "points"), rules);
}

/** For a reading that is assumed: the other things that such a table often means. */
export function otherMeanings(table: Table, reading: Reading): ReadOptions[] {
  const formats = (reading.alternatives ?? []).map((format) => ({ format }));
  if (reading.kind === "text") return formats;
  if (reading.kind !== "pairs")
    return [{ format: reading.kind === "matrix" ? "incidence" : "cliques" }, ...formats];
  // Naming the columns by their titles settles a header that is in doubt.
  const columns = new Columns(
    table,
    reading.alternatives?.includes("edgelist-header") ? headerAt(table, 0) : reading,
  );
  const [first, second] = namer(columns)(reading.ends);
  const spans = couldBeSpan(columns, reading.ends) ? [{ span: [[first, second]] }] : spanRules(columns);
  const [members] = reading.header ? memberRules(columns) : [];
  const isPlain = columns.titles.length === 2 || reading.header || reading.value !== undefined;
  return [
    ...spans.slice(0, 1),
    ...(areLists(columns) ? [{ format: "cliques" }] : []),
    ...(isPlain && !reading.counts ? [members ?? { name: second, same: [[first]] }] : []),
    ...(columns.titles.length > 2 &&
    !areLists(columns) &&
    !reading.counts &&
    (!reading.header || columns.kind(2) === columns.kind(0))
      ? [{ format: "cliques" }]
      : []),
    ...formats,
  ];
}
