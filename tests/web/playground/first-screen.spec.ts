import { expect, test } from "../support/test.ts";

test("opens on Figure 1, solved, with nothing to scroll", async ({ page, playground }) => {
  await expect(playground.title).toHaveText(/Figure 1.*8 vertices, 15 edges/);
  await expect(playground.result).toHaveText("3 survivors independent: yes. maximal: yes. optimal: yes.");
  await playground.expectNames("survivor", ["6", "7", "8"]);
  await expect(playground.figure("bifurcation").locator(".curves .curve")).toHaveCount(8);
  await expect(playground.announcement).toContainText("3 survivors");
  const scrolling = await page.evaluate(() =>
    [...document.querySelectorAll("html, .view, .panel-body")]
      .filter((box) => box.scrollHeight > box.clientHeight || box.scrollWidth > box.clientWidth)
      .map((box) => box.className),
  );
  expect(scrolling).toEqual([]);
});

test("the first screen has the equation, and beside its result only these buttons", async ({
  page,
  playground,
}) => {
  await expect(page.locator(".equation")).toHaveText("dxi/dt = xi (1 − xi − τ Σrivals j xj), τ = 1.100");
  const names = await page
    .getByRole("button")
    .evaluateAll((buttons) => buttons.map((button) => button.ariaLabel ?? button.textContent));
  expect(names.join(", ")).toBe(
    "Examples, Open, Recent work, Export, Share, Present, Switch between light and dark, Help and keys, " +
      "Edit, Zoom in on the graph, Replay, Reshuffle, Zoom in on the diagram, 4 events, Stability margin, Algorithm and seed, " +
      "Previous event, Play, Next event, 3 survivors",
  );
  await playground.tau.fill("0.25");
  await playground.clickVertex("7");
  await expect(page.locator(".equation")).toHaveText("dx7/dt = x7 (1 − x7 − 0.250 (x1 + x3))");
});

test("a message covers nothing, also while presenting", async ({ page, playground }) => {
  await page.keyboard.press("p");
  await playground.openFile("loops.txt", "a b\nb b\n");
  await expect(playground.notices).toContainText("loop");
  const [message, rest] = [
    await playground.notices.boundingBox(),
    await page.getByRole("main").boundingBox(),
  ];
  expect(Number(message?.y) + Number(message?.height)).toBeLessThanOrEqual(Number(rest?.y));
  for (const part of [page.locator(".graph-pane .legend"), playground.sentence, playground.result])
    await expect(part).toBeInViewport({ ratio: 1 });
});

test("? lists the keys, and the theme can be chosen and is remembered", async ({ page, playground }) => {
  await page.keyboard.press("?");
  await expect(page.getByRole("dialog", { name: "Help and keys" })).toContainText("Play or pause");
  await page.keyboard.press("Escape");
  await expect(page.getByRole("dialog")).toHaveCount(0);

  await playground.button("Switch between light and dark").click();
  await page.reload();
  await expect(page.locator("body")).toHaveCSS("background-color", "rgb(21, 23, 28)");
});

test("the views have addresses, and the playground waits as it was left", async ({ page, playground }) => {
  await playground.tau.fill("0.4");
  await page.getByRole("navigation", { name: "Views" }).getByRole("link", { name: "Lessons" }).click();
  await expect(page).toHaveURL(/#lessons/);
  await expect(playground.graph).toBeHidden();
  await page.goBack();
  await expect(playground.graph).toBeVisible();
  await playground.expectNames("extinct", ["1", "2"]);
});

test("a browser without the engine's features is told which it lacks", async ({ page }) => {
  await page.addInitScript(() => {
    WebAssembly.validate = () => false;
  });
  await page.goto("./");
  await expect(page.getByRole("heading")).toHaveText("This browser cannot run Coexist");
  await expect(page.getByRole("main")).toContainText("WebAssembly SIMD and WebAssembly exceptions");
});
