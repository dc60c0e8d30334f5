import type { Verdict } from "../../../wasm/src/engine/index.ts";

/**
 * The paper's three states; `even` and `odd` for a Katz story; `conflict` and `candidate` for a set picked by hand;
 * `rising` and `falling` just before a pitchfork; `plain` for a vertex of which nothing is said, and `faded` for one that
 * is out of the story. Groups have a tone each.
 */
export type Tone =
  | "undecided"
  | "survivor"
  | "extinct"
  | "even"
  | "odd"
  | "rising"
  | "falling"
  | "conflict"
  | "candidate"
  | "plain"
  | "faded"
  | `group-${number}`;

/** How to colour a graph. */
export interface Paint {
  tone(vertex: number): Tone;
  /** How full the vertex is, from 0 to 1. */
  level(vertex: number): number;
  /** Flat pairs of vertices to join with a line of warning. */
  alerts?: ArrayLike<number>;
  /** How hard the ends of an edge compete, from 0 to 1, where edges differ in that. It is drawn as thickness. */
  strength?: (edge: number) => number;
  /** While groups are shown: that of each vertex from 0, or -1. */
  groupOf?: ArrayLike<number>;
}

export const PLAIN: Paint = { tone: () => "plain", level: () => 0 };

/** The members of a set filled, and the rest in the tone `others`. */
export function paintSet(vertexCount: number, set: ArrayLike<number>, others: Tone = "plain"): Paint {
  const member = new Uint8Array(vertexCount);
  for (let i = 0; i < set.length; i++) member[set[i]] = 1;
  return { tone: (vertex) => (member[vertex] ? "survivor" : others), level: (vertex) => member[vertex] };
}

export const GROUP_TONES = Array.from({ length: 12 }, (_, place): Tone => `group-${place}`);
/** Once the colours run out, groups differ in how full their vertices are. */
const GROUP_LEVELS = [1, 0.5, 0.15];
/** This many groups can be told apart. */
export const GROUP_MARKS = GROUP_TONES.length * GROUP_LEVELS.length;

export function paintGroups(groupOf: ArrayLike<number>): Paint {
  return {
    tone: (vertex) => GROUP_TONES[groupOf[vertex] % GROUP_TONES.length] ?? "faded",
    level: (vertex) =>
      GROUP_LEVELS[Math.floor(groupOf[vertex] / GROUP_TONES.length) % GROUP_LEVELS.length] ?? 0,
    groupOf,
  };
}

/** A set picked by hand, with its conflicts or with the vertices that would improve it. */
export function paintPicks(vertexCount: number, picked: readonly number[], verdict: Verdict): Paint {
  const { tone, level } = paintSet(vertexCount, picked);
  const clashing = new Set(verdict.conflicts);
  // With nothing picked every vertex would do, which is no help.
  const helpful = new Set(picked.length > 0 ? verdict.improvements : []);
  const toneOf = (vertex: number): Tone => {
    if (clashing.has(vertex) && level(vertex) > 0) return "conflict";
    return verdict.valid && helpful.has(vertex) ? "candidate" : tone(vertex);
  };
  return { tone: toneOf, level, alerts: verdict.conflicts };
}

const TONE_WORDS: Partial<Record<Tone, string>> = {
  undecided: "undecided",
  survivor: "in the set",
  extinct: "extinct",
  even: "an even distance away",
  odd: "an odd distance away",
  rising: "about to rise",
  falling: "about to fall",
  conflict: "in conflict",
  candidate: "would improve the set",
};

export function describeTone(tone: Tone): string | undefined {
  return TONE_WORDS[tone];
}
