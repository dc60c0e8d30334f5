// One row for each run of an algorithm, with the command that repeats it.
import { type Cell, toCsv } from "../formats/results.ts";
import type { Recipe } from "../model/recipe.ts";
import type { Sample } from "./sample.ts";

const ROWS_IN_PIECE = 5000;

const HEADER = [
  ...["model", "n", "parameter", "connected", "run", "graph_seed", "seed", "algorithm", "ramp_rate"],
  ...["size", "weight", "optimum", "command"],
];

/** A graph that the command line can make, or the name of its file. */
export type Input = Recipe | string;

function flags(options: object): string {
  const given = Object.entries(options).filter(([, value]) => value !== undefined && value !== false);
  return given.map(([name, value]) => ` --${name}${value === true ? "" : ` ${value}`}`).join("");
}

/** A file's name as one word for a POSIX shell, which no program takes for an option. */
function shellWord(name: string): string {
  const path = name.startsWith("-") ? `./${name}` : name;
  return /^[\w./-]+$/.test(path) ? path : `'${path.replaceAll("'", "'\\''")}'`;
}

/** `options` are named as the flags of `coexist solve` are. */
export function solveCommand(input: Input, options: object): string {
  if (typeof input === "string")
    return `coexist solve ${shellWord(input)}${flags({ problem: "independent-set", ...options })}`;
  const { model, ...recipe } = input;
  return `coexist generate ${model}${flags(recipe)} | coexist solve -${flags(options)}`;
}

function* rowsOf({ plan, log, failure }: Sample, shared?: Input): Generator<Cell[]> {
  for (const [run, { seed, optimum, sizes, weights }] of failure ? [] : (log ?? [])) {
    const input = shared ?? { ...(plan.source as Recipe), seed };
    const graph: Partial<Recipe> = typeof input === "string" ? {} : input;
    for (const [i, { algorithm, rampRate }] of plan.entrants.entries()) {
      yield [
        ...[
          graph.model,
          graph.n,
          graph.p ?? graph.radius ?? graph.m,
          graph.connected,
          run + 1,
          graph.seed,
          seed,
        ],
        ...[algorithm, rampRate, sizes[i], weights?.[i], optimum],
        solveCommand(input, { algorithm, "ramp-rate": rampRate, seed }),
      ];
    }
  }
}

/** CSV, in pieces. `shared` is the graph of samples whose runs do not each draw their own. */
export function* runsCsv(samples: readonly Sample[], shared?: Input): Generator<string> {
  const header = toCsv(HEADER, []);
  let rows: Cell[][] = [];
  const piece = (): string => toCsv(HEADER, rows).slice(header.length);
  yield header;
  for (const sample of samples) {
    for (const row of rowsOf(sample, shared)) {
      if (rows.push(row) < ROWS_IN_PIECE) continue;
      yield piece();
      rows = [];
    }
  }
  yield piece();
}
