import type { VNode } from "preact";
import { prefersReducedMotion } from "../../ui/dom.ts";
import { Ticker } from "../../ui/ticker.ts";
import { Transport } from "../plots/transport.tsx";
import type { Explorer } from "./explorer.tsx";
import { DEFAULT_TAU_MAX } from "./walk.ts";

const SECONDS_FOR_THE_RANGE = 9;
/** With reduced motion, the ecosystem goes straight from branch to branch this many seconds apart. */
const STRIDE_SECONDS = 1.2;

/** Raises τ slowly, and has the controls for changing it by hand. */
export class SweepPlayer {
  private readonly ticker = new Ticker((seconds) => this.advance(seconds));
  private waited = 0;

  constructor(private readonly explorer: Explorer) {}

  /** At the end, it plays the slow rise from τ = 0. */
  toggle(): void {
    const { landscape, walk } = this.explorer;
    if (this.ticker.running) this.pause();
    else if (landscape && walk.value?.tau === landscape.tauMax) this.replay();
    else this.ticker.start();
  }

  replay(): void {
    this.explorer.restart();
    this.ticker.start();
  }

  pause(): void {
    this.ticker.stop();
  }

  step(direction: 1 | -1): void {
    this.pause();
    this.explorer.step(direction);
  }

  private advance(seconds: number): void {
    const { explorer } = this;
    const [landscape, walk] = [explorer.landscape, explorer.walk.value];
    this.waited += seconds;
    if (!landscape || !walk || walk.stuck || walk.tau >= landscape.tauMax) this.pause();
    else if (!prefersReducedMotion()) {
      explorer.moveTo(Number((walk.tau + (seconds * landscape.tauMax) / SECONDS_FOR_THE_RANGE).toFixed(4)));
    } else if (this.waited > STRIDE_SECONDS) {
      this.waited = 0;
      explorer.step(1);
    }
  }

  readonly Controls = (): VNode => {
    const { landscape, walk } = this.explorer;
    return (
      <Transport
        playing={this.ticker.running}
        tau={walk.value?.tau ?? 0}
        tauMax={landscape?.tauMax ?? DEFAULT_TAU_MAX}
        onToggle={() => this.toggle()}
        onStep={(direction) => this.step(direction)}
        onSeek={(tau) => {
          this.pause();
          this.explorer.moveTo(tau);
        }}
      />
    );
  };
}
