import { checkLimit } from "../model/check-graph.ts";
import type { Graph } from "../model/graph.ts";
import { type LaterFields, type Scene, type Scenery, type Situation, situationsOf } from "../model/scene.ts";
import type { BitReader, BitWriter } from "./bits.ts";
import { checkTotal } from "./check-scene.ts";
import { type Codec, choice, list, natural, optional, real, record, remembering } from "./codecs.ts";
import { NAMES, readEdgeSet, writeEdgeSet } from "./graph-bits.ts";
import { loadSource, type Regenerate, type Source, source, sourceOf } from "./graph-source.ts";
import { readPositions, writePositions } from "./position-bits.ts";
import { PRESENTATION, VIEW_FIELDS } from "./settings-bits.ts";
import { SCRIPT } from "./talk-bits.ts";

// Every code and the order of the fields in this file are part of version 2, and may never change.

/** A situation with its graph taken apart, so that steps can share the parts that they have in common. */
interface Parts extends Omit<Situation, "graph" | "recipe" | keyof LaterFields> {
  source: Source;
  positions?: Graph["positions"];
  names?: Graph["names"];
  weights?: Graph["weights"];
  loops?: Graph["loops"];
}

/** It is read as a plain list, so that the check of the scene sees the numbers as they were written. */
function vertexList<List extends ArrayLike<number>>(entry: Codec<number>): Codec<List> {
  return list(entry) as Codec<unknown> as Codec<List>;
}

/** Positions that all coincide take no bits, so a link is held to a total of them before memory is taken. */
function positionsCodec(): Codec<Float64Array> {
  let total = 0;
  return {
    write(to, positions): void {
      to.natural(positions.length / 2);
      writePositions(to, positions);
    },
    read(from): Float64Array {
      const count = from.natural();
      total += count;
      checkLimit(total, "vertices");
      return readPositions(from, count);
    },
  };
}

const SCENERY_KIND = choice<Scenery["kind"]>({ discs: 0, board: 1 });
const SCENERY_FIELDS = {
  discs: record({ radius: real }),
  board: record({ rows: natural, columns: natural }),
};
const SCENERY: Codec<Scenery> = {
  write(to, scenery): void {
    SCENERY_KIND.write(to, scenery.kind);
    (SCENERY_FIELDS[scenery.kind] as Codec<unknown>).write(to, scenery);
  },
  read(from): Scenery {
    const kind = SCENERY_KIND.read(from);
    return { kind, ...(SCENERY_FIELDS[kind].read(from) as object) } as Scenery;
  },
};

/** For one link, since it remembers. */
function partsCodec(): Codec<Parts> {
  return remembering<Parts>({
    source: source({ write: writeEdgeSet, read: readEdgeSet }),
    positions: optional(positionsCodec()),
    names: NAMES,
    weights: optional(vertexList<Float64Array>(real)),
    loops: optional(vertexList<Uint32Array>(natural)),
    ...VIEW_FIELDS,
    include: optional(list(natural)),
    exclude: optional(list(natural)),
    overlap: { write: (to, on) => to.flag(on === true), read: (from) => from.flag() || undefined },
    scenery: optional(SCENERY),
  });
}

const STEP = optional(natural);
const TALK = optional(SCRIPT);

export function write(to: BitWriter, scene: Scene): void {
  PRESENTATION.write(to, scene.presentation);
  STEP.write(to, scene.step);
  TALK.write(to, scene.talk);
  const parts = partsCodec();
  for (const situation of situationsOf(scene)) {
    const { graph, recipe } = situation;
    const positions = recipe ? undefined : graph.positions;
    parts.write(to, { ...situation, ...graph, positions, source: sourceOf(situation) });
  }
}

/** Puts situations together. Those with the same parts get one graph, which is then generated and checked once. */
async function assemble(stored: Parts[], regenerate: Regenerate): Promise<Situation[]> {
  const made: { parts: unknown[]; graph: Graph; recipe: Situation["recipe"] }[] = [];
  const situations: Situation[] = [];
  for (const { source, positions, names, weights, loops, ...settings } of stored) {
    const parts = [source, positions, names, weights, loops];
    let found = made.find((other) => other.parts.every((part, index) => part === parts[index]));
    if (!found) {
      const { graph, recipe } = await loadSource(source, regenerate);
      found = { parts, recipe, graph: { positions, ...graph, names, weights, loops } };
      made.push(found);
      checkTotal(made.map((other) => other.graph));
    }
    situations.push({ ...settings, graph: found.graph, recipe: found.recipe });
  }
  return situations;
}

/** Gives the way to load the scene, which has yet to be checked. */
export function read(from: BitReader): (regenerate: Regenerate) => Promise<Scene> {
  const [presentation, step, script] = [PRESENTATION.read(from), STEP.read(from), TALK.read(from)];
  const parts = partsCodec();
  const stored = Array.from({ length: 1 + (script?.steps.length ?? 0) }, () => parts.read(from));
  return async (regenerate) => {
    const [own, ...others] = await assemble(stored, regenerate);
    const steps = script?.steps.map((words, index) => ({ ...words, situation: others[index] })) ?? [];
    return { ...own, presentation, step, talk: script && { ...script, steps } };
  };
}
