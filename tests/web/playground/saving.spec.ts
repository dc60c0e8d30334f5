import { encodeScene } from "../../../wasm/src/link/link.ts";
import { defaultScene, type Presentation } from "../../../wasm/src/model/scene.ts";
import { PlaygroundPage } from "../support/playground-page.ts";
import { records, storage, visitAfresh } from "../support/storage.ts";
import { expect, test } from "../support/test.ts";

const PATH = { vertexCount: 3, edges: Uint32Array.of(0, 1, 1, 2) };

function linkTo(presentation: Partial<Presentation> = {}): string {
  const scene = defaultScene(PATH);
  return `./#${encodeScene({ ...scene, presentation: { ...scene.presentation, ...presentation } })}`;
}

test("the work survives a new visit, and a link in between", async ({ page, playground }) => {
  await playground.openFile("mine.txt", "fox hare\nhare grass\ngrass cow\ncow wolf\n");
  await expect(playground.title).toContainText("mine.txt");
  await playground.showPanel("Compare");
  await expect.poll(() => records(page)).toMatchObject([{ scene: { panel: "compare" } }]);

  await visitAfresh(page, linkTo());
  await expect(playground.result).toContainText("2 survivors");
  await playground.button("Reshuffle").click();
  await playground.button("Undo").click();
  await expect(playground.title).toContainText("3 vertices");

  await visitAfresh(page);
  await expect(page.getByRole("tabpanel", { name: "Compare" })).toBeVisible();
  await playground.expectNames("survivor", ["fox", "grass", "wolf"]);
});

test("a session of version 1 opens whole, and one that cannot be read is left alone", async ({
  page,
  playground,
}) => {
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
  const graph = {
    vertexCount: 3,
    edges: { Uint32Array: [...PATH.edges] },
    nameChunks: ['["a","b"]', '["c"]'],
  };
  await storage(page, { session: { version: 1, graph, settings } });
  await visitAfresh(page);
  await expect(playground.title).toHaveText(/Kept3 vertices, 2 edges/);
  await playground.expectNames("undecided", ["a", "b", "c"]);
  await expect(playground.tau).toHaveValue("0.25");

  expect((await records(page)).map(({ scene }) => scene)).toEqual([{ ...settings, graph }]);

  await storage(page, { session: { version: 2, precious: true } });
  await visitAfresh(page);
  await playground.openFile("mine.txt", "fox hare\n");
  await expect.poll(() => records(page)).toHaveLength(2);
  expect((await storage(page)).session).toEqual({ version: 2, precious: true });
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
  await playground.openFile("mine.txt", "fox hare\nhare grass\n");
  await expect(playground.result).toContainText("2 survivors");
  await expect(playground.notices).toContainText("not saving your work");
});

test("a scene can lock its graph and hide controls", async ({ page }) => {
  const playground = new PlaygroundPage(page);
  await page.goto(linkTo({ locked: true, hidden: ["tabs", "result"] }));
  await playground.expectNames("survivor", ["1", "3"]);
  for (const hidden of [
    playground.button("Edit"),
    playground.button("Open"),
    page.getByRole("tablist"),
    playground.result,
  ]) {
    await expect(hidden).toBeHidden();
  }
  await playground.clickVertex("2");
  for (const key of ["v", "Delete", "a", "3", "k"]) await page.keyboard.press(key);
  await expect(page.getByRole("heading", { name: "Vertex 2" })).toBeVisible();
  await expect(playground.title).toContainText("3 vertices, 2 edges");
});
