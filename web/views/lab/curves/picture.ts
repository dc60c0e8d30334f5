import { extent, min } from "d3-array";
import type { CurvePoint, CurvesSetup } from "../../../../wasm/src/experiment/index.ts";
import { ALGORITHM_INFO, type Algorithm } from "../../../../wasm/src/model/index.ts";
import { heightAt } from "../../../figures/plots/line.ts";
import type { Picture, Point, Series } from "../../../figures/plots/series-plot.ts";
import { formatCount } from "../../../ui/format.ts";
import { describeParameter, MODEL_NAMES, parameterName } from "../words.ts";
import { MEASURES, type PaperPoint, paperPanel } from "./results.ts";

/** The part of a line from `low` to `high`. */
function cut(points: readonly Point[], low: number, high: number): Point[] {
  if (points.length === 0) return [];
  const line = { xs: points.map(({ x }) => x), ys: points.map(({ mean }) => mean) };
  const [from, to] = [Math.max(low, line.xs[0]), Math.min(high, line.xs[points.length - 1])];
  if (from >= to) return [];
  return [from, ...line.xs.filter((x) => x > from && x < to), to].map((x) => ({
    x,
    mean: heightAt(line, x),
  }));
}

function isOurs(algorithm: Algorithm): boolean {
  return ALGORITHM_INFO[algorithm].origin === "ours";
}

function describeRuns({ measure }: CurvesSetup, points: readonly CurvePoint[]): string {
  const [fewest = 0, most = 0] = extent(
    points.filter(({ sample }) => !sample.failure),
    ({ sample }) => sample.proved,
  );
  const count = fewest === most ? formatCount(most) : `${formatCount(fewest)} to ${formatCount(most)}`;
  const bars = measure === "mean" || measure === "share" ? ", ± 1 standard error" : "";
  return `Coexist, ${count} graphs per point${bars}`;
}

/** One panel of the paper's Figures 4 to 7. */
export function curvesPicture(
  setup: CurvesSetup,
  points: readonly CurvePoint[],
  paper: readonly PaperPoint[],
): Picture {
  const { model, sweep, algorithms } = setup;
  const { ours, theirs, axis } = MEASURES[setup.measure];
  const [first = 0, last = 1] = extent(points, ({ x }) => x);
  const margin = first === last ? 0.1 * first || 0.1 : 0.025 * (last - first);
  const [low, high] = [first - margin, last + margin];
  const measured = algorithms.map(
    (algorithm, index): Series => ({
      algorithm,
      kind: "measured",
      label: ALGORITHM_INFO[algorithm].name + (isOurs(algorithm) ? "*" : ""),
      points: points.flatMap(({ x, sample }) => {
        const score = sample.summaries[index]?.score;
        return score ? { x, ...ours(score) } : [];
      }),
    }),
  );
  const published = algorithms.flatMap((algorithm): Series[] => {
    const all = paper.flatMap(({ x, results }) => {
      const mean = theirs && results[algorithm]?.[theirs];
      return mean === undefined ? [] : { x, mean };
    });
    const inView = cut(all, low, high);
    return inView.length > 0 ? [{ algorithm, kind: "published", points: inView }] : [];
  });
  const series = [...measured, ...published];
  const lowest = min(
    series.flatMap((each) => each.points),
    ({ mean, standardError = 0 }) => mean - standardError,
  );
  // Coarse steps keep the axis still while the points settle.
  const floor =
    setup.measure === "share" ? 0 : Math.max(0, Math.min(0.95, Math.floor((lowest ?? 0.8) * 20) / 20));

  const whole = sweep !== "parameter" || model === "ba";
  const credit = `Published: Mooij and Kryven, Figure ${paperPanel(setup)}`;
  return {
    x: {
      label: sweep === "parameter" ? parameterName(model) : "vertices n",
      domain: [low, high],
      format: String,
      ticks: (scale, count) => scale.ticks(count).filter((tick) => !whole || Number.isInteger(tick)),
    },
    y: { label: axis, domain: [floor, 1] },
    series,
    subject: `${MODEL_NAMES[model]}, ${sweep === "parameter" ? `n = ${setup.n}` : describeParameter(model, sweep)}`,
    key: [
      ["measured", describeRuns(setup, points) + (algorithms.some(isOurs) ? " (* not in the paper)" : "")],
      ...(published.length > 0 ? [["published", credit] as const] : []),
    ],
  };
}
