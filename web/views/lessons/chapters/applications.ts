import { range } from "d3-array";
import type { VNode } from "preact";
import { puzzleFigure } from "../figures/puzzle.tsx";
import { numberKnob, seedKnob } from "../kit/knobs.tsx";
import type { Page } from "../kit/page.ts";
import { prose } from "../kit/prose.tsx";
import { question } from "../kit/question.tsx";

const SITES = { model: "geometric", n: 30, radius: 0.3, connected: true } as const;
/** Its rooftops are far enough apart to tap, and the cascade falls short on it. */
const FIRST_TOWN = 98;
const BOARD = 8;
const TRIES = 20;

export async function write(page: Page): Promise<VNode[]> {
  const town = seedKnob("New town", FIRST_TOWN);
  const side = numberKnob(BOARD, { label: "Board", min: 5, max: 10, step: 1, format: (n) => `${n} × ${n}` });
  return [
    prose`
      The vertices do not have to be species. The method applies whenever you want as many items as possible, and some
      pairs of items clash. Draw a vertex for each item, and an edge for each clash.

      A town has ${SITES.n} rooftops that could carry a transmitter. All transmitters use the same frequency, so two
      of them interfere if their ranges overlap. How many can be switched on at the same time?`,
    puzzleFigure({
      caption: `Pick rooftops yourself, and then press Cascade. You can also improve its answer by hand. _Hybrid_ is
        a stronger method: it simplifies the graph, and then searches by swapping vertices in and out.`,
      subject: () => ({ title: "Transmitters", source: { ...SITES, seed: town.value }, look: "crowded" }),
      noun: ["transmitter"],
      solvers: { Cascade: "clv", Hybrid: "hybrid" },
      knobs: [town],
    }),
    prose`
      The cascade is [at its weakest on maps](#lessons/geometric), and we chose a first town in which you can beat it.
      For real work, take its answer as a starting point, and let a search improve it.

      ## Queens

      A chess queen attacks along rows, columns and diagonals. Make every square a species, and make two squares
      rivals if they are on such a line. An independent set is then a way to place queens so that none attacks
      another. Each row can hold only one queen, so a board of side $n$ holds at most $n$.`,
    question({
      ask: `The cascade knows nothing about chess. The board is symmetric, so chance makes some of the choices. In ${TRIES}
        tries, how often does it place ${BOARD} queens on an ordinary board?`,
      choices: { never: "Never", sometimes: "Some of the time", always: "Every time" },
      async settle() {
        const sizes = await page.ask(async (api) => {
          const graph = await api.generate("queens", { n: BOARD });
          const tries = range(1, TRIES + 1).map((seed) => api.solve(graph, { algorithm: "clv", seed }));
          return (await Promise.all(tries)).map(({ size }) => size);
        });
        const full = sizes.filter((size) => size === BOARD).length;
        return {
          right: full === 0 ? "never" : full === TRIES ? "always" : "sometimes",
          because: `It placed ${BOARD} queens in ${full} of the ${TRIES} tries, and never fewer than ${Math.min(...sizes)}.`,
        };
      },
    }),
    puzzleFigure({
      caption:
        "Place queens by hand, or press Cascade several times: chance decides the jumps again each time.",
      subject: () => ({ title: "Queens", source: { model: "queens", n: side.value } }),
      noun: ["queen"],
      solvers: { Cascade: "clv", Hybrid: "hybrid" },
      knobs: [side],
    }),
    prose`
      The cascade is a _heuristic_. Its answer is always valid and often the best, but it does not prove that the
      answer is the best. On a small board, an exact search finds the best answer at once. On a large and complicated
      graph, an exact search may never finish, and then a good answer is the most that you can get.

      Many other problems ask for an independent set: exams that can be held at the same time, code words that cannot
      be mistaken for each other, or a list of molecules that are all different enough. Draw your own problem in the
      [playground](#playground), or [open your own table](#playground/open).`,
  ];
}
