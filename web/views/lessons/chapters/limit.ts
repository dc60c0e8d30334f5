import type { VNode } from "preact";
import { FIGURE_ONE } from "../../../state/figure-one.ts";
import { formatTau } from "../../../ui/format.ts";
import { flowFigure } from "../figures/flow.tsx";
import { OVER_TIME } from "../figures/flow-displays.tsx";
import { totalFigure } from "../figures/total.tsx";
import { seedKnob } from "../kit/knobs.tsx";
import type { Page } from "../kit/page.ts";
import { prose, tex } from "../kit/prose.tsx";
import { question } from "../kit/question.tsx";
import type { Subject } from "../kit/subject.ts";

const SUBJECT: Subject = { title: "Figure 1", source: FIGURE_ONE };
const MILD = 0.3;

export async function write(page: Page): Promise<VNode[]> {
  const { size } = await page.ask((api) => api.solve(FIGURE_ONE, { algorithm: "clv" }));
  const limit = await page.ask((api) => api.convexBound(FIGURE_ONE));
  return [
    prose`
      On the graph of the paper’s Figure 1, the cascade leaves ${size} survivors. Anyone can check that they are
      independent. But how can you show that ${size + 1} is impossible, without trying every set? You need a number
      that no independent set can exceed: an _upper bound_. The paper does not look for one, but its ecosystem gives
      one.

      Go back to weak competition, and remove no species, so that a rare one may return if there is room. Then there
      is only one stable equilibrium, and every start leads to it.`,
    flowFigure({
      caption: tex`The paper’s Figure 1 at $\tau = ${MILD}$. Try other starts: the end is always the same.`,
      subject: SUBJECT,
      settings: () => ({ tau: MILD }),
      display: OVER_TIME,
      seed: seedKnob("New start"),
    }),
    question({
      ask: tex`Add up all the populations in the equilibrium. At $\tau = 0$ that makes ${FIGURE_ONE.vertexCount}. Now raise $\tau$ to
        ${formatTau(limit.tau)}, the largest value for which the argument below holds. Where is the total?`,
      choices: { above: `Still above ${size}`, at: `At ${size} exactly`, below: `Below ${size}` },
      settle: async () => ({
        right: (["below", "at", "above"] as const)[
          Math.sign(Math.round(100 * (limit.totalPopulation - size))) + 1
        ],
        because: `The total is ${limit.totalPopulation.toFixed(2)}. Under such weak competition it is never less than the
          size of any independent set, on any graph. So no set here has more than ${limit.bound} vertices.`,
      }),
    }),
    totalFigure({
      caption: `Drag τ, or press the plot. The bound falls as τ rises. When it is less than one species above
        the answer, the answer is proved to be the best. Then try the map.`,
      subjects: {
        "Figure 1": SUBJECT,
        Petersen: { title: "Petersen graph", source: { model: "petersen" } },
        Grid: { title: "Grid", source: { model: "grid", n: 6 }, look: "crowded" },
        Map: {
          title: "Geometric graph",
          source: { model: "geometric", n: 60, radius: 0.5, connected: true },
          look: "crowded",
        },
      },
    }),
    prose`
      ## Why the total is an upper bound

      The populations always move so as to lower a quantity called the _energy_. While the competition is weak, the
      energy has the shape of a single bowl, and the equilibrium is at its bottom. There the energy is minus half the
      total population.

      An independent set is another point in that bowl, with its members at 1 and all other species at 0. It contains
      no rivals, so its energy is minus half its size. No point is lower than the bottom, so

      $$\text{any set’s size} \le \text{total population}$$

      In symbols, the energy is $\frac{1}{2} x \cdot (I + \tau A) x - \sum x_i$. It is a bowl (it is _convex_) as long
      as $\tau \le -1/\lambda$, where $\lambda$ is the lowest eigenvalue of the adjacency matrix $A$. For a larger
      $\tau$ it can have many valleys, and the depth of one valley says nothing about the others.

      ## Two uses of one ecosystem

      Strong competition gives an answer, and the best set is at least that large. Weak competition gives a bound, and
      the best set is at most that large. If the two are equal, the problem is solved without any search. On the map
      they stay far apart, because there the energy is a bowl only for a small $\tau$.

      The same argument works with [weights](#lessons/weights). Coexist’s searches use this bound when it is quick to
      compute. It is one of the ways in which they know that they can stop.`,
  ];
}
