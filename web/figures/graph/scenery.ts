import { range } from "d3-array";
import type { Scenery } from "../../../wasm/src/model/index.ts";
import { s, setAttributes, setChildren } from "../../ui/dom.ts";
import { pointOf } from "./geometry.ts";
import type { Stage } from "./layer.ts";
import type { Paint } from "./paint.ts";
import "./scenery.css";

/** A crown in a box from −1 to 1. */
const CROWN = "M-.5 .45L-.68-.35L-.28 0L0-.6L.28 0L.68-.35L.5 .45Z";
/** More discs than this are one path. */
const MOST_DISCS = 300;

/** Discs of half the joining distance, so that two overlap just when their centres are joined. */
function discs({ points }: Stage, paint: Paint, chosen: number[], r: number): SVGElement[] {
  const outline = (vertex: number): string =>
    `M${pointOf(points, vertex).map(Math.round)}m${-r} 0a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0`;
  if (chosen.length > MOST_DISCS)
    return [s("path", { class: "range survivor", d: chosen.map(outline).join("") })];
  return chosen.map((v) =>
    s("circle", { class: `range ${paint.tone(v)}`, cx: points[2 * v], cy: points[2 * v + 1], r }),
  );
}

/** A square under each vertex, so that one that is deleted leaves a hole. A finger may be on one of the `old`, so they stay. */
function squares({ graph, points }: Stage, side: number, old: readonly SVGElement[]): SVGElement[] {
  return range(graph.vertexCount).map((vertex) => {
    const [x, y] = pointOf(points, vertex);
    const dark = Math.round((x - points[0] + y - points[1]) / side) % 2;
    const square = old[vertex] ?? s("rect");
    setAttributes(square, {
      class: dark ? "square dark" : "square",
      x: x - side / 2,
      y: y - side / 2,
      width: side,
      height: side,
    });
    return square;
  });
}

/** What a graph stands for: discs around the chosen points of a map, or a board with its queens. */
export class SceneryLayer {
  readonly under = s("g");
  readonly over = s("g");

  /** `scale` is in pixels for each unit of the positions, and `spacing` in that unit. */
  draw(scenery: Scenery | undefined, stage: Stage, paint: Paint, scale: number, spacing: number): void {
    const chosen = range(scenery ? stage.graph.vertexCount : 0).filter((vertex) =>
      ["survivor", "conflict"].includes(paint.tone(vertex)),
    );
    const crown = (vertex: number): SVGElement =>
      s("path", {
        class: "crown",
        d: CROWN,
        transform: `translate(${pointOf(stage.points, vertex)}) scale(${stage.radiusOf(vertex)})`,
      });
    const onBoard = scenery?.kind === "board" && Number.isFinite(spacing);
    setChildren(this.over, ...(onBoard ? chosen.map(crown) : []));
    if (scenery?.kind === "discs")
      setChildren(this.under, ...discs(stage, paint, chosen, (scale * scenery.radius) / 2));
    else {
      const old = [...this.under.querySelectorAll("rect")];
      const board = onBoard ? squares(stage, scale * spacing, old) : [];
      if (board.length === 0 || board.length !== old.length) setChildren(this.under, ...board);
    }
  }
}
