// How the input was read, in its owner's words.
import { type KeptReading, MAX_READING_LENGTH, type Scene } from "../model/scene.ts";
import { READ_FORMATS } from "./catalogue.ts";
import { flagsOf, spelled } from "./flags.ts";
import type { Draft } from "./input/draft.ts";
import { counted, quoted } from "./messages.ts";
import { type CutOff, hasCutOff, type ReadOptions } from "./options.ts";
import { Columns } from "./table/columns.ts";
import type { Interpreted } from "./table/interpret.ts";
import type { Items, Reading, Span } from "./table/reading.ts";
import { isKinship } from "./table/recognisers/kinship.ts";
import { otherMeanings } from "./table/suggest.ts";

export interface Account {
  /** One sentence: what the items are, how many, and when two clash. If that is assumed, also how to change it. */
  readonly reading: string;
  /** What the sentence calls the items. */
  readonly noun: { readonly one: string; readonly many: string };
  /** The file could well mean something else, and the options did not say. */
  readonly assumed?: true;
  /** With `assumed`: the sentence without its flags, and options for what else the file could mean. */
  readonly assumption?: { readonly text: string; readonly suggestions: readonly ReadOptions[] };
}

const ITEMS = { one: "item", many: "items" };
const VERTICES = { one: "vertex", many: "vertices" };
const PEOPLE = { one: "person", many: "people" };
const NO_NOUN =
  /^(id|iid|name|title|label|code|key|no|nr|number|file|ref|query|source|target|from|to|start|first|left|one|[a-z]{1,2})$/i;

/** "exams" from "exam_id". */
function nounOf(title = ""): Account["noun"] | undefined {
  const words = title.replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2").match(/\p{L}+/gu) ?? [];
  const [word, ...more] = words.filter((part) => !NO_NOUN.test(part));
  if (word === undefined || more.length > 0 || word.length > 20) return undefined;
  const one = /^\p{Lu}{3}$/u.test(word) ? word : word.toLowerCase();
  if (one === "person" || one === "vertex") return one === "person" ? PEOPLE : VERTICES;
  if (/[^su]s$/.test(one)) return { one: /ies$/.test(one) ? one : one.slice(0, -1), many: one };
  return { one, many: /(s|x|ch|sh)$/.test(one) ? `${one}es` : `${one.replace(/(?<=[^aeiou])y$/, "ie")}s` };
}

function limitsOf({ above, below, absolute }: CutOff): string {
  const limits = [above !== undefined && `above ${above}`, below !== undefined && `below ${below}`];
  return limits.filter(Boolean).join(" and ") + (absolute ? " without its sign" : "");
}

function ruleOf(
  { within, onGlobe, spans, same, per, lengthUnits, inclusive }: Items,
  draft: Draft,
  named: (columns: readonly number[]) => string,
): string {
  const isTime = draft.itemRows?.spans?.axes[0].scale !== "number";
  const extent = ([start, end]: Span, axis: number): string =>
    start === end
      ? `in ${named([start])}`
      : `from ${named([start])} ${lengthUnits?.[axis] ? "for a length of" : "to"} ${named([end])}`;
  const all = [
    per.length > 0 && `they have the same ${named(per)}`,
    within !== undefined && `they are less than ${within}${onGlobe ? " km" : ""} apart`,
    spans.length === 1 && isTime && "their times overlap",
    spans.length > (isTime ? 1 : 0) && `they overlap ${spans.map(extent).join(" and ")}`,
  ].filter(Boolean);
  const ways = [
    all.join(" and ") + (inclusive ? ", ends included" : ""),
    ...same.map((key) => `they have the same ${named(key)}`),
  ];
  return ways.filter(Boolean).join(", or if ");
}

/** The items, and when two clash. */
function termsOf(reading: Reading, columns: Columns, draft: Draft): [Account["noun"], string] | undefined {
  const named = (list: readonly number[]): string =>
    list.length > 1 && !list.some((column) => columns.titles[column])
      ? `columns ${list.map((column) => column + 1).join(" and ")}`
      : list.map((column) => columns.describe(column)).join(" and ");
  switch (reading.kind) {
    case "items": {
      const usual = reading.onGlobe ? "place" : reading.coordinates.length > 0 ? "point" : "item";
      const noun = nounOf(columns.titles[reading.name ?? -1]) ?? { one: usual, many: `${usual}s` };
      return [noun, ruleOf(reading, draft, named)];
    }
    case "pairs": {
      const [first, second] = reading.ends.map((end) => nounOf(columns.titles[end]));
      const limits = reading.cutOffs?.map((cutOff) => `${named([cutOff.column])} ${limitsOf(cutOff)}`);
      const noun =
        isKinship(reading) || reading.families ? PEOPLE : first && first.one === second?.one ? first : ITEMS;
      return [
        noun,
        `a row names them in ${named(reading.ends)}${limits ? `, with ${limits.join(" and ")}` : ""}`,
      ];
    }
    case "matrix":
      return [ITEMS, `their cell in the matrix is ${reading.cutOff ? limitsOf(reading.cutOff) : "not 0"}`];
    case "lists":
      return [ITEMS, "one starts a line and the other follows on it"];
    case "cliques":
      return [ITEMS, "some line lists both"];
    case "incidence":
      return [ITEMS, "some row marks both their columns"];
    case "text":
      return undefined;
  }
}

/** What a scene keeps of how a table was read. */
export function keptReading({ reading, noun, assumed, assumption }: Account): KeptReading {
  return {
    text: (assumption?.text ?? reading).slice(0, MAX_READING_LENGTH),
    noun,
    ...(assumed && { assumed }),
  };
}

/** The account that a link or a Coexist file has kept. */
export function accountOfScene({ graph, reading }: Scene): Account {
  if (reading)
    return { reading: reading.text, noun: reading.noun, ...(reading.assumed && { assumed: true }) };
  return {
    reading: `${counted(graph.vertexCount, VERTICES.one, VERTICES.many)}; two clash if an edge joins them`,
    noun: VERTICES,
  };
}

export function accountOf(draft: Draft, options: ReadOptions, source?: Omit<Interpreted, "draft">): Account {
  if (draft.scene) return accountOfScene(draft.scene);
  const label = READ_FORMATS.find(({ name }) => name === draft.format)?.label;
  const value = options.value === undefined ? "a value" : quoted(String(options.value));
  const edge = `an edge${hasCutOff(options) ? ` with ${value} ${limitsOf(options)}` : ""} joins them (${label})`;
  const columns = source && new Columns(source.table, source.reading);
  const [noun, rule] =
    (columns && termsOf(source.reading, columns, draft)) ??
    (draft.formula
      ? [{ one: "literal", many: "literals" }, "they share a clause or contradict each other"]
      : [VERTICES, edge]);
  // Rows with one name are one item, which is a surprise where two coffee breaks have one name.
  const rows = draft.itemRows?.spans?.items.length ?? 0;
  const count =
    counted(draft.vertexCount, noun.one, noun.many) +
    (rows > draft.vertexCount ? ` in ${counted(rows, "row")}` : "");
  if (!draft.assumed) return { reading: `${count}; two clash if ${rule}`, noun };

  const text = `${count}; it is assumed that two clash if ${rule}`;
  const pairs = source?.reading.kind === "pairs" && !source.reading.words ? source.reading : undefined;
  const confirmed = pairs
    ? { ends: pairs.ends.map((end) => columns?.name(end) ?? end) }
    : { format: draft.format };
  const others = source ? otherMeanings(source.table, source.reading) : [];
  const flags = others.slice(0, 3).map((other) => spelled(flagsOf(other)));
  const advice = `to confirm it, say ${spelled(flagsOf(confirmed))}; to change it, ${flags.length > 0 ? `try ${flags.join(" or ")}` : "name another format"}`;
  return { reading: `${text} (${advice})`, noun, assumed: true, assumption: { text, suggestions: others } };
}
