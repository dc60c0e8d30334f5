import type { FlowState, Stretch } from "../../../wasm/src/engine/index.ts";
import { bare, edgeCount, type Graph, type PinnedGraph } from "../../../wasm/src/model/index.ts";
import { engine } from "../../engine/engine.ts";
import { clamp, spreadIndices } from "../../ui/numbers.ts";
import type { Paint, Tone } from "../graph/paint.ts";
import type { Curve, Line } from "../plots/line.ts";
import { timeAxisEnd } from "../plots/time-series.ts";
import { timeUnitOf } from "./free.ts";

/** A larger graph keeps the history of a sample of its vertices. */
const MOST_FOLLOWED = 200;
const SAMPLE_FOLLOWED = 70;
/** A history that grows past this many moments drops every other one. */
const MOST_MOMENTS = 700;
/** Populations within this of 0 or 1 are drawn as extinct or as survivors. */
const NEARLY = 0.01;
/** In a run that has settled, a population below this is on its way to 0. */
const GONE = 1e-4;
/** The engine's time that it can follow in about a second, times the vertices and edges. */
const WORK_PER_SECOND = 3e7;
const LONGEST_SETTLING_SECONDS = 5;

export interface FlowSetup {
  graph: PinnedGraph;
  seed: number;
  /** The competition, or where the ramp ends. */
  tau: number;
  /** τ rises from 0 by this much per unit of the engine's time. Default 0: a shock. */
  rampRate?: number;
  /** Starting populations. Otherwise they come from the seed. */
  start?: readonly number[];
}

/** One run of the real ODE in the engine's worker, with a history of bounded size. */
export class FlowRun {
  /** The competition to hold, or to ramp up to. It can be changed at any time. */
  target: number;
  rampRate: number;
  /** The graph as it was given. */
  readonly subject: PinnedGraph;
  /** The engine's unit of time, in the time of the equation on show. Without weights it is 1. */
  readonly timeUnit: number;
  private readonly graph: Graph;
  private readonly seed: number;
  private readonly followed: number[];
  private history = { times: [] as number[], taus: [] as number[], energies: [] as number[] };
  private series: number[][];
  private readonly interventions = new Map<number, number>();
  private state: FlowState;
  private last?: Stretch;
  private outcome?: Uint32Array;

  private constructor({ graph, seed, tau, rampRate = 0 }: FlowSetup, state: FlowState) {
    this.subject = graph;
    this.timeUnit = timeUnitOf(graph);
    this.graph = bare(graph);
    this.seed = seed;
    this.target = tau;
    this.rampRate = rampRate;
    this.state = state;
    const count = graph.vertexCount;
    this.followed = spreadIndices(count, count > MOST_FOLLOWED ? SAMPLE_FOLLOWED : count);
    this.series = this.followed.map(() => []);
  }

  static async start(setup: FlowSetup, signal?: AbortSignal): Promise<FlowRun> {
    const { include, exclude } = setup.graph;
    const options = { seed: setup.seed, populations: setup.start, include, exclude };
    const run = new FlowRun(
      setup,
      await engine.run((api) => api.startFlow(bare(setup.graph), options), { signal }),
    );
    await run.advance(0, signal);
    return run;
  }

  /** The t of the equation on show, in which r = √weight. The curves use it too. */
  get time(): number {
    return this.clock * this.timeUnit;
  }

  /** The time in the engine's unit, in which `advance` counts. */
  get clock(): number {
    return this.state.time;
  }

  get axisEnd(): number {
    return timeAxisEnd(this.time, this.timeUnit);
  }

  /** How much of its own time the engine can follow in about a second. */
  get topPace(): number {
    return WORK_PER_SECOND / (10 + this.graph.vertexCount + edgeCount(this.graph));
  }

  /** The competition at the latest moment. */
  get tau(): number {
    return this.history.taus.at(-1) ?? 0;
  }

  get populations(): Float32Array {
    const all = this.last?.populations ?? new Float32Array();
    return all.subarray(all.length - this.graph.vertexCount);
  }

  /** The set on which the flow must end, once that is certain, or on which it has settled. That need not be maximal. */
  get set(): Uint32Array | undefined {
    return this.outcome;
  }

  /** Whether going on would show nothing new. */
  get finished(): boolean {
    if (!this.last || this.interventions.size > 0 || Math.abs(this.tau - this.target) > 1e-9) return false;
    return (
      this.last.atRest ||
      (this.set !== undefined && this.populations.every((x) => Math.min(x, 1 - x) < NEARLY / 4))
    );
  }

  get curves(): Curve[] {
    return this.followed.map((vertex, i) => ({ vertex, xs: this.history.times, ys: this.series[i] }));
  }

  get energy(): Line {
    return { xs: this.history.times, ys: this.history.energies };
  }

  get competition(): Line {
    return { xs: this.history.times, ys: this.history.taus };
  }

  get paint(): Paint {
    const { populations, time } = this;
    const tone = (vertex: number): Tone => {
      if (populations[vertex] < NEARLY && (time > 0 || populations[vertex] === 0)) return "extinct";
      const decided = time > 0 && (this.tau > 0.1 || this.set !== undefined);
      return populations[vertex] > 1 - NEARLY && decided ? "survivor" : "undecided";
    };
    return { tone, level: (vertex) => populations[vertex] ?? 0 };
  }

  /** Takes effect with the next `advance`, which may have a duration of 0. */
  setPopulation(vertex: number, population: number): void {
    this.interventions.set(vertex, population);
  }

  /** Call it again only after it has settled. */
  async advance(duration: number, signal?: AbortSignal): Promise<void> {
    // A change by hand gets a moment of its own, so that it is drawn as a jump.
    if (duration > 0 && this.interventions.size > 0) await this.advance(0, signal);
    for (const [vertex, x] of this.interventions) this.state.logPopulations[vertex] = Math.log(x);
    this.interventions.clear();
    const ramps = this.rampRate > 0 && this.tau < this.target;
    const options = {
      duration,
      tau: ramps ? this.tau : this.target,
      ...(ramps && { rampRate: this.rampRate, tauEnd: this.target }),
      samples:
        this.graph.vertexCount > MOST_FOLLOWED
          ? 1
          : clamp(Math.ceil((40 * duration) / (4 + this.clock)), 1, 200),
      nudgeSeed: this.seed,
      include: this.subject.include,
      exclude: this.subject.exclude,
    };
    this.record(await engine.run((api) => api.advanceFlow(this.graph, this.state, options), { signal }));
  }

  /** Goes on until it has finished, or for a few seconds of work after τ has stopped rising. */
  async settle(signal?: AbortSignal): Promise<void> {
    const rise = this.rampRate > 0 ? this.target / this.rampRate : 0;
    const end = rise + LONGEST_SETTLING_SECONDS * this.topPace;
    while (!this.finished && this.clock < end) await this.advance(4 + this.clock / 4, signal);
  }

  /** The living, if no two of them are rivals. */
  private peacefulSurvivors(): Uint32Array | undefined {
    const { populations } = this;
    const { edges } = this.graph;
    const lives = (vertex: number): boolean => populations[vertex] > GONE;
    if (edges.some((vertex, end) => vertex < edges[end ^ 1] && lives(vertex) && lives(edges[end ^ 1])))
      return undefined;
    return Uint32Array.from(populations.keys()).filter(lives);
  }

  private record(stretch: Stretch): void {
    const { times, taus, energies } = this.history;
    [this.last, this.state] = [stretch, stretch.state];
    // The engine names only maximal sets, and only above τ = 1. A species that was set to 0 can leave a smaller one.
    this.outcome = stretch.set ?? (stretch.atRest ? this.peacefulSurvivors() : undefined);
    times.push(...stretch.times.map((time) => time * this.timeUnit));
    taus.push(...stretch.taus);
    energies.push(...stretch.energies);
    for (let sample = 0; sample < stretch.times.length; sample++) {
      const row = sample * this.graph.vertexCount;
      for (const [i, vertex] of this.followed.entries())
        this.series[i].push(stretch.populations[row + vertex]);
    }
    if (times.length <= MOST_MOMENTS) return;
    const kept = (i: number): boolean =>
      i % 2 === 0 || i === times.length - 1 || (times[i] === times[i - 1]) !== (times[i] === times[i + 1]);
    const thin = (values: number[]): number[] => values.filter((_, i) => kept(i));
    this.history = { times: thin(times), taus: thin(taus), energies: thin(energies) };
    this.series = this.series.map(thin);
  }
}
