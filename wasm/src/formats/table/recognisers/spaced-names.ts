// Edge lists in which blanks stand both between the names and within them.
import { failAt, quoted } from "../../messages.ts";
import { isNumber, isWord, share } from "../cells.ts";
import { pairsAt } from "./pairs.ts";
import type { Recogniser } from "./proposal.ts";

type Words = readonly string[];

/** The number of words in every name, if the halves of the rows behave as names do. */
function wordsPerName(rows: readonly Words[]): number | undefined {
  const { length } = rows[0];
  const words = length >> 1;
  const fits = (row: Words): boolean => row.length === length && (length % 2 === 0 || isNumber(row.at(-1)));
  if (words < 2 || !rows.every(fits)) return undefined;
  const names = rows.map((row) => [row.slice(0, words), row.slice(words, 2 * words)]);
  const firstWords = new Set(names.flat().map(([word]) => word));
  if (names.flat().some((name) => !name.some(isWord) || firstWords.has(name[1]))) return undefined;
  const sources = new Set(names.map(([source]) => source.join()));
  return firstWords.size === 1 || names.some(([, target]) => sources.has(target.join())) ? words : undefined;
}

/**
 * Whether there is a word such as "New" or "Room". It starts rows and stands within them too, and after it come only
 * numbers, or words that come after nothing else.
 */
function hasPrefix(rows: readonly Words[]): boolean {
  const [after, before] = [1, -1].map((step) => {
    const neighbours = new Map<string, Set<string>>();
    for (const row of rows)
      for (const [i, word] of row.entries())
        neighbours.set(word, (neighbours.get(word) ?? new Set()).add(row[i + step] ?? ""));
    return (word: string): string[] => [...(neighbours.get(word) ?? [])];
  });
  return [...new Set(rows.map(([head = ""]) => head))].some((word) => {
    if (word.length < 2 || !isWord(word) || before(word).length < 2) return false;
    if (after(word).every(isNumber))
      return share(rows, (row) => row.includes(word) && row.filter(isWord).length > 1) > 0.5;
    return (
      after(word).every((sequel) => isWord(sequel) && before(sequel).length === 1) &&
      (after(word).length === 1 || rows.some((row) => row.indexOf(word, 2) > 0))
    );
  });
}

/** Whether each first word comes again and again with the same second one, as a given name does with its surname. */
function startsWithFullNames(rows: readonly Words[]): boolean {
  const heads = new Set(rows.map(([head]) => head)).size;
  return (
    heads > 2 &&
    rows.length >= 2 * heads &&
    rows.every((row) => row.length > 2 && row.slice(0, 3).every(isWord)) &&
    new Set(rows.map(([head, next]) => `${head} ${next}`)).size === heads
  );
}

export const spacedNames: Recogniser = ({ table, heading, named }) => {
  const body = table.sample.slice(heading.skip);
  if (table.dialect.separator || body.length === 0 || (named && heading.titles?.length !== 2))
    return undefined;
  // NetworkX puts a dictionary after the two names.
  const dictionaries = body.map(({ cells }) => cells.findIndex((cell) => cell.startsWith("{")));
  const rows = body.map(({ cells }, row) =>
    dictionaries[row] < 0 ? cells : cells.slice(0, dictionaries[row]),
  );
  const long = rows.findIndex((row) => row.length > 2);
  if (long < 0 || !rows.some((row) => row.slice(0, 2).some(isWord))) return undefined;
  const words = wordsPerName(rows);
  if (!words && dictionaries[long] < 0 && !hasPrefix(rows) && !startsWithFullNames(rows)) return undefined;
  return {
    format: "edgelist",
    fit: "exact",
    reading() {
      if (words) {
        const remarks = [
          `read every ${words} words as one name, such as ${quoted(rows[0].slice(0, words).join(" "))}`,
        ];
        const doubts = { assumed: true, remarks, alternatives: ["edgelist-plain" as const] };
        return { ...pairsAt(table, heading, [0, words]), words, value: 2 * words, ...doubts };
      }
      const remedy =
        "put tabs or commas between them, or quotes round them (if each word is a vertex, use the format adjlist)";
      return failAt(
        body[long].line,
        `the names in ${quoted(rows[long].join(" "))} seem to hold blanks; ${remedy}`,
      );
    },
  };
};
