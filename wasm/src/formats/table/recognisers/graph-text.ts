// The graph formats that have no signature, and so look like tables at first.
import { hasEdgeNames } from "../../readers/cytoscape.ts";
import { judgeMetis } from "../../readers/metis.ts";
import { judgeNotation } from "../../readers/notation.ts";
import { isMeasured, isNumericColumn, isWhole } from "../cells.ts";
import { Columns } from "../columns.ts";
import type { GraphText } from "../reading.ts";
import { isMarked } from "./pairs.ts";
import type { Clues, Proposal, Recogniser } from "./proposal.ts";

function asText(reader: GraphText["reader"], standing: Partial<GraphText> = {}): Proposal {
  return {
    format: "edgelist",
    fit: "exact",
    reading: () => ({ kind: "text", skip: 0, reader, ...standing }),
  };
}

/** Whether the cells are real columns, so that a dash in one, as in "site-1,0.5,2.5", is part of a name. */
function hasColumns({ table, heading, named }: Clues): boolean {
  const { dialect, sample } = table;
  const columns = new Columns(table, heading);
  const numbers = [1, 2].every((column) =>
    (heading.header ? isNumericColumn : isMeasured)(columns.body, column),
  );
  const hasCorner = dialect.separator !== undefined && sample[0]?.cells[0] === "";
  return named || hasCorner || numbers || dialect.tuples === true || columns.ofKind("time").length > 0;
}

/** Edges that are typed with dashes, arrows or colons. `told` says that the text is known to list edges. */
export function typed(clues: Clues, told = false): Proposal | undefined {
  const { table } = clues;
  if (table.format || isMarked(table) || hasColumns(clues)) return undefined;
  if (hasEdgeNames(table)) return asText("edge names");
  const standing = judgeNotation(table.text, told);
  const proposal = standing && asText("notation", { assumed: standing === "assumed" });
  return proposal && { ...proposal, holds: ({ listed, bothEnds }) => listed > 0 || bothEnds };
}

export const metis: Recogniser = ({ table, hint }) => {
  const verdict = table.format ? undefined : judgeMetis(table, hint);
  if (verdict !== "or edges") return verdict && asText("metis");
  const remarks = ["read the file as METIS, not as an edge list"];
  return asText("metis", { alternatives: ["edgelist"], ...(hint !== "metis" && { assumed: true, remarks }) });
};

/** `n n m` over rows of two: Matrix Market that has lost its banner. */
export const bareMatrixMarket: Recogniser = ({ table: { sample, complete, format }, hint }) => {
  const [first, ...rest] = sample;
  if (format || first?.cells.length !== 3 || !first.cells.every(isWhole) || rest.length === 0)
    return undefined;
  const [rows, columns, entries] = first.cells.map(Number);
  const fits = rest.every(
    ({ cells }) => cells.length === 2 && Number(cells[0]) <= rows && Number(cells[1]) <= columns,
  );
  return fits && (rows === columns || !complete || entries === rest.length)
    ? asText("mtx", { assumed: hint !== "mtx" })
    : undefined;
};
