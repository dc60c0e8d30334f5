import type { Scene } from "../../../../wasm/src/model/index.ts";
import type { Tool } from "../../../state/mode.ts";
import { originOf } from "../../../state/origin.ts";

/** What to do with a pointer, and what with the keyboard. */
export type Advice = [pointer: string, keys: string];

export const TOOL_ADVICE: Record<Tool, Advice> = {
  move: [
    "Drag a vertex, or select it to weigh, pin or rename it.",
    "Tab to the graph: Shift and an arrow move a vertex, and Enter selects it.",
  ],
  draw: [
    "Press an empty spot to add a vertex. Drag from one to another for an edge.",
    "Tab to the graph: A adds a vertex, and Enter at each end makes an edge.",
  ],
  erase: [
    "Press a vertex or an edge to remove it.",
    "Tab to the graph: Enter removes a vertex, and J at each end removes an edge.",
  ],
};

/** In place of the advice on moving, since a time line holds its items where the table has them. */
export const BAR_ADVICE: Advice = [
  "Select an item to weigh, pin or rename it.",
  "Tab to the graph: the arrows go to an item, and Enter selects it.",
];

/** For an edge of which one end has been chosen. */
export function edgeAdvice(from: string): Advice {
  return [
    `Choose the other end, to add or remove an edge from ${from}.`,
    "Go there with the arrows, and press J or Enter. Esc cancels.",
  ];
}

/** What the drawing stands for. */
export function hintFor({ graph, scenery, timeline }: Scene): string {
  if (timeline)
    return `Each ${timeline.axes.length > 1 ? "box" : "bar"} is a species. Point at one to see its rivals.`;
  if (scenery?.kind === "discs") return "Close points are rivals, so no two discs overlap.";
  if (scenery?.kind === "board") return "Two squares are rivals if a queen on one would attack the other.";
  if (originOf(graph)?.formula)
    return "Each vertex is a literal. Rivals share a clause, or contradict each other.";
  if (graph.weights) return "A larger vertex weighs more. The survivors should weigh as much as possible.";
  return "Vertices are species, and edges join rivals. Press Play to raise the competition τ.";
}
