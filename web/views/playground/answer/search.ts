import type { GroupProgress, Measure } from "../../../../wasm/src/engine/index.ts";
import {
  type AnswerTask,
  bare,
  DEFAULT_SEED,
  type KnownAnswer,
  MAX_SEED,
  type Progress,
} from "../../../../wasm/src/model/index.ts";
import { createEngine, type Engine, engine } from "../../../engine/engine.ts";
import type { Answer } from "../../../engine/engine.worker.ts";
import { addAnswer, type Found, knownAnswer, needsSearch } from "../../../state/answers.ts";
import { originOf } from "../../../state/origin.ts";
import { foundOf } from "../result/score.ts";
import { factsOfTable, spreadOfTable } from "./table-facts.ts";

/** Each round gets twice the time of the last, up to the longest, since a proof may need one long run. */
const ROUND_SECONDS = { first: 2, longest: 256 };

interface Round {
  searcher: Engine;
  signal: AbortSignal;
  seed: number;
  timeLimit?: number;
}

function measureName(measure: Measure | undefined): KnownAnswer["measure"] {
  if (!measure || "pairs" in measure) return "value";
  return measure.onGlobe ? "km" : "distance";
}

async function findGroups(task: AnswerTask, { searcher, signal, ...effort }: Round): Promise<Found> {
  const { graph, exclude } = task;
  const foundOfGroups = ({ count, bound, groupOf }: GroupProgress): Found => ({
    groupOf: [...groupOf],
    score: count,
    bound,
    ...(count === bound && { optimal: true }),
  });
  // A vertex that is pinned in needs no care here, since every vertex gets a group.
  const options = { ...effort, exclude, start: knownAnswer(task)?.groupOf };
  const onProgress = (progress: unknown): void => addAnswer(task, foundOfGroups(progress as GroupProgress));
  return foundOfGroups(await searcher.run((api) => api.groups(bare(graph), options), { signal, onProgress }));
}

async function findSet(task: AnswerTask, { searcher, signal, ...effort }: Round): Promise<Found> {
  const { graph, include, exclude, goal: { count, prefer } = {} } = task;
  const problem = count ? "independent-set" : task.problem;
  const { edges, measure } = count
    ? await spreadOfTable(task, count)
    : { edges: graph.edges, measure: undefined };
  const plain = prefer && !count ? knownAnswer({ ...task, goal: undefined }) : undefined;
  const options = {
    ...{ ...effort, problem, include, exclude, count, measure },
    ...(prefer && { [prefer.low ? "preferLow" : "prefer"]: prefer.values }),
    start: (knownAnswer(task) ?? plain)?.set,
  };
  function onProgress({ best, weight, bound, within }: Progress): void {
    const known = knownAnswer(task);
    if (count) {
      if (best && !prefer)
        addAnswer(task, { set: [...best], score: weight ?? count, within, measure: measureName(measure) });
    } else if (best && !prefer) addAnswer(task, foundOf({ size: best.length, indices: best, weight, bound }));
    else if (known && bound !== undefined && !prefer) addAnswer(task, { ...known, bound });
  }
  const answer: Answer = await searcher.run((api) => api.solve({ ...bare(graph), edges }, options, true), {
    signal,
    onProgress,
  });
  const { preferred, within, optimal } = answer;
  if (!count && !prefer) return foundOf(answer);
  const { optimal: _sizeIsProved, bound, ...found } = foundOf(answer);
  return {
    ...found,
    ...(count ? { within, measure: measureName(measure) } : { bound }),
    ...(prefer && { preferred }),
    ...(optimal && { optimal }),
  };
}

async function searchOnce(task: AnswerTask, round: Round): Promise<void> {
  addAnswer(task, await (task.goal?.groups ? findGroups : findSet)(task, round), true);
}

/** The best answer that is known, after a first search if there has been none. That search repeats exactly. */
export async function findAnswer(task: AnswerTask, signal: AbortSignal): Promise<KnownAnswer> {
  if (needsSearch(task)) await searchOnce(task, { searcher: engine, signal, seed: DEFAULT_SEED });
  return knownAnswer(task) as KnownAnswer;
}

/** Searches on from the best answer until it is stopped or has a proof. Each better answer is known as it comes. */
export async function searchOn(task: AnswerTask, signal: AbortSignal): Promise<void> {
  // A worker of its own, so that the rest of the page goes on beside it.
  const searcher = createEngine();
  try {
    for (let round = 0; !knownAnswer(task)?.optimal; round++) {
      // With a preference the answer comes only at the end of a round, so Stop must not lose a long one.
      const longest = task.goal?.prefer ? 2 * ROUND_SECONDS.first : ROUND_SECONDS.longest;
      const timeLimit = Math.min(ROUND_SECONDS.first * 2 ** round, longest);
      // The clock decides this search anyway, and one that is taken up again should not repeat itself.
      await searchOnce(task, { searcher, signal, timeLimit, seed: Math.floor(Math.random() * MAX_SEED) });
    }
  } finally {
    searcher.close();
  }
}

/** For each vertex outside the set, a member that clashes with it, the nearest where a table tells; otherwise -1. */
export async function findReasons(
  task: AnswerTask,
  { set = [], within }: Pick<KnownAnswer, "set" | "within">,
  signal: AbortSignal,
): Promise<Int32Array> {
  const { graph, goal } = task;
  const table = originOf(graph)?.table;
  if (goal?.count && !table) return new Int32Array(graph.vertexCount).fill(-1);
  const { edges = graph.edges, measure }: { edges?: Uint32Array; measure?: Measure } = goal?.count
    ? await spreadOfTable(task, goal.count)
    : { measure: table && (await factsOfTable(table)).measure };
  return engine.run((api) => api.excludedBy({ ...bare(graph), edges }, set, measure, within), { signal });
}
