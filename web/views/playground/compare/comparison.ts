import { signal } from "@preact/signals";
import { ALGORITHM_INFO, ALGORITHMS, type Algorithm, bare } from "../../../../wasm/src/model/index.ts";
import type { Answer } from "../../../engine/engine.worker.ts";
import { messageOf } from "../../../ui/notices.tsx";
import { backgroundEngine } from "../result/assess.ts";
import {
  addToRecord,
  type Optimum,
  optimumOf,
  type ProblemInstance,
  pooled,
  recordOf,
} from "../result/score.ts";

/** The quick ones first, so that the table fills from the start. */
const RUNNING_ORDER = ALGORITHMS.toSorted((a, b) => ALGORITHM_INFO[a].cost - ALGORITHM_INFO[b].cost);
/** About two seconds. */
const EXACT_EFFORT = 2e9;
const LONGEST_CLV_SECONDS = 5;
const MOST_VERTICES_FOR_LV = 20_000;
/** Cliques are sought in the complement, which is dense. */
const MOST_VERTICES_FOR_CLIQUE_FLOWS = 800;
const SLOW: Entry = { state: "left out", reason: "slow at this size" };

export type Entry =
  | { state: "waiting" }
  | { state: "running"; fraction?: number }
  | { state: "done"; answer: Answer }
  /** It can be run on request. */
  | { state: "left out"; reason: string };

export type SeededInstance = ProblemInstance & { seed: number };

/** Every algorithm on one graph, one after another in the background. */
export class Comparison {
  private readonly entries = signal<Partial<Record<Algorithm, Entry>>>({});
  private readonly insisted = new Set<Algorithm>();
  private running?: AbortController;

  constructor(readonly instance: SeededInstance) {}

  get busy(): boolean {
    return this.next !== undefined;
  }

  get answers(): Answer[] {
    return ALGORITHMS.flatMap((algorithm) => this.answerOf(algorithm) ?? []);
  }

  get optimum(): Optimum | undefined {
    const { seed: _seed, ...posed } = this.instance;
    return pooled([...this.answers.map(optimumOf), recordOf(posed)], posed.problem);
  }

  entryOf(algorithm: Algorithm): Entry {
    return this.entries.value[algorithm] ?? { state: "waiting" };
  }

  answerOf(algorithm: Algorithm): Answer | undefined {
    const entry = this.entryOf(algorithm);
    return entry.state === "done" ? entry.answer : undefined;
  }

  /** Runs all that are waiting. */
  async resume(): Promise<void> {
    if (this.running) return;
    this.running = new AbortController();
    const { signal } = this.running;
    for (let next = this.next; next; next = this.next) {
      this.set(next, { state: "running" });
      const entry = await this.run(next, signal).catch(
        (error): Entry => ({ state: "left out", reason: messageOf(error) }),
      );
      if (signal.aborted) return;
      this.set(next, entry);
    }
    this.running = undefined;
  }

  /** Stops work, to go on with `resume`. */
  suspend(): void {
    this.running?.abort();
    this.running = undefined;
  }

  cancel(): void {
    this.suspend();
    for (let next = this.next; next; next = this.next)
      this.set(next, { state: "left out", reason: "cancelled" });
  }

  /** Runs one that was left out, however long it takes. */
  insist(algorithm: Algorithm): void {
    this.insisted.add(algorithm);
    this.set(algorithm, { state: "waiting" });
    this.resume();
  }

  private get next(): Algorithm | undefined {
    return RUNNING_ORDER.find((algorithm) => ["waiting", "running"].includes(this.entryOf(algorithm).state));
  }

  private set(algorithm: Algorithm, entry: Entry): void {
    this.entries.value = { ...this.entries.value, [algorithm]: entry };
  }

  private async isSlow(algorithm: Algorithm, signal: AbortSignal): Promise<boolean> {
    const { instance } = this;
    if (algorithm !== "lv" && algorithm !== "clv") return false;
    if (instance.problem === "clique") return instance.vertexCount > MOST_VERTICES_FOR_CLIQUE_FLOWS;
    if (algorithm === "lv") return instance.vertexCount > MOST_VERTICES_FOR_LV;
    return (
      (await backgroundEngine.run((api) => api.forecastClvSeconds(bare(instance)), { signal })) >
      LONGEST_CLV_SECONDS
    );
  }

  private async run(algorithm: Algorithm, signal: AbortSignal): Promise<Entry> {
    const insisted = this.insisted.has(algorithm);
    if (!insisted && (await this.isSlow(algorithm, signal))) return SLOW;
    const { problem, seed, include, exclude } = this.instance;
    // A forecast can be far out, and the others are waiting.
    const timeLimit = algorithm === "clv" && !insisted ? 2 * LONGEST_CLV_SECONDS : undefined;
    const options = {
      algorithm,
      problem,
      seed,
      include,
      exclude,
      timeLimit,
      ...(algorithm === "exact" && { effort: EXACT_EFFORT }),
    };
    const answer = await backgroundEngine.run((api) => api.solve(bare(this.instance), options), {
      signal,
      onProgress: ({ fraction }) => this.set(algorithm, { state: "running", fraction }),
    });
    addToRecord(this.instance, answer);
    return timeLimit && answer.stopped ? SLOW : { state: "done", answer };
  }
}
