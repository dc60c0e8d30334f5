import { type Signal, signal } from "@preact/signals";
import type { Scene } from "../../wasm/src/model/index.ts";

/** `adjust` moves the view and leaves no undo step; `edit` and `open` leave one; `travel` is undo or redo. */
export type Cause = "adjust" | "edit" | "open" | "travel";
export type Listener = (scene: Scene, previous: Scene, cause: Cause, moment: Moment) => void;

/** Which piece of work a scene is, and in which state. */
export interface Identity {
  /** The id of its record. Whatever is opened gets a new one. */
  work: string;
  /** New each time that the work is opened. */
  opening: string;
  /** Changes with the work, but not with the view of it. */
  revision: string;
  /** From a link, a lesson or an example, and not changed since. It has no record yet. */
  borrowed: boolean;
}

export interface Moment extends Identity {
  scene: Scene;
  /** The work that the scene's talk belongs to, while another graph has been opened beside that talk. */
  talkOwner?: Identity;
}

/** A moment with the steps that undo and redo lead to. In both lists the nearest step is the last. */
export interface Timeline<Step = Moment> {
  past: readonly Step[];
  now: Step;
  future: readonly Step[];
}

export interface OpenOptions {
  borrowed?: boolean;
  mergeKey?: string;
}

/** Trying another seed or a set on someone else's graph does not make it one's own work. */
const TRIAL_FIELDS: readonly string[] = [
  "seed",
  "dynamics",
  "algorithm",
  "problem",
  "picked",
  "selected",
  "overlap",
  "round",
  "layout",
  "panel",
  "goal",
  "answers",
] satisfies (keyof Scene)[];

const MOST_STEPS = 200;
/** Undo forgets its oldest steps once their graphs take this much memory. */
const MOST_BYTES = 400e6;
/** Edits with one merge key are one undo step while they follow each other within this time. */
const MERGE_MS = 1500;

/** Not `randomUUID`, which a page served over plain HTTP does not have. */
export function newId(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(3)), (part) => part.toString(36)).join("");
}

/** The first moment of a new piece of work. */
export function newMoment(scene: Scene, borrowed: boolean): Moment {
  return { scene, borrowed, work: newId(), opening: newId(), revision: newId() };
}

/** Holds the one scene and its history. A component or a computed value that reads it follows its changes. */
export class Store {
  private now: Moment;
  private past: Moment[];
  private future: Moment[];
  private readonly listeners = new Set<Listener>();
  private readonly untold: Parameters<Listener>[] = [];
  private lastEdit?: { mergeKey: string; time: number };
  private readonly shown: Signal<Moment & { canUndo: boolean; canRedo: boolean }>;

  constructor(
    start: Pick<Moment, "scene" | "borrowed"> & Partial<Moment>,
    { past = [], future = [] }: Partial<Timeline> = {},
  ) {
    this.now = { ...newMoment(start.scene, start.borrowed), ...start };
    this.past = [...past];
    this.future = [...future];
    this.shown = signal({ ...this.now, canUndo: past.length > 0, canRedo: future.length > 0 });
  }

  /** Reading it does not make a component follow the store. */
  get timeline(): Timeline {
    return { past: [...this.past], now: this.now, future: [...this.future] };
  }

  /** Like `timeline.now`. */
  get moment(): Moment {
    return this.now;
  }

  get scene(): Scene {
    return this.shown.value.scene;
  }

  get borrowed(): boolean {
    return this.shown.value.borrowed;
  }

  get canUndo(): boolean {
    return this.shown.value.canUndo;
  }

  get canRedo(): boolean {
    return this.shown.value.canRedo;
  }

  /** Returns the way to stop listening. */
  subscribe(listener: Listener): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  /** Changes what is looked at: the cursor, the panel, the selection. */
  adjust(changes: Partial<Scene>): void {
    if (changes.step !== undefined) this.returnToTalk();
    // A set that is picked by hand is work, unless a step of a talk brings it.
    const isWork = "picked" in changes && !("step" in changes);
    this.amend(changes, isWork ? newId() : this.now.revision);
  }

  /** Adds a result to the work, such as the best set that a search has found. It is saved, and leaves no undo step. */
  keep(changes: Partial<Scene>): void {
    this.amend(changes, newId());
  }

  /**
   * Changes the work, as an undo step. A run of edits with one `mergeKey`, such as typing, is a single step.
   * A pause ends the run, unless something is `held`, as a slider is during a drag.
   */
  edit(changes: Partial<Scene>, mergeKey?: string, held = false): void {
    if ("talk" in changes) this.returnToTalk();
    this.remember(mergeKey, held);
    const { now } = this;
    const fields = Object.keys(changes);
    const borrowed = now.borrowed && fields.every((field) => TRIAL_FIELDS.includes(field));
    const revision = fields.length > 0 ? newId() : now.revision;
    this.become({ ...now, scene: changed(now.scene, changes), borrowed, revision }, "edit");
  }

  /** Starts a new piece of work, as an undo step. Openings in a row with one `mergeKey` are the same piece. */
  open(scene: Scene, { borrowed = false, mergeKey }: OpenOptions = {}): void {
    const { scene: before, talkOwner, ...identity } = this.now;
    const moment = newMoment(scene, borrowed);
    if (mergeKey !== undefined && mergeKey === this.lastEdit?.mergeKey)
      Object.assign(moment, { work: identity.work, opening: identity.opening });
    if (scene.talk && scene.talk === before.talk) moment.talkOwner = talkOwner ?? identity;
    this.remember(mergeKey);
    this.become(moment, "open");
  }

  /** Goes back to a piece of work, as an undo step. */
  reopen(moment: Moment): void {
    this.remember();
    this.become({ ...moment, opening: newId() }, "open");
  }

  /** Puts a moment before all others, so that undo leads back to it. */
  precedeWith(moment: Moment): void {
    this.past.unshift(moment);
    this.become(this.now, "adjust");
  }

  /** Makes what has followed from one opening go on in another record. */
  moveWork(opening: string, work: string): void {
    const moved = <Some extends Identity>(some: Some): Some =>
      some.opening === opening ? { ...some, work } : some;
    const move = (moment: Moment): Moment =>
      moved(moment.talkOwner ? { ...moment, talkOwner: moved(moment.talkOwner) } : moment);
    this.past = this.past.map(move);
    this.future = this.future.map(move);
    this.become(move(this.now), "adjust");
  }

  /** Takes a piece of work out of the reach of undo and redo. */
  forgetWork(work: string): void {
    this.past = this.past.filter((moment) => moment.work !== work);
    this.future = this.future.filter((moment) => moment.work !== work);
    this.become(this.now, "adjust");
  }

  undo(): void {
    this.travel(this.past, this.future);
  }

  redo(): void {
    this.travel(this.future, this.past);
  }

  private amend(changes: Partial<Scene>, revision: string): void {
    this.become({ ...this.now, scene: changed(this.now.scene, changes), revision }, "adjust");
  }

  private returnToTalk(): void {
    const { scene, talkOwner } = this.now;
    if (!talkOwner) return;
    this.lastEdit = undefined;
    this.become({ scene, ...talkOwner }, "adjust");
  }

  private travel(from: Moment[], to: Moment[]): void {
    const moment = from.pop();
    if (!moment) return;
    to.push(this.now);
    this.lastEdit = undefined;
    this.become(moment, "travel");
  }

  private remember(mergeKey?: string, held = false): void {
    const { lastEdit } = this;
    const time = performance.now();
    this.lastEdit = mergeKey === undefined ? undefined : { mergeKey, time };
    if (lastEdit && lastEdit.mergeKey === mergeKey && (held || time - lastEdit.time < MERGE_MS)) return;
    this.past.push(this.now);
    this.future.length = 0;
    while (this.past.length > MOST_STEPS || (this.past.length > 1 && bytesOf(this.past) > MOST_BYTES)) {
      this.past.shift();
    }
  }

  private become(moment: Moment, cause: Cause): void {
    const previous = this.now.scene;
    this.now = moment;
    // A listener may change the scene again. Everyone still hears of the changes in their order.
    const first = this.untold.push([moment.scene, previous, cause, moment]) === 1;
    this.shown.value = { ...moment, canUndo: this.past.length > 0, canRedo: this.future.length > 0 };
    if (!first) return;
    try {
      for (const news of this.untold) for (const listener of this.listeners) listener(...news);
    } finally {
      this.untold.length = 0;
    }
  }
}

/** A change to `undefined` takes the field away. */
function changed(scene: Scene, changes: Partial<Scene>): Scene {
  const fields = Object.entries({ ...scene, ...changes }).filter(([, value]) => value !== undefined);
  return Object.fromEntries(fields) as unknown as Scene;
}

function bytesOf(moments: Moment[]): number {
  const arrays = new Set(moments.flatMap(({ scene }) => [scene.graph.edges, scene.graph.positions]));
  return [...arrays].reduce((sum, array) => sum + (array?.byteLength ?? 0), 0);
}
