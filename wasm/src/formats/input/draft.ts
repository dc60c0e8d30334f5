import { InputError } from "../../model/errors.ts";
import { LIMITS } from "../../model/limits.ts";
import type { Scene, Scenery } from "../../model/scene.ts";
import type { ReadFormat } from "../catalogue.ts";
import type { Formula } from "../formula.ts";
import { counted, failAt, pastLimit } from "../messages.ts";
import { hasCutOff, type ReadOptions } from "../options.ts";
import { EdgeAttributes, VertexAttributes } from "./attributes.ts";
import type { ItemRows } from "./item-rows.ts";
import type { NameTable } from "./name-table.ts";

/** Repeats are merged whenever this many pairs are held, so that a file may list each edge many times. */
const MAX_PAIRS = LIMITS.edges * 1.25;
/** A wrong count in a file with fewer lines than this is a slip of the pen, not a cut. */
export const TYPED_LINES = 20;
/** From this size on, or with a full diagonal, a complete graph with unequal values is a table of all pairs rather than a graph. */
const ALL_PAIRS_VERTICES = 5;

/** What a reader has found so far: the pairs as the file lists them, and what there is to say about them. */
export class Draft {
  format: ReadFormat;
  vertexCount = 0;
  names?: readonly string[];
  positions?: Float64Array;
  weights?: Float64Array;
  scene?: Scene;
  scenery?: Scenery;
  formula?: Formula;
  itemRows?: ItemRows;
  /** The input could well mean something else. */
  assumed = false;
  readonly vertexAttributes = new VertexAttributes();
  readonly edgeAttributes: EdgeAttributes;
  /** Whether a cut-off has chosen the edges. */
  cut = false;
  /** Whether loops make their vertices their own rivals, or are dropped. */
  keepsLoops = false;
  readonly warnings: string[] = [];
  readonly alternatives: ReadFormat[] = [];
  /** The format may list an edge at both of its ends, so that is no repeat. */
  bothEnds = false;
  /** How many pairs the file calls directed, and how many have a weight. */
  directed = 0;
  weighted = 0;
  /** All pairs added, with loops and repeats. */
  listed = 0;
  loops = 0;
  private looped = new Set<number>();
  private reversed = 0;
  private pairs: Uint32Array = new Uint32Array(1024);
  private length = 0;
  private merged = true;
  private highest = 0;

  constructor(format: ReadFormat, options: ReadOptions = {}) {
    this.format = format;
    this.edgeAttributes = new EdgeAttributes(options);
  }

  add(u: number, v: number): void {
    this.listed++;
    if (u === v) {
      this.loops++;
      this.looped.add(u);
      return;
    }
    if (this.length === this.pairs.length) this.makeRoom();
    this.pairs[this.length++] = u;
    this.pairs[this.length++] = v;
    this.highest = Math.max(this.highest, u, v);
    this.merged = false;
  }

  /** Takes all the edges at once. They must be distinct. */
  take(edges: Uint32Array, vertexCount: number): void {
    this.pairs = edges;
    this.length = edges.length;
    this.listed = edges.length / 2;
    this.vertexCount = this.highest = vertexCount;
  }

  /** The distinct edges, in the order of the file. */
  get edges(): Uint32Array {
    this.merge();
    return this.pairs.subarray(0, this.length);
  }

  get edgeCount(): number {
    return this.edges.length / 2;
  }

  /** The vertices that have a loop, in rising order. */
  get loopedVertices(): Uint32Array {
    return Uint32Array.from(this.looped).sort();
  }

  /** The edges that are listed both ways round. */
  get mirrored(): number {
    this.merge();
    return this.reversed;
  }

  /** The edges that are listed at one end only. */
  get oneSided(): number {
    return Math.max(0, this.edgeCount - this.mirrored);
  }

  warn(warning: string): void {
    this.warnings.push(warning);
  }

  /** Says which reading was taken, and offers another. */
  offer(alternative: ReadFormat, warning?: string): void {
    if (warning) this.warn(warning);
    if (!this.alternatives.includes(alternative)) this.alternatives.push(alternative);
  }

  warnOfFurtherGraphs(count: number): void {
    if (count > 0) this.warn(`read the first graph and left out ${counted(count, "further graph")}`);
  }

  /** Gives vertex `v` the index `ranks[v]`. Vertices may become one. */
  renumber(ranks: Uint32Array): void {
    const { pairs, length, listed } = this;
    this.length = 0;
    this.renumberRest(ranks);
    for (let i = 0; i < length; i += 2) this.add(ranks[pairs[i]], ranks[pairs[i + 1]]);
    this.listed = listed;
  }

  /** Takes the vertices from a table: in rising order if all are whole numbers, or else as they came. */
  nameFrom(table: NameTable): void {
    this.vertexCount = table.size;
    if (table.wordCount > 0) {
      this.names = table.keys.map(String);
      return;
    }
    const ranks = table.numericRanks();
    const { pairs } = this;
    for (let i = 0; i < this.length; i++) pairs[i] = ranks[pairs[i]];
    this.highest = table.size;
    this.renumberRest(ranks);
    if (table.keys.every((key, vertex) => key === ranks[vertex] + 1)) return;
    const names = new Array<string>(table.size).fill("");
    for (let vertex = 0; vertex < table.size; vertex++) names[ranks[vertex]] = table.name(vertex);
    this.names = names;
  }

  /** Compares a header's number of edges with the `found` lines, the last of which is `end`. */
  checkCount(declared: number, end: { line: number; terminated: boolean }, found = this.listed): void {
    const bothWays = end.terminated && declared >= 2 * found - this.loops && declared <= 2 * found;
    if (declared === found || declared === this.edgeCount || declared === this.edgeCount + this.loops) return;
    const disagreement = `the header announces ${counted(declared, "edge")} but the file lists ${found}`;
    if (declared < found) this.warn(disagreement);
    else if (found === 0)
      failAt(end.line, `${disagreement}; it seems cut off (if it is whole, correct the header)`);
    else if (bothWays) this.warn(`${disagreement}; it counts each edge twice, or the file is cut off`);
    else if (found >= TYPED_LINES ? !end.terminated || found < 0.9 * declared : declared > 2 * TYPED_LINES) {
      failAt(end.line, `${disagreement}; it seems cut off (if it is whole, correct the header)`);
    } else this.warn(`${disagreement}; it may be cut off after line ${end.line}`);
  }

  /** Applies the options that choose among the finished graph's attributes and loops. */
  settle(options: ReadOptions): void {
    this.keepsLoops ||= options.keepLoops === true;
    this.weights = this.vertexAttributes.weights(this, options) ?? this.weights;
    const n = this.vertexCount;
    if (hasCutOff(options)) this.applyCutOff();
    else if (options.value !== undefined) this.edgeAttributes.askForCutOff("a value was chosen");
    else if (
      options.format === undefined &&
      (n >= ALL_PAIRS_VERTICES || this.loops >= n) &&
      this.edgeCount === (n * (n - 1)) / 2
    )
      this.edgeAttributes.askForCutOff("every pair of vertices has a value");
  }

  /** What was lost in making the graph simple and undirected. */
  losses(): string[] {
    const repeats = this.listed - this.loops - this.edgeCount - this.mirrored;
    const mixed = this.bothEnds && this.mirrored > 0 && this.oneSided > 0 && this.directed === 0;
    const merged = this.bothEnds && this.directed === 0 ? 0 : this.mirrored;
    return [
      !this.weights && (this.vertexAttributes.loss() ?? false),
      this.directed > 0 && `ignored the direction of ${counted(this.directed, "edge")}`,
      mixed && `ignored the direction of ${counted(this.oneSided, "edge")} listed at one end only`,
      this.weighted > 0 && `ignored the weights of ${counted(this.weighted, "edge")}`,
      this.loops > 0 && !this.keepsLoops && `dropped ${counted(this.loops, "self-loop")}`,
      merged > 0 && `merged ${counted(merged, "edge")} repeated in the other direction`,
      repeats > 0 && `dropped ${counted(repeats, "repeated edge")}`,
    ].filter((loss) => loss !== false);
  }

  private applyCutOff(): void {
    const column = this.edgeAttributes.chosen();
    if (!column) return;
    const { count, passing } = column;
    if (count < this.listed) this.warn(`dropped ${counted(this.listed - count, "edge")} with no value`);
    this.length = this.listed = this.loops = this.reversed = this.weighted = 0;
    this.looped.clear();
    for (let i = 0; i < passing.length; i += 2) this.add(passing[i], passing[i + 1]);
    this.directed = Math.min(this.directed, this.listed);
    this.cut = true;
  }

  private renumberRest(ranks: Uint32Array): void {
    this.looped = new Set(Array.from(this.looped, (vertex) => ranks[vertex]));
    this.edgeAttributes.renumber(ranks);
  }

  private makeRoom(): void {
    if (this.length >= 2 * MAX_PAIRS) {
      this.merge();
      return;
    }
    const larger = new Uint32Array(Math.min(2 * this.length, 2 * MAX_PAIRS));
    larger.set(this.pairs);
    this.pairs = larger;
  }

  /** Keeps the first of each edge, in linear time: pairs are bucketed by their lower end and stamped at the higher. */
  private merge(): void {
    if (this.merged) return;
    const { pairs, length } = this;
    const starts = new Uint32Array(this.highest + 3);
    for (let i = 0; i < length; i += 2) starts[Math.min(pairs[i], pairs[i + 1]) + 2]++;
    for (let v = 2; v < starts.length; v++) starts[v] += starts[v - 1];
    const order = new Uint32Array(length / 2);
    for (let i = 0; i < length; i += 2) order[starts[Math.min(pairs[i], pairs[i + 1]) + 1]++] = i;

    // A stamp is 4 × (lower end + 1), plus a bit for each direction seen.
    const stamps = new Uint32Array(this.highest + 1);
    for (let k = 0; k < order.length; k++) {
      const i = order[k];
      const low = Math.min(pairs[i], pairs[i + 1]);
      const high = Math.max(pairs[i], pairs[i + 1]);
      const direction = pairs[i] === low ? 1 : 2;
      if (stamps[high] >>> 2 !== low + 1) {
        stamps[high] = 4 * (low + 1) + direction;
        continue;
      }
      if ((stamps[high] & direction) === 0) this.reversed++;
      stamps[high] |= direction;
      pairs[i] = pairs[i + 1];
    }

    let kept = 0;
    for (let i = 0; i < length; i += 2) {
      if (pairs[i] === pairs[i + 1]) continue;
      pairs[kept++] = pairs[i];
      pairs[kept++] = pairs[i + 1];
    }
    this.length = kept;
    this.merged = true;
    if (kept > 2 * LIMITS.edges) throw new InputError(pastLimit("the graph", "edges"));
  }
}
