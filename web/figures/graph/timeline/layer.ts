import { groups, range } from "d3-array";
import { vertexName } from "../../../../wasm/src/model/index.ts";
import { s, setAttributes, setChildren } from "../../../ui/dom.ts";
import { shortened } from "../../../ui/format.ts";
import { TOKENS } from "../canvas-layer.ts";
import { type Box, type Layer, outlineOf, rectOf, type Stage } from "../layer.ts";
import type { Paint } from "../paint.ts";
import type { TimelineChart } from "./chart.ts";
import { vertexOf } from "./lanes.ts";
import { ticksOf } from "./ticks.ts";
import "./timeline.css";

/** More bars in view than this are one path for each tone. */
const MOST_ELEMENTS = 400;
/** In font sizes: the usual width of a letter, and the room for a tick's label. */
const [LETTER, TICK_ROOM] = [0.59, 4.4];
const LEAST_FONT = 9;
const PADDING = 4;

/** Drops each that would stand less than `gap` below the one before. */
function spaced<T extends { y: number }>(labels: T[], gap: number): T[] {
  let last = -Infinity;
  return labels.filter(({ y }) => {
    if (y - last < gap) return false;
    last = y;
    return true;
  });
}

/** As much of a name as fits, in smaller letters if that saves it. */
function nameOn({ left, top, right, bottom }: Box, name: string, fontSize: number): SVGElement | false {
  const room = (right - left - 1.5 * PADDING) / LETTER;
  const size = Math.min(fontSize, 0.9 * (bottom - top), Math.max(0.82 * fontSize, room / name.length));
  const letters = Math.floor(room / size + 0.01);
  if (size < LEAST_FONT || letters < Math.min(4, name.length)) return false;
  const place = { x: (left + PADDING).toFixed(1), y: ((top + bottom) / 2 + 0.35 * size).toFixed(1) };
  return s("text", { ...place, "font-size": size.toFixed(1) }, shortened(name, letters));
}

/** The items of a table as bars along their spans, or as boxes, in place of vertices and edges. */
export class TimelineLayer implements Layer {
  private readonly axes = s("g", { class: "timeline-axes" });
  private readonly bars = s("g");
  private readonly labels = s("g");
  private readonly root = s("g", { class: "timeline" }, this.axes, this.bars, this.labels);

  constructor(
    parent: SVGElement,
    private readonly chart: TimelineChart,
  ) {
    parent.append(this.root);
    setAttributes(this.bars, { class: chart.hasBoxes ? "boxes" : "names-inside" });
  }

  place({ fontSize, width }: Stage): void {
    const { chart } = this;
    const { plot, lanes, timeline } = chart;
    const inView = ({ y }: { y: number }): boolean => y >= plot.top - 1 && y <= plot.bottom + 1;
    const ticks = ticksOf(
      timeline.axes[0].scale,
      ...chart.shown,
      Math.max(2, (plot.right - plot.left) / (TICK_ROOM * fontSize)),
    );
    const under = (value: number, text: string, line: number): SVGElement => {
      const half = (LETTER * fontSize * text.length) / 2;
      const x = Math.max(half, Math.min(chart.x(value), width - half));
      return s("text", { x, y: plot.bottom + 1.3 * line * fontSize, "text-anchor": "middle" }, text);
    };
    const bands = lanes.bands
      .map(({ label, top, bottom }) => ({
        label,
        y: chart.y(top),
        top: Math.max(chart.y(top), plot.top),
        bottom: Math.min(chart.y(bottom), plot.bottom),
      }))
      .filter(({ top, bottom }) => top < bottom);
    const sides = chart.hasBoxes
      ? bands.flatMap(({ y, top, bottom }) => this.levelsOf(y, top, bottom, fontSize))
      : lanes.groups.map(({ group, top }) => ({
          y: chart.y(top + 0.5),
          label: group < 0 ? "Left out" : `Group ${group + 1}`,
        }));
    const lines = [
      ...ticks.map(({ value }) => `M${chart.x(value).toFixed(1)} ${plot.top}V${plot.bottom + 4}`),
      ...(chart.hasBoxes
        ? sides.filter(inView).map(({ y }) => `M${plot.left - 4} ${y.toFixed(1)}H${plot.right}`)
        : []),
    ];
    setChildren(
      this.axes,
      s("path", {
        class: "band",
        d: bands.map(({ top, bottom }) => outlineOf({ ...plot, top, bottom })).join(""),
      }),
      s("path", { class: "grid", d: lines.join("") }),
      ...ticks.flatMap(({ value, label, context }) => [
        under(value, label, 1),
        context !== undefined && under(value, context, 2),
      ]),
      ...spaced(sides.filter(inView), fontSize).map(({ y, label }) =>
        s("text", { class: "side", x: plot.left - 7, y: y + 0.35 * fontSize, "text-anchor": "end" }, label),
      ),
    );
    // A band's label stays in sight for as long as the band does.
    const headings = bands
      .filter(({ label }) => label)
      .map(({ label, y }) => ({ label, y: Math.max(y - 4, fontSize) }));
    setChildren(
      this.labels,
      ...spaced(headings, 1.1 * fontSize).map(({ label, y }) =>
        s("text", { class: "tag band-label", x: plot.left, y }, shortened(label, 40)),
      ),
    );
  }

  paint({ graph, fontSize }: Stage, paint: Paint): void {
    const { chart } = this;
    const bars = range(chart.lanes.tops.length).flatMap((row) => {
      const [box, vertex] = [chart.boxOf(row), vertexOf(chart.timeline, row)];
      return box && vertex < graph.vertexCount ? [{ box, vertex, tone: paint.tone(vertex) }] : [];
    });
    const order = TOKENS.map(([tone]) => tone);
    if (bars.length > MOST_ELEMENTS) {
      const byTone = groups(bars, ({ tone }) => tone).sort(([a], [b]) => order.indexOf(a) - order.indexOf(b));
      const crowds = byTone.map(([tone, all]) =>
        s("path", { class: `crowd ${tone}`, d: all.map(({ box }) => outlineOf(box)).join("") }),
      );
      setChildren(this.bars, ...crowds);
      return;
    }
    // Boxes cover each other, and what matters most is on top.
    if (chart.hasBoxes) bars.sort((a, b) => order.indexOf(a.tone) - order.indexOf(b.tone));
    const marks = groups(bars, ({ vertex }) => vertex).map(([vertex, all]) => {
      const [name, level] = [vertexName(graph, vertex), Math.min(1, paint.level(vertex))];
      const parts = all.flatMap(({ box }) => [
        rectOf(box, "body"),
        level > 0.005 && rectOf({ ...box, top: box.bottom - level * (box.bottom - box.top) }, "level"),
        rectOf(box, "ring"),
        nameOn(box, name, fontSize),
      ]);
      return s("g", { class: `vertex ${all[0].tone}`, "data-vertex": name }, ...parts);
    });
    setChildren(this.bars, ...marks);
  }

  remove(): void {
    this.root.remove();
  }

  /** The ticks of the second axis, for a band of boxes that starts at `start` and is in view from `top` to `bottom`. */
  private levelsOf(
    start: number,
    top: number,
    bottom: number,
    fontSize: number,
  ): { y: number; label: string }[] {
    const { lanes, laneHeight, timeline } = this.chart;
    const [low, high] = lanes.extents[1];
    const valueAt = (y: number): number => high - ((high - low) * (y - start)) / laneHeight;
    return ticksOf(
      timeline.axes[1].scale,
      valueAt(bottom),
      valueAt(top),
      Math.max(1, (bottom - top) / (3 * fontSize)),
    )
      .map(({ value, label }) => ({ y: start + (laneHeight * (high - value)) / (high - low), label }))
      .reverse();
  }
}
