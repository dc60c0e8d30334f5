import { generate } from "../../../wasm/src/engine/generate.ts";
import { solve } from "../../../wasm/src/engine/solve.ts";
import { writeGraph } from "../../../wasm/src/formats/write.ts";
import { dragMouse, nextFrames, spotIn } from "../support/gestures.ts";
import { expect, test } from "../support/test.ts";

test("stepping tells Figure 1's events at the paper's τ", async ({ page, playground }) => {
  await playground.tau.fill("0");
  await expect(playground.sentence).toContainText("nobody competes");
  const events = [
    ["τ = 0.281: vertex 1 dies out (transcritical bifurcation), because its 5 rivals", ["1"]],
    ["τ = 0.318: vertex 2 dies out", ["1", "2"]],
    ["τ = 0.500: vertex 3 dies out", ["1", "2", "3"]],
    ["τ = 0.998: the balance is about to break", ["1", "2", "3"]],
    ["τ = 1.000: the balance tips over (pitchfork bifurcation)", ["1", "2", "3", "4", "5"]],
  ] as const;
  for (const [sentence, extinct] of events) {
    await playground.button("Next event").click();
    await expect(playground.sentence).toContainText(sentence);
    await playground.expectNames("extinct", [...extinct]);
  }
  await expect(playground.announcement).toContainText("pitchfork");
  await page.keyboard.press("ArrowLeft");
  await playground.expectNames("undecided", ["4", "5", "8"]);

  await playground.button("4 events").click();
  await expect(page.getByRole("option")).toHaveText([
    /0\.281087/,
    /0\.317955/,
    /0\.500000/,
    /1\.000000.*pitchfork/,
  ]);
  await page.getByRole("option").first().click();
  await page.keyboard.press("ArrowDown");
  await expect(page.getByRole("option", { selected: true })).toContainText("vertex 2");
  await expect(playground.sentence).toContainText("τ = 0.318");
});

test("the graph and the plot are one instrument", async ({ page, playground }) => {
  const plot = playground.figure("bifurcation");
  const mark = (index: number) => spotIn(plot.locator(".event-symbol").nth(index));
  const [half, one] = [await mark(2), await mark(3)];
  await dragMouse(page, { x: one.x + 20, y: one.y - 50 }, { x: (half.x + one.x) / 2, y: one.y - 50 });
  expect(Number(await playground.tau.inputValue())).toBeCloseTo(0.75, 1);
  await expect(playground.result).toContainText("5 alive");

  // The triangle that is left has x = 1 / (1 + 2τ) and a margin of 1 − τ.
  await playground.tau.fill("0.75");
  await playground.vertex("4").hover();
  await expect(playground.graph.locator(".tag")).toHaveText("4 · x = 0.40");
  await expect(plot.locator(".lit-curves")).toHaveText("4");
  await playground.button("Stability margin").click();
  const margin = playground.figure("margin");
  const [zero, top] = [
    await spotIn(margin.locator(".y .tick line").first()),
    await spotIn(margin.locator(".y .tick line").last()),
  ];
  expect(((await spotIn(margin.locator(".dot"))).y - zero.y) / (top.y - zero.y)).toBeCloseTo(0.25, 1);

  await playground.button("Stability margin").click();
  await expect(margin).toHaveCount(0);
  await nextFrames(page);
  await page.mouse.move(half.x - 2, half.y - 6);
  await expect(plot.locator(".lit-curves")).toHaveText("3");
  const halo = await spotIn(playground.graph.locator(".halo.highlighted"));
  expect(halo.x).toBeCloseTo((await playground.spotOf("3")).x, 0);
  await expect(plot.locator(".curves .jump")).toHaveCount(3);
});

test("it plays to the end; Replay keeps the pitchfork's fall and Reshuffle changes it", async ({
  page,
  playground,
}) => {
  await playground.tau.fill("0.98");
  await playground.button("Play").click();
  await expect(playground.sentence).toContainText("6, 7 and 8 survive");
  await playground.button("Replay").click();
  await expect(playground.sentence).not.toContainText("survive");
  await playground.button("Pause").click();
  await playground.tau.press("End");
  await playground.expectNames("survivor", ["6", "7", "8"]);

  await expect(async () => {
    await page.keyboard.press("s");
    await expect(playground.sentence).toContainText(/[45], 6 and 7 survive/, { timeout: 200 });
  }).toPass({ intervals: [0] });
});

test("with reduced motion, playing goes straight from event to event", async ({ page, playground }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await playground.tau.fill("0.4");
  await playground.button("Play").click();
  const seen = new Set<string>();
  await expect
    .poll(async () => seen.add(await playground.tau.inputValue()).size, { intervals: [30] })
    .toBeGreaterThan(1);
  expect(["0.4", "0.5", "1", "1.1"]).toEqual(expect.arrayContaining([...seen]));
});

test("zooming pulls crowded events apart", async ({ page, playground }) => {
  const marks = playground.figure("bifurcation").locator(".event-symbol");
  const gap = async () => (await spotIn(marks.nth(1))).x - (await spotIn(marks.first())).x;
  const whole = await gap();
  await playground.button("Zoom in on the diagram").click();
  expect(await gap()).toBeCloseTo(2.5 * whole, 0);
  const first = await spotIn(marks.first());
  await page.mouse.move(first.x, first.y - 40);
  await page.mouse.wheel(0, -400);
  await expect.poll(gap).toBeGreaterThan(3.5 * whole);
  expect((await spotIn(marks.first())).x).toBeCloseTo(first.x, -0.5);
  await playground.button("Show the whole diagram").click();
  expect(await gap()).toBeCloseTo(whole, 0);
});

test("it opens on the round that tells the story, and a later round is shown as such", async ({
  playground,
}) => {
  const graph = await generate("er", { n: 20, seed: 250, connected: true });
  const { events = [], size } = await solve(graph, { algorithm: "clv" });
  expect(events.length).toBeGreaterThan(0);
  await playground.openFile("rounds.dimacs", await writeGraph(graph, "dimacs"));
  await expect(playground.button("Round 1")).toHaveAttribute("aria-pressed", "true");
  await playground.button("Round 2").click();
  await expect(playground.graph.locator(".vertex.survivor")).toHaveCount(size);
  await playground.button("Round 1").click();
  await expect(playground.sentence).toContainText("will try again in round 2");
  expect((await playground.namesIn("survivor")).length).toBeLessThan(size);
  await playground.button("Next event").click();
  await expect(playground.sentence).toContainText("Round 2, τ = 0.000");
});

test("a selected vertex has a Katz view, folded away until it is wanted", async ({ page, playground }) => {
  await playground.openExample("Three against five");
  await expect(playground.result).toContainText("5 survivors");
  await playground.clickVertex("1");
  await expect(playground.button("Katz view")).toHaveAttribute("aria-expanded", "false");
  await playground.button("Katz view").click();
  await expect(page.getByRole("heading", { name: "Vertex 1 has died out" })).toBeVisible();
  await playground.button("Go back there").click();
  await expect(playground.tau).toHaveValue("0.15");

  // In K(3,5) the small side has x = (1 − 5τ) / (1 − 15τ²).
  await playground.tau.fill("0.1");
  await expect(page.getByText("x* = 1 − 5τ + 15τ² − 75τ³ + … = 0.588")).toBeVisible();
  await playground.expectNames("even", ["1", "2", "3"]);
  await playground.expectNames("odd", ["4", "5", "6", "7", "8"]);
  await expect(playground.figure("katz").locator(".term")).toHaveCount(12);
  await playground.button("Close the Katz view").click();
  await expect(playground.graph.locator(".vertex.undecided")).toHaveCount(8);
});
