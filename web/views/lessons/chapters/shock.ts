import type { VNode } from "preact";
import type { Recipe } from "../../../../wasm/src/model/index.ts";
import { DEFAULT_TAU } from "../../../../wasm/src/model/index.ts";
import { flowFigure } from "../figures/flow.tsx";
import { SHOCK_AND_SLOW_CHANGE } from "../figures/flow-displays.tsx";
import { portraitFigure } from "../figures/portrait.tsx";
import { compareRamp, rampTableFigure } from "../figures/ramp-table.tsx";
import { choiceKnob, seedKnob } from "../kit/knobs.tsx";
import type { Page } from "../kit/page.ts";
import { prose, tex } from "../kit/prose.tsx";
import { question } from "../kit/question.tsx";
import type { Subject } from "../kit/subject.ts";

const RUNS = 100;
const SLOW = 0.01;
const [ODD, EVEN] = [7, 6];
const RANDOM_SIZE = 40;

function grid(n: number): Recipe {
  return { model: "grid", n };
}

function field(n: number): Subject {
  return { title: "Grid", source: grid(n), look: "crowded" };
}

export async function write(page: Page): Promise<VNode[]> {
  const whoKeepsMore = (side: number, ask: string): VNode =>
    question({
      ask,
      choices: {
        shock: "The shock",
        slow: "The slow change",
        same: "Neither: the final τ is all that counts",
      },
      async settle() {
        const [shock, slow] = await compareRamp(grid(side), SLOW, RUNS, page.signal);
        const lead = Math.sign(slow.meanSize - shock.meanSize);
        return {
          right: (["shock", "same", "slow"] as const)[lead + 1],
          because: `Over ${RUNS} starts the shock leaves ${shock.meanSize.toFixed(1)} species on average, and the slow
            change ${slow.meanSize.toFixed(1)}. The best possible is ${shock.optimum.mean}.`,
        };
      },
    });
  const race = (side: number, typicalSeed: number, caption: string): VNode => {
    const rate = choiceKnob("How fast τ rises", {
      Slowly: SLOW,
      "10× faster": 10 * SLOW,
      "100×": 100 * SLOW,
    });
    return flowFigure({
      caption,
      subject: field(side),
      settings: () => ({ rampRate: rate.value }),
      display: SHOCK_AND_SLOW_CHANGE,
      buttons: [rate],
      seed: seedKnob("New start", typicalSeed),
    });
  };
  const random = { n: RANDOM_SIZE, connected: true };
  return [
    prose`
      Take two copies of an ecosystem, with the same random populations. In one copy, set $\tau = ${DEFAULT_TAU}$ from
      the first moment. We call this a _shock_. In the other, raise $\tau$ from 0 to the same value, by ${SLOW} in
      each unit of time. We call this a _slow change_.

      Unlike in the cascade, no species is removed, so one that has become rare may still recover. Both copies end in
      a maximal independent set, and no species plans or learns. Can the speed of the change matter?`,
    portraitFigure({
      subject: field(ODD),
      caption: "Species on a grid, like plants in a field. Each competes with those next to it.",
    }),
    whoKeepsMore(ODD, tex`On this ${ODD} by ${ODD} grid, which leaves more species alive on average?`),
    race(ODD, 3, "The same start on both sides. Raise τ faster, and the slow change turns into a shock."),
    prose`
      After a shock, all parts of the grid decide at the same time, each for the species that happened to be ahead.
      Patches of a chessboard pattern form. They do not fit together, so room is wasted where they meet.

      Under weak competition there is only one stable state, so in a slow change the start is soon forgotten. The
      shape of the graph decides instead. The corners have the fewest rivals, so they get ahead, and the pattern
      spreads inwards from them.`,
    whoKeepsMore(
      EVEN,
      tex`Remove one row and one column. Which leaves more species alive on the ${EVEN} by ${EVEN} grid?`,
    ),
    race(EVEN, 5, "Watch the four corners in the slow change, and then try other starts."),
    prose`
      The corners win again. But on an even grid they stand on squares of different colours, so the patterns that they
      start cannot fit together. The slow change makes this same mistake from almost every start. A shock depends on
      luck, and here that is usually better.

      ## Which case is the usual one?

      Grids are special, so we also try three kinds of random graph, each with ${RANDOM_SIZE} vertices. In the first,
      any two vertices are joined with the same chance (_Erdős–Rényi_). In the second, vertices with many edges
      attract more edges (_Barabási–Albert_). In the third, vertices are joined if they are close on a map
      (_geometric_).`,
    rampTableFigure({
      caption: `Each row has ${RUNS} runs. In the random rows, every run gets a new connected graph. Choose a row to see more.`,
      families: {
        "Random pairs": { model: "er", ...random },
        "Hubs and followers": { model: "ba", m: 3, ...random },
        "Neighbours on a map": { model: "geometric", ...random },
        [`Grid, ${ODD} by ${ODD}`]: grid(ODD),
        [`Grid, ${EVEN} by ${EVEN}`]: grid(EVEN),
      },
      runs: RUNS,
      rampRate: SLOW,
    }),
    prose`
      On all three kinds of random graph the slow change does better, by less than one species on average. The even
      grid shows that this is a tendency and not a law. Mooij and Kryven see it as a kind of adaptation: the community
      copes better with a slow change, although none of its members can adapt.`,
  ];
}
