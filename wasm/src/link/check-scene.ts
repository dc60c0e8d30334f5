import { ALGORITHMS } from "../model/algorithms.ts";
import { checkGraph, checkVertex } from "../model/check-graph.ts";
import {
  checkBoolean,
  checkChoice,
  checkDistinct,
  checkEach,
  checkList,
  checkNumber,
  checkObject,
  checkText,
  checkWhole,
  describeValue,
  type Range,
} from "../model/check-value.ts";
import { InputError } from "../model/errors.ts";
import { copyGraph, edgeCount, type Graph, vertexName } from "../model/graph.ts";
import { LIMITS } from "../model/limits.ts";
import { MODELS, type Recipe } from "../model/recipe.ts";
import {
  CHROMES,
  CONTROLS,
  type DynamicsSettings,
  LAYOUTS,
  MAX_TITLE_LENGTH,
  PANELS,
  type Presentation,
  QUESTIONS,
  type Scene,
  type Scenery,
  type Situation,
  type Talk,
  type TalkStep,
} from "../model/scene.ts";
import { simpleGraph } from "../model/simple-graph.ts";
import { MAX_CAPTION_LENGTH, MAX_STEPS, sameGraph } from "../model/talk.ts";
import { MAX_SEED, PROBLEMS } from "../model/types.ts";
import { pastLimit } from "../model/words.ts";
import { checkLaterFields } from "./later-fields.ts";

// Stored scenes must keep opening, so a range may widen but never narrow.
export const TAU_RANGE: Range = { min: 0, max: 10 };
export const SEED_RANGE: Range = { min: 0, max: MAX_SEED };
export const SPEED_RANGE: Range = { min: 1 / 16, max: 64 };
export const RAMP_RATE_RANGE: Range = { min: 0, max: 10 };

const UNIT_RANGE: Range = { min: 0, max: 1 };

/** Checks each parameter alone. Whether they suit the model, and the limits, is for the generator to say. */
export function checkRecipe(value: unknown): Recipe {
  const { model, n, m, distance, p, radius, connected, seed } = checkObject(value, "recipe");
  const natural = { min: 0, max: Number.MAX_SAFE_INTEGER };
  return {
    model: checkChoice(model, "recipe.model", MODELS),
    ...(n !== undefined && { n: checkWhole(n, "recipe.n", natural) }),
    ...(m !== undefined && { m: checkWhole(m, "recipe.m", natural) }),
    ...(distance !== undefined && { distance: checkWhole(distance, "recipe.distance", natural) }),
    ...(p !== undefined && { p: checkNumber(p, "recipe.p", UNIT_RANGE) }),
    ...(radius !== undefined && {
      radius: checkNumber(radius, "recipe.radius", { min: 0, max: Number.MAX_VALUE }),
    }),
    ...(connected !== undefined && { connected: checkBoolean(connected, "recipe.connected") }),
    ...(seed !== undefined && { seed: checkWhole(seed, "recipe.seed", SEED_RANGE) }),
  };
}

function checkDynamics(value: unknown, vertexCount: number): DynamicsSettings {
  const { tau, rampRate, sideBySide, speed, start } = checkObject(value, "dynamics");
  const checkPopulation = (entry: unknown, field: string): number => checkNumber(entry, field, UNIT_RANGE);
  return {
    tau: checkNumber(tau, "dynamics.tau", TAU_RANGE),
    rampRate: checkNumber(rampRate, "dynamics.rampRate", RAMP_RATE_RANGE),
    sideBySide: checkBoolean(sideBySide, "dynamics.sideBySide"),
    speed: checkNumber(speed, "dynamics.speed", SPEED_RANGE),
    ...(start !== undefined && { start: checkEach(start, "dynamics.start", checkPopulation, vertexCount) }),
  };
}

function checkPresentation(value: unknown): Presentation {
  const { chrome, hidden, locked } = checkObject(value, "presentation");
  const controls = checkEach(hidden, "presentation.hidden", (entry, at) => checkChoice(entry, at, CONTROLS));
  return {
    chrome: checkChoice(chrome, "presentation.chrome", CHROMES),
    hidden: checkDistinct(controls, "presentation.hidden"),
    locked: checkBoolean(locked, "presentation.locked"),
  };
}

export function checkScenery(value: unknown): Scenery {
  const { kind, radius, rows, columns } = checkObject(value, "scenery");
  if (checkChoice(kind, "scenery.kind", ["discs", "board"]) === "discs") {
    return {
      kind: "discs",
      radius: checkNumber(radius, "scenery.radius", { min: 0, max: Number.MAX_VALUE }),
    };
  }
  const height = checkWhole(rows, "scenery.rows", { min: 0, max: LIMITS.vertices });
  const widest = Math.floor(LIMITS.vertices / Math.max(1, height));
  return {
    kind: "board",
    rows: height,
    columns: checkWhole(columns, "scenery.columns", { min: 0, max: widest }),
  };
}

/** Holds the distinct graphs of a scene to the limits together, so that a short link cannot ask for many huge ones. */
export function checkTotal(graphs: readonly Graph[]): void {
  for (const [what, size] of [
    ["vertices", (graph: Graph) => graph.vertexCount],
    ["edges", edgeCount],
  ] as const) {
    const total = graphs.reduce((sum, graph) => sum + size(graph), 0);
    if (total > LIMITS[what]) throw new InputError(pastLimit("a talk with so many large graphs", what));
  }
}

/** Checks the situations of one scene. Each graph is checked once, and equal ones become one object. */
function situationChecker(): (value: Record<string, unknown>) => Situation {
  const checked = new Map<unknown, Graph>();
  let listed = 0;
  return (value) => {
    if (!checked.has(value.graph)) {
      const graph = checkStoredGraph(value.graph);
      checked.set(value.graph, [...checked.values()].find((other) => sameGraph(other, graph)) ?? graph);
      checkTotal([...new Set(checked.values())]);
    }
    const situation = checkSituation(value, checked.get(value.graph) as Graph);
    const { picked, include, exclude, dynamics } = situation;
    for (const list of [picked, include, exclude, dynamics.start]) listed += list?.length ?? 0;
    if (listed > LIMITS.edges) throw new InputError("the steps of this talk pick and pin too many vertices");
    return situation;
  };
}

function checkStoredGraph(value: unknown): Graph {
  const graph = simpleGraph(checkGraph(checkObject(value, "graph"), "graph."));
  return graph.loops?.length === 0 ? copyGraph(graph, ["loops"]) : graph;
}

function checkSituation(given: Record<string, unknown>, graph: Graph): Situation {
  const checkIndex = (entry: unknown, field: string): number => checkVertex(entry, field, graph.vertexCount);
  const checkSet = (field: string): number[] =>
    checkDistinct(checkEach(given[field], field, checkIndex), field);
  const [include, exclude] = ["include", "exclude"].map((field) =>
    given[field] === undefined ? [] : checkSet(field),
  );
  const included = new Set(include);
  const torn = exclude.find((vertex) => included.has(vertex));
  if (torn !== undefined) {
    throw new InputError(`vertex ${describeValue(vertexName(graph, torn))} is in both include and exclude`);
  }
  return {
    graph,
    ...(given.recipe !== undefined && { recipe: checkRecipe(given.recipe) }),
    title: checkText(given.title, "title", MAX_TITLE_LENGTH),
    layout: checkChoice(given.layout, "layout", LAYOUTS),
    algorithm: checkChoice(given.algorithm, "algorithm", ALGORITHMS),
    problem: checkChoice(given.problem, "problem", PROBLEMS),
    seed: checkWhole(given.seed, "seed", SEED_RANGE),
    panel: checkChoice(given.panel, "panel", PANELS),
    round: checkWhole(given.round, "round", { min: 1, max: LIMITS.vertices }),
    tau: checkNumber(given.tau, "tau", TAU_RANGE),
    ...(given.selected !== undefined && { selected: checkIndex(given.selected, "selected") }),
    ...(given.picked !== undefined && { picked: checkSet("picked") }),
    ...(include.length > 0 && { include }),
    ...(exclude.length > 0 && { exclude }),
    ...(given.overlap !== undefined && checkBoolean(given.overlap, "overlap") && { overlap: true }),
    ...(given.scenery !== undefined && { scenery: checkScenery(given.scenery) }),
    dynamics: checkDynamics(given.dynamics, graph.vertexCount),
    ...checkLaterFields(given, graph, { include, exclude }),
  };
}

/** Says which step an error is about, counting from 1 as the page does. */
export function inStep<T>(index: number, check: () => T): T {
  try {
    return check();
  } catch (error) {
    throw error instanceof InputError
      ? new InputError(`step ${index + 1} of the talk: ${error.message}`)
      : error;
  }
}

export function checkStepList(value: unknown): unknown[] {
  const steps = checkList(value, "talk.steps");
  checkWhole(steps.length, "the number of talk.steps", { min: 1, max: MAX_STEPS });
  return Array.from(steps);
}

function checkTalk(value: unknown, check: ReturnType<typeof situationChecker>): Talk {
  const { title, steps } = checkObject(value, "talk");
  const checkStep = (step: unknown): TalkStep => {
    const { caption, question, situation } = checkObject(step, "a step");
    return {
      caption: checkText(caption, "caption", MAX_CAPTION_LENGTH),
      ...(question !== undefined && { question: checkChoice(question, "question", QUESTIONS) }),
      situation: check(checkObject(situation, "situation")),
    };
  };
  return {
    title: checkText(title, "talk.title", MAX_TITLE_LENGTH),
    steps: checkStepList(steps).map((step, index) => inStep(index, () => checkStep(step))),
  };
}

/**
 * The scene that `value` describes, or an InputError that names the field at fault. Lists may be plain or typed
 * arrays; typed arrays of the right type are shared, not copied. Unknown fields are left out.
 */
export function checkScene(value: unknown): Scene {
  const given = checkObject(value, "the scene");
  const check = situationChecker();
  const scene = { ...check(given), presentation: checkPresentation(given.presentation) };
  if (given.talk === undefined) return scene;
  const talk = checkTalk(given.talk, check);
  const steps = { min: 0, max: talk.steps.length - 1 };
  return { ...scene, talk, ...(given.step !== undefined && { step: checkWhole(given.step, "step", steps) }) };
}
