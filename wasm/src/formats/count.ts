// With `count` there is no distance and no cut-off to read by. The items are read without those edges.
import type { Alike } from "../engine/measure.ts";
import { InputError } from "../model/errors.ts";
import type { Graph } from "../model/graph.ts";
import { type Origin, origins, pairValues } from "./items.ts";
import { counted, quoted } from "./messages.ts";
import { hasCutOff, hasRule, type ReadOptions } from "./options.ts";
import { UnclearInputError } from "./question.ts";
import type { Account } from "./sentence.ts";
import { normalised } from "./table/cells.ts";
import { Columns } from "./table/columns.ts";
import { KINSHIP_CUT_OFFS } from "./table/recognisers/kinship.ts";

type Read<G> = (options: ReadOptions) => Promise<G>;

const LOW_IS_ALIKE =
  /dist|dissim|diverg|diff|mismatch|^(km|length|rmsd|fst|mash|snps|[pqe]val(ue)?|padj|fdr)$/;
const HIGH_IS_ALIKE =
  /sim|ident|corr|related|overlap|tanimoto|^(r|r2|rho|ani|aai|ibs|dprime|bitscore|tmscore)$/;

/** Whether the rows are points. Where the options do not say, the reader's own question shows it. */
async function holdsPoints(options: ReadOptions, read: Read<unknown>): Promise<boolean> {
  if (hasRule(options)) return true;
  const { ends, value, absolute, alike, items } = options;
  if ((ends ?? value ?? absolute ?? alike ?? items) !== undefined) return false;
  return read(options).then(
    () => false,
    (error: unknown) =>
      error instanceof UnclearInputError &&
      error.question.suggestions.some(({ within }) => within !== undefined),
  );
}

/** An item is most like itself, so its own value lies at the alike end of all values. */
function alikeByDiagonal(graph: Graph): Alike | undefined {
  const { pairs = [], values = [] } = pairValues(graph) ?? {};
  const [own, other] = [0, 1].map(() => ({ least: Infinity, most: -Infinity }));
  for (let pair = 0; pair < values.length; pair++) {
    const range = pairs[2 * pair] === pairs[2 * pair + 1] ? own : other;
    if (values[pair] < range.least) range.least = values[pair];
    if (values[pair] > range.most) range.most = values[pair];
  }
  if (own.least > own.most) return undefined;
  if (own.least >= other.most && own.least > 0) return "high";
  return own.most === 0 && other.least >= 0 ? "low" : undefined;
}

/** Which values mean alike, and what shows it. */
function findAlike(
  graph: Graph,
  title: string,
  { alike, absolute, fileName = "" }: ReadOptions,
): [Alike, string?] {
  if (alike) return [alike];
  const word = normalised(title);
  if (LOW_IS_ALIKE.test(word)) return ["low", "its title"];
  if (HIGH_IS_ALIKE.test(word) || KINSHIP_CUT_OFFS.has(word)) return ["high", "its title"];
  const byDiagonal = alikeByDiagonal(graph);
  if (byDiagonal) return [byDiagonal, "the value of each item with itself"];
  if (absolute) return ["high", "the dropped sign"];
  if (/\.m?dist(\.\w+)?$/i.test(fileName)) return ["low", "the file's name"];
  throw new UnclearInputError(
    "say which values mean that two items are alike: high ones, as similarities do, or low ones, as distances do",
    { needs: "alike", choices: ["high", "low"], suggestions: [{ alike: "high" }, { alike: "low" }] },
  );
}

function aimOfPoints({ table, reading }: Origin): string {
  if (!table || reading?.kind !== "items") return "";
  const columns = new Columns(table, reading);
  const named = (list: readonly number[]): string =>
    list.map((column) => columns.describe(column)).join(" and ");
  const { onGlobe, per, spans, same } = reading;
  const others = [per.length > 0 && `have the same ${named(per)}`, spans.length > 0 && "overlap"].filter(
    Boolean,
  );
  return [
    `as far apart as possible${onGlobe ? " (in km)" : ""}`,
    others.length > 0 ? ` from those that ${others.join(" and ")}` : "",
    same.length > 0 ? `; two clash if they have the same ${same.map(named).join(", or the same ")}` : "",
  ].join("");
}

/** Settles which values mean alike, and says so. */
function aimOfValues(graph: Graph, origin: Origin, options: ReadOptions): string {
  const { table, reading } = origin;
  const column = reading?.kind === "pairs" ? reading.value : undefined;
  const columns = table && reading && new Columns(table, reading);
  const title = column === undefined ? String(options.value ?? "") : (columns?.titles[column] ?? "");
  const [alike, sign] = findAlike(graph, title, options);
  origin.alike = alike;
  const where = column === undefined ? title && quoted(title) : columns?.describe(column);
  const value = `${alike} value${where ? ` in ${where}` : ""}${options.absolute ? ", without its sign," : ""}`;
  return `as unlike as possible; a ${value} means alike${sign ? ` (going by ${sign}; --alike changes that)` : ""}`;
}

const LACKING = "count needs the items' coordinates, or a value for each pair";

/** The reader speaks of a cut-off or of points, which the user may not have mentioned. */
function sayWhatCountNeeds(error: unknown): never {
  if (error instanceof InputError && /\bcut\b|points' coordinates/.test(error.message))
    error.message = `${LACKING}: ${error.message}`;
  throw error;
}

async function readValues<G extends Graph>(options: ReadOptions, read: Read<G>): Promise<G> {
  const graph = await read({ ...options, above: -Number.MAX_VALUE }).catch(sayWhatCountNeeds);
  const origin = origins.get(graph.edges);
  if (!origin || !pairValues(graph)) throw new InputError(`${LACKING}, and this file has neither`);
  // Every pair has passed, only so that its value is kept.
  const edges = new Uint32Array();
  origins.set(edges, origin);
  return { ...graph, edges };
}

/** Refuses the options that `count` replaces, and those that need it. */
export function asksForCount(options: ReadOptions): boolean {
  const { count, alike, within } = options;
  if (count === undefined && alike)
    throw new InputError("alike goes with count; a cut-off already says which pairs clash");
  if (count !== undefined && (within !== undefined || hasCutOff(options))) {
    throw new InputError(
      `count takes the place of ${within === undefined ? "a cut-off" : "within"}: it finds how unlike so many items can be. Give only one of the two`,
    );
  }
  return count !== undefined;
}

export async function readForCount<G extends Graph & Account>(
  options: ReadOptions,
  read: Read<G>,
): Promise<G> {
  const isPoints = await holdsPoints(options, read);
  if (isPoints && options.alike === "high")
    throw new InputError("points are alike when their distance is low");
  const graph = await (isPoints
    ? read({ ...options, within: 0 }).catch(sayWhatCountNeeds)
    : readValues(options, read));
  const origin = origins.get(graph.edges) as Origin;
  const { noun, assumption } = graph;
  const aim = isPoints ? aimOfPoints(origin) : aimOfValues(graph, origin, options);
  const text = `${counted(graph.vertexCount, noun.one, noun.many)}; choose ${options.count}, ${aim}`;
  if (!assumption) return { ...graph, reading: text };
  const assumed = `${text}; it is assumed that each row names two of them`;
  const advice = graph.reading.slice(assumption.text.length);
  return { ...graph, reading: assumed + advice, assumption: { ...assumption, text: assumed } };
}
