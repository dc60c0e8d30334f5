import { signal } from "@preact/signals";
import { render, type VNode } from "preact";
import { Button, IconButton } from "./controls.tsx";
import { pageTasks, TaskBar } from "./progress.tsx";
import "./notices.css";

export interface Notice {
  text: string;
  kind?: "info" | "error";
  details?: readonly string[];
  actions?: readonly { label: string; run: () => void }[];
  /** A newer notice on the same topic takes this one's place. */
  topic?: string;
}

const BRIEF_MS = 6000;
const ANNOUNCE_PAUSE_MS = 250;

type Posted = Notice & { topic: string };

const board = signal<readonly Posted[]>([]);
const announcement = signal("");
const unannounced = new Map<string, string>();
let announcing: number | undefined;

export function dismissNotice(topic: string): void {
  board.value = board.peek().filter((notice) => notice.topic !== topic);
}

/** Shows a message. One that is only a line of information goes away by itself. */
export function notify(notice: Notice): void {
  const posted = { ...notice, topic: notice.topic ?? notice.text };
  dismissNotice(posted.topic);
  board.value = [...board.peek(), posted];
  if (notice.kind === "error" || notice.details?.length || notice.actions?.length) return;
  setTimeout(() => board.peek().includes(posted) && dismissNotice(posted.topic), BRIEF_MS);
}

function Message({ text, kind = "info", details = [], actions = [], topic }: Posted): VNode {
  const choose = (run: () => void): void => {
    dismissNotice(topic);
    run();
  };
  return (
    <div class={`notice ${kind}`} role={kind === "error" ? "alert" : undefined}>
      <div>
        <p>{text}</p>
        {details.length > 0 && (
          <ul>
            {details.map((detail) => (
              <li key={detail}>{detail}</li>
            ))}
          </ul>
        )}
        {actions.length > 0 && (
          <div class="row">
            {actions.map(({ label, run }) => (
              <Button key={label} class="outlined" onClick={() => choose(run)}>
                {label}
              </Button>
            ))}
          </div>
        )}
      </div>
      <IconButton icon="close" label="Dismiss" onClick={() => dismissNotice(topic)} />
    </div>
  );
}

function Notices(): VNode {
  return (
    <>
      <section class="notices" aria-label="Messages" aria-live="polite">
        {board.value.map((notice) => (
          <Message key={notice.topic} {...notice} />
        ))}
        {[...new Set(pageTasks.value)].map((slot) => (
          <TaskBar key={slot} slot={slot} />
        ))}
      </section>
      <div class="visually-hidden" role="status" data-announcer="">
        {announcement}
      </div>
    </>
  );
}

/** Gives the page its places for notices and announcements. */
export function showNotices(): void {
  const host = document.body.appendChild(document.createElement("div"));
  host.style.display = "contents";
  render(<Notices />, host);
}

function isAbort(error: unknown): boolean {
  return error instanceof DOMException && error.name === "AbortError";
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Says what failed and why, as in "The file could not be opened: line 3 …". Cancelled work is no failure. */
export function reportFailure(what: string, error: unknown, extras: Omit<Notice, "text"> = {}): void {
  if (!isAbort(error))
    notify({ kind: "error", text: `${what}: ${messageOf(error)}`, topic: what, ...extras });
}

/** Takes back what screen readers were last told, and what they were about to be told. */
export function withdrawAnnouncements(): void {
  unannounced.clear();
  announcement.value = "";
}

/** Tells screen readers. Of a quick run of announcements, only the last on each topic is read. */
export function announce(text: string, topic: string = "action"): void {
  unannounced.set(topic, /[.?!]$/.test(text) ? text : `${text}.`);
  clearTimeout(announcing);
  announcing = window.setTimeout(() => {
    announcement.value = [...unannounced.values()].join(" ");
    unannounced.clear();
  }, ANNOUNCE_PAUSE_MS);
}
