import type { VNode } from "preact";
import { ALGORITHM_INFO, bare, type Situation } from "../../../wasm/src/model/index.ts";
import { engine } from "../../engine/engine.ts";
import type { Cascade, Cursor } from "../../figures/cascade/cascade.ts";
import { FlowRun } from "../../figures/flow/run.ts";
import type { PlacedGraph } from "../../figures/graph/geometry.ts";
import { placeGraph } from "../../figures/graph/layouts.ts";
import { type Paint, paintGroups, paintSet } from "../../figures/graph/paint.ts";
import { instanceOf } from "../../state/instance.ts";
import { countedVertices, formatCompact, formatCount, formatTau } from "../../ui/format.ts";
import { isDrawable } from "../../ui/sizes.ts";
import { cascadeOf } from "./questions.ts";

const SOLVING_SECONDS = 10;

/** A situation at rest, as paper can show it. */
export interface Still {
  /** Undefined for a graph too large to draw. */
  drawing?: PlacedGraph;
  paint: Paint;
  /** What the figures show, in a few words. */
  label: string;
  moment?: { cascade: Cascade; cursor: Cursor };
  flow?: FlowRun;
  /** A figure whose code is loaded only for it. */
  figure?: (drawing?: PlacedGraph) => VNode;
}

type Stiller = (situation: Situation, signal: AbortSignal) => Promise<Still>;

const PANELS: Record<Situation["panel"], Stiller> = {
  async continuation(situation, signal) {
    const cascade = await cascadeOf(situation, signal);
    const cursor = cascade.confine({ round: situation.round, tau: situation.tau });
    const label = `${cascade.roundCount > 1 ? `round ${cursor.round}, ` : ""}τ = ${formatTau(cursor.tau)}`;
    const model = situation.overlap ? ", with niche overlap (not in the paper)" : "";
    return { paint: cascade.paintAt(cursor), label: label + model, moment: { cascade, cursor } };
  },

  async dynamics(situation, signal) {
    const { seed, dynamics } = situation;
    const flow = await FlowRun.start({ graph: instanceOf(situation), seed, ...dynamics }, signal);
    await flow.settle(signal);
    return { paint: flow.paint, label: `τ = ${formatTau(flow.tau)}, t = ${formatCompact(flow.time)}`, flow };
  },

  async landscape(situation, signal) {
    return (await import("../../figures/landscape/still.tsx")).stillLandscape(situation, signal);
  },

  async answer(situation, signal) {
    const {
      set = [],
      groupOf,
      summary,
    } = await (await import("../../views/playground/answer/export.ts")).bestForExport(situation, signal);
    return {
      paint: groupOf ? paintGroups(groupOf) : paintSet(situation.graph.vertexCount, set),
      label: summary,
    };
  },

  async compare({ graph, algorithm, problem, seed, include, exclude, picked }, signal) {
    if (picked)
      return { paint: paintSet(graph.vertexCount, picked), label: picked.length > 0 ? "picked by hand" : "" };
    const options = { algorithm, problem, seed, include, exclude, timeLimit: SOLVING_SECONDS };
    const { indices, size, weight } = await engine.run((api) => api.solve(bare(graph), options), { signal });
    const found = countedVertices(size) + (weight === undefined ? "" : ` of weight ${formatCount(weight)}`);
    const label = `${problem.replace("-", " ")} by ${ALGORITHM_INFO[algorithm].name}: ${found}`;
    return { paint: paintSet(graph.vertexCount, indices), label };
  },
};

export const stillOf: Stiller = async (situation, signal) => {
  const { graph, layout, panel } = situation;
  const drawing = isDrawable(graph) ? await placeGraph(graph, layout, { signal }) : undefined;
  return { ...(await PANELS[panel](situation, signal)), drawing };
};
