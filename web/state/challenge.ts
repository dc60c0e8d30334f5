import { bare, type Graph, type Problem, type Scene, type Situation } from "../../wasm/src/model/index.ts";

/** All in a scene that decides which sets are best, flat, so that two can be compared field by field. */
export type Challenge = Graph & Pick<Scene, "include" | "exclude">;

export function challengeOf({ graph, include, exclude }: Situation): Challenge {
  return { ...bare(graph), include, exclude };
}

/** All that decides the cascade that the Continuation panel shows. */
export function cascadeQuestionOf(situation: Situation): Challenge & Pick<Scene, "seed" | "overlap"> {
  return { ...challengeOf(situation), seed: situation.seed, overlap: situation.overlap };
}

/** The dynamics always speak of independent sets, whatever problem the scene has. */
export function problemShown({ panel, problem }: Situation): Problem {
  return panel === "compare" || panel === "answer" ? problem : "independent-set";
}
