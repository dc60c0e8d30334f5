// Half a matrix with nothing in place of the other half, as PHYLIP, PLINK and R write distances.
import { isMeasured, isWord, type SampleRow, share } from "../cells.ts";
import type { Matrix } from "../reading.ts";
import type { Table } from "../survey.ts";
import { countsUp } from "./heading.ts";
import { checkDistinct, labelRows } from "./matrix-names.ts";
import { cellValue, isValue } from "./matrix-shape.ts";
import type { Recogniser } from "./proposal.ts";

type Half = NonNullable<Matrix["half"]>;

/** The column of the first value. */
function firstOf(body: readonly SampleRow[]): number {
  return Number(share(body, ({ cells }) => isWord(cells[0])) > 0.5);
}

/** The cells next to the half that is left out. */
function slopeOf(body: readonly SampleRow[], half: Half): number[] {
  return body.map(({ cells }) => cellValue(cells.at(half === "lower" ? -1 : 0) ?? ""));
}

function isTriangle({ sample, complete }: Table, skip: number, half: Half): boolean {
  const body = sample.slice(skip);
  const step = half === "lower" ? 1 : -1;
  if (body.length < 3 || body.some(({ width }, row) => width !== body[0].width + step * row)) return false;
  const first = firstOf(body);
  const tip = half === "lower" ? body[0].width : complete ? body[body.length - 1].width : 0;
  if (tip > first + 1 || !body.every(({ cells }) => cells.slice(first).every(isValue))) return false;
  if (first === 1) return isWord(body[0].cells[0]) || body[0].width > 1;
  // The adjacency list of a complete graph has the same outline.
  return (
    isMeasured(body, 0) || isMeasured(body, 1) || (!slopeOf(body, half).some(Boolean) && !countsUp(body))
  );
}

/** Whether the slope holds each item's value with itself: the same for all, or the highest of its row. */
function hasDiagonal(body: readonly SampleRow[], half: Half): boolean {
  const slope = slopeOf(body, half);
  const highest = body.every(({ cells }, row) => cells.every((cell) => cellValue(cell) <= slope[row]));
  return new Set(slope).size === 1 || (body.length > 4 && highest);
}

function readingOf(table: Table, skip: number, half: Half): Matrix {
  const body = table.sample.slice(skip);
  const first = firstOf(body);
  const { labels } = labelRows(table, skip, first === 1 ? 0 : undefined);
  const size = labels.length + (first === 1 || hasDiagonal(body, half) ? 0 : 1);
  const above = table.sample[skip - 1];
  const top = above && [size, size + 1].includes(above.cells.length) ? above.cells.slice(-size) : undefined;
  if (top) checkDistinct(top, above.line, "column");
  const columnNames = top ?? (first === 1 ? labels : Array.from({ length: size }, (_, i) => String(i + 1)));
  const rowNames =
    first === 1
      ? labels
      : half === "lower"
        ? columnNames.slice(-labels.length)
        : columnNames.slice(0, labels.length);
  return {
    kind: "matrix",
    skip,
    ...(top && { header: "known" }),
    first,
    rowNames,
    columnNames,
    half,
    ragged: true,
  };
}

export const triangle: Recogniser = ({ table }) => {
  // Above it may stand the number of items, or their labels.
  const { cells = [] } = table.sample[0] ?? {};
  const skips = cells.length === 1 || share(cells, isWord) > 0.5 ? [0, 1] : [0];
  for (const skip of skips) {
    const half = (["lower", "upper"] as const).find((half) => isTriangle(table, skip, half));
    if (half) return { format: "matrix", fit: "exact", reading: () => readingOf(table, skip, half) };
  }
  return undefined;
};
