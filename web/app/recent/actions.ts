import { signal } from "@preact/signals";
import { figureOneScene } from "../../state/figure-one.ts";
import { nameOf, type WorkRecord } from "../../state/records/format.ts";
import { copyRecord, deleteRecord, renameRecord, retitling } from "../../state/records/manage.ts";
import { listRecords, openRecord } from "../../state/records/restore.ts";
import type { Saver } from "../../state/records/saver.ts";
import type { Store } from "../../state/store.ts";
import { shortened } from "../../ui/format.ts";
import { messageOf } from "../../ui/notices.tsx";

export const LONGEST_NAME = 200;

/** A record that was deleted, and can be brought back until the page is left. */
export interface Deleted {
  record: WorkRecord;
  restore: () => Promise<void>;
}

/** They outlast the dialog. */
const deleted = signal<readonly Deleted[]>([]);

/** The list of saved work, and what can be done with it. */
export class RecentWork {
  /** Undefined until it has been read. */
  readonly records = signal<readonly WorkRecord[]>();
  readonly deleted = deleted;
  /** What went wrong last. The page's own messages lie behind the dialog. */
  readonly problem = signal<string>();
  /** How many actions are under way. */
  readonly pending = signal(0);
  private queue: Promise<void> = Promise.resolve();

  constructor(
    private readonly store: Store,
    private readonly saver: Saver,
  ) {}

  isOnShow({ id }: WorkRecord): boolean {
    return !this.store.borrowed && this.store.moment.work === id;
  }

  refresh(): Promise<void> {
    return this.attempt("The saved work could not be read", async () => {});
  }

  async open(record: WorkRecord): Promise<void> {
    await this.queue;
    await this.saver.flush();
    const moment = await openRecord(record);
    const { work, revision } = this.store.moment;
    if (moment && (moment.work !== work || moment.revision !== revision)) this.store.reopen(moment);
  }

  rename(record: WorkRecord, name: string): Promise<void> {
    return this.attempt("It could not be renamed", async () => {
      const { store } = this;
      const { scene, talkOwner, revision } = store.moment;
      const isShown = this.isOnShow(record) && revision === record.revision;
      if (isShown) {
        store.keep(talkOwner ? { title: name } : retitling(scene, name));
        await this.saver.flush();
      }
      await renameRecord(isShown ? { ...record, id: store.moment.work } : record, name, isShown);
    });
  }

  copy(record: WorkRecord): Promise<void> {
    const name = shortened(`Copy of ${nameOf(record)}`, LONGEST_NAME);
    return this.attempt("It could not be copied", () => copyRecord(record, name));
  }

  saveAsFile(record: WorkRecord): Promise<void> {
    return this.attempt("It could not be saved as a file", async () => {
      const moment = await openRecord(record);
      if (!moment) throw new Error("its record is damaged");
      await this.saver.saveAsFile(moment.scene);
    });
  }

  delete(record: WorkRecord): Promise<void> {
    return this.attempt("It could not be deleted", async () => {
      const { store, saver } = this;
      // A double click asks twice.
      if (!this.records.value?.some(({ id }) => id === record.id)) return;
      if (this.isOnShow(record)) store.open(figureOneScene(), { borrowed: true });
      store.forgetWork(record.id);
      await saver.flush();
      const restore = await deleteRecord(record);
      this.records.value = this.records.value?.filter(({ id }) => id !== record.id);
      deleted.value = [...deleted.value, { record, restore }];
      await saver.retry();
    });
  }

  undoDeletion(entry: Deleted): Promise<void> {
    return this.attempt("It could not be brought back", async () => {
      if (!deleted.value.includes(entry)) return;
      await entry.restore();
      this.records.value = await listRecords();
      deleted.value = deleted.value.filter((other) => other !== entry);
    });
  }

  /** Does one thing at a time, each after this tab's own work is saved, and then reads the list again. */
  private attempt(failure: string, work: () => Promise<void>): Promise<void> {
    this.pending.value++;
    this.queue = this.queue.then(async () => {
      try {
        await this.saver.flush();
        await work();
        this.records.value = await listRecords();
        this.problem.value = undefined;
      } catch (error) {
        this.problem.value = `${failure}: ${messageOf(error) || "this browser's storage is full"}`;
      }
      this.pending.value--;
    });
    return this.queue;
  }
}
