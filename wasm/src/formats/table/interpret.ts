// The one place that decides what a table means. Recognisers propose readings, and this takes the best, completes it
// with the options, and weighs it: sure, assumed, or a question. Builders only obey.
import { InputError } from "../../model/errors.ts";
import type { ReadFormat } from "../catalogue.ts";
import { askedFormat } from "../check-options.ts";
import type { Draft } from "../input/draft.ts";
import { hasCutOff, hasRule, type ReadOptions } from "../options.ts";
import { checkCellsAreEdges, checkPairsAreEdges } from "./ask.ts";
import { build } from "./builders/index.ts";
import { withCellsChecked } from "./check-cells.ts";
import { Columns } from "./columns.ts";
import { areNamedEnds, objectionTo } from "./evidence.ts";
import type { ItemList, Reading } from "./reading.ts";
import { cliquesOf } from "./recognisers/cliques.ts";
import { countedPairs } from "./recognisers/counts.ts";
import { bareMatrixMarket, metis, typed } from "./recognisers/graph-text.ts";
import { findHeading, headerAt, namedEnds } from "./recognisers/heading.ts";
import { incidenceOf } from "./recognisers/incidence.ts";
import { namedCoordinates, points } from "./recognisers/items.ts";
import { kinship } from "./recognisers/kinship.ts";
import { lists, listsUnder, mirroredLists, SIF, sif } from "./recognisers/lists.ts";
import { matrix, wholeMatrix } from "./recognisers/matrix.ts";
import { otherText } from "./recognisers/other-text.ts";
import { anyPairs, edgeListFormat, isMarked, markedPairs, plainPairs } from "./recognisers/pairs.ts";
import { type Clues, FITS, type Proposal, type Recogniser } from "./recognisers/proposal.ts";
import { spacedNames } from "./recognisers/spaced-names.ts";
import { triangle } from "./recognisers/triangle.ts";
import { withAttributeColumns } from "./source.ts";
import { askForRule, distanceFor } from "./suggest.ts";
import { EDGE_LIST_MARK, type Table } from "./survey.ts";
import { toldItems, toldPairs, withCutOffs } from "./told.ts";

/** Of two that fit equally well, the earlier wins. */
const RECOGNISERS: readonly Recogniser[] = [
  markedPairs,
  kinship,
  mirroredLists,
  typed,
  metis,
  bareMatrixMarket,
  triangle,
  spacedNames,
  points,
  matrix,
  otherText,
  sif,
  lists,
  countedPairs,
  anyPairs,
];
/** Those whose readings have nothing that a cut-off could look at. */
const WITHOUT_VALUES: readonly Recogniser[] = [mirroredLists, points, sif, lists];

export function cluesOf(table: Table, hint?: ReadFormat): Clues {
  const heading = findHeading(table);
  const named = heading.header !== undefined && namedEnds(heading.titles) !== undefined;
  return { table, heading, hint, named };
}

/** The format that was asked for, unless it only says where the rows come from. */
function tableFormat(options: ReadOptions): ReadFormat | undefined {
  const format = askedFormat(options);
  return ["xlsx", "jsonl", "json", "geojson"].includes(format ?? "") ? undefined : format;
}

function needsValues(options: ReadOptions): boolean {
  return hasCutOff(options) || options.value !== undefined;
}

/** What the options make of the table. Nothing if they do not say. */
function told(clues: Clues, options: ReadOptions): (Proposal | undefined)[] | undefined {
  const { table, heading } = clues;
  const format = tableFormat(options);
  const only = (name: ReadFormat, reading: () => Reading): Proposal[] => [
    { format: name, fit: "exact", reading },
  ];
  if (hasRule(options) || format === "points" || format === "items")
    return only(options.span || options.same ? "items" : "points", () => toldItems(table, options, format));
  const asPairs = format ?? edgeListFormat(table);
  if (options.ends) return only(asPairs, () => toldPairs(table, options, asPairs));
  if (!format) return undefined;
  if (format === "sif") return only(format, () => SIF);
  if (format === "cliques") return only(format, () => cliquesOf(table, heading));
  if (format === "incidence") return only(format, () => incidenceOf(table));
  if (format === "matrix") return [triangle(clues), wholeMatrix(table, format)];
  if (format === "biadjacency") return [wholeMatrix(table, format)];
  const asTyped = ["edgelist", "csv", "adjlist"].includes(format) ? typed(clues, true) : undefined;
  if (format === "adjlist") return [asTyped, ...only(format, () => listsUnder(table, heading))];
  if (format === "edgelist-plain" || EDGE_LIST_MARK.test(table.text))
    return [plainPairs(table, { skip: 0 }, format, [0, 1])];
  if (format !== "edgelist-header")
    return [
      asTyped,
      isMarked(table) ? undefined : countedPairs(clues, format),
      plainPairs(table, heading, format),
    ];
  return [
    plainPairs(table, heading.skip === 0 && table.sample.length > 0 ? headerAt(table, 0) : heading, format),
  ];
}

/** The readings that the table could have under these options, the best first. */
function propose(clues: Clues, options: ReadOptions): Proposal[] {
  const given = told(clues, options);
  const proposals = given ?? [];
  for (const recognise of given ? [] : RECOGNISERS) {
    const proposal =
      needsValues(options) && WITHOUT_VALUES.includes(recognise) ? undefined : recognise(clues);
    proposals.push(proposal);
    if (proposal?.fit === "exact" && !proposal.holds) break;
  }
  return proposals
    .filter((proposal) => proposal !== undefined)
    .sort((a, b) => FITS.indexOf(a.fit) - FITS.indexOf(b.fit));
}

/** NetworkX's dictionaries become columns, so that a cut-off can look at them. */
export function withColumnsForValues(clues: Clues): Clues {
  const table = withAttributeColumns(clues.table);
  return table === clues.table ? clues : cluesOf(table);
}

/** Names the other ways to read what is taken for an edge list. */
function withOthers(reading: Reading, others: readonly Proposal[]): Reading {
  if (reading.kind !== "pairs") return reading;
  const plain =
    reading.counts ||
    (reading.skip > (reading.assumed || !reading.header ? 0 : 1) && reading.header !== "known");
  const passed = others.filter(({ format, passedOver }) => passedOver && (format !== "matrix" || !plain));
  return {
    ...reading,
    remarks: [...(reading.remarks ?? []), ...passed.map(({ passedOver = "" }) => passedOver)],
    alternatives: [
      ...(reading.alternatives ?? []),
      ...(plain ? ["edgelist-plain" as const] : []),
      ...passed.map(({ format }) => format),
    ],
  };
}

/** Sure, assumed or asked: a proposal is only as good as the evidence for it. */
async function weigh({ table, hint }: Clues, reading: Reading, options: ReadOptions): Promise<Reading> {
  if (reading.kind === "items" && reading.within === undefined && reading.coordinates.length > 0) {
    const columns = new Columns(table, reading);
    const distance = `say within which distance${reading.onGlobe ? ", in kilometres," : ""} two points are joined`;
    if (hasRule(options))
      throw columns.question(distance, "within", [{ within: await distanceFor(table, reading) }]);
    const isPlaced =
      namedCoordinates(columns).length > 0 || (!reading.titles && reading.coordinates.length > 1);
    throw await askForRule(
      table,
      reading,
      isPlaced
        ? `the rows seem to be points, not edges, so ${distance}`
        : "the rows seem to hold measurements, not edges, so say when two items clash",
    );
  }
  if (!reading.assumed) return reading;
  const isPairs = reading.kind === "pairs";
  if (tableFormat(options) || (isPairs && areNamedEnds(new Columns(table, reading), reading.ends)))
    return { ...reading, assumed: false };
  const objection =
    (isPairs || reading.kind === "lists") && hint !== "edgelist" && objectionTo(table, reading);
  if (objection)
    throw await askForRule(
      table,
      reading,
      `this does not look like a list of edges: ${objection}. Say when two items clash`,
    );
  // A cut-off says that the rows are pairs, and so does an extension such as .edges.
  const isSaid =
    isPairs && (hint === "edgelist" || (reading.cutOffs && new Columns(table, reading).titles.length === 3));
  return isSaid ? { ...reading, assumed: false } : reading;
}

function refuseUnused(
  { kind }: Reading,
  { name, skipIncomplete, dates }: ReadOptions,
  listed?: ItemList,
): void {
  const unused = [
    name !== undefined && "a column of names",
    skipIncomplete && kind !== "pairs" && "skipping incomplete rows",
    dates && "the order of dates",
  ].find(Boolean);
  if (unused && kind !== "items")
    throw new InputError(`${unused} goes with a table of items and a rule for them`);
  if (listed && kind !== "pairs" && kind !== "lists" && kind !== "cliques")
    throw new InputError("a list of items goes with a table of pairs or lists; this one has its own items");
}

async function decide(clues: Clues, proposal: Proposal, options: ReadOptions): Promise<Reading> {
  const reading = await weigh(clues, withCutOffs(clues.table, proposal.reading(), options), options);
  const skips = reading.kind === "pairs" && options.skipIncomplete;
  return withCellsChecked(clues.table, skips ? { ...reading, skipIncomplete: true } : reading);
}

/** The best proposal under these options, unweighed and unbuilt, for a form to start from. */
export async function readingOf(clues: Clues, options: ReadOptions): Promise<Reading> {
  return withCutOffs(clues.table, propose(clues, options)[0].reading(), options);
}

export interface Interpreted {
  readonly table: Table;
  readonly reading: Reading;
  readonly draft: Draft;
}

/** With a format among the options, the table is read that way, and nothing is asked that the format does not need. */
export async function interpret(given: Clues, options: ReadOptions, listed?: ItemList): Promise<Interpreted> {
  const clues = needsValues(options) ? withColumnsForValues(given) : given;
  const { table } = clues;
  const uncut = !tableFormat(options) && !hasCutOff(options);
  const proposals = propose(clues, options);
  for (const proposal of proposals) {
    const others = proposal.fit === "exact" ? [] : proposals.filter((other) => other !== proposal);
    const reading = {
      ...withOthers(await decide(clues, proposal, options), others),
      ...(listed && { listed }),
    };
    refuseUnused(reading, options, listed);
    if (uncut && reading.kind === "matrix") checkCellsAreEdges(table, reading);
    const draft = await build(table, reading, proposal.format);
    if (proposal.holds?.(draft) === false) continue;
    if (uncut && reading.kind === "pairs") await checkPairsAreEdges(table, reading, draft);
    return { table, reading, draft };
  }
  throw new Error("the last reading of a table is never withdrawn");
}
