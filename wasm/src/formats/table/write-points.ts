import { checkVertices } from "../../model/check-graph.ts";
import { checkList } from "../../model/check-value.ts";
import { parseNumber } from "../input/rows.ts";
import { guardCell, quoteCell } from "../spreadsheet.ts";
import { SET_ATTRIBUTE } from "../writers/output.ts";
import { eachPoint } from "./builders/points.ts";
import { isNumber, normalised } from "./cells.ts";
import { Columns } from "./columns.ts";
import type { Points } from "./reading.ts";
import type { Table } from "./survey.ts";

export interface PointsAnswer {
  /** Vertex indices, which are the points in the order of their rows. */
  set: ArrayLike<number>;
  /** The graph's, if it has any. */
  weights?: ArrayLike<number>;
  /** Tabs between the cells, in place of commas or semicolons. */
  separator?: "\t";
}

/** The table as CSV, with every column that it had. Semicolons and decimal commas stay. */
export function withAnswer(table: Table, reading: Points, answer: PointsAnswer): string {
  const { set, weights, separator = table.dialect.separator === ";" ? ";" : "," } = answer;
  const titles = new Columns(table, reading).titles.map((title, column) =>
    reading.titles ? title : `column ${column + 1}`,
  );
  const rows: string[][] = [];
  eachPoint(table, reading, (row) => rows.push(row.fields()));
  const chosen = new Set(checkVertices(set, "set", rows.length));

  if (weights) {
    checkList(weights, "weights", rows.length);
    const column =
      reading.weight ?? titles.push(titles.map(normalised).includes("weight") ? "weight used" : "weight") - 1;
    const decimalCommas =
      separator === ";" && rows.some((cells) => cells.some((cell) => /^-?\d+,\d+$/.test(cell)));
    rows.forEach((cells, row) => {
      if (parseNumber(cells[column] ?? "") === weights[row]) return;
      cells[column] = String(weights[row]).replace(".", decimalCommas ? "," : ".");
    });
  }
  const setColumn = titles.includes(SET_ATTRIBUTE)
    ? titles.indexOf(SET_ATTRIBUTE)
    : titles.push(SET_ATTRIBUTE) - 1;
  rows.forEach((cells, row) => {
    cells[setColumn] = chosen.has(row) ? "1" : "0";
  });

  const written = (cell = ""): string => {
    const text = isNumber(cell) ? cell : guardCell(cell);
    const isPlain = isNumber(cell) ? !text.includes(separator) : !/[",;\t\r\n#]|^[\s%/]|\s$/.test(text);
    return isPlain ? text : quoteCell(text);
  };
  return [titles, ...rows]
    .map((cells) => `${titles.map((_, column) => written(cells[column])).join(separator)}\n`)
    .join("");
}
