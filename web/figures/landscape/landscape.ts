import { greatest, groups, least } from "d3-array";
import { formatCompact, formatCount } from "../../ui/format.ts";
import { heightAt } from "../plots/line.ts";
import type { SharedCurve, State, Survey, SurveyQuestion } from "./survey.ts";

/** The colour of each tier, from the best down. landscape.css has the same list. */
export const TIER_COLOURS = ["--survivor", "--odd", "--even", "--outline"] as const;
/** Totals that differ by less than this share are one. */
const SAME_TOTAL = 1e-9;

/** A branch at one τ. */
export interface Spot {
  state: State;
  tau: number;
}

/** The sets of one size or weight, in which branches end. */
export interface Level {
  total: number;
  states: State[];
}

/** Levels that share a colour, and a band of the basins. */
export interface Tier {
  low: number;
  label: string;
}

export function totalAt({ state, tau }: Spot): number {
  return heightAt(state.curve, tau);
}

export function same(a: number, b: number, tolerance: number = SAME_TOTAL): boolean {
  return Math.abs(a - b) <= tolerance * Math.max(a, b);
}

export function formatTotal(total: number): string {
  return Number.isInteger(total)
    ? formatCount(total)
    : total < 1000
      ? String(Number(total.toPrecision(4)))
      : formatCompact(total);
}

function tiersOf(levels: readonly Level[], complete: boolean): Tier[] {
  const rest = levels.length - 1;
  const count = Math.min(rest, TIER_COLOURS.length - 1);
  const starts = [0, ...Array.from({ length: count }, (_, k) => 1 + Math.floor((k * rest) / count))];
  return starts.map((start, k) => {
    const [high, low] = [levels[start].total, levels[(starts[k + 1] ?? levels.length) - 1].total];
    // Random starts may reach sets that a sample lacks, and each of those needs a band.
    if (!complete && count > 0 && k === 0) return { low, label: `${formatTotal(low)} or more` };
    if (!complete && k > 0 && k === count) return { low, label: `${formatTotal(high)} or less` };
    return { low, label: low === high ? formatTotal(low) : `${formatTotal(low)} to ${formatTotal(high)}` };
  });
}

/** The engine's branches of a graph, with the look-ups that the figures need. */
export class Landscape {
  readonly stable: readonly State[];
  /** From the best down. */
  readonly levels: readonly Level[];
  readonly tiers: readonly Tier[];
  /** The first branch of each curve. */
  readonly drawn: readonly State[];
  private readonly byLiving: Map<string, State[]>;

  constructor(
    readonly question: SurveyQuestion,
    readonly survey: Survey,
  ) {
    const { states, tauMax, complete } = survey;
    this.stable = states.filter(({ unstable }) => unstable === 0);
    const levels: Level[] = [];
    const ends = this.stable.filter(({ to }) => to === tauMax);
    for (const state of ends.sort((a, b) => b.curve.ys[0] - a.curve.ys[0])) {
      const total = state.curve.ys[0];
      if (levels.length === 0 || !same(total, levels[levels.length - 1].total))
        levels.push({ total, states: [] });
      levels[levels.length - 1].states.push(state);
    }
    this.levels = levels;
    this.tiers = levels.length > 0 ? tiersOf(levels, complete) : [];
    const firsts = new Map<SharedCurve, State>();
    for (const state of states) if (!firsts.has(state.curve)) firsts.set(state.curve, state);
    this.drawn = [...firsts.values()];
    this.byLiving = new Map(groups(states, ({ living }) => living.join()));
  }

  get tauMax(): number {
    return this.survey.tauMax;
  }

  /** What an independent set is measured by. */
  get measure(): "size" | "weight" {
    return this.question.weights ? "weight" : "size";
  }

  /** The branch that takes over when τ leaves this one upwards (1) or downwards (−1). */
  next(state: State, direction: number): State | undefined {
    const place = direction > 0 ? state.above : state.below;
    return place === undefined ? undefined : this.survey.states[place];
  }

  /** The size or weight of the set to which a slow rise of τ leads from a stable branch. */
  resultOf(state: State): number | undefined {
    let last: State | undefined = state;
    while (last && last.to < this.tauMax) last = this.next(last, 1);
    return last?.curve.ys[0];
  }

  tierOf(result: number | undefined): number | undefined {
    if (result === undefined) return undefined;
    const tier = this.tiers.findIndex(({ low }) => result > low || same(result, low));
    return tier < 0 ? this.tiers.length - 1 : tier;
  }

  find(living: ArrayLike<number>, tau: number): State | undefined {
    const candidates = this.byLiving.get(Array.from(living).join());
    return candidates?.find(({ from, to }) => from <= tau && tau <= to);
  }

  /** The branches at τ, from the highest down. Where one ends and the next begins, only the next. */
  statesAt(tau: number, withSaddles: boolean): State[] {
    return (withSaddles ? this.survey.states : this.stable)
      .filter(({ from, to }) => from <= tau && (tau < to || to === this.tauMax))
      .map((state) => ({ state, total: totalAt({ state, tau }) }))
      .sort((a, b) => (same(a.total, b.total) ? a.state.unstable - b.state.unstable : b.total - a.total))
      .map(({ state }) => state);
  }

  /** All that are drawn at the same place as a spot, itself included. */
  twinsOf(spot: Spot): State[] {
    const { state, tau } = spot;
    const twins = this.statesAt(tau, state.unstable > 0).filter(
      (other) =>
        other.unstable === state.unstable && same(totalAt({ state: other, tau }), totalAt(spot), 1e-6),
    );
    return twins.includes(state) ? twins : [state];
  }

  /** The stable branch at τ whose species are most like these. */
  nearest(living: ArrayLike<number>, tau: number): State | undefined {
    const wanted = new Set(Array.from(living));
    return least(this.statesAt(tau, false), (state) =>
      state.living.reduce((cost, vertex) => cost + (wanted.has(vertex) ? -1 : 1), 0),
    );
  }

  /** Whether the ecosystem falls to a different total when τ is lowered past the start of a stable branch. */
  isTippingPoint(state: State): boolean {
    const below = this.next(state, -1);
    return !!below && !same(totalAt({ state: below, tau: state.from }), state.curve.ys[0], 3e-4);
  }

  /** Whether a stable branch appears out of nothing: no other one ends where it starts. */
  appears(state: State): boolean {
    const meets = ({ to, curve: { ys } }: State): boolean =>
      same(to, state.from, 1e-7) && same(ys[ys.length - 1], state.curve.ys[0], 1e-7);
    return this.isTippingPoint(state) && !this.stable.some(meets);
  }

  /** The branches that a slow rise of τ takes from a stable one, in order. */
  roadFrom(state: State): State[] {
    const road: State[] = [];
    for (let at: State | undefined = state; at; at = this.next(at, 1)) road.push(at);
    return road;
  }

  /** The set that stands for a level: the cascade's, or else the one that is stable soonest. */
  exampleOf({ states }: Level): State {
    const cascade = this.find(this.survey.cascadeSet, this.tauMax);
    return cascade && states.includes(cascade) ? cascade : (greatest(states, ({ from }) => -from) as State);
  }

  /** The end of the cascade's first round. Later rounds may add to it. */
  get cascadeEnd(): number {
    const { ys } = this.survey.cascade;
    return ys[ys.length - 1];
  }
}
