// What there is to learn from a landscape, in words and as places to point at.
import { least } from "d3-array";
import { counted, formatTau, listed } from "../../ui/format.ts";
import { heightAt } from "../plots/line.ts";
import { formatTotal, type Landscape, type Spot, same, totalAt } from "./landscape.ts";
import type { State } from "./survey.ts";
import type { Walk } from "./walk.ts";

export interface Story {
  /**
   * `apart`: the best set's road begins away from the cascade. `fork`: it leaves the cascade's path.
   * `removed`: a slow rise takes it, but needs a species that the cascade has removed.
   * Where the cascade finds the best, the first worse road begins away from it (`worse`), leaves it (`lucky`), or
   * does neither (`alone`).
   */
  kind: "apart" | "removed" | "fork" | "worse" | "lucky" | "alone";
  /** Where the other road begins. */
  source?: State;
  /** The place on it, if not its start. */
  tau?: number;
  /** Where it rises above the path of a slow change: the state on each. */
  crossing?: { tau: number; ours: State; theirs: State };
}

function crossingOf(landscape: Landscape, source: State): Story["crossing"] {
  const lead = (spot: Spot): number => totalAt(spot) - heightAt(landscape.survey.cascade, spot.tau);
  if (lead({ state: source, tau: source.from }) >= 0) return undefined;
  const theirs = landscape.roadFrom(source).find((state) => lead({ state, tau: state.to }) > 0);
  if (!theirs) return undefined;
  let [low, high] = [theirs.from, theirs.to];
  while (high - low > 1e-5) {
    const tau = (low + high) / 2;
    if (lead({ state: theirs, tau }) > 0) high = tau;
    else low = tau;
  }
  // Just past the crossing, where a branch that ends exactly at it has handed over.
  const at = (start: State): State | undefined =>
    landscape.roadFrom(start).find(({ to }) => to > high + 0.002);
  const [ours, later] = [at(landscape.stable[0]), at(source)];
  return ours && later && ours !== later && landscape.survey.met.has(ours)
    ? { tau: high, ours, theirs: later }
    : undefined;
}

function findStory(landscape: Landscape): Story {
  const { levels, stable, survey } = landscape;
  const { met } = survey;
  const earliest = (states: State[]): State | undefined => least(states, ({ from }) => from);
  const forks = (state: State): boolean =>
    met.has(landscape.next(state, -1) as State) && !landscape.isTippingPoint(state);
  const others = (best: boolean): State[] =>
    stable.filter((state) => {
      const tier = landscape.tierOf(landscape.resultOf(state));
      return !met.has(state) && tier !== undefined && (tier === 0) === best;
    });
  if (
    levels.length > 0 &&
    levels[0].total > survey.cascadeResult &&
    !same(levels[0].total, survey.cascadeResult)
  ) {
    const last = [...met][met.size - 1];
    if (landscape.tierOf(landscape.resultOf(stable[0])) === 0)
      return { kind: "removed", source: last, tau: last.to };
    const fork = earliest(others(true).filter(forks));
    const source = fork ?? earliest(others(true));
    return fork || !source
      ? { kind: "fork", source }
      : { kind: "apart", source, crossing: crossingOf(landscape, source) };
  }
  const source = earliest(others(false).filter((state) => forks(state) || landscape.appears(state)));
  return { kind: !source ? "alone" : forks(source) ? "lucky" : "worse", source };
}

const stories = new WeakMap<Landscape, Story>();

export function storyOf(landscape: Landscape): Story {
  const story = stories.get(landscape) ?? findStory(landscape);
  stories.set(landscape, story);
  return story;
}

/** "a set of 4", or "a set of weight 51". */
export function setOf(landscape: Landscape, total: number): string {
  return `set of ${landscape.measure === "weight" ? "weight " : ""}${formatTotal(total)}`;
}

/** The whole picture in a few sentences. */
export function describeLandscape(landscape: Landscape): string {
  const { levels, survey, tauMax } = landscape;
  const { kind, source } = storyOf(landscape);
  const sets = levels.reduce((count, { states }) => count + states.length, 0);
  const best = survey.complete ? "best" : "best found";
  const where = `τ = ${formatTau(source?.from ?? 0)}`;
  const ending = `The cascade ends in a ${setOf(landscape, survey.cascadeResult)}`;
  const better = `${ending}, but the ${best} is ${formatTotal(levels[0]?.total ?? 0)}.`;
  const story = {
    apart: `${better} Its branch begins at ${where}, apart from the cascade’s path, so a slow change does not meet it.`,
    removed: `${better} A slow change finds it, because there a lost species can return. The cascade removes them for good.`,
    fork: `${better} Its branch leaves the cascade’s path at ${where}.`,
    worse: `${ending}, which is the ${best}. Worse states appear from ${where} on, apart from its path.`,
    lucky: `${ending}, which is the ${best}. A worse branch leaves its path at ${where}.`,
    alone: `${ending}, which is the ${best}.`,
  }[kind];
  const count = survey.complete
    ? `At τ = ${tauMax} there ${sets === 1 ? "is" : "are"} ${counted(sets, "stable state")}.`
    : `This is a sample: random starts found ${counted(sets, "stable set")}, and there may be many more.`;
  return `${story} ${count}`;
}

export function describeSpot(
  landscape: Landscape,
  spot: Spot,
  name: (vertex: number) => string,
  withResult: boolean,
): string {
  const { state } = spot;
  const alive = `${counted(state.living.length, "species", "species")} alive (${listed(state.living, name, 8)})`;
  const facts = `${alive}, total ${formatTotal(Number(totalAt(spot).toPrecision(4)))}`;
  if (state.unstable > 0) return `a saddle with ${counted(state.unstable, "unstable direction")}: ${facts}.`;
  const result = withResult && state.to < landscape.tauMax ? landscape.resultOf(state) : undefined;
  return `a stable state: ${facts}.${result === undefined ? "" : ` A slow rise leads to a ${setOf(landscape, result)}.`}`;
}

/** What has happened on the way, or what to try next. */
export function describeWalk(landscape: Landscape, { state, tau, tipped, stuck, legs }: Walk): string {
  if (stuck) return "The sample does not go past the end of this branch.";
  if (tipped) {
    const left = landscape.roadFrom(tipped.state).find(({ from, to }) => from < tau && tau <= to);
    return tipped.state.unstable === 0 && left && left !== state
      ? "Back at a τ where it has been, it stays on the other branch. This memory is called hysteresis."
      : `It tipped over at τ = ${formatTau(tipped.tau)}. Lowering τ assumes a trace of immigration, so that lost species can return.`;
  }
  if (legs.length === 0 && !landscape.survey.met.has(state))
    return "It has left the cascade’s path, because here lost species can return.";
  let below: State | undefined = legs.length > 0 && state.unstable === 0 ? state : undefined;
  while (below && !landscape.isTippingPoint(below)) below = landscape.next(below, -1);
  return below ? "Lower τ until it tips over, and then raise τ again." : "";
}
