import { joinByRule, type PointCloud } from "../../../engine/points.ts";
import { nameByLabels } from "../../input/declared.ts";
import type { Draft } from "../../input/draft.ts";
import { NameTable } from "../../input/name-table.ts";
import { parseNumber, type Rows } from "../../input/rows.ts";
import { checkDeclared, counted, quoted } from "../../messages.ts";
import { UnclearInputError } from "../../question.ts";
import { finiteAt, isMissing, POINT } from "../cells.ts";
import { Columns } from "../columns.ts";
import type { Items } from "../reading.ts";
import { eachRow, type Table } from "../survey.ts";
import { checkWidth, headerTest, warnOfComments } from "./rows.ts";
import { SpanReader } from "./spans.ts";
import { warnOfLists, warnOfLookalikes } from "./suspect-names.ts";

function mergesRows({ name, spans, same }: Items): boolean {
  return name !== undefined && spans.length + same.length > 0;
}

function hasNoValue(rows: Rows, column: number): boolean {
  if (rows.startsWithDigit(column)) return false;
  return isMissing(rows.field(column)) || /^tb[acd]$/i.test(rows.field(column));
}

/** Calls `visit` on each row that has all the values which the rule needs. Returns the lines of the others too. */
function eachItem(
  table: Table,
  reading: Items,
  visit: (rows: Rows) => void,
): { end: Rows; skipped: number[] } {
  const { coordinates, spans, per, name = -1, weight, skipIncomplete } = reading;
  const columns = new Columns(table, reading);
  const numbers = [coordinates, spans, weight ?? [], reading.preferred ?? []].flat(2);
  const words = [...per, ...(mergesRows(reading) ? [name] : [])];
  const repeatsHeader = headerTest(table, reading);
  const skipped: number[] = [];
  let count = 0;
  const end = eachRow(table, reading, (rows) => {
    if (repeatsHeader(rows)) return;
    checkWidth(table, reading, rows);
    const gap =
      numbers.find((column) => hasNoValue(rows, column)) ?? words.find((column) => rows.isEmpty(column));
    if (gap === undefined) {
      checkDeclared(rows.line, ++count);
      visit(rows);
    } else if (skipIncomplete) skipped.push(rows.line);
    else {
      const what = `the ${coordinates.includes(gap) ? "coordinate" : gap === weight ? "weight" : "value"} in ${columns.describe(gap)}`;
      const wanted = spans.flat().includes(gap) ? "a number or a time" : "a finite number";
      const found = rows.isEmpty(gap) ? "missing" : `${quoted(rows.field(gap))}, not ${wanted}`;
      throw new UnclearInputError(
        `line ${rows.line}: ${what} is ${found}; --skip-incomplete leaves out such rows`,
        {
          needs: "skipIncomplete",
          choices: [],
          suggestions: [{ skipIncomplete: true }],
        },
      );
    }
  });
  if (count === 0)
    end.fail(
      skipped.length > 0
        ? "every row lacks a value that the rule needs"
        : `the table lists no ${coordinates.length > 0 ? "points" : "items"}`,
    );
  return { end, skipped };
}

class PointReader {
  private readonly numbers: number[] = [];
  private readonly reading: Items;
  private readonly words: string[];

  constructor(table: Table, reading: Items) {
    const columns = new Columns(table, reading);
    this.reading = reading;
    this.words = reading.coordinates.map((axis) => `the coordinate in ${columns.describe(axis)}`);
  }

  read(rows: Rows): void {
    const { numbers, words } = this;
    const { coordinates: axes, onGlobe, geometry } = this.reading;
    if (geometry) {
      const [x, y] = (POINT.exec(rows.field(axes[0])) ?? ["", "", ""]).slice(1).map(parseNumber);
      if (!Number.isFinite(x + y))
        rows.fail(`expected "POINT (x y)" but found ${quoted(rows.field(axes[0]))}`);
      numbers.push(onGlobe ? y : x, onGlobe ? x : y);
    } else for (let i = 0; i < axes.length; i++) numbers.push(finiteAt(rows, axes[i], words[i]));
    if (!onGlobe) return;
    const [latitude, longitude] = numbers.slice(-2);
    if (Math.abs(latitude) > 90)
      rows.fail(`the latitude ${latitude} is not from -90 to 90; are the columns swapped?`);
    if (Math.abs(longitude) > 360) rows.fail(`the longitude ${longitude} is not from -360 to 360`);
  }

  get cloud(): PointCloud {
    const { coordinates, onGlobe, geometry } = this.reading;
    return {
      coordinates: Float64Array.from(this.numbers),
      dimensions: geometry ? 2 : coordinates.length,
      onGlobe,
    };
  }
}

export function cloudOf(table: Table, reading: Items): PointCloud {
  const points = new PointReader(table, reading);
  eachItem(table, reading, (rows) => points.read(rows));
  return points.cloud;
}

/** The number of the value that a row has in these columns. No cell holds a zero byte. */
function keyOf(keys: NameTable, rows: Rows, columns: readonly number[]): number {
  if (columns.length === 1) return keys.addField(rows, columns[0]);
  return keys.add(columns.map((column) => rows.field(column)).join("\0"));
}

export async function buildItems(table: Table, reading: Items, draft: Draft): Promise<void> {
  const { coordinates, within, same, per, name = -1, weight } = reading;
  const merges = mergesRows(reading);
  const points = coordinates.length > 0 ? new PointReader(table, reading) : undefined;
  const spans = new SpanReader(new Columns(table, reading), reading);
  const [names, perKeys, sameKeys] = [new NameTable(), new NameTable(), same.map(() => new NameTable())];
  const [lines, itemOf, groupOf, members, weights]: number[][] = [[], [], [], [], []];
  const labels: string[] = [];
  let placeholder: string | undefined;
  const { end, skipped } = eachItem(table, reading, (rows) => {
    const item = merges ? names.addField(rows, name) : lines.length;
    lines.push(rows.line);
    itemOf.push(item);
    if (name >= 0 && !merges) labels.push(rows.field(name));
    if (per.length > 0) groupOf.push(keyOf(perKeys, rows, per));
    points?.read(rows);
    spans.read(rows);
    for (let i = 0; i < same.length; i++) {
      const gap = same[i].find((column) => hasNoValue(rows, column));
      if (gap === undefined) members.push(keyOf(sameKeys[i], rows, same[i]) * same.length + i, item);
      else if (!rows.isEmpty(gap)) placeholder ??= rows.field(gap);
    }
    if (weight === undefined) return;
    const value = finiteAt(rows, weight, "the weight");
    if ((weights[item] ?? value) !== value)
      rows.fail(
        `${quoted(names.name(item))} has the weight ${weights[item]} in an earlier row, and ${value} here`,
      );
    weights[item] = value;
  });

  const itemCount = merges ? names.size : lines.length;
  const [items, groups] = [Uint32Array.from(itemOf), per.length > 0 ? Uint32Array.from(groupOf) : undefined];
  const cloud = points?.cloud;
  const rule = {
    itemCount,
    items,
    groups,
    ...cloud,
    within,
    ...spans.rule,
    members: Uint32Array.from(members),
  };
  const { edges, positions } = await joinByRule(rule);
  draft.take(edges, itemCount);
  // An item of several rows has no one place.
  if (itemCount === lines.length) draft.positions = positions;
  const onlyDistance = reading.spans.length + same.length + per.length === 0;
  if (within && onlyDistance && cloud && cloud.dimensions <= 2)
    draft.scenery = { kind: "discs", radius: within };
  if (weight !== undefined) draft.weights = Float64Array.from(weights);
  if (merges) draft.names = names.keys.map(String);
  else if (name >= 0 || skipped.length > 0) {
    // Rows keep their numbers when others are left out.
    let before = 0;
    const numbers = lines.map((line, row) => {
      while (skipped[before] < line) before++;
      return String(row + before + 1);
    });
    nameByLabels(draft, numbers, labels);
  }
  const perLabels = perKeys.keys.map((key) => String(key).replaceAll("\0", ", "));
  draft.itemRows = {
    lines: Uint32Array.from(lines),
    items,
    groups,
    cloud,
    spans: spans.finish(draft, items, groups && { groups, labels: perLabels }),
  };

  if (skipped.length > 0)
    draft.warn(`left out ${counted(skipped.length, "incomplete row")} (first: line ${skipped[0]})`);
  if (placeholder) draft.warn(`read ${quoted(placeholder)} as an empty cell, which clashes with nothing`);
  for (const keys of [names, perKeys, ...sameKeys]) warnOfLookalikes(draft, keys);
  for (const [i, key] of same.entries()) if (key.length === 1) warnOfLists(draft, sameKeys[i]);
  warnOfComments(draft, end);
}
