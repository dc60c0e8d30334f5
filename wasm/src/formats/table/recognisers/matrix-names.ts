// Which vertex each row and each column of a matrix stands for.
import { checkDeclared, counted, failAt, quoted } from "../../messages.ts";
import { UnclearInputError } from "../../question.ts";
import { sideNames } from "../../readers/matrix-market.ts";
import { share } from "../cells.ts";
import { TOTAL } from "../check-cells.ts";
import type { Matrix } from "../reading.ts";
import { eachRow, type Table } from "../survey.ts";
import { cellValue, type MatrixShape } from "./matrix-shape.ts";

type Names = Pick<Matrix, "rowNames" | "columnNames">;

/** Labels that R and pandas make up. */
const GENERIC = /^(V|X|col|Column)?\d+$/;
const CORNER = 30;

export function checkDistinct(labels: readonly string[], line: number, side: string): void {
  const seen = new Set<string>();
  for (const label of labels) {
    if (label === "") failAt(line, `a ${side} of the matrix has no label`);
    if (seen.has(label)) failAt(line, `two ${side}s of the matrix have the label ${quoted(label)}`);
    seen.add(label);
  }
}

/** The rows' labels in this column, or else their numbers, and the line of the last. */
export function labelRows(
  table: Table,
  skip: number,
  column?: number,
): { labels: string[]; lastLine: number } {
  const labels: string[] = [];
  const end = eachRow(
    { ...table, dialect: { ...table.dialect, headsOnly: !column } },
    { skip },
    (rows, row) => {
      checkDeclared(rows.line, row + 1);
      labels.push(column === undefined ? String(row + 1) : rows.field(column));
    },
  );
  if (labels.length === 0) end.fail("the matrix has no rows");
  checkDistinct(labels, table.sample[skip].line, "row");
  return { labels, lastLine: end.line };
}

/** A label as R leaves it in a column name. */
function mangled(label: string): string {
  return label.replace(/^X(?=[\d.])|[^\p{L}\p{N}]/gu, "").toLowerCase();
}

/** Names under which no row is a column. */
function twoSides(rows: number, columns: number, own?: readonly string[], top?: readonly string[]): Names {
  const made = sideNames(rows, columns);
  const known = new Set(top);
  const clash = own?.some((label) => known.has(label));
  const [rowNames, columnNames] = [own ?? made.slice(0, rows), top ?? made.slice(rows)].map((side, i) =>
    clash ? side.map((label) => `${"rc"[i]}${label}`) : side,
  );
  return { rowNames, columnNames };
}

/** Labels count where both sides have their own. Otherwise row i and column i are one vertex, which needs a square. */
function matchSides(
  labels: readonly string[],
  columns: number,
  own: boolean,
  top?: readonly string[],
): Names | undefined {
  const generic = [labels, top].map((side) => side?.every((label) => GENERIC.test(label)) ?? true);
  const inOrder = labels.every((label, row) => mangled(label) === mangled(top?.[row] ?? ""));
  const known = new Set(top);
  const allShared = share(labels, (label) => known.has(label)) === 1;
  if (own && top && (allShared ? labels.length === columns || !inOrder : !inOrder && !generic.includes(true)))
    return { rowNames: labels, columnNames: top };
  const names = own && (!generic[0] || generic[1]) ? labels : (top ?? labels);
  return labels.length === columns ? { rowNames: names, columnNames: names } : undefined;
}

/** Whether varied values are the same both ways, which shows one set of items however the two sides are labelled. */
export function isSymmetric({ sample }: Table, { skip, firstColumn }: MatrixShape, leastValues = 4): boolean {
  const rows = sample.slice(skip, skip + CORNER);
  const corner = rows.map(({ cells }) => cells.slice(firstColumn, firstColumn + rows.length));
  return (
    new Set(corner.flat()).size >= leastValues &&
    corner.every((row, i) => row.every((cell, j) => cellValue(cell) === cellValue(corner[j][i] ?? "")))
  );
}

/** Which margins of a pivot table are there. A label alone is not enough: a vertex can be called Total. */
function findTotals(
  table: Table,
  shape: MatrixShape,
  labels: readonly string[],
): { row: boolean; column: boolean } {
  const [lastRow, lastColumn] = [labels.length - 1, shape.columns - 1];
  const row = lastRow > 1 && TOTAL.test(labels[lastRow]);
  let column = lastColumn > 1 && TOTAL.test(shape.columnLabels?.[lastColumn] ?? "");
  if (!row && !column) return { row, column };
  const cancels = (sum: number): boolean => Math.abs(sum) < 1e-6;
  const down = new Float64Array(shape.columns);
  eachRow(table, { skip: shape.skip }, (rows, i) => {
    let across = 0;
    for (let j = 0; shape.firstColumn + j < rows.count; j++) {
      const value = cellValue(rows.field(shape.firstColumn + j));
      across += j === lastColumn ? -value : value;
      down[j] += i === lastRow ? -value : value;
    }
    column &&= cancels(across);
  });
  return { row: row && down.every(cancels), column };
}

/** The reading of a table of this shape. */
export function nameMatrix(table: Table, shape: MatrixShape, twoSided: boolean): Matrix {
  const remarks: string[] = [];
  const { skip, header, firstColumn: first, labelsLast } = shape;
  const own = labelsLast || first === 1;
  const { labels, lastLine } = labelRows(table, skip, labelsLast ? shape.columns : own ? 0 : undefined);
  const totals = findTotals(table, shape, labels);
  if (totals.row) {
    labels.pop();
    remarks.push(`ignored the row of totals on line ${lastLine}`);
  } else if (TOTAL.test(labels.at(-1) ?? ""))
    remarks.push(`read line ${lastLine} as a vertex, not as a row of totals`);
  if (totals.column) remarks.push("ignored the last column, which holds totals");
  const columns = shape.columns - Number(totals.column);
  const top = shape.columnLabels?.slice(0, columns);
  if (header && top) checkDistinct(top, header.line, "column");

  let names = twoSided
    ? twoSides(labels.length, columns, own ? labels : undefined, top)
    : matchSides(labels, columns, own, top);
  const distinct = new Set(names && [...names.rowNames, ...names.columnNames]).size;
  if (!twoSided && labels.length === columns && distinct > columns && isSymmetric(table, shape)) {
    names = { rowNames: labels, columnNames: labels };
    remarks.push(
      "the columns have other labels than the rows, but the values show them to be the same items",
    );
  }
  if (!names) {
    const size = `${counted(labels.length, "row")} and ${counted(columns, "column")}`;
    const cut = labels.length < columns ? ", so it may be cut off" : "";
    throw new UnclearInputError(
      `line ${lastLine}: the matrix has ${size}${cut}; if they are different vertices, use the format biadjacency`,
      {
        needs: "format",
        choices: ["biadjacency", "incidence", "points"],
        suggestions: [
          { format: "biadjacency" },
          { format: "incidence" },
          { points: [`${first + 1}-${first + columns}`], within: 1 },
        ],
      },
    );
  }
  return {
    kind: "matrix",
    skip,
    ...(header && { header: "known", titles: top && [...(first === 1 ? [""] : []), ...top] }),
    first,
    ...names,
    lastColumn: labelsLast ? "labels" : totals.column ? "totals" : undefined,
    ...(totals.row && { totalsLine: lastLine }),
    remarks,
  };
}
