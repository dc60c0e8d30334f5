import { asVertices, counted, countedVertices, formatCount, formatTau, listed } from "../../ui/format.ts";
import { neighboursOf } from "../graph/edits.ts";
import { brinkAt } from "./brink.ts";
import { type Cascade, type Cursor, SAME_TAU, type Stop } from "./cascade.ts";

/** One plain sentence on a moment of the cascade. */
export interface Narration {
  /** Such as "τ = 0.281". */
  when: string;
  what: string;
}

/** "vertex 1 dies out", "vertices 4 and 5 die out". */
export function whoDies(cascade: Cascade, { vertices }: Stop): string {
  const names = listed(vertices, (vertex) => cascade.name(vertex));
  return `${asVertices(names, vertices.length)} ${vertices.length === 1 ? "dies" : "die"} out`;
}

function explainStop(cascade: Cascade, stop: Stop): string {
  const deaths = whoDies(cascade, stop);
  if (stop.jumps) {
    return `the balance tips over (pitchfork bifurcation) and ${deaths} in a jump. Chance decides which way it falls.`;
  }
  if (stop.vertices.length > 1) {
    return `${deaths} together (transcritical bifurcation), because their rivals now take all of their room.`;
  }
  const { tone } = cascade.paintAt(stop);
  const rivals = neighboursOf(cascade.graph, stop.vertices[0]).filter((rival) => tone(rival) !== "extinct");
  const cause =
    rivals.length === 1 ? "its one rival now takes" : `its ${formatCount(rivals.length)} rivals now take`;
  return `${deaths} (transcritical bifurcation), because ${cause} all of its room.`;
}

/** How many never take part, because of a pin, a loop or a weight of 0 or less. */
function ruledOut({ graph, continuation }: Cascade): number {
  return graph.vertexCount - continuation.rounds[0].vertices.length;
}

function explainEnd(cascade: Cascade, round: number): string {
  const { rounds, set, weight } = cascade.continuation;
  if (round < rounds.length) {
    const left = countedVertices(rounds[round].vertices.length);
    return `the round is over, but there is room: ${left} with no surviving rival will try again in round ${round + 1}.`;
  }
  if (set.length === 0) return "nobody survives, since every species is ruled out.";
  const names = listed(set, (vertex) => cascade.name(vertex), 6);
  const weighing = weight === undefined ? "" : `, weighing ${formatCount(weight)}`;
  const survivors = set.length > 6 ? counted(set.length, "species", "species") : names;
  const who =
    (set.length === 1 ? `only ${asVertices(names, 1)} survives` : `${survivors} survive`) + weighing;
  // The set is then maximal only among those who may take part.
  if (ruledOut(cascade) > 0)
    return `${who}. Each of the rest has a surviving rival, or was ruled out from the start.`;
  if (set.length === 1) return `${who}, and it is a rival of all the rest (a maximal independent set).`;
  return `${who}: no two are rivals and nobody else could join, so they are a maximal independent set.`;
}

function explainCalm(cascade: Cascade, cursor: Cursor): string {
  const all = cascade.continuation.rounds[cursor.round - 1].vertices.length;
  const alive = cascade.aliveAt(cursor);
  if (cursor.tau === 0 && cursor.round > 1)
    return `${countedVertices(all)} with no surviving rival can start afresh.`;
  const weighted = cascade.graph.weights !== undefined;
  const out = cursor.round === 1 ? ruledOut(cascade) : 0;
  const aside = out > 0 ? ` (${counted(out, "other is", "others are")} ruled out)` : "";
  if (all === 0) return "every species is ruled out.";
  if (cursor.tau === 0) {
    const full = weighted ? ", the square root of its weight" : " of 1";
    return `nobody competes yet, so ${out > 0 ? `each of ${counted(all, "species", "species")}` : "every species"} has its full population${full}${aside}.`;
  }
  const overlap = cascade.continuation.method === "clv-overlap" && " Thicker edges compete harder.";
  if (alive < all)
    return `${formatCount(alive)} of ${formatCount(all)} species are still alive${aside}.${overlap || ""}`;
  if (all === 1) return "a species on its own keeps its full population.";
  const hardest = weighted ? "Light ones with heavy," : "Those with many";
  return `all ${formatCount(all)} species coexist${aside}.${overlap || ` ${hardest} thriving rivals are squeezed hardest.`}`;
}

/** With `foresight`, it tells of a pitchfork that is just ahead. */
export function narrate(cascade: Cascade, cursor: Cursor, foresight: boolean = false): Narration {
  if (cascade.graph.vertexCount === 0)
    return { when: "No species yet", what: "draw a vertex, or open an example." };
  const stop = cascade.stopAt(cursor);
  const at = (tau: number): string =>
    `${cascade.roundCount > 1 ? `Round ${cursor.round}, ` : ""}τ = ${formatTau(tau)}`;
  if (cursor.tau >= cascade.tauMax - SAME_TAU)
    return { when: at(cursor.tau), what: explainEnd(cascade, cursor.round) };
  if (foresight && brinkAt(cascade, cursor)) {
    const what =
      "the balance is about to break. The two colours show which species will rise and which will fall.";
    return { when: at(cursor.tau), what };
  }
  if (stop) return { when: at(stop.tau), what: explainStop(cascade, stop) };
  return { when: at(cursor.tau), what: explainCalm(cascade, cursor) };
}
