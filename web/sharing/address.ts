import { ESCAPED_HASH, findPayload, findTarget } from "../../wasm/src/link/index.ts";
import type { Scene } from "../../wasm/src/model/index.ts";
import { FIGURE_ONE } from "../state/figure-one.ts";
import type { Cause, Store } from "../state/store.ts";
import { dismissNotice } from "../ui/notices.tsx";
import { embedded } from "../ui/on-screen.ts";
import { LINK_TOPIC, NOTHING, openLink, stopOpening } from "./open-link.ts";
import { throttled } from "./throttle.ts";

/** Graphs of one title that follow each other this quickly, as from a generator's slider, share a step of Back. */
const MERGE_MS = 1500;
/** Kept for the tab while an edit has been saved but has not yet reached the address. */
const BEHIND_KEY = "coexist-address-behind";

/** What an entry of the browser's history holds beside its address. */
interface Entry {
  id: number;
  /** It shows the user's own work, not someone's link. */
  own: boolean;
}

function currentEntry(): Entry | undefined {
  return history.state?.id === undefined ? undefined : history.state;
}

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
function tidyAddress(): void {
  const target = findTarget(location.href);
  if (target === undefined) return;
  const [path] = location.pathname.split(ESCAPED_HASH);
  const query = findTarget(location.search) === undefined ? location.search : "";
  const tidy = `${location.protocol}//${location.host}${path}${query}#${target}`;
  if (tidy !== location.href) history.replaceState(history.state, "", tidy);
}

/** Notes whether the address lags behind the saved work, and gives the note before. */
function noteBehind(behind: boolean): boolean {
  try {
    const before = sessionStorage.getItem(BEHIND_KEY) === "true";
    sessionStorage.setItem(BEHIND_KEY, String(behind));
    return before;
  } catch {
    // Where storage is blocked there is no saved work either.
    return false;
  }
}

/** Without a payload the address is left bare, which is better than leaving it stale. */
async function payloadOrNone(scene: Scene): Promise<string | undefined> {
  return import("./encode.ts").then(({ payloadOf }) => payloadOf(scene)).catch(() => undefined);
}

/** The scene that the address holds as the page opens, unless that is only the saved work, as after a reload. */
export async function sceneFromAddress(session?: Promise<Scene | undefined>): Promise<Scene | undefined> {
  tidyAddress();
  const payload = findPayload(location.href);
  const behind = !embedded && noteBehind(false);
  if (payload === undefined) return undefined;
  const saved = currentEntry()?.own && (await session);
  if (saved && (behind || (await payloadOrNone(saved)) === payload)) return undefined;
  const leave = (): void => location.assign(location.pathname);
  const actions = embedded ? [] : [{ label: "Go on without it", run: leave }];
  const scene = await openLink(payload, actions);
  // A large graph takes long enough for another link to be pasted meanwhile.
  return findPayload(location.href) === payload ? (scene ?? NOTHING) : sceneFromAddress(session);
}

/** Keeps the address and the scene in step. Opening another graph makes a step for Back; other changes make none. */
export class AddressFollower {
  /** Scenes by entry. They are exact, and cover graphs too large for an address, for as long as Undo keeps them. */
  private readonly visited = new Map<number, { scene: WeakRef<Scene>; borrowed: boolean }>();
  private readonly writeSoon = throttled(() => this.write());
  private lastOpening = -Infinity;
  /** The scene that came from the address, and so need not be written to it. */
  private arrived?: Scene;
  /** The address whose link is being opened. */
  private opening?: string;

  constructor(private readonly store: Store) {
    store.subscribe((scene, previous, cause) => this.follow(scene, previous, cause));
    // Entries with one address differ only by popstate, and a view that hands over a scene sends only hashchange.
    for (const type of ["popstate", "hashchange"]) window.addEventListener(type, () => this.arrive());
    if (!showsPlayground()) return;
    this.remember();
    if (!store.borrowed && (store.scene.graph !== FIGURE_ONE || findPayload(location.href))) this.writeSoon();
  }

  private follow(scene: Scene, previous: Scene, cause: Cause): void {
    if (scene.graph !== previous.graph && scene !== NOTHING) dismissNotice(LINK_TOPIC);
    if (embedded || !showsPlayground() || scene === this.arrived) return;
    if (cause !== "adjust") {
      stopOpening();
      this.opening = undefined;
      noteBehind(!this.store.borrowed);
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
    const { scene, borrowed } = this.store;
    const id = currentEntry()?.id ?? Math.random();
    if (!currentEntry()) tolerating(() => history.replaceState({ id, own: !borrowed } satisfies Entry, ""));
    this.visited.set(id, { scene: new WeakRef(scene), borrowed });
  }

  private async write(): Promise<void> {
    const { scene, borrowed } = this.store;
    const id = currentEntry()?.id;
    const payload = await payloadOrNone(scene);
    if (embedded || id !== currentEntry()?.id || this.opening || !showsPlayground()) return;
    const entry: Entry = { id: id ?? Math.random(), own: !borrowed };
    history.replaceState(entry, "", addressOf(payload));
    if (scene.graph === this.store.scene.graph) noteBehind(false);
  }

  private async arrive(): Promise<void> {
    if (this.opening === location.href) return;
    stopOpening();
    this.opening = undefined;
    this.lastOpening = -Infinity;
    if (!showsPlayground()) return;
    tidyAddress();
    const known = this.visited.get(currentEntry()?.id ?? Number.NaN);
    const [scene, payload] = [known?.scene.deref(), findPayload(location.href)];
    if (scene && scene.graph !== NOTHING.graph) this.show(scene, known?.borrowed);
    else if (payload !== undefined) {
      const href = location.href;
      this.opening = href;
      const actions = [{ label: "Back to the graph before", run: () => this.store.undo() }];
      const linked = await openLink(payload, actions);
      if (this.opening !== href) return;
      this.opening = undefined;
      if (linked) {
        this.show(linked, true);
        this.remember();
        return;
      }
    }
    this.remember();
    this.writeSoon();
  }

  private show(scene: Scene, borrowed?: boolean): void {
    this.arrived = scene;
    if (scene !== this.store.scene) this.store.open(scene, { borrowed });
    this.arrived = undefined;
  }
}
