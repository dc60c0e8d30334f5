import { signal } from "@preact/signals";
import { CODE_GRAPHS } from "../../../../wasm/src/experiment/index.ts";
import type { Graph, Recipe, Scene } from "../../../../wasm/src/model/index.ts";
import { WorkerBridge } from "../../../engine/bridge.ts";
import { unpackGraph } from "../../../engine/packed-graph.ts";
import { POOL } from "../../../engine/pool.ts";
import { foundIn, sourceOf } from "../../../engine/reader.ts";
import type { Outcome, ReaderApi } from "../../../engine/reader.worker.ts";
import { messageOf } from "../../../ui/notices.tsx";

export const reader = new WorkerBridge<ReaderApi>(
  () =>
    new Worker(new URL("../../../engine/reader.worker.ts", import.meta.url), {
      type: "module",
      name: "reader",
    }),
);

/** A graph of the benchmark table, from a file or a recipe. */
export class Subject {
  graph?: Graph;
  /** Those of a Coexist file. */
  pins: Pick<Scene, "include" | "exclude"> = {};
  /** Why the file could not be read. */
  failure?: string;
  warnings: readonly string[] = [];

  constructor(
    readonly name: string,
    readonly source: File | Recipe,
  ) {}

  async load(signal: AbortSignal): Promise<void> {
    const { source } = this;
    try {
      if (source instanceof File) {
        const file = await sourceOf(source);
        const { packed, warnings, settings } = foundIn(
          await reader.run<Outcome>((api) => api.read(file, {}), { signal }),
        );
        const { include, exclude, problem = "independent-set" } = settings ?? {};
        const applies = problem === "independent-set";
        this.pins = applies ? { include, exclude } : {};
        this.warnings =
          applies || !(include || exclude)
            ? warnings
            : [...warnings, "its pins are ignored, because they are for another problem"];
        this.graph = await unpackGraph(packed);
      } else {
        const { model, ...options } = source;
        this.graph = await POOL[0]("generate", [model, options], signal);
      }
      this.failure = undefined;
    } catch (error) {
      signal.throwIfAborted();
      this.failure = messageOf(error);
    }
  }
}

/** The Hamming and Johnson graphs that are not among `present`. */
export function missingCodeGraphs(present: readonly Subject[]): Subject[] {
  return Object.entries(CODE_GRAPHS).flatMap(([name, recipe]) =>
    present.some(({ source }) => source === recipe) ? [] : new Subject(name, recipe),
  );
}

/** The table's graphs, in its order. */
export const subjects = signal<readonly Subject[]>(missingCodeGraphs([]));

/** They go to the top, where they can be seen and are measured first. */
export function addSubjects(added: readonly Subject[]): void {
  subjects.value = [...added, ...subjects.value];
}

export function addFiles(files: Iterable<File>): void {
  addSubjects(Array.from(files, (file) => new Subject(file.name, file)));
}
