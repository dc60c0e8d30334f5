import { isLaterField, laterFieldsOf, type Scene, type Situation, situationsOf } from "../model/scene.ts";
import type { BitReader, BitWriter } from "./bits.ts";
import { deflatedList } from "./deflated-list.ts";
import type { Regenerate } from "./graph-source.ts";
import { damagedLink } from "./link-errors.ts";
import * as version2 from "./version-2.ts";

// Version 3 is version 2 followed by the later fields, which are stored by name and so need no codes.

/** The distinct values, and then for each situation the place among them of each field's value. */
const FIELDS = deflatedList(100e6);

export function write(to: BitWriter, scene: Scene): void {
  version2.write(to, scene);
  const values: unknown[] = [];
  const known = new Map<string, number>();
  const placeOf = (value: unknown): number => {
    const text = JSON.stringify(value);
    if (!known.has(text)) known.set(text, values.push(value) - 1);
    return known.get(text) as number;
  };
  const places = situationsOf(scene).map((situation) =>
    Object.fromEntries(laterFieldsOf(situation).map(([name, value]) => [name, placeOf(value)])),
  );
  FIELDS.write(to, [values, ...places]);
}

/** Gives the way to load the scene, which has yet to be checked. */
export function read(from: BitReader): (regenerate: Regenerate) => Promise<Scene> {
  const load = version2.read(from);
  const [values, ...places] = FIELDS.read(from);
  if (!Array.isArray(values)) throw damagedLink();
  const completed = <T extends Situation>(situation: T, index: number): T => {
    const fields = Object.entries(places[index] ?? {}).map(([name, place]) => {
      if (!isLaterField(name) || !Number.isInteger(place) || !((place as number) in values))
        throw damagedLink();
      return [name, values[place as number]];
    });
    return { ...situation, ...Object.fromEntries(fields) };
  };
  return async (regenerate) => {
    const scene = await load(regenerate);
    if (places.length !== situationsOf(scene).length) throw damagedLink();
    const talk = scene.talk && {
      ...scene.talk,
      steps: scene.talk.steps.map((step, index) => ({
        ...step,
        situation: completed(step.situation, index + 1),
      })),
    };
    return { ...completed(scene, 0), talk };
  };
}
