import { dragFingers, dragMouse, type Spot, spotIn } from "../support/gestures.ts";
import { expect, PHONE, test } from "../support/test.ts";

const shifted = ({ x, y }: Spot, dx: number, dy: number): Spot => ({ x: x + dx, y: y + dy });

test("while looking, no gesture and no key of the tools changes the graph", async ({ page, playground }) => {
  await playground.expectMode("looking");
  const corner = await spotIn(playground.graph, 0.1, 0.9);
  await page.mouse.dblclick(corner.x, corner.y);
  await playground.vertex("4").dblclick();
  await dragMouse(page, await playground.spotOf("4"), corner);
  for (const key of ["a", "j", "]", "j", "Shift+ArrowUp", "w", "i", "o", "r", "Delete", "Backspace", "Enter"])
    await page.keyboard.press(key);
  await expect(page.locator(".hint")).toContainText("Vertex 5");
  await expect(playground.title).toHaveText("Figure 18 vertices, 15 edges");
  // Any edit would have left something to undo.
  await expect(playground.button("Undo")).toHaveCount(0);
  await expect(page.getByRole("textbox").or(page.getByRole("slider", { name: "Weight" }))).toHaveCount(0);
});

test("the tools are put away by Escape, by your turn and by opening, and a blank page brings them", async ({
  page,
  playground,
}) => {
  await playground.edit("Draw");
  await page.keyboard.press("Escape");
  await playground.expectMode("looking");
  await page.keyboard.press("e");
  await expect(playground.button("Erase")).toHaveAttribute("aria-pressed", "true");
  await playground.showPanel("Compare");
  await playground.button("Your turn").click();
  await playground.expectMode("picking");
  await playground.clickVertex("1");
  await playground.expectNames("survivor", ["1"]);
  await expect(playground.title).toContainText("8 vertices");
  await playground.openExample("Blank page");
  await expect(playground.button("Draw")).toHaveAttribute("aria-pressed", "true");
  await playground.openExample("Odd path");
  await playground.expectMode("looking");
});

test("each tool works by Enter, and its hint names the keys", async ({ page, playground }) => {
  const hint = page.locator(".hint");
  await playground.graph.focus();
  await page.keyboard.press("d");
  await expect(hint).toContainText("A adds a vertex");
  for (const key of ["Enter", "]", "Enter"]) await page.keyboard.press(key);
  await expect(playground.title).toContainText("8 vertices, 16 edges");

  await page.keyboard.press("e");
  await expect(hint).toContainText("Enter removes a vertex");
  await page.keyboard.press("j");
  await expect(hint).toContainText(/an edge from 2\..*press J or Enter/);
  for (const key of ["[", "j"]) await page.keyboard.press(key);
  await expect(playground.title).toContainText("8 vertices, 15 edges");
  await page.keyboard.press("Enter");
  await expect(playground.title).toContainText("7 vertices, 10 edges");
  await expect(playground.vertex("1")).toHaveCount(0);
});

test.describe("on a phone", () => {
  test.use({ ...PHONE, viewport: { width: 390, height: 664 } });

  test("the first screen has at most 15 controls, and the graph, the diagram, Play and τ", async ({
    page,
    playground,
  }) => {
    const controls = await page
      .locator("a[href], button, input, select, textarea, summary, [tabindex='0']")
      .evaluateAll((all) =>
        all
          .filter((control) => control.checkVisibility() && control.getBoundingClientRect().top < innerHeight)
          .map((control) => control.ariaLabel ?? control.textContent),
      );
    expect(controls).toEqual(expect.arrayContaining(["Edit", "Play", "Competition τ"]));
    expect(controls.length, controls.join(", ")).toBeLessThanOrEqual(15);
    expect((await playground.graph.boundingBox())?.height).toBeGreaterThanOrEqual(2 * 136);
    const bar = await spotIn(page.locator(".bar"), 0, 0);
    expect((await spotIn(playground.figure("bifurcation"), 0, 1)).y).toBeLessThanOrEqual(bar.y);
    for (const part of [playground.graph, playground.button("Play"), playground.tau])
      await expect(part).toBeInViewport({ ratio: 1 });
  });

  test("a swipe on a map scrolls, and an edit that cuts it from its table says so and is undone", async ({
    page,
    playground,
  }) => {
    // In 20 rows of 25, each place is within 1.2 of the next in its row and in its column: 955 pairs.
    const places = Array.from({ length: 500 }, (_, i) => `p${i},${i % 25},${Math.floor(i / 25)}`);
    await playground.openFile("places.csv", `name,x,y\n${places.join("\n")}\n`);
    await page.getByRole("dialog").getByRole("spinbutton").first().fill("1.2");
    await page.keyboard.press("Tab");
    await playground.button("Open the graph").tap();
    await expect(playground.result).toContainText("Keep 250 of 500");
    const slider = page.getByRole("slider", { name: "Rivals within" });

    await playground.edit();
    const [from, to] = [await spotIn(playground.graph), await spotIn(playground.graph, 0.01, 0.01)];
    await dragFingers(page, [from, to]);
    await expect(playground.notices).toContainText("no longer follows its table");
    await expect(slider).toHaveCount(0);
    await playground.button("Undo the edit").tap();
    await expect(playground.title).toContainText("500 vertices, 955 edges");
    await expect(slider).toBeVisible();
    await expect(playground.notices).not.toContainText("no longer follows");

    await playground.button("Done editing").tap();
    const track = await spotIn(slider, 0.7);
    await dragFingers(page, [track, shifted(track, 0, 100)]);
    await expect(slider).toHaveValue("1.2");
    const middle = await spotIn(playground.graph);
    await dragFingers(page, [middle, shifted(middle, 0, -100)]);
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(50);
    await expect(playground.title).toContainText("500 vertices, 955 edges");
    await expect(slider).toBeVisible();
  });

  test("on your turn a whole square picks, and a double tap adds nothing", async ({ page, playground }) => {
    await playground.openExample("Queens");
    await expect(playground.title).toContainText("25 vertices");
    await playground.showPanel("Compare");
    await playground.button("Your turn").tap();
    await page.evaluate(() => scrollTo(0, 0));
    const squares = playground.graph.locator(".square");
    const { x, y } = await spotIn(squares.nth(12), 0.94, 0.94);
    await page.touchscreen.tap(x, y);
    await expect(playground.graph.locator(".vertex").nth(12)).toHaveClass(/survivor/);

    const beside = await spotIn(squares.first(), 0.06, 0.06);
    await page.mouse.dblclick(beside.x, beside.y);
    await expect(playground.result).toContainText("You: 1 vertex");
    await expect(playground.title).toContainText("25 vertices");
    await expect(squares).toHaveCount(25);
  });
});
