import type { VNode } from "preact";
import { DEFAULT_TAU } from "../../../../wasm/src/model/index.ts";
import { formatShare } from "../../../figures/landscape/basin-plot.ts";
import { FIGURE_ONE } from "../../../state/figure-one.ts";
import { landscapeFigure, landscapeOf, shareOfBest } from "../figures/landscape.tsx";
import { portraitFigure } from "../figures/portrait.tsx";
import type { Page } from "../kit/page.ts";
import { prose, tex } from "../kit/prose.tsx";
import { question } from "../kit/question.tsx";
import type { Subject } from "../kit/subject.ts";

const STARTS = 2000;
const STRONG = 5;
const SIDES: Subject = { title: "Three against five", source: { model: "complete-bipartite", n: 3, m: 5 } };
const PAPER: Subject = { title: "Figure 1", source: FIGURE_ONE };

export async function write(page: Page): Promise<VNode[]> {
  const share = async (subject: Subject, tau: number): Promise<number> =>
    shareOfBest(await landscapeOf(subject, page.signal), tau, STARTS, page.signal);
  return [
    prose`
      Under strong competition, every maximal independent set is a stable state, the small ones too. Yet from a random
      start the ecosystem mostly ends in a large one. Mooij and Kryven measured this. The explanation below is our addition.

      The populations always move downhill in an _energy_, as a ball rolls in a landscape:

      $$E = \tfrac12 \sum_i x_i^2 - \sum_i x_i + \tau \sum_{\text{rivals } i, j} x_i x_j$$

      Each stable state is the bottom of a valley. The starts that roll into a valley are its _basin_. At rest, $E$ is minus
      half the total population, so a larger set has a deeper valley. But a ball does not know how deep a valley is. What
      counts is how wide it is.`,
    portraitFigure({
      subject: SIDES,
      caption:
        "Three species against five. Each competes with all of the other side, so there are just two valleys.",
    }),
    question({
      ask: tex`Give every species a random population, and set $\tau = ${DEFAULT_TAU}$. How often do the five win?`,
      choices: {
        half: "Half the time: there are two valleys",
        fair: "About 5 times in 8",
        most: "More than 8 times in 10",
      },
      async settle() {
        const won = await share(SIDES, DEFAULT_TAU);
        return {
          right: won > 0.8 ? "most" : won > 0.56 ? "fair" : "half",
          because: `The five won ${formatShare(won)} of ${STARTS} random starts.`,
        };
      },
    }),
    landscapeFigure({
      subject: SIDES,
      caption: `Above, each solid line is a valley, drawn at its total population. The dashed line is the pass between the
        two, a _saddle_. Below is the share of random starts that each valley takes. Point at a line to see its state.`,
    }),
    prose`
      ## Why the large set has the wide valley

      A species is held down by the **sum** of its rivals' populations. Five random numbers nearly always add up to more
      than three do. So from the first moment the three are under more pressure. They shrink faster, which relieves the five,
      and the lead grows.

      The picture shows a second advantage. A set is stable once every outsider is held down by it, which needs
      $\tau > 1/k$ if an outsider has $k$ rivals in the set. The five are stable from $\tau = 1/5$, and the three only from
      $\tau = 1/3$. Their valley is born right beside the saddle, with no width at all, and widens only slowly.`,
    portraitFigure({
      subject: PAPER,
      caption:
        "The graph of the paper's Figure 1. It has nine maximal sets: three with 3 species, and six with 2.",
    }),
    question({
      ask: tex`Only a third of its valleys are large. What share of the starts do they take at $\tau = ${DEFAULT_TAU}$?`,
      choices: { third: "About a third", half: "About half", most: "More than 8 in 10" },
      async settle() {
        const won = await share(PAPER, DEFAULT_TAU);
        return {
          right: won > 0.8 ? "most" : won > 0.42 ? "half" : "third",
          because: `They took ${formatShare(won)} of ${STARTS} random starts.`,
        };
      },
    }),
    landscapeFigure({
      subject: PAPER,
      caption: "For a long time there is only one valley. The small ones appear late, and stay narrow.",
    }),
    question({
      ask: tex`Make the competition much stronger, $\tau = ${STRONG}$. Do the large sets take more of the starts, or fewer?`,
      choices: { more: "More", fewer: "Fewer" },
      async settle() {
        const [mild, strong] = [await share(PAPER, DEFAULT_TAU), await share(PAPER, STRONG)];
        return {
          right: strong > mild ? "more" : "fewer",
          because: `Their share goes from ${formatShare(mild)} to ${formatShare(strong)}.`,
        };
      },
    }),
    prose`
      Strong competition decides quickly, for whoever happens to be ahead. Mild competition leaves time for the numbers to
      count. This is a tendency and not a law: on some graphs, many small valleys together take more than one large valley.
      [The roads not taken](#lessons/roads) shows a graph on which the best valley is easy to miss.`,
  ];
}
