// Tables in which each row lists items that all clash, perhaps after saying whose list it is.
import { filledCells, normalised, share } from "../cells.ts";
import { Columns } from "../columns.ts";
import type { Cliques, Heading } from "../reading.ts";
import type { Table } from "../survey.ts";

/** Between the items of a list within one cell. */
export const LIST_MARK: RegExp = /\s*[,;]\s*/;

/** The columns that a header gives to the lists: a series such as "Exam 1", "Exam 2", or one whose cells are lists. */
export function listColumns(columns: Columns): Pick<Cliques, "columns" | "inCells"> | undefined {
  const stems = columns.titles.map((title) => normalised(title).replace(/\d+(st|nd|rd|th)?/, ""));
  const stem = stems.find((word, column) => word !== "" && word === stems[column + 1]);
  const first = stems.indexOf(stem ?? "\0");
  if (first >= 0)
    return { columns: columns.where((column) => column >= first && [stem, ""].includes(stems[column])) };
  const holdsLists = (column: number): boolean => {
    const cells = filledCells(columns.top, column);
    const parts = cells.flatMap((cell) => cell.split(LIST_MARK));
    return share(cells, (cell) => LIST_MARK.test(cell)) > 0.3 && new Set(parts).size < 0.8 * parts.length;
  };
  const lists = stems[0] ? columns.ofKind("name", "text").findLast(holdsLists) : undefined;
  return lists ? { columns: [lists], inCells: true } : undefined;
}

export function cliquesOf(table: Table, heading: Heading): Cliques {
  const columns = new Columns(table, heading);
  const { body } = columns;
  const reading: Cliques = { ...heading, kind: "cliques" };
  const lists = listColumns(columns);
  const others = columns.where((column) => lists?.columns?.includes(column) === false);
  if (lists && others.length > 0) {
    const left = others.map((column) => columns.describe(column)).join(", ");
    return { ...reading, ...lists, remarks: [`left out the columns that list no items: ${left}`] };
  }
  if (body.length > 0 && body.every(({ cells }) => /:(\s|$)/.test(cells[0] ?? "")))
    return { ...reading, labelled: true };
  const listed = new Set(body.flatMap(({ cells }) => cells.slice(1)));
  const couldBeLabels =
    body.length > 2 &&
    columns.isKey(0) &&
    body.every(({ cells }) => cells.length > 1 && !listed.has(cells[0]));
  const doubt = `read the first name of each line as an item, though no other line has it; if it says whose list this is, put a colon after it`;
  return { ...reading, remarks: couldBeLabels ? [doubt] : [] };
}
