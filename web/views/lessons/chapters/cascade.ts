import type { VNode } from "preact";
import { computeCascade } from "../../../figures/cascade/cascade.ts";
import { whoDies } from "../../../figures/cascade/narration.ts";
import { neighboursOf } from "../../../figures/graph/edits.ts";
import { FIGURE_ONE } from "../../../state/figure-one.ts";
import { formatTau, listed } from "../../../ui/format.ts";
import { cascadeFigure } from "../figures/cascade.tsx";
import { diagram } from "../figures/companions.tsx";
import { portraitFigure } from "../figures/portrait.tsx";
import { seedKnob } from "../kit/knobs.tsx";
import type { Page } from "../kit/page.ts";
import { prose, tex } from "../kit/prose.tsx";
import { question } from "../kit/question.tsx";

const SUBJECT = { title: "Figure 1", source: FIGURE_ONE };

export async function write(page: Page): Promise<VNode[]> {
  const seed = seedKnob("Reshuffle");
  const cascade = await computeCascade(FIGURE_ONE, seed.value, { signal: page.signal });
  const best = await page.ask((api) => api.solve(FIGURE_ONE, { algorithm: "exact" }));
  const [first, second, third, last] = cascade.stops;
  const rivalCount = (name: number): number => neighboursOf(FIGURE_ONE, name - 1).length;
  const lastRivals = [last.vertices[0], ...neighboursOf(FIGURE_ONE, last.vertices[0])]
    .filter((vertex) => cascade.livingAt(third).includes(vertex))
    .sort((a, b) => a - b);
  return [
    prose`
      From a random start, luck helps to decide who survives. Here is a way to remove most of the luck. Begin at
      $\tau = 0$, where nobody competes and every population is 1. Raise $\tau$ a little, let the populations settle,
      and raise it again.

      A state in which the populations have settled is an _equilibrium_. Following an equilibrium while a setting
      changes is called _continuation_. In an equilibrium, every living species fills exactly the room that its rivals
      leave:

      $$x_i = 1 - \tau \sum_{j \sim i} x_j$$

      As $\tau$ rises, some species has no room left, and it dies out. We remove it for ever, and the others go on
      without it.`,
    portraitFigure({
      subject: SUBJECT,
      caption: "The graph of the paper’s Figure 1. Point at a vertex, or tap it, to see its rivals.",
    }),
    question({
      ask: `Vertex 1 has ${rivalCount(1)} rivals, vertex 2 has ${rivalCount(2)}, and vertex 7 has ${rivalCount(7)}.
        Who dies first?`,
      choices: { 1: "Vertex 1", 2: "Vertex 2", 7: "Vertex 7", "1,2": "1 and 2 together" } as Record<
        string,
        string
      >,
      settle: async () => ({
        right: first.vertices.map((vertex) => cascade.name(vertex)).join(),
        because: tex`At $\tau = ${formatTau(first.tau)}$ ${whoDies(cascade, first)}. Only at ${formatTau(second.tau)}
          does vertex ${cascade.name(second.vertices[0])} follow, so the number of rivals does not decide everything.`,
      }),
    }),
    cascadeFigure({
      caption: `Each curve shows the settled population of one species as τ rises. This is a _bifurcation diagram_.
        Play it, or step from event to event.`,
      subject: () => SUBJECT,
      beside: diagram(),
      knobs: [seed],
      seed,
      opensAt: "first event",
    }),
    prose`
      ## Reading the cascade

      Every death changes the direction of other curves. Some even rise: more competition is good for a species if it
      hurts its rivals more. After the first two deaths, ${whoDies(cascade, third)} at
      $\tau = ${formatTau(third.tau)}$. A species that has no living rival is safe, and its population is 1.

      Still undecided are ${listed(lastRivals, (vertex) => cascade.name(vertex))}. They are all rivals of each other,
      and they are exactly alike. They share the room until $\tau = ${formatTau(last.tau)}$. Then one of them takes it
      all, in a jump. Go to the end and press Reshuffle: this jump is the only place where chance decides.

      Whoever wins the jump, ${cascade.continuation.set.length} species survive, and an exact search shows that the
      best possible is ${best.size}. The paper calls this method _continuation Lotka–Volterra_, or CLV. We call it the
      _cascade_.`,
  ];
}
