import type { Page } from "@playwright/test";
import { encodeScene, readLink } from "../../../wasm/src/link/link.ts";
import { defaultScene } from "../../../wasm/src/model/scene.ts";
import { makeTalk } from "../../../wasm/src/model/talk.ts";
import { expectAccessible } from "../support/axe.ts";
import { showRecent } from "../support/storage.ts";
import { PHONE } from "../support/test.ts";
import { expect, fivePath, pathGraph, test } from "./support.ts";

const MARKUP = '<img src=x onerror="alert(1)"> costs $5 or $10, \\$ $\\href{https://example.org}{x}$';

function talkOn(page: Page) {
  const bar = page.getByRole("region", { name: "Talk" });
  const list = page.getByRole("complementary", { name: "Steps of the talk" });
  return { bar, list, caption: list.getByLabel("Caption"), captions: list.locator(".talk-caption") };
}

test("a talk is made, changed with undo, saved and shared", async ({ playground, page }) => {
  const { bar, list, caption, captions } = talkOn(page);
  await playground.button("Share").click();
  await playground.button("Add step").click();
  await expect(caption).toBeFocused();
  await caption.fill(MARKUP);
  await page.keyboard.press("Escape");
  await page.keyboard.press("ArrowLeft");
  await page.keyboard.press("t");
  await expect(caption).toBeEmpty();
  await caption.fill("Then $x^2$");
  await expect(bar.locator("math msup")).toBeVisible();
  await playground.openExample("Odd path");
  await expect(playground.title).toContainText("Odd path");
  await playground.button("Add step").click();
  await caption.fill("Path");
  await list.getByLabel("Ask").selectOption("The best set");
  await expect(list).toContainText("has 4 vertices");
  await expectAccessible(page);

  await playground.button("Move the step up").click();
  await expect(captions).toHaveText([/costs/, "Path", /Then/]);
  await playground.button("Remove the step").click();
  await expect(playground.title).toContainText("Figure 1");
  await page.keyboard.press("Control+z");
  await captions.nth(0).dragTo(captions.nth(2));
  await expect(captions).toHaveText(["Path", /Then/, /costs/]);
  await captions.nth(2).click();
  await expect(bar.locator(".talk-caption")).toHaveText(MARKUP.replace("\\$", "$"));
  await expect(page.locator(".talk-caption :is(img, a, [href])")).toHaveCount(0);
  await playground.tau.fill("0.25");
  await playground.button("Use this view").click();

  await page.goto("./");
  await expect(bar).toContainText("3 of 3");
  await playground.button("Share").click();
  const { talk, step, graph } = await readLink(await page.getByLabel("Link", { exact: true }).inputValue());
  expect([step, graph.vertexCount]).toEqual([0, 7]);
  expect(talk?.steps.map(({ caption, question, situation }) => [caption, question, situation.tau])).toEqual([
    ["Path", "best-set", 1.1],
    ["Then $x^2$", undefined, expect.closeTo(1, 6)],
    [MARKUP, undefined, 0.25],
  ]);

  await page.keyboard.press("Escape");
  await page.goto(`#${fivePath()}`);
  await expect(bar).toBeHidden();
  await page.keyboard.press("t");
  await expect(bar).toContainText("1 of 1");
  const recent = await showRecent(page);
  await recent
    .getByRole("listitem")
    .filter({ hasText: "Talk of 3 steps" })
    .getByRole("button", { name: "Open" })
    .click();
  await expect(bar).toContainText("3 of 3");
});

test("the example talk follows a clicker, keeps its answers back, and prints", async ({
  playground,
  page,
}) => {
  const { bar } = talkOn(page);
  const next = async (words: string) => {
    await page.keyboard.press("PageDown");
    await expect(bar).toContainText(words);
  };
  await playground.openExample("A talk");
  await playground.button("Talk menu").click();
  await page.getByRole("menuitem", { name: "Present from the start" }).click();
  await next("largest independent set?");
  await playground.expectNames("survivor", []);
  await expect(playground.result).toBeHidden();
  for (const name of ["1", "3"]) await playground.clickVertex(name);
  await next("Yours has 2 vertices. The largest independent set has 3 vertices");
  const named = /for example (\d), (\d) and (\d)/.exec(await bar.innerText()) ?? [];
  await playground.expectNames("survivor", named.slice(1));

  await next("3 of 9");
  await expect(playground.figure("bifurcation").locator(".event")).toHaveCount(0);
  await next("Who dies next");
  await page.keyboard.press("3");
  await expect(playground.figure("bifurcation").locator(".event")).toHaveCount(0);
  await expect(playground.result).toBeHidden();
  await playground.clickVertex("1");
  await next("Right. At τ = 0.281, vertex 1 dies out.");
  await playground.expectNames("extinct", ["1"]);
  await page.keyboard.press("PageUp");
  await playground.expectNames("extinct", []);
  await next("0.281");
  await next("Species 2 follows");
  await expect(playground.sentence).toContainText("τ = 0.318: vertex 2");
  await next("6 of 9");
  await next("At τ = 0.500, vertex 3 dies out.");
  await next("7 of 9");
  await expect(playground.tau).toHaveValue("0.9");
  await playground.expectNames("survivor", ["6", "7"]);
  const glided = playground.tau.evaluate(async (slider: HTMLInputElement) => {
    const seen = [slider.valueAsNumber];
    while (slider.valueAsNumber < 1.1)
      seen.push(await new Promise(requestAnimationFrame).then(() => slider.valueAsNumber));
    return seen;
  });
  await next("Three species survive");
  expect(await glided).toEqual((await glided).toSorted((a, b) => a - b));
  expect(new Set(await glided).size).toBeGreaterThan(4);
  await expect(playground.result).toContainText("optimal");

  await playground.button("Talk menu").click();
  await page.getByRole("menuitem", { name: "Handout" }).click();
  const handout = page.getByRole("dialog", { name: "Handout" });
  await expect(handout.locator("[data-vertex].vertex")).toHaveCount(9 * 8);
  await expect(handout.locator('[data-figure="bifurcation"]')).toHaveCount(7);
  await expect(handout.locator(".handout-answers li")).toHaveText([/3 vertices/, /vertex 1/, /vertex 3/]);
  await page.emulateMedia({ media: "print" });
  await expect(page.getByRole("button")).toHaveCount(0);
  expect((await page.pdf()).toString("latin1").match(/\/Type \/Page\b/g)?.length).toBeGreaterThan(1);
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("an embedded talk is gone through by hand, and asks by weight", async ({ page, host }) => {
    const path = defaultScene({ ...pathGraph(3), weights: Float64Array.of(1, 2.5, 1) });
    const talk = makeTalk("Weights", [
      { caption: "Choose", question: "best-set", situation: path },
      { caption: "The end", situation: path },
    ]);
    const link = encodeScene({ ...talk, presentation: { chrome: "figure", hidden: [], locked: true } });
    host.overrides.set(
      "course.html",
      `<link rel="icon" href="icon.svg"><meta name="viewport" content="width=device-width"><iframe src="./#${link}" width="340" height="500"></iframe>`,
    );
    await page.goto("course.html");
    const frame = page.frameLocator("iframe");
    const bar = frame.getByRole("region", { name: "Talk" });
    await expect(bar).toContainText("heaviest independent set?");
    await expect(frame.locator("[data-vertex].vertex")).toHaveCount(3);
    await expect(frame.locator("[data-vertex].survivor")).toHaveCount(0);
    await frame.locator('[data-vertex="2"] .ring').tap({ force: true });
    await bar.getByRole("button", { name: "Answer" }).tap();
    await expect(bar).toContainText("Right: yours weighs 2.5.");
    await bar.getByRole("button", { name: "Next" }).tap();
    await expect(bar).toContainText("The end");
    await expect(frame.locator('[data-figure="bifurcation"]')).toBeInViewport({ ratio: 0.95 });
    await bar.getByRole("button", { name: "Talk menu" }).tap();
    await expect(frame.getByRole("menuitem")).toHaveText([
      "Present from the start",
      "Handout",
      "Pause, to explore",
    ]);
  });
});

test("what is typed while the editor loads goes into the caption, and is no command", async ({
  playground,
  page,
}) => {
  const { caption } = talkOn(page);
  await expect(playground.result).toContainText("3 survivors");
  let release = () => {};
  const held = new Promise<void>((resolve) => {
    release = resolve;
  });
  await page.route("**/*.js", (route) => held.then(() => route.fallback()));
  await page.keyboard.type("tEdges");
  release();
  await expect(caption).toHaveValue("Edges");
  await page.keyboard.type(" join");
  await expect(caption).toHaveValue("Edges join");
  await playground.expectMode("looking");
});

test("the author is warned of earlier steps that show a question's answer", async ({ playground, page }) => {
  const { list, caption } = talkOn(page);
  await playground.tau.fill("0.2");
  await playground.button("Share").click();
  for (const panel of ["Answer", "Continuation"] as const) {
    await playground.button("Add step").click();
    await expect(caption).toBeFocused();
    await playground.showPanel(panel);
  }
  await playground.button("Add step").click();
  await list.getByLabel("Ask").selectOption("The best set");
  await expect(list.getByRole("note")).toContainText("on the same graph in step 2.");
});
