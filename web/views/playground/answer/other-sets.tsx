import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { type AnswerTask, bare, type KnownAnswer, scoreOf, ties } from "../../../../wasm/src/model/index.ts";
import { useInquiry } from "../../../engine/inquiry.ts";
import { Button, IconButton } from "../../../ui/controls.tsx";
import { backgroundEngine, PROOF_EFFORT } from "../result/assess.ts";

const MOST_BEST_SETS = 100;

interface Props {
  task: AnswerTask;
  answer: KnownAnswer;
  onChoose: (set: number[]) => void;
}

/** Steps through the sets that are as good as a proved one. They are listed only on request. */
export function OtherSets({ task, answer, onChoose }: Props): VNode {
  const [wanted, setWanted] = useState(false);
  const listing = useInquiry(wanted ? task : undefined, {
    ask: ({ graph, problem, include, exclude }, { signal }) => {
      const options = {
        algorithm: "exact",
        effort: PROOF_EFFORT,
        all: MOST_BEST_SETS,
        problem,
        include,
        exclude,
      } as const;
      return backgroundEngine.run((api) => api.solve(bare(graph), options), { signal });
    },
    failure: "The best sets could not be listed",
  });
  const found = listing.answer;
  if (!found) {
    return (
      <Button class="outlined" disabled={listing.busy} onClick={() => setWanted(true)}>
        Others as good
      </Button>
    );
  }
  // A short listing may not reach an optimum that a longer search has proved.
  const sets = ((ties(scoreOf(found), answer.score) && found.setIndices) || []).map((set) => [...set]);
  const place = sets.findIndex((set) => set.join() === answer.set?.join());
  if (sets.length === 0 || (sets.length === 1 && place === 0))
    return <p>{sets.length === 1 && found.allFound ? "No other is as good." : "No other was found."}</p>;
  const step = (by: number): void =>
    onChoose(sets.at(place < 0 ? 0 : (place + by) % sets.length) as number[]);
  const all = `${sets.length}${found.allFound ? "" : " or more"}`;
  return (
    <div class="stepper">
      <IconButton icon="previous" label="Previous best set" onClick={() => step(-1)} />
      <span aria-live="polite">{place < 0 ? `${all} others` : `${place + 1} of ${all}`}</span>
      <IconButton icon="next" label="Next best set" onClick={() => step(1)} />
    </div>
  );
}
