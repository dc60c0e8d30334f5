// Tables of relatives: PLINK 1.9's .genome, PLINK 2's .kin0, and KING's .kin, .kin0 and .seg.
import { normalised } from "../cells.ts";
import type { Pairs } from "../reading.ts";
import type { Table } from "../survey.ts";
import { headingWith } from "./heading.ts";
import { edgeListFormat } from "./pairs.ts";
import type { Recogniser } from "./proposal.ts";

/** The measures of kinship, each with a customary cut-off between the second and the third degree. */
export const KINSHIP_CUT_OFFS: ReadonlyMap<string, number> = new Map([
  ["kinship", 0.0884],
  ["pihat", 0.1875],
  ["propibd", 0.177],
]);

function columnsOf(titles: readonly string[] = []): Pick<Pairs, "ends" | "families" | "value"> | undefined {
  const words = titles.map(normalised);
  const find = (...names: string[]): number =>
    words.indexOf(names.find((name) => words.includes(name)) ?? "-");
  const ends = [find("iid1", "id1"), find("iid2", "id2")] as const;
  // Within a family KING names it once.
  const families = [find("fid1", "fid"), find("fid2", "fid")] as const;
  const value = find(...KINSHIP_CUT_OFFS.keys());
  if (ends.includes(-1) || (families.includes(-1) && value < 0)) return undefined;
  return { ends, ...(!families.includes(-1) && { families }), ...(value >= 0 && { value }) };
}

export function kinshipReading(table: Table): Pairs | undefined {
  const heading = headingWith(table, (titles) => columnsOf(titles) !== undefined);
  const columns = columnsOf(heading?.titles);
  return heading && columns && { ...heading, ...columns, kind: "pairs" };
}

export const kinship: Recogniser = ({ table }) => {
  const reading = kinshipReading(table);
  return reading && { format: edgeListFormat(table), fit: "exact", reading: () => reading };
};

/** Whether the reading's value is a measure of kinship. */
export function isKinship({ titles = [], value = -1 }: Pairs): boolean {
  return KINSHIP_CUT_OFFS.has(normalised(titles[value] ?? ""));
}
