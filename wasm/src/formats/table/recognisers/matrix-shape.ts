// Where the cells of a matrix lie in a table, and whether they look like one.
import { areDistinct, isMissing, isNumber, isWord, parseValue, type SampleRow, share } from "../cells.ts";
import type { Table } from "../survey.ts";
import { MAX_TITLE_ROWS } from "./heading.ts";
import type { Fit } from "./proposal.ts";

export interface MatrixShape {
  /** How many rows come before the cells. */
  readonly skip: number;
  readonly header?: SampleRow;
  readonly columnLabels?: readonly string[];
  /** 1 if each row starts with its label. */
  readonly firstColumn: number;
  readonly columns: number;
  /** Each row ends with its label. */
  readonly labelsLast?: boolean;
}

type Values = readonly (readonly number[])[];

/** The value of a cell as adjacency, or NaN for a word. */
export function cellValue(cell: string): number {
  const value = parseValue(cell);
  return Number.isFinite(value) || (Number.isNaN(value) && !isMissing(cell)) ? value : 0;
}

export function isValue(cell: string): boolean {
  return !Number.isNaN(cellValue(cell));
}

function isBit(value: number): boolean {
  return value === 0 || value === 1;
}

function headsOf(rows: readonly SampleRow[]): string[] {
  return rows.map(({ cells }) => cells[0]);
}

/** Whether the first cells of the rows are among these labels, each once. */
function areLabelledFrom(rows: readonly SampleRow[], labels: readonly string[]): boolean {
  const known = new Set(labels);
  return areDistinct(headsOf(rows)) && headsOf(rows).every((head) => known.has(head));
}

/** Labels may be numbers too. Then they show by an empty corner, by coming again down the side or by counting up. */
function isRowOfLabels(row: SampleRow, below: readonly SampleRow[], complete: boolean): boolean {
  const [corner, ...labels] = row.cells;
  if (below.length === 0 || labels.includes("") || !areDistinct(labels)) return false;
  if (corner === "") return !headsOf(below).includes("");
  if (below.length > 1 && areLabelledFrom(below, labels)) {
    const binary = below.every(({ cells }) => cells.slice(1).map(cellValue).every(isBit));
    return !isNumber(corner) || (binary && labels.length > 2);
  }
  const countsUp =
    isBit(Number(corner)) && labels.every((label, i) => Number(label) === Number(corner) + i + 1);
  const lacksCorner = below.every(({ width }) => width === row.width + 1);
  return countsUp && labels.length > 1 && (lacksCorner || !complete || below.length === row.cells.length);
}

/** The number of rows above the cells: titles, the size of the matrix, and labels. */
function countRowsAbove({ sample, complete }: Table): number {
  const usualWidth = sample[sample.length >> 1]?.width;
  const first = sample.slice(0, MAX_TITLE_ROWS).findIndex(({ cells, width }, row) => {
    const isTitle =
      !isValue(cells[0]) && (width < usualWidth || (cells.length === 1 && sample[row + 1]?.cells[0] === ""));
    const isSize = cells.length <= 2 && usualWidth > 2 && cells[0] === String(usualWidth);
    return width > 1 && !isTitle && !isSize && (cells.length === 1 || share(cells.slice(1), isValue) > 0.5);
  });
  return first < 0 ? 0 : first + Number(isRowOfLabels(sample[first], sample.slice(first + 1), complete));
}

/** The shape that the table has if it is a matrix. */
export function findMatrixShape(table: Table): MatrixShape {
  const skip = countRowsAbove(table);
  const body = table.sample.slice(skip);
  const header = table.sample[skip - 1];
  const top = header?.cells ?? [];
  const heads = headsOf(body);
  const filled = body.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  const padded = body[0]?.width ?? 0;
  const wordsDownSide = share(heads, (head) => !isValue(head)) > 0.5;
  const labelsDownSide = wordsDownSide || (areDistinct(heads) && !heads.map(cellValue).every(isBit));

  const lasts = body.map(({ cells }) => cells[filled - 1] ?? "");
  const isSquare = table.complete ? body.length === filled - 1 : body.length < filled;
  if (filled > 3 && isSquare && !wordsDownSide && share(lasts, isWord) > 0.5 && areDistinct(lasts)) {
    const labelled = top.length >= filled - 1 && { header, columnLabels: top.slice(0, filled - 1) };
    return { skip, ...labelled, firstColumn: 0, columns: filled - 1, labelsLast: true };
  }
  if (top.length > 1 && top[0] !== "" && top.length === filled - 1 && labelsDownSide) {
    return { skip, header, columnLabels: top, firstColumn: 1, columns: top.length };
  }
  if (top.length > 1 && top.length >= filled && top.length <= padded) {
    const hasCorner = top[0] === "" || wordsDownSide || (labelsDownSide && body.length < top.length);
    const columnLabels = top.slice(Number(hasCorner));
    return { skip, header, columnLabels, firstColumn: Number(hasCorner), columns: columnLabels.length };
  }
  // Empty cells at the end of every row are zeros only if they make the matrix square.
  const firstColumn = Number(wordsDownSide);
  return {
    skip,
    firstColumn,
    columns: (padded - firstColumn === body.length ? padded : filled) - firstColumn,
  };
}

/** Whether a square of numbers looks like adjacency rather than like a few weighted edges. */
export function looksAdjacent(values: Values): boolean {
  const everyCell = (test: (value: number, row: number, column: number) => boolean): boolean =>
    values.every((cells, row) =>
      cells.slice(0, values.length).every((value, column) => test(value, row, column)),
    );
  return (
    everyCell(isBit) ||
    everyCell((value, row, column) => value === (values[column][row] ?? 0)) ||
    everyCell((value, row, column) => row !== column || value === 0) ||
    values.flat().filter((value) => value === 0).length > values.length
  );
}

function hasRepeats(row: readonly number[]): boolean {
  return new Set(row).size < row.length;
}

/** Whether rows of any number and length can only be part of a matrix. */
function areCells(values: Values, columns: number): boolean {
  if (values.length > 1 && values.every((row) => row.every(isBit))) return true;
  // No edge list starts most rows with two of 0, 1 and fractions, and no adjacency list repeats a vertex.
  const noVertex = (value = 0): boolean => isBit(value) || !Number.isInteger(value);
  const startLikeCells = share(
    values,
    (row) => noVertex(row[0]) && noVertex(row[1]) && (hasRepeats(row) || !row.every(Number.isInteger)),
  );
  if (startLikeCells > 0.6 && values.length > (columns > 3 ? 1 : 3)) return true;
  const mostlyZero = share(values, (row) => share(row, (value) => value === 0) > 0.5);
  return mostlyZero > 0.8 && columns > 7 && values.length <= columns;
}

export function judgeMatrix(table: Table, shape: MatrixShape): Fit | undefined {
  const { firstColumn, columns, columnLabels, header } = shape;
  const body = table.sample.slice(shape.skip);
  const values = body.map(({ cells }) =>
    cells.slice(firstColumn, shape.labelsLast ? -1 : undefined).map(cellValue),
  );
  if (body.length === 0) return undefined;
  const labels = new Set(columnLabels);
  const wordsDownSide = !isNumber(body[0].cells[0]);
  const labelsAgree = firstColumn === 1 && share(headsOf(body), (head) => labels.has(head)) > 0.5;
  const mostlyValues = share(values.flat(), Number.isNaN) < 0.4;
  if (
    labelsAgree &&
    mostlyValues &&
    body.length <= columns + Number(wordsDownSide) &&
    (columns > 3 || wordsDownSide || looksAdjacent(values))
  )
    return "exact";

  if (share(values, (row) => row.some(Number.isNaN)) > 0.2) return undefined;
  const even = body.every(({ width }) => width >= firstColumn + columns);
  if (even && header?.cells[0] === "" && wordsDownSide && columns > 1) return "likely";
  const square = even && (table.complete ? body.length === columns : body.length < columns);
  if (columns < 3) return square && columns === 2 && values.flat().every(isBit) ? "possible" : undefined;
  if (square && looksAdjacent(values)) return "exact";
  if (areCells(values, columns)) return square ? "exact" : "likely";
  if (!square) return undefined;
  return columns > 5 && values.some(hasRepeats) ? "likely" : "possible";
}
