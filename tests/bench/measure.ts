import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Algorithm, Graph, ReadOptions, SolveOptions } from "../../wasm/src/index.ts";

/** The built package. Its path is computed so that this file type-checks before there is a build. */
export const api: typeof import("../../wasm/src/index.ts") = await import(
  new URL("../../lib/src/index.js", import.meta.url).href
);

export const SHARED = "../shared/";
export const HAS_SHARED: boolean = existsSync(SHARED);
export const NO_SHARED = "Skipped: ../shared, which holds these graphs, is absent.";

const scratch = mkdtempSync(join(tmpdir(), "coexist-bench-"));
process.on("exit", () => rmSync(scratch, { recursive: true }));

export function scratchFile(name: string, text: string): string {
  writeFileSync(join(scratch, name), text);
  return join(scratch, name);
}

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

export function duration(seconds: number): string {
  return seconds < 1 ? `${Number((seconds * 1000).toPrecision(3))} ms` : `${seconds.toPrecision(3)} s`;
}

/** The median, and the least and the most. */
export function spread(seconds: number[]): string {
  return `${duration(median(seconds))} (${duration(Math.min(...seconds))} to ${duration(Math.max(...seconds))})`;
}

export function count(value: number): string {
  return value.toLocaleString("en");
}

export function table(header: string[], rows: string[][]): string {
  return [header, header.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

/** The median of `repeats` runs, after runs that let V8's optimising compiler finish. */
export async function timed(
  graph: Graph,
  options: SolveOptions,
  repeats: number = 5,
): Promise<{ seconds: number; size: number }> {
  const seconds: number[] = [];
  let size = 0;
  for (let run = -(repeats >> 1); run < repeats; run++) {
    const solution = await api.solve(graph, options);
    if (run >= 0) seconds.push(solution.seconds);
    size = solution.size;
  }
  return { seconds: median(seconds), size };
}

/** The numbers that a program prints when given the graph; nothing if it cannot be run. */
export function askProgram(program: string, words: string[], graph: Graph): number[] | undefined {
  const input = `${graph.vertexCount}\n${graph.edges.join(" ")}\n`;
  const { status, stdout } = spawnSync(program, words, { input, encoding: "utf8" });
  return status === 0 ? stdout.trim().split(" ").map(Number) : undefined;
}

export function nativeSeconds(graph: Graph, algorithm: Algorithm, repeats: number): number {
  const answer = askProgram("build/native/tests/bench/coexist_bench", [algorithm, String(repeats)], graph);
  if (!answer) throw new Error("the native benchmark failed");
  return answer[0];
}

export function sparse(n: number): Promise<Graph> {
  return api.generate("er", { n, p: 10 / (n - 1) });
}

/** The same graph under other numbers and with its edges in another order, so that no solver gains from a file's. */
export function shuffled(graph: Graph, seed: number): Graph {
  let state = 12345 + seed;
  const permutation = (length: number): Uint32Array => {
    const order = Uint32Array.from({ length }, (_, i) => i);
    for (let i = length - 1; i > 0; i--) {
      state = (state * 48271) % 2147483647;
      const j = state % (i + 1);
      [order[i], order[j]] = [order[j], order[i]];
    }
    return order;
  };
  const numbers = permutation(graph.vertexCount);
  const order = permutation(graph.edges.length / 2);
  const edges = graph.edges.map((_, i) => numbers[graph.edges[2 * order[i >> 1] + (i & 1)]]);
  const weights = graph.weights?.slice();
  for (let v = 0; weights && graph.weights && v < graph.vertexCount; v++)
    weights[numbers[v]] = graph.weights[v];
  return { vertexCount: graph.vertexCount, edges, weights };
}

export function sharedGraph(path: string, options: ReadOptions = {}): Promise<Graph> {
  return api.readGraph(readFileSync(SHARED + path), { ...options, fileName: path });
}

export async function dimacsGraphs(): Promise<{ graph: Graph; optimum: number }[]> {
  const rows = readFileSync(`${SHARED}paper/dimacs.tsv`, "utf8").trim().split("\n").slice(1);
  return Promise.all(
    rows
      .map((row) => row.split("\t"))
      .map(async ([name, , , optimum]) => ({
        graph: await sharedGraph(`paper/dimacs/${name}.mtx`),
        optimum: Number(optimum),
      })),
  );
}
