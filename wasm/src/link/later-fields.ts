import { checkVertices } from "../model/check-graph.ts";
import { checkBoolean, checkList, checkNumber, checkObject, checkText } from "../model/check-value.ts";
import type { Graph } from "../model/graph.ts";
import { type LaterFields, MAX_READING_LENGTH, type Situation } from "../model/scene.ts";
import { checkAnswers, checkGoal } from "./check-answers.ts";
import { checkTimeline } from "./check-timeline.ts";

type Pins = Pick<Situation, "include" | "exclude">;

/** Gives a clean copy of a value that is present, or throws an InputError that names the field at fault. */
type Check<T> = (value: unknown, graph: Graph, pins: Pins) => T;

const FINITE = { min: -Number.MAX_VALUE, max: Number.MAX_VALUE };

/** A field that is added to `Situation` does not compile until it has its check here. */
const CHECKS: { [Name in keyof Required<LaterFields>]: Check<LaterFields[Name]> } = {
  framing(value) {
    const { zoom, x, y } = checkObject(value, "framing");
    return {
      zoom: checkNumber(zoom, "framing.zoom", { min: 0.2, max: 400 }),
      x: checkNumber(x, "framing.x", FINITE),
      y: checkNumber(y, "framing.y", FINITE),
    };
  },
  tauSpan(value) {
    const span = checkList(value, "tauSpan", 2);
    const low = checkNumber(span[0], "the start of tauSpan", { min: 0, max: 10 });
    return [low, checkNumber(span[1], "the end of tauSpan", { min: low, max: 10 })];
  },
  reading(value) {
    const { text, noun, assumed = false } = checkObject(value, "reading");
    const { one, many } = checkObject(noun, "reading.noun");
    return {
      text: checkText(text, "reading.text", MAX_READING_LENGTH),
      noun: { one: checkText(one, "reading.noun.one", 100), many: checkText(many, "reading.noun.many", 100) },
      ...(checkBoolean(assumed, "reading.assumed") && { assumed: true }),
    };
  },
  timeline: (value, { vertexCount }) => checkTimeline(value, vertexCount),
  goal: (value, { vertexCount }) => checkGoal(value, vertexCount),
  answers: (value, graph, pins) => checkAnswers(value, { graph, ...pins }),
  margin: (value) => checkBoolean(value, "margin") || undefined,
  katzFolded: (value) => checkBoolean(value, "katzFolded") || undefined,
  landscape(value, { vertexCount }) {
    const { tau, living, turns, saddles, tauMax } = checkObject(value, "landscape");
    const checkTau = (given: unknown, name: string, min = 0): number =>
      checkNumber(given, `landscape.${name}`, { min, max: 1000 });
    const checkTurns = (given: ArrayLike<unknown>): number[] => {
      checkNumber(given.length, "the length of landscape.turns", { min: 0, max: 100 });
      return Array.from(given, (turn) => checkTau(turn, "turns"));
    };
    return {
      ...(tau !== undefined && { tau: checkTau(tau, "tau") }),
      ...(living !== undefined && { living: [...checkVertices(living, "landscape.living", vertexCount)] }),
      ...(turns !== undefined && { turns: checkTurns(checkList(turns, "landscape.turns")) }),
      ...(saddles !== undefined && { saddles: checkBoolean(saddles, "landscape.saddles") }),
      ...(tauMax !== undefined && { tauMax: checkTau(tauMax, "tauMax", 1.1) }),
    };
  },
};

export function checkLaterFields(given: Record<string, unknown>, graph: Graph, pins: Pins): LaterFields {
  const checked = Object.entries<Check<unknown>>(CHECKS)
    .filter(([name]) => given[name] !== undefined)
    .map(([name, check]) => [name, check(given[name], graph, pins)]);
  return Object.fromEntries(checked.filter(([, value]) => value !== undefined));
}
