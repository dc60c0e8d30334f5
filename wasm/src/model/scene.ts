import type { Algorithm } from "./algorithms.ts";
import type { Goal, KnownAnswer } from "./answers.ts";
import type { Graph } from "./graph.ts";
import type { Recipe } from "./recipe.ts";
import type { Timeline } from "./timeline.ts";
import { DEFAULT_SEED, DEFAULT_TAU, type Problem } from "./types.ts";

/** In UTF-16 code units, as `length` and `maxlength` count. */
export const MAX_TITLE_LENGTH = 1000;

export const LAYOUTS = ["force", "circle", "bipartite"] as const;
export type Layout = (typeof LAYOUTS)[number];

export const PANELS = ["continuation", "dynamics", "compare", "landscape", "answer"] as const;
export type Panel = (typeof PANELS)[number];

/** How much interface shows: all of it, the figure with its transport bar, or the figure alone. */
export const CHROMES = ["full", "transport", "figure"] as const;
export type Chrome = (typeof CHROMES)[number];

/** What a teacher can hide. */
export const CONTROLS = ["navigation", "files", "editing", "tabs", "events", "seed", "result"] as const;
export type Control = (typeof CONTROLS)[number];

export interface DynamicsSettings {
  readonly tau: number;
  /** τ rises from 0 to `tau` by this much per unit of time; 0 is a shock. */
  readonly rampRate: number;
  /** Whether a shock runs beside the ramp. */
  readonly sideBySide: boolean;
  /** A multiple of the usual playing speed. */
  readonly speed: number;
  /** Starting populations set by hand, one for each vertex. Otherwise they come from the seed. */
  readonly start?: readonly number[];
}

/** Where the ecosystem is in the Landscape panel, and how it came there. */
export interface LandscapeSettings {
  /** By default the end of the range. */
  readonly tau?: number;
  /** The species of the branch on which it was put by hand. Otherwise it has come slowly from τ = 0. */
  readonly living?: readonly number[];
  /** The τ at which it was put there, and then each at which τ turned back. */
  readonly turns?: readonly number[];
  /** By default the saddles are drawn if they are few. */
  readonly saddles?: boolean;
  /** The end of the range. Default 1.5. */
  readonly tauMax?: number;
}

export interface Presentation {
  readonly chrome: Chrome;
  readonly hidden: readonly Control[];
  /** The graph cannot be changed. */
  readonly locked: boolean;
}

/** What is drawn behind the graph: discs around vertices joined within `radius`, in the positions' unit, or a board with a vertex on each square. */
export type Scenery =
  | { readonly kind: "discs"; readonly radius: number }
  | { readonly kind: "board"; readonly rows: number; readonly columns: number };

/** A view of a drawing, for a screen of any size: its magnification, and the point of the drawing at its centre. */
export interface Framing {
  readonly zoom: number;
  readonly x: number;
  readonly y: number;
}

export const MAX_READING_LENGTH = 1000;

export interface KeptReading {
  /** Such as "13 talks; two clash if their times overlap". */
  readonly text: string;
  readonly noun: { readonly one: string; readonly many: string };
  readonly assumed?: true;
}

/** A graph and how it is looked at: what a step of a talk keeps. */
export interface Situation {
  readonly graph: Graph;
  /** Present while `graph` is exactly what this recipe gives, positions included. */
  readonly recipe?: Recipe;
  /** What to call the graph, or "". */
  readonly title: string;
  /** How to draw a graph that has no positions. Each layout is deterministic. */
  readonly layout: Layout;
  /** Whose answer the Compare panel shows on the graph. */
  readonly algorithm: Algorithm;
  readonly problem: Problem;
  readonly seed: number;
  readonly panel: Panel;
  /** The cursor of the continuation: a round from 1, and τ within it. */
  readonly round: number;
  readonly tau: number;
  readonly selected?: number;
  /** The set picked by hand; present while it is "your turn". */
  readonly picked?: readonly number[];
  /** Vertices pinned into the answer, and out of it. No vertex is in both. */
  readonly include?: readonly number[];
  readonly exclude?: readonly number[];
  /** The Continuation panel shows `clv-overlap`. */
  readonly overlap?: true;
  readonly scenery?: Scenery;
  readonly dynamics: DynamicsSettings;
  /** Present while the drawing is panned or zoomed. */
  readonly framing?: Framing;
  /** The stretch of τ that the diagram shows, while it is zoomed. */
  readonly tauSpan?: readonly [low: number, high: number];
  /** The stability margin is shown under the diagram. */
  readonly margin?: true;
  /** The selected vertex is shown without its Katz view. */
  readonly katzFolded?: true;
  /** How a file became this graph, and the spans of its items. An edit of the graph ends both. */
  readonly reading?: KeptReading;
  readonly timeline?: Timeline;
  readonly landscape?: LandscapeSettings;
  readonly goal?: Goal;
  /** The best that has been found for each question that was asked about the graph. */
  readonly answers?: readonly KnownAnswer[];
}

/** What the audience picks before a step shows its answer: who dies next, or the best set. */
export const QUESTIONS = ["next-death", "best-set"] as const;
export type TalkQuestion = (typeof QUESTIONS)[number];

export interface TalkStep {
  /** Plain text, with mathematics in TeX between dollar signs. */
  readonly caption: string;
  readonly question?: TalkQuestion;
  readonly situation: Situation;
}

export interface Talk {
  /** What to call the talk, or "". */
  readonly title: string;
  /** At least one. */
  readonly steps: readonly TalkStep[];
}

/** All that a share link, a Coexist file, an undo step and the saved session hold. */
export interface Scene extends Situation {
  readonly presentation: Presentation;
  readonly talk?: Talk;
  /** The step of the talk that is on show, from 0. The view may have been changed since. */
  readonly step?: number;
}

const FIELDS_OF_VERSION_2 = [
  "graph",
  "recipe",
  "title",
  "layout",
  "algorithm",
  "problem",
  "seed",
  "panel",
  "round",
  "tau",
  "selected",
  "picked",
  "include",
  "exclude",
  "overlap",
  "scenery",
  "dynamics",
  "presentation",
  "talk",
  "step",
] as const;
const PANELS_OF_VERSION_2: readonly string[] = ["continuation", "dynamics", "compare"];

/** The fields that came after version 2 of the stored formats. Each is optional, and plain JSON data. */
export type LaterFields = Omit<Situation, (typeof FIELDS_OF_VERSION_2)[number]>;

export function isLaterField(name: string): boolean {
  return !FIELDS_OF_VERSION_2.some((known) => known === name);
}

export function laterFieldsOf(situation: Situation): [name: string, value: unknown][] {
  return Object.entries(situation).filter(([name, value]) => value !== undefined && isLaterField(name));
}

/** The scene's own situation, and then that of each step of its talk. */
export function situationsOf(scene: Scene): Situation[] {
  return [scene, ...(scene.talk?.steps ?? []).map((step) => step.situation)];
}

/** The first version of the stored formats that can hold a scene. Older releases then open all that they can show. */
export function storedVersion(scene: Scene): 1 | 2 | 3 {
  const needsVersion3 = (situation: Situation): boolean =>
    laterFieldsOf(situation).length > 0 || !PANELS_OF_VERSION_2.includes(situation.panel);
  if (situationsOf(scene).some(needsVersion3)) return 3;
  const { graph, include, exclude, overlap, scenery, talk, algorithm } = scene;
  const added = [
    graph.weights,
    graph.loops?.length,
    include?.length,
    exclude?.length,
    overlap,
    scenery,
    talk,
  ];
  return added.some(Boolean) || algorithm === "clv-overlap" ? 2 : 1;
}

/** The last version that this release reads. */
export const LATEST_VERSION = 3;

/** A graph with every setting at its default: solved, with the cursor at the end of the first round. */
export function defaultScene(graph: Graph): Scene {
  return {
    graph,
    title: "",
    layout: "force",
    algorithm: "clv",
    problem: "independent-set",
    seed: DEFAULT_SEED,
    panel: "continuation",
    round: 1,
    tau: DEFAULT_TAU,
    dynamics: { tau: DEFAULT_TAU, rampRate: 0, sideBySide: false, speed: 1 },
    presentation: { chrome: "full", hidden: [], locked: false },
  };
}
