// Matrices, whole or halved.
import { isMark, isNumber } from "../cells.ts";
import type { Matrix } from "../reading.ts";
import type { Table } from "../survey.ts";
import { isMolecule } from "./heading.ts";
import { isSymmetric, nameMatrix } from "./matrix-names.ts";
import { cellValue, findMatrixShape, judgeMatrix, type MatrixShape } from "./matrix-shape.ts";
import type { Proposal, Recogniser } from "./proposal.ts";

/** The one side of the diagonal on which the sample has values other than 0. */
function findHalf({ sample }: Table, { skip, first, rowNames, columnNames }: Matrix): Matrix["half"] {
  if (rowNames.some((name, row) => name !== columnNames[row])) return undefined;
  const rows = sample
    .slice(skip, skip + rowNames.length)
    .map(({ cells }) => cells.slice(first, first + columnNames.length));
  const lower = rows.some((cells, row) => cells.slice(0, row).some(cellValue));
  const upper = rows.some((cells, row) => cells.slice(row + 1).some(cellValue));
  return lower === upper ? undefined : lower ? "lower" : "upper";
}

function countVertices({ rowNames, columnNames }: Matrix): number {
  return new Set([...rowNames, ...columnNames]).size;
}

/** One set of items shows in labels that agree, in symmetry, or in half a matrix. Anything else is assumed. */
function readingOf(table: Table, shape: MatrixShape): Matrix {
  const named = nameMatrix(table, shape, false);
  const { rowNames, columnNames, remarks = [] } = named;
  const reading = { ...named, half: findHalf(table, named) };
  const vertices = countVertices(named);
  if (vertices > Math.min(rowNames.length, columnNames.length)) {
    const remark =
      vertices === rowNames.length + columnNames.length
        ? `read the ${rowNames.length} rows and ${columnNames.length} columns as the two sides of a bipartite graph`
        : "the rows and the columns have different labels; each label is one vertex";
    return { ...reading, assumed: true, remarks: [...remarks, remark] };
  }
  const labelsAgree =
    shape.firstColumn === 1 && shape.columnLabels?.includes(table.sample[shape.skip].cells[0]);
  if (labelsAgree || isSymmetric(table, shape, 1)) return reading;
  return { ...reading, assumed: true, ...(!shape.columnLabels && { alternatives: ["biadjacency"] }) };
}

export function wholeMatrix(table: Table, format: "matrix" | "biadjacency"): Proposal {
  const shape = findMatrixShape(table);
  const reading = (): Matrix =>
    format === "matrix" ? readingOf(table, shape) : nameMatrix(table, shape, true);
  return { format, fit: "exact", reading };
}

export const matrix: Recogniser = ({ table, named, hint }) => {
  if (isMolecule(table)) return undefined;
  const shape = findMatrixShape(table);
  const labelsRows = (): boolean =>
    table.sample.slice(shape.skip).every(({ cells }) => shape.columnLabels?.includes(cells[0]));
  const fit =
    named && (shape.header?.cells[0] !== "" || !labelsRows()) ? undefined : judgeMatrix(table, shape);
  if (!fit) return undefined;
  const cells = table.sample.slice(shape.skip).flatMap((row) => row.cells);
  const couldBeEdges = shape.columns === 3 && !shape.header && cells.every(isNumber) && !cells.every(isMark);
  const remarks = ["read the three lines as an adjacency matrix, not as weighted edges"];
  return {
    format: "matrix",
    fit: fit === "possible" && hint === "matrix" ? "likely" : fit,
    reading: () => ({
      ...readingOf(table, shape),
      ...(couldBeEdges && { assumed: true, remarks, alternatives: ["edgelist"] }),
    }),
    passedOver: "read the square of numbers as a list, not as an adjacency matrix",
  };
};
