import { copyGraph, type Graph, type Scene, vertexName } from "../../wasm/src/model/index.ts";

/** The population given to a new vertex when the others' have been set by hand. */
const NEWCOMER_POPULATION = 0.5;

export type Pin = "in" | "out" | undefined;

export function pinOf({ include, exclude }: Pick<Scene, "include" | "exclude">, vertex: number): Pin {
  if (include?.includes(vertex)) return "in";
  return exclude?.includes(vertex) ? "out" : undefined;
}

export function withPin(scene: Scene, vertex: number, pin: Pin): Partial<Scene> {
  const amended = (pinned: readonly number[] = [], joins: boolean): number[] | undefined =>
    inOrder([...pinned.filter((other) => other !== vertex), ...(joins ? [vertex] : [])]);
  return { include: amended(scene.include, pin === "in"), exclude: amended(scene.exclude, pin === "out") };
}

/** A graph whose weights are all 1 again has none. */
export function withWeight({ graph }: Scene, vertex: number, weight: number): Partial<Scene> {
  const weights = (graph.weights ?? new Float64Array(graph.vertexCount).fill(1)).with(vertex, weight);
  return {
    graph: copyGraph({ ...graph, weights: weights.every((each) => each === 1) ? undefined : weights }),
  };
}

function inOrder(vertices: number[]): number[] | undefined {
  return vertices.length > 0 ? vertices.sort((a, b) => a - b) : undefined;
}

/** Where each vertex of `from` is in `to`, by name, or -1. */
function follow(from: Graph, to: Graph): number[] {
  const index = new Map(
    Array.from({ length: to.vertexCount }, (_, vertex) => [vertexName(to, vertex), vertex]),
  );
  return Array.from({ length: from.vertexCount }, (_, vertex) => index.get(vertexName(from, vertex)) ?? -1);
}

/** The graph with the edges of one vertex made to fit the distances, so that it stays true to its discs. */
function rejoined(graph: Graph, positions: Float64Array, vertex: number, radius: number): Graph {
  const edges = [...graph.edges.filter((end, i, ends) => end !== vertex && ends[i ^ 1] !== vertex)];
  for (let other = 0; other < graph.vertexCount; other++) {
    const [dx, dy] = [0, 1].map((axis) => positions[2 * other + axis] - positions[2 * vertex + axis]);
    if (other !== vertex && Math.hypot(dx, dy) < radius)
      edges.push(Math.min(other, vertex), Math.max(other, vertex));
  }
  return { ...graph, edges: Uint32Array.from(edges) };
}

/** Scenery stays only while it tells the truth: among discs a vertex that is moved or added finds its rivals anew. */
function withScenery({ graph: old, scenery }: Scene, graph: Graph): Pick<Scene, "graph" | "scenery"> {
  const [was, { positions }] = [old.positions, graph];
  if (!scenery || !was || !positions) return { graph, scenery: undefined };
  if (graph.edges !== old.edges) {
    const lost = graph.vertexCount === old.vertexCount - 1 ? follow(old, graph).indexOf(-1) : -1;
    const kept = old.edges.filter((end, i, ends) => end !== lost && ends[i ^ 1] !== lost);
    return { graph, scenery: lost >= 0 && kept.length === graph.edges.length ? scenery : undefined };
  }
  const placed = positions.findIndex((value, i) => value !== was[i]) >> 1;
  if (placed < 0) return { graph, scenery };
  if (scenery.kind === "board") return { graph, scenery: undefined };
  return { graph: rejoined(graph, positions, placed, scenery.radius), scenery };
}

/**
 * The changes that put an edited graph in a scene. What refers to a vertex follows it by name, its weight and its
 * loop too, whatever `edited` says of those.
 */
export function withGraph(scene: Scene, edited: Graph): Partial<Scene> {
  const { graph, scenery } = withScenery(scene, edited);
  const old = scene.graph;
  if (graph.vertexCount === old.vertexCount && graph.edges === old.edges)
    return { graph, scenery, recipe: undefined };
  const [goesTo, comesFrom] = [follow(old, graph), follow(graph, old)];
  const moved = (vertices: Iterable<number> = []): number[] | undefined =>
    inOrder([...vertices].map((vertex) => goesTo[vertex]).filter((vertex) => vertex >= 0));
  const loops = moved(old.loops);
  const weights = old.weights && Float64Array.from(comesFrom, (vertex) => old.weights?.[vertex] ?? 1);
  const { start, ...dynamics } = scene.dynamics;
  return {
    graph: copyGraph({ ...graph, weights, loops: loops && Uint32Array.from(loops) }),
    scenery,
    recipe: undefined,
    reading: undefined,
    timeline: undefined,
    // The other goals need the table.
    goal: scene.goal?.groups && { groups: true },
    title: /^$|, edited$|.{200}/.test(scene.title) ? scene.title : `${scene.title}, edited`,
    selected: scene.selected === undefined ? undefined : moved([scene.selected])?.[0],
    picked: scene.picked && (moved(scene.picked) ?? []),
    landscape: scene.landscape?.living
      ? { ...scene.landscape, living: moved(scene.landscape.living) ?? [] }
      : scene.landscape,
    include: moved(scene.include),
    exclude: moved(scene.exclude),
    dynamics: start
      ? { ...dynamics, start: comesFrom.map((vertex) => start[vertex] ?? NEWCOMER_POPULATION) }
      : dynamics,
  };
}
