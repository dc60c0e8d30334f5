import { InputError } from "../../../model/errors.ts";
import { LIMITS } from "../../../model/limits.ts";
import type { Draft } from "../../input/draft.ts";
import { NameTable } from "../../input/name-table.ts";
import type { Rows } from "../../input/rows.ts";
import { counted, pastLimit } from "../../messages.ts";
import { passes } from "../../options.ts";
import { valueAt } from "../cells.ts";
import type { Matrix } from "../reading.ts";
import { eachRow, type Table } from "../survey.ts";
import { warnOfComments } from "./rows.ts";

/** The vertex of each row and of each column. */
function numberSides({ rowNames, columnNames, ragged }: Matrix): {
  names: NameTable;
  ofRow: number[];
  ofColumn: number[];
} {
  const names = new NameTable();
  const add = (name: string): number => names.add(name);
  // The first item of a triangle may have no row.
  if (ragged) columnNames.forEach(add);
  return { names, ofRow: rowNames.map(add), ofColumn: columnNames.map(add) };
}

/** The names of the vertices that `eachCell` numbers. */
export function sideNamesOf(reading: Matrix): string[] {
  return numberSides(reading).names.keys.map(String);
}

function checkRow(rows: Rows, { first, columnNames, lastColumn, ragged }: Matrix): void {
  const columns = columnNames.length + (lastColumn ? 1 : 0);
  if (rows.count <= first + columns && (ragged || rows.width >= first + columns)) return;
  const cut = rows.terminated ? "" : "; the file seems cut off";
  rows.fail(
    `the row has ${counted(rows.count - first, "value")} but the matrix has ${columns} columns${cut}`,
  );
}

/** Calls `visit` with each cell that has a value and the vertices of its row and column. Returns the rows at their end. */
export function eachCell(
  table: Table,
  reading: Matrix,
  visit: (value: number, u: number, v: number) => void,
): Rows {
  const { skip, first, half, ragged } = reading;
  const { ofRow, ofColumn } = numberSides(reading);
  const slope = half === "lower" ? 1 : -1;
  return eachRow(table, reading, (rows, row) => {
    checkRow(rows, reading);
    if (ragged && rows.width !== table.sample[skip].width + slope * row)
      rows.fail("the row breaks the triangle's outline");
    const cells = Math.min(rows.count - first, ofColumn.length);
    const shift = ragged && half === "upper" ? ofColumn.length - (rows.width - first) : 0;
    const u = ofRow[row];
    for (let cell = 0; cell < cells; cell++) {
      const value = valueAt(rows, first + cell);
      const v = ofColumn[cell + shift];
      const isFiller = value === 0 && half !== undefined && (v - u) * slope > 0;
      if (!Number.isNaN(value) && !isFiller) visit(value, u, v);
    }
  });
}

export function buildMatrix(table: Table, reading: Matrix, draft: Draft): void {
  const { rowNames, columnNames, cutOff } = reading;
  const { names } = numberSides(reading);
  // Each item is like itself and at no distance from itself, so a cut-off makes no loops.
  const isEdge = cutOff
    ? (value: number, u: number, v: number): boolean => u !== v && passes(cutOff, value)
    : (value: number): boolean => value !== 0 && Number.isFinite(value);
  if (Math.min(rowNames.length * columnNames.length, (names.size * (names.size - 1)) / 2) > LIMITS.edges) {
    const counts = [0, 0];
    eachCell(table, reading, (value, u, v) => {
      if (u !== v && isEdge(value, u, v) && ++counts[Number(u < v)] > LIMITS.edges)
        throw new InputError(`${pastLimit("the graph", "edges")}; choose a stricter cut-off`);
    });
  }
  const end = eachCell(table, reading, (value, u, v) => {
    if (!isEdge(value, u, v)) return;
    draft.add(u, v);
    if (!cutOff && value !== 1) draft.weighted++;
  });
  draft.cut = cutOff !== undefined;
  draft.bothEnds = true;
  draft.vertexCount = names.size;
  draft.names = sideNamesOf(reading);
  draft.weighted = Math.min(draft.weighted, draft.edgeCount);
  const twoSided = names.size === rowNames.length + columnNames.length;
  if (twoSided) draft.format = "biadjacency";
  if (!cutOff && !twoSided && !reading.ragged && draft.mirrored === 0) draft.directed = draft.edgeCount;
  warnOfComments(draft, end);
}
