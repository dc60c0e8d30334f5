import { createHash } from "node:crypto";
import { checkSetWithPins } from "../src/engine/analysis.ts";
import { solve } from "../src/engine/solve.ts";
import { type Cell, toCsv } from "../src/formats/results.ts";
import { InputError } from "../src/model/errors.ts";
import { edgeCount } from "../src/model/graph.ts";
import type { Scene } from "../src/model/scene.ts";
import { beats, scoreOf, ties } from "../src/model/score.ts";
import type { Problem } from "../src/model/types.ts";
import { counted } from "../src/model/words.ts";
import { type Arguments, type Command, UsageError } from "./command.ts";
import { type HandIn, handInsOf } from "./hand-ins.ts";
import { clearProgress, printable, showProgress, warn } from "./terminal.ts";

const COLUMNS =
  "input label title task problem vertices edges valid maximal size weight best best_proved is_best note".split(
    " ",
  );

/** What is known of a task, from the search and from all the work that was handed in for it. */
interface Known {
  problem: Problem;
  best: number;
  bound?: number;
}

interface Mark {
  cells: Record<string, Cell>;
  known?: Known;
  /** Of a valid set. */
  score?: number;
}

const FAULTS: Record<Problem, string> = {
  "independent-set": "edges inside the set",
  "vertex-cover": "edges that are not covered",
  clique: "pairs without an edge",
};

/** The same for all work on one graph with the same weights, pins and problem. */
function taskCode({ graph, problem, include = [], exclude = [] }: Scene): string {
  const { vertexCount, edges, weights = [], loops = [] } = graph;
  const pairs = Float64Array.from({ length: edgeCount(graph) }, (_, edge) => {
    const [u, v] = [edges[2 * edge], edges[2 * edge + 1]];
    return Math.min(u, v) * vertexCount + Math.max(u, v);
  }).sort();
  const sets = [loops, include, exclude].map((set) => [...Uint32Array.from(set).sort()]);
  const rest = JSON.stringify([vertexCount, problem, [...weights], sets]);
  // The letter keeps a spreadsheet from reading the code as a number.
  return `t${createHash("sha256").update(pairs).update(rest).digest("hex").slice(0, 12)}`;
}

async function markScene(scene: Scene, tasks: Map<string, Known>, timeLimit?: number): Promise<Mark> {
  const { graph, title, problem, picked, include, exclude } = scene;
  const task = taskCode(scene);
  const cells = { title, task, problem, vertices: graph.vertexCount, edges: edgeCount(graph) };
  let known = tasks.get(task);
  if (!known) {
    const found = await solve(graph, { problem, include, exclude, timeLimit });
    known = { problem, best: scoreOf(found), bound: found.optimal ? scoreOf(found) : found.bound };
    tasks.set(task, known);
  }
  if (!picked) return { known, cells: { ...cells, note: "no set was picked" } };

  const { valid, maximal, weight, conflicts, unmet } = await checkSetWithPins(graph, picked, scene);
  const size = picked.length;
  if (!valid || unmet > 0) {
    const note = valid
      ? `the set goes against ${counted(unmet, "pin")}`
      : `${FAULTS[problem]}: ${conflicts.length / 2}`;
    return { known, cells: { ...cells, valid: false, maximal: false, size, weight, note } };
  }
  const score = scoreOf({ size, weight });
  if (beats(score, known.best, problem)) known.best = score;
  return { known, score, cells: { ...cells, valid, maximal, size, weight } };
}

function rowOf({ input, label }: HandIn, { cells, known, score }: Mark): Cell[] {
  const row: Record<string, Cell> = {
    input,
    label,
    ...cells,
    best: known?.best,
    best_proved: known && ties(known.best, known.bound),
    is_best: known && cells.valid !== undefined ? ties(known.best, score) : undefined,
  };
  return COLUMNS.map((column) => row[column]).map((cell) =>
    typeof cell === "string" ? printable(cell) : cell,
  );
}

export const command: Command = {
  operand: "LINK_OR_FILE...",
  summary: "mark the sets that were picked in links or files, as CSV",
  flags: { "time-limit": { value: "SECONDS", help: "search this long for the best set of each graph" } },
  notes: [
    "A FILE is a Coexist file, an exported web page, or a list with a link on each line; - is standard input.",
    "Work that cannot be read gets a row that says why, and does not stop the others.",
  ],
  async run(given: Arguments): Promise<void> {
    const timeLimit = given.number("time-limit");
    if (timeLimit !== undefined && !(timeLimit > 0 && Number.isFinite(timeLimit)))
      throw new UsageError("--time-limit must be a number of seconds above 0");
    const handIns: HandIn[] = [];
    for (const word of given.operands) handIns.push(...(await handInsOf(word)));
    const tasks = new Map<string, Known>();
    const marks: Mark[] = [];
    for (const handIn of handIns) {
      showProgress("checking", marks.length / handIns.length);
      try {
        marks.push(await markScene(await handIn.open(), tasks, timeLimit));
      } catch (error) {
        marks.push({ cells: { note: error instanceof InputError ? error.message : String(error) } });
      }
    }
    clearProgress();
    const failed = marks.filter(({ known }) => !known).length;
    if (failed > 0) warn([`${failed} of ${marks.length} could not be checked; the column "note" says why`]);
    if (tasks.size > 1)
      warn([`the work is on ${tasks.size} different tasks; the column "task" tells them apart`]);
    process.stdout.write(
      toCsv(
        COLUMNS,
        handIns.map((handIn, index) => rowOf(handIn, marks[index])),
      ),
    );
  },
};
