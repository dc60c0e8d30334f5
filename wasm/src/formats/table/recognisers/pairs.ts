// Edge lists.
import type { ReadFormat } from "../../catalogue.ts";
import { areDistinct, isNumber, isWhole, normalised } from "../cells.ts";
import type { Heading, Pairs } from "../reading.ts";
import { EDGE_LIST_MARK, type Table } from "../survey.ts";
import { countsUp, namedEnds, numberedPairs } from "./heading.ts";
import type { Proposal, Recogniser } from "./proposal.ts";

type Ends = Pairs["ends"];

/** The first comment of a KONECT file. */
const KONECT = /^% *(a?sym|bip)\s/;
export const WEIGHT_WORD: RegExp =
  /^(weight|w|value|cost|length|distance|count|strength|score|freq|frequency)s?$/i;
export const INDEX_WORD = /^(|id|edge|edgeid|index|row|no|nr|unnamed0)$/;
/** What says, above the rows, that they are edges: SNAP's counts, or a word for it. */
const DECLARED = /\bNodes: *\d+,? +Edges:|\bedge ?list\b|^#.*(un)?directed graph/im;

export function edgeListFormat({ dialect }: Table): ReadFormat {
  return dialect.separator === "," || dialect.separator === ";" ? "csv" : "edgelist";
}

/** Whether the first comment says that this is an edge list with no header. */
export function isMarked(table: Table): boolean {
  return EDGE_LIST_MARK.test(table.text) || KONECT.test(table.preamble);
}

/** The columns that the header points to, or else the first two after any numbers of the rows. */
export function guessEnds(table: Table, heading: Heading): Ends {
  const body = table.sample.slice(heading.skip);
  if (!heading.header || !heading.titles) {
    const wordsAfterIndex = body.every(
      ({ cells }) => cells.length > 2 && !isNumber(cells[1]) && !isNumber(cells[2]),
    );
    return wordsAfterIndex && body.length > 1 && countsUp(body) ? [1, 2] : [0, 1];
  }
  const words = heading.titles.map(normalised);
  const isIndex = (column: number): boolean =>
    words.length > column + 2 &&
    INDEX_WORD.test(words[column]) &&
    (words[column] === ""
      ? areDistinct(body.map(({ cells }) => cells[column]))
      : countsUp(body, column) && !/weight|value|cost/.test(words[column + 2]));
  const first = isIndex(0) ? 1 + Number(isIndex(1)) : 0;
  return namedEnds(words) ?? numberedPairs(words, body)[0] ?? [first, first + 1];
}

/** The reading with these ends, and with what the header and the comments say of weights and directions. */
export function pairsAt(table: Table, heading: Heading, ends: Ends = guessEnds(table, heading)): Pairs {
  const titles = heading.header ? heading.titles : undefined;
  const firstRow = table.sample[heading.skip]?.cells ?? [];
  const value = titles?.findIndex((title) => WEIGHT_WORD.test(title)) ?? Math.max(...ends) + 1;
  const type = firstRow.findIndex(
    (cell, column) => /^type$/i.test(titles?.[column] ?? "") && /^(un)?directed$/i.test(cell),
  );
  return {
    ...heading,
    kind: "pairs",
    ends,
    ...(value >= 0 && !ends.includes(value) && { value }),
    ...(type >= 0 && { directed: type }),
    ...(/^% *asym\b|^# *Directed graph/im.test(table.preamble) && { directed: true }),
    ...(/^% *bip\b/.test(table.preamble) && { twoSided: true }),
    ...(EDGE_LIST_MARK.test(table.text) && { verbatim: true }),
    ...(/"[\d.,e+]+"|"NA"/.test(table.text.slice(0, 100_000)) && { quotedNames: true }),
  };
}

/** Whether the first row names only vertices that no other edge touches, as an unknown header would. */
function firstRowStandsAlone({ sample: [first, ...below] }: Table, ends: Ends): boolean {
  const rest = below.filter(({ cells }) => cells.length > 1);
  const names = new Set(rest.flatMap(({ cells }) => ends.map((end) => cells[end])));
  const isNew = (end: number): boolean => !isWhole(first.cells[end] ?? "0") && !names.has(first.cells[end]);
  return rest.length > 1 && names.size < 2 * rest.length && ends.every(isNew);
}

/** The table as an edge list under this heading. NetworkX's dictionaries and some comments declare it to be one. */
export function plainPairs(
  table: Table,
  heading: Heading,
  format: ReadFormat,
  ends: Ends = guessEnds(table, heading),
): Proposal {
  const reading = (): Pairs => {
    const [first] = table.sample;
    const isDeclared = DECLARED.test(table.preamble) || /^\{('|\}$)/.test(first?.cells[2] ?? "");
    const couldBeHeader =
      heading.skip === 0 &&
      format !== "edgelist-plain" &&
      !isMarked(table) &&
      firstRowStandsAlone(table, ends);
    const remarks = [`read line ${first?.line} as an edge, not as a header`];
    return {
      ...pairsAt(table, heading, ends),
      assumed: !isDeclared,
      ...(couldBeHeader && { remarks, alternatives: ["edgelist-header"] }),
    };
  };
  return { format, fit: "likely", reading };
}

export const markedPairs: Recogniser = ({ table }) =>
  isMarked(table)
    ? { format: "edgelist", fit: "exact", reading: () => pairsAt(table, { skip: 0 }, [0, 1]) }
    : undefined;

/** Any table can be read as pairs, so this is the last resort. */
export const anyPairs: Recogniser = ({ table, heading }) => plainPairs(table, heading, edgeListFormat(table));
