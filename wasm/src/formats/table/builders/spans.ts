import type { Rule } from "../../../engine/points.ts";
import type { Draft } from "../../input/draft.ts";
import type { Spans } from "../../input/item-rows.ts";
import type { Rows } from "../../input/rows.ts";
import { counted, quoted } from "../../messages.ts";
import type { Columns } from "../columns.ts";
import type { Items, Span } from "../reading.ts";
import { endsOf, momentOf, secondsIn } from "../span-cells.ts";
import { DAY, type Moment, parseMoment } from "../times.ts";

/** Reads the spans of one row after another, and holds each column to the form of its first cell. */
export class SpanReader {
  private readonly bounds: number[] = [];
  private readonly firsts: (Moment & { cell: string })[] = [];
  private readonly overnight: number[] = [];
  private readonly empty: number[] = [];
  private areDays = true;
  private readonly columns: Columns;
  private readonly reading: Items;

  constructor(columns: Columns, reading: Items) {
    this.columns = columns;
    this.reading = reading;
  }

  read(rows: Rows): void {
    const { spans, lengthUnits, inclusive } = this.reading;
    for (let axis = 0; axis < spans.length; axis++) {
      const [from, to] = spans[axis];
      const texts = spans[axis].length > 2 || from === to ? this.textsAt(rows, spans[axis]) : undefined;
      const start = this.momentAt(rows, from, texts?.[0]);
      const unit = lengthUnits?.[axis];
      const finish = unit ? this.after(rows, to, start, unit) : this.momentAt(rows, to, texts?.[1]);
      this.firsts[axis] ??= { ...start, cell: rows.field(from) };
      this.checkForm(rows, from, start, axis);
      // A time alone ends a span on the day on which it starts.
      const sameDay =
        finish.scale === "time" &&
        start.scale !== "number" &&
        start.scale !== "time" &&
        !start.zoned &&
        !finish.zoned;
      if (!sameDay) this.checkForm(rows, to, finish, axis);
      let end = finish.value + (sameDay ? DAY * Math.floor(start.value / DAY) : 0);
      // From 12:30 to 1:30 is more likely an hour without "pm" than a night of thirteen.
      if (
        end < start.value &&
        finish.scale === "time" &&
        (end + DAY - start.value <= DAY / 2 || end % DAY === 0)
      ) {
        end += DAY;
        if (end % DAY !== 0) this.overnight.push(rows.line);
      }
      if (end < start.value) {
        const remedy =
          finish.scale === "time"
            ? "; write afternoons as 13:30 or 1:30 pm, and long nights with their dates"
            : "";
        const [first, last] = (texts ?? [rows.field(from), rows.field(to)]).map((text) => quoted(text));
        rows.fail(`the span from ${first} to ${last} ends before it starts${remedy}`);
      }
      const step = start.scale === "number" ? 1 : DAY;
      const isCounted = !unit && finish.scale !== "time" && start.value % step === 0 && end % step === 0;
      this.areDays &&= isCounted && step === DAY;
      if (inclusive && !isCounted)
        rows.fail("--inclusive goes with spans from one whole number or day to another, with no time of day");
      if (inclusive) end += step;
      if (end === start.value) this.empty.push(rows.line);
      this.bounds.push(start.value, end);
    }
  }

  get rule(): Pick<Rule, "spans" | "spansPerRow"> {
    return { spans: Float64Array.from(this.bounds), spansPerRow: this.reading.spans.length };
  }

  finish(draft: Draft, items: Uint32Array, per: Spans["per"]): Spans | undefined {
    const { bounds, firsts, overnight, empty } = this;
    const missed =
      per && firsts[0]?.scale === "time"
        ? "; to compare such spans with those of that day, give the column of days as a third one of --span, and not to --per"
        : "";
    if (overnight.length > 0)
      draft.warn(
        `read ${counted(overnight.length, "span")} as ending on the next day (first: line ${overnight[0]})${missed}`,
      );
    if (empty.length > 0)
      draft.warn(
        `found ${counted(empty.length, "span")} of no length (first: line ${empty[0]}); a span does not include its end unless you say --inclusive, so two on the same day or at the same place do not clash`,
      );
    const every = (offset: number): Float64Array =>
      new Float64Array(items.length).map((_, row) => bounds[2 * firsts.length * row + offset]);
    const axes = firsts.map(({ scale }, axis) => ({
      scale,
      starts: every(2 * axis),
      ends: every(2 * axis + 1),
    }));
    if (this.areDays && !this.reading.inclusive && empty.length === 0 && axes.length === 1) {
      const starts = new Set(axes[0].starts);
      if (axes[0].ends.some((end) => starts.has(end)))
        draft.warn(
          "a span that ends on the day on which another starts does not clash with it; if the last day counts too, say --inclusive",
        );
    }
    return axes.length > 0 ? { items, axes, ...(per && { per }) } : undefined;
  }

  private textsAt(rows: Rows, span: Span): string[] {
    const texts = endsOf((column) => rows.field(column), span);
    if (texts.length > 0) return texts;
    return rows.fail(
      `expected a start and an end, such as 9:00-10:30, in ${this.columns.describe(span[0])} but found ${quoted(rows.field(span[0]))}; a span may also have two columns`,
    );
  }

  /** The end of a span whose length is in this column. */
  private after(rows: Rows, column: number, start: Moment, unit: number): Moment {
    const [number, isTime] = [rows.number(column), start.scale !== "number"];
    const length = !isTime ? number : Number.isNaN(number) ? secondsIn(rows.field(column)) : number * unit;
    if (length >= 0 && length < Infinity) return { ...start, value: start.value + length };
    return rows.fail(
      `expected a length in ${this.columns.describe(column)} but found ${quoted(rows.field(column))}`,
    );
  }

  private momentAt(rows: Rows, column: number, text?: string): Moment {
    const value = text === undefined ? rows.number(column) : Number.NaN;
    if (Number.isFinite(value)) return { value, scale: "number" };
    const { dates } = this.reading;
    const cell = text ?? rows.field(column);
    const moment = text === undefined ? parseMoment(cell, dates) : momentOf(cell, dates);
    if (moment && (dates || moment.order !== "either")) return moment;
    const order = dates ? ` with the ${dates === "dmy" ? "day" : "month"} first` : "";
    const expected = moment
      ? "a date that shows which number is the day"
      : `a number, a time or a date${order}`;
    return rows.fail(`expected ${expected} in ${this.columns.describe(column)} but found ${quoted(cell)}`);
  }

  private checkForm(rows: Rows, column: number, { scale, zoned, yearless }: Moment, axis: number): void {
    const first = this.firsts[axis];
    if (scale === first.scale && zoned === first.zoned && yearless === first.yearless) return;
    const why =
      scale !== first.scale
        ? "write all in one way"
        : `only one has a ${zoned === first.zoned ? "year" : "time zone"}`;
    rows.fail(
      `${quoted(rows.field(column))} in ${this.columns.describe(column)} cannot be compared with ${quoted(first.cell)}; ${why}`,
    );
  }
}
