import { experiment } from "../../../wasm/src/experiment/experiment.ts";
import { PRESETS } from "../../../wasm/src/experiment/presets.ts";
import { expectAccessible } from "../support/axe.ts";
import { expect, PHONE, test } from "../support/test.ts";
import { LabPage } from "./lab-page.ts";

const SMALL = { ...PRESETS.curves, sizes: [10, 16], runs: 60 };

test("the Lab starts by itself and lays the paper's curves over ours", async ({ page }) => {
  const lab = new LabPage(page);
  await page.goto("./#lab");
  await expect(lab.figure.locator('[data-kind="measured"] .marker')).toHaveCount(6 * 9);
  await lab.type("Graphs per point", "5");
  await lab.finished();
  await expect(lab.figure.locator('[data-kind="published"]')).toHaveCount(6);
  await expect(lab.cells("CLV").nth(1)).toHaveText("0.983");
  await expectAccessible(page);

  const svg = await lab.download("SVG");
  expect(svg).toContain("Published: Mooij and Kryven, Figure 4d");
  expect(svg).toContain("5 graphs per point");
  await lab.button("Share optimal").click();
  await expect(lab.cells("CLV").nth(1)).toHaveText("0.575");
  await page.getByLabel("The paper’s curves").uncheck();
  await expect(lab.figure.locator('[data-kind="published"]')).toHaveCount(0);
  await expect(lab.figure).not.toContainText("Published");
});

test("three workers give what one thread gives, and the worst case opens", async ({ page }) => {
  await page.addInitScript(() => Object.defineProperty(navigator, "hardwareConcurrency", { value: 3 }));
  const lab = new LabPage(page);
  await lab.open({ ...SMALL, model: "geometric", sweep: "dense", seed: 9 });
  await expect(lab.status).toContainText("on 3 workers");
  const { results } = await experiment("geometric", { n: 16, radius: 0.5, runs: 60, seed: 9 });
  const rows = (await lab.csv()).filter(({ n }) => n === "16");
  expect(rows.map((row) => [row.algorithm, +row.mean_ratio, +row.mean_ratio_error, +row.worst_seed])).toEqual(
    Object.entries(results).map(([name, each]) => [name, each.meanRatio, each.standardError, each.worstSeed]),
  );

  await page.getByRole("combobox", { name: "Point" }).selectOption("16");
  const [size, optimum] = (await lab.button(/worst graph of Luby/).innerText()).split(" of ").map(Number);
  expect(size / optimum).toBe(results.luby.worstRatio);
  await lab.button(/worst graph of Luby/).click();
  await expect(page.locator(".playground .result")).toContainText(`: ${size} vertices`);
  await expect(page.locator(".playground")).toContainText(`The optimum is ${optimum}, proved.`);
  await page.goBack();
  await expect(lab.status).toContainText("Done in");
});

test("work can be paused, resumed and cancelled, and keeps what it has", async ({ page }) => {
  const lab = new LabPage(page);
  const graphs = async () => Number((await lab.csv())[0].runs);
  await lab.open({ ...SMALL, sizes: [66], runs: 1_000_000 });
  await expect(lab.status).toContainText(/About .* left/);
  await lab.button("Pause").click();
  await expect(lab.status).toHaveText("Paused");
  const paused = await graphs();
  expect(paused).toBeGreaterThan(0);
  await lab.button("Resume").click();
  await expect.poll(graphs).toBeGreaterThan(paused + 100);
  await lab.button("Cancel").click();
  await expect(lab.button("Start again")).toBeFocused();
  expect(await graphs()).toBeGreaterThan(paused);
});

test("a changed set-up is in the address, and bad input changes nothing", async ({ page }) => {
  const lab = new LabPage(page);
  await lab.open(SMALL);
  const first = page.url();
  await lab.type("Sizes", "10, many");
  await expect(lab.study.getByRole("alert")).toContainText('"many"');
  expect(page.url()).toBe(first);
  await lab.type("Sizes", "12 8");
  await expect(page).not.toHaveURL(first);
  await page.reload();
  await expect(page.getByRole("combobox", { name: "Point" }).getByRole("option")).toHaveText([
    "n = 8",
    "n = 12",
  ]);

  await page.goto(first.slice(0, -3));
  await expect(page.getByRole("region", { name: "Messages" })).toContainText("damaged");
});

test("hopeless points and unproved runs are named, and the rest is drawn", async ({ page }) => {
  const lab = new LabPage(page);
  const points = { n: 120, parameters: [0.001, 0.2, 1], algorithms: ["mdg"] };
  await lab.open({ ...SMALL, ...points, sweep: "parameter", runs: 2, effort: 1 });
  await expect(lab.status).toHaveText("Some runs failed.");
  await expect(lab.notes).toContainText(/No point at p = 0.001: a connected graph is hopeless.*Raise p/);
  await expect(lab.notes).toContainText(/not proved in \d of 4 runs/);
  expect((await lab.csv())[1]).toMatchObject({ parameter: "0.2", runs: "2", proved: "0", mean_ratio: "" });
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("nothing sticks out, and the set-up unfolds", async ({ page }) => {
    const lab = new LabPage(page);
    await lab.open(SMALL);
    await lab.study.getByText("Set-up", { exact: true }).tap();
    await lab.type("Seed", "2");
    await lab.finished();
    const overflow = () =>
      page.locator(".view:visible").evaluate((view) => view.scrollWidth - view.clientWidth);
    expect(await overflow()).toBe(0);
    await lab.button("Benchmark").tap();
    await expect(lab.cells("hamming6-2").first()).toHaveText("64");
    expect(await overflow()).toBe(0);
  });
});
