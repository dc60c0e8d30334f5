import { range } from "d3-array";
import { makeLink, readLink } from "../../../wasm/src/index.ts";
import { expectAccessible } from "../support/axe.ts";
import { expect, test } from "../support/test.ts";

const PROGRAMME = `talk,day,start,end,fee
Reefs,Mon,9:00,11:00,secret
Webs,Mon,9:00,10:00,secret
Seeds,Mon,10:00,11:00,secret
Kelp,Tue,9:00,10:00,secret
`;

async function open(playground, text) {
  await playground.openFile("table.csv", text);
  await playground.button("Open the graph").click();
}

const boxOf = (playground, name) => playground.vertex(name).locator(".body").boundingBox();

test("a programme is a time line that can be pointed at, walked, grouped and exported", async ({
  page,
  playground,
}) => {
  const { graph } = playground;
  await open(playground, PROGRAMME);
  await playground.expectNames("survivor", ["Webs", "Seeds", "Kelp"]);
  await expect(graph.locator(".band-label")).toHaveText(["Mon", "Tue"]);
  await expect(graph.locator(".timeline-axes")).toContainText(/^9:00.*10:00.*11:00$/);
  const [reefs, seeds, kelp] = await Promise.all(
    ["Reefs", "Seeds", "Kelp"].map((name) => boxOf(playground, name)),
  );
  expect(reefs.width / seeds.width).toBeCloseTo(2, 1);
  expect(kelp.x).toBeCloseTo(reefs.x, 0);
  expect(kelp.y).toBeGreaterThan(seeds.y);

  await page.mouse.move(reefs.x + reefs.width - 3, reefs.y + 3);
  await expect(graph.locator(".transient .tag")).toHaveText("Reefs · Mon, 9:00 to 11:00");
  await page.mouse.move(0, 0);
  await page.keyboard.press("Tab");
  await graph.focus();
  await page.keyboard.press("]");
  await expect(graph.locator(".transient .tag")).toHaveText("Webs · Mon, 9:00 to 10:00");
  await page.keyboard.press("ArrowRight");
  await expect(graph.locator(".transient .tag")).toHaveText("Reefs · Mon, 9:00 to 11:00");
  await expectAccessible(page);

  await playground.button("Fewest groups").click();
  await expect(graph.locator(".side")).toHaveCount(3);
  await expect(graph.locator(".side").nth(1)).toHaveText("Group 2");
  expect((await boxOf(playground, "Webs")).y).toBe((await boxOf(playground, "Seeds")).y);
  expect(await playground.exported("Graph as SVG")).toMatch(/10:00.*Group 2.*Reefs/s);
  await page.keyboard.press("Escape");
  expect(await playground.exported("Graph as PNG")).toContain("PNG");
});

test("a reload and a link keep the time line and its sentence, and an edit ends both", async ({
  page,
  playground,
}) => {
  const sentence = page.getByRole("group", { name: "How the file was read" });
  const bands = playground.graph.locator(".band-label");
  await open(playground, PROGRAMME);
  await expect(playground.result).toContainText("Keep 3 of 4");
  await playground.button("Share").click();
  const box = page.getByRole("dialog").getByRole("textbox").first();
  await expect(box).toHaveValue(/#/);
  const scene = await readLink(await box.inputValue());
  expect(JSON.stringify(scene)).not.toContain("secret");
  await page.reload();
  await expect(bands).toHaveCount(2);

  await page.goto(await makeLink({ ...scene, title: "Linked" }, page.url().split("#")[0]));
  await expect(playground.title).toContainText("Linked");
  await expect(bands).toHaveCount(2);
  await expect(sentence).toContainText("4 talks; two clash if");
  await playground.edit();
  await playground.clickVertex("Reefs");
  await page.keyboard.press("Delete");
  await expect(playground.title).toContainText("3 vertices, 0 edges");
  await expect(bands).toHaveCount(0);
  await expect(sentence).toBeHidden();
  await playground.button("Undo").click();
  await expect(bands).toHaveCount(2);
});

test("boxes keep their shape, and thousands of bars get names when zoomed", async ({ page, playground }) => {
  await open(playground, "label,minX,maxX,minY,maxY\nlow,0,4,0,2\nhigh,3,5,1,5\nfar,6,8,0,1\n");
  await expect(playground.result).toContainText("Keep 2 of 3");
  await expect(playground.graph.locator(".boxes .vertex")).toHaveCount(3);
  const [low, high] = [await boxOf(playground, "low"), await boxOf(playground, "high")];
  expect([low.width / low.height, high.height / high.width].map((ratio) => ratio.toFixed(1))).toEqual([
    "2.0",
    "2.0",
  ]);
  expect(high.y).toBeLessThan(low.y);

  await open(
    playground,
    `job,start,end\n${range(2000)
      .map((i) => `j${i},${10 * i},${10 * i + 25}\n`)
      .join("")}`,
  );
  await expect(playground.result).toContainText("Keep 667 of 2,000");
  await expect(playground.graph.locator(".crowd.survivor")).toBeVisible();
  await playground.graph.hover();
  await page.mouse.wheel(0, -3500);
  await expect(playground.vertex("j1000")).toHaveText("j1000");
});
