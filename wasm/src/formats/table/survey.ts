import type { ReadFormat } from "../catalogue.ts";
import { type Dialect, Rows } from "../input/rows.ts";
import type { SampleRow } from "./cells.ts";
import { withComments } from "./comments.ts";
import { findDialect } from "./dialect.ts";
import { tabbedDistances } from "./distances.ts";
import type { Counts, Heading } from "./reading.ts";
import { withDigitsApart, withoutDecoration, withoutEndings } from "./tidy.ts";

/** Rows and columns that have no meaning yet, with enough of their start to propose one. */
export interface Table {
  readonly text: string;
  readonly dialect: Dialect;
  readonly sample: readonly SampleRow[];
  /** Whether the sample is the whole table. */
  readonly complete: boolean;
  /** The comments above the first row. */
  readonly preamble: string;
  /** What there is to say about how the table was got. */
  readonly warnings: string[];
  /** What the rows came from, if it was not plain text. */
  readonly format?: ReadFormat;
  /** The cells of a workbook that do not hold what they show. */
  readonly flaws?: readonly Flaw[];
}

export interface Flaw {
  readonly line: number;
  readonly column: number;
  /** Why it cannot be read. Without this it is a percentage, which holds a hundredth of what it shows. */
  readonly fault?: string;
}

const PREAMBLE_CHARACTERS = 5000;
const SAMPLE_ROWS = 3000;
const SAMPLE_CELLS = 100_000;

/** The first line of an edge list that leaves nothing to guess. */
export const EDGE_LIST_MARK = /^# Edge list, separated by (tabs|spaces)\./;

export function withDialect(text: string, dialect: Dialect): Table {
  const rows = new Rows(text, dialect);
  const sample: SampleRow[] = [];
  let cells = 0;
  let more = rows.next();
  const preamble = text.slice(0, Math.min(more ? rows.starts[0] : text.length, PREAMBLE_CHARACTERS));
  for (
    ;
    more && sample.length < SAMPLE_ROWS && (cells < SAMPLE_CELLS || sample.length < 5);
    more = rows.next()
  ) {
    sample.push({ line: rows.line, cells: rows.fields(SAMPLE_CELLS), width: rows.width });
    cells += rows.count;
  }
  return { text, dialect, sample, complete: !more, preamble, warnings: [] };
}

/** Finds how a text is written as a table. */
export function survey(source: string, format?: ReadFormat): Table {
  const mark = EDGE_LIST_MARK.exec(source);
  if (mark) return withDialect(source, { quote: '"', ...(mark[1] === "tabs" && { separator: "\t" }) });
  const excel = /^"?sep=(.)/i.exec(source);
  const split = (text: string, dialect: Dialect): Table => {
    const table = withDialect(text, dialect);
    const finer = withComments(text, dialect, table.sample);
    return finer === dialect ? table : withDialect(text, finer);
  };
  if (excel)
    return split(
      `# ${source.slice(0, excel[0].length - 1)}${source.slice(excel[0].length).replace(/^.*/, "")}`,
      findDialect(`# ${source}`, excel[1]),
    );
  const distances = format && format !== "matrix" ? undefined : tabbedDistances(source);
  if (distances) return withDialect(distances, { separator: "\t" });

  let text = withoutDecoration(source);
  if (!format || format === "matrix" || format === "biadjacency")
    text = withDigitsApart(text, format ? 2 : 3);
  const dialect = findDialect(text);
  return split(withoutEndings(text, dialect.separator), dialect);
}

/** Calls `visit` on each row below the heading and any counts, and returns the rows at their end. */
export function eachRow(
  table: Table,
  { skip, counts, totalsLine }: Heading & { counts?: Counts },
  visit: (rows: Rows, row: number) => void,
): Rows {
  const rows = new Rows(table.text, table.dialect);
  for (let more = rows.after(skip + (counts?.rows ?? 0)), row = 0; more; more = rows.next())
    if (rows.line !== totalsLine) visit(rows, row++);
  return rows;
}
