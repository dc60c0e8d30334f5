import { originOf } from "../../../state/origin.ts";
import type { Store } from "../../../state/store.ts";
import { dismissNotice, notify } from "../../../ui/notices.tsx";

const TOPIC = "cut loose";

/** Says so when an edit parts a graph from the table or the formula that it was made from, and offers the way back. */
export function warnWhenCutLoose(store: Store): void {
  function undo(): void {
    while (store.canUndo && !originOf(store.scene.graph)) store.undo();
  }
  store.subscribe((scene, previous, cause) => {
    if (scene.graph === previous.graph) return;
    const [before, now] = [originOf(previous.graph), originOf(scene.graph)];
    if (now || cause === "open" || cause === "adjust") dismissNotice(TOPIC);
    else if (before && cause === "edit") {
      const text = before.formula
        ? "The edited graph no longer follows its formula, so it gives no assignment."
        : "The edited graph no longer follows its table, so the table's controls and its export are gone.";
      notify({ text, topic: TOPIC, actions: [{ label: "Undo the edit", run: undo }] });
    }
  });
}
