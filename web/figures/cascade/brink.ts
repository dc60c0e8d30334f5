// Just before a pitchfork, the graph is coloured by the direction in which the state is about to break.
import type { Paint } from "../graph/paint.ts";
import type { LegendEntry } from "../plots/legend.tsx";
import { heightAt } from "../plots/line.ts";
import { type Cascade, type Cursor, SAME_TAU, type Stop } from "./cascade.ts";

/** The colours show for this much τ before the jump, or for half the way from the last event if that is less. */
const BRINK = 0.02;
/** Larger graphs have no point on every curve at each event. */
const MOST_VERTICES = 400;
const NO_CHANGE = 1e-4;

export const BRINK_LEGEND: readonly LegendEntry[] = [
  ["rising", "about to rise"],
  ["falling", "about to fall"],
];

/** How long before a stop its brink begins: 0 unless it is a jump. */
export function brinkWidth(cascade: Cascade, place: number): number {
  const [before, stop] = [cascade.stops[place - 1], cascade.stops[place]];
  if (!stop?.jumps || cascade.graph.vertexCount > MOST_VERTICES) return 0;
  return Math.min(BRINK, (stop.tau - (before?.round === stop.round ? before.tau : 0)) / 2);
}

/** The pitchfork that the cursor is about to reach. */
export function brinkAt(cascade: Cascade, { round, tau }: Cursor): Stop | undefined {
  const place = cascade.stops.findIndex((stop) => stop.round === round && stop.tau > tau + SAME_TAU);
  const stop: Stop | undefined = cascade.stops[place];
  return stop && stop.tau - tau <= brinkWidth(cascade, place) ? stop : undefined;
}

/** The jump runs along a null vector of I + τA, so its signs are those of the direction that turns unstable. */
export function paintBrink(cascade: Cascade, cursor: Cursor): Paint | undefined {
  const stop = brinkAt(cascade, cursor);
  if (!stop) return undefined;
  const paint = cascade.paintAt(cursor);
  return {
    ...paint,
    tone(vertex) {
      const curve = cascade.curveOf(stop.round, vertex);
      const jump = curve ? heightAt(curve, stop.tau + SAME_TAU) - heightAt(curve, stop.tau - SAME_TAU) : 0;
      if (Math.abs(jump) < NO_CHANGE) return paint.tone(vertex);
      return jump > 0 ? "rising" : "falling";
    },
  };
}
