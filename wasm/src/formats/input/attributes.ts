// The numbers that a graph file attaches to its vertices and edges, and the options that choose among them.
import type { Graph } from "../../model/graph.ts";
import { counted, failAt, quoted } from "../messages.ts";
import { type Column, hasCutOff, passes, type ReadOptions } from "../options.ts";
import { UnclearInputError } from "../question.ts";
import { parseNumber } from "./rows.ts";

/** The attribute's name in formats that have room for one number and no name. */
export const WEIGHT = "weight";
/** Each vertex or edge gets a copy of the numbers that a file sets by default, so only this many are kept. */
export const MAX_DEFAULTS = 20;
const WEIGHT_NAME = /^((node|vertex)[ _-]?)?weights?$/i;
/** Numbers that name, place or draw a vertex. They can be asked for, but are not offered. */
const NO_QUANTITY =
  /^(id|key|index|label|name|shared.name|suid|in_set|[vf]?[xyz]|[rgb]|width|height|fontsize|penwidth)$/i;
const NO_EDGE_VALUE = /^(id|key|index|suid|source|target|from|to|src|dst|[uv])$/i;

function toNumber(value: unknown): number {
  if (typeof value === "number") return value;
  return typeof value === "string" ? parseNumber(value.trim()) : Number.NaN;
}

function findName(names: readonly string[], asked: Column): string | undefined {
  const text = String(asked);
  return (
    names.find((name) => name === text) ?? names.find((name) => name.toLowerCase() === text.toLowerCase())
  );
}

function listed(names: readonly string[]): string {
  return names.slice(0, 12).map(quoted).join(", ") + (names.length > 12 ? ", …" : "");
}

interface VertexColumn {
  readonly values: number[];
  /** The first value that is no finite number. */
  fault?: { vertex: number; text: string; place: number };
}

export class VertexAttributes {
  /** Turns a place, as the reader gives it, into a line. */
  lineOf: (place: number) => number = (line) => line;
  /** Where each vertex is declared. One that has no place of its own has the header's. */
  readonly places: number[] = [];
  headerPlace = 1;
  /** What to say if the weights go unused, where the usual words do not fit. */
  unused?: string;
  /** The first weight that belongs to no vertex. */
  stray?: { text: string; place: number };
  private readonly columns = new Map<string, VertexColumn>();

  set(vertex: number, name: string, value: unknown, place: number): void {
    if (value === undefined || (typeof value === "object" && value !== null)) return;
    const column = this.columns.get(name) ?? { values: [] };
    this.columns.set(name, column);
    const number = toNumber(value);
    column.values[vertex] = number;
    if (!Number.isFinite(number)) column.fault ??= { vertex, text: String(value), place };
  }

  /** The attribute that the file itself calls a weight. */
  get usual(): string | undefined {
    const names = [...this.columns.keys()];
    return findName(names, WEIGHT) ?? names.find((name) => WEIGHT_NAME.test(name));
  }

  /** The attributes that give every vertex a number, the usual one first. */
  complete(vertexCount: number): string[] {
    const { usual } = this;
    return [...this.columns]
      .filter(([name, { values }]) => !NO_QUANTITY.test(name) && firstGap(values, vertexCount) < 0)
      .map(([name]) => name)
      .sort((a, b) => Number(b === usual) - Number(a === usual));
  }

  /** What is lost when no weights are asked for. */
  loss(): string | undefined {
    const count = this.columns.get(this.usual ?? "")?.values.filter(Number.isFinite).length;
    return (
      this.unused ?? (count ? `ignored the weights of ${counted(count, "vertex", "vertices")}` : undefined)
    );
  }

  /** The weights that the options ask for. A file without any attribute has none to give. */
  weights(
    graph: Pick<Graph, "vertexCount" | "names">,
    { weighted, weight }: ReadOptions,
  ): Float64Array | undefined {
    if (!weighted && weight === undefined) return undefined;
    if (this.stray)
      failAt(this.lineOf(this.stray.place), `there is no vertex ${quoted(this.stray.text)} to weigh`);
    if (this.columns.size === 0) return undefined;
    const name = weight === undefined ? this.usual : findName([...this.columns.keys()], weight);
    const column = name === undefined ? undefined : this.columns.get(name);
    if (!column) {
      const choices = this.complete(graph.vertexCount);
      const others =
        choices.length > 0 ? `; their numbers are in ${listed(choices)}` : ", nor any other numbers";
      throw new UnclearInputError(
        `the vertices have no attribute ${quoted(String(weight ?? WEIGHT))}${others}`,
        {
          needs: "weight",
          choices,
          suggestions: choices.map((choice) => ({ weight: choice })),
        },
      );
    }
    const { values, fault } = column;
    const gap = firstGap(values, graph.vertexCount);
    if (gap < 0) return Float64Array.from(values);
    const vertex = `vertex ${quoted(graph.names?.[gap] ?? String(gap + 1))}`;
    return fault?.vertex === gap && fault.text !== ""
      ? failAt(
          this.lineOf(fault.place),
          `the weight of ${vertex} is ${quoted(fault.text)}, not a finite number`,
        )
      : failAt(
          this.lineOf(fault?.vertex === gap ? fault.place : (this.places[gap] ?? this.headerPlace)),
          `the weight of ${vertex} is missing`,
        );
  }
}

function firstGap(values: readonly number[], vertexCount: number): number {
  for (let vertex = 0; vertex < vertexCount; vertex++) if (!Number.isFinite(values[vertex])) return vertex;
  return -1;
}

interface EdgeColumn {
  count: number;
  least: number;
  most: number;
  /** The ends of the pairs that pass the cut-off, if there is one. */
  passing: number[];
  /** Their values. */
  values: number[];
}

export class EdgeAttributes {
  private readonly columns = new Map<string, EdgeColumn>();
  private readonly options: ReadOptions;
  readonly cutting: boolean;

  constructor(options: ReadOptions) {
    this.options = options;
    this.cutting = hasCutOff(options);
  }

  set(u: number, v: number, name: string, value: unknown): void {
    const number = toNumber(value);
    if (Number.isNaN(number)) return;
    let column = this.columns.get(name);
    if (!column) {
      column = { count: 0, least: Infinity, most: -Infinity, passing: [], values: [] };
      this.columns.set(name, column);
    }
    column.count++;
    if (u !== v && number < column.least) column.least = number;
    if (u !== v && number > column.most) column.most = number;
    if (!this.cutting || !passes(this.options, number)) return;
    column.passing.push(u, v);
    column.values.push(number);
  }

  renumber(ranks: Uint32Array): void {
    for (const column of this.columns.values()) column.passing = column.passing.map((end) => ranks[end]);
  }

  /** The attribute that the options name, or else the only one. A file without any has none to give. */
  chosen(): Readonly<EdgeColumn> | undefined {
    const { value } = this.options;
    const choices = [...this.columns.keys()].filter((name) => !NO_EDGE_VALUE.test(name));
    if (choices.length === 0) return undefined;
    const telling = choices.length === 1 ? choices : this.varying();
    const only = telling.length === 1 ? telling[0] : undefined;
    const name =
      value === undefined
        ? only
        : (findName(choices, value) ?? (value === "value" && only === WEIGHT ? only : undefined));
    if (name !== undefined) return this.columns.get(name);
    const cause =
      value === undefined
        ? `the edges have several values: ${listed(choices)}`
        : `the edges have no attribute ${quoted(String(value))}; their numbers are in ${listed(choices)}`;
    throw new UnclearInputError(cause, {
      needs: "value",
      choices,
      suggestions: choices.map((choice) => ({ value: choice })),
    });
  }

  /** Asks for a cut-off, if there are values that one would tell apart. */
  askForCutOff(reason: string): void {
    const choices = this.varying();
    const name = findName(choices, this.options.value ?? WEIGHT) ?? choices[0];
    const column = this.columns.get(name);
    if (!column) return;
    const middle = Number(((column.least + column.most) / 2).toPrecision(3));
    throw new UnclearInputError(
      `${reason}, so a cut-off must say which pairs are edges: ${quoted(name)} runs from ${column.least} to ${column.most}`,
      {
        needs: "above",
        choices,
        suggestions: [
          { ...(choices.length > 1 && { value: name }), above: middle },
          { ...(choices.length > 1 && { value: name }), below: middle },
        ],
      },
    );
  }

  private varying(): string[] {
    return [...this.columns]
      .filter(([name, { least, most }]) => least < most && !NO_EDGE_VALUE.test(name))
      .map(([name]) => name);
  }
}
