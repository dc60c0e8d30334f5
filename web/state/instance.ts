import { bare, type Graph, type Problem, type Scene, type Situation } from "../../wasm/src/model/index.ts";

/** All in a scene that decides which sets are best, flat, so that two can be compared field by field. */
export type Instance = Graph & Pick<Scene, "include" | "exclude">;

export function instanceOf({ graph, include, exclude }: Situation): Instance {
  return { ...bare(graph), include, exclude };
}

/** All that decides the cascade that the Continuation panel shows. */
export function cascadeInputOf(situation: Situation): Instance & Pick<Scene, "seed" | "overlap"> {
  return { ...instanceOf(situation), seed: situation.seed, overlap: situation.overlap };
}

/** The dynamics always speak of independent sets, whatever problem the scene has. */
export function problemShown({ panel, problem }: Situation): Problem {
  return panel === "compare" || panel === "answer" ? problem : "independent-set";
}
