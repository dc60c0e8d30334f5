import { computed, signal } from "@preact/signals";
import type { ComponentChildren, VNode } from "preact";
import { type Graph, type LandscapeSettings, vertexName } from "../../../wasm/src/model/index.ts";
import { Inquiry } from "../../engine/inquiry.ts";
import { formatTau } from "../../ui/format.ts";
import { announce } from "../../ui/notices.tsx";
import { clamp } from "../../ui/numbers.ts";
import { steady } from "../../ui/signals.ts";
import type { PlacedGraph } from "../graph/geometry.ts";
import type { Paint } from "../graph/paint.ts";
import { LandscapeFigures } from "./figures.tsx";
import type { Landscape, Spot } from "./landscape.ts";
import { type Shares, sampleShares } from "./shares.ts";
import { describeSpot, describeWalk } from "./story.ts";
import type { SurveyQuestion } from "./survey.ts";
import { movedTo, putAt, walkOf } from "./walk.ts";
import { populationsOf, surveyLandscape } from "./workers.ts";

/** With more curves of saddles than this, they are drawn only on request. */
const MOST_SADDLES_UNASKED = 24;

export interface ExplorerSource {
  /** Undefined while nobody is looking, which stops the work. */
  question(): SurveyQuestion | undefined;
  /** With its names. */
  graph(): Graph;
  drawing(): PlacedGraph | undefined;
  settings(): LandscapeSettings;
  onChange(settings: LandscapeSettings): void;
}

export function showsSaddles(landscape: Landscape, { saddles }: LandscapeSettings): boolean {
  return saddles ?? landscape.drawn.filter(({ unstable }) => unstable > 0).length <= MOST_SADDLES_UNASKED;
}

/** The living that have no living rival are survivors, as in the cascade. */
export function paintPopulations({ edges }: Graph, living: Uint32Array, populations: Float64Array): Paint {
  const alive = new Set(living);
  const contested = new Set(edges.filter((end, i) => end !== edges[i ^ 1] && alive.has(edges[i ^ 1])));
  return {
    tone: (vertex) => (!alive.has(vertex) ? "extinct" : contested.has(vertex) ? "undecided" : "survivor"),
    level: (vertex) => populations[vertex] ?? 0,
  };
}

/** A landscape with the ecosystem on it, for the playground and the lessons. It follows the signals of its source. */
export class Explorer {
  readonly survey: Inquiry<SurveyQuestion, Landscape>;
  readonly shares = signal<Shares>();
  readonly walk = computed(() => this.landscape && walkOf(this.landscape, this.source.settings()));
  private readonly pointed = signal<Spot & { landscape: Landscape }>();
  /** What the graph shows: the branch that is pointed at, or else the ecosystem. */
  private readonly shown = steady(() => {
    const { landscape } = this;
    const spot = this.pointed.value?.landscape === landscape ? this.pointed.value : this.walk.value;
    return landscape && spot && { landscape, state: spot.state, tau: spot.tau };
  });
  private readonly populations: Inquiry<Spot & { landscape: Landscape }, Paint>;

  constructor(private readonly source: ExplorerSource) {
    this.survey = new Inquiry({
      question: () => source.question(),
      ask: (question, { signal, report }) =>
        surveyLandscape(question, { signal, onProgress: ({ fraction }) => report(fraction) }),
      label: "Finding the branches",
      failure: "The landscape could not be computed",
    });
    this.populations = new Inquiry({
      question: () => this.shown.value,
      ask: async ({ landscape: { question }, state, tau }, { signal }) =>
        paintPopulations(question, state.living, await populationsOf(question, state, tau, signal)),
      failure: "The populations could not be computed",
      patient: true,
    });
    new Inquiry({
      question: () => this.landscape && { landscape: this.landscape },
      ask: async ({ landscape }, { signal }) => {
        await sampleShares(landscape, signal, (shares) => {
          // Sampling that begins again does not blur what is already sharper.
          const known = this.shares.peek();
          if (known?.landscape !== landscape || known.starts < shares.starts) this.shares.value = shares;
        });
        return true;
      },
      failure: "The basins could not be sampled",
    });
  }

  get landscape(): Landscape | undefined {
    return this.survey.answer;
  }

  get paint(): Paint | undefined {
    const latest = this.populations.latest.value;
    return latest && latest.question.landscape === this.landscape ? latest.answer : undefined;
  }

  get saddles(): boolean {
    return !!this.landscape && showsSaddles(this.landscape, this.source.settings());
  }

  /** The state on the graph, in words. */
  get reading(): { when: string; what: string } | undefined {
    const [shown, walk] = [this.shown.value, this.walk.value];
    if (!shown || !walk) return undefined;
    const { landscape } = shown;
    const story = this.pointed.value ? "" : describeWalk(landscape, walk);
    const what = `${describeSpot(landscape, shown, this.name, !story)} ${story}`.trim();
    return { when: `τ = ${formatTau(shown.tau)}`, what };
  }

  readonly name = (vertex: number): string => vertexName(this.source.graph(), vertex);

  choose(spot: Spot): void {
    this.source.onChange(putAt(this.source.settings(), spot));
  }

  /** Back to τ = 0, on the way of a slow rise. */
  restart(): void {
    const { living: _living, turns: _turns, ...settings } = this.source.settings();
    this.source.onChange({ ...settings, tau: 0 });
  }

  moveTo(tau: number): void {
    const { landscape } = this;
    if (landscape)
      this.source.onChange(movedTo(landscape, this.source.settings(), clamp(tau, 0, landscape.tauMax)));
  }

  /** To just past the next place where the ecosystem's branch ends. */
  step(direction: number): void {
    const walk = this.walk.value;
    if (!walk) return;
    const end = direction > 0 ? walk.state.to : walk.state.from;
    this.moveTo((Math.round(1000 * end) + direction) / 1000);
    this.tell();
  }

  /** Chooses another of the branches that are drawn at the same place. */
  cycle(direction: number): void {
    const walk = this.walk.value;
    if (walk) this.chooseNext(this.landscape?.twinsOf(walk) ?? [], direction);
  }

  private chooseNext(states: Spot["state"][], direction: number): void {
    const walk = this.walk.value;
    const state = walk && states.at((states.indexOf(walk.state) + direction) % states.length);
    if (state) this.choose({ state, tau: walk.tau });
    this.tell();
  }

  private tell(): void {
    const { reading } = this;
    if (reading) announce(`${reading.when}: ${reading.what}`, "event");
  }

  private readonly onKeyDown = (event: KeyboardEvent): void => {
    const [walk, { landscape }] = [this.walk.value, this];
    if (!walk || !landscape || event.ctrlKey || event.metaKey || event.altKey) return;
    const by = (step: number) => () => {
      this.moveTo(Math.round(1000 * (walk.tau + (event.shiftKey ? 10 : 1) * step)) / 1000);
      this.tell();
    };
    const other = (direction: number) => () =>
      this.chooseNext(landscape.statesAt(walk.tau, this.saddles), direction);
    const action = {
      ArrowLeft: by(-0.01),
      ArrowRight: by(0.01),
      Home: by(-landscape.tauMax),
      End: by(landscape.tauMax),
      ArrowUp: other(-1),
      ArrowDown: other(1),
    }[event.key];
    if (!action) return;
    event.preventDefault();
    this.pointed.value = undefined;
    action();
  };

  /** While another landscape is awaited, the last one stays. */
  readonly View = ({ children }: { children?: ComponentChildren }): VNode => {
    const landscape = this.survey.latest.value?.answer;
    const current = landscape === this.landscape;
    const onPoint = (spot: Spot | undefined): void => {
      this.pointed.value = spot && this.landscape && { ...spot, landscape: this.landscape };
    };
    const onChoose = (spot: Spot): void => {
      const walk = this.walk.value;
      if (!walk) return;
      // A second press on the same line takes the next of the branches that share it.
      const twins = this.landscape?.twinsOf(spot) ?? [];
      const again = walk.legs.length > 0 ? twins.indexOf(walk.state) : -1;
      this.choose(again < 0 ? spot : { state: twins[(again + 1) % twins.length], tau: spot.tau });
      this.tell();
    };
    return (
      <LandscapeFigures
        picture={
          landscape && {
            landscape,
            saddles: showsSaddles(landscape, this.source.settings()),
            deep: this.source.settings().saddles === true,
            drawing: current ? this.source.drawing() : undefined,
            walk: this.walk.value,
            pointed: current && this.pointed.value?.landscape === landscape ? this.pointed.value : undefined,
            name: this.name,
          }
        }
        shares={this.shares.value}
        hands={{ onPoint, onChoose, onDrag: (tau) => this.landscape && this.moveTo(tau) }}
        onKeyDown={this.onKeyDown}
      >
        {children}
      </LandscapeFigures>
    );
  };
}
