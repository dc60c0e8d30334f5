import type { Algorithm } from "../model/algorithms.ts";
import { bare, type PinnedGraph } from "../model/graph.ts";
import type { Recipe } from "../model/recipe.ts";
import type { Entry, EntryOptions } from "./benchmark-entry.ts";
import type { Task } from "./campaign.ts";
import type { Runner } from "./jobs.ts";

/** The graphs of the paper's table that have a recipe, by their DIMACS names. */
export const CODE_GRAPHS: Readonly<Record<string, Recipe>> = {
  "hamming6-2": { model: "hamming", n: 6, distance: 2 },
  "hamming6-4": { model: "hamming", n: 6, distance: 4 },
  "hamming8-2": { model: "hamming", n: 8, distance: 2 },
  "hamming8-4": { model: "hamming", n: 8, distance: 4 },
  "johnson8-2-4": { model: "johnson", n: 8, m: 2, distance: 4 },
  "johnson8-4-4": { model: "johnson", n: 8, m: 4, distance: 4 },
  "johnson16-2-4": { model: "johnson", n: 16, m: 2, distance: 4 },
  "johnson32-2-4": { model: "johnson", n: 32, m: 2, distance: 4 },
};

/** One algorithm on one graph. */
export class BenchmarkCell implements Task {
  readonly runs = 1;
  failure?: Error;
  finished = false;
  /** Absent when finished if the algorithm would take too long. */
  entry?: Entry;

  constructor(
    private readonly graph: PinnedGraph,
    readonly algorithm: Algorithm,
    private readonly options: EntryOptions,
  ) {}

  async perform(runner: Runner, _first: number, _count: number, signal?: AbortSignal): Promise<void> {
    this.entry = await runner("measureEntry", [this.graph, this.algorithm, this.options], signal);
    this.finished = true;
  }
}

/** A row of the paper's DIMACS table. */
export class BenchmarkRow {
  readonly cells: readonly BenchmarkCell[];
  private readonly proof: BenchmarkCell;

  constructor(graph: PinnedGraph, algorithms: readonly Algorithm[], options: EntryOptions) {
    const question = { ...bare(graph), include: graph.include, exclude: graph.exclude };
    const cell = (algorithm: Algorithm): BenchmarkCell => new BenchmarkCell(question, algorithm, options);
    this.cells = algorithms.map(cell);
    this.proof = cell("exact");
  }

  get tasks(): BenchmarkCell[] {
    return [...this.cells, this.proof];
  }

  /** The optimum is from `atLeast` to `atMost`, and proved when they meet. */
  get optimum(): { atLeast: number; atMost: number } | undefined {
    const entries = this.tasks.flatMap(({ entry }) => entry ?? []);
    const bounds = entries.flatMap(({ bound }) => bound ?? []);
    if (bounds.length === 0) return undefined;
    return { atLeast: Math.max(...entries.map(({ size }) => size)), atMost: Math.min(...bounds) };
  }
}
