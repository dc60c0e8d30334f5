// Edge lists under a first line of `n m` or `n n m`, or of `n` with or without `m` on the next line.
import { LIMITS } from "../../../model/limits.ts";
import type { ReadFormat } from "../../catalogue.ts";
import { TYPED_LINES } from "../../input/draft.ts";
import { failAt } from "../../messages.ts";
import { isWhole, type SampleRow } from "../cells.ts";
import type { Counts, Heading } from "../reading.ts";
import type { Table } from "../survey.ts";
import { edgeListFormat, guessEnds, pairsAt } from "./pairs.ts";
import type { Clues, Fit, Proposal } from "./proposal.ts";

/** What the first rows would say as counts. They may also be an edge. */
export function findCounts(body: readonly SampleRow[]): Counts | undefined {
  const [first, second] = body;
  if (!first || first.cells.length > 3 || !first.cells.every(isWhole)) return undefined;
  const [vertices, ...rest] = first.cells.map(Number);
  if (rest.length === 2 && rest[0] !== vertices) return undefined;
  const stacked = rest.length === 0 && second?.cells.length === 1 && isWhole(second.cells[0]);
  const rows = stacked ? 2 : 1;
  const below = body.slice(rows);
  if (rest.length === 0 && (below.length === 0 || below.some(({ cells }) => cells.length === 1)))
    return undefined;
  return { rows, vertices, edges: stacked ? Number(second.cells[0]) : rest.at(-1) };
}

/** Whether the rows below the counts have another shape, so that the counts are no edge. */
export function standsOut(body: readonly SampleRow[], { rows }: Counts): boolean {
  const { length } = body[0].cells;
  const differs = ({ cells }: SampleRow): boolean =>
    (length > 1 && cells.length !== length) || !isWhole(cells[0]);
  return body.length > rows && body.slice(rows).every(differs);
}

/** How many lines follow the sample, counting no further than `most`. */
function linesAfterSample({ text, sample, complete }: Table, most: number): number {
  if (complete) return 0;
  const body = text.trimEnd();
  const lineEnd = body.includes("\n") ? "\n" : "\r";
  let lines = 1 - sample[sample.length - 1].line;
  for (let at = body.indexOf(lineEnd); at >= 0 && lines <= most; at = body.indexOf(lineEnd, at + 1)) lines++;
  return lines;
}

/** How well the counts describe the rows below them. */
function judge(table: Table, heading: Heading, counts: Counts): Fit | undefined {
  const { vertices, edges } = counts;
  const body = table.sample.slice(heading.skip);
  const ends = guessEnds(table, heading);
  const rows = body.slice(counts.rows).map(({ cells }) => ends.map((end) => cells[end]).filter(Boolean));
  const pairs = rows.filter((row) => row.length === 2);
  const names = new Set(rows.flat());
  if (pairs.length === 0 || vertices < names.size - 1) return undefined;
  const ids = [...names].map((name) => (isWhole(name) ? Number(name) : Infinity));
  const highest = ids.reduce((most, id) => Math.max(most, id));
  const inRange = highest < vertices + (ids.includes(0) ? 0 : 1);
  // A sample shows only some of the vertices.
  const namesAll = table.complete ? names.size === vertices : names.size <= vertices;
  if (edges === undefined) return inRange || namesAll ? "likely" : undefined;
  if (standsOut(body, counts) && vertices >= names.size) return "likely";

  const listed = pairs.length + linesAfterSample(table, 2 * edges);
  const distinct = new Set(pairs.filter(([u, v]) => u !== v).map((pair) => pair.sort().join(" "))).size;
  const typed = listed < TYPED_LINES;
  if (edges === listed || (inRange && edges === (table.complete ? distinct : listed / 2))) {
    // In a few lines both numbers may agree by chance, and then they are vertices too.
    const byChance = typed && (ids.includes(vertices) || ids.includes(edges));
    return inRange || (namesAll && !byChance) ? "likely" : "possible";
  }
  if (!inRange) return !typed && names.size === vertices && edges > vertices ? "possible" : undefined;
  if (vertices > LIMITS.vertices) return highest <= 2 * names.size ? "likely" : undefined;
  // As an edge the line would bring in a vertex beyond all others.
  const beyond = edges > vertices + 1 && edges <= vertices * vertices;
  if (beyond && listed >= 3 && (!table.complete || names.size > vertices / (typed ? 2 : 100)))
    return "likely";
  return listed - edges <= Math.max(1, listed / 10) ? "possible" : undefined;
}

/** Whether the number of edges is right, for rows that hold nothing but pairs of vertices. */
function isBorneOut(
  table: Table,
  body: readonly SampleRow[],
  { rows, vertices, edges = 0 }: Counts,
): boolean {
  const listed = body.length - rows + linesAfterSample(table, 2 * edges);
  const inRange = ({ cells }: SampleRow): boolean => Math.max(Number(cells[0]), Number(cells[1])) <= vertices;
  return (listed === edges || listed === 2 * edges) && body.slice(rows).every(inRange);
}

/** Under the format edgelist-counts the first line is taken for counts however badly they fit. */
export function countedPairs(
  { table, heading, named }: Clues,
  format: ReadFormat = edgeListFormat(table),
): Proposal | undefined {
  const body = table.sample.slice(heading.skip);
  const counts = findCounts(body);
  const insist = format === "edgelist-counts";
  if (insist && !counts) failAt(body[0]?.line ?? 1, "expected the numbers of vertices and edges");
  const fit = counts && (insist ? "exact" : named ? undefined : judge(table, heading, counts));
  return (
    fit && {
      format: fit === "possible" ? "edgelist-counts" : format,
      fit,
      reading: () => ({
        ...pairsAt(table, heading),
        counts,
        assumed: fit !== "exact" && !isBorneOut(table, body, counts),
      }),
      passedOver: `read line ${body[0].line} as an edge, not as the numbers of vertices and edges`,
    }
  );
}
