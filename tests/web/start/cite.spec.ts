import { readFileSync } from "node:fs";
import { expect, test } from "../support/test.ts";

test("How to cite agrees with the citation file", async ({ playground, page }) => {
  const file = readFileSync("CITATION.cff", "utf8");
  const field = (name) => new RegExp(`^ *${name}: (.+)`, "m").exec(file)[1];
  expect(field("version")).toBe(JSON.parse(readFileSync("package.json", "utf8")).version);
  await page.keyboard.press("?");
  await page.getByText("How to cite").click();
  for (const name of ["version", "doi", "journal", "start", "year"])
    await expect(page.locator(".how-to-cite pre")).toContainText(field(name));
  await expect(playground.button("Copy BibTeX")).toBeVisible();
});
