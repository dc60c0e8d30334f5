// Tables whose columns are the items, such as a sign-up sheet.
import { failAt } from "../../messages.ts";
import { areDistinct, filledCells, isMark, isNumber, isWord, markOf, share } from "../cells.ts";
import { TOTAL } from "../check-cells.ts";
import { Columns } from "../columns.ts";
import type { Incidence } from "../reading.ts";
import type { Table } from "../survey.ts";
import { headerless, headingWith } from "./heading.ts";
import { checkDistinct } from "./matrix-names.ts";

export function incidenceOf(table: Table): Incidence {
  const areMarks = table.sample
    .slice(1)
    .every(({ cells }) => cells.slice(1).every((cell) => !isNumber(cell) || isMark(cell)));
  const isTitle = (cell: string): boolean => !isMark(cell) && (areMarks ? cell !== "" : isWord(cell));
  const heading = headingWith(table, (cells) => share(cells.slice(1), isTitle) > 0.5) ?? headerless(table);
  const columns = new Columns(table, heading);
  const { body, titles } = columns;
  const isItem = (column: number): boolean => {
    const cells = filledCells(body, column);
    if (TOTAL.test(titles[column]) && !/^all$/i.test(titles[column])) return false;
    // The first column may number the rows.
    if (column === 0 && heading.titles && (titles[0] === "" || (!cells.every(isMark) && areDistinct(cells))))
      return false;
    return cells.length === 0
      ? titles[column] !== ""
      : share(cells, (cell) => !Number.isNaN(markOf(cell))) > 0.5;
  };
  const items = columns.where(isItem);
  const line = table.sample[Math.max(heading.skip - 1, 0)]?.line ?? 1;
  if (items.length === 0) failAt(line, "no column holds marks, such as 1 and 0 or x and nothing");
  if (heading.titles)
    checkDistinct(
      items.map((column) => titles[column]),
      line,
      "column",
    );
  const isUsed = new Set(items);
  const others = columns.where(
    (column) => column > 0 && !isUsed.has(column) && filledCells(body, column).length > 0,
  );
  const list = others
    .slice(0, 5)
    .map((column) => columns.describe(column))
    .join(", ");
  const remarks = others.length > 0 ? [`left out the columns that hold no marks: ${list}`] : [];
  return { ...heading, kind: "incidence", columns: items, remarks };
}
