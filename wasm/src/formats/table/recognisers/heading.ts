// Which rows at the top of a table are titles, which is the header, and which columns it calls the ends of edges.
import { Rows } from "../../input/rows.ts";
import {
  areDistinct,
  columnKind,
  isNumber,
  isNumericColumn,
  isWhole,
  isWord,
  normalised,
  type SampleRow,
} from "../cells.ts";
import type { Heading } from "../reading.ts";
import type { Table } from "../survey.ts";
import { parseMoment } from "../times.ts";

export const MAX_TITLE_ROWS = 10;
const NOUN =
  "(node|vertex|vertices|name|label|user|person|gene|protein|station|airport|city|id|idx|index|key)*";
const END_WORDS = [
  ["source|src|from|startid", "target|tgt|trg|dst|dest|destination|sink|to|endid"],
  [
    "origin|start|sender|parent|ego|tail|head|citing|follower",
    "dest|destination|end|receiver|recipient|child|alter|head|tail|cited|followee",
  ],
  ["regulator|tf|bait", "target|prey"],
].map((pair) => pair.map((words) => new RegExp(`^${NOUN}(${words})${NOUN}$`)));
/** Programs write these as a header whatever the vertices are called. */
const USUAL_ENDS = /^(source target|from to)$/;
const COLUMN_WORD =
  /^(node|vertex|id|name|actor|person|user|gene|protein|species|author|character|friend|neighbou?r|item|city|country|interactor|partner|endpoint|student|course|exam|class|subject|teacher|speaker|room|event|email|member|group|var|col|column|edge|first|second|left|right|predator|prey|follow)+s?(id|name)?[12ab]?$/;

/** Whether a title, without its number, is what programs call the things that they pair. */
export function isVertexWord(word: string): boolean {
  const stem = word.replace(/(id|name)?[12ab]?(id|name)?$/, "");
  return (
    (COLUMN_WORD.test(word) && !/^(var|col|group)/.test(word)) ||
    /^(|[nui]|iid|snp|sample|genome|seq(uence)?|team|player|exam|doc|drug|variant|marker)$/.test(stem)
  );
}

/** "source" and "target", or the like. */
export function namedEnds(titles: readonly string[] = []): [number, number] | undefined {
  const words = titles.map(normalised);
  for (const patterns of END_WORDS) {
    const source = words.findIndex((word) => patterns[0].test(word));
    const target = words.findIndex((word, column) => column !== source && patterns[1].test(word));
    if (source >= 0 && target >= 0) return [source, target];
  }
  return undefined;
}

/** "gene1" and "gene2", or "Team A" and "Team B", where the rows below are not named in the same way. */
export function numberedPairs(titles: readonly string[], body: readonly SampleRow[]): [number, number][] {
  const words = titles.map(normalised);
  return words.slice(0, 100).flatMap((word, first): [number, number][] => {
    const [, before, mark, after] = /^(\p{L}{2,99}|[vxn])([1a])(\p{L}{0,99})$/u.exec(word) ?? [];
    const second = words.indexOf(`${before}${mark === "1" ? 2 : "b"}${after}`);
    if (!mark || second < 0) return [];
    const alike = (cell: string): boolean =>
      /\d/.test(cell) && cell.length <= before.length + after.length + 4;
    const below = body.flatMap(({ cells }) => [cells[first] ?? "", cells[second] ?? ""]).map(normalised);
    return below.some((cell) => cell.startsWith(before) && (before.length > 1 || alike(cell)))
      ? []
      : [[first, second]];
  });
}

export function countsUp(body: readonly SampleRow[], column = 0): boolean {
  const first = Number(body[0]?.cells[column]);
  return first <= 1 && body.every(({ cells }, row) => cells[column] === String(first + row));
}

/** Whether a word of the row comes again in the others, as a vertex would and a heading would not. */
function recurs(row: SampleRow, others: readonly SampleRow[]): boolean {
  const words = new Set(row.cells.filter((cell) => cell !== "" && !isNumber(cell)));
  const repeatsRow = (other: SampleRow): boolean => other.cells.join() === row.cells.join();
  return others.some((other) => other.cells.some((cell) => words.has(cell)) && !repeatsRow(other));
}

/** Whether a row such as "source,sink" is the header, and not an edge between vertices with such names. */
function namesTheEnds({ sample, dialect }: Table, index: number): boolean {
  const row = sample[index];
  const ends = namedEnds(row.cells);
  if (!ends) return false;
  const [above, below] = [sample.slice(0, index), sample.slice(index + 1)];
  const usual = USUAL_ENDS.test(ends.map((end) => normalised(row.cells[end])).join(" "));
  const inSentence = !dialect.separator && row.cells.length > (below[0]?.width ?? Infinity);
  const hasValue = row.cells.some((cell, column) => isNumber(cell) && isNumericColumn(below, column));
  const isData = (other: SampleRow): boolean =>
    (other.cells.length > 1 && other.cells.every(isNumber)) ||
    (other.cells.length === row.cells.length && (!usual || recurs(other, [row, ...below])));
  if (inSentence || (hasValue && row.cells.length === 3) || above.some(isData)) return false;
  return (
    (index === 0 && dialect.separator !== undefined && (usual || row.cells.length > 2)) || !recurs(row, below)
  );
}

function looksLikeHeader(row: SampleRow, body: readonly SampleRow[]): boolean {
  const { cells } = row;
  if (cells.length < 2 || body.length === 0) return false;
  if (cells[0] === "" && cells.length > 2) return true;
  if (recurs(row, body)) return false;
  const isTitleOver = (cell: string, column: number): boolean =>
    /^[\p{L} _-]+$/u.test(cell) &&
    ["time", "measure", "geometry"].includes(columnKind(body.slice(0, 20), column));
  return (
    cells.some((cell, column) => isWord(cell) && isNumericColumn(body, column)) ||
    cells.some((cell, column) => column < 50 && isTitleOver(cell, column)) ||
    // Genes such as BRCA1 and BRCA2 are in capitals.
    (numberedPairs(cells, body).length > 0 && !cells.every((cell) => /^[A-Z]{3,}\d$/.test(cell))) ||
    (cells.slice(0, 2).every((cell) => COLUMN_WORD.test(normalised(cell))) &&
      !body.some((other) => COLUMN_WORD.test(normalised(other.cells[0]).replace(/\d+$/, ""))))
  );
}

/** "s 1" is an edge from a vertex with a word for a name, where "Graph 1" is a title. */
function endsInVertexNumber({ dialect }: Table, row: SampleRow, below: readonly SampleRow[]): boolean {
  const [first, second] = row.cells;
  const sameShape = row.cells.length === below[0]?.cells.length && isNumber(second) && first !== "";
  return (
    sameShape &&
    (dialect.separator !== undefined || first.length < 4 || below.some(({ cells }) => isWord(cells[1] ?? "")))
  );
}

/** A line of words that has another shape than the rows below it, none of which is a name alone. */
function isTitle(table: Table, index: number): boolean {
  const row = table.sample[index];
  const below = table.sample.slice(index + 1);
  if (row.cells.every(isNumber) || below.length === 0 || endsInVertexNumber(table, row, below)) return false;
  const body = below.slice(Math.min(MAX_TITLE_ROWS, below.length >> 1));
  if (body.every(({ cells }) => isNumber(cells[0]))) return !isNumber(row.cells[0]) && !recurs(row, below);
  const width = body[0].cells.length;
  const regular =
    width > 1 && width !== row.cells.length && body.every(({ cells }) => cells.length === width);
  const wordy = table.dialect.separator
    ? row.cells.length === 1 && /\s/.test(row.cells[0])
    : row.cells.length > 2;
  return regular && wordy && !recurs(row, below);
}

/** The heading in which this row is the header. */
export function headerAt(table: Table, index: number, header: Heading["header"] = "guessed"): Heading {
  const { cells, width } = table.sample[index];
  const body = table.sample.slice(index + 1);
  const heads = body.map((row) => row.cells[0]);
  // R leaves the column of row names out of its header.
  const areRowNames = heads.every(isWhole)
    ? countsUp(body) || /^\s*"/.test(table.text)
    : header === "known" && body.every((row) => row.cells.length === width + 1);
  const shifted = body[0]?.width === width + 1 && areRowNames && areDistinct(heads);
  return { skip: index + 1, header, titles: shifted ? ["", ...cells] : cells };
}

/** The heading of a table without a header. PLINK 2 and NumPy put the titles in the last comment above the rows. */
export function headerless(table: Table, skip = 0): Heading {
  const comment = /(?:^|[\r\n])[ \t]*[#%]+([^\r\n]*)\s*$/.exec(table.preamble)?.[1] ?? "";
  const words = new Rows(comment.replaceAll('"', "").trimStart(), { separator: table.dialect.separator });
  const fits =
    skip === 0 &&
    words.next() &&
    [table.sample[0]?.width, table.sample[0]?.cells.length].includes(words.count) &&
    words.fields().every(isWord);
  return fits ? { skip, titles: words.fields() } : { skip };
}

/** An XYZ file of atoms: their number, a remark, and then each element with its place. */
export function isMolecule({ sample: [count, remark, ...atoms] }: Table): boolean {
  const isAtom = ({ cells }: SampleRow): boolean =>
    cells.length > 3 && /^[A-Z][a-z]?$/.test(cells[0]) && cells.slice(1).every(isNumber);
  return (
    atoms.length > 0 && String(count.cells) === String(atoms.length) && !isAtom(remark) && atoms.every(isAtom)
  );
}

export function findHeading(table: Table): Heading {
  const { sample, dialect } = table;
  if (dialect.titled && sample.length > 0) return headerAt(table, 0, "known");
  if (isMolecule(table)) return { skip: 2 };
  const named = sample.slice(0, MAX_TITLE_ROWS).findIndex((_, index) => namesTheEnds(table, index));
  if (named >= 0) return headerAt(table, named);

  let skip = 0;
  while (skip < MAX_TITLE_ROWS && skip < sample.length && isTitle(table, skip)) skip++;
  const lastSkipped = sample[skip - 1];
  const [next, ...rest] = sample.slice(skip);
  if (next && looksLikeHeader(next, rest) && !endsInVertexNumber(table, next, rest))
    return headerAt(table, skip);
  const fitsBody = lastSkipped?.width > 1 && [0, 1].includes(sample[skip].width - lastSkipped.width);
  return fitsBody ? headerAt(table, skip - 1) : headerless(table, skip);
}

/** The heading whose titles pass this test, if the first rows or a comment above them have such. */
export function headingWith(table: Table, test: (titles: readonly string[]) => boolean): Heading | undefined {
  const index = table.sample.slice(0, MAX_TITLE_ROWS).findIndex(({ cells }) => test(cells));
  if (index >= 0) return headerAt(table, index, "known");
  const commented = headerless(table);
  return commented.titles && test(commented.titles) ? commented : undefined;
}

/** What stands above the first row with a number or a time in one of these columns. */
export function headingAbove(table: Table, columns: readonly number[]): Heading {
  const top = table.sample.slice(0, MAX_TITLE_ROWS + 1);
  const isFull = ({ cells }: SampleRow): boolean => cells.length > Math.max(...columns);
  const holdsValue = (row: SampleRow): boolean =>
    isFull(row) && columns.some((column) => isNumber(row.cells[column]) || parseMoment(row.cells[column]));
  const skip = Math.max(0, top.findIndex(holdsValue));
  // Between a header and the first full row may stand rows that lack values.
  const titled = top
    .slice(0, skip)
    .findLastIndex((row) => isFull(row) && columns.every((column) => isWord(row.cells[column])));
  const headed =
    skip > 0 ? headerAt(table, titled < 0 ? skip - 1 : titled, titled < 0 ? "guessed" : "known") : undefined;
  const fits = headed && [top[headed.skip - 1].width, headed.titles?.length].includes(top[skip].width);
  return fits ? headed : headerless(table, skip);
}
