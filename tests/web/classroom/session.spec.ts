import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { readSceneFile } from "../../../wasm/src/link/scene-file.ts";
import { defaultScene } from "../../../wasm/src/model/scene.ts";
import { UNUSUAL_TALK } from "../../wasm/link/scenes.ts";
import { openRecent, records, showRecent, storage, visitAfresh } from "../support/storage.ts";
import { downloadBy, expect, test } from "./support.ts";

// What users have stored must open in every later release. Add to these records; never change one.
// A typed array is written as { "Its type": [...] }, and a buffer as its text.
const FROZEN = JSON.parse(readFileSync("tests/wasm/link/fixtures/version-2-sessions.json", "utf8"));
const VERSION_3 = JSON.parse(readFileSync("tests/wasm/link/fixtures/version-3-sessions.json", "utf8"));

async function comeBackTo(page: Page, entries: object): Promise<void> {
  await storage(page, entries);
  await visitAfresh(page);
}

test("a session of version 2 opens whole, and becomes a record with all of its fields", async ({
  playground,
  page,
}) => {
  await comeBackTo(page, { session: FROZEN.everything });
  await expect(page.getByRole("region", { name: "Talk" })).toContainText("2 of 4");
  await playground.button("Export").click();
  const file = await downloadBy(page, () => page.getByRole("button", { name: "Coexist file" }).click());
  const { presentation } = defaultScene(UNUSUAL_TALK.graph);
  expect(readSceneFile(file.text)).toStrictEqual({ ...UNUSUAL_TALK, step: 1, presentation });

  const { graph, settings } = FROZEN.everything;
  expect(await records(page)).toMatchObject([{ version: 3, scene: { ...settings, graph } }]);
  expect(await storage(page)).not.toHaveProperty("session");

  // Once it has been written again, it still holds all that it held.
  await page.keyboard.press("1");
  await expect.poll(() => records(page)).toMatchObject([{ scene: { panel: "continuation" } }]);
  await visitAfresh(page);
  await playground.button("Export").click();
  const again = await downloadBy(page, () => page.getByRole("button", { name: "Coexist file" }).click());
  expect(readSceneFile(again.text)).toStrictEqual({ ...readSceneFile(file.text), panel: "continuation" });
});

test("a session keeps the table that its graph was read from", async ({ playground, page }) => {
  await comeBackTo(page, { session: FROZEN.table });
  await playground.expectNames("survivor", ["A", "B", "C", "D"]);
  await page.getByRole("slider", { name: "Rivals within" }).fill("1.5");
  // B outweighs its two rivals.
  await playground.expectNames("survivor", ["B", "D"]);
});

test("records of version 3 open whole, with their undo steps and their tables", async ({
  playground,
  page,
}) => {
  await comeBackTo(page, VERSION_3);
  const [talk] = await records(page);
  await expect(page.getByRole("region", { name: "Talk" })).toContainText("2 of 2");
  await playground.expectNames("survivor", ["1"]);
  await playground.showPanel("Compare");
  await expect
    .poll(async () => (await storage(page))[`record/${talk.id}`])
    .toEqual({
      ...talk,
      scene: { ...talk.scene, panel: "compare" },
      time: expect.any(Number),
      tab: expect.any(String),
    });
  for (const _ of [1, 2]) await playground.button("Undo").click();
  await expect(page.getByRole("region", { name: "Talk" })).toContainText("1 of 1");

  await openRecent(page, "Sites");
  await page.getByRole("slider", { name: "Rivals within" }).fill("1.5");
  await playground.expectNames("survivor", ["A", "C", "D"]);
});

test("a record of a later version is left alone, and other work is saved beside it", async ({
  playground,
  page,
}) => {
  const later = { version: 4, id: "later", time: Date.now() + 1e6, parts: ["its"], precious: true };
  await storage(page, { "record/later": later, "part/its": [1, 2] });
  await visitAfresh(page, "./#playground");
  await playground.openFile("mine.txt", "fox hare\n");
  await expect(playground.title).toContainText("mine.txt");
  await expect(await showRecent(page)).toContainText("cannot read 1 record");
  expect(await records(page)).toMatchObject([later, { scene: { title: "mine.txt" } }]);
  expect((await storage(page))["part/its"]).toEqual([1, 2]);
});

test("a graph that no step keeps outlasts a question, and a new visit", async ({ playground, page }) => {
  const bar = page.getByRole("region", { name: "Talk" });
  await page.keyboard.press("t");
  await page.getByLabel("Ask").selectOption("The best set");
  await playground.edit();
  await playground.graph.focus();
  await page.keyboard.press("a");
  await expect(playground.title).toContainText("9 vertices");
  await playground.button("Close the steps").click();
  await expect(bar).toContainText("Pick on the graph");
  await expect(playground.title).toContainText("8 vertices");
  await page.keyboard.press("Control+z");
  await expect.poll(() => records(page)).toMatchObject([{ scene: { graph: { vertexCount: 9 } } }]);
  await page.goto("./");
  await expect(bar).toContainText("1 step");
  await expect(playground.title).toContainText("9 vertices");
});
