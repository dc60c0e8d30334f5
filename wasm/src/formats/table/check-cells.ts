// Cells that a reading would change or drop in silence. Every row is looked at, not only the sample.
import { parseNumber } from "../input/rows.ts";
import { failAt, quoted } from "../messages.ts";
import type { CutOff } from "../options.ts";
import { isMissing, isNumber, isPercentage, parseValue } from "./cells.ts";
import { Columns } from "./columns.ts";
import { type Heading, type Reading, usedColumns } from "./reading.ts";
import { eachRow, type Table } from "./survey.ts";

export const TOTAL: RegExp =
  /^((grand |sub)?totals?|sum|all|summe|gesamt|totaal|totale)\b[ :]*(\(.*\)|all|general)?$/i;
const THOUSANDS = /^-?[1-9]\d{0,2}[.,]\d{3}$/;

/**
 * Refuses a column in which "1,250" or "1.250" may be a thousand and more as well as one and a quarter, and one with
 * both "50%" and "0.5". Without `column`, the cells of a matrix count as one. Says whether there are percentages.
 */
export function checkNumbers(table: Table, heading: Heading, column?: number): boolean {
  const { text, dialect } = table;
  const decimalCommas = dialect.separator === ";";
  const mark = decimalCommas ? "." : ",";
  const couldHaveThousands = decimalCommas
    ? /\d\.\d{3}/
    : dialect.separator === ","
      ? /"-?\d+,\d{3}"/
      : /\d,\d{3}/;
  if (
    !(text.includes(dialect.separator === "," ? '"' : mark) && couldHaveThousands.test(text)) &&
    !text.includes("%")
  )
    return false;
  const seen = new Map<string, { cell: string; line: number }>();
  const formOf = (cell: string): string => {
    if (isPercentage(cell)) return "percent";
    if (!isNumber(cell) || parseNumber(cell) === 0) return "other";
    if (cell.includes(mark)) return THOUSANDS.test(cell) ? "thousands" : "decimals";
    return /^\d{3}$/.test(cell) ? "hundreds" : "plain";
  };
  eachRow(table, heading, (rows) => {
    for (let field = column ?? 1; field < (column === undefined ? rows.count : column + 1); field++) {
      const cell = rows.field(field);
      if (!seen.has(formOf(cell))) seen.set(formOf(cell), { cell, line: rows.line });
    }
  });
  const where = column === undefined ? "the matrix" : new Columns(table, heading).describe(column);
  const [doubtful, percent] = [seen.get("thousands"), seen.get("percent")];
  // Between semicolons a point is a decimal point, unless other numbers speak against it.
  if (doubtful && !seen.has("decimals") && (!decimalCommas || seen.has("hundreds") || /\d,\d/.test(text))) {
    const remedy = "save the numbers without separators of thousands, or with another number of decimals";
    failAt(doubtful.line, `${quoted(doubtful.cell)} in ${where} may have thousands or decimals; ${remedy}`);
  }
  const plain = seen.get("plain") ?? seen.get("decimals");
  if (percent && plain && Math.abs(parseNumber(plain.cell)) < 1)
    failAt(
      plain.line,
      `${where} has both ${quoted(plain.cell)} and ${quoted(percent.cell)}; write all in one way`,
    );
  return percent !== undefined;
}

/** A last row that is called a total, or has no name, is left out if it adds up. A vertex can be called Total too. */
export function findTotals(table: Table, heading: Heading): { totalsLine?: number; remarks: string[] } {
  const tail = table.text.slice(-2000).replace(/[\s,;|]+$/, "");
  const words = tail.slice(tail.search(/[^\r\n]*$/)).split(table.dialect.separator ?? /\s+/, 4);
  const label = words.map((word) => word.replace(/^[\s"]+|[\s"]+$/g, "")).find((word) => TOTAL.test(word));
  if (label === undefined && (words[0] !== "" || !table.dialect.separator)) return { remarks: [] };
  const sums: number[] = [];
  let [last, count]: [string[], number] = [[], 0];
  const { line } = eachRow(table, heading, (rows) => {
    last.forEach((cell, column) => {
      sums[column] = (sums[column] ?? 0) + (parseValue(cell) || 0);
    });
    [last, count] = [rows.fields(), count + 1];
  });
  const adds = (cell: string, column: number): boolean =>
    sums[column] !== 0 && Math.abs(parseValue(cell) - sums[column]) <= 1e-3 * Math.abs(sums[column]);
  const filled = last.filter((cell) => !isMissing(cell));
  const isTotal =
    label === undefined
      ? count > 3 && last[0] === "" && last.every((cell, column) => isMissing(cell) || adds(cell, column))
      : count > 2 && last.some(adds) && filled.filter((cell) => Number.isNaN(parseValue(cell))).length === 1;
  const row = `line ${line}${label === undefined ? "" : `, ${quoted(label)},`}`;
  if (isTotal) return { totalsLine: line, remarks: [`left out ${row} as a row of totals`] };
  return {
    remarks:
      label !== undefined && last.includes(label) ? [`read ${row} as data, not as a row of totals`] : [],
  };
}

/** Refuses the workbook's errors and formulas without a value in these columns. Gives a remark on its percentages. */
export function checkFlaws(table: Table, { skip }: Heading, used?: readonly number[]): string | undefined {
  const firstLine = table.sample[skip]?.line ?? 0;
  const flaws = (table.flaws ?? []).filter(
    ({ line, column }) => line >= firstLine && (used?.includes(column) ?? true),
  );
  const fatal = flaws.find(({ fault }) => fault);
  if (fatal) failAt(fatal.line, fatal.fault ?? "");
  return flaws.length > 0
    ? "the workbook's percentages are fractions: a cell shown as 90% holds 0.9"
    : undefined;
}

/** The reading without a last row of totals, and with remarks on its cells. What cannot be read rightly is refused. */
export function withCellsChecked<R extends Reading>(table: Table, given: R): R {
  const reading: Reading = given;
  if (reading.kind === "text") return given;
  const totals = ["items", "pairs", "incidence"].includes(reading.kind)
    ? findTotals(table, reading)
    : { remarks: [] };
  const body = { ...reading, ...totals };
  const cutOffs =
    reading.kind === "pairs"
      ? (reading.cutOffs ?? [])
      : reading.kind === "matrix" && reading.cutOff
        ? [{ ...reading.cutOff, column: undefined }]
        : [];
  const fractions = checkFlaws(table, body, usedColumns(reading));
  // A cut-off such as 50 speaks of what the workbook shows.
  const asShown: string[] = [];
  const asHeld = <C extends CutOff>(cutOff: C, column?: number): C => {
    const { above, below } = cutOff;
    const limit = Math.max(above ?? 0, below ?? 0);
    if (limit < 2 || limit > 100 || !checkFlaws(table, body, column === undefined ? undefined : [column]))
      return cutOff;
    asShown.push(`read the cut-off ${limit} as ${limit}%`);
    const held = (value: number): number => Number((value / 100).toPrecision(15));
    return { ...cutOff, ...(above && { above: held(above) }), ...(below && { below: held(below) }) };
  };
  const scaled = {
    ...(reading.kind === "pairs" &&
      reading.cutOffs && { cutOffs: reading.cutOffs.map((one) => asHeld(one, one.column)) }),
    ...(reading.kind === "matrix" && reading.cutOff && { cutOff: asHeld(reading.cutOff) }),
  };
  const percentages = cutOffs.filter(({ column }) => checkNumbers(table, body, column));
  if (reading.kind === "items") {
    const numbers = [reading.onGlobe ? [] : reading.coordinates, reading.spans, reading.weight ?? []].flat(2);
    for (const column of numbers) checkNumbers(table, body, column);
  }
  const remarks = [
    ...(reading.remarks ?? []),
    ...totals.remarks,
    fractions && [fractions, ...asShown].join("; "),
    percentages.length > 0 && "compared the percentages as they are written: 50% is 50, not 0.5",
  ];
  return { ...given, ...totals, ...scaled, remarks: remarks.filter((remark) => typeof remark === "string") };
}
