import { Draft } from "../input/draft.ts";
import { NameTable } from "../input/name-table.ts";
import { Rows } from "../input/rows.ts";
import { quoted } from "../messages.ts";
import type { Table } from "../table/survey.ts";

const EDGE_NAME = /^(.+?) \([^()]+\) (.+)$/;

function namesColumn({ sample }: Table): number {
  return sample[0]?.cells.findIndex((cell) => /^(shared )?name$/i.test(cell)) ?? -1;
}

/** Cytoscape's edge table has no columns for the ends, only names of the form "a (interacts with) b". */
export function hasEdgeNames(table: Table): boolean {
  return EDGE_NAME.test(table.sample[1]?.cells[namesColumn(table)]?.slice(0, 1000) ?? "");
}

export function readEdgeNames(table: Table): Draft {
  const { text, dialect, sample } = table;
  const column = namesColumn(table);
  const draft = new Draft("csv");
  const names = new NameTable();
  const rows: Rows = new Rows(text, dialect);
  for (let more = rows.after(1); more; more = rows.next()) {
    const ends = EDGE_NAME.exec(rows.field(column).slice(0, 1000));
    if (!ends) rows.fail(`expected "SOURCE (RELATION) TARGET" but found ${quoted(rows.field(column))}`);
    draft.add(names.add(ends[1]), names.add(ends[2]));
  }
  draft.warn(`took the edges from the column ${quoted(sample[0].cells[column])}`);
  draft.nameFrom(names);
  return draft;
}
