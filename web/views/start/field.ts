import { signal } from "@preact/signals";
import { median, range } from "d3-array";
import { FlowPlayer } from "../../figures/flow/player.ts";
import type { FlowRun } from "../../figures/flow/run.ts";
import type { Point } from "../../figures/graph/geometry.ts";
import { prefersReducedMotion } from "../../ui/dom.ts";
import { type Lattice, latticeOf, REACH } from "./lattice.ts";

export const FINAL_TAU = 1.5;
/** How fast τ rises in the model's time. It lingers where the pattern forms. */
const RISE = { usual: 0.012, lingering: 0.0022, from: 0.24, to: 0.55 };
/** Multiples of the usual speed of playing. Healing is quick, and is shown more slowly. */
const SPEED = { rising: 2.5, healing: 1 };
const SPECIES = { most: 2500, fewest: 800, pixelsEach: 64 };
/** The first frames of a run are timed in batches. If their median is too long, a smaller field takes over. */
const TRIAL = { frames: 15, batches: 3, longestMs: 18, shrink: 0.6 };
/** The radius of a disturbance, as a share of the field's shorter side. */
const BRUSH = 0.15;
/** A disturbance leaves each species at most this population, from which it can grow back. */
const REMNANT = 0.002;
/** With reduced motion the field leaps this far in the model's time, a moment after each change. */
const LEAP = { duration: 400, afterMs: 900 };

/** A few thousand species that compete on a lattice, while τ rises. It computes only while it is in view. */
export class Field {
  readonly player: FlowPlayer = new FlowPlayer({
    speed: () => (this.healing ? SPEED.healing : SPEED.rising),
  });
  /** The visitor wants it to move. */
  readonly moving = signal(!prefersReducedMotion());
  private inView = false;
  private healing = false;
  private count?: number;
  private aspect = 1;
  private frameTimes: number[] = [];
  private leaping?: number;

  constructor() {
    this.player.frame.subscribe(([run]) => run && this.follow(run));
  }

  /** The run to draw. */
  get run(): FlowRun | undefined {
    return this.player.frame.value[0];
  }

  /** It has come into view, at this size in pixels. */
  enter(width: number, height: number): void {
    this.inView = true;
    this.frameTimes = this.frameTimes.length < TRIAL.frames * TRIAL.batches ? [] : this.frameTimes;
    const turned = Math.abs(Math.log(width / height / this.aspect)) > 0.3;
    this.aspect = width / height;
    if (this.count !== undefined && !turned) this.proceed();
    else this.restart(Math.min(SPECIES.most, (width * height) / SPECIES.pixelsEach));
  }

  leave(): void {
    this.inView = false;
    this.proceed();
  }

  toggle(): void {
    this.moving.value = !this.moving.value;
    this.proceed();
  }

  restart(count: number = this.count ?? SPECIES.most): void {
    this.count = Math.max(SPECIES.fewest, count);
    this.frameTimes = [];
    this.healing = false;
    const graph = latticeOf(this.count, this.aspect);
    const start = range(graph.vertexCount).map(() => 1);
    // Each start breaks its ties in another way.
    const seed = Math.floor(Math.random() * 2 ** 31);
    this.player.load([{ graph, seed, start, tau: FINAL_TAU, rampRate: RISE.usual }]);
    this.proceed();
  }

  /** Nearly wipes out the species around a place of the lattice, or around a random one. */
  disturb(place?: Point): void {
    this.player.change((run) => {
      const { positions, extent } = run.subject as Lattice;
      const [x, y] = place ?? extent.map((side) => side * (0.2 + 0.6 * Math.random()));
      this.healing = run.tau > 1;
      const radius = BRUSH * Math.min(...extent);
      for (const [vertex, population] of run.populations.entries()) {
        const distance = Math.hypot(positions[2 * vertex] - x, positions[2 * vertex + 1] - y);
        // Those just outside may lose their rival, but would take very long to return from almost nothing.
        if (distance < radius || (distance < radius + REACH && population < REMNANT))
          run.setPopulation(vertex, REMNANT * (0.1 + 0.9 * Math.random()));
      }
    });
    this.proceed();
  }

  private proceed(): void {
    clearTimeout(this.leaping);
    const plays = this.inView && this.moving.peek();
    if (plays) this.player.play();
    else this.player.pause();
    if (this.inView && !plays && prefersReducedMotion())
      this.leaping = window.setTimeout(() => this.player.advance(LEAP.duration), LEAP.afterMs);
  }

  private follow(run: FlowRun): void {
    run.rampRate = run.tau > RISE.from && run.tau < RISE.to ? RISE.lingering : RISE.usual;
    const { frameTimes, count = 0 } = this;
    if (!this.player.playing || frameTimes.length >= TRIAL.frames * TRIAL.batches) return;
    if (frameTimes.push(performance.now()) % TRIAL.frames !== 0 || count <= SPECIES.fewest) return;
    const batch = frameTimes.slice(-TRIAL.frames);
    const typical = median(batch.slice(1), (time, i) => time - batch[i]) ?? 0;
    if (typical > TRIAL.longestMs) this.restart(count * TRIAL.shrink);
  }
}
