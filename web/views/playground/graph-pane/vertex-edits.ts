import { mean, sum, tickStep } from "d3-array";
import { type Graph, vertexName } from "../../../../wasm/src/model/index.ts";
import { neighboursOf } from "../../../figures/graph/edits.ts";
import { type Pin, pinOf, withPin, withWeight } from "../../../state/edits.ts";
import type { Modes } from "../../../state/mode.ts";
import type { Store } from "../../../state/store.ts";
import { announce } from "../../../ui/notices.tsx";

interface Work {
  readonly store: Store;
  readonly modes: Modes;
}

/** Far enough to outweigh all of a vertex's rivals. It goes by the others alone, and so holds still during a drag. */
export function weightRange(graph: Graph, vertex: number): { max: number; step: number } {
  const others = graph.weights?.filter((weight, other) => other !== vertex && weight > 0) ?? [];
  const rivals = sum(neighboursOf(graph, vertex), (rival) => Math.max(0, graph.weights?.[rival] ?? 1));
  const reach = Math.max(1.5 * rivals, 4 * (mean(others) ?? 1));
  const step = tickStep(0, reach, 40);
  return { max: Number((Math.ceil(reach / step) * step).toPrecision(12)), step };
}

export function setWeight({ store, modes }: Work, vertex: number, weight: number): void {
  modes.edit(withWeight(store.scene, vertex, weight), `weight ${vertex}`);
  announce(`Vertex ${vertexName(store.scene.graph, vertex)} weighs ${weight}`);
}

/** By a round amount, about an eighth of the slider. */
export function stepWeight(work: Work, vertex: number, direction: 1 | -1): void {
  const { graph } = work.store.scene;
  const weight = (graph.weights?.[vertex] ?? 1) + direction * tickStep(0, weightRange(graph, vertex).max, 8);
  setWeight(work, vertex, Math.max(0, Number(weight.toPrecision(15))));
}

export function togglePin({ store, modes }: Work, vertex: number, side: Pin): void {
  const pin = pinOf(store.scene, vertex) === side ? undefined : side;
  modes.edit(withPin(store.scene, vertex, pin));
  announce(`Vertex ${vertexName(store.scene.graph, vertex)} is ${pin ? `pinned ${pin}` : "free"}`);
}
