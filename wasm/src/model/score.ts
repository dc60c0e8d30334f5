import type { Problem } from "./types.ts";

/** What sets are compared by: their weight, if the graph has weights. */
export function scoreOf({ size, weight }: { size: number; weight?: number }): number {
  return weight ?? size;
}

/** Fractional weights, added up in another order, may differ in their last digits. */
export function ties(a: number, b: number | undefined): boolean {
  if (b === undefined || (Number.isInteger(a) && Number.isInteger(b))) return a === b;
  return Math.abs(a - b) <= 1e-12 * Math.abs(a);
}

export function beats(a: number, b: number, problem: Problem): boolean {
  return !ties(a, b) && (problem === "vertex-cover" ? a < b : a > b);
}
