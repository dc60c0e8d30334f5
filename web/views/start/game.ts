import { computed, signal } from "@preact/signals";
import { type Paint, paintSet } from "../../figures/graph/paint.ts";
import { clashesAmong, freeBeside, MAP } from "./map.ts";

/** The visitor's go at the map. */
export class Game {
  readonly on = signal<readonly number[]>([]);
  /** The most transmitters that were ever on without a clash. */
  readonly score = signal(0);
  /** A friend's score, from the link that led here. */
  readonly dare = signal<number>();
  readonly clashes = computed(() => clashesAmong(this.on.value));
  readonly free = computed(() => freeBeside(this.on.value));

  get paint(): Paint {
    const alerts = this.clashes.value.flat();
    const free = this.free.value;
    const { tone, level } = paintSet(MAP.vertexCount, this.on.value, "faded");
    return {
      tone: (vertex) =>
        alerts.includes(vertex) ? "conflict" : free.includes(vertex) ? "plain" : tone(vertex),
      level,
      alerts,
    };
  }

  toggle(vertex: number): void {
    const on = this.on.value;
    this.on.value = on.includes(vertex) ? on.filter((other) => other !== vertex) : [...on, vertex];
    if (this.clashes.value.length === 0) this.score.value = Math.max(this.score.value, this.on.value.length);
  }

  clear(): void {
    this.on.value = [];
  }
}

/** The score in a path such as `dare-9`. */
export function dareIn(path: string): number | undefined {
  const score = Number(/^dare-(\d+)$/.exec(path)?.[1]);
  return score >= 1 && score <= MAP.vertexCount ? score : undefined;
}

export function dareLink(score: number): string {
  return `${location.href.split(/[?#]/)[0]}#start/dare-${score}`;
}
