// The options of a table of items as a sentence has them: alternatives joined by "or", of conditions joined by "and".
import type { ColumnKind, Preview, ReadOptions } from "../../../../../wasm/src/formats/index.ts";

export interface Condition {
  readonly test: "span" | "latLon" | "points" | "same";
  readonly columns: readonly number[];
}

/** At most one alternative has spans or a distance. Its conditions "same" are the option `per`. */
export type Rule = readonly (readonly Condition[])[];

export function isMeasured({ test }: Condition): boolean {
  return test !== "same";
}

export function isDistance({ test }: Condition): boolean {
  return test === "latLon" || test === "points";
}

/** For options that have been spelled out. */
export function ruleOf(options: ReadOptions): Rule {
  const { span = [], same = [] } = options as { span?: number[][]; same?: number[][] };
  const { latLon, points, per = [] } = options as Record<string, number[] | undefined>;
  const equal = (column: number): Condition => ({ test: "same", columns: [column] });
  const measured: Condition[] = [
    ...(latLon ? [{ test: "latLon" as const, columns: latLon }] : []),
    ...(points ? [{ test: "points" as const, columns: points }] : []),
    ...span.map((columns) => ({ test: "span" as const, columns })),
    ...per.map(equal),
  ];
  return [measured, ...same.map((columns) => columns.map(equal))].filter((all) => all.length > 0);
}

/** The changes that give `old` this rule. A distance or an order of dates holds only for the columns that it was for. */
export function optionsOf(rule: Rule, old: ReadOptions): ReadOptions {
  const some = <T>(list: T[]): T[] | undefined => (list.length > 0 ? list : undefined);
  const columnsOf = (all: readonly Condition[], wanted: Condition["test"]): (readonly number[])[] =>
    all.filter(({ test }) => test === wanted).map(({ columns }) => columns);
  const measured = rule.find((all) => all.some(isMeasured)) ?? [];
  const [[latLon], [points]] = [columnsOf(measured, "latLon"), columnsOf(measured, "points")];
  const span = some(columnsOf(measured, "span"));
  const stays = String([latLon, "", points]) === String([old.latLon, "", old.points]);
  return {
    latLon,
    points,
    within: (latLon ?? points) && (stays ? old.within : Number.NaN),
    span,
    dates: String(span) === String(old.span) ? old.dates : undefined,
    inclusive: span && old.inclusive,
    per: some(columnsOf(measured, "same").flat()),
    same: some(
      rule.filter((all) => all !== measured && all.length > 0).map((all) => columnsOf(all, "same").flat()),
    ),
  };
}

const SUITED: Record<Condition["test"], ColumnKind[][]> = {
  span: [["time"], ["whole", "measure"]],
  latLon: [["measure"], ["whole"]],
  points: [["measure"], ["whole"]],
  same: [["name"], ["text"], ["whole", "mark", "time"]],
};

/** A condition on the likeliest of the columns that are not `taken`. */
export function newCondition(
  test: Condition["test"],
  { kinds, titles }: Preview,
  taken: readonly unknown[],
): Condition {
  const all = kinds.map((_, column) => column + 1);
  const geometry = kinds.indexOf("geometry") + 1;
  if (geometry > 0 && (test === "latLon" || test === "points")) return { test, columns: [geometry] };
  const titled =
    test === "latLon"
      ? [/lat/i, /lon|lng/i].flatMap((word) => all.find((c) => word.test(titles[c - 1])) ?? [])
      : [];
  const free = all.filter((column) => !taken.includes(column));
  const suited = SUITED[test].flatMap((wanted) =>
    free.filter((column) => wanted.includes(kinds[column - 1])),
  );
  return {
    test,
    columns: [...new Set([...titled, ...suited, ...free, ...all])].slice(0, test === "same" ? 1 : 2),
  };
}
