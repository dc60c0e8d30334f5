import { once, setMaxListeners } from "node:events";
import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import { describeTimeLeft } from "../src/experiment/campaign.ts";
import { type Experiment, type ExperimentOptions, experimentOn } from "../src/experiment/experiment.ts";
import type { JobName, Runner } from "../src/experiment/jobs.ts";
import { PAPER_ALGORITHMS } from "../src/experiment/paper.ts";
import { runsCsv } from "../src/experiment/run-rows.ts";
import type { Sample } from "../src/experiment/sample.ts";
import { ALGORITHMS, type Algorithm } from "../src/model/algorithms.ts";
import { checkWhole } from "../src/model/check-value.ts";
import { InputError } from "../src/model/errors.ts";
import { RANDOM_MODELS, type RandomModel } from "../src/model/recipe.ts";
import { type Arguments, type Command, oneOf, required, UsageError } from "./command.ts";
import type { Reply, Request } from "./experiment-thread.ts";
import { clearProgress, showProgress, warn } from "./terminal.ts";

const WORKERS_RANGE = { min: 1, max: 1024 };

/** A runner whose thread starts with its first job, and is added to `threads`. */
function threadRunner(threads: Worker[]): Runner {
  let thread: Worker | undefined;
  const run = async (name: JobName, parameters: unknown[], signal?: AbortSignal): Promise<unknown> => {
    if (!thread) {
      thread = new Worker(new URL("./experiment-thread.js", import.meta.url));
      threads.push(thread);
    }
    thread.postMessage({ name, parameters } satisfies Request);
    const [reply] = (await once(thread, "message", { signal })) as [Reply];
    if ("refusal" in reply) throw new InputError(reply.refusal);
    return reply.value;
  };
  return run as Runner;
}

async function runInThreads(
  count: number,
  model: RandomModel,
  options: ExperimentOptions,
  onRuns?: (sample: Sample) => void,
): Promise<Experiment> {
  const threads: Worker[] = [];
  const runners = Array.from({ length: count }, () => threadRunner(threads));
  const stop = new AbortController();
  setMaxListeners(count, stop.signal);
  // A second Ctrl+C finds no listener, and ends the process.
  process.once("SIGINT", () => stop.abort());
  showProgress("starting", 0);
  try {
    return await experimentOn(runners, model, options, stop.signal, onRuns);
  } finally {
    clearProgress();
    await Promise.all(threads.map((thread) => thread.terminate()));
  }
}

function describe({ model, n, p, radius, m, runs, proved, seed, results }: Experiment): string {
  const [name, value] = Object.entries({ p, radius, m }).find(([, each]) => each !== undefined) ?? [];
  const figure = (number: number | null): string => number?.toFixed(4) ?? "-";
  const rows = [
    ["algorithm", "mean ratio", "std. error", "share optimal", "worst ratio", "seed of the worst"],
    ...Object.entries(results).map(([algorithm, result]) => [
      algorithm,
      ...[result.meanRatio, result.standardError, result.shareOptimal, result.worstRatio].map(figure),
      String(result.worstSeed ?? "-"),
    ]),
  ];
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const align = (cell: string, column: number): string =>
    column === 0 ? cell.padEnd(widths[0]) : cell.padStart(widths[column]);
  return [
    `${model}, n = ${n}, ${name ? `${name} = ${value}` : "sparse"}, seed ${seed}: optimum proved in ${proved} of ${runs} runs`,
    ...rows.map((row) => row.map(align).join("  ")),
  ].join("\n");
}

function algorithmsOf(list: string | undefined): Algorithm[] | undefined {
  const names = list?.split(",").map((name) => oneOf(name.trim(), ALGORITHMS, "algorithm"));
  return names && [...new Set(names)];
}

export const command: Command = {
  operand: "MODEL",
  summary: "measure algorithms against the proved optimum on random graphs",
  flags: {
    n: { value: "N", help: "the vertices of each graph" },
    p: { value: "X", help: "er, bipartite: the chance of each edge" },
    radius: { value: "X", help: "geometric: the reach of a point in the unit square" },
    m: { value: "N", help: "ba: edges for each new vertex" },
    runs: { value: "N", help: "the number of graphs" },
    algorithms: { value: "A,B", help: `of ${ALGORITHMS.join(", ")} (default ${PAPER_ALGORITHMS.join(",")})` },
    seed: { value: "N", help: "default 1" },
    "allow-disconnected": { help: "keep each graph as drawn; otherwise it is drawn again until connected" },
    effort: { value: "STEPS", help: "give up proving an optimum after this many (default 1e10, about 10 s)" },
    workers: { value: "N", help: "threads (default: one for each core); the results do not depend on it" },
    json: { help: "print one JSON object" },
    csv: { help: "print one row for each run and algorithm, with the command that repeats it" },
  },
  notes: [
    `MODEL is ${RANDOM_MODELS.join(", ")}. Its parameter defaults to the paper's sparse value.`,
    "A run whose optimum was not proved is left out, with a warning. Ctrl+C prints the runs so far.",
  ],
  async run(given: Arguments): Promise<void> {
    const model = oneOf(given.operand, RANDOM_MODELS, "model");
    const options: ExperimentOptions = {
      n: required(given.number("n"), "n"),
      p: given.number("p"),
      radius: given.number("radius"),
      m: given.number("m"),
      runs: required(given.number("runs"), "runs"),
      algorithms: algorithmsOf(given.text("algorithms")),
      seed: given.number("seed"),
      connected: !given.has("allow-disconnected"),
      effort: given.number("effort"),
      onProgress: ({ fraction, secondsLeft }) => showProgress(describeTimeLeft(secondsLeft), fraction),
    };
    const workers = checkWhole(given.number("workers") ?? availableParallelism(), "workers", WORKERS_RANGE);
    if (given.has("csv") && given.has("json")) throw new UsageError("give --csv or --json, not both");
    const samples: Sample[] = [];
    const result = await runInThreads(
      workers,
      model,
      options,
      given.has("csv") ? (sample) => samples.push(sample) : undefined,
    );
    warn(result.warnings);
    if (given.has("csv")) for (const piece of runsCsv(samples)) process.stdout.write(piece);
    else console.log(given.has("json") ? JSON.stringify(result) : describe(result));
  },
};
