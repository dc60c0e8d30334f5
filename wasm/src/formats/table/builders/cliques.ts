import { joinByRule } from "../../../engine/points.ts";
import type { Draft } from "../../input/draft.ts";
import type { Rows } from "../../input/rows.ts";
import { quoted } from "../../messages.ts";
import { markOf } from "../cells.ts";
import type { Cliques, Incidence } from "../reading.ts";
import { LIST_MARK } from "../recognisers/cliques.ts";
import { eachRow, type Table } from "../survey.ts";
import { checkListed, checkWidth, headerTest, namesFrom, warnOfComments } from "./rows.ts";
import { warnOfLookalikes, warnOfStrayNames } from "./suspect-names.ts";

/** For each row that holds data, `itemsOf` calls `add` with the items that all clash. */
function membersOf(
  table: Table,
  reading: Cliques | Incidence,
  draft: Draft,
  itemsOf: (rows: Rows, add: (item: number) => void) => void,
): Uint32Array {
  const members: number[] = [];
  const repeatsHeader = headerTest(table, reading);
  const end = eachRow(table, reading, (rows, row) => {
    if (!repeatsHeader(rows)) itemsOf(rows, (item) => members.push(row, item));
  });
  if (table.sample.length <= reading.skip) end.fail("the table lists no items");
  warnOfComments(draft, end);
  return Uint32Array.from(members);
}

export async function buildCliques(table: Table, reading: Cliques, draft: Draft): Promise<void> {
  const names = namesFrom(reading.listed);
  const known = names.size;
  const { columns, inCells, labelled } = reading;
  const members = membersOf(table, reading, draft, (rows, add) => {
    for (let field = 0; field < rows.count; field++) {
      if (rows.isEmpty(field) || columns?.includes(field) === false) continue;
      if (!inCells && !(labelled && field === 0)) add(names.addField(rows, field));
      else
        for (const name of inCells
          ? rows.field(field).split(LIST_MARK)
          : [rows.field(0).replace(/^.*?:(\s+|$)/, "")])
          if (name !== "") add(names.add(name));
    }
  });
  if (reading.header && !columns) draft.warn(`read line ${table.sample[reading.skip - 1].line} as a header`);
  checkListed(draft, names, known);
  warnOfStrayNames(draft, names);
  warnOfLookalikes(draft, names);
  draft.take((await joinByRule({ itemCount: names.size, members })).edges, names.size);
  draft.nameFrom(names);
}

export async function buildIncidence(table: Table, reading: Incidence, draft: Draft): Promise<void> {
  const { columns, titles } = reading;
  const members = membersOf(table, reading, draft, (rows, add) => {
    checkWidth(table, reading, rows);
    columns.forEach((column, item) => {
      const mark = markOf(rows.field(column));
      if (Number.isNaN(mark))
        rows.fail(`expected a mark such as 1, 0 or x but found ${quoted(rows.field(column))}`);
      if (mark !== 0) add(item);
    });
  });
  draft.take((await joinByRule({ itemCount: columns.length, members })).edges, columns.length);
  draft.names = titles && columns.map((column) => titles[column]);
}
