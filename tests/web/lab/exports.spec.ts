import { writeFileSync } from "node:fs";
import { PRESETS } from "../../../wasm/src/experiment/presets.ts";
import { repeated } from "../../wasm/experiment/repeat.ts";
import { HEAVY_CENTRE } from "../support/graphs.ts";
import { addedPlots, furthestCorner, scalesOf } from "../support/plots.ts";
import { expect, test } from "../support/test.ts";
import { LabPage } from "./lab-page.ts";

test("the curves, their figure for TeX and their single runs agree", async ({ page }) => {
  const lab = new LabPage(page);
  await lab.open({ ...PRESETS.curves, sizes: [20, 30], runs: 6, algorithms: ["luby"], paper: false });
  await lab.finished();
  const points = (await lab.csv()).map(({ n, mean_ratio }) => [Number(n), Number(mean_ratio)]);
  expect(await furthestCorner(lab.figure, lab.figure.locator(".series .line"), points)).toBeLessThan(0.2);
  expect(addedPlots(await lab.download("pgfplots"))[0].points).toEqual(points);
  const runs = await lab.csv("each run");
  expect(runs).toHaveLength(12);
  for (const [n, mean] of points) {
    const ratios = runs
      .filter((run) => Number(run.n) === n)
      .map(({ size, optimum }) => Number(size) / Number(optimum));
    expect(ratios.reduce((sum, ratio) => sum + ratio) / 6).toBeCloseTo(mean, 12);
  }

  await lab.open({ ...PRESETS.ramp, n: 20, parameter: 0.3, rates: [0.1, 1], runs: 3 });
  await expect(lab.figure).toContainText("LV on 3 graphs");
  const means = (await lab.csv()).slice(0, 2).map((row) => [Number(row.ramp_rate), Number(row.mean_size)]);
  expect(addedPlots(await lab.download("pgfplots"))[0].points).toEqual(means);
  expect(await lab.csv("each run")).toHaveLength(12);
});

test("the histogram gives its bars, and a run on a given graph repeats", async ({ page }, info) => {
  const lab = new LabPage(page);
  await lab.open({
    ...PRESETS.bias,
    runs: 40,
    graph: { ...HEAVY_CENTRE, weights: Float64Array.of(4.5, 1, 1, 1, 1, 1), exclude: [5] },
  });
  await lab.finished();
  const bars = (await lab.csv()).map((row) => [Number(row.weight), Number(row.share_of_lv_runs)]);
  expect(bars.map(([weight]) => weight)).toEqual([4, 4.5]);
  expect(addedPlots(await lab.download("pgfplots"))[1].points).toEqual(bars);
  const [, y] = await scalesOf(lab.figure);
  const tops = [...(await lab.figure.locator("path.bars.found").getAttribute("d")).matchAll(/V([\d.]+)h/g)];
  for (const [i, [, share]] of bars.entries()) expect(Number(tops[i][1])).toBeCloseTo(y(share), 1);

  writeFileSync(info.outputPath("bias-graph.coexist.json"), await lab.download("The graph"));
  const runs = await lab.csv("each run");
  for (const weight of [4, 4.5]) {
    const { command } = runs.find((run) => Number(run.weight) === weight);
    expect(repeated(command, info.outputDir).weight).toBe(weight);
  }
});

test("the table gives a figure, and a cell repeats", async ({ page }) => {
  const lab = new LabPage(page);
  await lab.open({ ...PRESETS.table, algorithms: ["luby"], runs: 2, effort: 1e6 });
  await lab.finished();
  const cell = (await lab.csv("each run")).find(({ graph }) => graph === "hamming6-4");
  await expect(lab.cells("hamming6-4").nth(3)).toContainText(cell.value);
  expect(repeated(cell.command).size).toBe(Number(cell.value));
  expect(addedPlots(await lab.download("pgfplots"))[0].points[1]).toEqual([2, Number(cell.value) / 12]);
});
