import { bare } from "../../../wasm/src/model/index.ts";
import { engine } from "../../engine/engine.ts";
import { useInquiry } from "../../engine/inquiry.ts";
import { type Cascade, computeCascade } from "../../figures/cascade/cascade.ts";
import { MAP, MAP_SCENE } from "./map.ts";

export interface Answers {
  cascade: Cascade;
  /** The size of a largest independent set. */
  best: number;
}

async function findAnswers(signal: AbortSignal): Promise<Answers> {
  const cascade = await computeCascade(MAP, MAP_SCENE.seed, { signal });
  // Going through all maximal sets is a proof, and needs only the small build of the engine.
  const { counts } = await engine.run((api) => api.countMaximalSets(bare(MAP)), { signal });
  return { cascade, best: counts.length - 1 };
}

/** What the engine makes of the map. It is computed once, when it is first `wanted`. */
export function useAnswers(wanted: boolean): Answers | undefined {
  const inquiry = useInquiry(wanted ? MAP : undefined, {
    ask: (_, { signal }) => findAnswers(signal),
    failure: "The species could not be computed",
  });
  return inquiry.latest.value?.answer;
}
