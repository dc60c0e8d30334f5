import type { Locator, Page } from "@playwright/test";
import { dragMouse, nextFrames, spotIn } from "../support/gestures.ts";
import { scatteredEdgeList } from "../support/graphs.ts";
import { expect, test } from "../support/test.ts";

/** Whether a canvas has pixels of clearly that hue. */
function showsColour(canvas: Locator, hue: "blue" | "orange"): Promise<boolean> {
  return canvas.evaluate((element: HTMLCanvasElement, wanted) => {
    const { data = [] } = element.getContext("2d")?.getImageData(0, 0, element.width, element.height) ?? {};
    for (let i = 0; i < data.length; i += 4) {
      const [red, green, blue, alpha] = [data[i], data[i + 1], data[i + 2], data[i + 3]];
      if (alpha > 200 && (wanted === "blue" ? blue > red + 100 : green > blue + 100)) return true;
    }
    return false;
  }, hue);
}

/** Makes the engine's worker run `trouble` on its next job, ahead of the job itself. */
async function troubleNextJob(page: Page, trouble: "hang" | "crash" | "fill memory"): Promise<void> {
  await page.workers()[0].evaluate((kind) => {
    const post = self.postMessage;
    self.postMessage = (message) => {
      if (!message.id) return;
      self.postMessage = post;
      if (kind === "hang") for (;;);
      const error = { isError: true, value: { name: "RangeError", message: "out of memory" } };
      if (kind === "fill memory")
        self.postMessage({ id: message.id, type: "HANDLER", name: "throw", value: error });
      else reportError(new Error("unreachable"));
    };
  }, trouble);
}

test("thousands of vertices go on a canvas, with τ in steps and a sample of the curves", async ({
  page,
  playground,
}) => {
  await playground.openFile("large.txt", scatteredEdgeList(5000, 20_000));
  await expect(page.getByText("τ rises in steps (clv-stepped). Showing 160 of 5,000 curves")).toBeVisible();
  await expect(playground.result).toContainText(/1,\d\d\d survivors independent: yes. maximal: yes/);
  await playground.button("Species alive").click();
  await expect(playground.figure("margin")).toContainText("species alive");
  const vertices = playground.graph.locator("canvas").last();
  await expect.poll(() => showsColour(vertices, "blue")).toBe(true);
  await expect(playground.graph.locator(".vertex")).toHaveCount(0);
  await playground.tau.fill("0");
  await playground.button("Play").click();
  await expect.poll(() => showsColour(vertices, "orange")).toBe(true);
});

test("edges on a canvas follow an edit and its undo", async ({ playground }) => {
  await playground.openFile("dense.txt", scatteredEdgeList(80, 1600));
  await expect(playground.graph.locator(".vertex")).toHaveCount(80);
  const ink = async () => {
    await nextFrames(playground.page);
    return playground.graph.locator("canvas").evaluate((canvas: HTMLCanvasElement) => {
      const { data } = canvas.getContext("2d")?.getImageData(0, 0, canvas.width, canvas.height) ?? {};
      return data?.filter((alpha, i) => i % 4 === 3 && alpha > 0).length ?? 0;
    });
  };
  await playground.edit("Draw");
  const before = await ink();
  await dragMouse(
    playground.page,
    await playground.spotOf("species0"),
    await spotIn(playground.graph, 0.02, 0.02),
  );
  await expect(playground.title).toContainText("81 vertices, 1,601 edges");
  expect(await ink()).toBeGreaterThan(before + 20);
  await playground.button("Undo").click();
  await expect.poll(ink).toBeLessThan(before + 20);
});

test("a graph too large to draw is summarised and solved, and its slow work can be cancelled", async ({
  page,
  playground,
}) => {
  await playground.openFile("huge.txt", scatteredEdgeList(30_000, 120_000));
  await expect(page.locator(".summary")).toContainText("vertices30,000edges120,000mean degree8.0");
  await expect(playground.result).toContainText(/\d,\d\d\d survivors independent: yes. maximal: yes/);
  await expect(playground.graph).toBeHidden();
  await playground.result.getByRole("button", { name: "survivors" }).click();
  await expect(page.getByRole("button", { name: /^\d,\d\d\d more$/ })).toBeVisible();
  await page.getByRole("textbox", { name: "Find by name" }).fill("2999");
  await page.getByRole("button", { name: "dropped, clashes with" }).first().click();
  await expect(page.locator(".lead-in")).toContainText(/2999.* is dropped: it clashes with species\d+/);
  await playground.showPanel("Compare");
  await expect(page.getByRole("row", { name: "Exact cascade" })).toContainText("slow at this size");
  await expect(page.getByRole("row", { name: "Fewest rivals first" })).toContainText(/\d,\d\d\d/);
  // The exact cascade of this graph would take days.
  await playground.button("Run clv").click();
  await playground.button("Cancel").click();
  await expect(page.getByRole("row", { name: "Exact cascade" })).toContainText("cancelled");
});

test("long work shows progress, can be cancelled, and never replaces a newer answer", async ({
  page,
  playground,
}) => {
  await troubleNextJob(page, "hang");
  await playground.button("Reshuffle").click();
  await expect(page.getByRole("progressbar", { name: "Following the cascade" })).toBeVisible();
  await playground.button("Cancel").click();
  await playground.button("Try again").click();
  await expect(playground.result).toContainText("3 survivors");

  await expect.poll(() => page.workers().length).toBe(1);
  await troubleNextJob(page, "hang");
  await playground.button("Reshuffle").click();
  await playground.openFile("newer.txt", "a b\nb c\n");
  await expect(playground.sentence).toContainText("a and c survive");
});

test("an exact cascade that runs far over its forecast gives way to steps, and says so", async ({
  page,
  playground,
}) => {
  await page.evaluate(() => {
    const now = performance.now.bind(performance);
    performance.now = () => 100 * now();
  });
  await page.workers()[0].evaluate(() => {
    const post = self.postMessage.bind(self);
    self.postMessage = () => {};
    self.addEventListener("message", () => setInterval(() => post({ progress: { stage: "clv" } }), 20));
  });
  await playground.button("Reshuffle").click();
  await expect(page.getByText("The exact cascade took too long, so τ rises in steps")).toBeVisible();
  await expect(playground.sentence).toContainText("survive");
});

for (const [trouble, cause] of [
  ["crash", "unreachable"],
  ["fill memory", "out of memory"],
] as const) {
  test(`a worker that stops with "${cause}" is restarted, and the graph is intact`, async ({
    page,
    playground,
    errors,
  }) => {
    await troubleNextJob(page, trouble);
    await playground.button("Reshuffle").click();
    await expect(page.getByRole("alert")).toContainText(new RegExp(`${cause}.*has been restarted`));
    await expect(playground.graph.locator(".vertex")).toHaveCount(8);
    await playground.button("Try again").click();
    await expect(playground.result).toContainText("3 survivors");
    await expect(page.getByRole("alert")).toHaveCount(0);
    errors.splice(0, errors.length, ...errors.filter((error) => !error.includes(cause)));
  });
}
