import type { VNode } from "preact";
import { ALGORITHM_INFO, bare, beats, scoreOf, ties } from "../../../../wasm/src/model/index.ts";
import { useInquiry } from "../../../engine/inquiry.ts";
import { cascadeInputOf } from "../../../state/instance.ts";
import type { Store } from "../../../state/store.ts";
import { Button } from "../../../ui/controls.tsx";
import { counted, formatCount } from "../../../ui/format.ts";
import { isDrawable } from "../../../ui/sizes.ts";
import { type Assessment, backgroundEngine } from "../result/assess.ts";
import "./overlap-offer.css";

const { name, gloss } = ALGORITHM_INFO["clv-overlap"];

/** Offers `clv-overlap` where it finds more than the paper's cascade, and the way back while it is on show. */
export function OverlapOffer({
  store,
  assessment,
}: {
  store: Store;
  assessment: Assessment | undefined;
}): VNode | null {
  const question = cascadeInputOf(store.scene);
  // A drawn graph waits for its proof, which mostly shows that there is no more to find.
  const beatable = assessment?.optimum
    ? !ties(scoreOf(assessment), assessment.optimum.bound)
    : assessment && !isDrawable(question);
  const rival = useInquiry(beatable && !question.overlap ? question : undefined, {
    async ask(asked, { signal }): Promise<{ size: number; weight?: number }> {
      const { seed, include, exclude } = asked;
      const options = { algorithm: "clv-overlap", seed, include, exclude } as const;
      return backgroundEngine.run((api) => api.solve(bare(asked), options), { signal });
    },
    failure: `${name} could not be tried`,
  }).answer;
  const button = (label: string, overlap?: true): VNode => (
    <Button class="outlined" onClick={() => store.edit({ overlap, round: 1 })}>
      {label}
    </Button>
  );
  if (question.overlap) return <p class="offer small">{button("Back to the paper's")}</p>;
  if (!rival || !assessment || !beats(scoreOf(rival), scoreOf(assessment), "independent-set")) return null;
  const found =
    rival.weight === undefined ? counted(rival.size, "survivor") : `weight ${formatCount(rival.weight)}`;
  return (
    <p class="offer small" title={`Our own variant of the cascade: ${gloss}`}>
      {`${name} (ours) finds ${found}.`}
      {button("Show it", true)}
    </p>
  );
}
