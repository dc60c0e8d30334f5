import { least } from "d3-array";
import { pointIn, s, setAttributes, setChildren } from "../../ui/dom.ts";
import { clamp } from "../../ui/numbers.ts";
import type { Point } from "../graph/geometry.ts";
import { PlotFrame } from "../plots/frame.ts";
import { heightAt, pathOf } from "../plots/line.ts";
import { Labels, tierClass } from "./labels.ts";
import { type Spot, same, totalAt } from "./landscape.ts";
import { type BranchPicture, branchNumbers, rangeOf, visibleIn } from "./picture.ts";
import { storyOf } from "./story.ts";
import type { State } from "./survey.ts";
import { chevrons, polyline, trailPoints } from "./trail.ts";
import "./landscape.css";

/** With more stable curves than this, the lines are thin and their beginnings unmarked. */
const CROWD = 40;

export interface BranchPlotOptions {
  onPoint?(spot: Spot | undefined): void;
  onChoose?(spot: Spot): void;
  onDrag?(tau: number): void;
  /** See `createFigure`. */
  vectorise?(): () => void;
}

/** The room for the thumbnails, in em. The basins leave the same, so that the two share their τ axis. */
export function roomOf(host: HTMLElement, bottom: number): { right: number; bottom: number } {
  return {
    bottom,
    get right(): number {
      return clamp(host.clientWidth / Number.parseFloat(getComputedStyle(host).fontSize) / 5.2, 4.8, 7.5);
    },
  };
}

/** The total population of every branch against τ, with the cascade's path and the ecosystem on it. */
export class BranchPlot {
  readonly frame: PlotFrame;
  private picture?: BranchPicture;
  private range: [number, number] = [0, 1];
  private targets: Labels["targets"] = [];
  private dragging = false;
  private readonly curves = s("g");
  private readonly labels = s("g");
  private readonly lit = s("path", { class: "lit-branch transient" });
  private readonly trail = s("path", { class: "trail" });
  private readonly cursor = s("path", { class: "cursor-line" });
  private readonly ghost = s("circle", { class: "ghost transient" });
  private readonly ball = s("circle", { class: "ball" });
  private readonly totalAxis = {
    label: "total population",
    ticks: (count: number): number[] => this.frame.y.ticks(Math.max(4, count)),
  };

  constructor(
    host: HTMLElement,
    private readonly options: BranchPlotOptions = {},
  ) {
    this.frame = new PlotFrame(host, {
      name: "landscape",
      label: "The landscape: every state of rest against τ",
      x: { label: "competition τ", format: () => "" },
      y: this.totalAxis,
      // The basins below carry the numbers and the name of the τ axis.
      room: roomOf(host, -3),
      draw: () => this.draw(),
      update: () => this.update(),
      numbers: () => branchNumbers(this.picture),
      vectorise: options.vectorise,
    });
    const { element, marks, front } = this.frame;
    element.classList.add("landscape-plot", "branch-plot");
    marks.append(this.cursor, this.lit, this.curves, this.trail);
    front.append(this.labels, this.ghost, this.ball);
    if (options.onChoose) this.listen();
  }

  show(picture: BranchPicture): void {
    const before = this.picture;
    this.picture = picture;
    const { landscape, saddles, drawing, walk } = picture;
    const isNew =
      before?.landscape !== landscape || before.saddles !== saddles || before.deep !== picture.deep;
    // With weights, each population counts as often as its growth rate says.
    this.totalAxis.label = landscape.measure === "weight" ? "weighted total population" : "total population";
    if (isNew) this.range = rangeOf(picture);
    // The view makes room for the ecosystem wherever it goes.
    const [low, high] = this.range;
    const top = Math.max(high, walk ? totalAt(walk) + 0.04 * (high - low) : 0);
    const bottom = Math.min(low, walk ? totalAt(walk) - 0.04 * (high - low) : low);
    const moved = String([bottom, top]) !== String(this.frame.y.domain());
    if (isNew || moved || before.drawing !== drawing)
      this.frame.redrawOver([0, landscape.tauMax], [bottom, top]);
    else this.frame.refresh();
  }

  destroy(): void {
    this.frame.destroy();
  }

  private draw(): void {
    if (!this.picture) return;
    const { landscape, drawing } = this.picture;
    const { x, y, em, box } = this.frame;
    const path = (kind: string, states: readonly State[]): SVGPathElement =>
      s("path", { class: kind, d: states.map(({ curve }) => pathOf(curve, x, y)).join("") });
    const stable = visibleIn(this.picture).filter(({ unstable }) => unstable === 0);
    const saddles = visibleIn(this.picture).filter(({ unstable }) => unstable > 0);
    const kinds = [...new Set(stable.map((state) => tierClass(landscape, state)))].sort().reverse();
    const crowded = stable.length > CROWD;
    const { kind: story, source, crossing } = storyOf(landscape);
    const beginnings = (crowded ? [] : stable.filter((state) => landscape.appears(state))).concat(
      story === "removed" ? [] : (source ?? []),
    );
    const { cascade, cascadeResult } = landscape.survey;
    const way = Array.from(cascade.xs, (tau, i): Point => [x(tau), y(cascade.ys[i])]).filter(
      ([, py]) => py > box.top - 4 * em,
    );
    const bridge =
      crossing && source && !crowded
        ? landscape.roadFrom(source).filter(({ from }) => from < crossing.tau + 0.01)
        : [];
    this.curves.setAttribute("class", crowded ? "crowded" : "");
    setChildren(
      this.curves,
      path(saddles.length > CROWD ? "saddle many" : "saddle", saddles),
      s("path", { class: "cascade-path", d: polyline(way) }),
      s("path", {
        class: "cascade-arrows",
        d: chevrons(
          way,
          7 * em,
          0.7 * em,
          beginnings.map(({ from, curve }) => [x(from), y(curve.ys[0])]),
        ),
      }),
      ...kinds.map((kind) =>
        path(
          `branch ${kind}`,
          stable.filter((state) => tierClass(landscape, state) === kind),
        ),
      ),
      !same(cascadeResult, landscape.cascadeEnd, 1e-5) &&
        s("path", {
          class: "cascade-path later",
          d: `M${box.right} ${y(landscape.cascadeEnd)}V${y(cascadeResult)}`,
        }),
      path("bridge", bridge),
      source && bridge.length > 0 && path(`branch ${tierClass(landscape, source)}`, bridge),
      ...beginnings.map((state) =>
        s("circle", {
          class: `beginning ${tierClass(landscape, state)}`,
          cx: x(state.from),
          cy: y(state.curve.ys[0]),
          r: 0.32 * em,
        }),
      ),
    );
    const labels = new Labels(this.frame, landscape, drawing);
    this.targets = labels.targets;
    setChildren(this.labels, this.key(saddles.length > 0), ...labels.marks);
  }

  /** It is part of the drawing, so that it is in every export and handout. */
  private key(withSaddles: boolean): SVGGElement {
    const { em, box } = this.frame;
    const entries = [
      ["branch tier-unknown", this.picture?.landscape.survey.complete ? "stable" : "stable (a sample)"],
    ];
    if (withSaddles && box.width > 24 * em) entries.push(["saddle", "saddle"]);
    const y = box.top - 1.2 * em;
    const left = box.width - entries.reduce((width, [, words]) => width + 2.8 + 0.55 * words.length, 0) * em;
    return s(
      "g",
      {},
      ...entries.flatMap(([kind, words], i) => [
        s("path", { class: kind, d: `M${left + 6.1 * em * i} ${y - 0.35 * em}h${1.6 * em}` }),
        s("text", { class: "axis-label", x: left + (6.1 * i + 2) * em, y }, words),
      ]),
    );
  }

  private update(): void {
    const { walk, pointed } = this.picture ?? {};
    const { x, y, em, box } = this.frame;
    const place = (circle: SVGCircleElement, spot: Spot | undefined, radius: number): void =>
      setAttributes(circle, spot ? { cx: x(spot.tau), cy: y(totalAt(spot)), r: radius * em } : { r: 0 });
    place(this.ball, walk, 0.52);
    place(this.ghost, pointed, 0.42);
    setAttributes(this.lit, { d: pointed ? pathOf(pointed.state.curve, x, y) : "" });
    setAttributes(this.cursor, { d: walk ? `M${x(walk.tau)} ${y(totalAt(walk))}V${box.bottom}` : "" });
    const trail = trailPoints(this.frame, walk?.legs ?? []);
    setAttributes(this.trail, { d: polyline(trail) + chevrons(trail, 6 * em, 0.42 * em) });
  }

  /** The branch nearest to a pointer, if one is within reach. Stable ones are easier to hit. */
  private spotAt(event: PointerEvent): Spot | undefined {
    if (!this.picture) return undefined;
    const { landscape, walk } = this.picture;
    const { x, y, em, box, element } = this.frame;
    const [px, py] = pointIn(element, event);
    const target = this.targets.find(
      ({ left, right, top, bottom }) => left < px && px < right && top < py && py < bottom,
    );
    if (target)
      return { state: target.state, tau: walk && walk.tau > target.state.from ? walk.tau : landscape.tauMax };
    const reach = (event.pointerType === "touch" ? 2.2 : 1.2) * em;
    const candidates = visibleIn(this.picture).flatMap((state) =>
      [0, -0.3, 0.3, -0.7, 0.7].map((shift) => {
        const tau = clamp(Math.round(1000 * x.invert(px + shift * reach)) / 1000, state.from, state.to);
        const top = y(heightAt(state.curve, tau));
        const distance = top < box.top || top > box.bottom ? Infinity : Math.hypot(x(tau) - px, top - py);
        return { state, tau, distance: distance + Math.abs(shift) + (state.unstable > 0 ? 0.3 * reach : 0) };
      }),
    );
    const nearest = least(candidates, ({ distance }) => distance);
    return nearest && nearest.distance < reach ? { state: nearest.state, tau: nearest.tau } : undefined;
  }

  private listen(): void {
    const { element, x, y } = this.frame;
    const { onPoint, onChoose, onDrag } = this.options;
    const onBall = (event: PointerEvent): boolean => {
      const walk = this.picture?.walk;
      const [px, py] = pointIn(element, event);
      const reach = (event.pointerType === "touch" ? 2 : 0.9) * this.frame.em;
      return !!walk && Math.hypot(px - x(walk.tau), py - y(totalAt(walk))) < reach;
    };
    let press: { x: number; spot?: Spot; onBall: boolean } | undefined;
    const end = (): void => {
      press = undefined;
      this.dragging = false;
    };
    // Nothing is chosen on the way down, because a finger may be about to scroll the page.
    element.addEventListener("pointerdown", (event) => {
      if (event.button !== 0) return;
      press = { x: event.clientX, spot: this.spotAt(event), onBall: onBall(event) };
      element.setPointerCapture(event.pointerId);
    });
    element.addEventListener("pointermove", (event) => {
      if (!press) {
        const spot = onBall(event) ? undefined : this.spotAt(event);
        element.style.cursor = onBall(event) ? "ew-resize" : spot ? "pointer" : "";
        return onPoint?.(spot);
      }
      if (!this.dragging && Math.abs(event.clientX - press.x) < 6) return;
      if (!this.dragging && press.spot && !press.onBall) onChoose?.(press.spot);
      this.dragging = true;
      onPoint?.(undefined);
      onDrag?.(clamp(Math.round(1000 * x.invert(pointIn(element, event)[0])) / 1000, 0, x.domain()[1]));
    });
    element.addEventListener("pointerup", () => {
      const spot = press?.spot ?? (press?.onBall ? this.picture?.walk : undefined);
      if (spot && !this.dragging) onChoose?.(spot);
      onPoint?.(undefined);
      end();
    });
    element.addEventListener("pointercancel", end);
    element.addEventListener("pointerleave", () => onPoint?.(undefined));
  }
}
