// The basins over the whole range of τ, sampled in rounds so that the bands sharpen.
import { range, sum } from "d3-array";
import type { Landscape } from "./landscape.ts";
import { sampler } from "./workers.ts";

const COLUMNS = 30;
const LARGEST_BATCH = 64;

export interface Column {
  tau: number;
  /** Of the starts, for each tier. What is missing to 1 was not followed to a set. */
  shares: number[];
  /** All its stable states are of one tier, so nothing was sampled. */
  exact: boolean;
}

export interface Shares {
  landscape: Landscape;
  columns: Column[];
  /** At each τ. */
  starts: number;
  finished: boolean;
}

function startsFor({ question: { vertexCount }, survey }: Landscape): number {
  if (survey.complete) return 500;
  return vertexCount <= 64 ? 100 : 25;
}

/** Closer together below 1, where more happens, and on both sides of where a tier first has a stable state. */
function tausOf(landscape: Landscape): number[] {
  const { tauMax, tiers, stable } = landscape;
  // The offset keeps them off the simple fractions, where bifurcations are and the flow is slow.
  const below = range(COLUMNS - 8).map((k) => (k + 0.57) / (COLUMNS - 8));
  const above = range(8).map((k) => 1.03 * (tauMax / 1.03) ** (k / 7));
  const firsts = tiers.flatMap((_, tier) => {
    const first = stable.find((state) => landscape.tierOf(landscape.resultOf(state)) === tier)?.from;
    return first ? [first * 0.999, first * 1.004] : [];
  });
  return [...new Set([0, ...below, ...above, ...firsts].map((tau) => Math.min(tau, tauMax)))].sort(
    (a, b) => a - b,
  );
}

/** Calls back after each round. */
export async function sampleShares(
  landscape: Landscape,
  signal: AbortSignal,
  onRound: (shares: Shares) => void,
): Promise<void> {
  const most = startsFor(landscape);
  const { question, survey, tiers } = landscape;
  const tallies = tausOf(landscape).map((tau) => {
    const reachable = landscape
      .statesAt(tau, false)
      .map((state) => landscape.tierOf(landscape.resultOf(state)));
    const exact = (survey.complete || tau === 0) && new Set(reachable).size === 1;
    return { tau, exact, counts: tiers.map((_, tier) => Number(exact && tier === reachable[0])) };
  });
  for (let done = 0, round = 0; done < most; round++) {
    const starts = Math.min(Math.max(done, Math.ceil(most / 32)), LARGEST_BATCH, most - done);
    // The same starts at every τ, so that the bands show the effect of τ and not that of chance.
    const batch = { starts, seed: (question.seed + 7919 * round) % 2 ** 32 };
    for (const { tau, counts } of tallies.filter(({ exact }) => !exact)) {
      for (const landing of await sampler.run((api) => api.landings(question, { ...batch, tau }), {
        signal,
      })) {
        const state = landscape.find(landing.living, tau);
        // A sample may lack the state, and then the flow shows where it leads.
        const result =
          (tau > 1 ? landing.total : state && landscape.resultOf(state)) ??
          (await sampler.run((api) => api.resultOfRise(question, landing.living, tau), { signal }));
        const tier = landscape.tierOf(result);
        if (tier !== undefined) counts[tier] += landing.starts;
      }
    }
    done += starts;
    const columns = tallies.map(({ tau, exact, counts }) => ({
      tau,
      exact,
      shares: counts.map((count) => count / (exact ? sum(counts) : done)),
    }));
    onRound({ landscape, columns, starts: done, finished: done >= most });
  }
}
