import { ALIKE } from "../engine/measure.ts";
import { reviewOptions } from "../model/check-options.ts";
import {
  checkBoolean,
  checkChoice,
  checkList,
  checkObject,
  checkWhole,
  refuse,
} from "../model/check-value.ts";
import { InputError } from "../model/errors.ts";
import { LIMITS } from "../model/limits.ts";
import { READ_FORMATS, type ReadFormat } from "./catalogue.ts";
import { knownFormat } from "./messages.ts";
import { type Column, type Content, cutOffsOf, hasCutOff, hasRule, type ReadOptions } from "./options.ts";

type Check<T> = (value: unknown, field: string) => T;

const text: Check<string> = (value, field) =>
  typeof value === "string" ? value : refuse(field, "text", value);
const finite: Check<number> = (value, field) =>
  Number.isFinite(value) ? (value as number) : refuse(field, "a finite number", value);
const column: Check<Column> = (value, field) =>
  typeof value === "string" || Number.isInteger(value)
    ? (value as Column)
    : refuse(field, "a column's title or number", value);
const columns: Check<Column[]> = (value, field) => {
  const list = typeof value === "string" ? value.split(",") : Array.from(checkList(value, field));
  return list.length > 0
    ? list.map((item) => column(item, `each of ${field}`))
    : refuse(field, "some columns", undefined);
};
/** ["a", "b"] and "a,b" are one list. [["a"], ["b"]] and ["a,b", "c,d"] are two. */
const columnLists: Check<Column[][]> = (value, field) => {
  const isList = (item: unknown): boolean => Array.isArray(item) || String(item).includes(",");
  const several =
    Array.isArray(value) && value.length > 0 && (value.some(Array.isArray) || value.every(isList));
  return (several ? value : [value]).map((list) => columns(typeof list === "number" ? [list] : list, field));
};
const content =
  (what: string): Check<Content> =>
  (value, field) =>
    typeof value === "string" || typeof (value as ArrayBuffer).byteLength === "number"
      ? (value as Content)
      : refuse(field, `the content of ${what}`, value);
const cutOffs: Check<ReadOptions["cutOffs"]> = (list, field) =>
  Array.from(checkList(list, field), (item) => {
    const { value, above, below, absolute } = checkObject(item, `each of ${field}`);
    if ((above ?? below) === undefined)
      refuse(`the cut-off of ${String(value)}`, "above or below a number", undefined);
    return {
      value: column(value, "a cut-off's value"),
      ...(above !== undefined && { above: finite(above, "above") }),
      ...(below !== undefined && { below: finite(below, "below") }),
      ...(absolute !== undefined && { absolute: checkBoolean(absolute, "absolute") }),
    };
  });

const CHECKS: { [Name in keyof Required<ReadOptions>]: Check<ReadOptions[Name]> } = {
  fileName: text,
  format: String,
  sheet: String,
  member: text,
  ends: columns,
  above: finite,
  below: finite,
  value: column,
  absolute: checkBoolean,
  points: columns,
  latLon: columns,
  within: (value, field) =>
    finite(value, field) >= 0 ? (value as number) : refuse(field, "0 or more", value),
  name: column,
  weighted: checkBoolean,
  weight: column,
  weights: content("a table of names and weights"),
  cutOffs,
  items: content("a list of items"),
  span: columnLists,
  same: columnLists,
  per: (value, field) => columns([value].flat(), field),
  inclusive: checkBoolean,
  skipIncomplete: checkBoolean,
  dates: (value, field) => checkChoice(value, field, ["dmy", "mdy"] as const),
  prefer: column,
  preferLow: column,
  count: (value, field) => checkWhole(value, field, { min: 1, max: LIMITS.vertices }),
  alike: (value, field) => checkChoice(value, field, ALIKE),
  keepLoops: checkBoolean,
};

export function askedFormat({ format }: ReadOptions): ReadFormat | undefined {
  return format === undefined ? undefined : knownFormat(format, READ_FORMATS);
}

function findConflict(options: ReadOptions): string | undefined {
  const { points, latLon, within, ends, value, span, same, per } = options;
  const format = options.format?.toLowerCase() ?? "";
  if (points && latLon) return "the points are either in space or on the globe, not both";
  if (hasRule(options) && ends)
    return `the rows are either ${span || same ? "items" : "points"} or pairs with ends, not both`;
  if (hasRule(options) && (hasCutOff(options) || value !== undefined))
    return "items clash by a distance, a span or the same value, and have no value for a cut-off";
  if ((hasRule(options) || ends) && ["cliques", "incidence"].includes(format))
    return `the format ${format} says when two items clash, so it takes no ends and no rule`;
  if (per !== undefined && (points ?? latLon ?? within ?? span) === undefined)
    return "per goes with a distance or a span; for items that clash by a value alone, use same";
  if (options.inclusive && !span) return "inclusive goes with a span";
  const empty = cutOffsOf(options).find(({ above = -Infinity, below = Infinity }) => above >= below);
  return empty && `no value is both above ${empty.above} and below ${empty.below}`;
}

/** A copy of the options that holds only what makes sense, and a warning for each that is unknown. */
export function checkReadOptions(given: ReadOptions): { options: ReadOptions; warnings: string[] } {
  const known = Object.fromEntries(Object.keys(CHECKS).map((name) => [name, true] as const));
  const warnings = reviewOptions(given, known as Record<keyof ReadOptions, true>);
  const options: ReadOptions = Object.fromEntries(
    Object.entries(CHECKS).flatMap(([name, check]) => {
      const value = given[name as keyof ReadOptions] ?? undefined;
      return value === undefined ? [] : [[name, check(value, name)]];
    }),
  );
  // The first cut-off may come in the list too.
  if (options.cutOffs && !hasCutOff(options) && options.value === undefined) {
    const [first, ...further] = options.cutOffs;
    Object.assign(options, first, { cutOffs: further.length > 0 ? further : undefined });
  }
  const conflict = findConflict(options);
  if (conflict) throw new InputError(conflict);
  return { options, warnings };
}
