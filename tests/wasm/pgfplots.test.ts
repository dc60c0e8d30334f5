import { expect, test } from "vitest";
import { writePlotCsv } from "../../web/sharing/export/numbers/csv.ts";
import { writePgfplots } from "../../web/sharing/export/numbers/pgfplots.ts";
import { portableTex } from "../../web/sharing/export/numbers/tex-text.ts";
import { addedPlots } from "../web/support/plots.ts";

const UNIT = { label: "", domain: [0, 1] };
const LINE = { shape: "line", colour: "--ink" };
const plotOf = (series, x = UNIT) => ({ columns: ["t", "x"], x, y: UNIT, series });
const pointsOf = (plot) => addedPlots(writePgfplots(plot, {}).text).map(({ points }) => points);

test("a jump is a plot of its own, and leaves a gap in the line", () => {
  const plot = plotOf([{ ...LINE, xs: [0, 0.5, 0.5, 1], ys: [1, 0.6, 0, 0], jumps: true }]);
  expect(pointsOf(plot).map((points) => points.join(" "))).toEqual([
    "0,1 0.5,0.6 NaN,NaN 0.5,0 1,0",
    "0.5,0.6 0.5,0",
  ]);
});

test("a line is cut near a zoomed axis, since TeX has no long lengths", () => {
  const plot = plotOf([{ ...LINE, xs: [0, 1], ys: [0, 1] }], { label: "", domain: [0.5, 0.625] });
  expect(pointsOf(plot).map((points) => points.join(" "))).toEqual(["0.375,0.375 0.75,0.75"]);
});

test("too many points are thinned, with a warning, but not in the CSV", () => {
  const xs = Array.from({ length: 20_001 }, (_, i) => i / 20_000);
  const plot = plotOf([{ ...LINE, xs, ys: xs.map((x) => x * x) }]);
  expect(writePgfplots(plot, {}).warnings).toEqual([expect.stringContaining("fewer points")]);
  const [points] = pointsOf(plot);
  expect(points.length).toBeLessThan(200);
  expect([points[0][0], points.at(-1)[0]]).toEqual([0, 1]);
  for (const [i, [x, y]] of points.entries()) {
    expect(y).toBe(x * x);
    // A chord of the parabola is at most a quarter of its squared width above it.
    if (i > 0) expect((x - points[i - 1][0]) ** 2 / 4).toBeLessThan(0.0005);
  }
  expect(writePlotCsv(plot).split("\n")).toHaveLength(20_003);
});

test("names stay text", () => {
  expect(portableTex("a_1 & τ é 中")).toBe(String.raw`a\_1 \& \ensuremath{\tau} é \plotchar{中}{U+4E2D}`);
  const plot = plotOf([
    { ...LINE, keys: { vertex: "=1\n\\bye" }, xs: [0, 1], ys: [0, 1], errors: [0.1, Number.NaN] },
  ]);
  expect(writePgfplots(plot, {}).text).not.toMatch(/^[^%\n]*\\bye/m);
  expect(writePlotCsv(plot)).toBe(`vertex,t,x,x_error\n"'=1\n\\bye",0,0,0.1\n"'=1\n\\bye",1,1,\n`);
});
