import type { Locator } from "@playwright/test";
import { csvRows } from "../support/csv.ts";
import { dragMouse, nextFrames, spotIn } from "../support/gestures.ts";
import type { PlaygroundPage } from "../support/playground-page.ts";
import { expect, test } from "../support/test.ts";

// The run then waits at its start until it is played.
test.use({ reducedMotion: "reduce" });

async function playFast(playground: PlaygroundPage): Promise<void> {
  await playground.page.getByRole("slider", { name: "Speed" }).press("End");
  await playground.button("Play").click();
}

async function heightsOf(path: Locator): Promise<number[]> {
  await nextFrames(path.page());
  return [...((await path.getAttribute("d")) ?? "").matchAll(/ ([\d.]+)/g)].map(([, y]) => -Number(y));
}

test("the ODE steps and plays to a maximal independent set while its energy falls", async ({
  playground,
}) => {
  await playground.showPanel("Dynamics");
  await expect(playground.result).toContainText("t = 0.0");
  await playground.button("Step").click();
  await expect(playground.result).toContainText("t = 1.0");
  await playFast(playground);
  await expect(playground.result).toHaveText(/^\d survivors independent: yes. maximal: yes/);
  await expect(playground.button("Play")).toBeVisible();
  await expect(playground.figure("time-series").locator(".curves .curve")).toHaveCount(8);
  const energies = await heightsOf(playground.figure("energy").locator(".trace").first());
  expect(energies.length).toBeGreaterThan(10);
  expect(energies).toEqual(energies.toSorted((a, b) => b - a));

  // Weak competition lets the extinct grow back, with no need to press play again.
  await playground.tau.fill("0.1");
  await playground.expectNames("undecided", ["1", "2", "3", "4", "5", "6", "7", "8"]);
  await expect(playground.result).toContainText(
    "The populations have settled. Rivals can still coexist, because τ is below 1.",
  );
  await playground.button("Back to the start").click();
  await expect(playground.result).toContainText("t = 0.0");
});

test("a start set by hand wins a shock, but not a slow change", async ({ page, playground }) => {
  await playground.openFile("star.txt", "hub a\nhub b\nhub c\n");
  await playground.showPanel("Dynamics");
  await playground.tau.fill("2");
  for (const [name, population] of [
    ["hub", "1"],
    ["a", "0.02"],
    ["b", "0.02"],
    ["c", "0.02"],
  ]) {
    await playground.clickVertex(name);
    await page.getByRole("slider", { name: `Population of ${name}` }).fill(population);
  }
  await playground.button("Side by side").click();
  await playFast(playground);
  await expect(playground.button("Slow change: 3 survivors")).toBeVisible();
  await playground.expectNames("survivor", ["a", "b", "c"]);
  await playground.button("Shock: 1 survivor").click();
  await playground.expectNames("survivor", ["hub"]);
});

test("a species that was removed can be reintroduced", async ({ page, playground }) => {
  await playground.openExample("Two species");
  await playground.tau.fill("0.5");
  await playground.clickVertex("2");
  const population = page.getByRole("slider", { name: "Population of 2" });
  await population.fill("0");
  await playFast(playground);
  await expect(playground.result).toHaveText(/^1 survivor independent: yes/);
  await playground.expectNames("extinct", ["2"]);
  await playground.button("Reintroduce").click();
  // Two species at τ = ½ coexist at 1 / (1 + τ).
  await expect(population).toHaveValue("0.67");
});

test("in the phase plane, the side of the diagonal decides who wins", async ({ page, playground }) => {
  await playground.openExample("Two species");
  const plane = playground.figure("phase-plane");
  await expect(plane.locator(".basin")).toHaveCount(2);
  await expect(plane).toContainText("1 wins");
  await expect(plane.locator(".nullcline")).toHaveCount(2);
  await expect(plane.locator(".equilibrium.saddle")).toHaveCount(1);
  const start = await spotIn(plane.locator(".start"));
  await dragMouse(page, start, { x: start.x, y: start.y - 100 });
  await playground.expectNames("survivor", ["2"]);
  await page.getByRole("application", { name: "Starting populations" }).focus();
  for (let press = 0; press < 20; press++) await page.keyboard.press("ArrowRight");
  await playground.expectNames("survivor", ["1"]);

  await playground.tau.fill("0.5");
  await expect(plane.locator(".equilibrium.stable")).toHaveCount(1);
  await expect(plane.locator(".basin")).toHaveCount(1);
});

test("with weights, the time is that of the equation on show, and the run soon ends", async ({
  page,
  playground,
}) => {
  await playground.showPanel("Dynamics");
  await playground.edit();
  await playground.clickVertex("6");
  await page.getByLabel("Weight, exactly").fill("100");
  await page.getByLabel("Weight, exactly").press("Enter");
  await expect(page.locator(".dynamics .equation")).toContainText("(√100 − ");
  await expect(playground.result).toContainText("t = 0.00");
  await playground.button("Play").click();
  await expect(playground.result).toHaveText(/^3 survivors, weight 102 independent: yes/, {
    timeout: 45_000,
  });

  // Vertex 7 must follow d ln x/dt = 1 − x − τ (x₁ + x₃) in the time that is plotted.
  const rows = csvRows(await playground.exported("Populations over time as CSV"));
  const curve = (name) =>
    rows.filter(({ vertex }) => vertex === name).map(({ t, x_over_r }) => [Number(t), Number(x_over_r)]);
  const [one, three, seven] = ["1", "3", "7"].map(curve);
  const rate = (i) => 1 - seven[i][1] - 1.1 * (one[i][1] + three[i][1]);
  const growth = seven
    .slice(1)
    .reduce((sum, [t], i) => sum + ((t - seven[i][0]) * (rate(i) + rate(i + 1))) / 2, 0);
  expect(growth).toBeCloseTo(Math.log(seven.at(-1)[1] / seven[0][1]), 1);
  // Without the weight, the run ends at t = 90.
  expect(seven.at(-1)[0]).toBeGreaterThan(85);
  expect(seven.at(-1)[0]).toBeLessThan(95);
});

test("a run without competition says that it has settled", async ({ playground }) => {
  await playground.showPanel("Dynamics");
  await playground.tau.fill("0");
  await playFast(playground);
  await expect(playground.result).toContainText(
    "The populations have settled. Nobody competes, because τ is 0.",
  );
  await expect(playground.button("Play")).toBeVisible();
});

test("a survivor that is set to 0 leaves a set that is counted and is not maximal", async ({
  page,
  playground,
}) => {
  await playground.openExample("Three against five");
  await expect(playground.title).toContainText("Three against five");
  await playground.showPanel("Dynamics");
  await playFast(playground);
  await expect(playground.result).toHaveText(/^5 survivors/);
  await playground.clickVertex("4");
  await page.getByRole("slider", { name: "Population of 4" }).fill("0");
  await expect(playground.result).toHaveText(/^4 survivors independent: yes. maximal: no/);
  await playground.button("Reintroduce").click();
  await expect(playground.result).toHaveText(/^5 survivors independent: yes. maximal: yes/);
});

test("an example opens on the panel that its note speaks of", async ({ page, playground }) => {
  await playground.openExample("Two species");
  await expect(playground.figure("phase-plane")).toBeVisible();
  await playground.openExample("Even path");
  await expect(playground.figure("bifurcation").locator(".event.pitchfork").first()).toBeVisible();
  await playground.showPanel("Compare");
  await playground.openExample("Odd path");
  await expect(page.getByRole("tab", { name: "Continuation" })).toHaveAttribute("aria-selected", "true");
  await expect(playground.figure("bifurcation").locator(".event")).toHaveCount(1);
});
