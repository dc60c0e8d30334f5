// Readings that lack something which only the table's owner knows.
import type { Draft } from "../input/draft.ts";
import type { ReadOptions } from "../options.ts";
import type { UnclearInputError } from "../question.ts";
import { filledCells, isMeasured, isNumericColumn, NO_VALUE, normalised, parseValue } from "./cells.ts";
import { Columns } from "./columns.ts";
import type { Matrix, Pairs } from "./reading.ts";
import { countsUp } from "./recognisers/heading.ts";
import { isKinship, KINSHIP_CUT_OFFS } from "./recognisers/kinship.ts";
import { cellValue } from "./recognisers/matrix-shape.ts";
import { INDEX_WORD } from "./recognisers/pairs.ts";
import type { Table } from "./survey.ts";
import { valuesOf } from "./values.ts";

/** A kinship below that of the fourth degree. */
const UNRELATED = 0.022;
const SIGNIFICANCE = /^([pqe]val(ue)?|padj|fdr)$/;

function rangeOf(values: ArrayLike<number>): [number, number] {
  let [least, most] = [Infinity, -Infinity];
  for (let i = 0; i < values.length; i++)
    [least, most] = [Math.min(least, values[i]), Math.max(most, values[i])];
  return [least, most];
}

function rounded(value: number): number {
  return Number(value.toPrecision(2));
}

/** Cut-offs to try on these values, the likelier first. */
export function cutOffsFor(values: ArrayLike<number>, title: string, areDistances: boolean): ReadOptions[] {
  const customary = KINSHIP_CUT_OFFS.get(normalised(title));
  if (customary) return [{ above: customary }];
  if (SIGNIFICANCE.test(normalised(title))) return [{ below: 0.05 }];
  const [least, most] = rangeOf(values);
  const signed = least < 0 && least >= -1 && most <= 1;
  const middle = rounded(signed ? Math.max(-least, most) / 2 : (least + most) / 2);
  const both = [{ above: middle, ...(signed && { absolute: true }) }, { below: middle }];
  return areDistances ? both.reverse() : both;
}

/** The columns that could hold a pair's value, the likeliest first. */
export function valueColumns(columns: Columns, reading: Pairs): number[] {
  const { ends, families, words = 1, value } = reading;
  const { body, titles } = columns;
  const isName = (column: number): boolean =>
    families?.includes(column) || ends.some((end) => column >= end && column < end + words);
  const isIndex = (column: number): boolean =>
    titles[column] ? INDEX_WORD.test(normalised(titles[column])) : column < ends[0] && countsUp(body, column);
  const others = columns.where(
    (column) => !isName(column) && !isIndex(column) && column < (reading.titles?.length ?? Infinity),
  );
  // A workbook's formulas that have no value may well be numbers.
  const isNumeric = (column: number): boolean =>
    isNumericColumn(body, column) ||
    columns.kind(column) === "measure" ||
    body[0]?.cells[column] === NO_VALUE;
  const numeric = others.length === 1 ? others : others.filter(isNumeric);
  const rank = (column: number): number => (column === value ? 0 : isMeasured(body, column) ? 1 : 2);
  return numeric.sort((a, b) => rank(a) - rank(b));
}

/** Cut-offs to try on the reading's value, with its name if there are others. */
export function cutOffOptions(columns: Columns, reading: Pairs): ReadOptions[] {
  const { value = -1 } = reading;
  const title = columns.titles[value] ?? "";
  const values = filledCells(columns.body, value).map(parseValue).filter(Number.isFinite);
  const several = valueColumns(columns, reading).length > 1;
  return cutOffsFor(values, title, /dist|length|km/i.test(title)).map((cutOff) => ({
    ...(several && { value: columns.name(value) }),
    ...cutOff,
  }));
}

export function askForCutOff(table: Table, reading: Pairs, reason: string): UnclearInputError {
  const columns = new Columns(table, reading);
  return columns.question(
    `${reason}, so a cut-off must say above or below which value of ${columns.describe(reading.value ?? -1)} a pair is an edge`,
    "above",
    cutOffOptions(columns, reading),
  );
}

/** Asks for a cut-off if the rows are not the edges, but all the pairs that could be. */
export async function checkPairsAreEdges(
  table: Table,
  reading: Pairs,
  { vertexCount, edgeCount }: Draft,
): Promise<void> {
  const columns = new Columns(table, reading);
  const listed = edgeCount / ((vertexCount * (vertexCount - 1)) / 2);
  const ofKinship = isKinship(reading);
  if (vertexCount < 3 || reading.counts || (listed < 0.9 && !ofKinship)) return;
  for (const value of ofKinship ? [reading.value ?? 0] : valueColumns(columns, reading)) {
    const [least, most] = rangeOf(await valuesOf(table, { ...reading, value }));
    const measured = isMeasured(columns.body, value);
    const ask = (reason: string): UnclearInputError => askForCutOff(table, { ...reading, value }, reason);
    if (!(least < most)) continue;
    // A weighted triangle, or a few edges with one-digit weights, is a graph that someone typed.
    const typed =
      /^(w|weight)?$/i.test(columns.titles[value]) &&
      (vertexCount === 3 || (vertexCount < 6 && most < 10 && !measured));
    if (typed) continue;
    if (listed === 1) throw ask("every pair has a value");
    if (listed >= 0.9 && measured) throw ask("nearly every pair has a value");
    if (ofKinship && least < UNRELATED) throw ask("the table lists unrelated people too");
  }
}

/** Asks for a cut-off if the cells are likenesses or distances, and not the few weights of an adjacency matrix. */
export function checkCellsAreEdges(table: Table, reading: Matrix): void {
  const { first, rowNames, columnNames, half, ragged } = reading;
  const columns = new Columns(table, reading);
  const [diagonal, others]: number[][] = [[], []];
  columns.body.slice(0, rowNames.length).forEach(({ cells, width }, row) => {
    const shift = ragged && half === "upper" ? columnNames.length - (width - first) : 0;
    for (let column = shift; column < (ragged ? width - first + shift : columnNames.length); column++) {
      const cell = cells[first + column - shift] ?? "";
      const inOtherHalf = half && !ragged && (half === "lower" ? column > row : column < row);
      if (rowNames[row] === columnNames[column]) diagonal.push(cellValue(cell));
      else if (!inOtherHalf) others.push(cellValue(cell));
    }
  });
  const values = others.filter(Boolean);
  const likeItself = diagonal.length > 0 && diagonal.every(Boolean);
  const [least, most] = rangeOf(values);
  // Twins are at no distance, and a likeness may be 0. A few whole numbers with a 0 among them are weights.
  const full = likeItself ? 0.3 : rowNames.length < 10 && values.every(Number.isInteger) ? 1 : 0.9;
  if (!(least < most) || values.length < full * others.length) return;
  const pairs =
    values.length < others.length ? "the matrix holds likenesses or distances" : "every pair has a value";
  throw columns.question(
    `${pairs}, so a cut-off must say above or below which value a pair is an edge`,
    "above",
    cutOffsFor(values, "", diagonal.length > 0 && !likeItself && least > 0),
  );
}

/** A round distance to start from, among the short ones: it gives each point a few rivals. */
export function likelyDistance(distances: Float64Array): number {
  const apart = distances.filter((distance) => distance > 0).sort();
  return rounded(apart[Math.floor(apart.length / 5)] ?? 1);
}
