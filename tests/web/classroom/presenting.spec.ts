import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import type { Locator, Page } from "@playwright/test";
import { encodeScene } from "../../../wasm/src/link/link.ts";
import { atStep } from "../../../wasm/src/model/talk.ts";
import { dragFingers, dragMouse, nextFrames, spotIn } from "../support/gestures.ts";
import type { PlaygroundPage } from "../support/playground-page.ts";
import { records } from "../support/storage.ts";
import { PHONE } from "../support/test.ts";
import { SIX_STEPS } from "./six-steps.ts";
import { downloadBy, expect, test } from "./support.ts";

const barOf = (page: Page) => page.getByRole("region", { name: "Talk" });

async function openAt(site: PlaygroundPage, step: number): Promise<void> {
  await site.page.goto(`#${encodeScene(atStep(SIX_STEPS, step))}`);
  await expect(barOf(site.page)).toContainText(`${step + 1} of 6`);
  await site.vertex("1").waitFor();
}

/** How many lines of a caption show, and how many it has. */
function linesOf(caption: Locator): Promise<{ shown: number; all: number }> {
  return caption.evaluate((element) => {
    const line = Number.parseFloat(getComputedStyle(element).lineHeight);
    return { shown: element.clientHeight / line, all: element.scrollHeight / line };
  });
}

/** How far to the right a diagram's curves reach, in pixels beyond its cursor. */
function reachOf(plot: Locator): Promise<number> {
  return plot.evaluate((element) => {
    const right = (part: string) => element.querySelector(part)?.getBoundingClientRect().right ?? Number.NaN;
    return right(".curves") - right(".cursor-line");
  });
}

test.describe("in a hall", () => {
  test.use({ viewport: { width: 1920, height: 1080 }, contextOptions: { reducedMotion: "reduce" } });

  test("a question gives nothing away, no tool outlasts its step, and a clicker always works", async ({
    site,
    page,
  }) => {
    const [bar, plot] = [barOf(page), site.figure("bifurcation")];
    await openAt(site, 2);
    await expect(site.announcement).toContainText("4 survivors");
    await site.edit("Draw");
    await page.keyboard.press("p");
    await site.expectMode("looking");
    await page.keyboard.press("d");
    await page.keyboard.press("ArrowLeft");
    await site.expectMode("picking");
    await site.expectNames("undecided", ["1", "2", "3", "4", "5", "6", "7"]);
    for (const key of ["2", "3", "s", "d", "a"]) await page.keyboard.press(key);
    const beside = await spotIn(site.graph, 0.5, 0.1);
    await page.mouse.dblclick(beside.x, beside.y);
    await plot.click();
    await expect(site.sentence).toContainText("τ = 0.300: all 7 species coexist");
    await expect(site.announcement).not.toContainText("surviv");
    expect(await page.locator("body").textContent()).not.toMatch(/2, 4|4 survivors|0\.500|dies? out|event/);
    await expect(plot.locator(".event")).toHaveCount(0);
    expect(await reachOf(plot)).toBeLessThan(3);

    const { shown, all } = await linesOf(bar.locator(".caption-frame"));
    expect(shown).toBeCloseTo(all, 1);
    expect((await plot.boundingBox())?.height).toBeGreaterThan(350);

    await site.clickVertex("4");
    await page.keyboard.press("ArrowRight");
    await expect(bar).toContainText("Right. At τ = 0.500, vertices 2, 4 and 6 die out.");
    await site.tau.click();
    await page.keyboard.press("ArrowRight");
    await expect(bar).toContainText("3 of 6");
    await page.keyboard.press("ArrowDown");
    await expect(site.graph.locator(".vertex")).toHaveCount(8);
    expect(await page.locator("body").textContent()).not.toMatch(/optim|has 4|rank|best is/i);
    for (const name of ["1", "3", "6", "8"]) await site.clickVertex(name);
    await page.keyboard.press("ArrowDown");
    await expect(bar).toContainText("Right: yours has 4 vertices.");
  });
});

test("a step returns with its zoom and the side of its jump, on the screen and in the handout", async ({
  playground,
  page,
}) => {
  const plot = playground.figure("bifurcation");
  const ticksOf = (figure: Locator) => figure.locator(".x .tick").allTextContents();
  await playground.openExample("Even path");
  await expect(playground.result).toContainText("4 survivors");
  await playground.tau.fill("0.2");
  await page.keyboard.press("t");
  await playground.button("Close the steps").click();
  await playground.tau.fill("1.1");
  const usual = await playground.sentence.textContent();
  await playground.button("Algorithm and seed").click();
  let seed = 1;
  await expect(async () => {
    await page.getByLabel("Seed", { exact: true }).fill(String(++seed));
    await page.keyboard.press("Enter");
    await expect(playground.sentence).not.toHaveText(usual as string, { timeout: 1000 });
  }).toPass({ intervals: [0] });
  for (const name of ["Zoom in on the graph", "Zoom in on the diagram", "Stability margin"])
    await playground.button(name).click();
  const from = await spotIn(playground.graph, 0.1, 0.1);
  await dragMouse(page, from, { x: from.x + 40, y: from.y + 30 });
  const view = async () => {
    const { x, y } = await playground.spotOf("4");
    return {
      at: [x, y].map((value) => Math.round(value / 4)),
      ticks: await ticksOf(plot),
      survivors: await playground.namesIn("survivor"),
    };
  };
  const kept = await view();
  expect(kept.ticks).not.toContain("0.0");
  await page.keyboard.press("t");
  await playground.button("Close the steps").click();

  await playground.button("Back").click();
  await expect.poll(() => ticksOf(plot)).toContain("0.0");
  await expect(playground.figure("margin")).toHaveCount(0);
  await expect(playground.button("Show the whole graph")).toHaveCount(0);
  await page.emulateMedia({ reducedMotion: "no-preference" });
  await playground.button("Next").click();
  // It glides there, although the seed is another.
  expect(Number(await playground.tau.inputValue())).toBeLessThan(1.1);
  await expect(playground.tau).toHaveValue("1.1");
  await expect.poll(view).toEqual(kept);
  await expect(playground.figure("margin")).toBeVisible();

  await playground.button("Talk menu").click();
  await page.getByRole("menuitem", { name: "Handout" }).click();
  const sheets = page.locator(".handout-steps > li");
  const [first, second] = [sheets.first(), sheets.last()];
  await expect(second.locator(".vertex.survivor")).toHaveText(kept.survivors as string[]);
  await expect(second.locator('[data-figure="margin"]')).toBeVisible();
  await nextFrames(page);
  const ticks = (await ticksOf(second.locator('[data-figure="bifurcation"]'))).map(Number);
  expect(Math.min(...ticks)).toBeGreaterThanOrEqual(Number(kept.ticks[0]) - 0.05);
  const gap = async (sheet: Locator) => {
    const [a, b] = [
      await spotIn(sheet.locator('[data-vertex="4"]')),
      await spotIn(sheet.locator('[data-vertex="5"]')),
    ];
    return Math.hypot(a.x - b.x, a.y - b.y);
  };
  expect((await gap(second)) / (await gap(first))).toBeCloseTo(1.5, 1);
});

test("a talk's web page has its name and its first step, and opens again to be edited", async ({
  site,
  page,
}) => {
  await openAt(site, 5);
  await site.button("Export").click();
  const saved = await downloadBy(page, () => page.getByRole("button", { name: "Web page" }).click());
  expect(saved.name).toBe("paths-odd-even.html");
  await site.openFile(saved.name, saved.bytes);
  await expect(barOf(page)).toContainText("1 of 6");
  await site.button("Talk menu").click();
  await page.getByRole("menuitem", { name: "Edit the steps" }).click();
  await expect(page.getByLabel("Caption")).toHaveValue(SIX_STEPS.talk?.steps[0].caption as string);

  writeFileSync(test.info().outputPath(saved.name), saved.bytes);
  await page.goto(pathToFileURL(test.info().outputPath(saved.name)).href);
  await expect(barOf(page)).toContainText("Paths: odd & even1 of 6");
});

test.describe("on a phone", () => {
  test.use({ ...PHONE, viewport: { width: 390, height: 664 }, contextOptions: { reducedMotion: "reduce" } });

  test("a long caption ends after a whole line and offers the rest, and a slip is no edit", async ({
    site,
    page,
  }) => {
    const caption = barOf(page).locator(".caption-frame");
    await openAt(site, 1);
    expect((await linesOf(caption)).shown).toBeCloseTo(5, 1);
    for (const part of [page.getByText("Who dies next"), site.graph, site.figure("bifurcation")])
      await expect(part).toBeInViewport({ ratio: 0.99 });
    await site.button("Show the whole caption").tap();
    const { shown, all } = await linesOf(caption);
    expect(shown).toBeCloseTo(all, 1);
    expect((await site.figure("bifurcation").boundingBox())?.height).toBeGreaterThanOrEqual(140);

    for (const name of ["Answer", "Next"]) await site.button(name).tap();
    await expect(site.result).toContainText("4 survivors");
    const [vertex, beside] = [await site.spotOf("4"), await spotIn(site.graph, 0.5, 0.05)];
    await page.mouse.dblclick(beside.x, beside.y);
    await dragFingers(page, [vertex, { x: vertex.x + 60, y: vertex.y }]);
    expect(await site.spotOf("4")).toEqual(vertex);
    await site.button("Next").tap();
    await expect(site.graph.locator(".vertex")).toHaveCount(8);
    await site.vertex("1").locator(".ring").tap({ force: true });
    await site.button("Answer").tap();
    await expect(barOf(page)).toContainText("Yours has 1 vertex.");
    await page.reload();
    await expect(barOf(page)).toContainText("4 of 6");
    expect(await records(page)).toEqual([]);
  });
});
