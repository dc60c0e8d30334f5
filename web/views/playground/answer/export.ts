import type { KnownAnswer, Situation } from "../../../../wasm/src/model/index.ts";
import type { ExportedAnswer } from "../../../sharing/export/files.ts";
import { findAnswer, findReasons } from "./search.ts";
import { headlineOf, nounOf, qualityOf } from "./words.ts";

/** An answer to the scene's question, as the exports take it. */
export function forExport(scene: Situation, answer: KnownAnswer): ExportedAnswer {
  const { set, groupOf } = answer;
  const problem = scene.goal?.count ? "independent-set" : scene.problem;
  return {
    ...{ set, groupOf, problem },
    description: `the best answer that is known. ${headlineOf(scene, nounOf(scene), answer)}. ${qualityOf(scene, answer)}`,
    summary: headlineOf(scene, nounOf(scene), answer),
    reasons: (signal) => findReasons(scene, answer, signal),
  };
}

export async function bestForExport(scene: Situation, signal: AbortSignal): Promise<ExportedAnswer> {
  return forExport(scene, await findAnswer(scene, signal));
}

/** For a set that another panel shows. */
export function reasonsFor(
  scene: Situation,
  set: ArrayLike<number>,
  signal: AbortSignal,
): Promise<Int32Array> {
  return findReasons({ ...scene, goal: undefined }, { set: Array.from(set) }, signal);
}
