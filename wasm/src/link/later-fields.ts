import type { Graph } from "../model/graph.ts";
import type { LaterFields } from "../model/scene.ts";

/** Gives a clean copy of a value that is present, or throws an InputError that names the field at fault. */
type Check<T> = (value: unknown, graph: Graph) => T;

/** A field that is added to `Situation` does not compile until it has its check here. */
const CHECKS: { [Name in keyof Required<LaterFields>]: Check<LaterFields[Name]> } = {};

export function checkLaterFields(given: Record<string, unknown>, graph: Graph): LaterFields {
  const checked = Object.entries<Check<unknown>>(CHECKS)
    .filter(([name]) => given[name] !== undefined)
    .map(([name, check]) => [name, check(given[name], graph)]);
  return Object.fromEntries(checked.filter(([, value]) => value !== undefined));
}
