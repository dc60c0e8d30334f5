// Times and dates as people type them. Libraries for this guess where day and month are in doubt, and take too long
// for a million rows.
import type { Scale } from "../../model/timeline.ts";
import type { DateOrder } from "../options.ts";

export interface Moment {
  readonly value: number;
  readonly scale: Scale;
  /** Two moments can be compared only if these agree too. */
  readonly zoned?: boolean;
  readonly yearless?: boolean;
  /** What a date such as 3/4/2031 shows of the order of day and month. */
  readonly order?: DateOrder | "either";
}

export const DAY = 86_400;
const MONTHS = "january february march april may june july august september october november december".split(
  " ",
);
const WEEKDAYS = "monday tuesday wednesday thursday friday saturday sunday".split(" ");
const WEEKDAY = /^((?:mon|tue|wed|thu|fri|sat|sun)[a-z]*)\.?(?:[\s,]+|$)/;
const PLAIN_ISO = /^\d{4}-\d\d-\d\d(?:[ T]\d\d(?::[0-5]\d){1,2})?$/;
const YEAR_FIRST = /^(\d{4})(?:[-/.](\d\d?)(?:[-/.](\d\d?))?(?!\d)|(\d\d)(\d\d)(?=t))/;
const YEAR_LAST = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)(?![\d:])/;
const DAY_FIRST =
  /^(\d\d?)(?:st|nd|rd|th|\.)?[ -]?(?:of )?([a-z]{3,9})\.?(?:,?[ -]?(\d{4}|\d\d)(?![\d:.h]| ?[ap]\.?m))?/;
const MONTH_FIRST = /^([a-z]{3,9})\.?(?: (\d\d?)(?:st|nd|rd|th)?(?![\d:]))?(?:,? (\d{4}))?/;
const CLOCK =
  /^(\d\d?)(?:[:.h]?([0-5]\d)(?::?([0-5]\d(?:[.,]\d+)?))?)?\s*(?:([ap])\.?m\.?|h|uhr)?\s*(z|utc|gmt)?(?:([-+])(\d\d?):?(\d\d)?)?$/;

/** The index of the name that this word is or shortens. */
function indexIn(names: readonly string[], word: string): number {
  return names.findIndex((name) => name.startsWith(word));
}

interface DateParts extends Pick<Moment, "order"> {
  readonly length: number;
  readonly year?: string;
  readonly month: number;
  readonly day: number;
}

function dateAtStart(text: string, dates?: DateOrder): DateParts | undefined {
  let found = YEAR_FIRST.exec(text);
  if (found) {
    const [month, day] = [Number(found[2] ?? found[4]), Number(found[3] ?? found[5] ?? 1)];
    return { length: found[0].length, year: found[1], month, day };
  }
  found = YEAR_LAST.exec(text);
  if (found) {
    const [first, second] = [Number(found[1]), Number(found[3])];
    const order = first > 12 ? "dmy" : second > 12 ? "mdy" : first === second ? undefined : "either";
    const [month, day] = (dates ?? order) === "mdy" ? [first, second] : [second, first];
    return { length: found[0].length, year: found[4], month, day, order };
  }
  const dayFirst = DAY_FIRST.exec(text);
  found = dayFirst ?? MONTH_FIRST.exec(text);
  if (!found || (found[2] ?? found[3]) === undefined) return undefined;
  const [day = 1, word] = dayFirst ? [found[1], found[2]] : [found[2], found[1]];
  const month = indexIn(MONTHS, word) + 1;
  return month > 0 ? { length: found[0].length, year: found[3], month, day: Number(day) } : undefined;
}

const DAYS_BEFORE_MONTH = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365];

/** NaN for a day that does not exist. `Date.UTC` would take as long as all the rest of reading a row. */
function midnightOf(year: number, month: number, day: number): number {
  const leap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 1 : 0;
  const inYear = DAYS_BEFORE_MONTH[month - 1] + (month > 2 ? leap : 0) + day - 1;
  if (!(day >= 1 && inYear < DAYS_BEFORE_MONTH[month] + (month > 1 ? leap : 0))) return Number.NaN;
  const leaps =
    Math.floor((year - 1) / 4) - Math.floor((year - 1) / 100) + Math.floor((year - 1) / 400) - 477;
  return DAY * (365 * (year - 1970) + leaps + inYear);
}

/** Without a year it is one that has a 29 February. */
function fullYear(year = "2000"): number {
  return Number(year) + (year.length > 2 ? 0 : Number(year) < 69 ? 2000 : 1900);
}

function twoDigits(text: string, at: number): number {
  return at < text.length ? 10 * (text.charCodeAt(at) - 48) + text.charCodeAt(at + 1) - 48 : 0;
}

/** Timetables write 25:30 for a time after midnight. */
function clockOf(text: string): { seconds: number; zoned: boolean } | undefined {
  if (text === "noon" || text === "midnight") return { seconds: text === "noon" ? DAY / 2 : 0, zoned: false };
  const found = CLOCK.exec(text);
  if (!found || (found[4] && Number(found[1]) > 12)) return undefined;
  const [, hour, minutes = 0, seconds = "0", half, utc, sign, zoneHours = 0, zoneMinutes = 0] = found;
  const hours = half ? (Number(hour) % 12) + (half === "p" ? 12 : 0) : Number(hour);
  const offset = (sign === "-" ? -60 : 60) * (60 * Number(zoneHours) + Number(zoneMinutes));
  return {
    seconds: 3600 * hours + 60 * Number(minutes) + Number(seconds.replace(",", ".")) - offset,
    zoned: (utc ?? sign) !== undefined,
  };
}

/** The form that programs write, and so that of long tables. It is read without making a string. */
function plainIso(cell: string): Moment | undefined {
  if (!PLAIN_ISO.test(cell)) return undefined;
  const midnight = midnightOf(
    100 * twoDigits(cell, 0) + twoDigits(cell, 2),
    twoDigits(cell, 5),
    twoDigits(cell, 8),
  );
  const value = midnight + 3600 * twoDigits(cell, 11) + 60 * twoDigits(cell, 14) + twoDigits(cell, 17);
  return Number.isNaN(value) ? undefined : { value, scale: "date", zoned: false, yearless: false };
}

/** A time of day, or a date or a day of the week with or without one. Nothing for other text. */
export function parseMoment(cell: string, dates?: DateOrder): Moment | undefined {
  const plain = plainIso(cell);
  if (plain || cell.length > 60) return plain;
  let text = cell.toLowerCase();
  const named = WEEKDAY.exec(text);
  const weekday = named ? indexIn(WEEKDAYS, named[1]) : -1;
  if (named && weekday >= 0) text = text.slice(named[0].length);
  const date = dateAtStart(text, dates);
  if (date) text = text.slice(date.length).replace(/^(t|[\s,]+(at |@ ?|- )?)/, "");
  const hasDay = date !== undefined || weekday >= 0;
  // Alone, "9" is a number and "9-12" is no hour in a time zone.
  if (!hasDay && !/[:hmn]/.test(text)) return undefined;
  const clock = text === "" ? { seconds: 0, zoned: false } : clockOf(text);
  const value =
    (date ? midnightOf(fullYear(date.year), date.month, date.day) : DAY * Math.max(weekday, 0)) +
    (clock?.seconds ?? Number.NaN);
  if (Number.isNaN(value)) return undefined;
  const scale = date ? "date" : hasDay ? "weekday" : "time";
  return { value, scale, zoned: clock?.zoned, yearless: date && date.year === undefined, order: date?.order };
}
