import { extent, range, rollups, sum, tickStep } from "d3-array";
import type { BiasStudy } from "../../../../wasm/src/experiment/index.ts";

/** Weights are put in about this many bins. */
const WEIGHT_BINS = 25;

/** The sets of one size, or of nearly one weight. */
export interface Counts {
  /** Where the bar stands. */
  at: number;
  /** The least and the greatest size or weight among these sets. */
  least: number;
  greatest: number;
  /** How many maximal sets, once they are counted. */
  all?: number;
  /** How many of LV's runs. */
  found: number;
}

/** Sums in another order may differ in their last digits. */
export function rounded(weight: number): number {
  return Number.isSafeInteger(weight) ? weight : Number(weight.toPrecision(12));
}

/** The bars, in rising order, and the distance between neighbours. A size that no set has gets a bar too. */
export function binsOf(study: BiasStudy | undefined): { bins: Counts[]; step: number } {
  const census = study?.census;
  const tallies = [
    ...(census?.counts ?? []).flatMap((all, k) =>
      all > 0 ? { value: rounded(census?.weights?.[k] ?? k), all, found: 0 } : [],
    ),
    ...(study?.sample.outcomes(0) ?? []).map(({ size, weight = size, count }) => ({
      value: rounded(weight),
      all: 0,
      found: count,
    })),
  ];
  const [low, high] = extent(tallies, ({ value }) => value);
  if (low === undefined) return { bins: [], step: 1 };
  const weighted = study?.graph.weights !== undefined;
  const finest = tallies.every(({ value }) => Number.isInteger(value)) ? 1 : 0;
  const step = weighted && low < high ? Math.max(finest, tickStep(low, high, WEIGHT_BINS)) : 1;
  const gaps = weighted ? [] : range(low, high).map((value) => ({ value, all: 0, found: 0 }));
  // They are counted from the best set down, so that the last bar stands at the optimum.
  const bins = rollups(
    [...tallies, ...gaps],
    (members) => {
      const [least = 0, greatest = 0] = extent(members, ({ value }) => value);
      return {
        least,
        greatest,
        all: census && sum(members, ({ all }) => all),
        found: sum(members, ({ found }) => found),
      };
    },
    ({ value }) => Math.round((high - value) / step),
  ).map(([place, counts]) => ({ at: rounded(high - place * step), ...counts }));
  return { bins: bins.sort((a, b) => a.at - b.at), step };
}
