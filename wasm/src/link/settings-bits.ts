import { algorithmCodes } from "../model/algorithms.ts";
import type { Model, Recipe } from "../model/recipe.ts";
import type {
  Chrome,
  Control,
  DynamicsSettings,
  LaterFields,
  Layout,
  Panel,
  Presentation,
  Scene,
  Situation,
} from "../model/scene.ts";
import { MAX_TITLE_LENGTH } from "../model/scene.ts";
import type { Problem } from "../model/types.ts";
import {
  type Codec,
  type Codecs,
  choice,
  flag,
  list,
  natural,
  optional,
  real,
  record,
  usually,
} from "./codecs.ts";

// Every code, usual value and order of fields in this file is part of version 1 and may never change. That is
// why none is taken from the lists and defaults that the rest of the program uses. A new choice gets a new code.

const title: Codec<string> = {
  write: (to, value) => to.text(value),
  read: (from) => from.text(MAX_TITLE_LENGTH),
};

export const RECIPE = record<Recipe>({
  model: choice<Model>({
    er: 0,
    bipartite: 1,
    geometric: 2,
    ba: 3,
    path: 4,
    cycle: 5,
    star: 6,
    complete: 7,
    "complete-bipartite": 8,
    grid: 9,
    tree: 10,
    hypercube: 11,
    petersen: 12,
    queens: 13,
    hamming: 14,
    johnson: 15,
  }),
  n: optional(natural),
  m: optional(natural),
  distance: optional(natural),
  p: optional(real),
  radius: optional(real),
  connected: optional(flag),
  seed: optional(natural),
});

const PANEL_CODES = { continuation: 0, dynamics: 1, compare: 2, landscape: 3, answer: 4 };

type View = Omit<
  Situation,
  "graph" | "recipe" | "include" | "exclude" | "overlap" | "scenery" | keyof LaterFields
>;

export const VIEW_FIELDS: Codecs<View> = {
  title,
  layout: choice<Layout>({ force: 0, circle: 1, bipartite: 2 }),
  algorithm: choice(algorithmCodes("scene")),
  problem: choice<Problem>({ "independent-set": 0, "vertex-cover": 1, clique: 2 }),
  seed: usually(1, natural),
  panel: choice<Panel>(PANEL_CODES),
  round: usually(1, natural),
  tau: usually(1.1, real),
  selected: optional(natural),
  picked: optional(list(natural)),
  dynamics: record<DynamicsSettings>({
    tau: usually(1.1, real),
    rampRate: usually(0, real),
    sideBySide: flag,
    speed: usually(1, real),
    start: optional(list(real)),
  }),
};

export const PRESENTATION = record<Presentation>({
  chrome: choice<Chrome>({ full: 0, transport: 1, figure: 2 }),
  hidden: list(
    choice<Control>({ navigation: 0, files: 1, editing: 2, tabs: 3, events: 4, seed: 5, result: 6 }),
  ),
  locked: flag,
});

export const SETTINGS = record<View & Pick<Scene, "presentation">>({
  ...VIEW_FIELDS,
  presentation: PRESENTATION,
});
