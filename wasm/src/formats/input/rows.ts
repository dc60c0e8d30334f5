import { LIMITS } from "../../model/limits.ts";
import { failAt, pastLimit, quoted } from "../messages.ts";
import { unguardCell } from "../spreadsheet.ts";

export interface Dialect {
  /** One character. Without it any run of blanks separates fields. */
  readonly separator?: string;
  /** The character that quotes a field, and that is doubled to stand for itself. */
  readonly quote?: string;
  /** Whether a "#" directly before a word starts a name, as in a list of hashtags, and not a comment. */
  readonly hashtags?: boolean;
  /** Whether " # " within a field starts a remark, and is no part of it as in "Room # 3". */
  readonly remarks?: boolean;
  /** Whether a line that starts like a comment is a row all the same. `above` is true before the first row. */
  readonly isRow?: (line: string, above: boolean) => boolean;
  /** Whether an empty line is a row. */
  readonly blankRows?: boolean;
  /** How many empty columns a spreadsheet has left of the table. */
  readonly margin?: number;
  /** Whether a field that starts with "(" goes on to its ")". */
  readonly tuples?: boolean;
  /** Whether the first row holds titles that the source keeps apart from its lines. It is then line 0. */
  readonly titled?: boolean;
  /** Whether all but the first field of a row are passed over. */
  readonly headsOnly?: boolean;
}

const LF = 10;
const CR = 13;
const SPACE = 32;
const HASH = 35;
const PERCENT = 37;
const APOSTROPHE = 39;
const OPENING = 40;
const CLOSING = 41;
const PLUS = 43;
const MINUS = 45;
const POINT = 46;
const SLASH = 47;
/** Up to this many digits are a whole number that a double holds exactly. */
const EXACT_DIGITS = 15;
const POWERS_OF_TEN = Array.from({ length: EXACT_DIGITS + 1 }, (_, power) => Number(`1e${power}`));

function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

/** Any space within a line, with the no-break and zero-width ones that pasting leaves behind. */
function isBlank(code: number): boolean {
  if (code <= 32) return code !== LF && code !== CR;
  return (
    code >= 0xa0 &&
    (code === 0xa0 || code === 0xfeff || code === 0x3000 || (code >= 0x2000 && code <= 0x200b))
  );
}

/**
 * Walks a text row by row, skipping lines that start with "#", "%" or "//". A field is a pair of offsets, so
 * that millions of rows are read without making a string.
 */
export class Rows {
  /** The line on which the current row starts, from 1. */
  line = 0;
  /** The fields of the current row, without empty ones at its end. */
  count = 0;
  /** The same with them. */
  width = 0;
  starts: Int32Array = new Int32Array(16);
  ends: Int32Array = new Int32Array(16);
  /** False when the text stops without ending the current row's line. */
  terminated = true;
  /** The lines among the rows that were skipped as comments but have the shape of a row, such as "#1,2". */
  readonly doubtfulComments: number[] = [];
  readonly text: string;
  private position = 0;
  private nextLine: number;
  private readonly separator: number;
  private readonly quote: number;
  private readonly dialect: Dialect;

  constructor(text: string, dialect: Dialect = {}) {
    this.text = text;
    this.dialect = dialect;
    this.nextLine = dialect.titled ? 0 : 1;
    this.separator = dialect.separator?.charCodeAt(0) ?? -1;
    this.quote = dialect.quote?.charCodeAt(0) ?? -1;
  }

  /** Moves to the next row. After the last one `line` and `terminated` still describe it. */
  next(): boolean {
    while (this.position < this.text.length) {
      const line = this.nextLine;
      const start = this.skipBlanks(this.position);
      const comment =
        this.startsComment(start) &&
        !this.dialect.isRow?.(this.text.slice(start, this.lineEnd(start)), this.line === 0);
      this.count = this.width = 0;
      const end = comment ? this.lineEnd(start) : this.splitPlain(start);
      if (comment && this.line > 0 && this.isShapedLikeRow(start, end)) this.doubtfulComments.push(line);
      this.passLineEnd(end);
      if (this.count > 0 || (this.dialect.blankRows && !comment)) {
        this.line = line;
        this.terminated = end < this.text.length;
        return true;
      }
    }
    return false;
  }

  /** Moves to the row after the first `rows` of them. */
  after(rows: number): boolean {
    for (let row = 0; row < rows; row++) this.next();
    return this.next();
  }

  isEmpty(field: number): boolean {
    return field >= this.count || this.starts[field] === this.ends[field];
  }

  startsWithDigit(field: number): boolean {
    return !this.isEmpty(field) && isDigit(this.text.charCodeAt(this.starts[field]));
  }

  /** Whether the field's text is exactly the characters between its offsets. */
  isVerbatim(field: number): boolean {
    const first = this.text.charCodeAt(this.starts[field]);
    return first !== this.quote && first !== APOSTROPHE;
  }

  /** How many characters to take off each end to leave the field's text, or -1 if that is not enough. */
  quoteMargin(field: number): number {
    if (this.isVerbatim(field)) return 0;
    const { text, quote } = this;
    const start = this.starts[field];
    if (text.charCodeAt(start) !== quote || text.charCodeAt(start + 1) === APOSTROPHE) return -1;
    let close = start + 1;
    while (close < this.ends[field] && text.charCodeAt(close) !== quote) close++;
    return close === this.ends[field] - 1 ? 1 : -1;
  }

  field(field: number): string {
    if (field >= this.count) return "";
    const raw = this.text.slice(this.starts[field], this.ends[field]);
    if (this.isVerbatim(field)) return raw;
    const { quote = "", separator } = this.dialect;
    const inQuotes = raw.length > 1 && raw[0] === quote && raw.endsWith(quote);
    const content = inQuotes ? raw.slice(1, -1).replaceAll(quote + quote, quote) : raw;
    return separator === "," ? unguardCell(content) : content;
  }

  fields(limit = this.count): string[] {
    return Array.from({ length: Math.min(limit, this.count) }, (_, field) => this.field(field));
  }

  /** The field as a whole number, or -1 unless it is all digits. */
  whole(field: number): number {
    if (this.isEmpty(field)) return -1;
    let value = 0;
    for (let i = this.starts[field], end = this.ends[field]; i < end; i++) {
      const digit = this.text.charCodeAt(i) - 48;
      if (digit < 0 || digit > 9) return -1;
      value = value * 10 + digit;
    }
    return value;
  }

  /** The field as a number, or NaN. */
  number(field: number): number {
    if (field >= this.count) return Number.NaN;
    const { text } = this;
    const end = this.ends[field];
    const sign = text.charCodeAt(this.starts[field]);
    const start = this.starts[field] + (sign === MINUS || sign === PLUS ? 1 : 0);
    let mantissa = 0;
    let point = -1;
    for (let i = start; i < end; i++) {
      const code = text.charCodeAt(i);
      if (code >= 48 && code <= 57) mantissa = mantissa * 10 + (code - 48);
      else if (code === POINT && point < 0) point = i;
      else return parseNumber(this.field(field));
    }
    const digits = end - start - (point < 0 ? 0 : 1);
    if (digits <= 0) return Number.NaN;
    if (digits > EXACT_DIGITS) return Number(text.slice(this.starts[field], end));
    // One division of two exact numbers rounds just as parsing does.
    const size = point < 0 ? mantissa : mantissa / POWERS_OF_TEN[end - point - 1];
    return sign === MINUS ? -size : size;
  }

  /** The index of the vertex that the field gives as a number from 1 to `vertexCount`. */
  vertex(field: number, vertexCount: number): number {
    const whole = this.whole(field);
    if (whole >= 1 && whole <= vertexCount) return whole - 1;
    const number = this.number(field);
    if (number >= 1 && number <= vertexCount && Number.isInteger(number)) return number - 1;
    if (this.isEmpty(field))
      this.fail(`a vertex is missing${this.terminated ? "" : "; the file seems cut off"}`);
    if (!Number.isInteger(number))
      this.fail(`expected a vertex number but found ${quoted(this.field(field))}`);
    return this.fail(`there is no vertex ${number}: they are numbered from 1 to ${vertexCount}`);
  }

  /** The row as it is written, from this field on. */
  source(field = 0): string {
    return field < this.count ? this.text.slice(this.starts[field], this.ends[this.count - 1]) : "";
  }

  fail(cause: string): never {
    return failAt(Math.max(this.line, 1), cause);
  }

  private skipBlanks(from: number): number {
    const { text, separator } = this;
    let i = from;
    while (i < text.length) {
      const code = text.charCodeAt(i);
      if (code === separator || !isBlank(code)) break;
      i++;
    }
    return i;
  }

  private startsComment(at: number): boolean {
    if (at >= this.text.length) return false;
    const code = this.text.charCodeAt(at);
    if (code === HASH) return !this.dialect.hashtags || this.isLoneHash(at);
    return code === PERCENT || (code === SLASH && this.text.charCodeAt(at + 1) === SLASH);
  }

  private isShapedLikeRow(start: number, end: number): boolean {
    return (
      this.separator >= 0 &&
      !this.isLoneHash(start) &&
      this.text.slice(start, end).includes(this.dialect.separator ?? "")
    );
  }

  private isLoneHash(at: number): boolean {
    return !(this.text.charCodeAt(at + 1) > HASH);
  }

  private lineEnd(from: number): number {
    const { text } = this;
    let i = from;
    while (i < text.length && text.charCodeAt(i) !== LF && text.charCodeAt(i) !== CR) i++;
    return i;
  }

  /** CR CR LF, which comes of translating line ends twice, is one line end too. */
  private passLineEnd(at: number): void {
    const { text } = this;
    this.position = at + 1;
    this.nextLine++;
    if (at >= text.length || text.charCodeAt(at) !== CR) return;
    if (text.charCodeAt(at + 1) === LF) this.position = at + 2;
    else if (text.startsWith("\r\n", at + 1)) this.position = at + 3;
  }

  /** As `split`, but quick where single separators part fields that need no care, as in most large files. */
  private splitPlain(from: number): number {
    const { text, separator, quote } = this;
    if (this.dialect.headsOnly) return this.split(from);
    for (let i = from, start = from; i < text.length; i++) {
      const code = text.charCodeAt(i);
      if (code > CLOSING && code < 0xa0 && code !== separator && code !== quote && code !== SLASH) continue;
      // The space between a date and its time needs no care.
      if (code === SPACE && separator >= 0 && i > start && isDigit(text.charCodeAt(i + 1))) continue;
      const last = code === LF || code === CR;
      if (i === start || !(last || (separator < 0 ? code <= SPACE : code === separator))) break;
      this.push(start, i);
      if (last) return i;
      start = i + 1;
    }
    this.count = this.width = 0;
    return this.split(from);
  }

  /** Finds the fields of one row and returns where its line ends. */
  private split(from: number): number {
    const { text, separator } = this;
    const spaced = separator < 0;
    const { tuples, headsOnly, remarks } = this.dialect;
    let i = from;
    for (let left = this.dialect.margin ?? 0; left > 0 && text.charCodeAt(i) === separator; left--) {
      i = this.skipBlanks(i + 1);
    }
    while (i < text.length) {
      const first = text.charCodeAt(i);
      if (first === LF || first === CR) break;
      if (spaced && this.width > 0 && (first === HASH || first === PERCENT || first === SLASH)) {
        if (this.startsComment(i) && (this.width > 1 || this.isLoneHash(i))) return this.lineEnd(i);
      }
      if (headsOnly && this.width === 1 && this.count === 1) {
        const end = this.lineEnd(i);
        // A quote may carry the row on to further lines.
        if (!text.slice(i, end).includes(this.dialect.quote ?? "\n")) return end;
      }
      const start = i;
      let end =
        first === this.quote ? this.quotedEnd(i) : tuples && first === OPENING ? this.tupleEnd(i) : -1;
      if (end >= 0) {
        i = end;
      } else {
        for (end = i; i < text.length; i++) {
          const code = text.charCodeAt(i);
          if (code === separator) break;
          if (code > 32 && code < 0xa0) end = i + 1;
          else if (code === LF || code === CR) break;
          else if (!isBlank(code)) end = i + 1;
          else if (spaced) break;
          else if (end > start && text.startsWith("# ", i + 1) && this.width > 0 && remarks)
            i = this.lineEnd(i) - 1;
        }
      }
      this.push(start, end);
      i = this.skipBlanks(i);
      if (i < text.length && text.charCodeAt(i) === separator) {
        i = this.skipBlanks(i + 1);
        if (this.endsLine(i)) this.push(i, i);
      }
    }
    return i;
  }

  private endsLine(at: number): boolean {
    return at >= this.text.length || this.text.charCodeAt(at) === LF || this.text.charCodeAt(at) === CR;
  }

  /** The offset past the closing quote, or -1 where the quotes are only part of a longer field. */
  private quotedEnd(open: number): number {
    const { text, quote, separator } = this;
    let breaks = 0;
    for (let i = open + 1; i < text.length; i++) {
      const code = text.charCodeAt(i);
      if (code === LF) breaks++;
      if (code !== quote) continue;
      if (text.charCodeAt(++i) === quote) continue;
      const next = this.skipBlanks(i);
      if (this.endsLine(next) || (separator < 0 ? next > i : text.charCodeAt(next) === separator)) {
        this.nextLine += breaks;
        return i;
      }
      if (breaks === 0) return -1;
      break;
    }
    return failAt(this.nextLine, "a quote is opened and never closed");
  }

  private tupleEnd(open: number): number {
    for (let i = open, depth = 0; !this.endsLine(i); i++) {
      const code = this.text.charCodeAt(i);
      if (code === OPENING) depth++;
      else if (code === CLOSING && --depth === 0) return i + 1;
    }
    return failAt(this.nextLine, "a bracket is opened and never closed");
  }

  private push(start: number, end: number): void {
    if (this.width === this.starts.length) {
      if (this.width > 2 * LIMITS.vertices) failAt(this.nextLine, pastLimit("the row", "vertices"));
      this.starts = doubled(this.starts);
      this.ends = doubled(this.ends);
    }
    this.starts[this.width] = start;
    this.ends[this.width++] = end;
    const emptyQuotes = end - start === 2 && this.text.charCodeAt(start) === this.quote;
    if (emptyQuotes) this.ends[this.width - 1] = start;
    else if (end > start) this.count = this.width;
  }
}

export function doubled(array: Int32Array, atLeast = 0): Int32Array {
  const larger = new Int32Array(Math.max(2 * array.length, atLeast));
  larger.set(array);
  return larger;
}

const NUMBER = /^[-+−]?(\d+([.,]\d*)?|[.,]\d+)([ed][-+]?\d+)?$/i;

/** A decimal number with a point or a comma, and with Fortran's exponent too. NaN for anything else. */
export function parseNumber(text: string): number {
  if (!NUMBER.test(text)) return Number.NaN;
  const plain = Number(text);
  return Number.isNaN(plain) ? Number(text.replace(",", ".").replace(/d/i, "e").replace("−", "-")) : plain;
}
