import { PRESETS } from "../../../wasm/src/experiment/presets.ts";
import { writeSceneFile } from "../../../wasm/src/link/index.ts";
import { defaultScene } from "../../../wasm/src/model/index.ts";
import { expectAccessible } from "../support/axe.ts";
import { HEAVY_CENTRE } from "../support/graphs.ts";
import { expect, test } from "../support/test.ts";
import { LabPage } from "./lab-page.ts";

const CYCLE = "a b\nb c\nc d\nd e\ne a\n";

test("the histogram takes the playground's graph, and its link carries it", async ({ page }) => {
  const lab = new LabPage(page);
  await lab.open({ ...PRESETS.bias, n: 20, parameter: 0.3, runs: 50 });
  await lab.finished();
  await lab.button("Playground’s").click();
  await expect(lab.figure).toContainText("A graph of 8 vertices and 15 edges");
  await lab.finished();
  const rows = await lab.csv();
  expect(rows.map(({ size, maximal_sets }) => [size, maximal_sets])).toEqual([
    ["2", "6"],
    ["3", "3"],
  ]);
  expect(Number(rows[0].lv_runs) + Number(rows[1].lv_runs)).toBe(50);
  await expect(lab.figure).toContainText("%");
  await lab.button("Logarithmic").click();
  await expect(lab.figure).toContainText("10⁻¹");
  await expectAccessible(page);

  await lab.open({ ...PRESETS.bias, runs: 5, graph: { vertexCount: 3, edges: Uint32Array.of(0, 1, 1, 2) } });
  await expect(lab.figure).toContainText("All maximal independent sets: 2");
  await lab.open({ ...PRESETS.bias, parameter: 0.001 });
  await expect(lab.notes).toContainText("hopeless");
  await page.getByLabel("Connected graphs only").uncheck();
  await lab.finished();
});

test("a slow rise of τ is drawn above a shock", async ({ page }) => {
  const lab = new LabPage(page);
  await lab.open({ ...PRESETS.ramp, rates: [1, 0.01], runs: 40 });
  await lab.finished();
  const size = async (name) => Number.parseFloat(await lab.cells(name).first().innerText());
  expect(await size("Rate 0.01")).toBeGreaterThan(await size("Shock"));
  expect(await size("Optimum")).toBeGreaterThan(await size("Rate 0.01"));
  await expect(lab.figure.locator(".marker")).toHaveCount(2);
  await expectAccessible(page);
});

test("the table comes filled, and takes dropped files", async ({ page }) => {
  const lab = new LabPage(page);
  await lab.open({ ...PRESETS.table, algorithms: ["mdg"], effort: 1e7 });
  await lab.finished();
  await expect(lab.cells("johnson8-4-4")).toHaveText(["70", "1,855", "5", "5 optimal (5)", ""]);
  await expectAccessible(page);

  await lab.button("Clear").click();
  const dataTransfer = await page.evaluateHandle((cycle) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([cycle], "=1+<b>ring.txt"));
    transfer.items.add(new File(["p edge 3 1\ne 1 x\n"], "broken.clq"));
    return transfer;
  }, CYCLE);
  await lab.study.dispatchEvent("drop", { dataTransfer });
  await expect(lab.cells("=1+<b>ring.txt")).toHaveText(["5", "5", "2", "2 optimal", ""]);
  await expect(lab.notes).toContainText("broken.clq: could not be read: line 2");
  expect((await lab.csv())[0]).toMatchObject({ graph: "'=1+<b>ring.txt", optimum: "2", mdg: "2" });
  await lab.button("=1+<b>ring.txt").click();
  await expect(page.locator(".playground .graph-title")).toContainText("5 vertices");
});

test("the histogram respects the playground's weights and pins, also through its link", async ({
  page,
  playground,
}) => {
  const lab = new LabPage(page);
  await playground.openExample("Heavy centre");
  await expect(playground.result).toContainText("weight 6");
  await lab.open({ ...PRESETS.bias, n: 10, parameter: 0.5, runs: 50 });
  await lab.button("Playground’s").click();
  await expect(lab.study).toContainText(
    "A maximal set picked at random weighs 5.5, and the heaviest weighs 6.",
  );
  await lab.finished();
  const tick = await lab.figure.locator(".axis.x .tick", { hasText: "6" }).locator("line").boundingBox();
  const flag = await lab.figure.locator(".line.level").boundingBox();
  expect(flag.x + flag.width / 2).toBeCloseTo(tick.x + tick.width / 2, 0);
  const rows = await lab.csv();
  expect(rows.map(({ weight, maximal_sets }) => [weight, maximal_sets])).toEqual([
    ["5", "1"],
    ["6", "1"],
  ]);
  await page.reload();
  await lab.finished();
  expect(await lab.csv()).toEqual(rows);

  await lab.open({ ...PRESETS.bias, runs: 20, graph: { ...HEAVY_CENTRE, exclude: [0, 1] } });
  await expect(lab.figure).toContainText("with weights and 2 pins");
  await lab.finished();
  expect(await lab.csv()).toMatchObject([{ weight: "4", maximal_sets: "1", lv_runs: "20" }]);
});

test("the table respects the weights and pins of a file", async ({ page }) => {
  const lab = new LabPage(page);
  await lab.open({ ...PRESETS.table, algorithms: ["clv"], effort: 1e7 });
  await lab.button("Clear").click();
  const file = (name, more) => ({
    name,
    mimeType: "application/json",
    buffer: Buffer.from(writeSceneFile({ ...defaultScene(HEAVY_CENTRE), ...more })),
  });
  await lab.study
    .locator("input[type=file]")
    .setInputFiles([file("star.json", {}), file("pinned.json", { exclude: [0, 1] })]);
  await expect(lab.cells("star.json")).toHaveText(["6", "5", "6", "6 optimal", ""]);
  await expect(lab.cells("pinned.json")).toHaveText(["6", "5", "4", "4 optimal", ""]);
  await expect(lab.notes).toContainText("star.json: it has weights");
});
