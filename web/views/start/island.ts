import { range } from "d3-array";
import { curveBasisClosed, line } from "d3-shape";
import { type Point, pointOf } from "../../figures/graph/geometry.ts";
import type { Paint } from "../../figures/graph/paint.ts";
import { GraphView, type GraphViewOptions } from "../../figures/graph/view.ts";
import { s, setAttributes } from "../../ui/dom.ts";
import { watchAppearance } from "../../ui/figure.ts";
import { MAP, MAP_SCENE } from "./map.ts";
import "./island.css";

// biome-ignore format: pairs are easier to read in rows
const COAST: Point[] = [
  [14,-2], [24,-7], [35,-3], [41,3], [47,-4], [58,-3], [66,-9], [79,-7], [85,0], [95,2], [96,14], [105,21], [103,32],
  [111,39], [108,51], [114,61], [105,70], [102,81], [90,85], [85,96], [73,97], [65,88], [56,83], [50,90], [39,88],
  [31,99], [18,97], [13,88], [1,87], [-4,75], [0,67], [-7,58], [-2,48], [9,44], [4,39], [-6,33], [-5,21], [4,17], [4,7],
];
/** The widths of the bands of shallow water, in the map's unit. */
const SHALLOWS = [26, 15, 6];
/** A mast with its waves, in a box from −1 to 1. */
const MAST =
  "M0-.16L-.24.56M0-.16L.24.56M-.15.32h.3M-.27-.42a.38.38 0 0 0 0 .48M.27-.42a.38.38 0 0 1 0 .48M0-.2v.02";

/** The map of the opening page: its graph, drawn on an island. With `masts` the vertices are transmitters. */
export class Island {
  readonly view: GraphView;
  private readonly ground = s("g");
  private readonly masts: SVGElement[];
  private readonly stopWatching: () => void;

  constructor(host: HTMLElement, { masts, ...options }: GraphViewOptions & { masts?: boolean }) {
    this.view = new GraphView(host, options);
    this.view.setGraph(MAP);
    this.view.setScenery(MAP_SCENE.scenery);
    const d = line().curve(curveBasisClosed)(COAST) ?? "";
    this.ground.append(
      ...SHALLOWS.map((width) => s("path", { class: "shallows", d, "stroke-width": width })),
      s("path", { class: "land", d }),
    );
    this.masts = range(masts ? MAP.vertexCount : 0).map(() =>
      s("g", {}, s("circle", { class: "wave", r: 1 }), s("path", { d: MAST })),
    );
    const { element } = this.view;
    element.classList.add("island");
    element.prepend(s("svg", { "aria-hidden": "true" }, this.ground));
    element.append(s("svg", { "aria-hidden": "true" }, ...this.masts));
    this.stopWatching = watchAppearance(element, () => this.place());
  }

  setPaint(paint: Paint): void {
    this.view.setPaint(paint);
    for (const [vertex, mast] of this.masts.entries())
      setAttributes(mast, { class: `mast ${paint.tone(vertex)}` });
  }

  destroy(): void {
    this.stopWatching();
    this.view.destroy();
  }

  private place(): void {
    const { camera, stage } = this.view;
    setAttributes(this.ground, { transform: `translate(${camera.origin}) scale(${camera.scale})` });
    for (const [vertex, mast] of this.masts.entries()) {
      setAttributes(mast, {
        transform: `translate(${pointOf(stage.points, vertex)}) scale(${stage.radius})`,
      });
    }
  }
}
