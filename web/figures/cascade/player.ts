import { range } from "d3-array";
import { prefersReducedMotion } from "../../ui/dom.ts";
import { Ticker } from "../../ui/ticker.ts";
import { brinkWidth } from "./brink.ts";
import { type Cascade, type Cursor, compareCursors } from "./cascade.ts";

/** τ grows like this, per second: slowly at first, where large graphs have their events, and 0 to 1.1 in 9 s. */
const PACE = { start: 0.035, growth: 0.23 };
/** The seconds of rest at events, shared among them all, and the most that one gets. */
const REST = { total: 5, longest: 0.9, shortest: 0.15 };
/** With reduced motion, the cursor goes straight from event to event this many seconds apart. */
const STRIDE_SECONDS = 1.2;
/** A cascade with no events is stepped through in steps of this size. */
const PLAIN_STEP = 0.05;
const BRINK_LEAD = 0.002;

export interface PlayerOptions {
  cascade: () => Cascade | undefined;
  cursor: () => Cursor;
  onSeek: (cursor: Cursor) => void;
  /** A multiple of the usual pace. */
  pace?: () => number;
}

/** Where stepping halts: each round's start, events and end, and on the way up also just before each jump. */
function waypoints(cascade: Cascade, direction: 1 | -1): Cursor[] {
  const stepped = cascade.continuation.method !== "clv";
  const between = stepped ? range(1, 1 / PLAIN_STEP + 1).map((i) => Number((i * PLAIN_STEP).toFixed(2))) : [];
  const ends = cascade.continuation.rounds.flatMap((_, i) =>
    [0, ...between.filter((tau) => tau < cascade.tauMax), cascade.tauMax].map((tau) => ({
      round: i + 1,
      tau,
    })),
  );
  const brinks = cascade.stops.flatMap(({ round, tau }, place) => {
    const lead = Math.min(BRINK_LEAD, brinkWidth(cascade, place) / 2);
    return direction > 0 && lead > 0 ? { round, tau: tau - lead } : [];
  });
  return [...brinks, ...cascade.stops.map(({ round, tau }) => ({ round, tau })), ...ends].sort(
    compareCursors,
  );
}

/** Plays a cascade and steps through its events. The cursor itself belongs to the caller. */
export class CascadePlayer {
  private readonly ticker: Ticker;
  private resting = 0;

  constructor(private readonly options: PlayerOptions) {
    this.ticker = new Ticker((seconds) => this.advance(seconds));
  }

  get playing(): boolean {
    return this.ticker.running;
  }

  /** At the end, it plays from the start again. */
  play(): void {
    const cascade = this.options.cascade();
    if (!cascade) return;
    this.resting = prefersReducedMotion() ? STRIDE_SECONDS : 0;
    this.ticker.start();
    if (compareCursors(this.options.cursor(), cascade.end) >= 0) this.options.onSeek({ round: 1, tau: 0 });
  }

  pause(): void {
    this.ticker.stop();
  }

  toggle(): void {
    if (this.playing) this.pause();
    else this.play();
  }

  /** Pauses and goes there. */
  seek(cursor: Cursor): void {
    this.pause();
    this.options.onSeek(cursor);
  }

  step(direction: 1 | -1): void {
    const next = this.neighbour(direction);
    if (next) this.seek(next);
  }

  private neighbour(direction: 1 | -1): Cursor | undefined {
    const [cascade, cursor] = [this.options.cascade(), this.options.cursor()];
    const beyond = (point: Cursor): boolean => direction * compareCursors(point, cursor) > 0;
    return cascade && waypoints(cascade, direction)[direction > 0 ? "find" : "findLast"](beyond);
  }

  private advance(seconds: number): void {
    this.resting -= seconds;
    if (this.resting > 0) return;
    const { options } = this;
    const [cascade, { round, tau }, next] = [options.cascade(), options.cursor(), this.neighbour(1)];
    if (!cascade || !next) {
      this.pause();
      return;
    }
    const reach = tau + seconds * (PACE.start + PACE.growth * tau) * (options.pace?.() ?? 1);
    const rest = Math.min(REST.longest, REST.total / cascade.stops.length);
    const rests = cascade.stops.length > 0 && rest >= REST.shortest;
    const arrives = next.round !== round || (reach >= next.tau && rests);
    if (prefersReducedMotion() || arrives) {
      this.resting = prefersReducedMotion() ? STRIDE_SECONDS : rest;
      options.onSeek(next);
    } else options.onSeek({ round, tau: Math.min(cascade.tauMax, Number(reach.toPrecision(6))) });
    if (compareCursors(options.cursor(), cascade.end) >= 0) this.pause();
  }
}
