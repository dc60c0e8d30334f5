import { edgeCount, type Scene } from "../../../wasm/src/model/index.ts";
import type { PackedGraph } from "../../engine/packed-graph.ts";
import type { Origin } from "../origin.ts";
import { type Moment, newId, type Timeline } from "../store.ts";

// What is stored, as docs/links.md defines it. Its fields, and those within them, are frozen by a test.

export const SESSION_VERSION = 3;

/** A scene as `Packer` gives it. Only the fields that are read without unpacking it are named. */
export interface StoredScene {
  title: string;
  layout: Scene["layout"];
  graph: {
    vertexCount: number;
    edges: object;
    positions?: object;
    origin?: { table?: unknown; formula?: unknown };
  };
  talk?: { title: string; steps: readonly unknown[] };
}

export interface Stored {
  scene: StoredScene;
  /** The ids of the large parts that the scene refers to. */
  parts: string[];
}

/** One piece of work. */
export interface WorkRecord extends Stored {
  version: number;
  id: string;
  revision: string;
  /** When it was last on show or changed, in milliseconds since 1970. */
  time: number;
  edgeCount: number;
  /** Given by the user. It outlasts changes of the scene's title. */
  name?: string;
  /** It began as the second of two versions of one record. */
  secondVersion?: true;
  /** The tab that wrote it last. */
  tab?: string;
}

export type StoredMoment = Omit<Moment, "scene"> & Stored;

/** What a tab shows, with its undo steps, for a reload. */
export interface TabRecord extends Timeline<StoredMoment> {
  version: number;
  id: string;
  time: number;
  /** The id of the tab's entry in the browser's history. */
  entry?: number;
  /** The revisions of the work's record that this tab may write over. */
  bases: string[];
}

/** The single session of versions 1 and 2. */
interface OldSession {
  version: number;
  graph?: PackedGraph;
  settings?: Omit<Scene, "graph" | "presentation">;
  origin?: Origin;
}

/** The record that an old session becomes, or undefined if it cannot be read. */
export function migrated(session: OldSession | undefined): WorkRecord | undefined {
  const { version = Infinity, graph, settings, origin } = session ?? {};
  if (version > 2 || !(graph?.edges instanceof Uint32Array) || !settings) return undefined;
  return {
    version: SESSION_VERSION,
    id: newId(),
    revision: newId(),
    time: Date.now(),
    edgeCount: edgeCount(graph),
    scene: { ...settings, graph: { ...graph, ...(origin && { origin }) } },
    parts: [],
  };
}

export function isReadable(record: WorkRecord): boolean {
  return record.version === SESSION_VERSION && record.scene?.graph !== undefined;
}

export function nameOf({ name, scene }: WorkRecord): string {
  return scene.talk?.title || name || scene.title || (scene.talk ? "Untitled talk" : "Untitled graph");
}

export function momentsOf<Step>({ past = [], now, future = [] }: Timeline<Step>): Step[] {
  return [...past, now, ...future];
}
