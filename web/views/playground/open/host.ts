import type { Graph, Scene } from "../../../../wasm/src/model/index.ts";
import type { OpenOptions, Store } from "../../../state/store.ts";
import type { TaskSlot } from "../../../ui/progress.tsx";

/** All notices about opening share this topic, so that only the latest shows. */
export const OPENING = "opening";

/** Where a graph that has been read goes. */
export interface Host {
  readonly store: Store;
  readonly tasks: TaskSlot;
  openGraph(graph: Graph, title: string, more?: Partial<Scene>, how?: OpenOptions): void;
}
