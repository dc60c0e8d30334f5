import { range } from "d3-array";
import type { VNode } from "preact";
import { flowFigure } from "../figures/flow.tsx";
import { OVER_TIME } from "../figures/flow-displays.tsx";
import { puzzleFigure } from "../figures/puzzle.tsx";
import { seedKnob, tauKnob } from "../kit/knobs.tsx";
import { isAlive, restingPopulations } from "../kit/measure.ts";
import type { Api, Page } from "../kit/page.ts";
import { prose, tex } from "../kit/prose.tsx";
import { question } from "../kit/question.tsx";
import type { Subject } from "../kit/subject.ts";

const PETERSEN: Subject = { title: "Petersen graph", source: { model: "petersen" } };
const CROWD = 5;
const ALL_RIVALS: Subject = { title: "Five rivals", source: { model: "complete", n: CROWD } };
const [STRONG, NEARLY_ONE] = [1.5, 0.95];
const STARTS = 100;

/** How many of the random starts end in each kind of set. */
async function tryStarts(api: Api): Promise<Record<"independent" | "maximal" | "maximum", number>> {
  const graph = await api.generate("petersen");
  const best = await api.solve(graph, { algorithm: "exact" });
  const ends = await Promise.all(
    range(1, STARTS + 1).map(async (seed) => {
      const { indices, size } = await api.solve(graph, { algorithm: "lv", tau: STRONG, seed });
      return { size, ...(await api.checkSet(graph, indices)) };
    }),
  );
  return {
    independent: ends.filter(({ valid }) => valid).length,
    maximal: ends.filter(({ maximal }) => maximal).length,
    maximum: ends.filter(({ size }) => size === best.size).length,
  };
}

export async function write(page: Page): Promise<VNode[]> {
  const competition = tauKnob(NEARLY_ONE, 2);
  return [
    prose`
      Draw each species as a dot (a _vertex_). Join two dots with a line (an _edge_) if the species are rivals. The
      result is a _graph_. A group of species in which no two are rivals is an _independent set_.

      An independent set is _maximal_ if no species can be added to it. It is _maximum_ if no other independent set is
      larger. A maximal set is easy to find: add species until no more fit. Finding a maximum set is _NP-hard_, and no
      known method does it quickly on every graph.`,
    puzzleFigure({
      caption: "Pick vertices with no edge between them. Can you find a maximal set that is not maximum?",
      subject: () => PETERSEN,
      noun: ["vertex", "vertices"],
    }),
    prose`
      Now let the species find a set themselves. Each follows the same equation as before, but it feels the sum of all
      its rivals. Here $j \sim i$ means that $j$ is a rival of $i$:

      $$\frac{dx_i}{dt} = x_i (1 - x_i - \tau \sum_{j \sim i} x_j)$$`,
    question({
      ask: tex`We run this on the graph above with $\tau = ${STRONG}$, from ${STARTS} random starts. What is the most that we can say about the survivors of every run?`,
      choices: {
        nothing: "Nothing: two rivals may both live",
        independent: "They are independent",
        maximal: "They are independent and maximal",
        maximum: "They are independent and maximum",
      },
      async settle() {
        const counts = await page.ask(tryStarts);
        const kinds = ["maximum", "maximal", "independent"] as const;
        return {
          right: kinds.find((kind) => counts[kind] === STARTS) ?? "nothing",
          because: `Of ${STARTS} runs, ${counts.independent} ended independent, ${counts.maximal} maximal, and
            ${counts.maximum} maximum.`,
        };
      },
    }),
    flowFigure({
      caption: "Try other starts. The survivors change, and sometimes their number changes too.",
      subject: PETERSEN,
      settings: () => ({ tau: STRONG }),
      display: OVER_TIME,
      seed: seedKnob("New start"),
    }),
    prose`
      ## Why it works

      **Two rivals cannot both survive.** With $\tau > 1$ every edge is a switch, so the smallest push ends a balance
      between two rivals. A survivor has no living rivals in the end, and it grows to 1.

      **No place stays empty.** A rare species with $k$ surviving rivals grows at the rate $1 - \tau k$. If $k = 0$,
      it grows back. If $k$ is 1 or more, the rate is negative, because $\tau > 1$.

      This is the idea behind Mooij and Kryven’s theorem. For $\tau > 1$, almost every start ends in a maximal
      independent set, and every such set can be reached. Would a $\tau$ a little below 1 also work?`,
    question({
      ask: tex`Take ${CROWD} species that are all rivals of each other, and $\tau = ${NEARLY_ONE}$. How many survive?`,
      choices: { none: "None", one: "One", some: "More than one, but not all", all: "All of them" },
      async settle() {
        const ends = await page.ask(async (api) =>
          restingPopulations(api, await api.generate("complete", { n: CROWD }), NEARLY_ONE),
        );
        const alive = ends.filter(isAlive).length;
        return {
          right: alive === CROWD ? "all" : ((["none", "one"] as const)[alive] ?? "some"),
          because: `${alive} survive, with populations of at least ${Math.min(...ends).toFixed(3)}.`,
        };
      },
    }),
    flowFigure({
      caption: "Move τ across 1. The nearer it is to 1, the longer the species take to decide.",
      subject: ALL_RIVALS,
      settings: () => ({ tau: competition.value }),
      display: OVER_TIME,
      sliders: [competition],
      seed: seedKnob("New start"),
    }),
    prose`
      While $\tau < 1$, a group of $n$ species that are all rivals shares the habitat evenly. Each has a population of
      $1/(1 + (n - 1)\tau)$. They all live, so they are not an independent set. On some graphs a smaller $\tau$ is
      enough, but only $\tau > 1$ is enough on every graph.`,
  ];
}
