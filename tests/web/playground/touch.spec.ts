import { distance, dragFingers, type Spot, spotIn } from "../support/gestures.ts";
import { expect, PHONE, test } from "../support/test.ts";

test.use(PHONE);

const shifted = ({ x, y }: Spot, dx: number, dy = 0): Spot => ({ x: x + dx, y: y + dy });

test("fingers add, join, move, rename and delete", async ({ page, playground }) => {
  const tap = ({ x, y }: Spot) => page.touchscreen.tap(x, y);
  await playground.edit("Draw");
  await tap(await spotIn(playground.graph, 0.07, 0.88));
  await expect(playground.title).toContainText("9 vertices");
  await dragFingers(page, [await playground.spotOf("9"), await playground.spotOf("6")]);
  await expect(playground.title).toContainText("16 edges");
  await tap(await playground.spotOf("9"));
  await tap(await playground.spotOf("7"));
  await expect(playground.title).toContainText("17 edges");

  await playground.button("Move").tap();
  const target = await spotIn(playground.graph, 0.07, 0.15);
  await dragFingers(page, [await playground.spotOf("9"), target]);
  expect(distance(await playground.spotOf("9"), target)).toBeLessThan(8);
  await tap(target);
  await playground.button("Rename").tap();
  await page.keyboard.type("owl\n");
  await expect(playground.vertex("owl")).toBeVisible();
  await playground.button("Remove").tap();
  await expect(playground.title).toContainText("8 vertices, 15 edges");
});

test("a pinch zooms, and a finger scrubs the diagram", async ({ page, playground }) => {
  const span = async () => distance(await playground.spotOf("4"), await playground.spotOf("6"));
  const before = await span();
  const top = await spotIn(playground.graph, 0.55, 0.04);
  await dragFingers(page, [shifted(top, -20), shifted(top, -40)], [shifted(top, 20), shifted(top, 40)]);
  expect(await span()).toBeCloseTo(2 * before, -1);

  const marks = playground.figure("bifurcation").locator(".event-symbol");
  const half = shifted(await spotIn(marks.nth(2)), 0, -60);
  await dragFingers(page, [shifted(half, 100), half]);
  await expect(playground.sentence).toContainText("τ = 0.500: vertex 3 dies out");
  await dragFingers(page, [shifted(half, -20), shifted(half, -80)], [shifted(half, 20), shifted(half, 80)]);
  await expect(marks).toHaveCount(1);
});

test("at 360 pixels nothing is cut off sideways, and the bar stays in reach", async ({
  page,
  playground,
}) => {
  for (const panel of ["Continuation", "Dynamics", "Compare"] as const) {
    await playground.showPanel(panel);
    await expect(page.getByRole("tabpanel", { name: panel })).toBeVisible();
    await expect(page.getByRole("region", { name: "Controls and result" })).toBeInViewport({ ratio: 1 });
    const overflowing = await page.evaluate(() =>
      [...document.querySelectorAll("html, .view, .panel-body")]
        .filter((box) => box.scrollWidth > box.clientWidth)
        .map((box) => box.className),
    );
    expect(overflowing).toEqual([]);
  }
});

test("at 375 × 667 the τ axis and the sentence are above the bar, and a message covers nothing", async ({
  page,
  playground,
}) => {
  await page.setViewportSize({ width: 375, height: 667 });
  const edges = (selector: string) =>
    page
      .locator(selector)
      .first()
      .evaluate((element) => element.getBoundingClientRect().toJSON());
  await expect
    .poll(async () => (await edges(".sentence")).bottom - (await edges(".bar")).top)
    .toBeLessThanOrEqual(0);
  expect((await edges(".main-plot")).bottom).toBeLessThanOrEqual((await edges(".sentence")).top);

  await playground.edit();
  const { x, y } = await playground.spotOf("1");
  await page.touchscreen.tap(x, y);
  await playground.button("Pin in").tap();
  await expect(playground.vertex("1")).toHaveClass(/survivor/);
  await playground.openFile("loops.txt", "a b\nb b\n");
  await expect(playground.notices).toContainText("loop");
  expect((await edges(".notices")).bottom).toBeLessThanOrEqual((await edges(".playground")).top);
});

test("a finger changes a weight until the answer turns, and the names open in sight", async ({
  page,
  playground,
}) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await expect(async () => {
    const [sentence, bar] = [
      await spotIn(playground.sentence, 0, 1),
      await spotIn(page.locator(".bar"), 0, 0),
    ];
    expect(sentence.y).toBeLessThanOrEqual(bar.y);
  }).toPass();
  await playground.openExample("Heavy centre");
  await playground.expectNames("survivor", ["1"]);
  await playground.edit();
  const slider = page.getByRole("slider", { name: "Weight" });
  await dragFingers(page, [await spotIn(slider, 0.77), await spotIn(slider, 0.3)]);
  await playground.expectNames("survivor", ["2", "3", "4", "5", "6"]);
  await playground.button("Done editing").tap();
  await page.setViewportSize({ width: 375, height: 667 });
  await playground.button("5 survivors, weight 5").tap();
  await expect(async () => {
    const name = await spotIn(page.getByRole("list", { name: "Kept" }).getByRole("listitem").first(), 0, 1);
    expect(name.y).toBeLessThan((await spotIn(page.locator(".bar"), 0, 0)).y);
  }).toPass();
});
