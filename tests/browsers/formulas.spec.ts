import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { makeLink } from "../../wasm/src/index.ts";
import { expectSignsDrawn, FORMULA_TALK } from "../web/support/formulas.ts";
import { test } from "./visitor.ts";

test("roots, bars, strokes and tall brackets are drawn, on the site and in one file", async ({
  visitor,
}, info) => {
  const browser = { run: visitor.run.bind(visitor), screenshot: visitor.driver.screenshot };
  await visitor.open(makeLink(FORMULA_TALK, ""));
  await expectSignsDrawn(browser, ".talk-bar");
  writeFileSync(info.outputPath("signs.html"), await visitor.exports("Web page"));
  await visitor.open(pathToFileURL(info.outputPath("signs.html")).href);
  await expectSignsDrawn(browser, ".talk-bar");
});
