import { createStore, promisifyRequest, type UseStore } from "idb-keyval";
import { momentsOf, type TabRecord, type WorkRecord } from "./format.ts";

interface Kinds {
  record: WorkRecord;
  tab: TabRecord;
  part: object;
}

/** The parts that were in storage when this tab last wrote or restored what it shows. */
export const knownParts = new Set<string>();

let database: UseStore | undefined;

function rangeOf(kind: keyof Kinds): IDBKeyRange {
  return IDBKeyRange.bound(`${kind}/`, `${kind}/\uffff`);
}

/** One transaction on the saved work. Other tabs see all of its writes or none, and cannot write in between. */
export class Transaction {
  constructor(readonly store: IDBObjectStore) {}

  get<Kind extends keyof Kinds>(kind: Kind, id: string): Promise<Kinds[Kind] | undefined> {
    return promisifyRequest(this.store.get(`${kind}/${id}`));
  }

  /** The latest first. */
  async all<Kind extends "record" | "tab">(kind: Kind): Promise<Kinds[Kind][]> {
    const values = await promisifyRequest<Kinds[Kind][]>(this.store.getAll(rangeOf(kind)));
    return values.sort((a, b) => b.time - a.time);
  }

  count(kind: keyof Kinds): Promise<number> {
    return promisifyRequest(this.store.count(rangeOf(kind)));
  }

  put<Kind extends keyof Kinds>(kind: Kind, id: string, value: Kinds[Kind]): void {
    this.store.put(value, `${kind}/${id}`);
  }

  delete(kind: keyof Kinds, id: string): void {
    this.store.delete(`${kind}/${id}`);
  }

  async partIds(): Promise<Set<string>> {
    const keys = await promisifyRequest(this.store.getAllKeys(rangeOf("part")));
    return new Set(keys.map((key) => String(key).slice("part/".length)));
  }

  async parts(ids: Iterable<string>): Promise<Map<string, object | undefined>> {
    const reading = [...new Set(ids)].map(async (id) => [id, await this.get("part", id)] as const);
    return new Map(await Promise.all(reading));
  }

  /** Deletes the parts that nothing refers to. */
  async deleteUnusedParts(): Promise<void> {
    const [unused, records, tabs] = await Promise.all([this.partIds(), this.all("record"), this.all("tab")]);
    for (const user of [...records, ...tabs.flatMap(momentsOf)]) {
      for (const id of user?.parts ?? []) unused.delete(id);
    }
    for (const id of unused) this.delete("part", id);
  }
}

/** Gives the result once the transaction is complete. `work` may wait for nothing but the transaction's own requests. */
export async function transact<Result>(
  mode: IDBTransactionMode,
  work: (transaction: Transaction) => Promise<Result> | Result,
): Promise<Result> {
  database ??= createStore("coexist", "playground");
  return database(mode, async (store) => {
    const complete = promisifyRequest(store.transaction);
    // A failure is reported by whichever of the two meets it first.
    complete.catch(() => {});
    try {
      const result = await work(new Transaction(store));
      await complete;
      return result;
    } catch (error) {
      const cause = store.transaction.error ?? error;
      try {
        store.transaction.abort();
      } catch {
        // It has ended already.
      }
      throw cause;
    }
  });
}
