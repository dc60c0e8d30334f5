import type { Scene } from "../../wasm/src/model/index.ts";
import type { Store } from "./store.ts";

export const VIEW_NAMES = ["start", "playground", "lessons", "lab", "manual"] as const;
export type ViewName = (typeof VIEW_NAMES)[number];

/** What the page hands to a view. */
export interface Site {
  readonly store: Store;
  /** The view that is showing. */
  readonly view: ViewName;
  /** Goes to the playground and shows a scene, as an undo step. The saved work stays until its graph is edited. */
  openScene(scene: Scene): void;
}

/** One of the site's views. It is made once, when first needed, inside a host that scrolls. */
export interface View {
  /** `path` is what follows the view's name and a slash, or "". It is called again whenever that changes. */
  show(path: string): void;
  /** Another view has taken over: stop what moves. */
  hide(): void;
}
