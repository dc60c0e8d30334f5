import { expect, numbersIn, test } from "./reader.ts";

test.use({ contextOptions: { reducedMotion: "reduce" } });

test("a slow change beats a shock on the odd grid and random graphs, not on the even grid", async ({
  reader,
}) => {
  await reader.open("shock");
  await expect(await reader.predict("The slow change")).toHaveText(/^Yes.*best possible is 25/);
  const odd = await reader.figure(1);
  expect(await odd.namesIn("survivor", 1)).toEqual(Array.from({ length: 25 }, (_, i) => 2 * i + 1));
  const afterShock = await odd.namesIn("survivor", 0);
  expect(afterShock.length).toBeLessThan(25);
  await odd.press("100×");
  expect((await odd.namesIn("survivor", 1)).length).toBeLessThan(25);

  await expect(await reader.predict("The shock")).toHaveText(/^Yes.*best possible is 18/);
  const even = await reader.figure(2);
  const afterRamp = await even.namesIn("survivor", 1);
  expect(afterRamp).toEqual(expect.arrayContaining([1, 6, 31, 36]));
  expect(afterRamp.length).toBeLessThan((await even.namesIn("survivor", 0)).length);

  const table = await reader.figure(3);
  for (const family of ["Random pairs", "Hubs and followers", "Neighbours on a map"]) {
    const cells = table.element.getByRole("row", { name: family }).getByRole("cell");
    const [shock, slow, best] = (await cells.allTextContents()).map(Number);
    expect(slow - shock).toBeGreaterThan(0);
    expect(slow - shock).toBeLessThan(1);
    expect(slow).toBeLessThanOrEqual(best);
  }
  await table.press("Grid, 7 by 7");
  await expect(table.reading).toContainText("the slow change in 100%");
  await reader.expectFinished();

  const playground = await table.openInPlayground();
  await expect(playground.title).toContainText("49 vertices");
  await expect(playground.figure("time-series-slow")).toBeVisible();
});

test("the cascade leads without geometry, as in the paper, and trails with it until it is fixed", async ({
  page,
  reader,
}) => {
  await reader.open("geometric");
  const [, , tossed, tossedGreedy] = await numbersIn(reader.text.locator("p", { hasText: "good news" }));
  // The paper's Figure 4b has 96% for 60 vertices near p = 1/2.
  expect(Math.abs(tossed - 96)).toBeLessThanOrEqual(2);
  expect(tossed).toBeGreaterThan(tossedGreedy);

  const verdict = await reader.predict("The cascade");
  await expect(verdict).toContainText("Yes.");
  const [cascade, , greedy] = await numbersIn(verdict);
  expect(greedy - cascade).toBeGreaterThan(5);
  const maps = await reader.figure(1);
  expect(await maps.namesIn("survivor", 0)).toHaveLength(4);
  expect(await maps.namesIn("survivor", 1)).toHaveLength(5);

  const chart = await reader.figure(2);
  await expect(chart.reading).toContainText(`weakest at radius r = 0.5, with ${cascade}%`);
  const [, , worst] = await numbersIn(chart.reading);

  const fix = await reader.predict("First, ahead of the greedy rule");
  await expect(fix).toContainText("Yes.");
  const [fixed, ...others] = await numbersIn(fix);
  expect(others).toEqual([cascade, greedy]);
  expect(fixed).toBeGreaterThanOrEqual(97);
  expect(await (await reader.figure(3)).namesIn("survivor", 0)).toHaveLength(5);
  await expect(reader.text).toContainText("ours, and not in the paper");
  await reader.expectFinished();
  const playground = await chart.openInPlayground();
  await expect(playground.result).toContainText(`${worst} survivors`);
  await expect(page.locator(".playground .range")).toHaveCount(worst);

  await page.goBack();
  await reader.text.getByRole("link", { name: "Lab" }).click();
  const curves = page.locator(".study [data-figure]");
  await expect(curves).toContainText(/Overlap\*.*not in the paper.*Figure 6g/);
  await expect(curves.locator('[data-kind="published"]')).toHaveCount(3);
  await expect(page.getByRole("checkbox", { name: "Overlap (ours)" })).toBeChecked();
});

test("transmitters can be placed better than by the cascade, and queens at peace", async ({ reader }) => {
  await reader.open("applications");
  const town = await reader.figure(0);
  await town.press("Cascade");
  await expect(town.reading).toHaveText(/9 transmitters: maximal.*best possible is 10/);
  await town.press("Hybrid");
  await expect(town.reading).toContainText("10 transmitters: maximum");
  await expect(town.element.locator(".range")).toHaveCount(10);

  await expect(await reader.predict("Some of the time")).toContainText("Yes.");
  const board = await reader.figure(1);
  await board.press("Hybrid");
  const queens = (await board.namesIn("survivor")).map((name) => [(name - 1) >> 3, (name - 1) & 7]);
  for (const [down, across] of [
    [1, 0],
    [0, 1],
    [1, 1],
    [1, -1],
  ]) {
    expect(new Set(queens.map(([row, column]) => down * row + across * column)).size).toBe(8);
  }
  await board.slide("Board", 5);
  await board.pick(1, 25);
  await expect(board.reading).toHaveText(/^2 queens: not independent/);
  await board.pick(25, 8);
  await reader.expectFinished();

  const playground = await board.openInPlayground();
  await playground.expectNames("survivor", ["1", "8"]);
  await expect(playground.page.locator(".playground .square")).toHaveCount(25);
});
