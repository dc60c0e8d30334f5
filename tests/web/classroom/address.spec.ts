import type { Page } from "@playwright/test";
import { decodeScene, findPayload } from "../../../wasm/src/link/link.ts";
import { PlaygroundPage } from "../support/playground-page.ts";
import { expect, fivePath, forgive, test } from "./support.ts";

/** The scene in the address, for a graph that is not generated. */
async function addressed(page: Page) {
  const payload = findPayload(page.url());
  return payload === undefined ? undefined : decodeScene(payload, () => Promise.reject());
}

test("the address carries the graph, the seed and τ into a fresh profile", async ({
  playground,
  page,
  browser,
}) => {
  await playground.openExample("Petersen graph");
  await expect(playground.title).toContainText("Petersen");
  await playground.button("Reshuffle").click();
  await expect(playground.result).toContainText("survivors");
  await page.keyboard.press("PageUp");
  await playground.button("Share").click();
  await expect(page.getByRole("textbox", { name: "Link" })).toHaveValue(/#Z/);
  const link = await page.getByRole("textbox", { name: "Link" }).inputValue();
  await expect(page).toHaveURL(link);

  const context = await browser.newContext({ serviceWorkers: "block" });
  const other = new PlaygroundPage(await context.newPage());
  await other.page.goto(link);
  await expect(other.sentence).toHaveText(await playground.sentence.innerText());
  await other.expectNames("extinct", (await playground.namesIn("extinct")) as string[]);
  expect(await other.tau.inputValue()).toBe(await playground.tau.inputValue());
  await context.close();
});

test("a long drag stays within Safari's limit and adds nothing for Back", async ({ playground, page }) => {
  const before = await page.evaluate(() => history.length);
  const { writes, elapsed } = await playground.tau.evaluate(async (slider: HTMLInputElement) => {
    const [replace, start] = [history.replaceState.bind(history), performance.now()];
    let writes = 0;
    history.replaceState = (...parameters) => {
      // Safari refuses like this.
      if (++writes === 2) throw new DOMException("too many writes", "SecurityError");
      replace(...parameters);
    };
    for (let i = 1; i <= 150; i++) {
      slider.value = String(i / 200);
      slider.dispatchEvent(new Event("input"));
      await new Promise((done) => setTimeout(done, 2));
    }
    return { writes, elapsed: performance.now() - start };
  });
  expect(writes).toBeLessThanOrEqual(1 + elapsed / 300);
  await expect.poll(async () => (await addressed(page))?.tau).toBe(0.75);
  expect(await page.evaluate(() => history.length)).toBe(before);
});

test("Back and Forward go through graphs, pasted links and views", async ({ playground, page }) => {
  await playground.openExample("Even path");
  await expect(playground.title).toContainText("Even path");
  await page.goto(`#${fivePath()}`);
  await playground.expectNames("survivor", ["1", "3", "5"]);
  await page.getByRole("link", { name: "Lessons" }).click();
  await expect(playground.title).toBeHidden();
  for (const title of ["Five", "Even path", "Figure 1"]) {
    await page.goBack();
    await expect(playground.title.filter({ hasText: title })).toBeVisible();
  }
  for (const title of ["Even path", "Five"]) {
    await page.goForward();
    await expect(playground.title).toContainText(title);
  }
  await page.goForward();
  await page.getByRole("link", { name: "Playground", exact: true }).first().click();
  await expect.poll(async () => (await addressed(page))?.title).toBe("Five");
});

test("a link opens after ?, after %23 and inside a sentence", async ({ site, page, host, errors }) => {
  const payload = fivePath();
  for (const form of [`?${payload}`, `%23${payload}`, `?utm_source=mail#${payload}).`]) {
    await page.goto(host.url + form);
    await site.expectNames("survivor", ["1", "3", "5"]);
    expect(page.url().replace("?utm_source=mail", "")).toBe(`${host.url}#${payload}`);
  }
  await page.goto(`${host.url}%23lessons/none`);
  await expect(page).toHaveTitle(/Lessons/);
  await page.goto(`${host.url}nowhere`);
  await expect(page.getByRole("link", { name: "Go to Coexist" })).toHaveAttribute("href", host.url);
  forgive(errors, /404|coexist-mend-link/);
});

test("links, whole or damaged, leave the saved work alone", async ({ playground, page, host }) => {
  const payload = fivePath();
  await playground.openFile("mine.txt", "ash birch\nbirch cedar\n");
  await expect.poll(async () => (await addressed(page))?.title).toBe("mine.txt");

  await page.goto(`#${payload.slice(0, -3)}`);
  await expect(page.getByRole("alert")).toContainText("This link is damaged");
  await expect(playground.title).toContainText("0 vertices");
  await playground.button("Back to the graph before").click();
  await playground.expectNames("survivor", ["ash", "cedar"]);

  await page.goto(`?${payload}`);
  await playground.expectNames("survivor", ["1", "3", "5"]);
  await playground.button("Reshuffle").click();
  await expect.poll(async () => (await addressed(page))?.seed).not.toBe(1);

  const altered = payload.slice(0, 12) + (payload[12] === "a" ? "b" : "a") + payload.slice(13);
  await page.goto(`?${altered}`);
  await expect(page.getByRole("alert")).toContainText("This link is damaged");
  await expect(playground.title).toContainText("0 vertices");
  await expect(page).toHaveURL(`${host.url}#${altered}`);
  await playground.button("Go on without it").click();
  await playground.expectNames("survivor", ["ash", "cedar"]);
});

test("a reload keeps an edit that the address has not yet heard of", async ({ playground, page }) => {
  await playground.openFile("first.txt", "a b\nb c\n");
  await expect.poll(async () => (await addressed(page))?.title).toBe("first.txt");
  await page.evaluate(() => {
    history.replaceState = () => {
      throw new DOMException("too many writes", "SecurityError");
    };
  });
  await playground.edit();
  await playground.clickVertex("b");
  await page.keyboard.press("Delete");
  await expect(playground.result).toContainText("2 survivors");
  await expect(playground.title).toContainText("2 vertices");
  await page.reload();
  await expect(playground.title).toContainText("2 vertices");
});

test("a graph too large for an address leaves no stale link, and Back finds it again", async ({
  site,
  page,
  host,
}) => {
  await page.goto(`#${fivePath()}`);
  await site.openFile("large.dimacs", "p edge 160000 1\ne 1 2\n");
  await expect(site.title).toContainText("large.dimacs");
  await expect(page).toHaveURL(host.url);
  await site.button("Share").click();
  await expect(page.getByRole("dialog")).toContainText("too large for a link");
  await expect(site.button("Save the Coexist file")).toBeVisible();
  await page.keyboard.press("Escape");
  await page.goBack();
  await expect(site.title).toContainText("Five");
  await page.goForward();
  await expect(site.title).toContainText("large.dimacs");
  await expect(page).toHaveURL(host.url);
});

test("the address follows a graph that is encoded in the worker", async ({ site, page }) => {
  const graph = { vertexCount: 25_000, edges: Uint32Array.of(7, 24_999) };
  await page.goto(`#${fivePath({ graph })}`);
  await site.button("Reshuffle").click();
  await expect.poll(async () => (await addressed(page))?.seed).not.toBe(1);
  expect((await addressed(page))?.graph).toEqual(graph);
});
