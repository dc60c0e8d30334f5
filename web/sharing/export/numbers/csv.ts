import { type Cell, toCsv } from "../../../../wasm/src/formats/index.ts";
import type { PlotNumbers } from "../../../figures/plots/numbers.ts";

/** Tidy: one row for each point, and one column for each thing that is known about it. */
export function writePlotCsv({ columns: [x, y], series }: PlotNumbers): string {
  const keys = [...new Set(series.flatMap((each) => Object.keys(each.keys ?? {})))];
  const withErrors = series.some(({ errors }) => errors);
  const withVectors = series.some(({ vectors }) => vectors);
  const rows = series.flatMap((each) =>
    Array.from(each.xs, (at, i): Cell[] => [
      ...keys.map((key) => each.keys?.[key]),
      ...[at, each.ys[i]],
      ...(withErrors ? [each.errors?.[i]] : []),
      ...(withVectors ? [each.vectors?.xs[i], each.vectors?.ys[i]] : []),
    ]),
  );
  const more = [...(withErrors ? [`${y}_error`] : []), ...(withVectors ? [`d${x}_dt`, `d${y}_dt`] : [])];
  return toCsv([...keys, x, y, ...more], rows);
}
