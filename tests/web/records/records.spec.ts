import { encodeScene } from "../../../wasm/src/link/link.ts";
import { readSceneFile } from "../../../wasm/src/link/scene-file.ts";
import { defaultScene } from "../../../wasm/src/model/scene.ts";
import { makeTalk } from "../../../wasm/src/model/talk.ts";
import { downloadBy, fivePath, pathGraph } from "../classroom/support.ts";
import { expectAccessible } from "../support/axe.ts";
import { dragFingers, spotIn } from "../support/gestures.ts";
import { PlaygroundPage } from "../support/playground-page.ts";
import { openRecent, records, showRecent, storage, visitAfresh } from "../support/storage.ts";
import { expect, PHONE, test } from "../support/test.ts";
import { addStep, addVertices, expectSaved, newTab, openOwn } from "./support.ts";

const MARKUP = '<img src="x"> & co';

test("recent work is opened, renamed, copied, saved, deleted and brought back", async ({
  page,
  playground,
}) => {
  await openOwn(playground, "first.txt");
  await playground.openExample("Even path");
  await expect(playground.title).toContainText("Even path");
  await playground.openExample("Odd path");
  await expect(playground.title).toContainText("Odd path");
  await addVertices(playground, 1);

  const recent = await showRecent(page);
  const rows = recent.getByRole("listitem");
  await expect(rows).toHaveText([
    /^Odd path, edited8 vertices, 6 edgesToday, \d\d:\d\d · open now$/,
    /^first.txtTable: 5 vertices, 4 edgesToday, \d\d:\d\d$/,
  ]);
  await expect(rows.nth(1).locator("circle")).toHaveCount(5);
  for (const [from, to] of [
    ["first.txt", MARKUP],
    ["Odd path, edited", "Mine"],
  ]) {
    await playground.button(`Rename ${from}`).click();
    await recent.getByRole("textbox", { name: "Name" }).fill(to);
    await page.keyboard.press("Enter");
  }
  await expect(playground.title).toContainText("Mine");
  await playground.button("Copy Mine").click();
  await expect(rows).toContainText(["Copy of Mine", "Mine", MARKUP]);
  const file = await downloadBy(page, () => playground.button(`Save ${MARKUP} as a file`).click());
  expect(readSceneFile(file.text)).toMatchObject({ title: MARKUP, graph: { vertexCount: 5 } });

  await playground.button("Delete Mine").click();
  await expect(playground.button("Undo the deletion of Mine")).toBeFocused();
  await expect(playground.title).toContainText("Figure 1");
  expect(JSON.stringify(await storage(page))).not.toContain('"Mine"');
  await expectAccessible(page);
  await playground.button("Undo the deletion of Mine").click();
  await playground.button("Open Mine").click();
  await expect(playground.title).toContainText("Mine");
  await addVertices(playground, 1);
  await expectSaved(page, [[9], [8], [5]]);

  await openRecent(page, MARKUP);
  await expect.poll(async () => (await records(page))[0].name).toBe(MARKUP);
  await visitAfresh(page);
  await playground.expectNames("survivor", ["fox", "grass", "wolf"]);
});

test("two tabs keep their own talks, and both versions of one that they both change", async ({
  context,
  page,
  playground,
}) => {
  const other = await newTab(context, "./#playground");
  await addStep(playground, "one");
  await expectSaved(page, [[8, "one"]]);
  await addStep(other, "two");
  await expectSaved(page, [
    [8, "two"],
    [8, "one"],
  ]);

  // Looking at an older version neither erases the newer one nor makes a second.
  const third = await newTab(context, "./");
  await addStep(other, "three");
  await expectSaved(page, [
    [8, "two", "three"],
    [8, "one"],
  ]);
  await third.showPanel("Compare");
  await third.page.reload();
  await expect(third.page.getByRole("region", { name: "Talk" })).toContainText("1 of 1");
  await expectSaved(page, [
    [8, "two", "three"],
    [8, "one"],
  ]);

  await addStep(third, "four");
  await expect(third.notices).toContainText("Both versions are kept");
  await expectSaved(page, [
    [8, "two", "four"],
    [8, "two", "three"],
    [8, "one"],
  ]);
  await expect((await showRecent(third.page)).getByRole("listitem").first()).toContainText("second version");
});

test("a talk stays one record while graphs are opened for its steps", async ({ page, playground }) => {
  await addStep(playground, "one");
  await playground.openExample("Odd path");
  await expect(playground.title).toContainText("Odd path");
  await addStep(playground, "two");
  await expectSaved(page, [[7, "one", "two"]]);
  await openOwn(playground, "mine.txt");
  await addVertices(playground, 1);
  await expectSaved(page, [[6], [7, "one", "two"]]);
  await addStep(playground, "three");
  await expectSaved(page, [[6, "one", "two", "three"], [6]]);
});

test("the thumbnail of a single vertex has it in the middle", async ({ page, playground }) => {
  await playground.openExample("Blank page");
  await playground.graph.focus();
  await page.keyboard.press("a");
  await expectSaved(page, [[1]]);
  await playground.button("Recent work").click();
  await expect(page.locator(".thumbnail circle")).toHaveAttribute("cx", "60");
});

test("a reload keeps the last edits, even while storage does not answer", async ({ page, playground }) => {
  await addVertices(playground, 3);
  await page.addInitScript(() => {
    indexedDB.open = () => new EventTarget() as IDBOpenDBRequest;
  });
  await page.reload();
  await expect(playground.notices).toContainText("slow to load");
  await expect(playground.title).toContainText("11 vertices");
  await playground.button("Undo").click();
  await expect(playground.title).toContainText("10 vertices");
});

test("50 steps of undo, and redo, survive a reload", async ({ page, playground }) => {
  await addVertices(playground, 53);
  await page.keyboard.press("Control+z");
  await page.reload();
  await expect(playground.title).toContainText("60 vertices");
  await playground.button("Redo").click();
  await expect(playground.title).toContainText("61 vertices");
  for (let i = 0; i < 51; i++) await page.keyboard.press("Control+z");
  await expect(playground.title).toContainText("10 vertices");
  await expect(playground.button("Undo")).toBeDisabled();
  await expectSaved(page, [[10]]);
});

test("going Back to an earlier state of some work does not erase the later one", async ({
  page,
  playground,
}) => {
  await openOwn(playground, "mine.txt");
  await playground.openExample("Odd path");
  await expect(playground.title).toContainText("Odd path");
  await openRecent(page, "mine.txt");
  await expect(playground.title).toContainText("mine.txt");
  await addVertices(playground, 2);
  await page.evaluate(() => history.go(-2));
  await expect(playground.title).toContainText("5 vertices");
  await addVertices(playground, 1);
  await expectSaved(page, [[6], [7]]);
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("a slip on a link or a talk leaves one's own work as it was", async ({ page }) => {
    const playground = new PlaygroundPage(page);
    await page.goto("./#playground");
    await expect(playground.title).toContainText("Figure 1");
    await addVertices(playground, 1);
    await expectSaved(page, [[9]]);
    const [own] = await records(page);

    const talk = makeTalk("Theirs", [{ caption: "Look", situation: defaultScene(pathGraph(5)) }]);
    for (const link of [encodeScene(talk), fivePath()]) {
      await visitAfresh(page, `./#${link}`);
      await dragFingers(page, [await playground.spotOf("3"), await spotIn(playground.graph, 0.3, 0.2)]);
      const empty = await spotIn(playground.graph, 0.8, 0.8);
      for (const _ of [1, 2]) await page.touchscreen.tap(empty.x, empty.y);
      await expect(playground.title).toContainText("5 vertices, 4 edges");
      expect(await records(page)).toEqual([own]);
    }

    // A real change starts a record, and Undo takes that back.
    await addVertices(playground, 1);
    await expectSaved(page, [[6], [9]]);
    await playground.button("Undo").click();
    await expect.poll(() => records(page)).toEqual([own]);
  });
});
