import type { Frame, Page } from "@playwright/test";
import { readLink } from "../../../wasm/src/link/link.ts";
import type { Chrome, Presentation, Scene } from "../../../wasm/src/model/scene.ts";
import { dragFingers, nextFrames, spotIn } from "../support/gestures.ts";
import { Host } from "./host.ts";
import { test as base, expect, fivePath, forgive } from "./support.ts";

type Embed = (changes: Partial<Scene>, attributes?: string) => Promise<Frame>;

/** `embed` shows a scene in a long page of another origin. */
const test = base.extend<{ embed: Embed }>({
  embed: async ({ page, host, site: _site }, use) => {
    const other = await new Host().start();
    other.headers = {};
    await use(async (changes, attributes = "") => {
      const frame = `<iframe width="900" height="500" src="${host.url}#${fivePath(changes)}" ${attributes}></iframe>`;
      other.overrides.set(
        "course.html",
        `<link rel="icon" href="icon.svg">${frame}<p style="height: 500vh">`,
      );
      await page.goto(`${other.url}course.html`);
      return page.frames()[1];
    });
    other.stop();
  },
});

function shown(chrome: Chrome, more: Partial<Presentation> = {}): Partial<Scene> {
  return { presentation: { chrome, hidden: [], locked: false, ...more } };
}

function solved(frame: Frame): Promise<void> {
  return expect(frame.locator("[data-vertex].survivor")).toHaveCount(3);
}

function scrolled(page: Page): Promise<number> {
  return page.evaluate(() => scrollY);
}

for (const chrome of ["full", "transport", "figure"] as const) {
  test(`the level "${chrome}" shows what it should and fits any frame`, async ({ embed, page }) => {
    const frame = await embed(shown(chrome));
    await solved(frame);
    await expect(frame.getByRole("banner")).toBeVisible({ visible: chrome === "full" });
    await expect(frame.getByRole("slider")).toBeVisible({ visible: chrome !== "figure" });
    for (const [width, height] of [
      [900, 500],
      [600, 400],
      [400, 300],
      [340, 500],
      [360, 680],
      [300, 200],
    ]) {
      await page
        .locator("iframe")
        .evaluate((element, size) => Object.assign(element, size), { width, height });
      await frame.waitForFunction((size) => `${[innerWidth, innerHeight]}` === size, `${width},${height}`);
      const overflowing = await frame.evaluate(() =>
        [...document.querySelectorAll("html, .view, .panel-body, .pane")]
          .filter((box) => box.scrollHeight > box.clientHeight + 1 || box.scrollWidth > box.clientWidth + 1)
          .map((box) => box.className),
      );
      expect(overflowing, `${width} × ${height}`).toEqual([]);
      for (const figure of ["graph", "bifurcation"]) {
        const box = await frame.locator(`[data-figure=${figure}]`).boundingBox();
        expect(box?.height, `${figure} in ${width} × ${height}`).toBeGreaterThan(height / 5);
      }
    }
  });
}

test("a locked embed cannot be edited, and links to the whole site as it stands", async ({ embed, page }) => {
  const frame = await embed(shown("full", { locked: true, hidden: ["result"] }));
  await solved(frame);
  await expect(frame.locator(".result")).toBeHidden();
  await expect(frame.getByRole("button", { name: "Open", exact: true })).toBeHidden();
  const entries = await page.evaluate(() => history.length);
  await frame.locator('[data-vertex="2"]').click();
  await page.keyboard.press("Delete");
  await frame.getByRole("slider").fill("0.25");
  const link = frame.getByRole("link", { name: "Open in Coexist" });
  const linked = async () => readLink((await link.getAttribute("href")) as string);
  await expect.poll(linked).toMatchObject({ tau: 0.25, graph: { vertexCount: 5 }, ...shown("full") });
  expect(await page.evaluate(() => history.length)).toBe(entries);
});

test("an embed rests while it is out of view", async ({ embed, page }) => {
  const frame = await embed({ ...shown("transport"), tau: 0 });
  const tau = async () => Number(await frame.getByRole("slider").inputValue());
  await expect(frame.locator(".sentence")).toContainText("τ = 0");
  await frame.getByRole("button", { name: "Play" }).click();
  await expect.poll(tau).toBeGreaterThan(0);
  await page.evaluate(() => scrollTo(0, 2000));
  await frame.evaluate(
    () =>
      new Promise((done) =>
        new IntersectionObserver(([entry]) => entry.isIntersecting || done(0)).observe(document.body),
      ),
  );
  await nextFrames(page);
  const resting = await tau();
  for (let i = 0; i < 5; i++) await nextFrames(page);
  expect(await tau()).toBe(resting);
  await page.evaluate(() => scrollTo(0, 0));
  await expect.poll(tau).toBeGreaterThan(resting);
});

test.describe("with touch", () => {
  test.use({ hasTouch: true });

  test("the wheel and a finger scroll the page, but a vertex can still be dragged", async ({
    embed,
    page,
  }) => {
    const frame = await embed(shown("full"));
    await solved(frame);
    await frame.getByRole("button", { name: "Edit" }).click();
    const vertex = frame.locator('[data-vertex="3"]');
    const [place, from] = [await vertex.getAttribute("transform"), await spotIn(vertex)];
    await dragFingers(page, [
      { x: from.x + 10, y: from.y + 10 },
      { x: from.x + 10, y: from.y - 60 },
    ]);
    await expect(vertex).not.toHaveAttribute("transform", place as string);
    expect(await scrolled(page)).toBe(0);
    for (const figure of ["graph", "bifurcation"]) {
      const { x, y } = await spotIn(frame.locator(`[data-figure=${figure}]`), 0.1, 0.95);
      const before = await scrolled(page);
      await page.mouse.move(x, y - before);
      await page.mouse.wheel(0, 20);
      await expect.poll(() => scrolled(page)).toBe(before + 20);
    }
    const background = await spotIn(frame.locator("[data-figure=graph]"), 0.05, 0.8);
    await dragFingers(page, [background, { x: background.x, y: background.y - 150 }]);
    await expect.poll(() => scrolled(page)).toBeGreaterThan(100);
  });
});

test("an embed works where storage is blocked", async ({ embed, page }) => {
  await page.addInitScript(() => {
    const get = () => {
      throw new DOMException("storage is blocked", "SecurityError");
    };
    for (const name of ["localStorage", "sessionStorage", "indexedDB", "caches"])
      Object.defineProperty(window, name, { get });
  });
  const frame = await embed(shown("full"), 'sandbox="allow-scripts allow-same-origin"');
  await solved(frame);
  await frame.getByRole("button", { name: "Switch between light and dark" }).click();
  await expect(frame.locator("html")).toHaveAttribute("data-theme", "dark");
});

test.describe("in a sandbox with no origin", () => {
  // Playwright's own way of blocking them throws there.
  test.use({ serviceWorkers: "allow" });

  test("it works where the host allows any origin, and says why not elsewhere", async ({
    embed,
    host,
    errors,
  }) => {
    host.headers = { "Access-Control-Allow-Origin": "*" };
    await solved(await embed(shown("transport"), 'sandbox="allow-scripts"'));
    expect(errors).toEqual([]);

    host.headers = {};
    const frame = await embed(shown("figure"), 'sandbox="allow-scripts"');
    await expect(frame.getByText("it needs allow-same-origin")).toBeVisible();
    await expect(frame.getByRole("link")).toHaveAttribute("href", frame.url());
    forgive(errors, /CORS|ERR_FAILED/);
  });
});
