import { InputError } from "../../model/errors.ts";
import { edgeCount, type Graph } from "../../model/graph.ts";
import type { Scenery } from "../../model/scene.ts";
import { sizesByWeight } from "../../model/sizes.ts";
import { counted, countedVertices } from "../messages.ts";
import type { Output } from "./output.ts";
import { allNames, boundingBox } from "./shared.ts";

/** Well within TeX's usual memory. */
const MAX_VERTICES = 1000;
const MAX_EDGES = 5000;
const MAX_LABELLED = 100;
const BLUE = "{rgb,255:red,0;green,114;blue,178}";
/** In a vertex of radius 2.75 mm. */
const CROWN =
  "+(-.14,-.12) -- +(-.19,.1) -- +(-.08,0) -- +(0,.17) -- +(.08,0) -- +(.19,.1) -- +(.14,-.12) -- cycle";

type Place = [x: number, y: number];

const TEX_WORDS: Record<string, string> = {
  "\\": "textbackslash",
  "^": "textasciicircum",
  "~": "textasciitilde",
  "<": "textless",
  ">": "textgreater",
  "|": "textbar",
};

/** Text in which no character is a command to TeX. */
export function texText(name: string): string {
  return name
    .replace(/[\s\p{Cc}]+/gu, " ")
    .replace(/[\\^~<>|#$%&_{}]/g, (char) => (char in TEX_WORDS ? `\\${TEX_WORDS[char]}{}` : `\\${char}`));
}

function onCircle(count: number): Float64Array {
  return Float64Array.from({ length: 2 * count }, (_, i) => {
    const angle = (2 * Math.PI * (i >> 1)) / count;
    return i % 2 ? -Math.cos(angle) : Math.sin(angle);
  });
}

function at([x, y]: Place): string {
  return `(${x.toFixed(3)}, ${y.toFixed(3)})`;
}

/** A square under each vertex. Its side is the least distance between two. */
function writeBoard(out: Output, places: Place[]): void {
  const nearest = ([x, y]: Place): number =>
    Math.min(...places.map(([u, v]) => Math.hypot(u - x, v - y) || Infinity));
  const side = Math.min(...places.map(nearest));
  for (const [x, y] of Number.isFinite(side) ? places : []) {
    const dark = Math.round((x - places[0][0] + y - places[0][1]) / side) % 2;
    const [from, to] = [-side / 2, side / 2].map((half) => at([x + half, y + half]));
    out.line(`  \\fill[black!${dark ? 18 : 4}] ${from} rectangle ${to};`);
  }
}

/** A picture to `\input` into a document that loads TikZ. A graph without positions is put on a circle. */
export function writeTikz(out: Output, graph: Graph, inSet?: Uint8Array, scenery?: Scenery): void {
  const { vertexCount, edges, weights, loops = [] } = graph;
  if (vertexCount > MAX_VERTICES || edgeCount(graph) > MAX_EDGES) {
    const limit = `${countedVertices(MAX_VERTICES)} and ${counted(MAX_EDGES, "edge")}`;
    throw new InputError(`TikZ is for small graphs, with a limit of ${limit}`);
  }
  const positions = graph.positions ?? onCircle(vertexCount);
  const box = boundingBox(positions);
  const centimetres = Math.min(14, Math.max(3, 2 * Math.sqrt(vertexCount)));
  const scaled = (length: number): number => (length / box.size) * centimetres;
  const places = Array.from(
    { length: vertexCount },
    (_, v): Place => [scaled(positions[2 * v] - box.left), scaled(box.top - positions[2 * v + 1])],
  );
  const chosen = places.filter((_, vertex) => inSet?.[vertex]);
  const onBoard = scenery?.kind === "board";
  const names = allNames(graph);
  const labelled = vertexCount <= MAX_LABELLED;
  const inside = labelled && names.every((name) => name.length <= 3);
  const millimetres = inside ? 5.5 : 2;
  const sizeOf = sizesByWeight(graph);

  out.line("% Needs \\usepackage{tikz}").line("\\begin{tikzpicture}[");
  out.line(
    `  vertex/.style={circle, draw, fill=white, inner sep=1pt, minimum size=${millimetres}mm, font=\\small},`,
  );
  out.line(`  chosen/.style={fill=${BLUE}, text=white},`);
  out.line("  name label/.style={above, font=\\scriptsize, inner sep=1pt},");
  if (weights) out.line("  weight label/.style={right, font=\\scriptsize\\bfseries, inner sep=2pt},");
  if (scenery?.kind === "discs")
    out.line(`  range/.style={draw=${BLUE}, fill=${BLUE}, draw opacity=0.6, fill opacity=0.14},`);
  out.line(`  link/.style={draw=black!55${onBoard ? ", opacity=0.15" : ""}}]`);
  if (onBoard) writeBoard(out, places);
  if (scenery?.kind === "discs" && graph.positions) {
    // Half the joining distance, so that two overlap just when their centres are joined.
    for (const place of chosen)
      out.line(`  \\path[range] ${at(place)} circle (${scaled(scenery.radius / 2).toFixed(3)});`);
  }
  names.forEach((name, vertex) => {
    const size = weights ? `, minimum size=${(millimetres * sizeOf(vertex)).toFixed(2)}mm` : "";
    const style = (inSet?.[vertex] ? "vertex, chosen" : "vertex") + size;
    const text = inside && !(onBoard && inSet?.[vertex]) ? texText(name) : "";
    out.line(`  \\node[${style}] (v${vertex + 1}) at ${at(places[vertex])} {${text}};`);
  });
  const links = edges.filter((vertex, i) => vertex !== edges[i ^ 1]);
  out.edges({ ...graph, edges: links }, ["  \\draw[link] (v", ") -- (v", ");"]);
  for (const v of loops) out.line(`  \\draw[link] (v${v + 1}) to[out=60, in=120, looseness=6] (v${v + 1});`);
  if (onBoard && inside) for (const place of chosen) out.line(`  \\fill[white] ${at(place)} ${CROWN};`);
  if (labelled) {
    weights?.forEach((weight, vertex) => {
      out.line(`  \\node[weight label] at (v${vertex + 1}.north east) {$${Number(weight.toPrecision(6))}$};`);
    });
  }
  if (labelled && !inside) {
    names.forEach((name, vertex) => {
      out.line(`  \\node[name label] at (v${vertex + 1}.north) {${texText(name)}};`);
    });
  }
  out.line("\\end{tikzpicture}");
}
