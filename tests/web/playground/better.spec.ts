import { generate, solve } from "../../../wasm/src/engine/index.ts";
import { writeGraph } from "../../../wasm/src/formats/index.ts";
import { distance } from "../support/gestures.ts";
import { expect, test } from "../support/test.ts";

test("niche overlap is offered where it finds more, and draws competition as thickness", async ({
  page,
  playground,
}) => {
  const graph = await generate("geometric", { n: 40, radius: 0.5, seed: 1 });
  const [paper, ours] = [
    await solve(graph, { algorithm: "clv" }),
    await solve(graph, { algorithm: "clv-overlap" }),
  ];
  expect(ours.size).toBeGreaterThan(paper.size);
  await playground.openFile("sites.json", await writeGraph(graph, "json"));
  await expect(page.locator(".offer")).toContainText(`Overlap (ours) finds ${ours.size} survivors`);
  await playground.button("Show it").click();
  await playground.expectNames("survivor", ours.set);
  await expect(page.locator(".caveat")).toContainText("Overlap is ours, not the paper's");
  await expect(playground.figure("bifurcation")).toContainText("stretched");
  await playground.tau.fill("0.002");
  const widths = () =>
    playground.graph
      .locator(".edges[d]:not(.spent)")
      .evaluateAll((paths) => new Set(paths.map((path) => getComputedStyle(path).strokeWidth)).size);
  await expect.poll(widths).toBeGreaterThan(2);
  await playground.button("Back to the paper's").click();
  await expect(playground.result).toContainText(`${paper.size} survivors`);
});

test("Queens stand on a board, and Transmitters have discs that never overlap, and room for more", async ({
  page,
  playground,
}) => {
  await playground.openExample("Queens");
  await expect(playground.graph.locator(".square")).toHaveCount(25);
  await expect(playground.graph.locator(".crown")).toHaveCount(5);

  // Its metres must not set the scale of what follows.
  await playground.openExample("Wells");
  await expect(playground.result).toContainText(/Keep 1[89] of/);
  await playground.openExample("Transmitters");
  await expect(playground.result).toContainText(
    "15 survivors independent: yes. maximal: yes. optimal: no. best is 17",
  );
  await expect(playground.graph.locator(".range")).toHaveCount(15);
  const discs = await playground.graph
    .locator(".range")
    .evaluateAll((circles) =>
      circles.map((circle) => ["cx", "cy", "r"].map((name) => Number(circle.getAttribute(name)))),
    );
  expect(discs[0][2]).toBeGreaterThan(30);
  for (const [i, [x, y, r]] of discs.entries())
    for (const [u, v] of discs.slice(0, i)) expect(Math.hypot(x - u, y - v)).toBeGreaterThanOrEqual(2 * r);
  const onTop = await playground.graph
    .locator(".vertex")
    .evaluateAll((marks) => marks.slice(-15).map((mark) => mark.classList[1]));
  expect(new Set(onTop)).toEqual(new Set(["survivor"]));

  // The offer comes late, and must not move the diagram when it does.
  await playground.button("Show it").waitFor();
  const offered = await playground.figure("bifurcation").boundingBox();
  await playground.openExample("Figure 1");
  await expect(page.locator(".offer")).toHaveCount(0);
  expect(distance(await playground.spotOf("4"), await playground.spotOf("7"))).toBeGreaterThan(500);
  expect(await playground.figure("bifurcation").boundingBox()).toEqual(offered);
});
