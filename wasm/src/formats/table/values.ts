import { shortDistances } from "../../engine/points.ts";
import { passes } from "../options.ts";
import { cloudOf } from "./builders/items.ts";
import { eachCell, sideNamesOf } from "./builders/matrix.ts";
import { endName } from "./builders/pairs.ts";
import { parseValue } from "./cells.ts";
import type { Matrix, Pairs, Reading } from "./reading.ts";
import { eachRow, type Table } from "./survey.ts";

const MOST_VALUES = 200_000;
/** A distance that gives a point more rivals than about twice this leaves hardly any of them standing. */
const DISTANCES_PER_POINT = 15;

/** Calls `visit` with each value that the first cut-off chooses among, and what `find` makes of the pair's names. */
export function eachPair<T>(
  table: Table,
  reading: Pairs | Matrix,
  find: (name: string, family?: string) => T,
  visit: (value: number, u: T, v: T) => void,
): void {
  if (reading.kind === "matrix") {
    const vertices = sideNamesOf(reading).map((name) => find(name));
    eachCell(table, reading, (value, u, v) => visit(value, vertices[u], vertices[v]));
    return;
  }
  const { families, value = Infinity, cutOffs = [] } = reading;
  eachRow(table, reading, (rows) => {
    const number = parseValue(rows.field(value));
    const fails = cutOffs.some(
      (cutOff, i) => i > 0 && !passes(cutOff, parseValue(rows.field(cutOff.column))),
    );
    if (Number.isNaN(number) || fails) return;
    const end = (side: 0 | 1): T =>
      find(endName(rows, reading, side), families && rows.field(families[side]));
    visit(number, end(0), end(1));
  });
}

/**
 * What a cut-off or a distance chooses among: the finite values of pairs of different items, or the short distances
 * between points. Of very many, it gives an even sample.
 */
export async function valuesOf(table: Table, reading: Reading): Promise<Float64Array> {
  if (reading.kind === "items") return shortDistances(cloudOf(table, reading), DISTANCES_PER_POINT);
  let values: number[] = [];
  let [seen, stride] = [0, 1];
  const keep = (value: number): void => {
    if (!Number.isFinite(value) || seen++ % stride !== 0 || values.push(value) < MOST_VALUES) return;
    values = values.filter((_, i) => i % 2 === 0);
    stride *= 2;
  };
  if (reading.kind === "matrix" || reading.kind === "pairs")
    eachPair(
      table,
      reading,
      (name, family) => (family ? `${family}\0${name}` : name),
      (value, u, v) => u !== v && keep(value),
    );
  return Float64Array.from(values);
}
