import { vertexName } from "../../../wasm/src/model/index.ts";
import { h } from "../../ui/dom.ts";
import { clearedContext, colourToken } from "../../ui/figure.ts";
import { shortened } from "../../ui/format.ts";
import { edgeOpacity, type Layer, type Stage, thicknessOf } from "./layer.ts";
import { GROUP_TONES, type Paint, type Tone } from "./paint.ts";

/** Edges drawn in one frame. The rest follow in later frames, so that no frame is long. */
const EDGES_PER_FRAME = 5000;
/** More new edges than this change how faint all of them should be. */
const MOST_ADDED = 20;
/** Below this radius a square looks like a disc and is far quicker to draw. */
const LEAST_ROUND_RADIUS = 2.5;
export const LEAST_RADIUS_WITH_NAME = 12;

/** In the order of drawing: what matters most is on top. */
export const TOKENS: [Tone, string][] = [
  ["faded", "--rule"],
  ["plain", "--outline"],
  ["extinct", "--extinct"],
  ["candidate", "--undecided"],
  ["undecided", "--undecided"],
  ["falling", "--odd"],
  ["rising", "--even"],
  ["odd", "--odd"],
  ["even", "--even"],
  ["survivor", "--survivor"],
  ["conflict", "--extinct"],
  ...GROUP_TONES.map((tone): [Tone, string] => [tone, `--${tone}`]),
];

export function visibleByTone(
  { graph, points, radius, width, height }: Stage,
  paint: Paint,
): Map<Tone, number[]> {
  const byTone = new Map<Tone, number[]>(TOKENS.map(([tone]) => [tone, []]));
  for (let vertex = 0; vertex < graph.vertexCount; vertex++) {
    const [x, y] = [points[2 * vertex], points[2 * vertex + 1]];
    const visible = x > -radius && y > -radius && x < width + radius && y < height + radius;
    if (visible) byTone.get(paint.tone(vertex))?.push(vertex);
  }
  return byTone;
}

/** The area grows with the population, from a speck that keeps the extinct in sight. */
export function filledRadius({ radiusOf }: Stage, paint: Paint, vertex: number): number {
  return radiusOf(vertex) * Math.sqrt(0.14 + 0.86 * paint.level(vertex));
}

function startsWith(whole: ArrayLike<number>, start: ArrayLike<number>): boolean {
  for (let i = 0; i < start.length; i++) if (whole[i] !== start[i]) return false;
  return true;
}

/** Edges on a canvas of their own, which playing leaves alone unless their thickness changes. */
export class CanvasEdges implements Layer {
  private readonly edges = h("canvas");
  private nextFrame = 0;
  private placed = false;
  /** What is on the canvas: the stage's edges up to `end`. */
  private drawn?: { stage: Stage; strength: Paint["strength"]; colour: string; end: number };

  constructor(parent: HTMLElement) {
    parent.prepend(this.edges);
  }

  place(): void {
    this.placed = true;
  }

  paint(stage: Stage, { tone, strength }: Paint): void {
    const before = this.drawn;
    if (!this.placed && before?.strength === strength) return;
    this.placed = false;
    const { points, graph, width, height } = stage;
    const colour = colourToken(this.edges, "--edge");
    // Stroking thousands of lines is most of the page's work in an edit, so one that only adds goes on from there.
    const grows =
      before?.colour === colour &&
      before.strength === strength &&
      before.stage.width === width &&
      before.stage.height === height &&
      graph.edges.length - before.stage.graph.edges.length <= 2 * MOST_ADDED &&
      startsWith(points, before.stage.points) &&
      startsWith(graph.edges, before.stage.graph.edges);
    const drawn = { stage, strength, colour, end: grows ? before.end : 0 };
    this.drawn = drawn;
    const context = grows
      ? (this.edges.getContext("2d") as CanvasRenderingContext2D)
      : clearedContext(this.edges, width, height);
    context.strokeStyle = colour;
    // Part of the fading is the whole canvas's, so that a tangle never grows darker than the vertices on it.
    const opacity = edgeOpacity(stage);
    this.edges.style.opacity = (0.3 + 0.7 * opacity).toFixed(2);
    context.globalAlpha = opacity / (0.3 + 0.7 * opacity);
    // Lines of at most one device pixel take the rasteriser's quick way.
    context.lineWidth = 1 / context.getTransform().a;
    const drawFrom = (start: number): void => {
      const end = Math.min(graph.edges.length, start + 2 * EDGES_PER_FRAME);
      for (let i = start; i < end; i += 2) {
        const [u, v] = [2 * graph.edges[i], 2 * graph.edges[i + 1]];
        if (strength) {
          const spent = tone(u / 2) === "extinct" || tone(v / 2) === "extinct";
          context.lineWidth = thicknessOf(spent ? 0 : strength(i / 2));
        }
        context.beginPath();
        context.moveTo(points[u], points[u + 1]);
        context.lineTo(points[v], points[v + 1]);
        context.stroke();
      }
      drawn.end = end;
      if (end < graph.edges.length) this.nextFrame = requestAnimationFrame(() => drawFrom(end));
    };
    cancelAnimationFrame(this.nextFrame);
    drawFrom(drawn.end);
  }

  remove(): void {
    cancelAnimationFrame(this.nextFrame);
    this.edges.remove();
  }
}

/** Vertices on a canvas, each with an area that shows its population. */
export class CanvasVertices implements Layer {
  private readonly vertices = h("canvas");
  private colours: string[] = [];
  private ink = "";
  private font = "";

  constructor(overlay: SVGElement) {
    overlay.before(this.vertices);
  }

  place({ fontSize }: Stage): void {
    this.colours = TOKENS.map(([, token]) => colourToken(this.vertices, token));
    this.ink = colourToken(this.vertices, "--ink");
    this.font = `${fontSize}px ${getComputedStyle(this.vertices).fontFamily}`;
  }

  paint(stage: Stage, paint: Paint): void {
    const { graph, points, radius, radiusOf, width, height } = stage;
    const context = clearedContext(this.vertices, width, height);
    const byTone = visibleByTone(stage, paint);
    for (const [i, [tone]] of TOKENS.entries()) {
      context.fillStyle = this.colours[i];
      for (const vertex of byTone.get(tone) ?? []) {
        const r = filledRadius(stage, paint, vertex);
        const [x, y] = [points[2 * vertex], points[2 * vertex + 1]];
        if (radius < LEAST_ROUND_RADIUS) context.fillRect(x - 0.89 * r, y - 0.89 * r, 1.78 * r, 1.78 * r);
        else {
          context.beginPath();
          context.arc(x, y, r, 0, 2 * Math.PI);
          context.fill();
        }
      }
    }
    if (radius < LEAST_RADIUS_WITH_NAME) return;
    Object.assign(context, {
      fillStyle: this.ink,
      font: this.font,
      textAlign: "center",
      textBaseline: "top",
    });
    for (const vertex of [...byTone.values()].flat()) {
      const name = shortened(vertexName(graph, vertex), 18);
      context.fillText(name, points[2 * vertex], points[2 * vertex + 1] + radiusOf(vertex) + 2);
    }
  }

  remove(): void {
    this.vertices.remove();
  }
}
