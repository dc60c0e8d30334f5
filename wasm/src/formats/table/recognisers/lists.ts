// Adjacency lists.
import { areDistinct, isNumber, isWhole, type SampleRow, share } from "../cells.ts";
import type { Counts, Heading, Lists } from "../reading.ts";
import type { Table } from "../survey.ts";
import { findCounts, standsOut } from "./counts.ts";
import { guessEnds } from "./pairs.ts";
import type { Recogniser } from "./proposal.ts";

/** A first row of counts, which shows in that the right number of rows follows it. */
function leadingCounts(table: Table, body: readonly SampleRow[]): Counts | undefined {
  const counts = findCounts(body.filter(({ cells }, row) => row === 0 || cells.length > 1));
  if (!counts || !table.complete || counts.vertices !== body.length - 1) return undefined;
  const heads = body.slice(1).map(({ cells }) => cells[0]);
  // As a vertex, its first number would have two rows, or be the neighbour of none.
  const [number] = body[0].cells;
  const isNeighbour = body.some(({ cells }) => cells.includes(number, 1));
  return heads.includes(number) || (!isNeighbour && (counts.edges ?? 0) > counts.vertices)
    ? counts
    : undefined;
}

export function listsUnder(table: Table, heading: Heading): Lists {
  return { ...heading, kind: "lists", counts: leadingCounts(table, table.sample.slice(heading.skip)) };
}

/** Whether each row lists exactly the rows that list it, as no other table does. */
export function isMirroredList({ sample, complete }: Table): boolean {
  const lists = new Map(sample.map(({ cells: [head, ...rest] }) => [head, new Set(rest)]));
  return (
    complete &&
    lists.size === sample.length &&
    sample.some(({ cells }) => cells.length !== 2) &&
    sample.some(({ cells }) => cells.length > 1) &&
    sample.every(
      ({ cells }) => areDistinct(cells) && cells.slice(1).every((other) => lists.get(other)?.has(cells[0])),
    )
  );
}

/**
 * Whether cells past the second are neighbours or only further columns of an edge list. With "if mirrored" they
 * are neighbours if the whole file turns out to list every edge at both ends.
 */
function judgeAdjacency(table: Table, skip: number): "yes" | "likely" | "if mirrored" | "possible" | "no" {
  const all = table.sample.slice(skip);
  const body = all.slice(leadingCounts(table, all) ? 1 : 0);
  const counts = findCounts(all);
  const even = all.slice(1).every(({ cells }) => cells.length === all[1].cells.length);
  if (even && counts && standsOut(all, counts) && counts.edges === all.length - 1) return "no";
  const extras = body.flatMap(({ cells }) => cells.slice(2)).filter((cell) => cell !== "");
  const heads = body.map(({ cells }) => cells[0]);
  const ends = body.flatMap(({ cells }) => cells.slice(0, 2));
  const numbered = share(ends, isWhole) > 0.9;
  const couldBeVertex = (cell: string): boolean => (numbered ? isWhole(cell) : !cell.startsWith("{"));
  if (extras.length === 0 || !extras.every(couldBeVertex)) return "no";
  if (!ends.some(isNumber) && share(extras, isNumber) > 0.5) return "no";

  const known = new Set(ends);
  const knownShare = share(extras, (cell) => known.has(cell));
  const widths = new Set(body.map(({ cells }) => cells.length).filter((width) => width > 1));
  const simple = body.every(({ cells }) => areDistinct(cells.slice(1).filter((cell) => cell !== "")));
  if (!areDistinct(heads)) {
    if (widths.size > 3 && simple && (numbered || knownShare > 0.5)) return "likely";
    return widths.size > 1 && knownShare > 0.5 ? "possible" : "no";
  }
  const headSet = new Set(heads);
  const closed = body.every(({ cells }) => cells.every((cell) => cell === "" || headSet.has(cell)));
  if (closed && simple && body.some(({ cells }) => cells.length === 1)) return "yes";
  if (widths.size > 2) return numbered || knownShare > 0.2 ? "yes" : "likely";
  if (widths.size === 2)
    return simple && (numbered || knownShare > 0 || !table.dialect.separator) ? "likely" : "possible";
  if (!simple) return "no";
  if (numbered) return body.length === 1 && extras.length > 2 ? "likely" : "if mirrored";
  return knownShare > 0.5 || (body.length === 1 && extras.length > 1) ? "likely" : "possible";
}

export const mirroredLists: Recogniser = ({ table, hint }) =>
  hint !== "metis" && hint !== "matrix" && isMirroredList(table)
    ? { format: "adjlist", fit: "exact", reading: () => listsUnder(table, { skip: 0 }) }
    : undefined;

export const lists: Recogniser = ({ table, heading, named, hint }) => {
  if (named) return undefined;
  const verdict =
    hint === "adjlist"
      ? "yes"
      : guessEnds(table, heading)[0] > 0
        ? "no"
        : judgeAdjacency(table, heading.skip);
  if (verdict === "no") return undefined;
  return {
    format: "adjlist",
    fit: verdict === "yes" || (verdict !== "possible" && hint !== "edgelist") ? "likely" : "possible",
    reading: () => ({
      ...listsUnder(table, heading),
      assumed: hint !== "adjlist",
      ...(verdict === "likely" && { alternatives: ["edgelist"] }),
    }),
    passedOver: "read each line as one edge, not as a vertex and its neighbours",
    holds: (draft) => verdict !== "if mirrored" || draft.oneSided + draft.loops === 0,
  };
};

/** Whether the second column holds a few kinds of relation, none of which is a vertex. */
function looksLikeSif({ sample }: Table): boolean {
  const rows = sample.filter(({ cells }) => cells.length > 1);
  const kinds = new Set(rows.map(({ cells }) => cells[1]));
  const heads = new Set(sample.map(({ cells }) => cells[0]));
  return (
    rows.length > 1 &&
    kinds.size <= Math.max(1, rows.length / 5) &&
    rows.every(({ cells }) => cells.length > 2 && !isNumber(cells[1]) && !heads.has(cells[1])) &&
    share(rows, ({ cells }) => heads.has(cells[2])) > 0.1
  );
}

export const SIF: Lists = { kind: "lists", skip: 0, relation: true };

export const sif: Recogniser = ({ table, heading, named, hint }) => {
  if (named || hint === "adjlist") return undefined;
  if (hint !== "sif" && (!looksLikeSif(table) || guessEnds(table, heading)[0] > 0)) return undefined;
  const remarks = ["read the second column as the kind of relation, not as a vertex"];
  const assumed: Lists = { ...SIF, assumed: true, remarks, alternatives: ["edgelist-plain"] };
  return { format: "sif", fit: "likely", reading: () => (hint === "sif" ? SIF : assumed) };
};
