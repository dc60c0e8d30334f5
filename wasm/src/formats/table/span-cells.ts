// The ways in which a row gives a span: a start and an end, both in one cell, a start and a length, or with its days apart.
import { parseNumber } from "../input/rows.ts";
import type { DateOrder } from "../options.ts";
import type { Span } from "./reading.ts";
import { DAY, type Moment, parseMoment } from "./times.ts";

const DASH = /\s*[-–—]\s*|\s(?:to|until|bis)\s|\.\./gi;
const HALF_DAY = /\d ?([ap])\.?m\.?$/i;
const UNITS: readonly (readonly [RegExp, number])[] = [
  [/^(s|secs?|seconds?)$/, 1],
  [/^(m|mins?|minute[sn]?)$/, 60],
  [/^(h|hrs?|hours?|stunden)$/, 3600],
  [/^(d|days?|nights?|tage)$/, DAY],
  [/^weeks?$/, 7 * DAY],
];
const LENGTH = /^(duration|length|len|width|height|runtime|dauer|durée|duur|duración)$/;

export function momentOf(cell: string, dates?: DateOrder): Moment | undefined {
  const value = parseNumber(cell);
  return Number.isFinite(value) ? { value, scale: "number" } : parseMoment(cell, dates);
}

/** The two ends of "9:00-10:30" or "100..200". In "1-2:30 pm" the start is in the afternoon too, but not in "11-1 pm". */
export function splitRange(cell: string): [string, string] | undefined {
  for (const { index, 0: dash } of cell.length > 100 ? [] : [...cell.matchAll(DASH)].reverse()) {
    const [bare, end] = [cell.slice(0, index), cell.slice(index + dash.length)];
    const [finish, half] = [momentOf(end), HALF_DAY.test(bare) ? undefined : HALF_DAY.exec(end)?.[1]];
    if (!finish) continue;
    const halves = (half ? ["am", "pm"] : [])
      .map((suffix) => `${bare} ${suffix}`)
      .filter((text) => momentOf(text));
    const before = (text: string): number =>
      (finish.value - (momentOf(text)?.value ?? 0) - 1 + DAY * 1e6) % DAY;
    const [start = bare] = halves.sort((a, b) => before(a) - before(b));
    const scale = momentOf(start)?.scale;
    if (scale && (scale === "number") === (finish.scale === "number")) return [start, end];
  }
  return undefined;
}

export function isTimeRange(cell: string): boolean {
  return splitRange(cell)?.every((end) => parseMoment(end)) === true;
}

/** The start and the end as text, each after its day if that has a column. An end with no day has the start's. */
export function endsOf(cellAt: (column: number) => string, [from, to, ...days]: Span): string[] {
  const ends = from === to ? (splitRange(cellAt(from)) ?? []) : [cellAt(from), cellAt(to)];
  return ends.map((text, side) => (side < days.length ? `${cellAt(days[side])} ${text}` : text));
}

function wordsOf(title: string): string[] {
  return (
    title
      .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")
      .toLowerCase()
      .match(/\p{L}+/gu) ?? []
  );
}

/** The seconds of the unit that a title or a cell names. */
export function unitOf(text: string): number | undefined {
  return UNITS.find(([unit]) => wordsOf(text).some((word) => unit.test(word)))?.[1];
}

/** Whether a title is that of a length, such as "Duration (min)" or "nights", and not that of an end. */
export function isLengthTitle(title: string): boolean {
  const words = wordsOf(title);
  if (words.some((word) => /^(min|max|end|last|to)$/.test(word) && !LENGTH.test(words[0]))) return false;
  return words.some((word) => LENGTH.test(word)) || /^(minutes|mins|hours|days|nights|weeks)$/i.test(title);
}

/** The seconds in "90 min", "1:30" or "1h30". NaN for other text. */
export function secondsIn(cell: string): number {
  const [, number, word] = /^([\d.,]+) ?(\p{L}+)\.?$/u.exec(cell) ?? [];
  if (word) return parseNumber(number) * (unitOf(word) ?? Number.NaN);
  const clock = parseMoment(cell.replace(/^(\d+) ?h ?(\d\d) ?m(in)?$/, "$1:$2"));
  return clock?.scale === "time" && !clock.zoned ? clock.value : Number.NaN;
}
