import { ESCAPED_HASH, findPayload, findTarget } from "../../wasm/src/link/index.ts";
import type { Scene } from "../../wasm/src/model/index.ts";
import { FIGURE_ONE } from "../state/figure-one.ts";
import { currentEntry, type Entry } from "../state/records/entry.ts";
import { workOfEntry } from "../state/records/restore.ts";
import type { Cause, Moment, Store } from "../state/store.ts";
import { dismissNotice } from "../ui/notices.tsx";
import { embedded } from "../ui/on-screen.ts";
import { LINK_TOPIC, NOTHING, openLink, stopOpening } from "./open-link.ts";
import { throttled } from "./throttle.ts";

/** Graphs of one title that follow each other this quickly, as from a generator's slider, share a step of Back. */
const MERGE_MS = 1500;

/** A write to the history that the browser refuses costs a step of Back, and must not stop the page. */
function tolerating(write: () => void): void {
  try {
    write();
  } catch {
    // The throttled write mends the address later.
  }
}

function showsPlayground(): boolean {
  const target = findTarget(location.href);
  return target === findPayload(location.href) || target?.split("/")[0] === "playground";
}

function addressOf(target: string | undefined): string {
  return `${location.pathname}${location.search}${target ? `#${target}` : ""}`;
}

/** Moves what came after `?` or `%23` to its place after `#`, and drops what a sentence added. */
export function tidyAddress(): void {
  const target = findTarget(location.href);
  if (target === undefined) return;
  const [path] = location.pathname.split(ESCAPED_HASH);
  const query = findTarget(location.search) === undefined ? location.search : "";
  const tidy = `${location.protocol}//${location.host}${path}${query}#${target}`;
  if (tidy !== location.href) history.replaceState(history.state, "", tidy);
}

/** Without a payload the address is left bare, which is better than leaving it stale. */
async function payloadOrNone(scene: Scene): Promise<string | undefined> {
  return import("./encode.ts").then(({ payloadOf }) => payloadOf(scene)).catch(() => undefined);
}

function entryOf({ work, revision }: Moment, id: number = Math.random()): Entry {
  return { id, work, revision, time: Date.now() };
}

export function addressHoldsLink(): boolean {
  return findPayload(location.href) !== undefined;
}

/** The scene that the address holds as the page opens. */
export async function sceneFromAddress(): Promise<Scene | undefined> {
  const payload = findPayload(location.href);
  if (payload === undefined) return undefined;
  const leave = (): void => location.assign(location.pathname);
  const actions = embedded ? [] : [{ label: "Go on without it", run: leave }];
  const scene = await openLink(payload, actions);
  // A large graph takes long enough for another link to be pasted meanwhile.
  return findPayload(location.href) === payload ? (scene ?? NOTHING) : sceneFromAddress();
}

/** Keeps the address and the scene in step. Opening another graph makes a step for Back; other changes make none. */
export class AddressFollower {
  /** Moments by entry. They are exact, and cover graphs too large for an address, for as long as Undo keeps them. */
  private readonly visited = new Map<number, WeakRef<Moment>>();
  private readonly writeSoon = throttled(() => this.write());
  private lastOpening = -Infinity;
  /** The scene that came from the address, and so need not be written to it. */
  private arrived?: Scene;
  /** The address whose link is being opened. */
  private opening?: string;

  /** `linked` says that the first scene came from the address. Without `saves`, storage is left alone. */
  constructor(
    private readonly store: Store,
    private readonly options: { linked: boolean; saves: boolean },
  ) {
    store.subscribe((scene, previous, cause) => this.follow(scene, previous, cause));
    // Entries with one address differ only by popstate, and a view that hands over a scene sends only hashchange.
    for (const type of ["popstate", "hashchange"]) window.addEventListener(type, () => this.arrive());
    if (!showsPlayground()) return;
    this.remember();
    if (!options.linked && (store.scene.graph !== FIGURE_ONE || findPayload(location.href))) this.writeSoon();
  }

  private follow(scene: Scene, previous: Scene, cause: Cause): void {
    if (scene.graph !== previous.graph && scene !== NOTHING) dismissNotice(LINK_TOPIC);
    if (embedded || !showsPlayground() || scene === this.arrived) return;
    if (cause !== "adjust") {
      stopOpening();
      this.opening = undefined;
    }
    if (this.opening) return;
    if (cause === "open") {
      const merges = scene.title === previous.title && performance.now() - this.lastOpening < MERGE_MS;
      this.lastOpening = performance.now();
      if (!merges) tolerating(() => history.pushState(null, "", addressOf(undefined)));
    }
    this.remember();
    const fields = Object.keys({ ...scene, ...previous }) as (keyof Scene)[];
    if (cause !== "adjust" || fields.some((field) => scene[field] !== previous[field])) this.writeSoon();
  }

  private remember(): void {
    const { moment } = this.store;
    // A reload or Back tries a damaged link again, and so says again what is wrong with it.
    if (moment.scene.graph === NOTHING.graph) return;
    const entry = currentEntry() ?? entryOf(moment);
    if (!currentEntry()) tolerating(() => history.replaceState(entry, ""));
    this.visited.set(entry.id, new WeakRef(moment));
  }

  private async write(): Promise<void> {
    const { moment } = this.store;
    const id = currentEntry()?.id;
    const entry = entryOf(moment, id);
    const payload = await payloadOrNone(moment.scene);
    if (embedded || id !== currentEntry()?.id || this.opening || !showsPlayground()) return;
    history.replaceState(entry, "", addressOf(payload));
  }

  private async arrive(): Promise<void> {
    if (this.opening === location.href) return;
    stopOpening();
    this.opening = undefined;
    this.lastOpening = -Infinity;
    if (!showsPlayground()) return;
    tidyAddress();
    const [entry, payload, href] = [currentEntry(), findPayload(location.href), location.href];
    this.opening = href;
    let known = entry && this.visited.get(entry.id)?.deref();
    if (entry && this.options.saves) known ??= await workOfEntry(entry);
    if (this.opening !== href) return;
    const actions = [{ label: "Back to the graph before", run: () => this.store.undo() }];
    const linked = known || payload === undefined ? undefined : await openLink(payload, actions);
    if (this.opening !== href) return;
    this.opening = undefined;
    this.arrived = known?.scene ?? linked;
    if (linked) this.store.open(linked, { borrowed: true });
    else if (known && known.scene !== this.store.scene) this.store.reopen(known);
    this.arrived = undefined;
    this.remember();
    if (!linked) this.writeSoon();
  }
}
