// What the options say about a table, in place of a guess.
import { InputError } from "../../model/errors.ts";
import type { ReadFormat } from "../catalogue.ts";
import { quoted } from "../messages.ts";
import { type Column, columnLists, cutOffsOf, hasCutOff, type ReadOptions } from "../options.ts";
import { askForCutOff, valueColumns } from "./ask.ts";
import { filledCells, isNumber, isWord, normalised } from "./cells.ts";
import { Columns, hasTitles } from "./columns.ts";
import type { Heading, Items, Pairs, Reading, Span } from "./reading.ts";
import { countedPairs, findCounts } from "./recognisers/counts.ts";
import { findHeading, headerAt, headerless, headingAbove, headingWith } from "./recognisers/heading.ts";
import { DEGREES, FRAME, guessPoints, isGff, NO_RULE, namedCoordinates } from "./recognisers/items.ts";
import { isKinship, kinshipReading } from "./recognisers/kinship.ts";
import { isMarked, pairsAt } from "./recognisers/pairs.ts";
import { endsOf, isLengthTitle, unitOf } from "./span-cells.ts";
import { eachRow, type Table } from "./survey.ts";
import { DAY, parseMoment } from "./times.ts";

/** The heading that holds the titles which the options use, or else the one that the format or the table suggests. */
function headingFor(table: Table, asked: readonly (Column | undefined)[], format?: ReadFormat): Heading {
  if (format === "edgelist-plain" || isMarked(table)) return headerless(table);
  const titles = asked.filter(
    (column): column is string => typeof column === "string" && /\p{L}/u.test(column),
  );
  const holding = titles.length > 0 && headingWith(table, (row) => hasTitles(row, titles));
  const heading = holding || findHeading(table);
  if (table.sample.length === 0) return heading;
  if (format === "edgelist-header" && (heading.header || !heading.titles))
    return headerAt(table, Math.max(heading.skip - 1, 0), "known");
  // If a title is misspelt, the first row is the likeliest to show the right ones.
  return titles.length > 0 && !heading.titles ? headerAt(table, heading.skip) : heading;
}

function toldEnds(columns: Columns, asked: readonly Column[]): [number, number] {
  const [first, second, ...rest] = columns.find(asked, "ends");
  if (second !== undefined && second !== first && rest.length === 0) return [first, second];
  throw columns.question("the ends must be two different columns", "ends");
}

function toldSpan(columns: Columns, asked: readonly Column[]): Span {
  const [start, end = start, ...days] = columns.find(asked, "span");
  const isClock = columns.top.some(({ cells }) => parseMoment(cells[start] ?? "")?.scale === "time");
  if (days.length === 0 || (days.length <= 2 && (isClock || start === end))) return [start, end, ...days];
  throw columns.question(
    "a span is a start and an end; times of day may be followed by the columns of their days",
    "span",
  );
}

/** What 1 stands for in a span's second column, if that holds lengths, and a remark if nothing says so. */
function lengthUnit(columns: Columns, [start, end, day]: Span): { unit?: number; remark?: string } {
  if (start === end || !isLengthTitle(columns.titles[end]) || isLengthTitle(columns.titles[start])) return {};
  const unit = unitOf(columns.titles[end]);
  const starts = filledCells(columns.top, start).flatMap((cell) => parseMoment(cell) ?? []);
  if (unit || starts.length === 0 || !filledCells(columns.top, end).some(isNumber))
    return { unit: unit ?? 60 };
  const areDays =
    day === undefined && starts.every(({ value, scale }) => scale !== "time" && value % DAY === 0);
  const remark = `read ${columns.describe(end)} as ${areDays ? "days" : "minutes"}; a title such as "duration (hours)" gives another unit`;
  return { unit: areDays ? DAY : 60, remark };
}

/** The table as pairs, for options that name its ends. */
export function toldPairs(table: Table, options: ReadOptions, format: ReadFormat): Pairs {
  const heading = headingFor(table, [...(options.ends ?? []), options.value], format);
  const columns = new Columns(table, heading);
  const ends = toldEnds(columns, options.ends ?? []);
  const kinship = kinshipReading(table);
  if (kinship?.ends.every((end) => ends.includes(end))) return kinship;
  const counted =
    format !== "edgelist-plain" && !isMarked(table) && countedPairs({ table, heading, named: false }, format);
  const counts = counted && counted.fit !== "possible" ? findCounts(columns.body) : undefined;
  return { ...pairsAt(table, heading, ends), counts };
}

function toldPlace(table: Table, heading: Heading, { points, latLon }: ReadOptions): Partial<Items> {
  const columns = new Columns(table, heading);
  const asked = latLon ?? points;
  if (!asked) {
    const { coordinates, onGlobe } = guessPoints(table, heading);
    const isClear = heading.titles
      ? namedCoordinates(columns).length === 1 || table.format === "geojson"
      : coordinates.length === columns.titles.length;
    if (isClear && coordinates.length > 0) return { coordinates, onGlobe };
    const suggestion = { [onGlobe ? "latLon" : "points"]: coordinates.map((column) => columns.name(column)) };
    const suggestions = coordinates.length > 0 ? [suggestion] : [];
    throw columns.question("say which columns are the points' coordinates", "points", suggestions);
  }
  const coordinates = columns.find(asked, "points");
  const geometry = coordinates.length === 1 && columns.kind(coordinates[0]) === "geometry";
  if (new Set(coordinates).size < coordinates.length || (latLon && !geometry && coordinates.length !== 2))
    throw columns.question(`${latLon ? "latLon must be two" : "points must be"} different columns`, "points");
  return { coordinates, onGlobe: latLon !== undefined, geometry };
}

function toldWeight(columns: Columns, { weight, weighted }: ReadOptions): number | undefined {
  if (weight !== undefined) return columns.find([weight], "weight")[0];
  if (!weighted) return undefined;
  const [titled] = columns.where((column) => /^weights?$/.test(normalised(columns.titles[column])));
  if (titled !== undefined) return titled;
  const suggestions = columns.numeric().map((column) => ({ weight: columns.name(column) }));
  throw columns.question("say which column holds the weights", "weight", suggestions.reverse().slice(0, 3));
}

/** Which of day and month comes first. Any row may show it. */
function dateOrder(table: Table, reading: Items): Items["dates"] {
  const columns = new Columns(table, reading);
  const textsOf = (cellAt: (column: number) => string): string[] =>
    reading.spans.flatMap((span) => endsOf(cellAt, span));
  const doubtful = columns.body
    .flatMap(({ cells }) => textsOf((column) => cells[column] ?? ""))
    .find((cell) => parseMoment(cell)?.order);
  if (doubtful === undefined) return undefined;
  let order: Items["dates"];
  eachRow(table, reading, (rows) => {
    for (const text of order ? [] : textsOf((column) => rows.field(column))) {
      const shown = parseMoment(text)?.order;
      if (shown !== "either") order ??= shown;
    }
  });
  if (order) return order;
  const cause = `in dates such as ${quoted(doubtful)}, day and month could be either way round; say which comes first`;
  throw columns.question(cause, "dates", [{ dates: "dmy" }, { dates: "mdy" }]);
}

/** Signs that the rule is not the one that was meant. */
function doubtsOn(
  columns: Columns,
  { coordinates, onGlobe, spans, per, same, titles, inclusive }: Items,
): string[] {
  const word = (column: number): string => normalised(columns.titles[column] ?? "");
  const [latitude, longitude] = coordinates.map(word);
  const swapped =
    onGlobe &&
    longitude !== undefined &&
    (DEGREES[1].test(latitude) || DEGREES[0].test(longitude) || latitude + longitude === "xy");
  const used = [...spans.flat(), ...per];
  const isUnplaced =
    spans.length > 0 &&
    per.length === 0 &&
    parseMoment(columns.body[0]?.cells[spans[0][0]] ?? "")?.scale !== "date";
  const frames = columns.where(
    (column) =>
      isUnplaced &&
      FRAME.test(word(column)) &&
      !used.includes(column) &&
      new Set(filledCells(columns.body, column)).size > 1,
  );
  const [first, ...rest] = columns.body;
  const standsAlone = (cell: string, column: number): boolean =>
    isWord(cell) && !filledCells(rest, column).includes(cell);
  const couldBeHeader =
    !titles && same.length > 0 && rest.length > 2 && first.cells.slice(0, 50).every(standsAlone);
  return [
    swapped &&
      `read ${columns.describe(coordinates[0])} as the latitude and ${columns.describe(coordinates[1])} as the longitude, but the titles say that they are swapped`,
    frames.length > 0 &&
      `spans clash whatever their ${columns.describe(frames[0])}; to keep those apart, give that column to --per`,
    !inclusive &&
      isGff(columns) &&
      spans.length > 0 &&
      "a feature of a GFF file includes its last base; to count that too, say --inclusive",
    couldBeHeader && `read line ${first.line} as an item; if it is a header, name the columns by its titles`,
  ].filter((doubt) => typeof doubt === "string");
}

/** The table as items, for options that give a rule. */
export function toldItems(table: Table, options: ReadOptions, format?: ReadFormat): Items {
  const { points, latLon, within, name, skipIncomplete, inclusive } = options;
  const preferred = options.prefer ?? options.preferLow;
  const [span, same, per] = [
    columnLists(options.span),
    columnLists(options.same),
    [options.per ?? []].flat(),
  ];
  const found = headingFor(
    table,
    [latLon ?? points ?? [], span, same, per, name, options.weight, preferred].flat(2),
    format,
  );
  const placed = (latLon ?? points ?? within) !== undefined || span.length + same.length === 0;
  let columns = new Columns(table, found);
  const place = placed ? toldPlace(table, found, options) : {};
  const spans = span.map((bounds) => toldSpan(columns, bounds));
  const measured = [
    ...(place.geometry ? [] : (place.coordinates ?? [])),
    ...spans.flatMap(([start, end]) => (start === end ? [] : [start, end])),
  ];
  const isKnown = found.header === "known" || format === "edgelist-plain" || measured.length === 0;
  const heading = isKnown ? found : headingAbove(table, measured);
  columns = new Columns(table, heading);
  const lengths = spans.map((one) => lengthUnit(columns, one));
  const reading: Items = {
    ...{ ...NO_RULE, ...heading, ...place, within, spans, skipIncomplete, inclusive },
    lengthUnits: lengths.map(({ unit }) => unit),
    same: same.map((key) => columns.find(key, "same")),
    per: per.flatMap((column) => columns.find([column], "per")),
    name: name === undefined ? undefined : columns.find([name], "name")[0],
    weight: toldWeight(columns, options),
    preferred: preferred === undefined ? undefined : columns.find([preferred], "prefer")[0],
  };
  return {
    ...reading,
    dates: options.dates ?? dateOrder(table, reading),
    remarks: [...doubtsOn(columns, reading), ...lengths.flatMap(({ remark }) => remark ?? [])],
  };
}

function cutPairs(table: Table, reading: Pairs, options: ReadOptions): Pairs {
  const columns = new Columns(table, reading);
  const cutOffs = cutOffsOf(options).map(({ value, ...limits }) => {
    const likely = isKinship(reading) ? [reading.value ?? 0] : valueColumns(columns, reading);
    const candidates = value === undefined ? likely : columns.find([value], "value");
    const [column] = candidates;
    if (candidates.length !== 1) {
      const cause =
        column === undefined
          ? "no column holds values for the cut-off"
          : "say which column holds the value to cut";
      throw columns.question(
        cause,
        "value",
        candidates.slice(0, 3).map((other) => ({ value: columns.name(other) })),
      );
    }
    if (reading.ends.includes(column)) {
      const ends = columns
        .ofKind("name")
        .slice(0, 2)
        .map((end) => columns.name(end));
      const cause = `${columns.describe(column)} is an end, so it is no value`;
      throw options.ends
        ? columns.question(cause, "value")
        : columns.question(`${cause}; say which columns are the ends`, "ends", [{ ends }]);
    }
    if (!hasCutOff(limits)) throw askForCutOff(table, { ...reading, value: column }, "a value was chosen");
    return { ...limits, column };
  });
  return { ...reading, value: cutOffs[0].column, cutOffs };
}

/** The reading with the options' cut-offs. It asks for what is missing. */
export function withCutOffs(table: Table, reading: Reading, options: ReadOptions): Reading {
  const { above, below, absolute, value, cutOffs = [] } = options;
  if (!hasCutOff(options) && value === undefined) return reading;
  if (reading.kind === "pairs") return cutPairs(table, reading, options);
  if (cutOffs.length > 0)
    throw new InputError("several cut-offs need a table of pairs, with a column for each");
  if (reading.kind === "text") return { ...reading, cutOff: { above, below, absolute, value } };
  if (reading.kind !== "matrix") throw new InputError("a list of items has no values to cut");
  return hasCutOff(options) ? { ...reading, cutOff: { above, below, absolute } } : reading;
}
