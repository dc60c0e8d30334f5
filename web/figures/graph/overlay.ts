import { vertexName } from "../../../wasm/src/model/index.ts";
import { s, setAttributes, setChildren } from "../../ui/dom.ts";
import { formatCount, shortened } from "../../ui/format.ts";
import { clamp } from "../../ui/numbers.ts";
import { showsWeights } from "./badges.ts";
import { neighboursOf } from "./edits.ts";
import { type Point, pointOf } from "./geometry.ts";
import { linesBetween, outlineOf, rectOf, type Stage } from "./layer.ts";
import type { Paint } from "./paint.ts";

const MOST_ALERTS = 2000;

/** What stands out from the drawing for the moment. */
export interface Emphasis {
  /** Pointed at, here or in a plot. */
  highlighted?: number;
  selected?: number;
  /** Chosen by the audience. */
  picks?: readonly number[];
  /** Where the keyboard is. */
  focused?: number;
  /** An edge in the making, from a vertex to a point of the screen. */
  guide?: { from: number; to: Point };
}

/** The marks of emphasis: lines go under the vertices, rings and the name tag over them. */
export class Overlay {
  private readonly rivals = s("path", { class: "rivals transient" });
  private readonly alerts = s("path", { class: "alerts" });
  private readonly guide = s("path", { class: "guide transient" });
  readonly under = s("g", {}, this.rivals, this.alerts, this.guide);
  readonly over = s("g", { class: "transient" });

  draw(stage: Stage, paint: Paint, emphasis: Emphasis): void {
    const { graph, points, radiusOf, bars } = stage;
    const present = (vertex?: number): vertex is number => vertex !== undefined && vertex < graph.vertexCount;
    const { highlighted, selected, focused, guide, picks = [] } = emphasis;
    const lit = [highlighted, focused].find(present);
    const neighbours = lit === undefined ? [] : neighboursOf(graph, lit);
    // A time line has no edges, so there the rivals are outlined.
    const rivals = lit === undefined || bars ? [] : neighbours.flatMap((rival) => [lit, rival]);
    const alerts = paint.alerts ?? [];
    const shownAlerts = Array.from({ length: Math.min(alerts.length, 2 * MOST_ALERTS) }, (_, i) => alerts[i]);
    setAttributes(this.rivals, { d: linesBetween(points, rivals) });
    setAttributes(this.alerts, {
      d: bars ? shownAlerts.flatMap(bars.boxesOf).map(outlineOf).join("") : linesBetween(points, shownAlerts),
    });
    setAttributes(this.guide, {
      d: guide && present(guide.from) && `M${pointOf(points, guide.from)}L${guide.to}`,
    });

    const ring = (vertex: number | undefined, kind: string, gap: number): SVGElement | false =>
      present(vertex) &&
      (bars
        ? s("g", {}, ...bars.boxesOf(vertex).map((box) => rectOf(box, `halo ${kind}`, gap / 2)))
        : s("circle", {
            class: `halo ${kind}`,
            cx: points[2 * vertex],
            cy: points[2 * vertex + 1],
            r: radiusOf(vertex) + gap,
          }));
    setChildren(
      this.over,
      bars !== undefined &&
        s("path", { class: "rivals", d: neighbours.flatMap(bars.boxesOf).map(outlineOf).join("") }),
      highlighted !== selected && ring(highlighted, "highlighted", 4),
      ring(selected, "selected", 4.5),
      ...picks.map((vertex) => ring(vertex, "picked", 5)),
      ring(guide?.from, "joining", 4.5),
      ring(focused, "focused", 8),
      lit !== undefined && nameTag(stage, paint, lit),
    );
  }
}

function nameTag(stage: Stage, paint: Paint, vertex: number): SVGElement | false {
  const { graph, points, radiusOf, onMap, fontSize, width } = stage;
  const [x, y] = pointOf(points, vertex);
  const radius = radiusOf(vertex);
  const name = shortened(vertexName(graph, vertex), 40);
  // A large vertex wears its weight, and a short name, already.
  const weight = showsWeights(stage) ? undefined : graph.weights?.[vertex];
  const text = [
    name,
    stage.bars?.describe(vertex),
    weight !== undefined && `weight ${formatCount(weight)}`,
    paint.tone(vertex) === "undecided" &&
      `${graph.weights ? "x/r" : "x"} = ${paint.level(vertex).toFixed(2)}`,
  ]
    .filter(Boolean)
    .join(" · ");
  if (text.length <= 3 && radius >= 12 && !onMap) return false;
  const half = 0.3 * fontSize * text.length;
  const above = y - radius - 12;
  const place = { x: clamp(x, half, width - half), y: above > fontSize ? above : y + radius + 12 + fontSize };
  const tag = s("text", { class: "tag", "text-anchor": "middle", ...place }, text);
  if (!stage.bars) return tag;
  // Above the lanes where there is room, and on a plate, since it may cover the names of other bars.
  const top = Math.max(1, stage.bars.top - 1.7 * fontSize);
  setAttributes(tag, { y: top + 1.1 * fontSize });
  const plate = { left: place.x - half - 6, right: place.x + half + 6, top, bottom: top + 1.5 * fontSize };
  return s("g", {}, rectOf(plate, "plate"), tag);
}
