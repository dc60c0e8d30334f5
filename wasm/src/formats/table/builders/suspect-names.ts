// In an edge list every slip in a name is one more vertex, and so another answer.
import type { Draft } from "../../input/draft.ts";
import { NameTable } from "../../input/name-table.ts";
import { parseNumber } from "../../input/rows.ts";
import { counted, quoted } from "../../messages.ts";

const MISSING = new Set([
  "NA",
  "NaN",
  "nan",
  "NULL",
  "null",
  "None",
  "n/a",
  "#N/A",
  "#REF!",
  "#VALUE!",
  "#NAME?",
]);
/** A program wrote any file with more names, and comparing them would slow its reading. */
const MAX_COMPARED = 20_000;
const UNSEEN = /\p{Cc}\[[\d;]{0,9}m|<\/?\w{1,9}>|\*\*|[\s\u200b]|\.$|(?<=^\d{1,15})\.0+$/gu;

/** NumPy writes vertex 1 as 1.000e+00, and pandas as 1.0 in a column that has gaps. */
export function withWholeNumbers(draft: Draft, names: NameTable): NameTable {
  const spellsWhole = (key: string | number): boolean =>
    typeof key === "number" ||
    (/^\d+([.,]0+|([.,]\d+)?e\+\d\d)$/i.test(key) && Number.isSafeInteger(parseNumber(key)));
  if (names.wordCount === 0 || !names.keys.every(spellsWhole)) return names;
  const whole = new NameTable();
  draft.renumber(Uint32Array.from(names.keys, (key) => whole.add(String(parseNumber(String(key))))));
  draft.warn(`read ${counted(names.wordCount, "decimal name")} as whole numbers`);
  return whole;
}

/** A few words among many numbers are more likely a remark or a missing value than vertices. */
export function warnOfStrayNames(draft: Draft, names: NameTable): void {
  if (names.wordCount === 0) return;
  const rare = names.wordCount <= 4 && names.size > 2 * names.wordCount + 2;
  const isStray = (name: string): boolean =>
    (name.length < 8 && MISSING.has(name)) || (rare && !/^-?\d+$/.test(name));
  const stray = names.keys.filter((key) => typeof key === "string" && isStray(key));
  if (stray.length > 0)
    draft.warn(`read ${stray.map((key) => quoted(String(key))).join(", ")} as the name of a vertex`);
}

export function warnOfLookalikes(draft: Draft, names: NameTable): void {
  if (names.size > MAX_COMPARED || names.wordCount === 0) return;
  const seen = new Map<string, string>();
  const pairs: string[] = [];
  for (const name of names.keys.map(String)) {
    // Single letters may differ in their case alone. Markup that was left in a cell is no part of a name.
    const folded = name.length === 1 ? name : name.normalize("NFKC").toLowerCase().replace(UNSEEN, "");
    const other = seen.get(folded);
    if (other === undefined) seen.set(folded, name);
    else pairs.push(`${quoted(other)} and ${quoted(name)}`);
  }
  if (pairs.length > 0)
    draft.warn(`kept apart ${counted(pairs.length, "pair")} of names that look alike (first: ${pairs[0]})`);
}

/** "Ann; Bo" is not the same value as "Bo". Two people called "Lee, Ann" and "Lee, Bo" are no such lists. */
export function warnOfLists(draft: Draft, values: NameTable): void {
  if (values.size > MAX_COMPARED || values.wordCount === 0) return;
  const cells = values.keys.map(String);
  const holders = new Map(cells.map((cell) => [cell, cell]));
  for (const cell of cells) {
    const parts = cell.split(/[;|]/.test(cell) ? /\s*[;|]\s*/ : /\s*,\s*| (?:and|&) /).filter(Boolean);
    const other = parts.map((part) => holders.get(part)).find((holder) => holder && holder !== cell);
    if (other) {
      draft.warn(
        `compared whole cells, so ${quoted(cell)} does not clash with ${quoted(other)}; if a cell lists several, give each a row of its own under the same name`,
      );
      return;
    }
    if (parts.length > 2 || /[;|]| (and|&) /.test(cell)) for (const part of parts) holders.set(part, cell);
  }
}
