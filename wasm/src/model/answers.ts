import type { Graph } from "./graph.ts";
import type { Problem } from "./types.ts";

/** Among equally good sets, the one with the highest total of these values, or the lowest. */
export interface Preference {
  /** The title of the column that gave the values. */
  readonly column: string;
  readonly low?: true;
  /** One for each vertex. */
  readonly values: readonly number[];
}

/** What the Answer panel is asked, beyond one best set. `groups` overrules the rest. */
export interface Goal {
  /** Put all vertices in the fewest groups without an edge inside one. */
  readonly groups?: true;
  /** Keep exactly this many, as unlike as possible. */
  readonly count?: number;
  readonly prefer?: Preference;
}

/** A scene keeps the answers to this many questions. */
export const MAX_ANSWERS = 8;

export const MEASURES = ["distance", "km", "value"] as const;

/** The best answer that has been found to a question. */
export interface KnownAnswer {
  /** The `answerKey` of the question. */
  readonly key: string;
  readonly set?: readonly number[];
  /** For groups: that of each vertex from 0, or -1 if it is pinned out. */
  readonly groupOf?: readonly number[];
  /** The set's size or weight, or the number of groups. */
  readonly score: number;
  /** No answer has a better score. */
  readonly bound?: number;
  /** Proved, in all that the goal asks for. */
  readonly optimal?: true;
  /** The total of the preferred values. */
  readonly preferred?: number;
  /** For a `count`: the least distance, or the most alike value, in the set, and which of those it is. */
  readonly within?: number;
  readonly measure?: (typeof MEASURES)[number];
}

/** All that decides which answers are best. */
export interface AnswerTask {
  readonly graph: Graph;
  readonly include?: readonly number[];
  readonly exclude?: readonly number[];
  readonly problem: Problem;
  readonly goal?: Goal;
}

// The keys are part of version 3 of the stored formats, so how they are computed may never change.

const hashes = new WeakMap<object, string>();

function scramble(word: number, factor: number): number {
  const product = Math.imul(word ^ (word >>> 16), factor);
  return product ^ (product >>> 15);
}

/** A hash of 64 bits, of pairs of 32-bit words in any order. */
function hashPairs(
  list: object,
  count: number,
  first: (i: number) => number,
  second: (i: number) => number,
): string {
  let hash = hashes.get(list);
  if (hash !== undefined) return hash;
  let [low, high] = [0, 0];
  for (let i = 0; i < count; i++) {
    const [a, b] = [first(i) + 1, second(i)];
    low = (low + scramble(scramble(a, 0x9e3779b1) + b, 0x9e3779b1)) | 0;
    high = (high + scramble(scramble(a, 0x85ebca6b) ^ b, 0xc2b2ae35)) | 0;
  }
  hash = count === 0 ? "" : [low, high].map((half) => (half >>> 0).toString(36)).join("_");
  hashes.set(list, hash);
  return hash;
}

function hashSet(vertices: ArrayLike<number> = []): string {
  return hashPairs(
    vertices,
    vertices.length,
    (i) => vertices[i],
    () => 0,
  );
}

function hashNumbers(values: ArrayLike<number> = []): string {
  // Adding 0 turns -0 into 0, as JSON does.
  const words = hashes.has(values)
    ? []
    : new Uint32Array(Float64Array.from(values, (value) => value + 0).buffer);
  return hashPairs(
    values,
    words.length,
    (i) => i,
    (i) => words[i],
  );
}

/** The start that the keys of all questions about one graph, with its weights and pins, have in common. */
export function graphKey({ graph, include, exclude }: Omit<AnswerTask, "problem">): string {
  const { vertexCount, edges, weights, loops } = graph;
  const edgeHash = hashPairs(
    edges,
    edges.length / 2,
    (i) => Math.min(edges[2 * i], edges[2 * i + 1]),
    (i) => Math.max(edges[2 * i], edges[2 * i + 1]),
  );
  return `${[vertexCount, edgeHash, hashNumbers(weights), ...[loops, include, exclude].map((set) => hashSet(set))].join(".")}/`;
}

/** Ties an answer to its question, so that no edit can leave it standing for another. */
export function answerKey(task: AnswerTask): string {
  const { groups, count, prefer } = task.goal ?? {};
  if (groups) return `${graphKey(task)}groups`;
  const preferring = prefer ? `/${prefer.low ? "low" : "high"}.${hashNumbers(prefer.values)}` : "";
  return `${graphKey(task)}${count ?? task.problem}${preferring}`;
}
