// A second table: of names and their weights, or of all the items.
import { InputError } from "../../model/errors.ts";
import { type Graph, vertexName } from "../../model/graph.ts";
import { NameTable } from "../input/name-table.ts";
import { parseNumber } from "../input/rows.ts";
import { countedVertices, quoted } from "../messages.ts";
import type { Column } from "../options.ts";
import { checkWidth, describeTitles } from "./builders/rows.ts";
import { finiteAt, isNumber, isWord, normalised, share } from "./cells.ts";
import { checkFlaws, checkNumbers, findTotals } from "./check-cells.ts";
import { Columns } from "./columns.ts";
import type { Heading, ItemList } from "./reading.ts";
import {
  countsUp,
  findHeading,
  headerAt,
  headerless,
  isVertexWord,
  MAX_TITLE_ROWS,
} from "./recognisers/heading.ts";
import { eachRow, type Table } from "./survey.ts";

/** The rows at the top that have no number and name no vertex. */
function headingOf(table: Table, isVertex: (name: string) => boolean): Heading {
  const skip = table.sample.slice(0, MAX_TITLE_ROWS).findIndex(({ cells }, row) => {
    const isHeader =
      row === 0 && cells.length > 1 && cells.every(isWord) && /weight|value/i.test(cells.join());
    return !isHeader && (cells.some(isVertex) || isNumber(cells.at(-1)));
  });
  return skip > 0 ? headerAt(table, skip - 1, "known") : headerless(table);
}

function findWeight(columns: Columns, name: number, asked?: Column): number {
  if (asked !== undefined) return columns.find([asked], "weight")[0];
  const others = columns.where((column) => column !== name);
  const titled = others.filter((column) => /^weights?$/.test(normalised(columns.titles[column])));
  const numeric = columns.numeric().filter((column) => column !== name);
  const only = [others, titled, numeric].find(({ length }) => length === 1);
  if (only) return only[0];
  const cause =
    others.length === 0 ? "expected a name and a weight on each line" : "say which column holds the weights";
  throw columns.question(
    cause,
    "weight",
    numeric.slice(0, 3).map((column) => ({ weight: columns.name(column) })),
  );
}

/** A weight for every vertex. What is skipped goes into `warnings`. */
export function weightsFrom(
  table: Table,
  graph: Graph,
  asked: Column | undefined,
  warnings: string[],
): Float64Array {
  const { vertexCount } = graph;
  const vertices = new NameTable();
  for (let vertex = 0; vertex < vertexCount; vertex++) vertices.add(vertexName(graph, vertex));
  // A name that is no vertex gets a number beyond theirs.
  const isVertex = (name = ""): boolean => vertices.add(name) < vertexCount;
  const top = headingOf(table, isVertex);
  const { remarks, ...totals } = findTotals(table, top);
  const heading = { ...top, ...totals };
  const columns = new Columns(table, heading);
  warnings.push(...describeTitles(table, heading), ...(totals.totalsLine ? remarks : []));

  const holdsNames = (column: number): boolean =>
    (column > 0 || columns.titles[0] !== "" || !heading.header || columns.titles.length < 3) &&
    share(columns.body, ({ cells }) => isVertex(cells[column])) > 0.5;
  const [name = 0] = columns.titles.length > 2 || heading.titles ? columns.where(holdsNames) : [];
  const weight = findWeight(columns, name, asked);
  checkFlaws(table, heading, [name, weight]);
  checkNumbers(table, heading, weight);
  const weights = new Float64Array(vertexCount).fill(Number.NaN);
  const end = eachRow(table, heading, (rows) => {
    const vertex = vertices.addField(rows, name);
    if (vertex >= vertexCount) rows.fail(`there is no vertex ${quoted(rows.field(name))}`);
    const value = finiteAt(rows, weight, `the weight of ${quoted(rows.field(name))}`);
    checkWidth(table, heading, rows);
    if (weights[vertex] !== value && !Number.isNaN(weights[vertex]))
      rows.fail(`${quoted(rows.field(name))} has the weight ${weights[vertex]} already`);
    weights[vertex] = value;
  });

  const missing = weights.findIndex(Number.isNaN);
  if (missing < 0) return weights;
  const others = weights.filter(Number.isNaN).length - 1;
  const more = others > 0 ? `, as are those of ${countedVertices(others)} more` : "";
  throw new InputError(
    `line ${Math.max(end.line, 1)}: the table ends, and the weight of ${quoted(vertexName(graph, missing))} is missing${more}`,
  );
}

/** Finds a vertex by its name as a table spells it. It gives -1 for none. */
export function vertexFinder(graph: Graph): (name: string, family?: string) => number {
  const vertices = new Map(
    Array.from({ length: graph.vertexCount }, (_, vertex) => [vertexName(graph, vertex), vertex]),
  );
  return (name, family) =>
    vertices.get(name) ?? vertices.get(`${family} ${name}`) ?? vertices.get(String(parseNumber(name))) ?? -1;
}

/** Where a list of items has their names: in its first column, or after the families in PLINK's .fam and .psam. */
export function findItemList(table: Table): { heading: Heading; name: number; family?: number } {
  const { sample } = table;
  const isFam = sample.every(
    ({ cells }) => cells.length >= 6 && /^([012]|-9|NA)$/.test(cells[4]) && cells[1] !== "0",
  );
  if (isFam && !/[,;]/.test(table.dialect.separator ?? ""))
    return { heading: headerless(table), name: 1, family: 0 };
  const found = findHeading(table);
  const [first, ...rest] = sample.slice(found.skip).map(({ cells }) => cells[0]);
  const isTitle =
    !found.titles &&
    first !== undefined &&
    /^\D{2,}$/.test(first) &&
    (isVertexWord(normalised(first)) || (rest.length > 1 && rest.every((name) => /\d/.test(name))));
  const heading = isTitle ? headerAt(table, found.skip) : found;
  const titles = heading.titles?.map(normalised) ?? [];
  if (titles[0] === "fid" && titles[1] === "iid") return { heading, name: 1, family: 0 };
  // pandas and R write the numbers of the rows first.
  return {
    heading,
    name: titles[0] === "" && titles.length > 1 && countsUp(sample.slice(heading.skip)) ? 1 : 0,
  };
}

export function itemListOf(table: Table): ItemList {
  const { heading, name, family } = findItemList(table);
  checkFlaws(table, heading, [name]);
  const [names, families]: string[][] = [[], []];
  const end = eachRow(table, { ...heading, ...findTotals(table, heading) }, (rows) => {
    if (rows.isEmpty(name)) rows.fail("the row names no item");
    names.push(rows.field(name));
    if (family !== undefined) families.push(rows.field(family));
  });
  if (names.length === 0) end.fail("the list is empty");
  return { names, ...(family !== undefined && { families }) };
}
