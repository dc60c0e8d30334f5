import { expectAccessible } from "../support/axe.ts";
import { spotIn } from "../support/gestures.ts";
import { expect, test } from "../support/test.ts";

test("a weight turns the cascade of a star, pins overrule it, and every panel speaks of weight", async ({
  page,
  playground,
}) => {
  await playground.openFile("star.txt", "hub a\nhub b\nhub c\n");
  await playground.expectNames("survivor", ["a", "b", "c"]);
  const equation = page.locator(".equation");
  await expect(equation).toContainText("τ = 1.100");
  await playground.clickVertex("hub");
  await expect(page.locator(".hint")).toContainText("Item hub is left out: a, b and c exclude it");

  // A centre heavier than its leaves together drives them out at τ = 1/√w.
  await playground.edit();
  await page.getByRole("slider", { name: "Weight" }).fill("4");
  await playground.expectNames("survivor", ["hub"]);
  await expect(playground.result).toHaveText(
    "1 survivor, weight 4 independent: yes. maximal: yes. optimal: yes.",
  );
  const radius = async (name: string) =>
    Number(await playground.vertex(name).locator(".ring").getAttribute("r"));
  expect(await radius("hub")).toBeGreaterThan(1.3 * (await radius("a")));
  await playground.button("Previous event").click();
  await expect(playground.sentence).toContainText("τ = 0.500: a, b and c die out");
  await expect(equation).toHaveText("dxhub/dt = xhub (√4 − xhub − 0.500 (xa + xb + xc))");
  await playground.tau.fill("0.2");
  await playground.button("Katz view").click();
  // (2 − 3τ) / (1 − 3τ²), as a share of √4.
  await expect(page.getByText("x*/r = 1 − 1.5τ + 3τ² − 4.5τ³ + … = 0.795")).toBeVisible();
  await playground.tau.fill("1.1");

  await playground.button("Pin in").click();
  await playground.clickVertex("a");
  await page.keyboard.press("i");
  await expect(page.getByRole("alert")).toHaveText(
    "There is no answer: hub and a are both pinned in, but they are rivals.",
  );
  await playground.button("Unpin hub").click();
  await playground.expectNames("survivor", ["a", "b", "c"]);
  await page.keyboard.press("o");
  await expect(page.getByText("It is ruled out from the start, so it is on no walk.")).toBeVisible();
  await playground.expectNames("survivor", ["hub"]);
  await page.keyboard.press("w");
  await expect(page.getByRole("spinbutton", { name: "Weight, exactly" })).toHaveValue("2");
  await expect(playground.graph.locator(".pin.out")).toHaveCount(1);

  await playground.showPanel("Compare");
  await expect(
    page.getByText("The optimum with these pins is weight 4, proved.", { exact: true }),
  ).toBeVisible();
  await expect(page.getByRole("row", { name: "Overlap" })).toContainText("(ours)");
  await playground.button("Your turn").click();
  for (const name of ["b", "c", "a"]) await playground.clickVertex(name);
  await expect(page.locator(".feedback")).toHaveText("Not yet: it goes against 1 pin.");
  await playground.clickVertex("a");
  await expect(playground.result).toHaveText(
    "You: 2 vertices, weight 2 independent: yes. maximal: yes. optimal: no. best is 4",
  );

  await playground.showPanel("Dynamics");
  await page.getByRole("slider", { name: "Speed" }).press("End");
  await expect(playground.result).toContainText("1 survivor, weight 4");
});

test("the result opens as names to search and copy, and steps through the best sets", async ({
  page,
  context,
  playground,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await playground.button("3 survivors").click();
  await expect(page.getByRole("list", { name: "Kept" }).getByRole("listitem")).toHaveText(["6", "7", "8"]);
  await page.getByLabel("Find by name").fill("3");
  await page.keyboard.press("Enter");
  await expect(page.locator(".lead-in")).toHaveText(/^Vertex 3 is dropped: it clashes with [67]$/);
  await expect(playground.graph.locator(".halo.selected")).toHaveCount(1);
  await playground.button("Copy the list").click();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe("6\n7\n8\n");

  await playground.button("The best answer").click();
  await playground.button("Others as good").click();
  await expect(page.getByText(/^[123] of 3$/)).toBeVisible();
  await expectAccessible(page);
  const seen = new Set<string>();
  for (const count of [1, 2, 3]) {
    await expect.poll(async () => seen.add((await playground.namesIn("survivor")).join()).size).toBe(count);
    await playground.button("Next best set").click();
  }
  expect([...seen].sort()).toEqual(["4,6,7", "5,6,7", "6,7,8"]);
});

test("with weights, the phase plane's saddle leaves the diagonal", async ({ page, playground }) => {
  await playground.openExample("Two species");
  await playground.edit();
  await playground.clickVertex("1");
  await page.getByRole("spinbutton", { name: "Weight, exactly" }).fill("1.44");
  await page.keyboard.press("Tab");
  const plane = playground.figure("phase-plane");
  await expect(plane).toContainText("x/r");
  // With r = (1.2, 1) and τ = 1.5 it is at x/r = (0.2, 0.64), between the corners (1, 0) and (0, 1).
  await expect(async () => {
    const corners = plane.locator(".equilibrium.stable");
    const [a, b] = [await spotIn(corners.first()), await spotIn(corners.last())];
    const { x, y } = await spotIn(plane.locator(".equilibrium.saddle"));
    expect((x - Math.min(a.x, b.x)) / Math.abs(a.x - b.x)).toBeCloseTo(0.2, 2);
    expect((Math.max(a.y, b.y) - y) / Math.abs(a.y - b.y)).toBeCloseTo(0.64, 2);
  }).toPass();
});

test("an answer that a pin has made worse does not claim that no better choice exists", async ({
  playground,
  page,
}) => {
  await playground.openFile("star.txt", "hub a\nhub b\nhub c\n");
  await playground.expectNames("survivor", ["a", "b", "c"]);
  await playground.edit();
  await playground.clickVertex("hub");
  await playground.button("Pin in").click();
  await playground.showPanel("Answer");
  await expect(page.locator(".verdict")).toContainText("No larger choice exists with these pins.");
});
