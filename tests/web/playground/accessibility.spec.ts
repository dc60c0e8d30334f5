import { expectAccessible } from "../support/axe.ts";
import { expect, PHONE, test } from "../support/test.ts";

test.use({ reducedMotion: "reduce" });

test("axe finds nothing in the continuation, with everything unfolded", async ({ page, playground }) => {
  await playground.button("4 events").click();
  await playground.edit();
  await playground.button("Edge list").click();
  await playground.clickVertex("1");
  for (const fold of ["Stability margin", "Katz view"]) await playground.button(fold).click();
  await expect(playground.figure("katz")).toBeVisible();
  await playground.button("Layout").click();
  await expectAccessible(page);
});

test("axe finds nothing in Dynamics", async ({ page, playground }) => {
  await playground.openExample("Two species");
  await playground.clickVertex("1");
  await playground.button("Slow change").click();
  await expect(playground.figure("phase-plane").locator(".basin")).toHaveCount(1);
  await expectAccessible(page);
});

test("axe finds nothing in Compare, a message or the help", async ({ page, playground }) => {
  await playground.showPanel("Compare");
  await playground.button("Your turn").click();
  await playground.openFile("cut.col", "p edge 3 2\ne 1 x\n");
  await expect(page.getByRole("alert")).toBeVisible();
  await expectAccessible(page);
  await playground.button("Help and keys").click();
  await expect(page.getByRole("dialog")).toBeVisible();
  await expectAccessible(page);
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("axe finds nothing on the first screen, in the examples or in the generator", async ({
    page,
    playground,
  }) => {
    await playground.unfoldMenu();
    await playground.button("Examples").tap();
    await expect(page.getByRole("dialog", { name: "Examples" })).toBeVisible();
    await expectAccessible(page);
    await playground.button("Generate").tap();
    await expectAccessible(page);
  });
});
