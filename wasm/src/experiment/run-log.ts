import type { Trial } from "./trials.ts";

/** The result of every run. They are packed, since a point may have a million. */
export class RunLog {
  private readonly batches = new Map<number, Float64Array>();
  private entrants = 0;
  private width = 0;

  add(first: number, trials: readonly Trial[]): void {
    const rows = trials.map(({ seed, optimum = Number.NaN, sizes, weights = [] }) => [
      seed,
      optimum,
      ...sizes,
      ...weights,
    ]);
    [this.entrants, this.width] = [trials[0].sizes.length, rows[0].length];
    this.batches.set(first, Float64Array.from(rows.flat()));
  }

  /** In the order of the runs, which count from 0. */
  *[Symbol.iterator](): Generator<[run: number, trial: Trial]> {
    const { entrants, width } = this;
    for (const [first, batch] of [...this.batches].sort(([a], [b]) => a - b)) {
      for (let at = 0; at < batch.length; at += width) {
        const [seed, optimum, ...sizes] = batch.subarray(at, at + width);
        const weights = sizes.splice(entrants);
        yield [
          first + at / width,
          { seed, optimum: Number.isNaN(optimum) ? undefined : optimum, sizes, weights },
        ];
      }
    }
  }
}
