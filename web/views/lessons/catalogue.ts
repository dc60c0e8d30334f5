import type { VNode } from "preact";
import type { Page } from "./kit/page.ts";

export interface Lesson {
  /** What follows `#lessons/`. People have put these in slides, so none may ever change. */
  name: string;
  title: string;
  summary: string;
  /** It is not from the paper. */
  ours?: true;
  load(): Promise<{ write(page: Page): Promise<VNode[]> }>;
}

export const LESSONS: readonly Lesson[] = [
  {
    name: "two-species",
    title: "Two species, one switch",
    summary: "The smallest ecosystem that can make a decision.",
    load: () => import("./chapters/two-species.ts"),
  },
  {
    name: "survivors",
    title: "Who survives",
    summary: "On any network of rivals, the survivors solve a puzzle about graphs.",
    load: () => import("./chapters/survivors.ts"),
  },
  {
    name: "cascade",
    title: "Turning up the competition",
    summary: "Raise the competition from zero, and species die out one by one.",
    load: () => import("./chapters/cascade.ts"),
  },
  {
    name: "bifurcations",
    title: "Two ways to die out",
    summary: "A species fades out, or dies in a jump. On simple graphs a formula says when.",
    load: () => import("./chapters/bifurcations.ts"),
  },
  {
    name: "katz",
    title: "Who dies first",
    summary: "Count the walks: the rival of your rival is your friend.",
    load: () => import("./chapters/katz.ts"),
  },
  {
    name: "shock",
    title: "Shock against slow change",
    summary: "The same competition, applied at once or little by little.",
    load: () => import("./chapters/shock.ts"),
  },
  {
    name: "valleys",
    title: "Valleys",
    summary: "Why a random start mostly ends in a large set.",
    ours: true,
    load: () => import("./chapters/valleys.ts"),
  },
  {
    name: "roads",
    title: "The roads not taken",
    summary: "The states that a slow change never meets, and how an ecosystem remembers.",
    ours: true,
    load: () => import("./chapters/roads.ts"),
  },
  {
    name: "geometric",
    title: "Where it fails",
    summary: "Scatter the species on a map, and see which method does best.",
    load: () => import("./chapters/geometric.ts"),
  },
  {
    name: "applications",
    title: "Transmitters and queens",
    summary: "Put the ecosystem to work, and try to beat it.",
    load: () => import("./chapters/applications.ts"),
  },
  {
    name: "weights",
    title: "Some species matter more",
    summary: "Give each a weight, and the same ecosystem looks for the heaviest set.",
    ours: true,
    load: () => import("./chapters/weights.ts"),
  },
  {
    name: "limit",
    title: "An answer and a limit",
    summary: "Add up the populations, and learn how good an answer can possibly be.",
    ours: true,
    load: () => import("./chapters/limit.ts"),
  },
];
