// What all readings have to say about rows: none that holds data is passed over in silence.
import type { Draft } from "../../input/draft.ts";
import { NameTable } from "../../input/name-table.ts";
import type { Rows } from "../../input/rows.ts";
import { counted, quoted } from "../../messages.ts";
import type { Counts, Heading, ItemList } from "../reading.ts";
import type { Table } from "../survey.ts";

/** A warning, if titles were skipped above the data. */
export function describeTitles({ sample }: Table, { skip, header }: Heading): string[] {
  const titles = skip - (header ? 1 : 0);
  const [first, last] = [sample[0]?.line, sample[titles - 1]?.line];
  return titles > 0
    ? [`skipped ${titles > 1 ? `lines ${first} to ${last}` : `line ${first}`} as a title`]
    : [];
}

/** The names that a list of items gives before any row is read. */
export function namesFrom(
  listed?: ItemList,
  spell = (name: string, _row: number): string => name,
): NameTable {
  const names = new NameTable();
  for (const [row, name] of listed?.names.entries() ?? []) names.add(spell(name, row));
  return names;
}

/** Warns of the names that the rows have added to the `known` ones of a list of items. */
export function checkListed(draft: Draft, names: NameTable, known: number): void {
  if (known === 0 || names.size === known) return;
  const first = quoted(names.name(known).replace("\0", " "));
  draft.warn(`kept ${counted(names.size - known, "name")} that the list of items lacks (first: ${first})`);
}

export function warnOfComments(draft: Draft, { doubtfulComments: lines }: Rows): void {
  if (lines.length > 0)
    draft.warn(`skipped ${counted(lines.length, "row")} as a comment (first: line ${lines[0]})`);
}

/** Tells the rows that repeat the header, as in files that were joined end to end. */
export function headerTest({ sample }: Table, { skip, header }: Heading): (rows: Rows) => boolean {
  if (!header) return () => false;
  const { cells } = sample[skip - 1];
  const last = cells.length - 1;
  return (rows) =>
    rows.count === cells.length &&
    rows.ends[last] - rows.starts[last] >= cells[last].length &&
    rows.text.startsWith(cells[last], rows.starts[last] + Number(!rows.isVerbatim(last))) &&
    cells.every((cell, field) => rows.field(field) === cell);
}

/**
 * Refuses a row whose cells may have slipped sideways, so that a number would come from the wrong column: one with a
 * separator within a name, or with an empty cell where only blanks stand between the cells.
 */
export function checkWidth(
  { sample, dialect }: Table,
  heading: Heading & { counts?: Counts },
  rows: Rows,
): void {
  const { titles = [], skip, header, counts } = heading;
  const width = Math.max(titles.length, sample[header ? skip - 1 : skip + (counts?.rows ?? 0)].width);
  if (dialect.separator ? rows.count > width : rows.count !== width)
    rows.fail(`the row has ${counted(rows.count, "cell")} but the table has ${counted(width, "column")}`);
}
