import { gzipSync } from "node:zlib";
import { distance, spotIn } from "../support/gestures.ts";
import { expect, test } from "../support/test.ts";

test("a file opens with its own names and positions, and undo brings the old graph back", async ({
  playground,
}) => {
  const nodes = [
    { id: "__proto__", x: 0, y: 0 },
    { id: "<script>", x: 0.3, y: 0 },
    { id: "=1+1", x: 0.3, y: 0.4 },
  ];
  const links = [
    { source: "__proto__", target: "<script>" },
    { source: "<script>", target: "=1+1" },
  ];
  await playground.openFile("odd.json.gz", gzipSync(JSON.stringify({ nodes, links })));
  await playground.expectNames("survivor", ["__proto__", "=1+1"]);
  const [a, b, c] = await Promise.all(nodes.map(({ id }) => playground.spotOf(id)));
  expect(distance(a, b) / distance(b, c)).toBeCloseTo(0.75, 2);
  await playground.button("Undo").click();
  await playground.expectNames("survivor", ["6", "7", "8"]);
});

test("what was dropped is said once, and the other reading is one click away", async ({
  page,
  playground,
}) => {
  await playground.openFile("loops.txt", "a b\nb a\nb b\nb c\n");
  await expect(playground.notices.getByRole("listitem").filter({ hasText: "loop" })).toHaveCount(1);
  await playground.openFile("counted.txt", "3 2\n1 2\n1 3\n");
  await expect(playground.title).toContainText("3 vertices, 2 edges");
  await expect(playground.notices).not.toContainText("loop");
  await page.getByRole("button", { name: "first line is an edge" }).click();
  await expect(playground.title).toContainText("3 vertices, 3 edges");
});

test("a broken file gets its line and cause, and the graph stays", async ({ page, playground }) => {
  await playground.openFile("cut.col", "p edge 3 2\ne 1 2\ne 2 x\n");
  await expect(page.getByRole("alert")).toContainText("Could not open cut.col: line 3");
  await expect(playground.title).toContainText("Figure 1");
  await expect(playground.button("Undo")).toHaveCount(0);
});

test("a graph can be pasted or dropped", async ({ page, context, playground }) => {
  await context.grantPermissions(["clipboard-write"]);
  await page.evaluate(() => navigator.clipboard.writeText("graph { a -- b -- c }"));
  await page.keyboard.press("Control+V");
  await playground.expectNames("survivor", ["a", "c"]);

  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(["x y\ny z\nz w\nw v\n"], "dropped.txt"));
    return transfer;
  });
  const { x: clientX, y: clientY } = await spotIn(playground.graph);
  await playground.graph.dispatchEvent("dragover", { dataTransfer, clientX, clientY });
  await expect(page.locator("body")).toHaveClass(/dropping/);
  await playground.graph.dispatchEvent("drop", { dataTransfer, clientX, clientY });
  await expect(playground.title).toContainText("dropped.txt");
  await playground.expectNames("survivor", ["x", "z", "v"]);
});

test("no vertices, one vertex and no edges work in every panel", async ({ page, playground }) => {
  await playground.openExample("Blank page");
  await expect(playground.sentence).toContainText("No species yet");
  for (const [count, panel] of (["Dynamics", "Compare", "Continuation"] as const).entries()) {
    await playground.showPanel(panel);
    await expect(playground.title).toContainText(`${count} vert`);
    const { x, y } = await spotIn(playground.graph, 0.3 + 0.2 * count);
    await page.mouse.click(x, y);
    await expect(playground.graph.locator(".vertex.survivor")).toHaveCount(count + 1);
  }
  await expect(playground.result).toContainText("3 survivors");
  await expect(playground.notices).toBeEmpty();
});
