import type { Graph } from "../../wasm/src/index.ts";
import { api, count, duration, HAS_SHARED, NO_SHARED, sharedGraph, sparse, table } from "./measure.ts";

/** The customary weights: the vertex's number mod 200, plus 1. */
function weighed(graph: Graph): Graph {
  return {
    ...graph,
    weights: Float64Array.from({ length: graph.vertexCount }, (_, v) => ((v + 1) % 200) + 1),
  };
}

export async function cliques(): Promise<string> {
  const files = HAS_SHARED ? ["USpowerGrid.net", "CA-CondMat.txt", "tech-RL-caida.edges.gz"] : [];
  const graphs: [string, () => Promise<Graph>][] = [
    ...files.map((name): [string, () => Promise<Graph>] => [name, () => sharedGraph(`graphs/${name}`)]),
    ["Erdős–Rényi, mean degree 10", () => sparse(1e6)],
    ["Barabási–Albert, m = 5", () => api.generate("ba", { n: 1e6, m: 5 })],
  ];
  const rows: string[][] = [];
  for (const [name, make] of graphs) {
    const graph = await make();
    const cells = [name, count(graph.vertexCount)];
    for (const form of [graph, weighed(graph)]) {
      const { size, weight, optimal, seconds } = await api.solve(form, { problem: "clique" });
      cells.push(`${count(weight ?? size)}${optimal ? ", proved" : ""} in ${duration(seconds)}`);
    }
    rows.push(cells);
  }
  return (
    table(["Graph", "Vertices", "Largest clique", "Heaviest clique"], rows) +
    (HAS_SHARED ? "" : `\n\n${NO_SHARED}`)
  );
}
