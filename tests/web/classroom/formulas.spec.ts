import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { encodeScene } from "../../../wasm/src/link/link.ts";
import { browserOf, expectSignsDrawn, FORMULA_TALK } from "../support/formulas.ts";
import { expect, test } from "./support.ts";

test("roots, bars, strokes and tall brackets are drawn in a talk, its handout and its one file", async ({
  site,
  page,
  host,
}, info) => {
  const fonts = () => host.served.filter(({ name }) => name.endsWith(".woff2"));
  await page.goto("#playground");
  await expect(site.result).toContainText("3 survivors");
  expect(fonts()).toEqual([]);
  await page.goto(`#${encodeScene(FORMULA_TALK)}`);
  await expectSignsDrawn(browserOf(page), ".talk-bar");
  expect(host.read(fonts()[0].name).length).toBeLessThan(120_000);
  expect(String(host.read("licences.txt"))).toMatch(/STIX Fonts Project[\s\S]*SIL Open Font License/);

  writeFileSync(info.outputPath("signs.html"), await site.exported("Web page"));
  await page.goto(pathToFileURL(info.outputPath("signs.html")).href);
  await expectSignsDrawn(browserOf(page), ".talk-bar");
  await site.button("Talk menu").click();
  await page.getByRole("menuitem", { name: "Handout" }).click();
  await expect(page.getByRole("dialog", { name: "Handout" })).toBeVisible();
  await page.emulateMedia({ media: "print" });
  await expectSignsDrawn(browserOf(page), ".handout");
});
