import {
  type AnswerTask,
  type Goal,
  graphKey,
  type KnownAnswer,
  MAX_ANSWERS,
  MEASURES,
  type Preference,
} from "../model/answers.ts";
import { checkVertices } from "../model/check-graph.ts";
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
} from "../model/check-value.ts";
import { LIMITS } from "../model/limits.ts";
import { MAX_TITLE_LENGTH } from "../model/scene.ts";

function checkFinite(value: unknown, field: string): number {
  return checkNumber(value, field, { min: -Number.MAX_VALUE, max: Number.MAX_VALUE });
}

function checkPreference(value: unknown, vertexCount: number): Preference {
  const { column, low = false, values } = checkObject(value, "goal.prefer");
  return {
    column: checkText(column, "goal.prefer.column", MAX_TITLE_LENGTH),
    ...(checkBoolean(low, "goal.prefer.low") && { low: true }),
    values: checkEach(values, "goal.prefer.values", checkFinite, vertexCount),
  };
}

export function checkGoal(value: unknown, vertexCount: number): Goal | undefined {
  const { groups = false, count, prefer } = checkObject(value, "goal");
  const goal: Goal = {
    ...(checkBoolean(groups, "goal.groups") && { groups: true }),
    ...(count !== undefined && { count: checkWhole(count, "goal.count", { min: 1, max: LIMITS.vertices }) }),
    ...(prefer !== undefined && { prefer: checkPreference(prefer, vertexCount) }),
  };
  return Object.keys(goal).length > 0 ? goal : undefined;
}

function checkAnswer(given: Record<string, unknown>, key: string, vertexCount: number): KnownAnswer {
  const { set, groupOf, score, optimal = false, measure } = given;
  const checkGroup = (group: unknown, field: string): number =>
    checkWhole(group, field, { min: -1, max: vertexCount - 1 });
  const numbers = ["bound", "preferred", "within"].filter((name) => given[name] !== undefined);
  return {
    key,
    ...(key.endsWith("/groups")
      ? { groupOf: checkEach(groupOf, "answers.groupOf", checkGroup, vertexCount) }
      : { set: checkDistinct([...checkVertices(set, "answers.set", vertexCount)], "answers.set") }),
    score: checkFinite(score, "answers.score"),
    ...Object.fromEntries(numbers.map((name) => [name, checkFinite(given[name], `answers.${name}`)])),
    ...(checkBoolean(optimal, "answers.optimal") && { optimal: true }),
    ...(measure !== undefined && { measure: checkChoice(measure, "answers.measure", MEASURES) }),
  };
}

/** Answers that were found for another graph, or other weights or pins, are left out. */
export function checkAnswers(value: unknown, about: Omit<AnswerTask, "problem">): KnownAnswer[] | undefined {
  const list = checkList(value, "answers");
  checkWhole(list.length, "the number of answers", { min: 0, max: MAX_ANSWERS });
  const start = graphKey(about);
  const answers = Array.from(list).flatMap((entry) => {
    const given = checkObject(entry, "each of answers");
    const key = checkText(given.key, "answers.key", 200);
    return key.startsWith(start) ? [checkAnswer(given, key, about.graph.vertexCount)] : [];
  });
  return answers.length > 0 ? answers : undefined;
}
