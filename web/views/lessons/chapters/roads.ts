import type { VNode } from "preact";
import { DEFAULT_TAU } from "../../../../wasm/src/model/index.ts";
import { formatShare } from "../../../figures/landscape/basin-plot.ts";
import { totalAt } from "../../../figures/landscape/landscape.ts";
import { walkOf } from "../../../figures/landscape/walk.ts";
import { TRAP } from "../../../state/trap.ts";
import { formatTau } from "../../../ui/format.ts";
import { landscapeFigure, landscapeOf, shareOfBest } from "../figures/landscape.tsx";
import { portraitFigure } from "../figures/portrait.tsx";
import type { Page } from "../kit/page.ts";
import { prose, tex } from "../kit/prose.tsx";
import { question } from "../kit/question.tsx";
import type { Subject } from "../kit/subject.ts";

const STARTS = 2000;
const [HIGH, LOW] = [1.2, 0.25];
const SIDES: Subject = { title: "Three against five", source: { model: "complete-bipartite", n: 3, m: 5 } };
const THE_TRAP: Subject = { title: "The trap", source: TRAP };
const ON_THE_THREE = { living: [0, 1, 2], turns: [HIGH], tau: HIGH };

export async function write(page: Page): Promise<VNode[]> {
  return [
    prose`
      The cascade follows one stable state while $\tau$ rises. As $\tau$ changes, a state traces a curve, its _branch_. Other
      branches can appear out of nothing, far from the first, and a slow change never meets them. The paper follows only the
      one branch. Drawing all of them is our addition.

      Often the branches that are passed by are worse, and that is why a slow change tends to beat a shock. But must it be so?`,
    portraitFigure({
      subject: THE_TRAP,
      caption: "The trap. Its largest independent set has 4 species. Can you find it?",
    }),
    question({
      ask: "Which has the better chance of finding the set of 4?",
      choices: { slow: "The cascade, in which τ rises slowly", shock: "A shock, from a random start" },
      async settle() {
        const landscape = await landscapeOf(THE_TRAP, page.signal);
        const found = await shareOfBest(landscape, DEFAULT_TAU, STARTS, page.signal);
        const { cascadeResult } = landscape.survey;
        return {
          right: cascadeResult < landscape.levels[0].total && found > 0 ? "shock" : "slow",
          because: `The cascade ends with ${cascadeResult} species. A shock found the 4 from ${formatShare(found)} of ${STARTS} starts.`,
        };
      },
    }),
    landscapeFigure({
      subject: THE_TRAP,
      opens: { tau: 0.3 },
      caption:
        "Press play, and watch the ecosystem pass the blue branch by. Then choose the blue branch, and compare the species.",
    }),
    prose`
      The branch of the 4 appears near $\tau = 0.43$, as a new valley some way off. At first it is the worse of the two. At
      $\tau = \tfrac12$ it becomes the better one, but nothing happens: the ecosystem lies in its own valley, which is still
      stable, and it cannot feel that another has become deeper. The two lines cross only in the picture. Their totals are
      equal there, but their species are not.

      A shock has no such past. It starts anywhere, and so it lands in the better valley about half the time.

      ## The way back

      Take three species against five, where each competes with all of the other side. Suppose that the three have won, by luck,
      at $\tau = ${HIGH}$. Let a trace of immigration go on all the time. Without it, a species that has long been dying is too
      rare to come back.`,
    question({
      ask: tex`Lower $\tau$ slowly to ${LOW}, and raise it to ${HIGH} again. Who is alive at the end?`,
      choices: { three: "The three: τ is the same as before", five: "The five", all: "All eight" },
      async settle() {
        const walk = walkOf(await landscapeOf(SIDES, page.signal), { ...ON_THE_THREE, turns: [HIGH, LOW] });
        const alive = walk.state.living.length;
        return {
          right: alive === 3 ? "three" : alive === 5 ? "five" : "all",
          because: `The valley of the three ends at τ = ${formatTau(walk.tipped?.tau ?? 0)}, and the ecosystem tips over. It comes
            back with a total of ${totalAt(walk)}.`,
        };
      },
    }),
    landscapeFigure({
      subject: SIDES,
      opens: ON_THE_THREE,
      caption:
        "Do it by hand: drag the black dot or the slider to the left until it tips over, and then to the right again.",
    }),
    prose`
      The same $\tau$ gives a different state, depending on the way there. This memory is called _hysteresis_, and the end of
      a branch is a _tipping point_. The fall is always to a deeper valley, so easing the competition for a while can repair an
      unlucky result.

      It does not help in the trap, though. There the cascade's valley has no end, however far $\tau$ is lowered. And if you
      put the ecosystem on the 4 and lower $\tau$ too far, it tips into the trap.`,
  ];
}
