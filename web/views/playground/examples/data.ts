// Made-up files of each kind that people bring. They are opened just as a user's own would be.
import { range } from "d3-array";
import type { ReadOptions } from "../../../../wasm/src/formats/index.ts";
import type { Scene } from "../../../../wasm/src/model/index.ts";

export interface DataExample {
  title: string;
  note: string;
  fileName: string;
  text: string;
  options: ReadOptions;
  settings?: Partial<Scene>;
}

/** The same numbers from 0 to 1 at every visit. */
function sequence(seed: number): () => number {
  let state = seed * 7919;
  return () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
}

function lines(rows: (string | number)[][], separator: string): string {
  return rows.map((row) => `${row.join(separator)}\n`).join("");
}

/** Each person, and their parents if those are in the study too. Parents come first. */
const PEDIGREE =
  `Ada, Ben, Cy Ada Ben, Dot Ada Ben, Eli, Fay Cy Eli, Gus Cy Eli, Hal, Ivy Dot Hal, Jo, Kit, Lou Jo Kit,
  Max Jo Kit, Ned, Oda Lou Ned, Pia Gus Oda, Ray, Sam, Tia Ray Sam, Uma Ray Sam, Val, Wes Max Val`
    .split(/,\s*/)
    .map((person) => person.split(" "));

/** All pairs, with the kinship that the pedigree gives them and an error of measurement. */
function relatives(): string {
  const next = sequence(1);
  const parentsOf = (person: number): number[] =>
    PEDIGREE[person].slice(1).map((parent) => PEDIGREE.findIndex(([name]) => name === parent));
  const kinship = (a: number, b: number): number =>
    a === b
      ? 0.5
      : parentsOf(Math.max(a, b)).reduce((sum, parent) => sum + kinship(parent, Math.min(a, b)) / 2, 0);
  const rows = PEDIGREE.flatMap(([name], b) =>
    range(b).map((a) => [PEDIGREE[a][0], name, 52000, (kinship(a, b) + 0.03 * (next() - next())).toFixed(4)]),
  );
  return lines([["#IID1", "IID2", "NSNP", "KINSHIP"], ...rows], "\t");
}

/** How much each measurement owes to a bird's size, its flight and its colour. */
const TRAITS: Record<string, number[]> = {
  mass: [9, 0, 0],
  leg: [8, -3, 1],
  bill: [7, -2, 4],
  skull: [9, 1, 2],
  egg: [8, -1, -3],
  wing: [6, 7, 0],
  tail: [4, 7, 3],
  speed: [1, 9, -1],
  range: [2, 8, -4],
  beats: [-7, -5, 2],
  crest: [2, 1, 9],
  red: [-1, -2, 9],
  song: [-6, 0, 7],
  clutch: [-5, 5, -5],
};

function correlations(): string {
  const correlation = (a: number[], b: number[]): number =>
    a.reduce((sum, part, i) => sum + part * b[i], 0) /
    (a === b ? 1 : 1.05) /
    Math.hypot(...a) /
    Math.hypot(...b);
  const rows = Object.entries(TRAITS).map(([name, a]) => [
    name,
    ...Object.values(TRAITS).map((b) => correlation(a, b).toFixed(2)),
  ]);
  return lines([["", ...Object.keys(TRAITS)], ...rows], ",");
}

function wells(): string {
  const next = sequence(2);
  const rows = range(1, 49).map((well) => [
    `W${well}`,
    Math.round(1200 * next()),
    Math.round(800 * next()),
    Math.round(5 + 45 * next() ** 2),
  ]);
  return lines([["well", "x", "y", "yield"], ...rows], ",");
}

/** In the Pacific, on both sides of the date line. */
function buoys(): string {
  const next = sequence(3);
  const longitude = (east: number): number => (east > 180 ? east - 360 : east);
  const rows = range(1, 31).map((buoy) => [
    `B${buoy}`,
    (-25 + 20 * next()).toFixed(2),
    longitude(165 + 30 * next()).toFixed(2),
  ]);
  return lines([["buoy", "latitude", "longitude"], ...rows], ",");
}

const PROGRAMME = `talk,speaker,day,start,end
Opening,Ada,Monday,9:00,10:30
Coral reefs,Ben,Monday,9:30,11:00
Food webs,Cy,Monday,10:00,12:00
Seed banks,Dot,Monday,10:30,12:30
Lichens,Eli,Monday,11:00,12:30
Field methods,Fay,Monday,11:30,14:30
Bird song,Gus,Monday,12:30,14:00
Peat bogs,Hal,Monday,13:00,15:00
Plankton,Ivy,Monday,14:00,15:30
Wild bees,Jo,Monday,14:30,16:00
Posters,Kit,Monday,15:30,17:00
Tipping points,Lou,Tuesday,9:00,11:30
Mosses,Eli,Tuesday,9:00,10:30
Islands,Max,Tuesday,10:00,11:30
Soil life,Ned,Tuesday,10:30,12:30
Wolves,Oda,Tuesday,11:30,13:00
Statistics clinic,Pia,Tuesday,12:00,15:00
Kelp,Ben,Tuesday,13:00,14:30
Old forests,Ray,Tuesday,13:30,15:30
Rivers,Sam,Tuesday,14:30,16:00
Closing,Tia,Tuesday,15:30,17:00
`;

/** Neighbours in this list, which closes to a ring, are often taken together. */
const EXAMS =
  "Algebra Calculus Physics Chemistry Biology Ecology Geography History Latin French Music Art Design Computing".split(
    " ",
  );

function enrolments(): string {
  const next = sequence(4);
  const rows = range(1, 25).flatMap((student) => {
    const first = Math.floor(EXAMS.length * next());
    const steps = [0, 1, 2 + Math.floor(3 * next() ** 2)];
    return steps.map((step) => [`S${student}`, EXAMS[(first + step) % EXAMS.length]]);
  });
  return lines([["student", "exam"], ...rows], ",");
}

const FORMULA = "p cnf 5 7\n1 2 3 0\n-1 3 4 0\n-2 -4 5 0\n1 -3 -5 0\n-1 -3 -4 0\n2 4 5 0\n-1 -2 -5 0\n";

export const DATA_EXAMPLES: readonly DataExample[] = [
  {
    title: "Conference",
    note: "Talks that overlap",
    fileName: "programme.csv",
    text: PROGRAMME,
    options: { span: [[4, 5]], per: [3], name: 1 },
  },
  {
    title: "Exams",
    note: "The fewest time slots",
    fileName: "enrolments.csv",
    text: enrolments(),
    options: { same: [[1]], name: 2 },
    settings: { goal: { groups: true } },
  },
  {
    title: "Relatives",
    note: "A kinship table",
    fileName: "relatives.kin0",
    text: relatives(),
    options: { ends: [1, 2], value: 4, above: 0.0884 },
  },
  {
    title: "Bird traits",
    note: "A correlation matrix",
    fileName: "traits.csv",
    text: correlations(),
    options: { format: "matrix", above: 0.7, absolute: true },
  },
  {
    title: "Wells",
    note: "Points kept apart",
    fileName: "wells.csv",
    text: wells(),
    options: { points: [2, 3], name: 1, within: 180 },
  },
  {
    title: "Buoys",
    note: "Places on the globe",
    fileName: "buoys.csv",
    text: buoys(),
    options: { latLon: [2, 3], name: 1, within: 600 },
  },
  { title: "Formula", note: "Every clause made true", fileName: "formula.cnf", text: FORMULA, options: {} },
];
