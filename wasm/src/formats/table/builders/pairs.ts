import { type Draft, TYPED_LINES } from "../../input/draft.ts";
import { NameTable } from "../../input/name-table.ts";
import type { Rows } from "../../input/rows.ts";
import { counted, quoted } from "../../messages.ts";
import { passes } from "../../options.ts";
import { valueAt } from "../cells.ts";
import type { Pairs } from "../reading.ts";
import { eachRow, type Table } from "../survey.ts";
import { applyCounts, checkCommentedCounts } from "./counts.ts";
import { EdgeQueue } from "./edge-queue.ts";
import { checkListed, checkWidth, headerTest, namesFrom, warnOfComments } from "./rows.ts";
import { warnOfLookalikes, warnOfStrayNames, withWholeNumbers } from "./suspect-names.ts";

const LOWER_D = 100;
/** Between a family and a person. No name holds it, since text with it is refused as binary. */
const OF_FAMILY = "\0";

/** The name at one end of a row, without its family. */
export function endName(rows: Rows, { ends, words = 1 }: Pairs, end: 0 | 1): string {
  let name = rows.field(ends[end]);
  for (let word = 1; word < words; word++) name += ` ${rows.field(ends[end] + word)}`;
  return name;
}

/** Reads the rows of an edge list and keeps count of what it leaves out. */
class PairReader {
  readonly names: NameTable;
  readonly queue: EdgeQueue;
  lone = { count: 0, line: 0, name: "" };
  private readonly table: Table;
  private readonly reading: Pairs;
  private readonly draft: Draft;
  private readonly join: (u: number, v: number) => void;
  private rowsWithMore = 0;
  private zeroWeights = 0;
  private valueless = 0;
  private incomplete = 0;

  constructor(table: Table, reading: Pairs, draft: Draft) {
    this.table = table;
    this.reading = reading;
    this.draft = draft;
    const families = reading.families && reading.listed?.families;
    this.names = namesFrom(reading.listed, families && ((name, row) => families[row] + OF_FAMILY + name));
    this.join = reading.twoSided ? (u, v) => draft.add(2 * u, 2 * v + 1) : (u, v) => draft.add(u, v);
    this.queue = new EdgeQueue(table.text, this.names, this.join);
  }

  read(rows: Rows): void {
    const { ends, cutOffs, families, words } = this.reading;
    if (rows.isEmpty(ends[0]) || rows.isEmpty(ends[1])) {
      this.readShort(rows);
      return;
    }
    const joined = !cutOffs || this.passesAll(rows, cutOffs);
    if (families || words) {
      const [u, v] = [this.names.add(this.longName(rows, 0)), this.names.add(this.longName(rows, 1))];
      if (joined) this.join(u, v);
    } else this.queue.add(rows, ends[0], ends[1], joined);
    if (rows.count > 2 && !cutOffs) this.countExtras(rows);
  }

  report(): void {
    const { draft, lone, rowsWithMore, zeroWeights, valueless, reading } = this;
    if (lone.count > 0 && !reading.verbatim) {
      const where = `line ${lone.line}, ${quoted(lone.name)}`;
      draft.warn(
        `read ${counted(lone.count, "line")} with one name as a vertex and no edge (first: ${where})`,
      );
    }
    if (this.incomplete > 0) draft.warn(`left out ${counted(this.incomplete, "incomplete row")}`);
    if (valueless > 0) draft.warn(`read ${counted(valueless, "pair")} with no value as no edge`);
    if (rowsWithMore > 0) draft.warn(`ignored further columns on ${counted(rowsWithMore, "line")}`);
    if (zeroWeights > 0) draft.warn(`kept ${counted(zeroWeights, "edge")} of weight 0`);
  }

  private passesAll(rows: Rows, cutOffs: NonNullable<Pairs["cutOffs"]>): boolean {
    let [all, lacks] = [true, false];
    for (const cutOff of cutOffs) {
      if (cutOff.column < rows.count) checkWidth(this.table, this.reading, rows);
      const number = valueAt(rows, cutOff.column);
      lacks ||= Number.isNaN(number);
      all &&= passes(cutOff, number);
    }
    if (lacks) this.valueless++;
    return all;
  }

  /** A list of items without families cannot tell namesakes apart, so then nothing does. */
  private longName(rows: Rows, end: 0 | 1): string {
    const { families, listed } = this.reading;
    const name = endName(rows, this.reading, end);
    return families && (!listed || listed.families) ? rows.field(families[end]) + OF_FAMILY + name : name;
  }

  private countExtras(rows: Rows): void {
    const { ends, value, directed, words = 1, titles = [] } = this.reading;
    let used = 2 * words + (Math.min(ends[0], ends[1]) === 1 ? 1 : 0);
    if (value !== undefined && !rows.isEmpty(value)) {
      const start = rows.starts[value];
      const first = rows.text.charCodeAt(start);
      // NetworkX writes "{}" after an edge that has no attributes.
      if (first === 123 && rows.text.charCodeAt(start + 1) === 125) used++;
      else if (first >= 43 && first <= 57) {
        used++;
        this.draft.weighted++;
        if (first === 48 && rows.number(value) === 0) this.zeroWeights++;
      }
    }
    if (typeof directed === "number" && !rows.isEmpty(directed)) {
      used++;
      const first = rows.text.charCodeAt(rows.starts[directed] + rows.quoteMargin(directed));
      if ((first | 32) === LOWER_D) this.draft.directed++;
    }
    if (rows.count > Math.max(used, titles.length)) this.rowsWithMore++;
  }

  /** A name alone is a vertex. Two numbers with another separator than the rest of the file are an edge. */
  private readShort(rows: Rows): void {
    const { ends, verbatim, cutOffs, skipIncomplete } = this.reading;
    if (skipIncomplete) {
      this.incomplete++;
      return;
    }
    this.queue.flush();
    const end = rows.isEmpty(ends[0]) ? 1 : 0;
    if (rows.isEmpty(ends[end])) rows.fail("the row has neither end of an edge");
    const name = rows.field(ends[end]);
    const pair =
      rows.width === 1 && rows.isVerbatim(0) && /^(\d+)[\s,;|]+(\d+)([\s,;|][\s\d,;|.]*)?$/.exec(name);
    if (pair && !verbatim && !cutOffs) {
      this.draft.add(this.names.add(pair[1]), this.names.add(pair[2]));
      return;
    }
    this.names.add(this.longName(rows, end));
    if (this.lone.count++ === 0) this.lone = { count: 1, line: rows.line, name };
  }
}

/** Names the vertices of a draft in which id i is vertex 2i on the left and 2i + 1 on the right. */
function splitSides(draft: Draft, ids: NameTable): NameTable {
  const names = new NameTable();
  const ranks = new Uint32Array(2 * ids.size);
  for (const end of draft.edges) ranks[end] = 1;
  draft.renumber(
    ranks.map((used, vertex) => used && names.add(`${"rc"[vertex & 1]}${ids.name(vertex >> 1)}`)),
  );
  draft.warn('the graph is bipartite, so its sides got the prefixes "r" and "c"');
  return names;
}

/** Calls people by their own names alone, unless two families have the same one. */
function withoutFamilies(draft: Draft, people: NameTable): NameTable {
  const renamed = (rename: (name: string) => string): NameTable => {
    const names = new NameTable();
    for (const key of people.keys) names.add(rename(String(key)));
    return names;
  };
  const short = renamed((name) => name.slice(name.indexOf(OF_FAMILY) + 1));
  if (short.size === people.size) return short;
  draft.warn("people in different families have the same id, so each name starts with the family's");
  const long = renamed((name) => name.replace(OF_FAMILY, " "));
  return long.size === people.size ? long : renamed((name) => JSON.stringify(name.split(OF_FAMILY)));
}

export function buildPairs(table: Table, reading: Pairs, draft: Draft): void {
  const reader = new PairReader(table, reading, draft);
  const known = reader.names.size;
  draft.cut = reading.cutOffs !== undefined;
  const repeatsHeader = headerTest(table, reading);
  const end = eachRow(table, reading, (rows) => repeatsHeader(rows) || reader.read(rows));
  reader.queue.flush();
  const { lone } = reader;
  if (
    !end.terminated &&
    lone.count === 1 &&
    lone.line === end.line &&
    table.sample.length >= reading.skip + TYPED_LINES
  )
    end.fail(`the file ends in the middle of an edge, at ${quoted(lone.name)}; it seems cut off`);

  let { names } = reader;
  checkListed(draft, names, known);
  if (reading.twoSided) names = splitSides(draft, names);
  if (reading.families) names = withoutFamilies(draft, names);
  applyCounts(table, reading, draft, names, end);
  if (names.size === 0 && !reading.verbatim) end.fail("the file lists no edges");
  checkCommentedCounts(table, draft, names, end);
  if (reading.directed === true) draft.directed = draft.listed;
  reader.report();
  warnOfComments(draft, end);
  if (!reading.verbatim && !reading.quotedNames) {
    names = withWholeNumbers(draft, names);
    warnOfStrayNames(draft, names);
  }
  if (!reading.verbatim) warnOfLookalikes(draft, names);
  draft.nameFrom(names);
}
