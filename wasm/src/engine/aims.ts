// What `solve` can be asked beside one best set, and which of those questions go together.
import { checkPerVertex } from "../model/check-graph.ts";
import type { OptionNames } from "../model/check-options.ts";
import { checkBoolean, checkWhole, refuse } from "../model/check-value.ts";
import { InputError } from "../model/errors.ts";
import { counted } from "../model/words.ts";
import type { Measure } from "./measure.ts";

export interface Aims {
  /** A number for each vertex. Among the best answers, one with the highest total. */
  prefer?: ArrayLike<number>;
  /** The same for the lowest total. */
  preferLow?: ArrayLike<number>;
  /** Exactly this many vertices, as unlike as possible by `measure`. Weights then decide only among equals. */
  count?: number;
  /** For each vertex that is left out, name a chosen one that clashes with it. */
  explain?: boolean;
  /** How alike the vertices are, for `count` and `explain`. */
  measure?: Measure;
}

export const AIMS: OptionNames<Aims> = {
  prefer: true,
  preferLow: true,
  count: true,
  explain: true,
  measure: true,
};

const SEARCH_OPTIONS = ["runs", "all", "tau", "rampRate", "tauStep", "effort"] as const;

type Asked = Aims & Partial<Record<(typeof SEARCH_OPTIONS)[number] | "algorithm" | "problem", unknown>>;

function reviewCount(options: Asked, vertexCount: number): void {
  const { count, measure, algorithm = "hybrid" } = options;
  if (Number.isInteger(count) && (count as number) > vertexCount)
    throw new InputError(`count is ${count}, but the input has only ${counted(vertexCount, "item")}`);
  checkWhole(count, "count", { min: 1, max: vertexCount });
  if (!measure)
    throw new InputError("count needs to know how unlike the items are: give points, or pairs with values");
  const unused = SEARCH_OPTIONS.find((option) => options[option] !== undefined);
  if (unused || (algorithm !== "hybrid" && algorithm !== "exact")) {
    throw new InputError(
      `count has a search of its own, so it does not go with ${unused ?? `the algorithm ${algorithm}`}`,
    );
  }
}

/** Refuses a combination that has no meaning. Returns the values whose total is to be high, if there are any. */
export function reviewAims(options: Asked, vertexCount: number): Float64Array | undefined {
  const { prefer, preferLow, count, explain = false, problem = "independent-set" } = options;
  checkBoolean(explain, "explain");
  if (problem !== "independent-set" && (explain || count !== undefined)) {
    throw new InputError(
      `${explain ? "explain" : "count"} speaks of items that are chosen so that none clash, so it does not go with the problem ${problem}`,
    );
  }
  if (count !== undefined) reviewCount(options, vertexCount);
  if (prefer !== undefined && preferLow !== undefined)
    throw new InputError("only one total can be preferred: give either a high one or a low one");
  if (prefer === undefined && preferLow === undefined) return undefined;
  const field = prefer === undefined ? "preferLow" : "prefer";
  return Float64Array.from(checkPerVertex(prefer ?? preferLow, field, vertexCount), (value) => {
    if (!Number.isFinite(value)) refuse(`each of ${field}`, "a finite number", value);
    return prefer === undefined ? 0 - (value as number) : (value as number);
  });
}
