import { readFileSync } from "node:fs";
import { range } from "d3-array";
import { zipSync } from "fflate";
import { readLink } from "../../../wasm/src/index.ts";
import { expectAccessible } from "../support/axe.ts";
import { distance, spotIn } from "../support/gestures.ts";
import { expect, test } from "../support/test.ts";

const SITES = "site,x,y,owner\nmill,0,0,secret\nford,3,4,secret\nwell,3,8,secret\nfarm,12,8,secret\n";

test("points are asked about, drawn to scale, retuned by a drag, kept on reload, and saved with the answer", async ({
  page,
  playground,
}) => {
  await playground.openFile("sites.csv", SITES);
  const dialog = page.getByRole("dialog", { name: "Read sites.csv" });
  await expect(dialog.getByRole("table")).toContainText("ford34secret");
  await expect(dialog.getByLabel("Names")).toHaveValue("1");
  await dialog.getByRole("spinbutton").fill("5.5");
  await page.keyboard.press("Tab");
  await expect(dialog.getByRole("status")).toContainText("4 sites, 2 clashesmill – fordford – well");
  await expectAccessible(page);
  await playground.button("Open the graph").click();
  await playground.expectNames("survivor", ["mill", "well", "farm"]);
  const [mill, ford, well] = await Promise.all(
    ["mill", "ford", "well"].map((name) => playground.spotOf(name)),
  );
  expect(distance(mill, ford) / distance(ford, well)).toBeCloseTo(5 / 4, 2);
  expect(well.y).toBeLessThan(ford.y);

  const slider = page.getByRole("slider", { name: "Rivals within" });
  const [middle, end] = [await spotIn(slider, 0.63), await spotIn(slider, 1)];
  await page.mouse.move(middle.x, middle.y);
  await page.mouse.down();
  await expect(playground.title).toContainText("4 edges");
  await page.mouse.move(end.x, end.y, { steps: 5 });
  await expect(playground.result).toContainText("Keep 1 of 4");
  await page.mouse.up();
  await playground.button("Undo").click();
  await expect(playground.title).toContainText("4 vertices, 2 edges");
  await expect(slider).toHaveValue("5.5");

  await playground.button("Share").click();
  const link = page.getByRole("dialog").getByRole("textbox").first();
  await expect(link).toHaveValue(/#/);
  const scene = await readLink(await link.inputValue());
  expect(scene.scenery).toEqual({ kind: "discs", radius: 5.5 });
  expect(JSON.stringify(scene)).not.toContain("secret");

  await page.reload();
  await playground.expectNames("survivor", ["mill", "well", "farm"]);
  await playground.button("Export").click();
  const download = page.waitForEvent("download");
  await playground.button("Your table as CSV").click();
  expect(readFileSync(await (await download).path(), "utf8")).toBe(
    "site,x,y,owner,in_set\nmill,0,0,secret,1\nford,3,4,secret,0\nwell,3,8,secret,1\nfarm,12,8,secret,1\n",
  );
});

test("a file of an archive is chosen, and a table is read differently without loss on an error", async ({
  page,
  playground,
}) => {
  const text = (content: string) => new TextEncoder().encode(content);
  const files = {
    "roads.csv": text("from,to,km\na,b,9\nb,c,1\nc,d,oops\n"),
    "rails.csv": text("p,q\nq,r\n"),
  };
  await playground.openFile("maps.zip", Buffer.from(zipSync(files)));
  await playground.button("roads.csv").click();
  await expect(playground.title).toContainText("4 vertices, 3 edges");

  await playground.button("Read differently").click();
  const dialog = page.getByRole("dialog");
  await dialog.getByLabel("Condition").selectOption("below");
  await expect(dialog.getByRole("status")).toContainText('Line 4: expected a number but found "oops"');
  await expect(playground.button("Open the graph")).toBeDisabled();
  await dialog.getByLabel("Condition").selectOption("all");
  await dialog.getByLabel("The first row is a header").click();
  await expect(dialog.getByRole("status")).toContainText("6 items, 4 clashes");
  await page.keyboard.press("Escape");
  await expect(playground.title).toContainText("4 vertices, 3 edges");
});

test("weights are offered, a matrix is cut, and a formula's answer is an assignment", async ({
  page,
  playground,
}) => {
  await playground.openFile("star.col", "p edge 3 2\nn 1 1\nn 2 9\nn 3 1\ne 1 2\ne 2 3\n");
  await playground.expectNames("survivor", ["1", "3"]);
  await playground.button("Use its weights").click();
  await playground.expectNames("survivor", ["2"]);

  await playground.openFile("r.csv", ",a,b,c\na,1,0.9,0.1\nb,0.9,1,-0.8\nc,0.1,-0.8,1\n");
  await expect(page.getByRole("dialog").getByRole("status")).toContainText("3 items, 2 clashes");
  await page.getByLabel("Ignore its sign").click();
  await expect(page.getByRole("dialog").getByRole("status")).toContainText("3 items, 1 clasha – b");

  await page.keyboard.press("Escape");
  await playground.openFile("two.cnf", "p cnf 2 2\n1 2 0\n-1 0\n");
  await expect(page.getByRole("group", { name: "Assignment" })).toContainText(
    "Satisfies all 2 clauses ¬x1 x2",
  );
});

test("a kinship table needs only its cut-off, and the answer follows a drag that never pauses", async ({
  page,
  playground,
}) => {
  // A chain of twenty, each more akin to the next.
  const pairs = range(20).flatMap((b) => range(b).map((a) => `p${a}\tp${b}\t${b === a + 1 ? b / 40 : 0}\n`));
  await playground.openFile("study.kin0", `#IID1\tIID2\tKINSHIP\n${pairs.join("")}`);
  await expect(page.getByRole("dialog").getByRole("spinbutton")).toHaveValue("0.0884");
  await playground.button("Open the graph").click();
  await expect(playground.title).toContainText("20 vertices, 16 edges");
  await playground.showPanel("Continuation");
  await expect(playground.result).toContainText("12 survivors");

  const told = await page
    .getByRole("slider", { name: "Rivals above" })
    .evaluate(async (slider: HTMLInputElement) => {
      const sentences = new Set<unknown>();
      for (let step = 0; step < 150; step++) {
        slider.value = String(0.1 + step / 400);
        slider.dispatchEvent(new Event("input"));
        await new Promise((done) => setTimeout(done, 10));
        sentences.add(document.querySelector(".sentence")?.textContent);
      }
      return sentences.size;
    });
  expect(told).toBeGreaterThan(2);
  await expect(playground.result).toContainText("19 survivors");
});
