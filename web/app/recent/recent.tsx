import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { useEffect, useLayoutEffect, useRef } from "preact/hooks";
import { isReadable, nameOf, type WorkRecord } from "../../state/records/format.ts";
import type { Saver } from "../../state/records/saver.ts";
import type { Store } from "../../state/store.ts";
import { Button, IconButton } from "../../ui/controls.tsx";
import { openDialog } from "../../ui/dialog.tsx";
import { counted, countedVertices } from "../../ui/format.ts";
import { type Deleted, LONGEST_NAME, RecentWork } from "./actions.ts";
import { Picture } from "./picture.tsx";
import "./recent.css";

/** A longer list gets a field to search it. */
const MOST_WITHOUT_SEARCH = 8;

function dateOf(time: number): string {
  const date = new Date(time);
  const clock = date.toLocaleTimeString("en-GB", { timeStyle: "short" });
  const isToday = date.toDateString() === new Date().toDateString();
  return `${isToday ? "Today" : date.toLocaleDateString("en-GB", { dateStyle: "medium" })}, ${clock}`;
}

function contentOf({ scene: { graph, talk }, edgeCount }: WorkRecord): string {
  if (talk) return `Talk of ${counted(talk.steps.length, "step")}`;
  const size = `${countedVertices(graph.vertexCount)}, ${counted(edgeCount, "edge")}`;
  return graph.origin?.table ? `Table: ${size}` : size;
}

function NameField({ name, done }: { name: string; done: (name?: string) => void }): VNode {
  const field = useRef<HTMLInputElement>(null);
  const finished = useRef(false);
  useLayoutEffect(() => {
    field.current?.focus();
    field.current?.select();
  }, []);
  function finish(text?: string): void {
    if (finished.current) return;
    finished.current = true;
    done(text?.trim() || undefined);
  }
  return (
    <input
      type="text"
      ref={field}
      aria-label="Name"
      defaultValue={name}
      maxLength={LONGEST_NAME}
      onBlur={({ currentTarget }) => finish(currentTarget.value)}
      onKeyDown={(event) => {
        if (event.isComposing || (event.key !== "Enter" && event.key !== "Escape")) return;
        // Escape would close the dialog.
        event.preventDefault();
        const row = event.currentTarget.closest("li");
        finish(event.key === "Enter" ? event.currentTarget.value : undefined);
        row?.querySelector<HTMLElement>(".icon-button")?.focus();
      }}
    />
  );
}

function Row({ record, work, close }: { record: WorkRecord; work: RecentWork; close: () => void }): VNode {
  const renaming = useSignal(false);
  const name = nameOf(record);
  function rename(to?: string): void {
    renaming.value = false;
    if (to && to !== name) work.rename(record, to);
  }
  function open(): void {
    work.open(record).then(close);
  }
  return (
    <li aria-current={work.isOnShow(record) || undefined}>
      <Picture record={record} />
      <div class="recent-words">
        {renaming.value ? (
          <NameField name={name} done={rename} />
        ) : (
          <Button class="recent-name" aria-label={`Open ${name}`} onClick={open}>
            <span>{name}</span>
          </Button>
        )}
        <span class="muted small">{contentOf(record)}</span>
        <span class="muted small">
          <time dateTime={new Date(record.time).toISOString()}>{dateOf(record.time)}</time>
          {record.secondVersion && <strong> · second version</strong>}
          {work.isOnShow(record) && <strong> · open now</strong>}
        </span>
      </div>
      <div class="recent-actions">
        <IconButton
          icon="draw"
          label={`Rename ${name}`}
          title="Rename"
          onClick={() => {
            renaming.value = true;
          }}
        />
        <IconButton icon="copy" label={`Copy ${name}`} title="Copy" onClick={() => work.copy(record)} />
        <IconButton
          icon="download"
          label={`Save ${name} as a file`}
          title="Save as a file"
          onClick={() => work.saveAsFile(record)}
        />
        <IconButton icon="bin" label={`Delete ${name}`} title="Delete" onClick={() => work.delete(record)} />
      </div>
    </li>
  );
}

/** It stands where its record stood, and takes the focus from the button that has gone. */
function DeletedRow({ entry, work }: { entry: Deleted; work: RecentWork }): VNode {
  const row = useRef<HTMLLIElement>(null);
  const name = nameOf(entry.record);
  useEffect(() => {
    if (document.activeElement === document.body) row.current?.querySelector("button")?.focus();
  }, []);
  async function undo(): Promise<void> {
    const dialog = row.current?.closest("dialog");
    dialog?.querySelector("button")?.focus({ preventScroll: true });
    await work.undoDeletion(entry);
  }
  return (
    <li class="recent-deleted" ref={row}>
      <span class="muted">Deleted “{name}”</span>
      <Button class="outlined" aria-label={`Undo the deletion of ${name}`} onClick={undo}>
        Undo
      </Button>
    </li>
  );
}

function Recent({ work, close }: { work: RecentWork; close: () => void }): VNode {
  const search = useSignal("");
  const all = work.records.value;
  const records = all?.filter(isReadable) ?? [];
  const unreadable = (all?.length ?? 0) - records.length;
  const rows = [
    ...records.map((record) => ({ record, row: <Row key={record.id} {...{ record, work, close }} /> })),
    ...work.deleted.value.map((entry) => ({
      record: entry.record,
      row: <DeletedRow key={`deleted ${entry.record.id} ${entry.record.time}`} {...{ entry, work }} />,
    })),
  ];
  const shown = rows
    .filter(({ record }) => nameOf(record).toLowerCase().includes(search.value.trim().toLowerCase()))
    .sort((a, b) => b.record.time - a.record.time);
  return (
    <div class="recent" aria-busy={work.pending.value > 0}>
      {work.problem.value && <p role="alert">{work.problem}</p>}
      {(rows.length > MOST_WITHOUT_SEARCH || search.value) && (
        <input
          type="search"
          aria-label="Find by name"
          placeholder="Find by name"
          onInput={({ currentTarget }) => {
            search.value = currentTarget.value;
          }}
        />
      )}
      {all && shown.length > 0 && <ul>{shown.map(({ row }) => row)}</ul>}
      {all && shown.length === 0 && (
        <p class="recent-empty">
          {rows.length > 0
            ? "No work has that name."
            : "Nothing is saved yet. Open a file, change an example or write a talk, and it will be kept here."}
        </p>
      )}
      {unreadable > 0 && (
        <p>This version of Coexist cannot read {counted(unreadable, "record")}. Reload to update it.</p>
      )}
      <p class="muted small">
        Your work is saved in this browser only, and is lost if the browser's data is cleared. Save what
        matters as a file.
      </p>
    </div>
  );
}

export function openRecentWork(store: Store, saver: Saver): void {
  const work = new RecentWork(store, saver);
  const refresh = (): void => void work.refresh();
  refresh();
  // Another tab may have saved something meanwhile.
  window.addEventListener("focus", refresh);
  const dialog = openDialog("Recent work", (close) => <Recent work={work} close={close} />);
  dialog.addEventListener("close", () => window.removeEventListener("focus", refresh));
}
