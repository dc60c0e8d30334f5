import type { Draft } from "../../input/draft.ts";
import { quoted } from "../../messages.ts";
import type { Lists } from "../reading.ts";
import { eachRow, type Table } from "../survey.ts";
import { applyCounts } from "./counts.ts";
import { checkListed, namesFrom, warnOfComments } from "./rows.ts";

export function buildLists(table: Table, reading: Lists, draft: Draft): void {
  const { relation } = reading;
  const names = namesFrom(reading.listed);
  const known = names.size;
  const end = eachRow(table, reading, (rows) => {
    if (relation && (rows.count === 2 || rows.isEmpty(0)))
      rows.fail(`expected "SOURCE RELATION TARGET" but found ${quoted(rows.source())}`);
    if (rows.isEmpty(0)) rows.fail("the row does not start with a vertex");
    const head = names.addField(rows, 0);
    for (let field = relation ? 2 : 1; field < rows.count; field++) {
      if (!rows.isEmpty(field)) draft.add(head, names.addField(rows, field));
    }
  });
  if (names.size === 0) end.fail("the file lists no vertices");
  draft.bothEnds = !relation;
  applyCounts(table, reading, draft, names, end);
  checkListed(draft, names, known);
  warnOfComments(draft, end);
  draft.nameFrom(names);
}
