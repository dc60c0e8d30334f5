// One sheet of a workbook, from its XML.
import { SaxesParser } from "saxes";
import { InputError } from "../../model/errors.ts";
import { decode } from "../input/decode.ts";
import { counted } from "../messages.ts";
import { NO_VALUE } from "../table/cells.ts";
import type { Flaw } from "../table/survey.ts";
import { DAY } from "../table/times.ts";

export type Style = "number" | "percent" | "time" | "date";

/** What the sheets of a workbook share. */
export interface Book {
  readonly strings: readonly string[];
  readonly styles: readonly Style[];
  readonly from1904: boolean;
}

/** Only the cells that are filled take memory, so a stray one far away costs nothing until the sheet is chosen. */
export interface Sheet {
  readonly rows: Map<number, Map<number, string>>;
  /** The top left and the bottom right cell of each. */
  readonly merges: (readonly [number, number, number, number])[];
  readonly flaws: Flaw[];
  /** The most filled cells in a row. */
  widest: number;
  hiddenRows: number;
}

const MAX_CELLS = 30_000_000;
const MAX_ROWS = 1_048_576;

/** Calls `visit` at the end of each element, with its text. Names are without their namespace. */
export function eachElement(
  bytes: Uint8Array | undefined,
  visit: (name: string, attributes: Record<string, string>, text: string, parent?: string) => void,
  onOpen?: (name: string, attributes: Record<string, string>) => void,
): void {
  if (!bytes) return;
  const parser = new SaxesParser();
  const open: string[] = [];
  let text = "";
  parser.on("opentag", ({ name, attributes }) => {
    open.push(name.slice(name.indexOf(":") + 1));
    onOpen?.(open[open.length - 1], attributes);
    text = "";
  });
  for (const event of ["text", "cdata"] as const) {
    parser.on(event, (more: string) => {
      text += more;
    });
  }
  parser.on("closetag", ({ attributes }) => visit(open.pop() ?? "", attributes, text, open.at(-1)));
  parser.write(decode(bytes, [])).close();
}

/** The row and the column, from 0, of an address such as "B7". */
function placeOf(address: string): [number, number] {
  const [, letters = "", digits] = /^([A-Z]{0,3})(\d+)$/.exec(address) ?? [];
  if (!(Number(digits) >= 1 && Number(digits) <= MAX_ROWS)) throw new Error("no such cell");
  return [
    Number(digits) - 1,
    [...letters].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0) - 1,
  ];
}

/** A number of days as a date in ISO form, or as a time of day. */
function momentText(days: number, style: Style, { from1904 }: Book): string {
  const seconds = Math.round(days * DAY);
  const date = new Date(1000 * (seconds - DAY * (from1904 ? 24_107 : 25_569)));
  if (Number.isNaN(date.getTime()) || days < 0) return String(days);
  const iso = date.toISOString();
  if (days >= (style === "time" ? 10 : 1)) return iso.replace(/(T00:00:00)?\.000Z$/, "");
  return `${Math.floor(seconds / 3600)}${iso.slice(13, 19).replace(/:00$/, "")}`;
}

export function readSheet(bytes: Uint8Array, book: Book): Sheet {
  const sheet: Sheet = { rows: new Map(), merges: [], flaws: [], widest: 0, hiddenRows: 0 };
  let [row, column, value, hasFormula] = [-1, -1, "", false];
  const textOf = ({ t: type = "n", s: styleIndex = "0" }: Record<string, string>): string => {
    const flaw = (fault?: string): number => sheet.flaws.push({ line: row + 1, column, fault });
    if (type === "e") flaw(`a cell holds the error ${value}; correct it, or empty it`);
    if (hasFormula && value === "" && type !== "str") {
      flaw("a formula has no saved value; open the workbook in a spreadsheet program and save it again");
      return NO_VALUE;
    }
    if (value === "") return "";
    if (type === "b") return value === "1" ? "TRUE" : "FALSE";
    if (type !== "n") {
      const text = type === "s" ? book.strings[Number(value)] : value;
      return text
        .replace(/_x([\dA-F]{4})_/g, (_, code) => String.fromCharCode(Number.parseInt(code, 16) || 32))
        .trim();
    }
    const style = book.styles[Number(styleIndex)];
    if (!Number.isFinite(Number(value))) throw new Error("no number");
    if (style === "percent") flaw();
    return style === "date" || style === "time"
      ? momentText(Number(value), style, book)
      : String(Number(value));
  };
  const onOpen = (name: string, { r: address }: Record<string, string>): void => {
    if (name === "row") [row, column] = [address === undefined ? row + 1 : placeOf(address)[0], -1];
    if (name !== "c") return;
    [row, column] = address === undefined ? [row, column + 1] : placeOf(address);
    [value, hasFormula] = ["", false];
  };
  const onClose = (name: string, attributes: Record<string, string>, text: string, parent?: string): void => {
    if (name === "v" || (name === "t" && parent !== "rPh")) value += text;
    else if (name === "f") hasFormula = true;
    else if (name === "row" && /^(1|true)$/.test(attributes.hidden) && sheet.rows.has(row))
      sheet.hiddenRows++;
    else if (name === "mergeCell") {
      const [from, to = from] = attributes.ref.split(":");
      sheet.merges.push([...placeOf(from), ...placeOf(to)]);
    } else if (name === "c") {
      const cell = textOf(attributes);
      if (cell === "") return;
      const cells = (sheet.rows.get(row) ?? new Map<number, string>()).set(column, cell);
      sheet.rows.set(row, cells);
      sheet.widest = Math.max(sheet.widest, cells.size);
    }
  };
  eachElement(bytes, onClose, onOpen);
  return sheet;
}

/** The rows with the empty ones. A merged cell gives its value to all that it covers, unless it is a title. */
export function rowsOf({ rows, merges }: Sheet): string[][] {
  let [height, width] = [0, 0];
  for (const [row, cells] of rows) {
    height = Math.max(height, row + 1);
    for (const column of cells.keys()) width = Math.max(width, column + 1);
  }
  const covered = merges.reduce(
    (sum, [top, left, bottom, right]) =>
      sum + Math.abs((Math.min(bottom, height) - top + 1) * (Math.min(right, width) - left + 1)),
    0,
  );
  if (Math.max(height * width, covered) > MAX_CELLS)
    throw new InputError(
      `the sheet is past the limit of ${counted(MAX_CELLS, "cell")}; look for a stray cell far away, or save it as CSV`,
    );
  for (const [top, left, bottom, right] of merges) {
    const value = rows.get(top)?.get(left);
    if (value === undefined || rows.get(top)?.size === 1) continue;
    for (let row = top; row <= Math.min(bottom, height); row++)
      for (let column = left; column <= Math.min(right, width - 1); column++)
        rows.get(row)?.set(column, value);
  }
  return Array.from({ length: height }, (_, row) => {
    const cells: string[] = [];
    for (const [column, cell] of rows.get(row) ?? []) cells[column] = cell;
    return Array.from(cells, (cell = "") => cell);
  });
}
