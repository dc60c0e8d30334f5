// From a table and a reading to a graph. Nothing here guesses what the table means.
import type { ReadFormat } from "../../catalogue.ts";
import { Draft } from "../../input/draft.ts";
import { readEdgeNames } from "../../readers/cytoscape.ts";
import { readMatrixMarket } from "../../readers/matrix-market.ts";
import { readMetis } from "../../readers/metis.ts";
import { readNotation } from "../../readers/notation.ts";
import type { GraphText, Reading } from "../reading.ts";
import type { Table } from "../survey.ts";
import { buildCliques, buildIncidence } from "./cliques.ts";
import { buildItems } from "./items.ts";
import { buildLists } from "./lists.ts";
import { buildMatrix } from "./matrix.ts";
import { buildPairs } from "./pairs.ts";
import { describeTitles } from "./rows.ts";

function readText(table: Table, { reader, cutOff = {} }: GraphText): Draft {
  if (reader === "edge names") return readEdgeNames(table);
  return { notation: readNotation, metis: readMetis, mtx: readMatrixMarket }[reader](table.text, cutOff);
}

export async function build(table: Table, reading: Reading, format: ReadFormat): Promise<Draft> {
  const draft = reading.kind === "text" ? readText(table, reading) : new Draft(table.format ?? format);
  draft.warnings.unshift(...table.warnings, ...describeTitles(table, reading), ...(reading.remarks ?? []));
  draft.alternatives.push(...(reading.alternatives ?? []));
  draft.assumed = reading.assumed === true;
  if (reading.kind === "pairs") buildPairs(table, reading, draft);
  else if (reading.kind === "lists") buildLists(table, reading, draft);
  else if (reading.kind === "matrix") buildMatrix(table, reading, draft);
  else if (reading.kind === "items") await buildItems(table, reading, draft);
  else if (reading.kind === "cliques") await buildCliques(table, reading, draft);
  else if (reading.kind === "incidence") await buildIncidence(table, reading, draft);
  return draft;
}
