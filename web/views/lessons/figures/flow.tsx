import { signal } from "@preact/signals";
import type { VNode } from "preact";
import { useLayoutEffect, useMemo, useState } from "preact/hooks";
import type { PhasePlane } from "../../../../wasm/src/engine/index.ts";
import type { DynamicsSettings, Scene } from "../../../../wasm/src/model/index.ts";
import { FlowPlayer } from "../../../figures/flow/player.ts";
import type { FlowRun, FlowSetup } from "../../../figures/flow/run.ts";
import { type LegendEntry, STATE_LEGEND } from "../../../figures/plots/legend.tsx";
import { timeAxisEnd } from "../../../figures/plots/time-series.ts";
import { Button } from "../../../ui/controls.tsx";
import { prefersReducedMotion } from "../../../ui/dom.ts";
import { Icon } from "../../../ui/icon.tsx";
import { Exhibit } from "../kit/exhibit.tsx";
import type { Knob } from "../kit/knobs.tsx";
import { useLive } from "../kit/live.ts";
import { block } from "../kit/page.ts";
import { type Specimen, type Subject, specimenOf } from "../kit/subject.ts";

/** A run that is still moving is followed no further than this. */
const LAST_TIME = 640;

/** The end of the time axis. A run that rounding has taken just past one keeps it. */
export function axisEnd(time: number): number {
  return timeAxisEnd(time - 1e-6);
}

export interface FlowPanelsProps {
  specimen?: Specimen;
  plane?: PhasePlane;
  runs: readonly FlowRun[];
  /** Runs the flow again with the settings as they are then. */
  restart(): void;
}

/** The panels of a flow figure. */
export interface FlowDisplay {
  kind: string;
  legend?: readonly LegendEntry[];
  loadPlane?(tau: number, signal: AbortSignal): Promise<PhasePlane>;
  Panels(props: FlowPanelsProps): VNode;
  describe(runs: readonly FlowRun[]): string;
}

interface FlowProps {
  caption: string;
  subject: Subject;
  /** With a ramp, a shock runs beside it. */
  settings(): Partial<DynamicsSettings>;
  display: FlowDisplay;
  /** Turning one of these shows the whole run at once, so that the picture follows the hand. */
  sliders?: readonly Knob[];
  /** These play the run again. */
  buttons?: readonly Knob[];
  seed?: Knob<number>;
}

/** Plays runs to the end of their time axis, or shows them whole at once. */
class Playback {
  readonly player: FlowPlayer = new FlowPlayer();
  /** It stays as it was while a run is being taken to its end unseen. */
  readonly runs = signal<readonly FlowRun[]>([]);
  private skipping = false;

  constructor() {
    this.player.frame.subscribe((runs) => {
      if (this.skipping) return;
      this.runs.value = runs;
      if (!this.player.playing || !(this.player.finished || this.time > 0.9 * LAST_TIME)) return;
      this.player.pause();
      this.player.advance(Math.max(0, axisEnd(this.time) - this.time));
    });
  }

  get over(): boolean {
    return this.player.finished || this.time > LAST_TIME - 1;
  }

  private get time(): number {
    return this.player.runs[0]?.time ?? LAST_TIME;
  }

  async start(setups: readonly FlowSetup[], animated: boolean, abort: AbortSignal): Promise<void> {
    const { player } = this;
    player.pause();
    this.skipping = !animated;
    await player.load(setups);
    if (animated) return abort.aborted ? undefined : player.play();
    do await player.advance(axisEnd(this.time + 1) - this.time);
    while (!abort.aborted && !this.over);
    this.runs.value = [...player.runs];
  }
}

/** The equations, integrated live. It plays when it first comes into view, unless motion is to be reduced. */
export const flowFigure = block(
  ({ caption, subject, settings, display, sliders = [], buttons = [], seed }: FlowProps) => {
    const playback = useMemo(() => new Playback(), []);
    const { player } = playback;
    const [take, retake] = useState({ animated: !prefersReducedMotion() });
    const showWhole = (): void => retake({ animated: false });
    const replay = (): void => retake({ animated: !prefersReducedMotion() });

    const live = useLive(
      async (signal) => {
        const specimen = await specimenOf(subject, signal);
        const dynamics = { ...specimen.scene.dynamics, ...settings() };
        const { tau, start, rampRate } = dynamics;
        const sideBySide = rampRate > 0;
        const setup = { graph: specimen.graph, seed: seed?.value ?? specimen.scene.seed, tau, start };
        const scene: Scene = {
          ...specimen.scene,
          panel: "dynamics",
          seed: setup.seed,
          dynamics: { ...dynamics, sideBySide },
        };
        const plane = await display.loadPlane?.(tau, signal);
        await playback.start(sideBySide ? [setup, { ...setup, rampRate }] : [setup], take.animated, signal);
        return { specimen, scene, plane };
      },
      [take],
    );

    useLayoutEffect(() => () => player.stop(), []);
    useLayoutEffect(() => {
      if (live.inView || !player.playing) return;
      // A run that was cut off is shown whole on the reader's return.
      player.pause();
      showWhole();
    }, [live.inView]);

    const toggle = (): void => {
      if (player.playing) player.pause();
      else if (playback.over) retake({ animated: true });
      else player.play();
    };
    const runs = playback.runs.value;
    return (
      <Exhibit
        kind={display.kind}
        legend={display.legend ?? STATE_LEGEND}
        look={subject.look}
        {...{ live, caption }}
        reading={runs.length > 0 ? display.describe(runs) : ""}
        scene={live.result?.scene}
        controls={
          <>
            <Button class="primary playback" onClick={toggle}>
              <span class="face">
                <Icon name={player.playing ? "pause" : "play"} />
                {player.playing ? "Pause" : "Play"}
              </span>
            </Button>
            {sliders.map((knob) => knob.control(showWhole))}
            {[...buttons, seed].map((knob) => knob?.control(replay))}
          </>
        }
      >
        <display.Panels {...live.result} runs={runs} restart={showWhole} />
      </Exhibit>
    );
  },
);
