import { type Codec, choice, flag, list, natural, optional, real, record } from "../link/codecs.ts";
import { BitReader, BitWriter, open, seal } from "../link/envelope.ts";
import { readDrawing, writeDrawing } from "../link/graph-bits.ts";
import { algorithmCodes } from "../model/algorithms.ts";
import { checkVertices } from "../model/check-graph.ts";
import type { Graph, PinnedGraph } from "../model/graph.ts";
import type { RandomModel } from "../model/recipe.ts";
import type { Sweep } from "./paper.ts";
import type { Setups } from "./presets.ts";
import { checkSetup, type Measure, type Setup, type Study } from "./setup.ts";

// Every code and the order of the fields are part of the format, which docs/links.md defines, and may never change.
const LATEST_VERSION = 2;

const STUDY = choice<Study>({ curves: 0, bias: 1, ramp: 2, table: 3 });
const RUNS = { runs: natural, seed: natural };
const DRAWN = {
  ...RUNS,
  model: choice<RandomModel>({ er: 0, bipartite: 1, geometric: 2, ba: 3 }),
  connected: flag,
  n: natural,
};
const COMPARISON = {
  algorithms: list(choice(algorithmCodes("lab"))),
  effort: natural,
  paper: flag,
};

const FIELDS: { [Name in Study]: Codec<Omit<Setups[Name], "study">> } = {
  curves: record({
    ...DRAWN,
    sweep: choice<Sweep>({ sparse: 0, dense: 1, parameter: 2 }),
    sizes: list(natural),
    parameters: list(real),
    ...COMPARISON,
    measure: choice<Measure>({ mean: 0, share: 1, worst: 2, "pooled-worst": 3 }),
  }),
  bias: record({
    ...DRAWN,
    parameter: real,
    logarithmic: flag,
    graph: optional<Graph>({ write: writeDrawing, read: readDrawing }),
  }),
  ramp: record({ ...DRAWN, parameter: real, rates: list(real), effort: natural }),
  table: record({ ...RUNS, ...COMPARISON }),
};

/** What version 2 adds, after the fields of the bias study, to its graph. */
const DEMANDS = record<Partial<Record<"weights" | "loops" | "include" | "exclude", readonly number[]>>>({
  weights: optional(list(real)),
  loops: optional(list(natural)),
  include: optional(list(natural)),
  exclude: optional(list(natural)),
});

function withDemands(graph: Graph, reader: BitReader): PinnedGraph {
  const { weights, loops, include, exclude } = DEMANDS.read(reader);
  return {
    ...graph,
    ...(weights && { weights: Float64Array.from(weights) }),
    ...(loops && { loops: checkVertices(loops, "loops", graph.vertexCount) }),
    ...(include && { include }),
    ...(exclude && { exclude }),
  };
}

/** What follows `#lab/`. Every field is written, so that a link does not change when a preset does. */
export function encodeSetup(setup: Setup): string {
  const writer = new BitWriter();
  STUDY.write(writer, checkSetup(setup).study);
  (FIELDS[setup.study] as Codec<unknown>).write(writer, setup);
  const { weights, loops, include, exclude } = (setup.study === "bias" && setup.graph) || {};
  // Version 1 serves wherever it can, so that older releases open the link.
  if (!(weights || loops || include || exclude)) return seal("lab", 1, writer.bytes());
  DEMANDS.write(writer, { weights: weights && [...weights], loops: loops && [...loops], include, exclude });
  return seal("lab", 2, writer.bytes());
}

export function decodeSetup(payload: string): Setup {
  const { version, bytes } = open("lab", LATEST_VERSION, payload);
  const reader = new BitReader(bytes);
  const study = STUDY.read(reader);
  let setup = { study, ...FIELDS[study].read(reader) } as Setup;
  if (version === 2 && setup.study === "bias" && setup.graph)
    setup = { ...setup, graph: withDemands(setup.graph, reader) };
  reader.end();
  return checkSetup(setup);
}
