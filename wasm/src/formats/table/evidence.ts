// What speaks for and against taking two columns as the ends of edges.
import { type ColumnKind, filledCells, normalised, share, shareNames } from "./cells.ts";
import { Columns } from "./columns.ts";
import type { Lists, Pairs } from "./reading.ts";
import { isVertexWord, namedEnds, numberedPairs } from "./recognisers/heading.ts";
import { areDecimalNames, namedSpans, rises, unnamedSpan } from "./recognisers/items.ts";
import { WEIGHT_WORD } from "./recognisers/pairs.ts";
import type { Table } from "./survey.ts";

type Ends = Pairs["ends"];

const NO_NAMES: Partial<Record<ColumnKind, string>> = {
  time: "times or dates",
  measure: "measurements",
  text: "free text",
  geometry: "coordinates",
};
const ITEM_WORD = /^(id|name|label|key|sample|sampleid|site|item)$/;
const MOST_COLUMNS = 50;
const INTERVALS = "the rows seem to be intervals";

/** "source" and "target", or "gene1" and "gene2". */
function areTitledAlike({ titles, body }: Columns, ends: Ends): boolean {
  if (/^(u,v|i,j)$/i.test(String(ends.map((end) => titles[end])))) return true;
  return [namedEnds(titles), ...numberedPairs(titles, body)].some((pair) => String(pair) === String(ends));
}

function isSpan(columns: Columns, ends: Ends): boolean {
  return namedSpans(columns).some((span) => String(span) === String(ends));
}

/** Whether the titles call these columns the two ends, and the cells bear that out. */
export function areNamedEnds(columns: Columns, ends: Ends): boolean {
  const { titles, body } = columns;
  const [first, second] = ends.map((end) => normalised(titles[end] ?? ""));
  const [kind, other] = ends.map((end) => columns.kind(end));
  if (!areTitledAlike(columns, ends) || NO_NAMES[kind] || NO_NAMES[other]) return false;
  // Trains and bookings go from one place to another too.
  if (columns.ofKind("time").length > 1 || namedSpans(columns).some(([start]) => start !== ends[0]))
    return false;
  if ((kind === "name") !== (other === "name") && !shareNames(body, ends)) return false;
  if (
    isSpan(columns, ends) &&
    (first !== "from" || !columns.recur(ends) || columns.ofKind("name").length > 0)
  )
    return false;
  if (String(namedEnds(titles)) === String(ends)) return true;
  // "choice1" and "choice2" are not the ends of anything, and neither is the start of a longer series.
  const third = second.replace(/[2b](?=\p{L}*$)(?!.*[2b])/u, (mark) => (mark === "2" ? "3" : "c"));
  return (
    isVertexWord(first) &&
    (third === second || !titles.map(normalised).includes(third)) &&
    !betterEnds(columns, ends)
  );
}

/** Two other columns that would make better ends: their names come again, and are more or are not at the ends. */
export function betterEnds(columns: Columns, ends: Ends): Ends | undefined {
  const { body, titles } = columns;
  if (titles.length < 3 || body.length < 3) return undefined;
  const nameCount = (pair: Ends): number => new Set(pair.flatMap((column) => filledCells(body, column))).size;
  const worded = columns.ofKind("name", "text").filter((column) => column < 12);
  const areShared = worded.includes(ends[0]) && shareNames(body, ends);
  const pairs = worded.flatMap((first, i) => worded.slice(i + 1).map((second): Ends => [first, second]));
  const rivals = [
    ...numberedPairs(titles, body).filter(
      ([first]) => !NO_NAMES[columns.kind(first)] && (worded.includes(first) || !areShared),
    ),
    ...pairs.filter((pair) => shareNames(body, pair)),
  ].filter((pair) =>
    shareNames(body, ends)
      ? nameCount(pair) > nameCount(ends)
      : shareNames(body, pair) && nameCount(pair) > 3,
  );
  return rivals.find(([first]) => worded.includes(first)) ?? rivals[0];
}

function holds(columns: Columns, column: number): string {
  return `${columns.describe(column)} holds ${NO_NAMES[columns.kind(column)]}`;
}

/** Cells that are no names, where the names should be. */
function againstEnds(columns: Columns, ends: Ends): string | undefined {
  const { body, titles } = columns;
  const unlike = ends.find((end) => {
    const kind = columns.kind(end);
    if (kind === "measure") return !areDecimalNames(body, ends) && !/^(source|target)$/i.test(titles[end]);
    return kind === "text" ? !shareNames(body, ends) : NO_NAMES[kind];
  });
  if (unlike !== undefined) return holds(columns, unlike);
  const [first, second] = ends.map((end) => normalised(titles[end] ?? ""));
  if (first === "id" && second === "label")
    return "it is a table of vertices, and the edges are in another, with the columns Source and Target";
  if (second === "weight") return "it has no column for the other end of the edges";
  const isClause = (cells: readonly string[]): boolean =>
    cells.length > 2 && cells.at(-1) === "0" && cells.slice(1, -1).every((cell) => /^-?[1-9]\d*$/.test(cell));
  const clauses = body.map(({ cells }) => cells).filter(([first]) => first !== "c");
  if (clauses.every(isClause) && clauses.some((cells) => cells.some((cell) => /^(-|h$)/.test(cell))))
    return "the rows seem to be the clauses of a weighted formula, which is not read here";
  const alone = titles.length === 2 || (titles.length === 3 && WEIGHT_WORD.test(titles[2]));
  const hasItems = (): boolean => !alone && columns.ofKind("name").some((column) => columns.isKey(column));
  const starts = body.length > 2 && isSpan(columns, ends) && !/^from/i.test(titles[ends[0]]);
  return starts && (!columns.recur(ends) || hasItems()) ? INTERVALS : undefined;
}

/** Other columns that describe one item, or that are too many to go with an edge. */
function againstOthers(columns: Columns, { ends, header, cutOffs, words = 1 }: Pairs): string | undefined {
  const { body, titles } = columns;
  if (betterEnds(columns, ends)) return "it is not clear which two columns name the ends of the edges";
  if (
    areTitledAlike(columns, ends) &&
    (columns.kind(ends[0]) === "name" || isVertexWord(normalised(titles[ends[0]])))
  )
    return undefined;
  const further = columns.where(
    (column) =>
      column >= ends[1] + words &&
      column < MOST_COLUMNS &&
      share(columns.top, ({ cells }) => Boolean(cells[column])) > 0.3,
  );
  const numeric = ends.map((end) => columns.kind(end) !== "name");
  const telling = further.filter((column) => NO_NAMES[columns.kind(column)]);
  if (cutOffs || body[0]?.cells[2]?.startsWith("{")) return undefined;
  if (shareNames(body, ends)) {
    // Small numbers come again by chance.
    const many = numeric[0]
      ? further.length > 2 || (header && namedSpans(columns).length > 0)
      : further.length > 2 && telling.filter((column) => columns.kind(column) === "measure").length > 1;
    return many ? "the table has many further columns" : undefined;
  }
  if (namedSpans(columns).length > 0 || (further.length > 0 && unnamedSpan(columns))) return INTERVALS;
  // An edge between two kinds of things may have a weight, and a time stamp too.
  const isWeight =
    telling.length === 1 &&
    columns.kind(telling[0]) === "measure" &&
    further.length <= (columns.isKey(ends[0]) ? 1 : 2);
  if (telling.length > 0 && !isWeight) return holds(columns, telling[0]);
  if (further.length > (header && numeric.includes(false) ? 1 : 2))
    return "the table has many columns, and no two seem to name the same items";
  const signs = [
    ITEM_WORD.test(normalised(titles[ends[0]] ?? "")),
    further.length > 0 && !WEIGHT_WORD.test(titles[further[0]]),
    (header && columns.isKey(ends[1])) || (numeric[1] && !numeric[0]),
    /^(weight|value|cost|price|age|size|score|year)s?$/i.test(titles[ends[1]] ?? ""),
  ];
  const describesOne = body.length > 2 && columns.isKey(ends[0]) && signs.filter(Boolean).length > 1;
  return describesOne ? "each row seems to describe one item" : undefined;
}

/** The evidence against a reading that would only be assumed, if there is any. */
export function objectionTo(table: Table, reading: Pairs | Lists): string | undefined {
  const body = table.sample.slice(reading.skip + (reading.counts?.rows ?? 0));
  // A name alone on its line is no evidence.
  const sample = body.filter(({ cells }) => cells.length > 1);
  const columns = new Columns({ ...table, sample }, { skip: 0, titles: reading.titles });
  const pairs: Pairs = reading.kind === "pairs" ? reading : { ...reading, kind: "pairs", ends: [0, 1] };
  const objection = againstEnds(columns, pairs.ends);
  if (objection || String(namedEnds(columns.titles)) === String(pairs.ends)) return objection;
  if (reading.kind === "pairs" || reading.header) return againstOthers(columns, pairs);
  const [unlike] = columns.ofKind("time", "text", "geometry");
  return unlike === undefined ? undefined : holds(columns, unlike);
}

/** Whether the two columns could as well be the start and the end of an interval. */
export function couldBeSpan(columns: Columns, ends: Ends): boolean {
  return columns.body.length > 2 && rises(columns, ends) && (isSpan(columns, ends) || !columns.recur(ends));
}
