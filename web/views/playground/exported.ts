import { ALGORITHM_INFO } from "../../../wasm/src/model/index.ts";
import type { OnShow } from "../../sharing/export/files.ts";
import { counted } from "../../ui/format.ts";
import type { Playground } from "./playground.tsx";

const loadAnswers = () => import("./answer/export.ts");

function nameOfShownSet({ store, otherSet }: Playground): string {
  const { panel, picked, algorithm } = store.scene;
  if (panel === "answer") return otherSet.value?.name.toLowerCase() ?? "";
  if (panel !== "compare") return `the survivors in the ${panel} panel`;
  return picked ? "the set that you picked" : `the set of ${ALGORITHM_INFO[algorithm].name}`;
}

/** The answers that the exports can hold: the set on show, unless that is the best one, and the best one. */
export function answersToExport(playground: Playground): Pick<OnShow, "answer" | "findBest"> {
  const { store, shownSet, otherSet, modes, panel } = playground;
  const { scene } = store;
  if (modes.talk.withheld.value || !panel) return {};
  const findBest: OnShow["findBest"] = async (signal) => (await loadAnswers()).bestForExport(scene, signal);
  if (!shownSet || (scene.panel === "answer" && !otherSet.value?.chosen)) return { findBest };
  const { one, many } = scene.reading?.noun ?? { one: "vertex", many: "vertices" };
  const summary = counted(shownSet.set.length, one, many);
  return {
    findBest,
    answer: {
      ...shownSet,
      summary,
      description: `${nameOfShownSet(playground)}: ${summary}.`,
      reasons: async (signal) => (await loadAnswers()).reasonsFor(scene, shownSet.set, signal),
    },
  };
}
