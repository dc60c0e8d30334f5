import { gzipSync } from "node:zlib";
import type { Page } from "@playwright/test";
import { solve } from "../../../wasm/src/index.ts";
import { MAP } from "../../../web/views/start/map.ts";
import { expect, fivePath, test } from "../classroom/support.ts";
import { expectAccessible } from "../support/axe.ts";
import { spotIn } from "../support/gestures.ts";
import { PHONE } from "../support/test.ts";

async function tap(page: Page, ...vertices: number[]): Promise<void> {
  await page.locator("[data-figure=transmitters]").evaluate((map) => map.scrollIntoView({ block: "center" }));
  for (const vertex of vertices) {
    const mark = page.locator(`[data-figure=transmitters] [data-vertex="${vertex + 1}"] .ring`);
    const { x, y } = await spotIn(mark);
    await page.touchscreen.tap(x, y);
  }
}

async function fieldCounts(page: Page): Promise<{ alive: number; all: number }> {
  const text = await page.locator(".field-readout .alive").innerText();
  const [alive, all] = (text.replaceAll(",", "").match(/\d+/g) ?? []).map(Number);
  return { alive, all };
}

test.describe("on a phone, with reduced motion", () => {
  test.use({ ...PHONE, contextOptions: { reducedMotion: "reduce" } });

  test("a newcomer plays before the engine has come, wins, and dares a friend", async ({ page, host }) => {
    let release = () => {};
    const released = new Promise<void>((resolve) => {
      release = resolve;
    });
    await page.context().route("**/*.wasm", (route) => released.then(() => route.continue()));
    await page.goto("./");
    await expect(page).toHaveURL(/#start$/);
    await expect(page.locator("[data-figure=transmitters]")).toBeInViewport({ ratio: 0.95 });
    const [u, v] = MAP.edges;
    const tally = page.locator(".tally");
    await tap(page, u, v);
    await expect(tally).toHaveText("2 on Two of them interfere. Switch one off.");
    await expect(page.locator(".mast.conflict")).toHaveCount(2);
    expect(host.served.reduce((sum, { body }) => sum + gzipSync(body).length, 0)).toBeLessThan(300_000);
    release();

    // A set with a clash is no score.
    await expect(page.locator(".score").first()).toHaveText("You1");
    await page.getByRole("button", { name: "Switch all off" }).tap();
    await tap(page, ...(await solve(MAP, { algorithm: "exact" })).indices);
    await expect(tally).toContainText("11 on Perfect");
    await page.getByRole("button", { name: "Let the species try" }).tap();
    await expect(page.locator(".score")).toHaveText(["You11", "The species10", "Proved best11"]);
    await expect(page.locator(".outcome")).toContainText("You win!");
    await expect(page.locator("[data-figure=species] .vertex.survivor")).toHaveCount(10);
    await expect(page.getByRole("button", { name: "Pause" })).toHaveCount(0);
    expect(await page.locator(".opening-page").evaluate((story) => story.scrollWidth)).toBeLessThanOrEqual(
      360,
    );
    await expectAccessible(page);

    await page.getByRole("button", { name: "Dare a friend" }).tap();
    const link = await page.getByRole("textbox", { name: "Link" }).inputValue();
    await page.goto("about:blank");
    await page.goto(link);
    await expect(page.locator(".dare")).toHaveText("A friend switched on 11, and dares you to match that.");
    await expect(page.locator(".mast.survivor")).toHaveCount(0);
    await page.goto("#start/dare-1");
    await tap(page, 0, MAP.vertexCount - 1);
    await expect(page.locator(".dare")).toHaveText("Your 2 beats your friend’s 1.");
  });

  test("the field settles and heals without animation, and the doors open", async ({ site, page }) => {
    await page.clock.install();
    await page.goto("#start");
    const field = page.locator("[data-figure=field]");
    await field.scrollIntoViewIfNeeded();
    await expect(page.locator(".field-readout")).toContainText("1.50");
    const settled = await fieldCounts(page);
    expect(settled.all).toBeGreaterThan(1500);
    // A survivor has at most 18 neighbours, and the densest packing keeps one in seven, but for the coast.
    expect(settled.alive).toBeGreaterThan(settled.all / 19);
    expect(settled.alive).toBeLessThan(settled.all / 5);
    await page.clock.pauseAt(Date.now() + 3_600_000);
    await field.tap();
    const alive = async () => (await fieldCounts(page)).alive;
    await expect.poll(alive).toBeLessThan(settled.alive - 8);
    const wounded = await alive();
    await page.clock.resume();
    await expect.poll(alive).toBeGreaterThan(wounded + 5);

    await expect(page.getByRole("link", { name: /^doi:/ })).toHaveAttribute(
      "href",
      "https://doi.org/10.1038/s42005-025-02153-7",
    );
    await page.getByRole("link", { name: "Learn how it works" }).tap();
    await expect(page.getByRole("heading", { level: 1 })).toHaveText("How competition computes");
    await page.goBack();
    await page.getByRole("link", { name: "Open the playground" }).tap();
    await expect(site.result).toContainText("3 survivors");
    await page.goBack();
    await page.getByRole("link", { name: "Solve my own table" }).tap();
    await expect(page.getByRole("dialog")).toBeVisible();
    await page.goBack();
    await expect(page.getByRole("dialog")).toHaveCount(0);
    await page.getByRole("link", { name: "Solve my own table" }).tap();
    await page.getByLabel("Or paste cells").fill("fox hare\nhare grass\n");
    await site.button("Read the table").tap();
    await site.expectNames("survivor", ["fox", "grass"]);

    // There is saved work now, so the bare address gives it back.
    await page.goto("about:blank");
    await page.goto("./");
    await site.expectNames("survivor", ["fox", "grass"]);
  });
});

test("the keyboard alone goes through the three steps and a door", async ({ site, page }) => {
  const { keyboard } = page;
  async function press(name: string): Promise<void> {
    const control = page
      .locator(".opening-page")
      .getByRole("button", { name })
      .or(page.getByRole("link", { name }));
    for (let tabs = 0; tabs < 20 && !(await control.evaluate((it) => it === document.activeElement)); tabs++)
      await keyboard.press("Tab");
    await expect(control).toBeFocused();
    await keyboard.press("Enter");
  }
  await page.goto("./");
  await expect(page.getByRole("heading", { level: 1 })).toBeFocused();
  for (const key of ["Tab", "Enter", "[", "Enter"]) await keyboard.press(key);
  await expect(page.locator(".tally")).toContainText("2 on No interference");

  await press("Let the species try");
  await expect(page.locator(".commentary")).toContainText("died out");
  await page.getByRole("slider", { name: "Competition τ" }).press("End");
  await expect(page.locator(".outcome")).toContainText("The species beat you by 8");
  await expect(page.locator("[data-figure=populations] .curves .curve")).toHaveCount(MAP.vertexCount);

  await press("Disturb it");
  await press("Solve my own table");
  const chooser = page.waitForEvent("filechooser");
  await expect(site.button("Choose a file")).toBeFocused();
  await keyboard.press("Enter");
  await (await chooser).setFiles({
    name: "a.txt",
    mimeType: "text/plain",
    buffer: Buffer.from("a b\nb c\n"),
  });
  await site.expectNames("survivor", ["a", "c"]);
});

test("a slow device gets a smaller field, and nothing is computed out of sight", async ({ page }) => {
  await page.addInitScript(() => {
    const [post, counter] = [Worker.prototype.postMessage, Object.assign(window, { calls: 0 })];
    Worker.prototype.postMessage = function (...parameters) {
      counter.calls++;
      post.apply(this, parameters as never);
    };
    window.requestAnimationFrame = (draw) => window.setTimeout(draw, 30);
  });
  await page.goto("#start");
  await page.locator("[data-figure=field]").scrollIntoViewIfNeeded();
  await page.waitForFunction(() => /of 2,\d{3}/.test(`${document.querySelector(".alive")?.textContent}`));
  await page.waitForFunction(() => /of 1,\d{3}/.test(`${document.querySelector(".alive")?.textContent}`));

  await page.getByRole("heading", { level: 1 }).scrollIntoViewIfNeeded();
  const callsInTenFrames = () =>
    page.evaluate(async () => {
      const counter = window as unknown as { calls: number };
      const before = counter.calls;
      for (let frame = 0; frame < 10; frame++) await new Promise(requestAnimationFrame);
      return counter.calls - before;
    });
  await expect.poll(callsInTenFrames).toBe(0);
  await expect(page.locator(".field-readout")).not.toContainText("1.50");
});

test("a link and an embed open with no opening page in the way", async ({ site, page, host }) => {
  await page.goto(`#${fivePath()}`);
  await site.expectNames("survivor", ["1", "3", "5"]);
  host.overrides.set(
    "course.html",
    '<link rel="icon" href="icon.svg"><iframe src="./" width="900" height="600"></iframe>',
  );
  await page.goto("course.html");
  await expect(page.frameLocator("iframe").locator(".result")).toContainText("3 survivors");
  expect(host.served.filter(({ name }) => /assets\/(start|manual)-/.test(name))).toEqual([]);
});
