// Tables in which each row is an item: which columns could give it a place, a span or a name.
import { parseNumber } from "../../input/rows.ts";
import { failAt } from "../../messages.ts";
import {
  filledCells,
  isMeasured,
  isNumber,
  isNumericColumn,
  isWord,
  normalised,
  type SampleRow,
  share,
  shareNames,
} from "../cells.ts";
import { Columns } from "../columns.ts";
import type { Heading, Items, Span } from "../reading.ts";
import { momentOf } from "../span-cells.ts";
import type { Table } from "../survey.ts";
import { headingWith } from "./heading.ts";
import { guessEnds } from "./pairs.ts";
import type { Recogniser } from "./proposal.ts";

type Place = Pick<Items, "coordinates" | "onGlobe" | "geometry">;

const axis = (letter: string, word = letter): RegExp =>
  new RegExp(
    `^(pos|position|coord[a-z]*|cent[a-z]+|point|utm)?(${letter}|${word})(pos|coord[a-z]*|[kcmuµn]?m|px)?$`,
  );
const AXES = [axis("x", "easting"), axis("y", "northing"), axis("z")];
export const DEGREES: readonly RegExp[] = [
  /latitud|^(geo)?breite(ngrad)?$|^(stop|site|geo|gps)?lat(dd|deg)?$/,
  /longitud|^(geo)?länge(ngrad)?$|^(stop|site|geo|gps)?(lon|long|lng)(dd|deg)?$/,
];
const DECIMAL_DEGREES = "the rows seem to be places; give their degrees as plain numbers, such as -33.92";
/** What the titles of a span's start and end differ in. */
const BOUNDS: readonly (readonly [RegExp, string])[] = [
  [/start(s|ed|ing)?|begins?/, "ends?|ended|ending|stops?|finish(es|ed)?"],
  [/^(beginn?|anfang|von|van|début|inicio)/, "ende|bis|einde?|tot|fin"],
  [/min/, "max"],
  [/^dep(art(s|ure)?)?/, "arr(ives?|ival)?"],
  [/^arr(ives?|ival)?/, "dep(art(s|ure)?)?"],
  [/checkin/, "checkout"],
  [/(?<=^[xy])[01]$/, "[12]"],
  [/from/, "to|until"],
  [/^left$|^top$/, "right|bottom"],
];
/** Columns without which a span is not placed: nine o'clock on which day, base 100 of which chromosome. */
export const FRAME: RegExp =
  /^((week)?day|(start)?date|(wochen)?tag|datum|jour|dag|día|fecha|chr(om(osome)?)?|contig|scaffold|seq(name|id)s?)$/;

export const NO_RULE: Items = { kind: "items", skip: 0, coordinates: [], spans: [], same: [], per: [] };

/** The columns whose titles or cells say that they are coordinates: on the globe, in space, or both. */
export function namedCoordinates(columns: Columns): Place[] {
  const { titles, body } = columns;
  const holdsNumbers = (column: number): boolean => share(filledCells(body, column), isNumber) > 0.5;
  const find = (pattern: RegExp): number =>
    titles.findIndex((title, column) => pattern.test(normalised(title)) && holdsNumbers(column));
  const [degrees, axes] = [DEGREES.map(find), AXES.map(find)];
  const named = [
    ...(degrees.includes(-1) ? [] : [{ coordinates: degrees, onGlobe: true }]),
    ...(axes.slice(0, 2).includes(-1) ? [] : [{ coordinates: axes.filter((column) => column >= 0) }]),
  ];
  // Such text does not say whether its numbers are degrees.
  const coordinates = columns.ofKind("geometry").slice(0, 1);
  return named.length > 0 || coordinates.length === 0
    ? named
    : [true, false].map((onGlobe) => ({ coordinates, onGlobe, geometry: true }));
}

/** The likeliest coordinates, for a table that is known to be of points. */
export function guessPoints(table: Table, heading: Heading): Items {
  const columns = new Columns(table, heading);
  const measured = columns.where((column) => isMeasured(columns.body, column));
  const [named] = namedCoordinates(columns);
  return {
    ...NO_RULE,
    ...heading,
    ...(named ?? { coordinates: measured.length > 0 ? measured : columns.numeric() }),
  };
}

function boundsOf(columns: Columns, span: Span): number[][] {
  const value = (cell = ""): number => momentOf(cell)?.value ?? Number.NaN;
  return columns.top.map(({ cells }) => span.map((column) => value(cells[column])));
}

/** Whether the numbers rise from the first column to the second in every row, or the times in most. */
export function rises(columns: Columns, span: Span): boolean {
  const [first, second] = span.map((column) => columns.kind(column) === "time");
  const bounds = boundsOf(columns, span).filter((pair) => !pair.some(Number.isNaN));
  return first === second && share(bounds, ([start, end]) => start <= end) >= (first ? 0.6 : 1);
}

/** The pairs of columns whose titles call them a start and an end, or else two that hold times. */
export function namedSpans(columns: Columns): Span[] {
  const words = columns.titles.slice(0, 100).map(normalised);
  const titled = BOUNDS.flatMap(([start, end]) =>
    words.flatMap((word, first): Span[] => {
      const other = start.test(word) && new RegExp(`^${word.replace(start, `(${end})`)}$`);
      const second = other ? words.findIndex((title, column) => column > first && other.test(title)) : -1;
      return second >= 0 && rises(columns, [first, second]) ? [[first, second]] : [];
    }),
  );
  const times = columns.ofKind("time");
  const timed = times.slice(1).map((second, i): Span => [times[i], second]);
  return titled.length > 0 ? titled : timed.filter((span) => rises(columns, span)).slice(-1);
}

/** GFF and GTF have nine columns with no header. The seventh is the strand. */
export function isGff({ titles, top }: Columns): boolean {
  return titles.length === 9 && !titles[0] && top.every(({ cells }) => /^[-+.?]$/.test(cells[6]));
}

/** Two neighbouring columns of numbers that rise and cover one range, but do not name the same things. */
export function unnamedSpan(columns: Columns): Span | undefined {
  if (isGff(columns)) return [3, 4];
  const numeric = columns.ofKind("whole", "measure");
  return numeric
    .map((column): Span => [column, column + 1])
    .find((span) => {
      // After the name of a chromosome, one stretch may well start where another ends.
      const isPlaced = span[0] === 1 && columns.kind(0) === "name" && !columns.isKey(0);
      if (!numeric.includes(span[1]) || columns.body.length < (isPlaced ? 3 : 4) || !rises(columns, span))
        return false;
      const bounds = boundsOf(columns, span);
      const mingle = Math.min(...bounds.map(([, end]) => end)) < Math.max(...bounds.map(([start]) => start));
      return (
        (isPlaced && /^chr/i.test(columns.body[0].cells[0])) || (mingle && (isPlaced || !columns.recur(span)))
      );
    });
}

/** Vertices may be called 1.1 and 1.2. Then they come again at the other end, and never at both. */
export function areDecimalNames(body: readonly SampleRow[], [source, target]: readonly number[]): boolean {
  const isEdge = ({ cells }: SampleRow): boolean =>
    cells[source] !== cells[target] && parseNumber(cells[source] ?? "") > 0;
  return body.every(isEdge) && shareNames(body, [source, target], 0.5);
}

/** Coordinates are numbers with few zeros, so that without this they could pass for a matrix. */
export const points: Recogniser = ({ table, heading, named }) => {
  if (named) return undefined;
  // Degrees such as 52°22′N are no numbers, so only the titles tell.
  const onGlobe = headingWith(table, (titles) =>
    DEGREES.every((pattern) => titles.some((title) => pattern.test(normalised(title)))),
  );
  if (onGlobe && table.sample[onGlobe.skip]?.cells.some((cell) => cell.includes("°"))) {
    const { line } = table.sample[onGlobe.skip];
    return { format: "points", fit: "exact", reading: () => failAt(line, DECIMAL_DEGREES) };
  }
  const columns = new Columns(table, heading);
  const body = columns.body.filter(({ cells }) => cells.length > 1 || columns.titles.length === 1);
  const ends = guessEnds(table, heading);
  // Beside a column of words, "0.0" is a measurement too.
  const isLabelledValue = ({ cells }: SampleRow): boolean =>
    isWord(cells[ends[0]] ?? "") && /^-?\d+\.\d+$/.test(cells[ends[1]] ?? "");
  const endsAreMeasured =
    (ends.some((end) => isMeasured(body, end)) || share(body, isLabelledValue) > 0.9) &&
    !areDecimalNames(body, ends);
  // A weighted adjacency matrix has fractions too, but among many zeros.
  const isSparse = (): boolean =>
    columns.titles.length > 4 &&
    share(
      body.flatMap(({ cells }) => cells),
      (cell) => !parseNumber(cell),
    ) > 0.4;
  const endsAreNames = (): boolean =>
    ends.every((end) => !isNumericColumn(body, end)) && shareNames(body, ends);
  const fits = namedCoordinates(columns).length > 0 ? !endsAreNames() : endsAreMeasured && !isSparse();
  return fits ? { format: "points", fit: "likely", reading: () => guessPoints(table, heading) } : undefined;
};
