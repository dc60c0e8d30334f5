import { expect, test } from "../classroom/support.ts";
import { expectAccessible } from "../support/axe.ts";
import { PHONE } from "../support/test.ts";

test.use(PHONE);

test("a link in the help leads to its section, and the help cites the paper", async ({
  playground,
  page,
}) => {
  await page.keyboard.press("?");
  await expect(page.getByRole("link", { name: "arXiv:2409.01336" })).toBeVisible();
  await page.getByRole("link", { name: "editing a graph" }).tap();
  await expect(page.getByRole("dialog")).toHaveCount(0);
  await expect(page.locator(".manual h2:focus")).toHaveText("Editing");
  await page.goBack();
  await expect(playground.result).toContainText("3 survivors");
});

test("the manual has its sections, its formulas and a search", async ({ page }) => {
  await page.goto("#manual/dynamics/the-model");
  await expect(page.getByRole("heading", { name: "The model" })).toBeFocused();
  await expect(page.locator(".manual math mfrac").first()).toBeInViewport();
  await expect(page).toHaveTitle("How the dynamics are computed · Coexist");

  const search = page.getByRole("searchbox");
  await search.fill("zzyzx (*");
  await expect(page.locator(".manual [role=status]")).toContainText("Nothing was found");
  await search.fill("spans overlpa");
  await expect(page.locator(".manual mark").first()).toBeVisible();
  await page.getByRole("link", { name: /› Spans\b/ }).tap();
  await expect(page).toHaveURL(/#manual\/data\/spans$/);
  await expect(page.getByRole("heading", { name: "Spans" })).toBeInViewport();
  expect(await page.locator(".manual").evaluate((manual) => manual.scrollWidth)).toBeLessThanOrEqual(360);
  await expectAccessible(page);

  await page.goto("#manual/nonesuch");
  await expect(page.getByRole("alert")).toContainText("no page called “nonesuch”");
  await page.locator(".entries").getByRole("link", { name: "Architecture" }).tap();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Architecture");
});
