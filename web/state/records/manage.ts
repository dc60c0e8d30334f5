import type { Graph, Scene } from "../../../wasm/src/model/index.ts";
import { newId } from "../store.ts";
import { transact } from "./database.ts";
import type { StoredMoment, StoredScene, WorkRecord } from "./format.ts";
import { Unpacker } from "./parts.ts";

/** The change that gives a scene a name. A talk is known by its own title. */
export function retitling<Some extends StoredScene | Scene>({ talk }: Some, title: string): Partial<Some> {
  return (talk ? { talk: { ...talk, title } } : { title }) as Partial<Some>;
}

function renamed({ secondVersion: _, ...record }: WorkRecord, name: string): WorkRecord {
  return { ...record, name, revision: newId(), scene: { ...record.scene, ...retitling(record.scene, name) } };
}

/** Puts what `change` makes of a record as it is now, which another tab may have changed since it was listed. */
function update({ id }: WorkRecord, change: (record: WorkRecord) => WorkRecord): Promise<void> {
  return transact("readwrite", async (saved) => {
    const record = await saved.get("record", id);
    if (!record) throw new Error("it has been deleted in another tab");
    const changed = change(record);
    saved.put("record", changed.id, changed);
  });
}

/** `retitled` says that the record's scene has the new title already. */
export function renameRecord(listed: WorkRecord, name: string, retitled: boolean): Promise<void> {
  return update(listed, (record) => ({
    ...renamed(record, name),
    ...(retitled && { revision: record.revision }),
  }));
}

/** The copy shares the large parts, so it takes little room. */
export function copyRecord(listed: WorkRecord, name: string): Promise<void> {
  return update(listed, (record) => ({ ...renamed(record, name), id: newId(), time: Date.now() }));
}

/** Frees the record's room at once, and gives the way to bring it back from memory. */
export function deleteRecord({ id }: WorkRecord): Promise<() => Promise<void>> {
  return transact("readwrite", async (saved) => {
    const record = await saved.get("record", id);
    const parts = await saved.parts(record?.parts ?? []);
    saved.delete("record", id);
    const others = (steps: readonly StoredMoment[]): StoredMoment[] =>
      steps.filter(({ work }) => work !== id);
    for (const tab of await saved.all("tab")) {
      if (tab.now.work === id) saved.delete("tab", tab.id);
      else saved.put("tab", tab.id, { ...tab, past: others(tab.past), future: others(tab.future) });
    }
    await saved.deleteUnusedParts();
    // A stored Blob may end with its entry, so its bytes are read while it still can be.
    const held = [...parts].map(async ([key, part]) => [key, await inMemory(part)] as const);
    return async () => restore(record, await Promise.all(held));
  });
}

function inMemory(part: object | undefined): Promise<object | undefined> | object | undefined {
  return part instanceof Blob
    ? part.arrayBuffer().then(
        (bytes) => new Blob([bytes]),
        () => part,
      )
    : part;
}

function restore(
  record: WorkRecord | undefined,
  parts: (readonly [string, object | undefined])[],
): Promise<void> {
  return transact("readwrite", async (saved) => {
    if (!record) return;
    // Another tab that shows it may have saved it again meanwhile.
    const id = (await saved.get("record", record.id)) ? newId() : record.id;
    saved.put("record", id, { ...record, id });
    for (const [key, part] of parts) if (part) saved.put("part", key, part);
  });
}

/** What a picture of a record needs, without its names and its table. */
export async function outlineOf({ scene }: WorkRecord): Promise<Graph> {
  const { vertexCount, edges, positions } = scene.graph;
  const ids = [edges, positions].flatMap((array) => (array && "$part" in array ? [String(array.$part)] : []));
  const parts = await transact("readonly", (saved) => saved.parts(ids));
  return new Unpacker(parts).unpack<Graph>({ vertexCount, edges, positions });
}
