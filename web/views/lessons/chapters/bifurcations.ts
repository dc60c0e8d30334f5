import { least, range } from "d3-array";
import type { VNode } from "preact";
import type { Recipe } from "../../../../wasm/src/model/index.ts";
import { type Cascade, computeCascade } from "../../../figures/cascade/cascade.ts";
import { whoDies } from "../../../figures/cascade/narration.ts";
import type { Reference } from "../../../figures/plots/bifurcation.ts";
import { cascadeFigure } from "../figures/cascade.tsx";
import { diagram, type Theory } from "../figures/companions.tsx";
import { numberKnob, seedKnob } from "../kit/knobs.tsx";
import type { Page } from "../kit/page.ts";
import { prose, tex } from "../kit/prose.tsx";
import { question } from "../kit/question.tsx";
import type { Specimen, Subject } from "../kit/subject.ts";

const CURVE_POINTS = 60;

function path(n: number): Subject {
  return { title: "Path", source: { model: "path", n }, look: "flat" };
}

function twoSides(n: number, m: number): Subject {
  return { title: "Two sides", source: { model: "complete-bipartite", n, m } };
}

function compare(formula: string, tau: number, cascade: Cascade): string {
  return `The first event, by formula: $${formula} = ${tau.toFixed(6)}$. Computed: $${cascade.stops[0].tau.toFixed(6)}$.`;
}

function pathTheory({ graph: { vertexCount: n } }: Specimen, cascade: Cascade): Theory {
  const [label, formula, tau] =
    n % 2
      ? ["τ = 1/2", "1/2", 1 / 2]
      : [`τ = 1/(2 cos(π/${n + 1}))`, tex`1/(2\cos(\pi/${n + 1}))`, 1 / (2 * Math.cos(Math.PI / (n + 1)))];
  return { references: [{ label, tau }], comparison: compare(formula, tau, cascade) };
}

function twoSidesTheory({ scene }: Specimen, cascade: Cascade): Theory {
  const { n: a = 1, m: b = 1 } = scene.recipe ?? {};
  const tau = 1 / Math.max(a, b);
  const xs = range(CURVE_POINTS).map((i) => (tau * i) / CURVE_POINTS);
  const side = (label: string, rivals: number): Reference => ({
    label,
    line: { xs, ys: xs.map((t) => (1 - rivals * t) / (1 - a * b * t * t)) },
  });
  const curves = a === b ? [side("both sides", a)] : [side("left", b), side("right", a)];
  const formula = `1/${Math.max(a, b)}`;
  return {
    references: [{ label: `τ = ${formula}`, tau }, ...curves],
    comparison: compare(formula, tau, cascade),
  };
}

export async function write(page: Page): Promise<VNode[]> {
  const oddLength = numberKnob(7, { label: "Vertices", min: 3, max: 13, step: 2 });
  const length = numberKnob(8, { label: "Vertices", min: 2, max: 14, step: 1 });
  const left = numberKnob(3, { label: "Left, a", min: 1, max: 7, step: 1 });
  const right = numberKnob(5, { label: "Right, b", min: 1, max: 7, step: 1 });
  const [pathSeed, sidesSeed] = [seedKnob("Reshuffle"), seedKnob("Reshuffle")];
  const cascadeOf = async ({ model, ...options }: Recipe): Promise<Cascade> =>
    computeCascade(await page.ask((api) => api.generate(model, options)), 1, { signal: page.signal });
  return [
    prose`
      A _bifurcation_ is a value of $\tau$ at which the equilibrium changes in kind. The cascade has two kinds of
      bifurcation.

      In the first kind, a population fades until it reaches zero. This is a _transcritical bifurcation_. Put an odd
      number of species in a row (a _path_), so that each is the rival of the next. The two ends have only one rival,
      so they do well. That is bad for their neighbours, which is good for the next species, and so on. Both ends
      favour the same species.`,
    cascadeFigure({
      caption: "However long an odd path is, every second vertex fades out at the same τ.",
      subject: () => path(oddLength.value),
      beside: diagram({ theory: pathTheory }),
      knobs: [oddLength],
      opensAt: "first event",
    }),
    question({
      ask: "Now take a path of 8. It looks the same from both ends, but now the two ends favour different vertices. What happens first?",
      choices: {
        half: "Every second vertex fades out, as before",
        pair: "Two mirror images fade out together",
        jump: "The symmetry breaks with a jump",
      },
      async settle() {
        const cascade = await cascadeOf({ model: "path", n: 8 });
        const [first] = cascade.stops;
        return {
          right: first.jumps ? "jump" : first.vertices.length === 2 ? "pair" : "half",
          because: tex`At $\tau = ${first.tau.toFixed(3)}$ ${whoDies(cascade, first)} while its mirror image lives on. The
            opposite was just as likely.`,
        };
      },
    }),
    cascadeFigure({
      caption:
        "Press Reshuffle to see other outcomes of the jumps. On an odd path the margin never reaches 0.",
      subject: () => path(length.value),
      beside: diagram({ theory: pathTheory, margin: true }),
      knobs: [length, pathSeed],
      seed: pathSeed,
      opensAt: "first event",
    }),
    prose`
      This is the second kind, a _pitchfork bifurcation_. Every species still has room, but the balance stops being
      stable, as it did for two species at $\tau = 1$.

      The strip under the diagram warns of it. It shows the _stability margin_, $1 + \tau \lambda$, where $\lambda$ is
      the lowest eigenvalue of the adjacency matrix of the living species. When the margin reaches 0, the smallest
      push decides. On a path of even length $n$, this first happens at

      $$\tau = \frac{1}{2 \cos(\pi / (n + 1))}$$

      Whether the path is odd or even, the cascade ends with a maximum independent set.

      ## Two sides

      Put $a$ species on the left and $b$ on the right. Each is the rival of every species on the other side. This is
      a _complete bipartite graph_, and only one side can survive.`,
    question({
      ask: "Three species compete with five. Which side dies out, and when?",
      choices: {
        "3,5": "The three, at τ = 1/5",
        "3,3": "The three, at τ = 1/3",
        "5,5": "The five, at τ = 1/5",
        "5,3": "The five, at τ = 1/3",
      } as Record<string, string>,
      async settle() {
        const [{ vertices, tau }] = (await cascadeOf({ model: "complete-bipartite", n: 3, m: 5 })).stops;
        return {
          right: `${vertices.length},${least([3, 5], (size) => Math.abs(tau - 1 / size))}`,
          because: tex`The ${vertices.length} fade out together at $\tau = ${tau.toFixed(3)}$, when the other side
            takes all of their room.`,
        };
      },
    }),
    cascadeFigure({
      caption:
        "The grey bands are the formulas below, and the computed curves follow them. Make the sides equal, and the fade turns into a jump.",
      subject: () => twoSides(left.value, right.value),
      beside: diagram({ theory: twoSidesTheory }),
      knobs: [left, right, sidesSeed],
      seed: sidesSeed,
      opensAt: "first event",
      reach: 1.7,
    }),
    prose`
      All species on one side are alike, so there are only two equations to solve. The solution is:

      $$x_{\text{left}} = \frac{1 - b\tau}{1 - ab\tau^2}$$ $$x_{\text{right}} = \frac{1 - a\tau}{1 - ab\tau^2}$$

      One numerator reaches 0 at $\tau = 1/\max(a, b)$, and there the smaller side fades out. The denominator reaches
      0 at $\tau = (ab)^{-1/2}$. That would be a jump, but it comes too late unless $a = b$. So the cascade never
      keeps the smaller side. Strong competition from the first moment can keep it, if that side starts far enough
      ahead.`,
  ];
}
