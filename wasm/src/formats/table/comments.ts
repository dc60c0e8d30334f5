// Tells comments and remarks from cells that start with or hold "#" or "%". A row that fits the table is data.
import { type Dialect, Rows } from "../input/rows.ts";
import { isMissing, isNumber, isNumericColumn, isWord, type SampleRow, share } from "./cells.ts";

const MARK = /^(#+|%+|\/\/)\s*/;
const SPREADSHEET_ERROR = /^#(N\/A|[A-Z/0]+[!?])$/;

/** The cells of a line that starts like a comment. */
function cellsOf(line: string, { separator, quote }: Dialect): string[] {
  // A quote that is never closed would be refused.
  if (line.split(quote ?? "\n").length % 2 === 0) return [];
  const rows = new Rows(line, { separator, isRow: () => true, ...(!line.includes("\\") && { quote }) });
  try {
    return rows.next() ? Array.from({ length: rows.width }, (_, field) => rows.field(field)) : [];
  } catch {
    return [];
  }
}

/** The table's dialect with what its sample shows of comments, or the same one if there are none. */
export function withComments(text: string, dialect: Dialect, sample: readonly SampleRow[]): Dialect {
  if (sample.length === 0 || !(text.includes("#") || text.includes("%") || text.includes("//")))
    return dialect;
  const body = sample.length > 1 ? sample.slice(sample.length >> 1) : sample;
  const { width } = body[0];
  const known = new Set(sample.flatMap(({ cells }) => cells));
  const numeric = body[0].cells.map((_, column) => isNumericColumn(body, column));
  const isRow = (line: string, above: boolean): boolean => {
    const cells = cellsOf(line, dialect);
    const [first = ""] = cells;
    const bare = first.replace(MARK, "");
    if (cells.length !== width || width < 2) return false;
    // "#" alone heads the numbers of the rows, and between blanks it starts a comment.
    if (bare === "")
      return (
        dialect.separator !== undefined &&
        above &&
        first === "#" &&
        cells.slice(1).every(isWord) &&
        numeric[0]
      );
    if (known.has(first) || SPREADSHEET_ERROR.test(first)) return true;
    // A row that was commented out starts with a name that the table has.
    if (known.has(bare) && !isNumber(bare)) return false;
    const agrees = cells.every((cell, column) => !numeric[column] || isNumber(cell) || isMissing(cell));
    if (numeric.includes(true) && agrees) return true;
    if (!dialect.separator) return false;
    return above
      ? first.startsWith("%") && width > 2 && cells.every(isWord) && numeric.includes(true)
      : agrees;
  };
  // A remark follows a number or a name that the table has. A number after the sign is a room's or a flat's.
  const holding = [...known]
    .map((cell) => /^(.*?\S)\s+# (.*)/s.exec(cell.slice(0, 300)))
    .filter((found) => found !== null);
  const remarks =
    share(holding, ([, name, rest]) => isNumber(name) || (known.has(name) && !/^\d/.test(rest))) >= 0.5;
  return { ...dialect, isRow, remarks };
}
