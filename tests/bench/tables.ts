import { spawnSync } from "node:child_process";
import type { ReadOptions } from "../../wasm/src/index.ts";
import { count, duration, scratchFile, table } from "./measure.ts";

/** The same numbers from 0 to 1 in every run. */
function sequence(): () => number {
  let state = 1;
  return () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
}

function lines(rows: number, line: () => string): string {
  return `${Array.from({ length: rows }, line).join("\n")}\n`;
}

/** Symmetric, with three decimals spread evenly from 0 to 1. */
function matrix(size: number): string {
  const next = sequence();
  const marks = Array.from({ length: size }, () => Math.floor(1000 * next()));
  const cells = Array.from({ length: 1000 }, (_, i) => (i / 1000).toFixed(3));
  return marks.map((a, u) => `${marks.map((b, v) => (u === v ? "1" : cells[(a + b) % 1000]))}\n`).join("");
}

/** In no order, each overlapping about six others. */
function spans(rows: number, spell: (minute: number) => string = String): string {
  const next = sequence();
  const line = (): string => {
    const start = Math.floor(20 * rows * next());
    return `${spell(start)},${spell(start + 30 + Math.floor(60 * next()))}`;
  };
  return scratchFile(`spans-${rows}-${spell(0).length}.csv`, `start,end\n${lines(rows, line)}`);
}

function asDate(minute: number): string {
  return new Date(60_000 * minute).toISOString().slice(0, 16).replace("T", " ");
}

/** In a new process, so that the peak of memory is the reading's own. The time is the processor's, in all threads. */
function read(file: string, options: ReadOptions): string[] {
  const program = `
    import { readFileSync } from "node:fs";
    import { readGraph } from "./lib/src/index.js";
    const bytes = readFileSync(${JSON.stringify(file)});
    const start = process.cpuUsage();
    const edges = await readGraph(bytes, ${JSON.stringify(options)}).then((graph) => graph.edges.length / 2, (error) => error.message);
    const { user, system } = process.cpuUsage(start);
    console.log(JSON.stringify([bytes.length, edges, (user + system) / 1000, process.resourceUsage().maxRSS]));`;
  const { stdout } = spawnSync(process.execPath, ["--input-type=module", "-e", program], {
    encoding: "utf8",
  });
  const [bytes, edges, milliseconds, kilobytes] = JSON.parse(stdout);
  const outcome =
    typeof edges === "number" ? count(edges) : /limit/.test(edges) ? "refused: past the limit" : edges;
  return [
    `${Math.round(bytes / 1e6)} MB`,
    outcome,
    duration(milliseconds / 1000),
    `${Math.round(kilobytes / 1024)} MB`,
  ];
}

export async function tables(): Promise<string> {
  const next = sequence();
  const points = scratchFile(
    "points.csv",
    `x,y\n${lines(1e6, () => `${(1000 * next()).toFixed(4)},${(1000 * next()).toFixed(4)}`)}`,
  );
  const likenesses = scratchFile("matrix.csv", matrix(5000));
  const span = ["start", "end"];
  const equal = scratchFile("equal.csv", `start,end\n${lines(1e6, () => "1,2")}`);
  return table(
    ["Table", "Size", "Edges", "Reading", "Peak memory"],
    [
      [
        "1,000,000 points in a square of side 1,000, within 1.79",
        ...read(points, { points: ["x", "y"], within: 1.79 }),
      ],
      ["The same, within 100", ...read(points, { points: ["x", "y"], within: 100 })],
      ["100,000 spans of whole numbers", ...read(spans(1e5), { span })],
      ["1,000,000 of them", ...read(spans(1e6), { span })],
      ["The same, as dates with times", ...read(spans(1e6, asDate), { span })],
      ["1,000,000 spans that all overlap", ...read(equal, { span })],
      ["A 5,000 × 5,000 matrix, above 0.99", ...read(likenesses, { above: 0.99 })],
    ],
  );
}
