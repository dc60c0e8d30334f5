// Between a table's columns and the words that users have for them.
import { counted, quoted } from "../messages.ts";
import type { Column, ReadOptions } from "../options.ts";
import { type Question, UnclearInputError } from "../question.ts";
import {
  areDistinct,
  type ColumnKind,
  columnKind,
  filledCells,
  isNumericColumn,
  isWhole,
  type SampleRow,
  shareNames,
} from "./cells.ts";
import type { Heading } from "./reading.ts";
import type { Table } from "./survey.ts";

const LISTED = 20;
/** So many rows and columns show what a table holds. */
const TOP = 200;

/** A header in a comment loses its first mark. */
function folded(title: string): string {
  return title
    .normalize()
    .replace(/^[#%](?=.)/, "")
    .trim()
    .replace(/\s+/g, " ")
    .toLowerCase();
}

export function hasTitles(titles: readonly string[], asked: readonly Column[]): boolean {
  const known = new Set(titles.map(folded));
  return asked.every((column) => known.has(folded(String(column))));
}

/** The columns of a table under a given heading. */
export class Columns {
  /** The rows of the sample that hold data. */
  readonly body: readonly SampleRow[];
  /** The first of them, which are enough to show what a column holds. */
  readonly top: readonly SampleRow[];
  /** One for each column; empty where it has none. */
  readonly titles: readonly string[];
  private readonly kinds: ColumnKind[] = [];

  constructor(table: Table, { skip, titles = [] }: Heading) {
    this.body = table.sample.slice(skip);
    const length = this.body.reduce((most, { cells }) => Math.max(most, cells.length), titles.length);
    this.titles = Array.from({ length }, (_, column) => titles[column] ?? "");
    this.top = this.body.slice(0, TOP);
  }

  where(test: (column: number) => boolean): number[] {
    return [...this.titles.keys()].filter(test);
  }

  numeric(): number[] {
    return this.where((column) => isNumericColumn(this.body, column));
  }

  kind(column: number): ColumnKind {
    this.kinds[column] ??= columnKind(this.top, column);
    return this.kinds[column];
  }

  ofKind(...kinds: ColumnKind[]): number[] {
    return this.where((column) => column < TOP && kinds.includes(this.kind(column)));
  }

  /** Whether each row has a value of its own in this column. */
  isKey(column: number): boolean {
    return areDistinct(this.body.map(({ cells }) => cells[column] ?? ""));
  }

  /** Whether the values of two columns come again, in the other column or in their own, as vertices do. */
  recur(pair: readonly number[]): boolean {
    const { body } = this;
    return (
      shareNames(body, pair) ||
      pair.some((column) => new Set(filledCells(body, column)).size < 0.7 * body.length)
    );
  }

  /** How an option would name the column. */
  name(column: number): Column {
    const title = this.titles[column] ?? "";
    const usable = /^[^,]*\p{L}[^,]*$/u.test(title) && this.titled(title).length === 1;
    return usable ? title : column + 1;
  }

  /** How a message names it. */
  describe(column: number): string {
    return this.titles[column] ? quoted(this.titles[column]) : `column ${column + 1}`;
  }

  /** The columns that an option names. If all could be numbers they are, and "2-9" stands for eight of them. */
  find(asked: readonly Column[], option: Question["needs"]): number[] {
    const { length } = this.titles;
    const isPlace = (text: string): boolean => isWhole(text) && Number(text) >= 1 && Number(text) <= length;
    const texts = asked.map((column) => String(column).trim());
    return texts.flatMap((text, i) => {
      const found = texts.every(isPlace) || typeof asked[i] === "number" ? [] : this.titled(text);
      if (found.length === 1) return found;
      if (found.length > 1) throw this.question(`several columns have the title ${quoted(text)}`, option);
      const [from, to = from, ...rest] = text.split("-");
      if (!isPlace(from) || !isPlace(to) || rest.length > 0 || Number(to) < Number(from))
        throw this.question(`there is no column ${quoted(text)}`, option);
      return this.where((column) => column + 1 >= Number(from) && column + 1 <= Number(to));
    });
  }

  question(
    cause: string,
    needs: Question["needs"],
    suggestions: readonly ReadOptions[] = [],
  ): UnclearInputError {
    const { titles } = this;
    const shown = titles.slice(0, LISTED).map((title, column) => (title ? quoted(title) : column + 1));
    const found = titles.some(Boolean)
      ? `The columns are ${shown.join(", ")}${titles.length > LISTED ? ` and ${titles.length - LISTED} more` : ""}`
      : `The table has ${counted(titles.length, "column")} and no header`;
    const choices = titles.map((title, column) => title || String(column + 1));
    return new UnclearInputError(`${cause}. ${found}`, { needs, choices, suggestions });
  }

  /** An exact title comes before one in another letter case. */
  private titled(text: string): number[] {
    const exact = this.where((column) => this.titles[column] === text);
    return exact.length > 0 ? exact : this.where((column) => folded(this.titles[column]) === folded(text));
  }
}
