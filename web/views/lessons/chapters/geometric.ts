import { minIndex } from "d3-array";
import type { VNode } from "preact";
import { encodeSetup, PRESETS, type Setup, sweepDefaults } from "../../../../wasm/src/experiment/index.ts";
import type { Algorithm } from "../../../../wasm/src/model/index.ts";
import { cascadeFigure } from "../figures/cascade.tsx";
import { LARGEST_SET } from "../figures/companions.tsx";
import { compareMethods, densityFigure, RIVALS } from "../figures/density.tsx";
import { portraitFigure } from "../figures/portrait.tsx";
import { numberKnob, seedKnob } from "../kit/knobs.tsx";
import { percent } from "../kit/measure.ts";
import type { Page } from "../kit/page.ts";
import { prose, tex } from "../kit/prose.tsx";
import { question } from "../kit/question.tsx";
import type { Subject } from "../kit/subject.ts";

const N = 60;
const RUNS = 50;
const RADIUS = 0.5;
const WITH_OVERLAP: readonly Algorithm[] = ["clv-overlap", ...RIVALS];
const IN_THE_LAB: Setup = {
  ...PRESETS.curves,
  ...sweepDefaults("geometric"),
  sweep: "dense",
  algorithms: WITH_OVERLAP,
};

function map(radius: number, seed: number): Subject {
  return {
    title: "Geometric graph",
    source: { model: "geometric", n: N, radius, connected: true, seed },
    look: "crowded",
  };
}

export async function write(page: Page): Promise<VNode[]> {
  const radius = numberKnob(RADIUS, {
    label: "Radius r",
    min: 0.2,
    max: 0.7,
    step: 0.05,
    format: (value) => value.toFixed(2),
  });
  const points = seedKnob("New map");
  const tossed = await compareMethods(
    { model: "er", n: N, p: 0.5, connected: true },
    RIVALS,
    RUNS,
    page.signal,
  );
  const [cascade, shock, greedy] = tossed.map(({ ratio }) => percent(ratio.mean));
  const sharesOnMaps = async (methods: readonly Algorithm[]): Promise<number[]> => {
    const source = { model: "geometric", n: N, radius: RADIUS, connected: true } as const;
    return (await compareMethods(source, methods, RUNS, page.signal)).map(({ ratio }) => ratio.mean);
  };
  return [
    prose`
      A clever method should beat a simple one. Here is a simple one: take a vertex with the fewest rivals, remove
      those rivals, and repeat. We call it the _greedy rule_ (minimum-degree greedy). We also compare with a _shock_,
      in which the competition is strong from the first moment.

      First the good news. Take ${N} vertices, and toss a coin for every pair to decide whether they are rivals. On
      ${RUNS} such graphs, the cascade reaches ${cascade} of the best possible size on average. The greedy rule
      reaches ${greedy}, and a shock ${shock}.

      Now give each species a place to live. Scatter them over a square of side 1, and make two species rivals if they
      are within a distance $r$ of each other. This is a _random geometric graph_.`,
    portraitFigure({
      subject: map(RADIUS, points.value),
      caption: tex`${N} species, with $r = ${RADIUS}$. Point at one to see its rivals.`,
    }),
    question({
      ask: `On ${RUNS} maps like this one, which method comes **last**?`,
      choices: { cascade: "The cascade", shock: "The shock", greedy: "The greedy rule" },
      async settle() {
        const shares = await sharesOnMaps(RIVALS);
        const [first, second, third] = shares.map(percent);
        return {
          right: (["cascade", "shock", "greedy"] as const)[minIndex(shares)],
          because: `The cascade reaches ${first} of the best possible size, the shock ${second}, and the greedy rule
            ${third}.`,
        };
      },
    }),
    cascadeFigure({
      caption: `Play the cascade and watch where the first species die out. The discs have a radius of $r/2$, so two overlap
        exactly when their species are rivals.`,
      subject: () => map(radius.value, points.value),
      beside: LARGEST_SET,
      knobs: [radius, points],
      opensAt: "end",
    }),
    prose`
      ## The middle is given up too soon

      A species in the middle has rivals on all sides. So the middle empties first, and the corners win. At
      $r = ${RADIUS}$ there is often room for one more survivor in the centre. But when that room becomes free, the
      species that could have used it have already died out. Also, the survivors in the corners do not always leave
      enough room.

      Each removal makes sense at the moment when it happens. But the cascade cannot plan how the last few discs will
      fit together.`,
    densityFigure({
      caption: `CLV is the cascade, LV the shock and MDG the greedy rule, on connected graphs of ${N} vertices.
        The best possible size is proved for each. Without geometry, every pair is joined with the same chance $p$.`,
      methods: RIVALS,
      hero: "The cascade",
      n: N,
      runs: RUNS,
    }),
    prose`
      The cascade does not fail at every radius. At a slightly larger one, four survivors are usually the best
      possible, and the cascade does well again. But on maps the greedy rule stays ahead, and the paper leaves this
      problem open.

      ## A fix: similar species compete first

      What follows is ours, and not in the paper. Two species that live side by side on the map have nearly the same
      rivals. An ecologist would say that their _niches overlap_, and would expect them to compete harder than two
      species whose ranges barely touch. Until now, all rivals have competed equally hard.

      Take two rivals. Let $s$ be the share of their other rivals that they have in common. Let $e$ be the share that
      two unrelated species would have in common by chance. Their _overlap_ $o$ measures how far $s$ exceeds $e$. It
      is 0 if $s$ is no larger than $e$, and 1 if they have all rivals in common. The overlap sets how hard they
      compete:

      $$o_{ij} = \frac{s - e}{1 - e}$$ $$\tau_{ij} = \tau^{1 - o_{ij}}$$

      With no overlap, this is the same $\tau$ as before. With an overlap of 0.9, it is already
      ${(0.01 ** 0.1).toFixed(2)} when $\tau$ is 0.01. From $\tau = 1$ on, all edges are equal again, so the survivors
      are still a maximal independent set.`,
    question({
      ask: `Run the cascade with overlap on the same ${RUNS} maps. It still plans nothing, and never brings a species back.
        How does it rank?`,
      choices: {
        0: "Last: the early deaths make it worse",
        1: "Ahead of the plain cascade only",
        2: "Second, behind the greedy rule",
        3: "First, ahead of the greedy rule",
      } as Record<string, string>,
      async settle() {
        const [withOverlap, ...others] = await sharesOnMaps(WITH_OVERLAP);
        const [plain, , greedy] = others.map(percent);
        return {
          right: String(others.filter((share) => share < withOverlap).length),
          because: `With overlap the cascade reaches ${percent(withOverlap)} of the best possible size. Without it that was
            ${plain}, and the greedy rule reaches ${greedy}.`,
        };
      },
    }),
    cascadeFigure({
      caption: `The map from above, with overlap. The thicker an edge, the harder its ends compete. Play it: species
        that are very alike begin to die out almost at once.`,
      subject: () => ({ ...map(radius.value, points.value), overlap: true }),
      beside: LARGEST_SET,
      knobs: [radius, points],
      opensAt: "end",
    }),
    prose`
      Each small area now has a contest of its own, while the competition from further away is still weak. The winner
      is usually the species with the fewest rivals elsewhere. So the middle no longer dies out all together. It can
      keep one strong species, which meets the species of the corners only after most of those have died out too.`,
    densityFigure({
      caption: `The same graphs as before, now also with our Overlap method. Try the graphs without geometry too.
        There the overlaps are small, so little changes.`,
      methods: WITH_OVERLAP,
      hero: "With overlap, the cascade",
      n: N,
      runs: RUNS,
    }),
    prose`
      On a graph without triangles, no two rivals have a rival in common, so every overlap is 0. The fix also has a
      cost. The populations no longer follow a formula from one death to the next, so $\tau$ has to rise in small
      steps. To try larger maps, and to compare the result with the paper’s own curves, go to the
      [Lab](#lab/${encodeSetup(IN_THE_LAB)}).`,
  ];
}
