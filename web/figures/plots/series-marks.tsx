import {
  type SymbolType,
  symbol,
  symbolCircle,
  symbolCross,
  symbolDiamond,
  symbolSquare,
  symbolStar,
  symbolTriangle,
  symbolWye,
} from "d3-shape";
import type { VNode } from "preact";
import type { Algorithm } from "../../../wasm/src/model/index.ts";
import { s } from "../../ui/dom.ts";
import type { PlotFrame } from "./frame.ts";
import "./series.css";

/** Shape says what colour says. */
const LOOKS: Record<Algorithm, [tone: string, shape: SymbolType, turn?: number]> = {
  lv: ["--ochre", symbolSquare],
  clv: ["--survivor", symbolCircle],
  mdg: ["--even", symbolTriangle],
  rpp: ["--odd", symbolDiamond],
  luby: ["--extinct", symbolTriangle, 180],
  blelloch: ["--edge", symbolCross],
  "clv-stepped": ["--magenta", symbolWye],
  "clv-overlap": ["--umber", symbolSquare, 45],
  hybrid: ["--ink", symbolStar],
  exact: ["--ink", symbolCross, 45],
};

export function colourOf(algorithm: Algorithm): string {
  return LOOKS[algorithm][0];
}

/** Gives an element, and the marks in it, an algorithm's colour. */
export function toned(algorithm: Algorithm, element: SVGElement): SVGElement {
  element.style.setProperty("--tone", `var(${colourOf(algorithm)})`);
  return element;
}

function markerPath(
  algorithm: Algorithm,
  x: number,
  y: number,
  em: number,
): { d: string; transform: string } {
  const [, shape, turn = 0] = LOOKS[algorithm];
  return { d: symbol(shape, 0.3 * em * em)() ?? "", transform: `translate(${x} ${y}) rotate(${turn})` };
}

export function marker(algorithm: Algorithm, x: number, y: number, em: number): SVGElement {
  return s("path", { class: "marker", ...markerPath(algorithm, x, y, em) });
}

/** An algorithm's marker, for a legend. */
export function markerSwatch(algorithm: Algorithm): VNode {
  return <path style={{ fill: `var(${colourOf(algorithm)})` }} {...markerPath(algorithm, 0, 0, 13)} />;
}

const LINE_EM = 1.5;
/** In a narrower figure the subject has no room beside the x label, and takes a line of its own. */
const NARROW_PX = 460;

function subjectLines(width: number): number {
  return width < NARROW_PX ? 1 : 0;
}

/** A frame's `room` for `drawKey`. The frame reads it whenever its size changes. */
export function roomForKey(host: HTMLElement, right: number = 0): { right: number; bottom: number } {
  return {
    right,
    get bottom(): number {
      return 3.6 + LINE_EM * subjectLines(host.clientWidth);
    },
  };
}

export type KeyEntry = readonly [sample: SVGElement, text: string];

/** A key's sample is drawn in a box 2 em wide about the origin. */
export function sampleLine(className: string, em: number): SVGElement {
  return s("path", { class: className, d: `M${-em} 0H${em}` });
}

/** What the figure shows and a key of up to two lines, inside the SVG so that an export is whole. */
export function drawKey({ box, em }: PlotFrame, subject: string, entries: readonly KeyEntry[]): SVGElement {
  const left = 0.6 * em;
  const top = box.bottom + (3.1 + LINE_EM * subjectLines(box.width)) * em;
  const lines = entries.map(([sample, text], index) =>
    s(
      "g",
      { transform: `translate(${left + em} ${top + (1.4 + LINE_EM * index) * em})` },
      sample,
      s("text", { x: 1.6 * em, y: 0.35 * em }, text),
    ),
  );
  return s("g", { class: "key" }, s("text", { class: "subject", x: left, y: top }, subject), ...lines);
}
