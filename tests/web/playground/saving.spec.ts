import type { Page } from "@playwright/test";
import { encodeScene } from "../../../wasm/src/link/link.ts";
import { defaultScene, type Presentation } from "../../../wasm/src/model/scene.ts";
import { PlaygroundPage } from "../support/playground-page.ts";
import { expect, test } from "../support/test.ts";

const PATH = { vertexCount: 3, edges: Uint32Array.of(0, 1, 1, 2) };

function linkTo(presentation: Partial<Presentation> = {}): string {
  const scene = defaultScene(PATH);
  return `./#${encodeScene({ ...scene, presentation: { ...scene.presentation, ...presentation } })}`;
}

/** Runs one request on the saved session's store, and gives its result as JSON. */
function inStorage(page: Page, value?: unknown): Promise<string | undefined> {
  return page.evaluate(
    (given) =>
      new Promise((resolve) => {
        const opening = indexedDB.open("coexist");
        opening.onsuccess = () => {
          const store = opening.result.transaction("playground", "readwrite").objectStore("playground");
          const request = given ? store.put(given, "session") : store.get("session");
          request.transaction?.addEventListener("complete", () => resolve(JSON.stringify(request.result)));
        };
      }),
    value,
  );
}

async function visitAfresh(page: Page, address = "./"): Promise<void> {
  await page.goto("about:blank");
  await page.goto(address);
}

test("the work survives a new visit, and a link in between", async ({ page, playground }) => {
  await playground.openFile("mine.txt", "fox hare\nhare grass\ngrass cow\ncow wolf\n");
  await expect(playground.title).toContainText("mine.txt");
  await playground.showPanel("Compare");
  await expect.poll(() => inStorage(page)).toContain('"panel":"compare"');

  await visitAfresh(page, linkTo());
  await expect(playground.result).toContainText("2 survivors");
  await playground.button("Reshuffle").click();
  await playground.button("Undo").click();
  await expect(playground.title).toContainText("3 vertices");

  await visitAfresh(page);
  await expect(page.getByRole("tab", { name: "Compare" })).toHaveAttribute("aria-selected", "true");
  await playground.expectNames("survivor", ["fox", "grass", "wolf"]);
});

test("a session of version 1 opens whole, and a later one is left alone", async ({ page, playground }) => {
  const settings = {
    title: "Kept",
    layout: "circle",
    algorithm: "mdg",
    problem: "clique",
    seed: 7,
    panel: "continuation",
    round: 1,
    tau: 0.25,
    dynamics: { tau: 1.5, rampRate: 0, sideBySide: false, speed: 2 },
  };
  await inStorage(page, { version: 1, graph: { ...PATH, nameChunks: ['["a","b"]', '["c"]'] }, settings });
  await visitAfresh(page);
  await expect(playground.title).toHaveText(/Kept3 vertices, 2 edges/);
  await playground.expectNames("undecided", ["a", "b", "c"]);
  await expect(playground.tau).toHaveValue("0.25");

  await inStorage(page, { version: 2, precious: true });
  await visitAfresh(page);
  await playground.openExample("Odd path");
  await expect(playground.notices).toContainText("not saving your work");
  expect(await inStorage(page)).toContain("precious");
});

test("it works where storage is blocked, and says so at the first edit", async ({ page }) => {
  await page.addInitScript(() => {
    for (const name of ["indexedDB", "localStorage"]) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException("blocked", "SecurityError");
        },
      });
    }
  });
  const playground = new PlaygroundPage(page);
  await page.goto("./#playground");
  await playground.openExample("Odd path");
  await expect(playground.result).toContainText("4 survivors");
  await expect(playground.notices).toContainText("not saving your work");
});

test("a scene can lock its graph and hide controls", async ({ page }) => {
  const playground = new PlaygroundPage(page);
  await page.goto(linkTo({ locked: true, hidden: ["tabs", "result"] }));
  await playground.expectNames("survivor", ["1", "3"]);
  for (const hidden of [
    playground.button("Draw"),
    playground.button("Open"),
    page.getByRole("tablist"),
    playground.result,
  ]) {
    await expect(hidden).toBeHidden();
  }
  await playground.clickVertex("2");
  for (const key of ["Delete", "a", "3"]) await page.keyboard.press(key);
  await expect(page.getByRole("heading", { name: "Vertex 2" })).toBeVisible();
  await expect(playground.title).toContainText("3 vertices, 2 edges");
});
