import { computed, signal } from "@preact/signals";
import type { VNode } from "preact";
import { freeIn } from "../../../figures/flow/free.ts";
import { FlowPlayer } from "../../../figures/flow/player.ts";
import type { FlowRun } from "../../../figures/flow/run.ts";
import type { Point } from "../../../figures/graph/geometry.ts";
import type { Paint } from "../../../figures/graph/paint.ts";
import { Transport } from "../../../figures/plots/transport.tsx";
import { instanceOf } from "../../../state/instance.ts";
import { prefersReducedMotion } from "../../../ui/dom.ts";
import { formatTau } from "../../../ui/format.ts";
import { announce } from "../../../ui/notices.tsx";
import { clamp } from "../../../ui/numbers.ts";
import { sameFields, steady, watch } from "../../../ui/signals.ts";
import { isDrawable } from "../../../ui/sizes.ts";
import { Equation } from "../equation.tsx";
import type { ShownSet } from "../look.ts";
import type { Panel, Workspace } from "../panel.tsx";
import { type Assessment, assess } from "../result/assess.ts";
import { ResultLine } from "../result/result-line.tsx";
import { FlowFigures } from "./figures.tsx";
import { PopulationControls } from "./population.tsx";
import { SettingsRow } from "./settings.tsx";
import "./dynamics.css";

const SLIDER_END = 2;
/** The engine's time in one press of Step. */
const STEP = 1;
/** A start that is dragged in the phase plane shows this much of its future at once. */
const PREVIEW = 80;

function describeRest({ finished, set, tau }: FlowRun): string | undefined {
  if (!finished || set) return undefined;
  if (tau === 0) return "The populations have settled. Nobody competes, because τ is 0.";
  if (tau > 1) return "The populations have settled.";
  return `The populations have settled. Rivals can still coexist, because τ is ${tau < 1 ? "below" : "not above"} 1.`;
}

function describeRun(run: FlowRun): string {
  if (run.finished && run.set) return "";
  const time = `t = ${run.time.toFixed(clamp(1 - Math.round(Math.log10(run.timeUnit)), 0, 20))}`;
  const rest = describeRest(run);
  if (rest) return `${time}. ${rest}`;
  return time + (run.tau < run.target ? `, τ = ${formatTau(run.tau)}` : "") + (run.set ? " →" : "");
}

/** The ODE on the scene's graph, live. */
export class DynamicsPanel implements Panel {
  readonly hint = "The populations change over time. Drag τ, or select a species to change its population.";
  private readonly player = new FlowPlayer({ speed: () => this.space.store.scene.dynamics.speed });
  /** Which of two runs the graph shows. */
  private readonly chosen = signal(1);
  private readonly painted = computed(() => this.run?.paint);
  /** The engine hands the same set over anew with every frame. */
  private readonly set = steady(
    () => this.run?.set,
    (a, b) => a?.length === b?.length && !a?.some((vertex, i) => vertex !== b?.[i]),
  );
  private readonly instance = steady(() => instanceOf(this.space.store.scene));
  private readonly takesPart = computed(() => freeIn(this.instance.value));
  private readonly assessed: ReturnType<typeof assess>;

  constructor(private readonly space: Workspace) {
    const { store, open } = space;
    const { player } = this;
    this.assessed = assess(
      () => this.instance.value,
      () => this.set.value,
    );
    const wanted = steady(() => {
      // Each step of a talk has a run of its own, whatever was shown before it.
      const { seed, dynamics, step } = store.scene;
      return open.value === "dynamics"
        ? { ...instanceOf(store.scene), seed, ...dynamics, speed: 0, step }
        : undefined;
    });
    watch(wanted, (now, before) => {
      if (!now) return player.stop();
      if (before && sameFields(now, { ...before, tau: now.tau })) {
        return player.change((run) => {
          run.target = now.tau;
        });
      }
      const startsBySelf = !prefersReducedMotion() && isDrawable(now);
      this.restart(player.playing || (startsBySelf && (!before || player.live)));
    });
    watch(
      computed(() => this.run && describeRest(this.run)),
      (rest) => rest && announce(rest),
    );
  }

  get paint(): Paint | undefined {
    return this.painted.value;
  }

  get assessment(): Assessment | undefined {
    return this.assessed.value;
  }

  get shownSet(): ShownSet | undefined {
    return this.set.value && { set: this.set.value, problem: "independent-set" };
  }

  toggle(): void {
    if (this.player.playing) this.player.pause();
    else if (this.player.finished || this.player.runs.length === 0) this.replay();
    else this.player.play();
  }

  step(direction: 1 | -1): void {
    this.player.pause();
    if (direction > 0) this.player.advance(STEP);
    else this.restart(false);
  }

  replay(): void {
    this.restart(true);
  }

  /** The last frame, which stays in the plots while another run is being loaded. */
  private get drawn(): FlowRun | undefined {
    const runs = this.player.frame.value;
    return runs[this.chosen.value] ?? runs[0];
  }

  /** The run that the graph shows, if it is of the present graph. */
  private get run(): FlowRun | undefined {
    const { drawn } = this;
    const current = drawn && sameFields(drawn.subject, this.instance.value);
    return current && this.space.open.value === "dynamics" ? drawn : undefined;
  }

  private restart(play: boolean): void {
    const { scene } = this.space.store;
    const { tau, rampRate, sideBySide, start } = scene.dynamics;
    const rates = sideBySide && rampRate > 0 ? [0, rampRate] : [rampRate];
    this.player.load(
      rates.map((rate) => ({ graph: instanceOf(scene), seed: scene.seed, tau, start, rampRate: rate })),
    );
    if (play) this.player.play();
    else this.player.pause();
  }

  private setStart(start: readonly number[]): void {
    const { store } = this.space;
    store.edit({ dynamics: { ...store.scene.dynamics, start } }, "start");
  }

  private preview(start: Point): void {
    this.player.rest();
    this.setStart(start);
    this.player.advance(PREVIEW);
    this.player.rest();
  }

  /** Before the run has begun this sets its start, which is part of the scene; later it disturbs the run. */
  private setPopulations(changes: ReadonlyMap<number, number>): void {
    const { run } = this;
    const start = this.space.store.scene.dynamics.start ?? run?.populations;
    if (run && (run.time > 0 || this.player.playing)) {
      this.player.change((each) => {
        for (const [vertex, population] of changes) each.setPopulation(vertex, population);
      });
    } else if (start)
      this.setStart(Array.from(start, (x, vertex) => changes.get(vertex) ?? Number(x.toFixed(3))));
  }

  readonly Body = (): VNode => {
    const { store, pane } = this.space;
    const { graph, selected } = store.scene;
    const { drawn } = this;
    return (
      <div class="dynamics">
        <Equation graph={graph} tau={drawn?.tau ?? 0} selected={selected} paint={this.paint} />
        <SettingsRow store={store} timeUnit={drawn?.timeUnit ?? 1} />
        {drawn && (
          <>
            <FlowFigures
              runs={this.player.frame.value}
              shown={drawn}
              graph={graph}
              withPhase={graph.vertexCount === 2 && [0, 1].every(this.takesPart.value)}
              lit={[pane.hovered.value, selected]}
              onHover={(vertex) => pane.point(vertex)}
              onChoose={(place) => {
                this.chosen.value = place;
              }}
              onStart={(start) => this.preview(start)}
            />
            <PopulationControls
              paint={drawn.paint}
              takesPart={this.takesPart.value}
              graph={graph}
              selected={selected}
              onSet={(changes) => this.setPopulations(changes)}
            />
          </>
        )}
      </div>
    );
  };

  readonly Footer = (): VNode => {
    const { store } = this.space;
    const { dynamics } = store.scene;
    return (
      <>
        <Transport
          steps="time"
          playing={this.player.playing}
          tau={dynamics.tau}
          tauMax={Math.max(SLIDER_END, Math.ceil(dynamics.tau))}
          onToggle={() => this.toggle()}
          onStep={(direction) => this.step(direction)}
          onSeek={(tau) => store.adjust({ dynamics: { ...dynamics, tau } })}
        />
        <ResultLine
          status={this.drawn && describeRun(this.drawn)}
          assessment={this.assessment}
          onList={this.space.list}
        />
      </>
    );
  };
}
