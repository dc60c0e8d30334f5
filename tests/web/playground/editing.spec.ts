import { distance, dragMouse, spotIn } from "../support/gestures.ts";
import { expect, test } from "../support/test.ts";

test("the mouse adds, joins, moves, renames and deletes, and undo takes back each", async ({
  page,
  playground,
}) => {
  await playground.edit();
  const corner = await spotIn(playground.graph, 0.1, 0.9);
  await page.mouse.dblclick(corner.x, corner.y);
  await expect(playground.result).toContainText("4 survivors");

  await playground.button("Draw").click();
  await dragMouse(page, await playground.spotOf("9"), await playground.spotOf("6"));
  await expect(playground.title).toContainText("9 vertices, 16 edges");

  await playground.button("Move").click();
  const target = await spotIn(playground.graph, 0.9, 0.5);
  await dragMouse(page, await playground.spotOf("9"), target);
  expect(distance(await playground.spotOf("9"), target)).toBeLessThan(8);

  await page.mouse.dblclick(target.x, target.y);
  await page.keyboard.type("7");
  await page.keyboard.press("Enter");
  const box = page.getByRole("textbox", { name: "New name for vertex 9" });
  await expect(box).toHaveJSProperty("validationMessage", "Another vertex is called 7.");
  await box.fill("<b>fox</b>");
  await box.press("Enter");
  await expect(playground.vertex("<b>fox</b>")).toHaveText("<b>fox</b>");

  await playground.button("Erase").click();
  const [three, seven] = [await playground.spotOf("3"), await playground.spotOf("7")];
  await page.mouse.click(three.x, 0.75 * three.y + 0.25 * seven.y);
  await expect(playground.title).toContainText("9 vertices, 15 edges");
  await playground.clickVertex("1");
  await expect(playground.title).toContainText("8 vertices, 10 edges");

  for (let step = 0; step < 6; step++) await playground.button("Undo").click();
  await expect(playground.title).toHaveText(/^Figure 18 vertices, 15 edges/);
  await expect(playground.button("Undo")).toBeDisabled();
  await expect(playground.result).toContainText("3 survivors");
  for (let step = 0; step < 6; step++) await page.keyboard.press("Control+Shift+Z");
  await expect(playground.title).toContainText("8 vertices, 10 edges");
  await expect(playground.vertex("<b>fox</b>")).toBeVisible();
});

test("the keyboard alone does the same, and each step is announced", async ({ page, playground }) => {
  await playground.button("Edit").press("Enter");
  await page.keyboard.press("Tab");
  await expect(playground.graph).toBeFocused();
  await expect(playground.graph).toHaveCSS("outline-style", "solid");
  await expect(playground.announcement).toContainText("Vertex 1, extinct, joined to 4, 5, 6, 7 and 8");

  await page.keyboard.press("[");
  await page.keyboard.press("Shift+A");
  await expect(playground.title).toContainText("9 vertices, 16 edges");
  await expect(playground.figure("bifurcation").locator(".lit-curves")).toHaveText("9");
  for (const key of ["j", "]", "]", "j"]) await page.keyboard.press(key);
  await expect(playground.title).toContainText("9 vertices, 17 edges");

  await page.keyboard.press("ArrowRight");
  await expect(playground.announcement).toContainText("Vertex 3");
  const before = await playground.spotOf("3");
  await page.keyboard.press("Shift+ArrowUp");
  expect((await playground.spotOf("3")).y).toBeLessThan(before.y - 8);

  await page.keyboard.press("F2");
  await page.keyboard.type("hare");
  await page.keyboard.press("Enter");
  await expect(playground.vertex("hare")).toBeVisible();
  await page.keyboard.press("Delete");
  await expect(playground.title).toContainText("8 vertices, 14 edges");
  await page.keyboard.press("Control+Z");
  await expect(playground.vertex("hare")).toBeVisible();
});

test("the edge list and the drawing follow each other", async ({ page, playground }) => {
  await playground.edit();
  await playground.button("Edge list").click();
  const list = page.getByRole("textbox", { name: "Edge list" });
  await expect(list).toHaveValue(/^1 4\n1 5\n/);
  const before = await playground.spotOf("6");
  await list.press("Control+End");
  await list.pressSequentially("6 owl");
  await expect(playground.title).toContainText("9 vertices, 16 edges");
  expect(distance(await playground.spotOf("6"), before)).toBeLessThan(1);

  await list.fill('"red fox" hare\nhare grass\nloner\na b c');
  await expect(page.getByText("Line 4: an edge has two names")).toBeVisible();
  await expect(playground.title).toContainText("9 vertices");
  await list.fill('"red fox" hare\nhare grass\nloner');
  await playground.expectNames("survivor", ["red fox", "grass", "loner"]);

  await playground.clickVertex("grass");
  await playground.button("Remove").click();
  await expect(list).toHaveValue('"red fox" hare\nloner\n');
});

test("the drawing pans, zooms, fits and takes each layout", async ({ page, playground }) => {
  const span = async () => distance(await playground.spotOf("4"), await playground.spotOf("6"));
  const [home, fitted] = [await playground.spotOf("4"), await span()];
  const from = await spotIn(playground.graph, 0.05, 0.05);
  await dragMouse(page, from, { x: from.x + 60, y: from.y });
  expect((await playground.spotOf("4")).x).toBeCloseTo(home.x + 60, 0);
  await page.mouse.wheel(0, -300);
  await expect.poll(span).toBeGreaterThan(1.3 * fitted);
  await playground.button("Show the whole graph").click();
  expect(distance(await playground.spotOf("4"), home)).toBeLessThan(1);

  await playground.openExample("Odd path");
  await expect(playground.title).toContainText("7 vertices");
  await playground.edit();
  const spots = () => Promise.all(["1", "2", "3", "4", "5", "6", "7"].map((name) => playground.spotOf(name)));
  const layOut = async (name: string) => {
    await playground.button("Layout").click();
    await page.getByRole("menuitemradio", { name }).click();
  };
  await layOut("Bipartite");
  const columns = async () => (await spots()).map(({ x }, _, [first]) => Math.abs(x - first.x) < 1);
  await expect.poll(columns).toEqual([true, false, true, false, true, false, true]);
  const strides = async () => (await spots()).map((spot, i, all) => distance(spot, all[(i + 1) % 7]));
  const unevenness = async () => Math.max(...(await strides())) / Math.min(...(await strides()));
  await layOut("Circle");
  await expect.poll(unevenness).toBeLessThan(1.1);
  // Forces stretch a path out, so that its ends are far apart.
  await layOut("Force");
  await expect.poll(unevenness).toBeGreaterThan(3);
});

test("examples have thumbnails, and the generator follows its sliders and seed", async ({
  page,
  playground,
}) => {
  await playground.button("Examples").click();
  const petersen = page.getByRole("button", { name: "Petersen graph" });
  await expect(petersen.locator("circle")).toHaveCount(10);
  await playground.button("Generate").click();
  await page.getByRole("combobox", { name: "Model" }).selectOption("Grid");
  await page.getByRole("slider", { name: "Rows" }).press("Home");
  await expect(playground.title).toHaveText(/Grid8 vertices, 7 edges/);
  expect((await playground.spotOf("1")).y).toBeCloseTo((await playground.spotOf("8")).y, 0);

  await page.getByRole("combobox", { name: "Model" }).selectOption("Random geometric");
  await expect(playground.title).toContainText("60 vertices");
  const first = await playground.spotOf("1");
  const shift = async () => distance(await playground.spotOf("1"), first);
  await playground.button("New seed").click();
  await expect.poll(shift).toBeGreaterThan(0);
  await page.getByRole("spinbutton", { name: "Seed" }).fill("1");
  await page.keyboard.press("Enter");
  await expect.poll(shift).toBe(0);

  await page.getByRole("spinbutton", { name: "Vertices" }).fill("6000000");
  await page.keyboard.press("Enter");
  await expect(playground.notices).toContainText("5,000,000");
  await expect(playground.title).toContainText("60 vertices");
});
