import { signal } from "@preact/signals";
import type { Scene } from "../../../wasm/src/model/index.ts";
import { dismissNotice, messageOf, notify } from "../../ui/notices.tsx";
import { originOf } from "../origin.ts";
import type { Cause, Moment, Store } from "../store.ts";
import { momentsOf } from "./format.ts";
import { type Extent, writeOnLeaving, writeWhatFits } from "./write.ts";

const TOPIC = "saving";
/** Among the bases of a visit whose work may have no record yet. */
const NO_RECORD = "";
/** Moving the cursor is saved once it has rested this long. A change of the work is saved at once. */
const REST_MS = 300;
/** A write that takes longer is reported, though it may still succeed. */
const PATIENCE_MS = 30_000;

/** A stretch of time in which the tab shows one piece of work. */
interface Visit {
  moment: Moment;
  /** The revisions of the record that this visit began with or wrote. A record at any other was changed elsewhere. */
  bases: string[];
  extent: Extent;
  /** Why its last write failed. */
  failure?: unknown;
  /** The revision that the user has saved as a file instead. */
  exported?: string;
}

/** The saver of this page. An embed and a one-file page have none. */
export const saver = signal<Saver>();

function isChanged({ moment, bases }: Visit): boolean {
  return bases.length !== 1 || bases[0] !== moment.revision;
}

function holdsUnsavedWork(visit: Visit): boolean {
  return !visit.moment.borrowed && isChanged(visit);
}

/** Keeps each piece of work that the store shows in its own record, and what the tab shows for a reload. */
export class Saver {
  private visit: Visit;
  /** The visits with something to write, the oldest first. */
  private readonly waiting = new Set<Visit>();
  /** The visits whose work is not in storage yet. */
  private readonly unsaved = new Set<Visit>();
  /** All the work that this tab has shown. To come back to some that was deleted does not save it again. */
  private readonly seen: Set<string>;
  private writing: Promise<void> = Promise.resolve();
  private timer?: number;
  /** A link or a first screen that was only looked at leaves nothing in storage. */
  private untouched: boolean;

  /** `bases` is given if the store's timeline came from storage. */
  constructor(
    private readonly store: Store,
    bases: string[] | undefined,
    readonly saveAsFile: (scene: Scene) => Promise<void>,
  ) {
    this.visit = { moment: store.moment, bases: bases ?? [store.moment.revision], extent: "all" };
    this.untouched = bases === undefined;
    this.seen = new Set(momentsOf(store.timeline).map(({ work }) => work));
    store.subscribe((_scene, _previous, cause, moment) => {
      if (moment !== this.visit.moment) this.follow(moment, cause);
    });
    document.addEventListener("visibilitychange", () => document.hidden && this.leave());
    // Safari may leave a page with no other event.
    window.addEventListener("pagehide", () => this.leave());
    window.addEventListener("beforeunload", (event) => {
      if ([...this.unsaved].some(({ exported, moment }) => exported !== moment.revision))
        event.preventDefault();
      this.leave();
    });
    if (isChanged(this.visit)) this.follow(store.moment, "edit");
  }

  /** Writes all that is waiting, and tries again what has failed. */
  flush(): Promise<void> {
    for (const visit of this.unsaved) this.waiting.add(visit);
    return this.writeWaiting();
  }

  /** Call it when storage has gained room. */
  retry(): Promise<void> {
    this.visit.extent = "all";
    this.waiting.add(this.visit);
    return this.flush();
  }

  private follow(moment: Moment, cause: Cause): void {
    if (moment.opening !== this.visit.moment.opening) this.visit = this.visitOf(moment);
    const { visit } = this;
    const revised = moment.revision !== visit.moment.revision || cause !== "adjust";
    visit.moment = moment;
    this.untouched = false;
    if (holdsUnsavedWork(visit)) this.unsaved.add(visit);
    if (visit.failure && !revised) return;
    this.waiting.add(visit);
    clearTimeout(this.timer);
    // Always in a task of its own, since copying a large graph takes a while.
    this.timer = window.setTimeout(() => this.writeWaiting(), revised || isChanged(visit) ? 0 : REST_MS);
  }

  private visitOf(moment: Moment): Visit {
    const isNew = !this.seen.has(moment.work);
    this.seen.add(moment.work);
    const unfinished = [...this.unsaved].find((visit) => visit.moment.opening === moment.opening);
    return (
      unfinished ?? { moment, bases: isNew ? [NO_RECORD, moment.revision] : [moment.revision], extent: "all" }
    );
  }

  private writeWaiting(): Promise<void> {
    clearTimeout(this.timer);
    this.writing = this.writing.then(async () => {
      for (const visit of this.waiting) {
        this.waiting.delete(visit);
        const slow = setTimeout(() => this.fail(visit, new Error("storage does not answer")), PATIENCE_MS);
        await this.save(visit).catch((error) => this.fail(visit, error));
        clearTimeout(slow);
      }
    });
    return this.writing;
  }

  private async save(visit: Visit): Promise<void> {
    const { moment, bases, extent } = visit;
    const timeline = visit === this.visit ? this.store.timeline : undefined;
    const order = { moment, bases, timeline, changed: isChanged(visit) };
    // If the page is left meanwhile, the record may be at either revision.
    if (order.changed) visit.bases = [...new Set([NO_RECORD, ...bases, moment.revision])];
    const written = await writeWhatFits(order, extent);
    Object.assign(visit, { bases: [moment.revision], extent: written.extent, failure: undefined });
    if (!holdsUnsavedWork(visit)) this.unsaved.delete(visit);
    if (this.unsaved.size === 0) dismissNotice(TOPIC);
    if (written.extent !== extent && !moment.borrowed) warnOfShortage(written.extent, moment.scene);
    if (written.id === moment.work) return;
    visit.moment = { ...visit.moment, work: written.id };
    this.store.moveWork(moment.opening, written.id);
    notify({
      text: "This work was also changed in another tab.",
      details: ["Both versions are kept under Recent. This one is marked “second version”."],
    });
  }

  private fail(visit: Visit, error: unknown): void {
    const isNews = !visit.failure;
    visit.failure = error ?? true;
    if (!isNews || !holdsUnsavedWork(visit)) return;
    const isFull = error instanceof DOMException && error.name === "QuotaExceededError";
    const cause = isFull
      ? "Its storage is full. To make room, delete some work under Recent."
      : `It refused to store the work: ${messageOf(error)}`;
    const label = this.unsaved.size > 1 ? `Save as ${this.unsaved.size} files` : "Save as a file";
    const actions = [{ label, run: () => this.exportUnsaved() }];
    notify({
      kind: "error",
      text: "This browser is not saving your work.",
      details: [cause],
      actions,
      topic: TOPIC,
    });
  }

  private async exportUnsaved(): Promise<void> {
    for (const visit of [...this.unsaved]) {
      const { scene, revision } = visit.moment;
      await this.saveAsFile(scene);
      // The next change is again in no file, and is reported anew.
      Object.assign(visit, { exported: revision, failure: undefined });
      if (visit !== this.visit) this.unsaved.delete(visit);
    }
  }

  private leave(): void {
    if (this.untouched) return;
    const { bases, extent } = this.visit;
    writeOnLeaving(this.store.timeline, bases, extent).catch(() => {});
    this.writeWaiting();
  }
}

function warnOfShortage(extent: Extent, { graph }: Scene): void {
  const detail =
    extent === "without table" && originOf(graph)?.table
      ? "The graph is saved, but not the table that it was read from. Keep your file, to read it differently later."
      : "Your work is saved, but Undo will not survive a reload.";
  notify({ text: "This browser could not store everything.", details: [detail] });
}
