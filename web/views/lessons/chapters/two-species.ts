import type { VNode } from "preact";
import type { Graph } from "../../../../wasm/src/model/index.ts";
import type { Point } from "../../../figures/graph/geometry.ts";
import { flowFigure } from "../figures/flow.tsx";
import { OVER_TIME, withPhasePlane } from "../figures/flow-displays.tsx";
import { tauKnob } from "../kit/knobs.tsx";
import { isAlive, restingPopulations } from "../kit/measure.ts";
import type { Page } from "../kit/page.ts";
import { prose, tex } from "../kit/prose.tsx";
import { question } from "../kit/question.tsx";
import type { Subject } from "../kit/subject.ts";

const PAIR: Graph = { vertexCount: 2, edges: Uint32Array.of(0, 1), positions: Float64Array.of(0, 0, 60, 0) };
const SUBJECT: Subject = { title: "Two species", source: PAIR, look: "flat" };
const START: Point = [0.2, 0.12];
const STRONG = 1.5;

export async function write(page: Page): Promise<VNode[]> {
  const [mild, any] = [tauKnob(0.5, 0.9), tauKnob(STRONG, 2)];
  let start = START;
  return [
    prose`
      A species that is left alone grows until it fills its habitat. We call its population $x$, and a full habitat is
      $x = 1$.

      Now add a second species that lives on the same food: a _rival_. Each species grows only while there is room
      left. Its own members take up room, and so do those of its rival:

      $$\frac{dx_1}{dt} = x_1 (1 - x_1 - \tau x_2)$$ $$\frac{dx_2}{dt} = x_2 (1 - x_2 - \tau x_1)$$

      These are the _Lotka–Volterra equations_. They have one setting, the _competition_ $\tau$ (tau). It says how
      much room a rival takes, compared with a member of your own species.`,
    flowFigure({
      caption:
        "Each circle fills with its population. Raise τ: both populations end lower, but they always end equal.",
      subject: SUBJECT,
      settings: () => ({ tau: mild.value, start: START }),
      display: OVER_TIME,
      sliders: [mild],
    }),
    question({
      ask: tex`Set $\tau = ${STRONG}$, so that a rival hurts more than your own kind. Species 1 starts at ${START[0]},
        and species 2 at ${START[1]}. Where do they end?`,
      choices: {
        both: "Both live on, lower than before",
        first: "Species 1 takes everything",
        second: "Species 2 takes everything",
        neither: "Both die out",
      },
      async settle() {
        const [first, second] = await page.ask((api) => restingPopulations(api, PAIR, STRONG, START));
        const outcomes = [
          ["neither", "second"],
          ["first", "both"],
        ] as const;
        return {
          right: outcomes[Number(isAlive(first))][Number(isAlive(second))],
          because: `Species 1 ends at ${first.toFixed(3)} and species 2 at ${second.toFixed(3)}.`,
        };
      },
    }),
    flowFigure({
      caption: `In the square (the _phase plane_) a point is a pair of populations, and the arrows show where it goes.
        Drag the start across the diagonal. Then bring τ below 1.`,
      subject: SUBJECT,
      settings: () => ({ tau: any.value, start }),
      display: withPhasePlane((moved) => {
        start = moved;
      }),
      sliders: [any],
    }),
    prose`
      ## Why everything changes at 1

      Look at the ratio of the two populations. Divide each equation by its own population, and subtract one from the
      other. Almost everything cancels:

      $$\frac{d}{dt} \, \ln \frac{x_1}{x_2} = (\tau - 1)(x_1 - x_2)$$

      Below $\tau = 1$, a lead shrinks. Both species end at $1/(1 + \tau)$, wherever they started. Above $\tau = 1$, a
      lead grows, however small it was. The state with equal populations still exists, but the smallest push ends it,
      as with a pencil that stands on its point. It is an _unstable equilibrium_.

      So strong competition makes a switch. It ends at $(1, 0)$ or at $(0, 1)$: one species is on and the other is
      off. In the next lesson we connect many such switches.`,
  ];
}
