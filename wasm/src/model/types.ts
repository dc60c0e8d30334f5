export const PROBLEMS = ["independent-set", "vertex-cover", "clique"] as const;
export type Problem = (typeof PROBLEMS)[number];

export const DEFAULT_SEED = 1;
/** Seeds are whole numbers from 0 to this. */
export const MAX_SEED = Number.MAX_SAFE_INTEGER;
/** The competition at which `lv` runs unless told otherwise. */
export const DEFAULT_TAU = 1.1;

export interface Progress {
  /** What is running, in a word or two. */
  stage: string;
  /** From 0 to 1, where it is known. */
  fraction?: number;
  /** The best answer so far as vertex indices, when it has improved. */
  best?: Uint32Array;
  /** With weights, that of `best`. */
  weight?: number;
  /** With `count`, the least distance or the most alike value in `best`. */
  within?: number;
  /** No answer is better than this size or, with weights, this weight. */
  bound?: number;
}

/** The caller's hold on long work. The engine is synchronous, so both callbacks run inside the call. */
export interface Supervision {
  /** In seconds. Only this lets the clock decide a result. */
  timeLimit?: number;
  /** Called at most about 20 times a second. */
  onProgress?: (progress: Progress) => void;
  /** Asked about once a millisecond. After `true` the work ends as it would at a time limit. */
  shouldStop?: () => boolean;
}

/** A result that may have been cut short. */
export interface Stoppable {
  /** Present if a time limit, `shouldStop` or a limit on effort ended the work before it was done. */
  stopped?: true;
}

/** Vertices pinned in or out: each by its name or, as a number, by its index. */
export interface Choices {
  include?: ArrayLike<string | number>;
  exclude?: ArrayLike<string | number>;
}

export type EventKind = "transcritical" | "pitchfork";

/** Vertices dying out together in one component. `V` is a name in a solution and an index in a diagram. */
export interface CascadeEvent<V> {
  /** From 1. */
  round: number;
  tau: number;
  kind: EventKind;
  vertices: V[];
}
