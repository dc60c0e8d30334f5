import { maxIndex, mean, range, sum } from "d3-array";
import type { VNode } from "preact";
import type { Graph } from "../../../../wasm/src/model/index.ts";
import type { Cascade } from "../../../figures/cascade/cascade.ts";
import { cascadeFigure } from "../figures/cascade.tsx";
import { diagram, type Theory } from "../figures/companions.tsx";
import { portraitFigure } from "../figures/portrait.tsx";
import { puzzleFigure } from "../figures/puzzle.tsx";
import { numberKnob, seedKnob } from "../kit/knobs.tsx";
import { percent } from "../kit/measure.ts";
import type { Api, Page } from "../kit/page.ts";
import { prose, tex } from "../kit/prose.tsx";
import { question } from "../kit/question.tsx";
import type { Specimen, Subject } from "../kit/subject.ts";

const [CENTRE, LEAVES] = [3, 4];
const TRIAL = { n: 40, p: 0.3, graphs: 40 };
/** On this graph the heaviest set is not a largest one, and does not hold the heaviest vertex. */
const PUZZLE = { n: 11, radius: 0.45, connected: true, seed: 809 };

/** A is the centre. Each leaf weighs 1. */
function star(centre: number, leaves: number): Graph {
  const around = range(leaves).map((leaf) => (2 * Math.PI * (leaf + 0.5)) / leaves);
  return {
    vertexCount: leaves + 1,
    edges: Uint32Array.from(around.flatMap((_, leaf) => [0, leaf + 1])),
    positions: Float64Array.from([0, 0, ...around.flatMap((a) => [Math.sin(a), -Math.cos(a)])], (x) =>
      Math.round(50 * x),
    ),
    names: [..."ABCDEFGHI"].slice(0, leaves + 1),
    weights: Float64Array.of(centre, ...around.map(() => 1)),
  };
}

function starSubject(centre: number, leaves: number): Subject {
  return { title: "A weighted star", source: star(centre, leaves) };
}

function starTheory({ graph }: Specimen, { stops }: Cascade): Theory {
  const [c, k] = [graph.weights?.[0] ?? 1, graph.vertexCount - 1];
  const [label, formula, tau] =
    c < k
      ? ["τ = √c / k", tex`\sqrt{c}/k`, Math.sqrt(c) / k]
      : ["τ = 1/√c", tex`1/\sqrt{c}`, 1 / Math.sqrt(c)];
  const balance = c === k ? "It is a tie" : `The ${c < k ? "leaves are" : "centre is"} worth more`;
  return {
    references: [{ label, tau }],
    comparison: `**${balance}:** ${Math.max(c, k)} against ${Math.min(c, k)}. By formula, $${formula} = ${tau.toFixed(4)}$. Computed: $${stops[0].tau.toFixed(4)}$.`,
  };
}

function weighedByNumber(graph: Graph): Graph & { weights: Float64Array } {
  return { ...graph, weights: Float64Array.from(range(1, graph.vertexCount + 1)) };
}

/** The engine takes growth rates to be the square roots of the weights, so squaring these makes r = w. */
function withRatesAsWeights(graph: Graph): Graph {
  return { ...graph, weights: graph.weights?.map((weight) => weight * weight) };
}

async function centreSurvives(api: Api, graph: Graph): Promise<boolean> {
  return (await api.solve(graph, { algorithm: "clv" })).indices.includes(0);
}

/** The share of the best weight that is reached with r = √w, with r = w, and by the greedy rule. */
async function race(api: Api, seed: number): Promise<number[]> {
  const graph = weighedByNumber(await api.generate("er", { n: TRIAL.n, p: TRIAL.p, seed }));
  const answers = await Promise.all([
    api.solve(graph, { algorithm: "exact" }),
    api.solve(graph, { algorithm: "clv" }),
    api.solve(withRatesAsWeights(graph), { algorithm: "clv" }),
    api.solve(graph, { algorithm: "mdg" }),
  ]);
  const [best, ...found] = answers.map(({ indices }) => sum(indices, (vertex) => graph.weights[vertex]));
  return found.map((weight) => weight / best);
}

export async function write(page: Page): Promise<VNode[]> {
  const centre = numberKnob(CENTRE, { label: "Centre, c", min: 1, max: 9, step: 0.5 });
  const leaves = numberKnob(LEAVES, { label: "Leaves, k", min: 2, max: 8, step: 1 });
  const seed = seedKnob("Reshuffle");
  const puzzle = weighedByNumber(await page.ask((api) => api.generate("geometric", PUZZLE)));
  return [
    prose`
      Until now, every species has counted as one. But one transmitter reaches more homes than another, and one
      booking pays more than another. So give each vertex a _weight_ $w$, which says how much it is worth, and ask for
      the independent set with the greatest total weight. The paper has no weights. This lesson extends its model.

      The simplest example is a _star_: one vertex in the centre, joined to several _leaves_. You can rent out a hall
      for one wedding, worth ${CENTRE}. Or you can divide it among ${LEAVES} meetings, worth 1 each. The wedding
      clashes with every meeting, but the meetings do not clash with each other.`,
    portraitFigure({
      subject: starSubject(CENTRE, LEAVES),
      caption: `A vertex’s size shows its weight. The centre is worth ${CENTRE}, and the leaves ${LEAVES} together.`,
    }),
    prose`
      How can the equations take a weight into account? Let the valuable species grow faster. Each species gets its
      own _growth rate_ $r$ in place of the 1 in its equation. This is also the population that it reaches when it is
      alone:

      $$\frac{dx_i}{dt} = x_i (r_i - x_i - \tau \sum_{j \sim i} x_j)$$`,
    question({
      ask: "Try the obvious rule, $r = w$, and raise the competition on this star. Who survives?",
      choices: { leaves: `The leaves, worth ${LEAVES}`, centre: `The centre, worth ${CENTRE}` },
      async settle() {
        const wins = await page.ask((api) => centreSurvives(api, withRatesAsWeights(star(CENTRE, LEAVES))));
        return wins
          ? {
              right: "centre",
              because: `The centre survives, so the ecosystem settles for ${CENTRE}, although ${LEAVES} was possible.`,
            }
          : { right: "leaves", because: "The leaves survive." };
      },
    }),
    prose`
      ## What the ecosystem really counts

      A species that grows fast has two advantages. Its population is large, so it takes much room from its rivals. It
      also has much room itself, so it is hard to push out. Its growth rate therefore counts twice.

      More exactly, these equations always lower a quantity called the _energy_. When the survivors are an independent
      set, the energy is

      $$E = -\frac{1}{2} \sum_{\text{survivors}} r_i^2$$

      So the ecosystem adds up squares, and it compared ${CENTRE ** 2} with ${LEAVES}. The fix is to take a square
      root first. With $r = \sqrt{w}$, the set with the lowest energy is exactly the heaviest set.`,
    question({
      ask: tex`Use $r = \sqrt{w}$, keep the ${LEAVES} leaves, and make the centre heavier and heavier. Past which weight
        does the cascade keep the centre?`,
      choices: Object.fromEntries([1, Math.sqrt(LEAVES), LEAVES, LEAVES ** 2].map((c) => [c, `Past ${c}`])),
      async settle() {
        const tried = range(1, LEAVES ** 2 + 1);
        const wins = await page.ask((api) =>
          Promise.all(tried.map((c) => centreSurvives(api, star(c + 0.01, LEAVES)))),
        );
        const turn = tried[wins.indexOf(true)];
        const below = await page.ask((api) => centreSurvives(api, star(turn - 0.01, LEAVES)));
        return {
          right: String(turn),
          because: `At ${turn - 0.01} the centre ${below ? "survives" : "dies out"}, and at ${turn + 0.01} it survives.`,
        };
      },
    }),
    cascadeFigure({
      caption: `Drag the centre’s weight past the number of leaves, and watch the curves change places. Each shows $x/r$,
        so every survivor ends at 1, whatever its weight.`,
      subject: () => starSubject(centre.value, leaves.value),
      beside: diagram({ theory: starTheory }),
      knobs: [centre, leaves, seed],
      seed,
      opensAt: "first event",
    }),
    prose`
      The leaves are all alike, so there are only two equations to solve. With a centre of weight $c$ and $k$ leaves,
      the solution is:

      $$x_{\text{centre}} = \frac{\sqrt{c} - k\tau}{1 - k\tau^2}$$ $$x_{\text{leaf}} = \frac{1 - \sqrt{c}\,\tau}{1 - k\tau^2}$$

      The centre would reach 0 at $\tau = \sqrt{c}/k$, and the leaves at $\tau = 1/\sqrt{c}$. The centre gets there
      first exactly when $c < k$. So on such a star the cascade is never wrong. If $c = k$, chance decides in a jump.

      ## Other graphs

      In general, the heaviest set does not have to be a largest set, and it does not have to contain the heaviest
      vertex.`,
    puzzleFigure({
      caption:
        "The numbers are the weights, and A weighs 1. Pick the heaviest set that you can, and then ask the cascade.",
      subject: () => ({ title: "Weights from 1 to 11", source: { ...puzzle, names: [..."ABCDEFGHIJK"] } }),
      noun: ["vertex", "vertices"],
      solvers: { Cascade: "clv" },
    }),
    question({
      ask: `Take ${TRIAL.graphs} random graphs of ${TRIAL.n} vertices, with weights from 1 to ${TRIAL.n}. The greedy rule
        divides each weight by one plus the number of rivals, takes the best vertex, and repeats. Who comes closest to the heaviest set?`,
      choices: {
        root: "The cascade with r = √w",
        plain: "The cascade with r = w",
        greedy: "The greedy rule",
      },
      async settle() {
        const runs = await page.ask((api) =>
          Promise.all(range(1, TRIAL.graphs + 1).map((run) => race(api, run))),
        );
        const shares = range(3).map((method) => mean(runs, (run) => run[method]) ?? 0);
        const [root, plain, greedy] = shares.map(percent);
        return {
          right: (["root", "plain", "greedy"] as const)[maxIndex(shares)],
          because: tex`On average $r = \sqrt{w}$ reaches ${root} of the best possible weight, $r = w$ reaches ${plain}, and
            the greedy rule ${greedy}.`,
        };
      },
    }),
    prose`
      The cascade is still a heuristic: it usually finds a heavy set, but not always the heaviest. To try it in the
      [playground](#playground), press Edit and select a vertex. You can then change its weight, or pin it in or out
      of the set.`,
  ];
}
