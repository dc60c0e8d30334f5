import { LESSONS, type Lesson } from "./catalogue.ts";

/** The main path, in order. With each of its lessons stand the side trips that need no more than that lesson. */
const STOPS: Record<string, readonly string[]> = {
  "two-species": [],
  survivors: [],
  cascade: ["bifurcations", "katz", "shock"],
  valleys: ["roads", "limit"],
  applications: ["geometric", "weights"],
};

function named(names: readonly string[]): Lesson[] {
  return names.flatMap((name) => LESSONS.filter((lesson) => lesson.name === name));
}

export const MAIN_PATH: readonly Lesson[] = named(Object.keys(STOPS));

/** The lesson of the main path that this one is, or that it branches off from. One that is not listed comes last. */
export function stopOf(lesson: Lesson): Lesson {
  const stop = MAIN_PATH.find(({ name }) => name === lesson.name || STOPS[name].includes(lesson.name));
  return stop ?? MAIN_PATH[MAIN_PATH.length - 1];
}

export function sideTripsFrom(stop: Lesson): Lesson[] {
  return LESSONS.filter((lesson) => lesson !== stop && stopOf(lesson) === stop);
}
