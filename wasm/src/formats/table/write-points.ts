import { checkVertices } from "../../model/check-graph.ts";
import { checkList } from "../../model/check-value.ts";
import { parseNumber } from "../input/rows.ts";
import type { ItemTable } from "../items.ts";
import { guardCell, quoteCell } from "../spreadsheet.ts";
import { SET_ATTRIBUTE } from "../writers/output.ts";
import { isNumber, normalised } from "./cells.ts";

export interface PointsAnswer {
  /** Vertex indices. */
  set: ArrayLike<number>;
  /** The graph's, if it has any. */
  weights?: ArrayLike<number>;
  /** Tabs between the cells, in place of commas or semicolons. */
  separator?: "\t";
}

/** The table as CSV, with every column that it had. Semicolons and decimal commas stay. */
export function withAnswer(table: ItemTable, vertexCount: number, answer: PointsAnswer): string {
  const { set, weights, separator = table.separator === ";" ? ";" : "," } = answer;
  const { rows, items } = table;
  const titles = table.titles.map((title, column) =>
    table.titles.some(Boolean) ? title : `column ${column + 1}`,
  );
  const chosen = new Set(checkVertices(set, "set", vertexCount));

  if (weights) {
    checkList(weights, "weights", vertexCount);
    const column =
      table.weight ?? titles.push(titles.map(normalised).includes("weight") ? "weight used" : "weight") - 1;
    const decimalCommas =
      separator === ";" && rows.some((cells) => cells.some((cell) => /^-?\d+,\d+$/.test(cell)));
    rows.forEach((cells, row) => {
      if (items[row] < 0 || parseNumber(cells[column] ?? "") === weights[items[row]]) return;
      cells[column] = String(weights[items[row]]).replace(".", decimalCommas ? "," : ".");
    });
  }
  const setColumn = titles.includes(SET_ATTRIBUTE)
    ? titles.indexOf(SET_ATTRIBUTE)
    : titles.push(SET_ATTRIBUTE) - 1;
  rows.forEach((cells, row) => {
    cells[setColumn] = chosen.has(items[row]) ? "1" : "0";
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
