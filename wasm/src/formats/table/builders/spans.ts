import type { Rule } from "../../../engine/points.ts";
import type { Draft } from "../../input/draft.ts";
import type { Spans } from "../../input/item-rows.ts";
import type { Rows } from "../../input/rows.ts";
import { counted, quoted } from "../../messages.ts";
import type { Columns } from "../columns.ts";
import type { Items } from "../reading.ts";
import { DAY, type Moment, parseMoment } from "../times.ts";

/** Reads the spans of one row after another, and holds each column to the form of its first cell. */
export class SpanReader {
  private readonly bounds: number[] = [];
  private readonly firsts: (Moment & { cell: string })[] = [];
  private readonly overnight: number[] = [];
  private readonly empty: number[] = [];
  private readonly columns: Columns;
  private readonly reading: Items;

  constructor(columns: Columns, reading: Items) {
    this.columns = columns;
    this.reading = reading;
  }

  read(rows: Rows): void {
    const { spans } = this.reading;
    for (let axis = 0; axis < spans.length; axis++) {
      const [from, to] = spans[axis];
      const [start, finish] = [this.momentAt(rows, from), this.momentAt(rows, to)];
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
        rows.fail(
          `the span from ${quoted(rows.field(from))} to ${quoted(rows.field(to))} ends before it starts${remedy}`,
        );
      }
      if (end === start.value) this.empty.push(rows.line);
      this.bounds.push(start.value, end);
    }
  }

  get rule(): Pick<Rule, "spans" | "spansPerRow"> {
    return { spans: Float64Array.from(this.bounds), spansPerRow: this.reading.spans.length };
  }

  finish(draft: Draft, items: Uint32Array, per: Spans["per"]): Spans | undefined {
    const { bounds, firsts, overnight, empty } = this;
    if (overnight.length > 0)
      draft.warn(
        `read ${counted(overnight.length, "span")} as ending on the next day (first: line ${overnight[0]})`,
      );
    if (empty.length > 0)
      draft.warn(
        `found ${counted(empty.length, "span")} of no length (first: line ${empty[0]}); a span does not include its end, so two on the same day or at the same place do not clash`,
      );
    const every = (offset: number): Float64Array =>
      new Float64Array(items.length).map((_, row) => bounds[2 * firsts.length * row + offset]);
    const axes = firsts.map(({ scale }, axis) => ({
      scale,
      starts: every(2 * axis),
      ends: every(2 * axis + 1),
    }));
    return axes.length > 0 ? { items, axes, ...(per && { per }) } : undefined;
  }

  private momentAt(rows: Rows, column: number): Moment {
    const value = rows.number(column);
    if (Number.isFinite(value)) return { value, scale: "number" };
    const { dates } = this.reading;
    const moment = parseMoment(rows.field(column), dates);
    if (moment && (dates || moment.order !== "either")) return moment;
    const order = dates ? ` with the ${dates === "dmy" ? "day" : "month"} first` : "";
    const expected = moment
      ? "a date that shows which number is the day"
      : `a number, a time or a date${order}`;
    return rows.fail(
      `expected ${expected} in ${this.columns.describe(column)} but found ${quoted(rows.field(column))}`,
    );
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
