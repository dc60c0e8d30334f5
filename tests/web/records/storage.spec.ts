import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import type { Page } from "@playwright/test";
import { readSceneFile } from "../../../wasm/src/link/scene-file.ts";
import { defaultScene } from "../../../wasm/src/model/scene.ts";
import { originOf, setOrigin } from "../../../web/state/origin.ts";
import { Packer, Unpacker } from "../../../web/state/records/parts.ts";
import { Store } from "../../../web/state/store.ts";
import { downloadBy, pathGraph } from "../classroom/support.ts";
import type { PlaygroundPage } from "../support/playground-page.ts";
import { records, showRecent, storage, visitAfresh } from "../support/storage.ts";
import { expect, test } from "../support/test.ts";
import { addVertices, expectSaved, openOwn } from "./support.ts";

/** Four points on a line, with so long a note on each that the page holds the table only as a handle on its file. */
const LARGE_TABLE = `site,x,y,note\n${[0, 1, 2, 5].map((x) => `s${x},${x},0,${"words ".repeat(100_000)}\n`).join("")}`;

async function openLargeTable({ page }: PlaygroundPage, path: string): Promise<void> {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, LARGE_TABLE);
  await page.locator("input[type=file]").first().setInputFiles(path);
  await page.getByRole("dialog").getByRole("spinbutton").fill("1.5");
  await page.keyboard.press("Tab");
  await expect(page.getByRole("dialog")).toContainText("2 clashes");
  await page.getByRole("button", { name: "Open the graph" }).click();
}

async function limitStorage(page: Page, quotaSize?: number): Promise<void> {
  const session = await page.context().newCDPSession(page);
  await session.send("Storage.overrideQuotaForOrigin", { origin: new URL(page.url()).origin, quotaSize });
}

test("a large table is kept, stored once, and outlasts its file and an undone deletion", async ({
  page,
  playground,
}, info) => {
  const parts = async () => Object.keys(await storage(page)).filter((key) => key.startsWith("part/"));
  await openLargeTable(playground, info.outputPath("sites.csv"));
  await expectSaved(page, [[4]]);
  writeFileSync(info.outputPath("sites.csv"), "gone");
  await visitAfresh(page);
  await page.getByRole("slider", { name: "Rivals within" }).fill("3.5");
  await expect(playground.title).toContainText("4 edges");

  await showRecent(page);
  expect(await parts()).toHaveLength(1);
  await playground.button("Delete sites.csv").click();
  await expect.poll(parts).toEqual([]);
  await playground.button("Undo the deletion of sites.csv").click();
  await expectSaved(page, [[4]]);
  await visitAfresh(page);
  await page.getByRole("slider", { name: "Rivals within" }).fill("1.5");
  await expect(playground.title).toContainText("2 edges");
});

test("where a table does not fit, its graph is saved and the page says so", async ({
  page,
  playground,
}, info) => {
  await limitStorage(page, 1e6);
  await openLargeTable(playground, info.outputPath("sites.csv"));
  await expect(playground.notices).toContainText("The graph is saved, but not the table");
  await expectSaved(page, [[4]]);
});

test("full storage drops no record, offers a file, and saves again once there is room", async ({
  page,
  playground,
}) => {
  await openOwn(playground, "old.txt");
  await expectSaved(page, [[5]]);
  const before = await records(page);
  await page.evaluate(() => {
    const { put } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = function (...parameters) {
      if (document.title === "full") throw new DOMException("", "QuotaExceededError");
      return put.apply(this, parameters);
    };
    document.title = "full";
  });
  await openOwn(playground, "new.txt");
  await addVertices(playground, 1);
  await expect(page.getByRole("alert")).toContainText("not saving your work.Its storage is full.");
  const file = await downloadBy(page, () => playground.button("Save as a file").click());
  expect(readSceneFile(file.text).graph.vertexCount).toBe(6);
  expect(await records(page)).toEqual(before);

  // A change that is in no file is reported again, and the browser asks before the page is left.
  await addVertices(playground, 1);
  await expect(page.getByRole("alert")).toContainText("storage is full");
  const asked = page.waitForEvent("dialog");
  await page.close({ runBeforeUnload: true });
  await (await asked).dismiss();

  await page.evaluate(() => {
    document.title = "room";
  });
  await showRecent(page);
  await expectSaved(page, [[7], [5]]);
  await expect(playground.notices).not.toContainText("not saving");
});

test("a reload keeps a change whose write the browser has dropped", async ({ page, playground }) => {
  await openOwn(playground, "mine.txt");
  await expectSaved(page, [[5]]);
  await page.evaluate(() => {
    IDBDatabase.prototype.transaction = () => {
      throw new DOMException("the connection is closing", "InvalidStateError");
    };
  });
  await addVertices(playground, 2);
  await page.reload();
  await expect(playground.title).toContainText("7 vertices");
  await expectSaved(page, [[7]]);
  await playground.button("Undo").click();
  await expectSaved(page, [[6]]);
});

test("packing keeps fields that it does not know, and what two scenes share", async () => {
  const graph = { ...pathGraph(2000), names: Array.from({ length: 2000 }, (_, i) => `n${i}`) };
  setOrigin(graph, { table: { source: { id: 1, content: "x".repeat(5000) }, options: { within: 2 } } });
  const unknown = {
    set: Array.from({ length: 900 }, (_, i) => i),
    deep: [{ none: null, bits: Uint8Array.of(1) }],
  };
  const scenes = [
    { ...defaultScene(graph), unknown },
    { ...defaultScene({ ...graph, weights: new Float64Array(2000) }), unknown },
  ];
  const { value, parts } = structuredClone(await new Packer(() => true).pack(scenes));
  // The edges, the names, the table, the set and the weights.
  expect(parts.size).toBe(5);
  const back = await new Unpacker(parts).unpack<typeof scenes>(value);
  expect(back).toEqual(scenes);
  expect(back[0].graph.edges).toBe(back[1].graph.edges);
  expect(originOf(back[1].graph)).toEqual(originOf(graph));
});

test("a result that is kept changes the work, but leaves no undo step", () => {
  const store = new Store({ scene: defaultScene(pathGraph(3)), borrowed: false });
  const { work, revision } = store.moment;
  store.adjust({ tau: 0.5 });
  expect(store.moment.revision).toBe(revision);
  store.keep({ title: "Found" });
  expect(store.moment.revision).not.toBe(revision);
  expect([store.moment.work, store.scene.title, store.canUndo]).toEqual([work, "Found", false]);
});
