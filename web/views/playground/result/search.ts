import { bare, MAX_SEED, ties } from "../../../../wasm/src/model/index.ts";
import { createEngine } from "../../../engine/engine.ts";
import { addToRecord, type Optimum, optimumOf, type Quest, recordOf } from "./score.ts";

/** `hybrid` plans for the time that it is given, so each round gets twice the last, up to the longest. */
const ROUND_SECONDS = { first: 2, longest: 256 };

/** Searches until it is stopped or has a proof, and adds each better set and bound to the record as it comes. */
export async function searchOn(quest: Quest, known: Optimum, signal: AbortSignal): Promise<true> {
  const { problem, include, exclude } = quest;
  // A worker of its own, so that Compare and the proofs go on beside it.
  const searcher = createEngine();
  const proved = ({ best, bound }: Optimum = known): boolean => ties(best, bound);
  addToRecord(quest, known);
  try {
    for (let round = 0; !proved(recordOf(quest)); round++) {
      const timeLimit = Math.min(ROUND_SECONDS.first * 2 ** round, ROUND_SECONDS.longest);
      // The clock decides this search anyway, and one that is taken up again should not repeat itself.
      const seed = Math.floor(Math.random() * MAX_SEED);
      const options = { algorithm: "hybrid", problem, include, exclude, timeLimit, seed } as const;
      const answer = await searcher.run((api) => api.solve(bare(quest), options, true), {
        signal,
        onProgress: ({ best, weight, bound }) =>
          addToRecord(
            quest,
            best ? optimumOf({ size: best.length, indices: best, weight, bound }) : { ...known, bound },
          ),
      });
      addToRecord(quest, optimumOf(answer));
    }
    return true;
  } finally {
    searcher.close();
  }
}
