// What a table means, as a plain value. Columns count from 0.
import type { ReadFormat } from "../catalogue.ts";
import type { Column, CutOff, DateOrder } from "../options.ts";

/** What stands above the data, and below it. */
export interface Heading {
  /** How many rows come before the data. */
  readonly skip: number;
  /** Set if the last of those rows names the columns. */
  readonly header?: "guessed" | "known";
  /** Of the columns, from that row or from a comment. */
  readonly titles?: readonly string[];
  /** The line of a last row of totals, which is no data. */
  readonly totalsLine?: number;
}

/** How far a reading can be trusted. Where there is evidence against one, there is a question in its place. */
interface Standing extends Heading {
  /** The table could well mean something else, and neither it nor its owner says. Otherwise the reading is sure. */
  readonly assumed?: boolean;
  /** What was skipped or is doubtful, for warnings. */
  readonly remarks?: readonly string[];
  /** Other ways to read the same table. */
  readonly alternatives?: readonly ReadFormat[];
}

/** Rows below the heading that give the size of the graph, so that it has vertices that no edge names. */
export interface Counts {
  readonly rows: number;
  readonly vertices: number;
  readonly edges?: number;
}

/** All the items, from a second table, so that those which no row names are vertices too. */
export interface ItemList {
  readonly names: readonly string[];
  readonly families?: readonly string[];
}

/** Each row names two vertices. */
export interface Pairs extends Standing {
  readonly kind: "pairs";
  readonly ends: readonly [number, number];
  /** What the first cut-off looks at. Without one every row is an edge, and this is a weight that goes unused. */
  readonly value?: number;
  /** A row is an edge if it passes them all. */
  readonly cutOffs?: readonly (CutOff & { readonly column: number })[];
  /** For each end, the column that tells namesakes apart. */
  readonly families?: readonly [number, number];
  /** How many columns a name takes, where blanks have split it. */
  readonly words?: number;
  /** The same name at the two ends is two vertices. */
  readonly twoSided?: boolean;
  /** All edges are directed, or this column says which are. */
  readonly directed?: true | number;
  /** Every name is meant as it is written. A name alone is no slip, nor two numbers with another separator. */
  readonly verbatim?: boolean;
  /** Names such as "1.0" and "NA" are meant, and are no whole numbers or missing values. */
  readonly quotedNames?: boolean;
  /** A row with one end is left out, and is no vertex. */
  readonly skipIncomplete?: boolean;
  readonly counts?: Counts;
  readonly listed?: ItemList;
}

/** Each row is a vertex and its neighbours. */
export interface Lists extends Standing {
  readonly kind: "lists";
  /** A kind of relation comes between them, as in Cytoscape's SIF. */
  readonly relation?: boolean;
  readonly counts?: Counts;
  readonly listed?: ItemList;
}

/** Each row lists items that all clash. */
export interface Cliques extends Standing {
  readonly kind: "cliques";
  /** Only these columns hold items. */
  readonly columns?: readonly number[];
  /** A cell may list several, with commas or semicolons between them. */
  readonly inCells?: boolean;
  /** A row starts with a label and a colon. */
  readonly labelled?: boolean;
  readonly listed?: ItemList;
}

/** These columns are the items, and those that a row marks all clash. */
export interface Incidence extends Standing {
  readonly kind: "incidence";
  readonly columns: readonly number[];
}

/** Each cell is the value of a pair. Without a cut-off, any but 0 is an edge. */
export interface Matrix extends Standing {
  readonly kind: "matrix";
  /** The column of the first cell. */
  readonly first: number;
  /** The vertex of each row and of each column of cells. The same name is the same vertex. */
  readonly rowNames: readonly string[];
  readonly columnNames: readonly string[];
  /** What the one column after the cells holds. */
  readonly lastColumn?: "labels" | "totals";
  /** Only this side of the diagonal has values. The other is empty, all zeros or left out. */
  readonly half?: "lower" | "upper";
  /** The other half is left out, so that the rows differ in length. */
  readonly ragged?: boolean;
  readonly cutOff?: CutOff;
}

/** The columns of a start and an end, which may be the same one, and then any that hold their days. */
export type Span = readonly [number, number, ...number[]];

/**
 * Each row is an item. Two clash if they agree in every `per` column, are closer than `within` and overlap in every
 * span, or if they agree in all the columns of some `same`.
 */
export interface Items extends Standing {
  readonly kind: "items";
  /** Empty if the rows have no place. */
  readonly coordinates: readonly number[];
  /** The coordinates are a latitude and a longitude, and `within` is in kilometres. */
  readonly onGlobe?: boolean;
  /** The one column of coordinates holds text such as "POINT (4.9 52.4)". */
  readonly geometry?: boolean;
  readonly within?: number;
  readonly spans: readonly Span[];
  /** For each span whose second column holds its length: the seconds that 1 stands for there, if the start is a time. */
  readonly lengthUnits?: readonly (number | undefined)[];
  /** The last day or number of a span is part of it. */
  readonly inclusive?: boolean;
  readonly dates?: DateOrder;
  readonly same: readonly (readonly number[])[];
  readonly per: readonly number[];
  /** With spans or `same`, rows with one name are one item. */
  readonly name?: number;
  readonly weight?: number;
  /** The column whose total is preferred. A row needs a value there. */
  readonly preferred?: number;
  readonly skipIncomplete?: boolean;
}

/** The text is a graph format without a signature, which only looked like a table. */
export interface GraphText extends Standing {
  readonly kind: "text";
  readonly reader: "notation" | "edge names" | "metis" | "mtx";
  readonly cutOff?: CutOff & { readonly value?: Column };
}

export type Reading = Pairs | Lists | Cliques | Incidence | Matrix | Items | GraphText;

/** The columns whose cells make the graph. Nothing if all do. */
export function usedColumns(reading: Reading): number[] | undefined {
  if (reading.kind === "incidence") return [...reading.columns];
  if (reading.kind === "pairs")
    return [
      ...reading.ends,
      ...(reading.families ?? []),
      ...(reading.cutOffs ?? []).map(({ column }) => column),
    ];
  if (reading.kind !== "items") return undefined;
  const { coordinates, spans, same, per, name = [], weight = [] } = reading;
  return [coordinates, spans, same, per, name, weight].flat(2);
}
