import { range } from "d3-array";
import { paintSet } from "../../../figures/graph/paint.ts";
import type { GraphView } from "../../../figures/graph/view.ts";
import { instanceOf } from "../../../state/instance.ts";
import type { Store } from "../../../state/store.ts";
import { sameFields, steady, watch } from "../../../ui/signals.ts";
import type { Look } from "../look.ts";

/** When a weight or a pin turns the answer, a ripple goes out from each vertex that has come in or dropped out. */
export function rippleAtTurns(view: GraphView, store: Store, look: () => Look | undefined): void {
  const answered = steady(
    () => {
      const set = look()?.shownSet?.set;
      return set && { instance: instanceOf(store.scene), set };
    },
    (last, next) => !next || last?.set === next.set,
  );
  watch(answered, (now, before) => {
    if (!now || !before || now.instance.edges !== before.instance.edges) return;
    const { vertexCount } = now.instance;
    if (vertexCount !== before.instance.vertexCount || sameFields(now.instance, before.instance)) return;
    const [is, was] = [now, before].map(({ set }) => paintSet(vertexCount, set).level);
    // Once the new colours are on.
    requestAnimationFrame(() =>
      view.ripple(range(vertexCount).filter((vertex) => is(vertex) !== was(vertex))),
    );
  });
}
