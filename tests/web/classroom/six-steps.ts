import { defaultScene, type Scene } from "../../../wasm/src/model/scene.ts";
import { makeTalk } from "../../../wasm/src/model/talk.ts";

const SENTENCE =
  "Each species is held back by its rivals, and those rivals are held back in turn by theirs. ";

/** A caption of this many characters, which ends in "The end." */
export function longCaption(length: number, start = ""): string {
  return `${(start + SENTENCE.repeat(25)).slice(0, length - 9)} The end.`;
}

function path(vertexCount: number): Scene {
  const edges = Uint32Array.from({ length: 2 * (vertexCount - 1) }, (_, i) => (i + 1) >> 1);
  const positions = Float64Array.from({ length: 2 * vertexCount }, (_, i) =>
    i % 2 ? 30 * ((i >> 1) % 2) : 10 * i,
  );
  return defaultScene({ vertexCount, edges, positions });
}

/** On the odd path 2, 4 and 6 die together at τ = 0.5. The even path jumps to one side or the other. */
export const SIX_STEPS = makeTalk("Paths: odd & even", [
  { caption: longCaption(700, "At $\\tau = 0$ each has $x_i = 1$. "), situation: { ...path(7), tau: 0 } },
  { caption: longCaption(700), question: "next-death", situation: { ...path(7), tau: 0.3 } },
  { caption: "The ends win, and so every other one.", situation: path(7) },
  { caption: longCaption(300), question: "best-set", situation: path(8) },
  {
    caption: longCaption(2000, "In the middle, $$x = \\frac{1}{1 + 2\\tau}$$ "),
    situation: { ...path(8), tau: 0.5, seed: 2 },
  },
  { caption: "Chance has decided.", situation: { ...path(8), seed: 2 } },
]);
