import { counted } from "../../ui/format.ts";

export interface Position {
  on: number;
  clashes: number;
  free: number;
  /** Once it has been computed. */
  best?: number;
}

/** What the first step says of the transmitters that are on. */
export function describePosition({ on, clashes, free, best }: Position): string {
  if (on === 0) return "Tap or click any transmitter.";
  if (clashes === 1) return "Two of them interfere. Switch one off.";
  if (clashes > 1) return `${clashes} pairs interfere. Switch some off.`;
  if (free > 0) return "No interference, and there is room for more.";
  if (on === best) return "Perfect. Nobody can switch on more.";
  return best === undefined
    ? "No room for another."
    : "No room for another. But a different choice fits more.";
}

/** A link can claim any score, so the claim is held against the best. */
export function describeDare(dare: number, score: number, best: number | undefined): string {
  if (best !== undefined && dare > best)
    return `Your friend claims ${dare}, but that many is impossible here.`;
  if (score > dare) return `Your ${score} beats your friend’s ${dare}.`;
  if (score === dare)
    return `You have matched your friend’s ${dare}.${dare === best ? "" : " Can you beat it?"}`;
  return `A friend switched on ${dare}, and dares you to ${dare === best ? "match" : "beat"} that.`;
}

export function describeOutcome(score: number, species: number, best: number): string {
  const room =
    species < best ? "They are good, but not perfect: can you beat them?" : "Nobody can do better.";
  if (score === 0) return `The species found room for ${species}, with no plan. ${room}`;
  if (score < species) return `The species beat you by ${species - score}, with no plan. ${room}`;
  if (score === species) return `A draw. ${room}`;
  const missed = `The species find a good answer, but not always the best.`;
  return `You win! ${score === best ? "Nobody can do better than you. " : ""}${missed}`;
}

/** What the second step says while τ rises. */
export function describeCompetition(all: number, alive: number, decided: boolean): string {
  if (decided) return `${alive} survive, and no two are neighbours. That is an answer to the puzzle.`;
  if (alive === all) return `Each curve is one species. Competition is weak, so all ${all} live.`;
  return `${counted(all - alive, "species has", "species have")} died out, which leaves more food for others.`;
}
