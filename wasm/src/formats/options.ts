import type { Alike } from "../engine/measure.ts";

/** A column's title, in any letter case, or its number from 1. */
export type Column = string | number;

/** Which values make an edge. With both limits, those between them. */
export interface CutOff {
  /** Only values strictly above this. */
  above?: number;
  /** Only values strictly below this. */
  below?: number;
  /** Compare a value without its sign. */
  absolute?: boolean;
}

export type DateOrder = "dmy" | "mdy";

/** Some columns, or several such lists. */
export type ColumnLists = readonly Column[] | readonly (readonly Column[])[];

export type Content = string | Uint8Array | ArrayBuffer;

export interface ReadOptions extends CutOff {
  /** Its extension settles what the content leaves open. */
  fileName?: string;
  /** The name of one of `READ_FORMATS`. Without it the content decides. */
  format?: string;
  /** Which sheet of a workbook, where there are several. */
  sheet?: string;
  /** Which file of an archive, where there are several. */
  member?: string;
  /** Each row is a pair, and these two columns name its vertices. */
  ends?: readonly Column[];
  /** The column, or the edge attribute, that the cut-off looks at. */
  value?: Column;
  /** More cut-offs, each on a column of its own. A pair must pass them all. */
  cutOffs?: readonly (CutOff & { value: Column })[];
  /** For pairs: the content of a list of all items, so that those in no pair are vertices too. */
  items?: Content;
  /** Each row is an item that runs from the first of these columns to the second. Two such spans make a box.
   * One column may hold both ends, the second may hold a length, and times may be followed by the columns of their days. */
  span?: ColumnLists;
  /** The last day or whole number of a span is part of it. */
  inclusive?: boolean;
  /** Items with the same values in all these columns clash. With several lists, one is enough. */
  same?: ColumnLists;
  /** Distances and spans count only between items with the same values in these columns. */
  per?: Column | readonly Column[];
  /** Leave out the rows that lack a value which is needed. */
  skipIncomplete?: boolean;
  /** Whether the day or the month comes first in a date such as 3/4/2031. */
  dates?: DateOrder;
  /** Each row is a point, with these columns as its coordinates. */
  points?: readonly Column[];
  /** Each row is a place on the globe, with these two columns as its latitude and longitude in degrees. */
  latLon?: readonly Column[];
  /** Two points closer than this are joined. On the globe it is in kilometres. */
  within?: number;
  /** The column that names the items, which are otherwise numbered by row. With `span` or `same`, rows with one name are one item. */
  name?: Column;
  /** Keep the file's vertex weights. */
  weighted?: boolean;
  /** Take vertex weights from this column of a table of items, or from this vertex attribute. */
  weight?: Column;
  /** Take vertex weights from the content of a second table, of names and weights. */
  weights?: Content;
  /** For `solve`: the column whose total is to be high, or low. A row with no value there is incomplete. */
  prefer?: Column;
  preferLow?: Column;
  /** For `solve`, in place of `within` or a cut-off: exactly so many items, as unlike as possible. */
  count?: number;
  /** With `count`: whether high or low values mean that two items are alike, where the table does not show it. */
  alike?: Alike;
  /** Keep a vertex's loop, which makes it its own rival. */
  keepLoops?: boolean;
}

export function hasCutOff({ above, below }: CutOff): boolean {
  return above !== undefined || below !== undefined;
}

/** Whether a pair with this value is an edge. NaN stands for no value, which is no edge. */
export function passes({ above, below, absolute }: CutOff, value: number): boolean {
  const compared = absolute ? Math.abs(value) : value;
  return (
    (above === undefined ? !Number.isNaN(value) : compared > above) && !(compared >= (below ?? Number.NaN))
  );
}

/** The first cut-off and the further ones. */
export function cutOffsOf({
  above,
  below,
  absolute,
  value,
  cutOffs = [],
}: ReadOptions): (CutOff & { value?: Column })[] {
  return [{ above, below, absolute, value }, ...cutOffs];
}

export function columnLists(lists: ColumnLists = []): (readonly Column[])[] {
  if (lists.length === 0) return [];
  return Array.isArray(lists[0]) ? [...(lists as Column[][])] : [lists as Column[]];
}

/** Whether the options say that the rows are items, which clash by a rule. */
export function hasRule({ points, latLon, within, span, same, per }: ReadOptions): boolean {
  return (points ?? latLon ?? within ?? span ?? same ?? per) !== undefined;
}

/** Whether the options speak of columns, so that the input must be a table. */
export function namesColumns(options: ReadOptions): boolean {
  return hasRule(options) || (options.ends ?? options.cutOffs ?? options.items) !== undefined;
}
