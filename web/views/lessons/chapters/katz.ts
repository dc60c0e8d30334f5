import type { VNode } from "preact";
import type { Graph } from "../../../../wasm/src/model/index.ts";
import { computeCascade } from "../../../figures/cascade/cascade.ts";
import { whoDies } from "../../../figures/cascade/narration.ts";
import { formatTau } from "../../../ui/format.ts";
import { cascadeFigure } from "../figures/cascade.tsx";
import { diagram } from "../figures/companions.tsx";
import { portraitFigure } from "../figures/portrait.tsx";
import { walksFigure } from "../figures/walks.tsx";
import type { Page } from "../kit/page.ts";
import { prose, tex } from "../kit/prose.tsx";
import { question } from "../kit/question.tsx";

/** The vertex with the most rivals is the hub of a fan, whose rim holds itself down. */
const GRAPH: Graph = {
  vertexCount: 9,
  // biome-ignore format: pairs are easier to read in rows
  edges: Uint32Array.from([1,2, 1,3, 1,4, 1,5, 2,3, 3,4, 4,5, 5,6, 6,7, 7,8, 7,9], (name) => name - 1),
  // biome-ignore format: pairs are easier to read in rows
  positions: Float64Array.from([28,52, 0,38, 13,8, 43,8, 56,38, 78,16, 98,38, 118,10, 118,66]),
};
const SUBJECT = { title: "A fan and a fork", source: GRAPH };

export async function write(page: Page): Promise<VNode[]> {
  const cascade = await computeCascade(GRAPH, 1, { signal: page.signal });
  const [first] = cascade.stops;
  const [hub, middle, fork, leaf] = await page.ask((api) =>
    Promise.all([1, 3, 7, 9].map((name) => api.katzStory(GRAPH, { vertex: name - 1, tau: first.tau }))),
  );
  const centralities = await page.ask((api) => api.katzCentrality(GRAPH));
  const lowest = Math.min(...centralities);
  return [
    prose`
      You might guess that the species with the most rivals (the highest _degree_) dies first. When $\tau$ is very
      small, that species does have the smallest population: every rival is near 1, and takes about $\tau$ of its
      room. But those rivals have rivals too.`,
    portraitFigure({
      subject: SUBJECT,
      caption: "Point at a vertex to see its rivals. Then look at their rivals.",
    }),
    question({
      ask: "As τ rises on this graph, who dies first?",
      choices: {
        1: `Vertex 1, with ${hub.walks[1]} rivals`,
        3: `Vertex 3, with ${middle.walks[1]}`,
        7: `Vertex 7, with ${fork.walks[1]}`,
        9: `Vertex 9, with ${leaf.walks[1]}`,
      } as Record<string, string>,
      settle: async () => ({
        right: cascade.name(first.vertices[0]),
        because: tex`At $\tau = ${formatTau(first.tau)}$ ${whoDies(cascade, first)}, while vertex 1 still has a population
          of ${hub.population.toFixed(3)}. The rivals of 1 weaken each other. The rivals of 7 stay strong.`,
      }),
    }),
    prose`
      ## Counting walks

      Your population is 1 minus $\tau$ times the populations of your rivals. Each of those is 1 minus $\tau$ times
      the populations of their rivals. If you keep substituting, you get a sum with alternating signs:

      $$x^* = 1 - w_1 \tau + w_2 \tau^2 - w_3 \tau^3 + \cdots$$

      Here $w_k$ is the number of _walks_ of length $k$ from your vertex. A walk takes $k$ steps along edges, and it
      may turn back. Walks of odd length harm you, and walks of even length help you. Vertex 1 has ${hub.walks[1]}
      rivals, but ${hub.walks[2]} walks of two steps. Vertex 7 has ${fork.walks[1]} rivals, and only ${fork.walks[2]}
      such walks.`,
    walksFigure({
      caption: `Pick any vertex. The bars are the terms of its sum, and the line is their running total. The graph is
        shaded by the shortest walk to each vertex.`,
      subject: SUBJECT,
      vertex: first.vertices[0],
      tauMax: first.tau,
    }),
    prose`
      This sum is well known in network science. _Katz centrality_ measures the influence of a vertex by its walks,
      and gives a walk of length $k$ the weight $\alpha^k$. The ecosystem computes the same sum with a negative value,
      $\alpha = -\tau$.

      The sum is sure to converge while $\tau < 1/\rho$, where $\rho$ is the largest eigenvalue of the graph’s
      adjacency matrix $A$. Here that means $\tau < ${formatTau(1 / hub.spectralRadius)}$. The populations continue
      smoothly past that value, because they solve the linear equations that the sum came from, $(I + \tau A) x = 1$.

      Now give each vertex a score: the first $\tau$, if there is one, at which its population would reach 0. The
      lowest score here is ${formatTau(lowest)}, and it belongs to vertex
      ${cascade.name(centralities.indexOf(lowest))}. Apart from its jumps, the cascade follows a simple rule: **remove
      the vertex with the lowest score, and then score the others again.**`,
    cascadeFigure({
      caption:
        "Point at vertices 1 and 7, or tap them. The curve of 1 falls fastest at first, but then the curve of 7 falls below it.",
      subject: () => SUBJECT,
      beside: diagram(),
      opensAt: "first event",
      reach: 1.2,
    }),
  ];
}
