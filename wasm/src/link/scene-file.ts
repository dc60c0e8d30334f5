import { lineAt } from "../formats/messages.ts";
import { checkChoice, checkObject, checkWhole } from "../model/check-value.ts";
import { InputError } from "../model/errors.ts";
import type { Graph } from "../model/graph.ts";
import {
  isLaterField,
  LATEST_VERSION,
  type Scene,
  type Situation,
  storedVersion,
  type Talk,
} from "../model/scene.ts";
import { firstSurplusEdge } from "../model/simple-graph.ts";
import { checkScene, checkStepList, inStep } from "./check-scene.ts";
import { fingerprint } from "./edge-set.ts";

const FORMAT = "coexist";
/** Version 1 knows none of these, and ignores what it does not know. */
const ADDED_IN_VERSION_2 = {
  scene: ["include", "exclude", "overlap", "scenery", "talk"],
  graph: ["weights", "loops"],
};

type Fields = Record<string, unknown>;

/** One line for each field and each step, so that the settings stay readable above a graph of any size. */
function objectText(fields: object, indent: string): string {
  const inner = `${indent}  `;
  const json = (value: unknown): string =>
    JSON.stringify(value, (_, part) => (ArrayBuffer.isView(part) ? Array.from(part as Float64Array) : part));
  const lines = Object.entries(fields).map(([key, value]) => {
    if (key === "graph" || key === "talk") return `"${key}": ${objectText(value, inner)}`;
    if (key === "steps") return `"steps": [\n${inner}  ${value.map(json).join(`,\n${inner}  `)}\n${inner}]`;
    return `"${key}": ${JSON.stringify(ArrayBuffer.isView(value) ? Array.from(value as Float64Array) : value)}`;
  });
  return `{\n${inner}${lines.join(`,\n${inner}`)}\n${indent}}`;
}

function storedSettings({ graph, recipe, ...settings }: Situation): object {
  return { ...settings, ...(recipe && { recipe: { ...recipe, fingerprint: fingerprint(graph) } }) };
}

/** The Coexist file of a scene. It refuses a scene that it could not read back. */
export function writeSceneFile(given: Scene): string {
  const scene = checkScene(given);
  const { talk, ...own } = scene;
  const graphs = [scene.graph];
  const steps = talk?.steps.map(({ situation, ...words }) => {
    const known = graphs.indexOf(situation.graph);
    if (known < 0) graphs.push(situation.graph);
    return {
      ...words,
      situation: { ...storedSettings(situation), graph: known < 0 ? situation.graph : known },
    };
  });
  const head = { format: FORMAT, version: storedVersion(scene), ...storedSettings(own) };
  return `${objectText({ ...head, ...(talk && { talk: { ...talk, steps } }), graph: scene.graph }, "")}\n`;
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text.replace(/^\uFEFF/, ""));
  } catch (error) {
    const { message } = error as Error;
    // Engines word this differently, and not all of them give a position.
    const offset = /end of/i.test(message) ? text.length : /position (\d+)/.exec(message)?.[1];
    const line = offset === undefined ? "" : `line ${lineAt(text, Number(offset))}: `;
    throw new InputError(`${line}the Coexist file is cut short or is not JSON (${message})`);
  }
}

function without(fields: Fields, isUnknown: (key: string) => boolean): Fields {
  return Object.fromEntries(Object.entries(fields).filter(([key]) => !isUnknown(key)));
}

/** A file or a step's situation, without the fields that its version does not know. */
function knownTo(version: number, fields: Fields): Fields {
  if (version >= 3) return fields;
  const known = without(fields, isLaterField);
  if (version === 2) return known;
  const graph = without(checkObject(known.graph, "graph"), (key) => ADDED_IN_VERSION_2.graph.includes(key));
  return { ...without(known, (key) => ADDED_IN_VERSION_2.scene.includes(key)), graph };
}

/** The file's steps, with a graph in place of each number that refers to one. */
function stepsOf(file: Fields, version: number): (Fields & { situation: Fields })[] {
  const graphs = [file.graph];
  return checkStepList(checkObject(file.talk, "talk").steps).map((value, index) =>
    inStep(index, () => {
      const step = checkObject(value, "a step");
      const situation = knownTo(version, checkObject(step.situation, "situation"));
      const place = typeof situation.graph === "number" ? situation.graph : graphs.push(situation.graph) - 1;
      const graph = graphs[checkWhole(place, "graph", { min: 0, max: graphs.length - 1 })];
      return { ...step, situation: { ...situation, graph } };
    }),
  );
}

/** Looks for what a text editor may have done to a situation that is otherwise valid. */
function reviewed<Checked extends Situation>(checked: Checked, stored: Fields): Checked {
  // A file is written without loops and repeats, so one here is a slip.
  const graph = stored.graph as Graph;
  if (graph.edges.length !== checked.graph.edges.length) {
    throw new InputError(`graph.edges joins ${firstSurplusEdge(graph)}`);
  }
  const { recipe, ...edited } = checked;
  // Changed edges are no longer the recipe's, and a link made from it would lose the change.
  const stale = recipe && (stored.recipe as Fields).fingerprint !== fingerprint(checked.graph);
  return stale ? (edited as Checked) : checked;
}

/** Reads a Coexist file from its text, or from what `JSON.parse` made of it. */
export function readSceneFile(source: unknown): Scene {
  const whole = checkObject(typeof source === "string" ? parse(source) : source, "a Coexist file");
  checkChoice(whole.format, "a Coexist file's format", [FORMAT]);
  const version = checkWhole(whole.version, "version", { min: 1, max: Number.MAX_SAFE_INTEGER });
  if (version > LATEST_VERSION) {
    throw new InputError(
      `this file was saved by a later version of Coexist (format ${version}; this one reads up to ${LATEST_VERSION}): update Coexist to open it`,
    );
  }
  const file = knownTo(version, whole);
  if (file.talk === undefined) return reviewed(checkScene(file), file);
  const stored = stepsOf(file, version);
  const scene = reviewed(checkScene({ ...file, talk: { ...file.talk, steps: stored } }), file);
  const talk = scene.talk as Talk;
  const steps = talk.steps.map((step, index) =>
    inStep(index, () => ({ ...step, situation: reviewed(step.situation, stored[index].situation) })),
  );
  return { ...scene, talk: { ...talk, steps } };
}
