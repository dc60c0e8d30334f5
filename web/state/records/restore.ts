import { promisifyRequest } from "idb-keyval";
import { defaultScene, type Scene } from "../../../wasm/src/model/index.ts";
import { notify, reportFailure } from "../../ui/notices.tsx";
import { sleep } from "../../ui/sleep.ts";
import { type Moment, newMoment, type Timeline } from "../store.ts";
import { knownParts, transact } from "./database.ts";
import { currentEntry, type Entry, navigationType, tabIds } from "./entry.ts";
import {
  isReadable,
  migrated,
  momentsOf,
  nameOf,
  SESSION_VERSION,
  type StoredMoment,
  type TabRecord,
  type WorkRecord,
} from "./format.ts";
import { Unpacker } from "./parts.ts";
import { copyOfTab } from "./tab-copy.ts";

const OLD_KEY = "session";
/** Storage that does not answer must not keep the page empty. */
const PATIENCE_MS = 5000;

export interface Restored extends Timeline {
  bases: string[];
}

/** Turns the session of an earlier release into a record. Gives that record if storage had no room for it. */
async function migrate(): Promise<WorkRecord | undefined> {
  let record: WorkRecord | undefined;
  try {
    await transact("readwrite", async (saved) => {
      record = migrated(await promisifyRequest(saved.store.get(OLD_KEY)));
      if (!record) return;
      saved.store.delete(OLD_KEY);
      saved.put("record", record.id, record);
    });
    return undefined;
  } catch {
    return record;
  }
}

/** All records, the latest first. */
export async function listRecords(): Promise<WorkRecord[]> {
  const unmoved = await migrate();
  const records = await transact("readonly", (saved) => saved.all("record"));
  return unmoved ? [...records, unmoved] : records;
}

/** A record opens with the whole interface, whatever the link that it came from had hidden. */
function withInterface(moment: Moment): Moment {
  const { presentation } = defaultScene(moment.scene.graph);
  return { ...moment, scene: { ...moment.scene, presentation } };
}

export async function loadRecord(listed: WorkRecord): Promise<Moment> {
  const [record, parts] = await transact("readonly", async (saved) => {
    const newest = (await saved.get("record", listed.id)) ?? listed;
    return [newest, await saved.parts(newest.parts)] as const;
  });
  const scene = await new Unpacker(parts).unpack<Scene>(record.scene);
  if (!(scene.graph.edges instanceof Uint32Array)) throw new Error("its record is damaged");
  const whole = { ...defaultScene(scene.graph), ...scene };
  return { ...newMoment(whole, false), work: record.id, revision: record.revision };
}

/** What a tab showed, if that is still stored and `fits`. */
async function loadTab(id: string, fits: (tab: TabRecord) => boolean): Promise<Restored | undefined> {
  const stored = await orNothing(transact("readonly", (saved) => saved.get("tab", id)));
  const copy = copyOfTab(id);
  const tabs = [stored, copy?.tab].filter(
    (tab): tab is TabRecord => tab?.version === SESSION_VERSION && fits(tab),
  );
  for (const tab of tabs.sort((a, b) => b.time - a.time)) {
    const ids = momentsOf(tab).flatMap(({ parts }) => parts);
    const parts = (await orNothing(transact("readonly", (saved) => saved.parts(ids)))) ?? [];
    for (const [key, part] of parts) if (part) knownParts.add(key);
    const restored = await orNothing(unpackTab(tab, new Map([...parts, ...(copy?.parts ?? [])])));
    if (restored) return restored;
  }
  return undefined;
}

async function unpackTab(tab: TabRecord, parts: ReadonlyMap<string, object | undefined>): Promise<Restored> {
  const unpacker = new Unpacker(parts);
  const unpack = async ({ scene, parts: _parts, ...identity }: StoredMoment): Promise<Moment> => ({
    ...identity,
    scene: await unpacker.unpack<Scene>(scene),
  });
  return {
    past: await Promise.all(tab.past.map(unpack)),
    now: await unpack(tab.now),
    future: await Promise.all(tab.future.map(unpack)),
    bases: tab.bases,
  };
}

function alone(now: Moment): Restored {
  return { past: [], now, future: [], bases: [now.revision] };
}

/** Where a save has failed, the address knows more than storage does. */
function isUpToDate(revision: string, time: number, entry: Entry): boolean {
  return revision === entry.revision || time >= entry.time;
}

/** For work that can also be had in another way. */
function orNothing<Result>(loading: Promise<Result>): Promise<Result | undefined> {
  return loading.catch(() => undefined);
}

/** The saved work that an entry of the browser's history stands for. */
export async function workOfEntry(entry: Entry): Promise<Moment | undefined> {
  const record = await orNothing(transact("readonly", (saved) => saved.get("record", entry.work)));
  const fits = record && isReadable(record) && isUpToDate(record.revision, record.time, entry);
  return fits ? orNothing(loadRecord(record)) : undefined;
}

/** Whether this browser holds any saved work, readable or not. */
export async function hasSavedWork(): Promise<boolean> {
  const counting = transact("readonly", async (saved) => {
    return (await saved.count("record")) > 0 || (await promisifyRequest(saved.store.count(OLD_KEY))) > 0;
  });
  const found = counting.catch(() => false);
  // Storage that is slow may hold work. Storage that is blocked holds none.
  return (await storageAnswers()) === undefined || found;
}

async function latestRecord(): Promise<WorkRecord | undefined> {
  return (await orNothing(listRecords()))?.find(isReadable);
}

/** A record to go on with, or undefined, with a message, if it cannot be read. */
export async function openRecord(record: WorkRecord): Promise<Moment | undefined> {
  try {
    return withInterface(await loadRecord(record));
  } catch (error) {
    reportFailure(`“${nameOf(record)}” could not be opened`, error);
    return undefined;
  }
}

export async function latestWork(): Promise<Moment | undefined> {
  const record = await latestRecord();
  return record && orNothing(loadRecord(record).then(withInterface));
}

/** The latest record, with the undo steps of the tab that wrote it. */
async function restoreLatest(): Promise<Restored | undefined> {
  const record = await latestRecord();
  if (!record) return undefined;
  const showsIt = ({ now }: TabRecord): boolean => now.work === record.id && now.revision === record.revision;
  const tab = record.tab && (await loadTab(record.tab, showsIt));
  if (tab) return { ...tab, now: withInterface(tab.now), bases: [record.revision] };
  const moment = await openRecord(record);
  return moment && alone(moment);
}

let answering: Promise<boolean | undefined> | undefined;

/** False if storage is blocked, which the first save reports, and undefined if it does not answer in time. */
function storageAnswers(): Promise<boolean | undefined> {
  async function ask(): Promise<boolean | undefined> {
    const asking = transact("readonly", () => true).catch(() => false);
    const answer = await Promise.race([asking, sleep(PATIENCE_MS).then(() => undefined)]);
    if (answer === undefined)
      notify({
        text: "Your saved work is slow to load.",
        details: ["Look for it under Recent in a moment."],
      });
    return answer;
  }
  answering ??= ask();
  return answering;
}

/** What the page opens with: what the tab showed before a reload, or else, unless there is a link, the latest work. */
export async function restoreTab(linked: boolean): Promise<Restored | undefined> {
  const [entry, { previous }] = [currentEntry(), tabIds()];
  const returns = navigationType() !== "navigate" || (linked && entry !== undefined);
  if (linked && !entry) return undefined;
  const fits = (tab: TabRecord): boolean =>
    !entry || (tab.entry === entry.id && isUpToDate(tab.now.revision, tab.time, entry));
  // If this tab was left before its last change had been written, only the tab's own copy has that change.
  const wasCutOff = ({ now, bases }: TabRecord): boolean => !now.borrowed && bases.join() !== now.revision;
  const wanted = returns ? fits : wasCutOff;
  if ((await storageAnswers()) === undefined) {
    // The address may be some edits behind, but the tab's own copy is not.
    const copy = previous ? copyOfTab(previous) : undefined;
    const usable = copy?.tab.version === SESSION_VERSION && wanted(copy.tab);
    return usable ? orNothing(unpackTab(copy.tab, new Map(copy.parts))) : undefined;
  }
  const tab = previous && (await loadTab(previous, wanted));
  if (tab) return tab;
  const work = returns && entry && (await workOfEntry(entry));
  if (work) return alone(work);
  return linked ? undefined : restoreLatest();
}
