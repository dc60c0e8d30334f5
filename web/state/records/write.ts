import { edgeCount } from "../../../wasm/src/model/index.ts";
import { type Moment, newId, type Timeline } from "../store.ts";
import { knownParts, type Transaction, transact } from "./database.ts";
import { currentEntry, tabIds } from "./entry.ts";
import {
  momentsOf,
  SESSION_VERSION,
  type Stored,
  type StoredMoment,
  type StoredScene,
  type TabRecord,
  type WorkRecord,
} from "./format.ts";
import { Packer, sizeOf } from "./parts.ts";
import { keepCopy } from "./tab-copy.ts";

/** Of undo, and of redo, a reload keeps this many steps, and only as many as fit in these bytes. */
const MOST_STEPS = 50;
const MOST_STEP_BYTES = 50e6;
/** What was on show is kept for this many tabs, open or closed. */
const MOST_TABS = 12;

/** How much is stored. Where storage is short, each is tried in turn. */
const EXTENTS = ["all", "without undo", "without table"] as const;
export type Extent = (typeof EXTENTS)[number];

const packers = { whole: new Packer(() => true), withoutTable: new Packer(({ table }) => !table) };
let hasTidied = false;

/** The values of one write. They are prepared first, since a transaction cannot wait. */
class Batch {
  readonly parts = new Map<string, object>();

  constructor(private readonly extent: Extent) {}

  /** Gives undefined, and adds nothing, if the new parts would take more than `room` has left. */
  private async add(scene: object, room = { bytes: Infinity }): Promise<Stored | undefined> {
    const packer = this.extent === "without table" ? packers.withoutTable : packers.whole;
    const { value, parts } = await packer.pack(scene);
    for (const [id, part] of parts) if (!this.parts.has(id)) room.bytes -= sizeOf(part);
    if (room.bytes < 0) return undefined;
    for (const [id, part] of parts) this.parts.set(id, part);
    return { scene: value as StoredScene, parts: [...parts.keys()] };
  }

  async record({ scene, work, revision, talkOwner }: Moment): Promise<WorkRecord> {
    // A talk that belongs to other work is stored there.
    const { talk: _talk, step: _step, ...withoutTalk } = scene;
    const stored = (await this.add(talkOwner ? withoutTalk : scene)) as Stored;
    const head = { version: SESSION_VERSION, id: work, revision, time: Date.now(), tab: tabIds().own };
    return { ...head, edgeCount: edgeCount(scene.graph), ...stored };
  }

  async tab({ past, now, future }: Timeline, bases: string[]): Promise<TabRecord> {
    const head = { version: SESSION_VERSION, id: tabIds().own, time: Date.now(), entry: currentEntry()?.id };
    const shown = { ...now, ...((await this.add(now.scene)) as Stored) };
    const room = { bytes: MOST_STEP_BYTES };
    return {
      ...head,
      bases,
      now: shown,
      past: await this.steps(past, room),
      future: await this.steps(future, room),
    };
  }

  private async steps(moments: readonly Moment[], room: { bytes: number }): Promise<StoredMoment[]> {
    const steps: StoredMoment[] = [];
    for (const moment of this.extent === "all" ? moments.slice(-MOST_STEPS).reverse() : []) {
      const stored = await this.add(moment.scene, room).catch(() => undefined);
      if (!stored) break;
      steps.unshift({ ...moment, ...stored });
    }
    return steps;
  }

  putParts(saved: Transaction, ids: readonly string[], present: Set<string>): void {
    for (const id of ids) {
      if (!present.has(id)) saved.put("part", id, this.parts.get(id) as object);
      present.add(id);
    }
  }
}

function partsOf(tab: TabRecord | undefined): string[] {
  return tab ? momentsOf(tab).flatMap(({ parts }) => parts) : [];
}

export interface Order {
  moment: Moment;
  /** The revisions of its record that it may replace. */
  bases: string[];
  /** Whether the work has changed, or only the view of it. */
  changed: boolean;
  /** Given if the moment is on show. */
  timeline?: Timeline;
}

/** The record to write in place of `old`, if any. A record that was changed elsewhere is never written over. */
function successor(old: WorkRecord | undefined, record: WorkRecord, order: Order): WorkRecord | undefined {
  if (!old) return order.changed ? record : undefined;
  const { name, secondVersion } = old;
  const named = { ...record, ...(name && { name }) };
  const isOurs = old.revision === record.revision || order.bases.includes(old.revision);
  if (isOurs && old.version === SESSION_VERSION) return { ...named, ...(secondVersion && { secondVersion }) };
  return order.changed ? { ...named, id: newId(), secondVersion: true } : undefined;
}

/** Saves a moment in its record, and the tab's timeline. Gives the id of the record, which is new after a conflict. */
async function write(order: Order, extent: Extent): Promise<string> {
  const { moment, bases, timeline } = order;
  const batch = new Batch(extent);
  const record = moment.borrowed ? undefined : await batch.record(moment);
  const tab = timeline && (await batch.tab(timeline, [moment.revision]));
  const written = await transact("readwrite", async (saved) => {
    const [old, oldTab, present] = await Promise.all([
      saved.get("record", moment.work),
      saved.get("tab", tabIds().own),
      saved.partIds(),
    ]);
    const next = record && successor(old, record, order);
    const id = next?.id ?? moment.work;
    if (next) saved.put("record", id, next);
    // Undo has taken back the change that began this record.
    const undone = moment.borrowed && old && !old.name && bases.includes(old.revision);
    if (undone) saved.delete("record", old.id);
    const moved = (step: StoredMoment): StoredMoment =>
      step.opening === moment.opening ? { ...step, work: id } : step;
    if (tab) {
      saved.put("tab", tab.id, {
        ...tab,
        past: tab.past.map(moved),
        now: moved(tab.now),
        future: tab.future.map(moved),
      });
    }
    const used = [...(next?.parts ?? []), ...partsOf(tab)];
    batch.putParts(saved, used, present);
    const tidies = !hasTidied || extent !== "all";
    if (tidies) await deleteOldTabs(saved, extent === "all" ? MOST_TABS : 0);
    if (tidies || [...(old?.parts ?? []), ...partsOf(oldTab)].some((part) => !used.includes(part)))
      await saved.deleteUnusedParts();
    return { id, used };
  });
  hasTidied = true;
  knownParts.clear();
  for (const id of written.used) knownParts.add(id);
  return written.id;
}

/** Writes as much as storage takes, starting at the extent `from`. */
export async function writeWhatFits(order: Order, from: Extent): Promise<{ id: string; extent: Extent }> {
  try {
    return { id: await write(order, from), extent: from };
  } catch (error) {
    const less = EXTENTS[EXTENTS.indexOf(from) + 1];
    if (!less) throw error;
    return writeWhatFits(order, less);
  }
}

async function deleteOldTabs(saved: Transaction, kept: number): Promise<void> {
  const others = (await saved.all("tab")).filter(({ id }) => id !== tabIds().own);
  for (const { id } of others.slice(kept)) saved.delete("tab", id);
}

/** Saves the tab's timeline without reading anything first, since a page that is being left cannot wait for an answer. */
export async function writeOnLeaving(timeline: Timeline, bases: string[], extent: Extent): Promise<void> {
  const batch = new Batch(extent);
  const tab = await batch.tab(timeline, bases);
  // With fewer undo steps, if need be.
  [MOST_STEPS, 5, 0].some((steps) => {
    const nearest = (moments: readonly StoredMoment[]): StoredMoment[] =>
      moments.slice(Math.max(0, moments.length - steps));
    const short = { ...tab, past: nearest(tab.past), future: nearest(tab.future) };
    const needed = new Set(partsOf(short));
    return keepCopy({
      tab: short,
      parts: [...batch.parts].filter(([id]) => needed.has(id) && !knownParts.has(id)),
    });
  });
  await transact("readwrite", (saved) => {
    batch.putParts(saved, partsOf(tab), new Set(knownParts));
    saved.put("tab", tab.id, tab);
    saved.store.transaction.commit?.();
  });
}
