// Values on a time line in words. Times are written as the table has them, so no time zone is applied.
import { range, tickStep, ticks } from "d3-array";
import type { Scale } from "../../../../wasm/src/model/index.ts";

export interface Tick {
  value: number;
  label: string;
  /** The day or the year, where that is new. */
  context?: string;
}

const [MINUTE, HOUR, DAY] = [60, 3600, 86_400];
const YEAR = 365.25 * DAY;
/** 5 January 1970 was a Monday. */
const MONDAY = 4 * DAY;
const STEPS = [
  ...[1, MINUTE].flatMap((unit) => [1, 5, 15, 30].map((count) => count * unit)),
  ...[1, 2, 3, 6, 12].map((hours) => hours * HOUR),
  ...[1, 2, 7, 14].map((days) => days * DAY),
];
/** Dates that were written without a year are read as in this one. */
const NO_YEAR = 2000;

/** From a text such as "Tue, 04 Mar 2031 13:00:00 GMT". */
function partsOf(value: number, scale: Scale): Record<"day" | "month" | "year" | "clock", string> {
  const date = new Date(1000 * (Math.round(value) + (scale === "weekday" ? MONDAY : 0)));
  const [weekday, day, month, year, clock = ""] = date.toUTCString().split(/,? /);
  return {
    day: scale === "date" ? `${Number(day)} ${month}` : scale === "weekday" ? weekday : "",
    month,
    year,
    clock: clock.replace(/^0|:00$/g, ""),
  };
}

function plain(value: number): string {
  return value.toLocaleString("en", { maximumSignificantDigits: 12, useGrouping: Math.abs(value) >= 1e4 });
}

function monthTicks(low: number, high: number, least: number): number[] {
  const months =
    [1, 2, 3, 6].find((count) => (count * YEAR) / 12 >= least) ??
    12 * Math.ceil(tickStep(0, (1.5 * least) / YEAR, 1));
  const [first, last] = [low, high].map((value) => new Date(1000 * value).getUTCFullYear());
  return range(months * Math.floor((12 * first) / months), 12 * last + 12, months)
    .map((month) => new Date(0).setUTCFullYear(0, month) / 1000)
    .filter((value) => value >= low && value <= high);
}

/** About `most` round values from `low` to `high`, or fewer. */
export function ticksOf(scale: Scale, low: number, high: number, most: number): Tick[] {
  if (scale === "number") {
    const longest = Math.max(...ticks(low, high, most).map((value) => plain(value).length), 5);
    return ticks(low, high, Math.max(1, (4 * most) / longest)).map((value) => ({
      value,
      label: plain(value),
    }));
  }
  const least = (high - low) / most;
  const step = STEPS.find((seconds) => seconds >= least);
  const origin = scale === "date" ? MONDAY : 0;
  const values = step
    ? range(origin + step * Math.ceil((low - origin) / step), high + 0.001, step)
    : monthTicks(low, high, least);
  let before = "";
  return values.map((value) => {
    const { day, month, year, clock } = partsOf(value, scale);
    const [label, context] =
      scale === "time" || (step && step < DAY)
        ? [clock, day]
        : step
          ? [day, scale === "date" && Number(year) !== NO_YEAR ? year : ""]
          : least > YEAR / 2
            ? [year, ""]
            : [month, Number(year) === NO_YEAR && high - low <= YEAR ? "" : year];
    const isNew = context !== before;
    before = context;
    return { value, label, ...(isNew && context && { context }) };
  });
}

/** Such as "9:00 to 10:30" or "4 Mar to 6 Mar". */
export function spanInWords(scale: Scale, start: number, end: number): string {
  if (scale === "number") return `${plain(start)} to ${plain(end)}`;
  const [from, to] = [partsOf(start, scale), partsOf(end, scale)];
  const timed = scale === "time" || start % DAY !== 0 || end % DAY !== 0;
  const dated = from.year !== to.year && scale === "date";
  const words = (parts: typeof from, withDay: boolean): string =>
    [withDay && parts.day, dated && parts.year, timed && parts.clock].filter(Boolean).join(" ");
  return `${words(from, true)} to ${words(to, !timed || dated || from.day !== to.day)}`;
}
