import { dragMouse, spotIn } from "../support/gestures.ts";
import { expect, numbersIn, test } from "./reader.ts";

test.use({ contextOptions: { reducedMotion: "reduce" } });

test("two species share at 1/(1 + τ), and above 1 the one ahead takes all", async ({ page, reader }) => {
  await reader.open("two-species");
  const mild = await reader.figure(0);
  await expect(mild.reading).toContainText((1 / 1.5).toFixed(3));
  await mild.slide("Competition τ", 0.25);
  await expect(mild.reading).toContainText((1 / 1.25).toFixed(3));

  await expect(await reader.predict("Both die out")).toHaveText(/Not so.*1 ends at 1\.000.*2 at 0\.000/);
  const strong = await reader.figure(1);
  expect(await strong.namesIn("survivor")).toEqual([1]);
  const handle = await spotIn(strong.element.locator(".start-handle"));
  await dragMouse(page, handle, { x: handle.x, y: handle.y - 100 });
  await expect(strong.reading).toHaveText("At rest: species 2 survives.");
  await reader.expectFinished();

  const playground = await strong.openInPlayground();
  await expect(playground.tau).toHaveValue("1.5");
  await expect(playground.figure("phase-plane")).toBeVisible();
});

test("survivors are maximal but not always maximum, and τ must pass 1", async ({ reader }) => {
  await reader.open("survivors");
  const puzzle = await reader.figure(0);
  await puzzle.pick(1, 2);
  await expect(puzzle.reading).toContainText("not independent, because of 1 clash");
  await puzzle.pick(2, 3, 7);
  await expect(puzzle.reading).toHaveText(/^3 vertices: maximal.*best possible is 4/);
  await puzzle.pick(7, 9, 10);
  await expect(puzzle.reading).toHaveText(/^4 vertices: maximum/);

  const verdict = await reader.predict("They are independent and maximal");
  await expect(verdict).toContainText("Yes.");
  const [runs, independent, maximal, maximum] = await numbersIn(verdict);
  expect([independent, maximal]).toEqual([runs, runs]);
  expect(maximum).toBeLessThan(runs);
  const flow = await reader.figure(1);
  await flow.press("New start");
  // The Petersen graph's maximal independent sets have these sizes.
  expect([3, 4]).toContain((await flow.namesIn("survivor")).length);

  const share = (1 / (1 + 4 * 0.95)).toFixed(3);
  await expect(await reader.predict("All of them")).toHaveText(new RegExp(`^Yes.*${share}`));
  const crowd = await reader.figure(2);
  await crowd.slide("Competition τ", 1.2);
  expect(await crowd.namesIn("survivor")).toHaveLength(1);
  await reader.expectFinished();
});

test("Figure 1's cascade has the paper's three fades and one jump", async ({ reader }) => {
  await reader.open("cascade");
  await expect(await reader.predict("Vertex 1")).toHaveText(/^Yes.*0\.281.*0\.318/);
  const figure = await reader.figure(1);
  for (const event of [
    /0\.318: vertex 2.*transcritical/,
    /0\.500: vertex 3/,
    /about to break/,
    /1\.000.*pitchfork/,
  ]) {
    await figure.press("Next event");
    await expect(figure.reading).toHaveText(event);
  }
  await figure.press("Reshuffle");
  const survivors = await figure.namesIn("survivor");
  expect(["4,6,7", "5,6,7", "6,7,8"]).toContain(survivors.join());
  await expect(reader.text).toContainText("Still undecided are 4, 5 and 8");
  await expect(reader.text).toContainText(/3 species survive.*best possible is 3/);
  await reader.expectFinished();

  const playground = await figure.openInPlayground();
  await expect(playground.sentence).toContainText("pitchfork");
  await playground.expectNames("survivor", survivors.map(String));
});

test("paths and complete bipartite graphs bifurcate where the closed forms say", async ({ reader }) => {
  const twice = (tau: number) => new RegExp(`${tau.toFixed(6)}.*Computed: ${tau.toFixed(6)}`);
  await reader.open("bifurcations");
  const odd = await reader.figure(0);
  await odd.slide("Vertices", 11);
  await expect(odd.element.locator(".comparison")).toHaveText(twice(1 / 2));
  expect(await odd.namesIn("extinct")).toEqual([2, 4, 6, 8, 10]);

  await expect(await reader.predict("The symmetry breaks with a jump")).toContainText("Yes.");
  const even = await reader.figure(1);
  for (const n of [2, 14, 8]) {
    await even.slide("Vertices", n);
    await expect(even.element.locator(".comparison")).toHaveText(twice(0.5 / Math.cos(Math.PI / (n + 1))));
    await expect(even.reading).toContainText("pitchfork");
  }
  await even.slide("Competition τ", 1.1);
  expect(await even.namesIn("survivor")).toHaveLength(4);

  await expect(await reader.predict("The three, at τ = 1/5")).toHaveText(/^Yes.*0\.200/);
  const sides = await reader.figure(2);
  await sides.slide("Left, a", 7);
  await expect(sides.element.locator(".comparison")).toHaveText(twice(1 / 7));
  expect(await sides.namesIn("extinct")).toEqual([8, 9, 10, 11, 12]);
  await sides.slide("Left, a", 5);
  await expect(sides.reading).toHaveText(/0\.200.*pitchfork/);
  await reader.expectFinished();
});

test("walks, not degree, say who dies first", async ({ reader }) => {
  const rivals = [[2, 3, 4, 5], [1, 3], [1, 2, 4], [1, 3, 5], [1, 4, 6], [5, 7], [6, 8, 9], [7], [7]];
  const population = (name: number, tau: number) => {
    const x = rivals.map(() => 1);
    for (let sweep = 0; sweep < 500; sweep++) {
      for (const [i, others] of rivals.entries()) x[i] = others.reduce((room, j) => room - tau * x[j - 1], 1);
    }
    return x[name - 1];
  };
  await reader.open("katz");
  const verdict = await reader.predict("Vertex 1, with 4 rivals");
  await expect(verdict).toHaveText(/^Not so.*vertex 7 dies out/);
  const [death] = await numbersIn(verdict);
  expect(population(7, death - 0.0005) * population(7, death + 0.0005)).toBeLessThan(0);
  await expect(reader.text).toContainText(`score here is ${death.toFixed(3)}, and it belongs to vertex 7`);

  const walks = await reader.figure(1);
  await walks.pick(1);
  await walks.slide("Competition τ", 0.2);
  await expect(walks.reading).toContainText(`1 − 4τ + 11τ² − 35τ³ + … = ${population(1, 0.2).toFixed(3)}`);
  expect(await walks.namesIn("odd")).toEqual([2, 3, 4, 5, 7]);
  await walks.slide("Competition τ", death);
  await expect(walks.reading).toContainText("grow without end");
  await reader.expectFinished();
});
