import type { Page } from "@playwright/test";
import { defaultScene, generate, makeLink, makeTalk, type Scene } from "../../../wasm/src/index.ts";
import { TRAP } from "../../../web/state/trap.ts";
import { expectAccessible } from "../support/axe.ts";
import { spotIn } from "../support/gestures.ts";
import { expect, PHONE, test } from "../support/test.ts";

const FIVE = ["4", "5", "6", "7", "8"];
const sides = () => generate("complete-bipartite", { n: 3, m: 5 });

async function open(page: Page, graph: Scene["graph"], changes: Partial<Scene> = {}) {
  await page.goto("about:blank");
  await page.goto(makeLink({ ...defaultScene(graph), panel: "landscape", ...changes }, "./"));
}

test("the trap: loaded on demand, told in words, pointed at, chosen, saved and edited", async ({
  page,
  playground,
}) => {
  const fetched = await page.evaluate(() => performance.getEntriesByType("resource").map(({ name }) => name));
  expect(fetched.filter((name) => name.includes("landscape"))).toEqual([]);
  await playground.openExample("The trap");
  const plot = playground.figure("landscape");
  await expect(plot).toContainText("No way across");
  await expect(page.getByRole("application", { name: "Landscape" })).toHaveAccessibleDescription(
    /ends in a set of 3, but the best is 4\. Its branch begins at τ = 0\.43\d, apart from/,
  );
  await expect(playground.result).toContainText(/3 survivors.*best is 4/);
  await expect(playground.figure("basins")).toContainText(/size 4.*size 3/);

  const four = await spotIn(plot.locator(".end-state.tier-0"));
  await page.mouse.move(four.x, four.y);
  await playground.expectNames("survivor", ["1", "3", "7", "8"]);
  await expect(playground.result).toContainText("3 survivors");
  await page.mouse.click(four.x, four.y);
  await expect(playground.result).toContainText("4 survivors");
  await playground.button("Details").click();
  await expect(page.getByRole("table", { name: "Stable states" }).locator("tbody tr")).toHaveCount(10);
  await expectAccessible(page);

  const drawing = await playground.exported("The landscape: every state of rest against τ as SVG");
  for (const words of ["the best set, missed", "where random starts end"])
    expect(String(drawing)).toContain(words);
  await expect(playground.figure("basins").locator(".band")).toHaveCount(2);

  await page.getByRole("tab", { name: "Dynamics" }).click();
  await expect(playground.result).toContainText("4 survivors");
  await page.getByRole("tab", { name: "Landscape" }).click();
  await playground.edit("Erase");
  await playground.clickVertex("2");
  await playground.expectNames("survivor", ["1", "3", "7", "8"]);
  await expect(playground.sentence).toContainText("4 species alive (1, 3, 7 and 8)");
});

test("hysteresis by keyboard draws a loop that a link keeps", async ({ page, playground }) => {
  await open(page, await sides());
  await playground.expectNames("survivor", FIVE);
  await page.getByRole("application", { name: "Landscape" }).press("ArrowDown");
  await playground.expectNames("survivor", ["1", "2", "3"]);
  await playground.tau.fill("0.34");
  await playground.expectNames("survivor", ["1", "2", "3"]);
  await page.getByRole("application", { name: "Landscape" }).press("ArrowLeft");
  await expect(playground.sentence).toContainText(/tipped over at τ = 0\.333.*immigration/);
  await playground.tau.fill("1.2");
  await expect(playground.sentence).toContainText("hysteresis");
  const trail = playground.figure("landscape").locator(".trail");
  await expect(trail).toHaveAttribute("d", /^M/);
  await open(page, await sides(), { landscape: { living: [0, 1, 2], turns: [1.5, 0.33], tau: 1.2 } });
  await expect(trail).toHaveAttribute("d", /^M/);
  await playground.expectNames("survivor", FIVE);
});

test("a talk's handout has the picture", async ({ page, playground }) => {
  const situation = { ...defaultScene(await sides()), panel: "landscape" as const };
  await page.goto("about:blank");
  await page.goto(makeLink(makeTalk("Valleys", [{ caption: "Two valleys", situation }]), "./"));
  await expect(playground.figure("landscape")).toContainText("Worse states");
  await playground.button("Talk menu").click();
  await page.getByRole("menuitem", { name: "Handout" }).click();
  await expect(page.locator(".handout .branch-plot")).toContainText("size 5");
  await expect(page.locator(".handout .basin-plot")).toContainText("500 starts");
});

test("odd graphs get a picture, a sample or a refusal", async ({ page, playground }) => {
  const plot = playground.figure("landscape");
  await open(page, { vertexCount: 3, edges: new Uint32Array() });
  await expect(plot).toContainText("size 3");
  await open(page, await generate("path", { n: 2 }), { exclude: [0, 1] });
  await expect(plot).toContainText("size 0");
  expect(await plot.innerHTML()).not.toContain("NaN");
  await open(page, await generate("cycle", { n: 18 }));
  await expect(plot).toContainText("stable (a sample)");
  await open(page, await generate("path", { n: 401 }));
  await expect(page.getByRole("tabpanel")).toContainText("too many for a landscape");
});

test("before a pitchfork the graph shows how it will break, and the phase plane shows its valleys", async ({
  page,
  playground,
}) => {
  await open(page, await generate("cycle", { n: 6 }), { panel: "continuation", tau: 0 });
  await expect(playground.sentence).toContainText("nobody competes");
  await playground.button("Next event").click();
  await expect(playground.graph.locator(".vertex.falling")).toHaveCount(3);
  const rising = (await playground.namesIn("rising")) as string[];
  await playground.button("Next event").click();
  await playground.expectNames("survivor", rising);
  await playground.openExample("Two species");
  await expect(playground.figure("phase-plane").locator(".contour")).toHaveAttribute("d", /^M/);
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("a tap chooses a branch", async ({ page, playground }) => {
    await open(page, TRAP);
    const line = await spotIn(playground.figure("landscape").locator(".branch.tier-0").first());
    await page.touchscreen.tap(line.x, line.y + 8);
    await playground.expectNames("survivor", ["1", "3", "7", "8"]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth)).toBe(true);
  });
});
