import type { EnergyContour, PhasePlane } from "../../../wasm/src/engine/index.ts";
import type { Line } from "./line.ts";
import { type NumberSeries, toSevenDigits } from "./numbers.ts";

const COLOURS = { first: "--even", second: "--odd", both: "--undecided" };

export type ContouredPlane = PhasePlane & { contours?: readonly EnergyContour[] };

export function winnerAt({ x, y }: { x: number; y: number }): "first" | "second" | "both" {
  if (y === 0) return "first";
  return x === 0 ? "second" : "both";
}

/** The points in a flat list that has `stride` numbers for each. */
function unzipped(flat: Float64Array, stride: number = 2, offset: number = 0): Line {
  const [xs, ys] = [offset, offset + 1].map((place) => flat.filter((_, i) => i % stride === place));
  return { xs, ys };
}

/** All that the phase plane shows, from the back to the front. */
export function phaseSeries(
  plane: ContouredPlane | undefined,
  orbit: Line,
  names: readonly string[],
): NumberSeries[] {
  const path: NumberSeries = {
    keys: { part: "path" },
    xs: toSevenDigits(orbit.xs),
    ys: toSevenDigits(orbit.ys),
    shape: "line",
    colour: "--ink",
    legend: "the run",
  };
  if (!plane) return [path];
  const outcomes = { first: `${names[0]} wins`, second: `${names[1]} wins`, both: "they coexist" };
  const basins = plane.basins.map(({ equilibrium, outline }): NumberSeries => {
    const winner = winnerAt(plane.equilibria[equilibrium]);
    const name = outcomes[winner];
    return {
      keys: { part: "basin", name },
      ...unzipped(outline),
      shape: "area",
      colour: COLOURS[winner],
      legend: name,
    };
  });
  const nullclines = plane.nullclines.map(
    (line, i): NumberSeries => ({
      keys: { part: "nullcline", name: names[i] },
      ...unzipped(line),
      shape: "dashed",
      colour: i ? COLOURS.second : COLOURS.first,
      legend: `nullcline of ${names[i]}`,
    }),
  );
  const equilibria = plane.equilibria.map(
    ({ x, y, stability }): NumberSeries => ({
      keys: { part: "equilibrium", name: stability },
      xs: [x],
      ys: [y],
      shape: stability === "stable" ? "points" : "hollow-points",
      colour: "--ink",
      legend: stability === "stable" ? "stable" : "not stable",
    }),
  );
  const contours = (plane.contours ?? []).map(
    ({ energy, line }, i): NumberSeries => ({
      keys: { part: "contour", name: `${i + 1}: E = ${Number(energy.toPrecision(6))}` },
      ...unzipped(line),
      shape: "line",
      colour: "--rule",
      legend: "equal energy",
    }),
  );
  const field = { ...unzipped(plane.field, 4), vectors: unzipped(plane.field, 4, 2) };
  return [
    ...basins,
    ...contours,
    { keys: { part: "velocity" }, ...field, shape: "arrows", colour: "--outline" },
    ...nullclines,
    path,
    ...equilibria,
  ];
}
