import { signal } from "@preact/signals";
import { reportFailure } from "../../ui/notices.tsx";
import { Ticker } from "../../ui/ticker.ts";
import { FlowRun, type FlowSetup } from "./run.ts";

/** Units of the engine's time in a second. It starts slowly, since the first moments decide the most. */
const PACE = { first: 1.5, gain: 1, full: 12 };
/** A long ending is played ever faster: each second adds this share of the time since the run was last changed. */
const HASTE = 0.3;
const FAILURE = "The dynamics could not be computed";

export interface FlowPlayerOptions {
  /** A multiple of the usual speed. */
  speed?: () => number;
}

/** Plays one run of the ODE, or several in step with each other. */
export class FlowPlayer {
  runs: readonly FlowRun[] = [];
  /** The runs to draw: a new array at every advance. The last stays while others are being loaded. */
  readonly frame = signal<readonly FlowRun[]>([]);
  private readonly ticker: Ticker;
  private loading = new AbortController();
  /** The work in hand. Advances wait for it, since a run takes one at a time. */
  private work: Promise<void> = Promise.resolve();
  private owed?: number;
  /** Stopped only because nothing moved any more, and so ready to go on when something changes. */
  private resting = false;
  private changedAt = 0;

  constructor(options: FlowPlayerOptions = {}) {
    const tick = async (seconds: number): Promise<void> => {
      await this.advance(seconds * this.pace * (options.speed?.() ?? 1));
      if (this.finished && this.playing) this.rest();
    };
    this.ticker = new Ticker(tick);
  }

  get playing(): boolean {
    return this.ticker.running;
  }

  /** Playing, or resting only because nothing moves. */
  get live(): boolean {
    return this.playing || this.resting;
  }

  get finished(): boolean {
    return this.runs.length > 0 && this.runs.every((run) => run.finished);
  }

  /** Starts afresh at time 0. Whatever was under way is dropped. */
  load(setups: readonly FlowSetup[]): Promise<void> {
    this.drop();
    return this.queue(async (signal) => {
      this.runs = await Promise.all(setups.map((setup) => FlowRun.start(setup, signal)));
    });
  }

  play(): void {
    this.resting = false;
    this.ticker.start();
  }

  pause(): void {
    this.resting = false;
    this.ticker.stop();
  }

  /** Stops until something changes. */
  rest(): void {
    this.ticker.stop();
    this.resting = true;
  }

  /** Pauses and drops the runs. */
  stop(): void {
    this.pause();
    this.drop();
  }

  /** Goes on by this much of the engine's time. */
  advance(duration: number): Promise<void> {
    const queued = this.owed !== undefined;
    this.owed = (this.owed ?? 0) + duration;
    if (queued) return this.work;
    return this.queue(async (signal) => {
      const owed = this.owed ?? 0;
      this.owed = undefined;
      await Promise.all(this.runs.map((run) => run.advance(owed, signal)));
    });
  }

  /** Changes every run as it goes, such as its τ or one of its populations, and wakes them if they were at rest. */
  change(apply: (run: FlowRun) => void): void {
    this.changedAt = this.runs[0]?.clock ?? 0;
    if (this.runs.length > 0) this.runs.forEach(apply);
    else this.queue(async () => this.runs.forEach(apply));
    if (this.live) this.play();
    else this.advance(0);
  }

  private get pace(): number {
    const { clock = 0, topPace = 0 } = this.runs[0] ?? {};
    const usual = Math.min(PACE.full, PACE.first + PACE.gain * clock);
    return Math.max(usual, Math.min(topPace, HASTE * (clock - this.changedAt)));
  }

  private drop(): void {
    this.changedAt = 0;
    this.loading.abort();
    this.loading = new AbortController();
    this.runs = [];
    this.owed = undefined;
  }

  private queue(job: (signal: AbortSignal) => Promise<void>): Promise<void> {
    const { signal } = this.loading;
    this.work = this.work.then(async () => {
      try {
        signal.throwIfAborted();
        await job(signal);
        if (signal.aborted || this.runs.length === 0) return;
        this.frame.value = [...this.runs];
      } catch (error) {
        if (!signal.aborted) this.stop();
        reportFailure(FAILURE, error);
      }
    });
    return this.work;
  }
}
