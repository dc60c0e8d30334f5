import { csvRows } from "../support/csv.ts";
import type { PlaygroundPage } from "../support/playground-page.ts";
import { addedPlots, furthestCorner } from "../support/plots.ts";
import { expect, fivePath, pathGraph, test } from "./support.ts";

test.use({ reducedMotion: "reduce" });

const NAMES = ["=1+1", String.raw`\input{x}%`, "c", "d", "e"];

/** The CSV's points, once the path on the page and the pgfplots figure have been held against them. */
async function checked(
  site: PlaygroundPage,
  name: string,
  mark: string,
  columns: string[],
  keep = (_row) => true,
) {
  const figure = site.figure(name);
  const label = await figure.getAttribute("data-figure-label");
  const rows = csvRows(await site.exported(`${label} as CSV`)).filter(keep);
  const points = rows.map((row) => columns.map((column) => Number(row[column])));
  expect(await furthestCorner(figure, figure.locator(mark).first(), points)).toBeLessThan(0.2);
  const plots = addedPlots(await site.exported(`${label} as pgfplots`));
  expect(plots.map((plot) => plot.points)).toContainEqual(points);
  return points;
}

test("the diagram and its margin give the numbers that they plot", async ({ site, page }) => {
  await page.goto(`#${fivePath({ graph: { ...pathGraph(5), names: NAMES } })}`);
  await expect(site.result).toContainText("3 survivors");
  const points = await checked(
    site,
    "bifurcation",
    '[data-curve="0"] path',
    ["tau", "x"],
    (row) => row.vertex === "'=1+1",
  );
  // The end of a path of five, until its neighbour dies at τ = ½.
  const early = points.filter(([tau]) => tau < 0.5);
  expect(early.length).toBeGreaterThan(5);
  for (const [tau, x] of early) expect(x).toBeCloseTo((1 - tau - tau * tau) / (1 - 3 * tau * tau), 5);
  await site.button("Stability margin").click();
  await expect(site.figure("margin").locator(".trace")).toHaveAttribute("d", /L/);
  await checked(site, "margin", ".trace", ["tau", "margin"]);
});

test("Dynamics gives the numbers of its curves, its energy and its phase plane", async ({ site, page }) => {
  const dynamics = { tau: 0.5, rampRate: 0, sideBySide: false, speed: 16, start: [0.2, 0.1] };
  await page.goto(
    `#${fivePath({ graph: { ...pathGraph(2), names: NAMES.slice(0, 2) }, panel: "dynamics", dynamics })}`,
  );
  await site.button("Play").click();
  await expect(site.result).toContainText("settled");
  const curve = await checked(
    site,
    "time-series",
    '[data-curve="1"] path',
    ["t", "x"],
    (row) => row.vertex === NAMES[1],
  );
  expect(curve[0]).toEqual([0, 0.1]);
  expect(curve.at(-1)[1]).toBeCloseTo(2 / 3, 5);
  expect((await checked(site, "energy", ".trace", ["t", "energy"])).at(-1)[1]).toBeCloseTo(-2 / 3, 5);
  await checked(site, "phase-plane", ".orbit", ["x1", "x2"], (row) => row.part === "path");
  const tex = await site.exported("Phase plane as pgfplots");
  expect(tex).toContain(String.raw`ylabel={population of \textbackslash{}input\{x\}\%}`);
});
