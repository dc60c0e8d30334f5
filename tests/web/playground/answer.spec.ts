import { defaultScene, generate, makeLink, readGraph, readLink, solve } from "../../../wasm/src/index.ts";
import { expectAccessible } from "../support/axe.ts";
import { csvRows } from "../support/csv.ts";
import { scatteredEdgeList } from "../support/graphs.ts";
import { expect, PHONE, test } from "../support/test.ts";

async function openPoints(playground, text, within) {
  await playground.openFile("sites.csv", text);
  await playground.page.getByRole("dialog").getByRole("spinbutton").fill(String(within));
  await playground.page.keyboard.press("Tab");
  await playground.page.getByRole("dialog").locator("button.primary").click();
}

const verdict = (page) => page.locator(".answer-panel .verdict");
const keptIn = (csv) => csvRows(csv).flatMap(({ site, in_set }) => (in_set === "1" ? [site] : []));

test.describe("on a phone", () => {
  test.use(PHONE);

  test("a table goes in, and its export holds the best set, from any panel and after a reload", async ({
    page,
    playground,
  }) => {
    const { positions } = await generate("geometric", { n: 120, radius: 0.2, seed: 2 });
    const rows = Array.from({ length: 120 }, (_, i) => `s${i},${positions[2 * i]},${positions[2 * i + 1]}\n`);
    const text = `site,x,y\n${rows.join("")}`;
    const graph = await readGraph(text, { points: ["x", "y"], within: 0.2 });
    const [best, cascade] = await Promise.all(
      ["exact", "clv"].map((algorithm) => solve(graph, { algorithm })),
    );
    expect([best.optimal, best.size > cascade.size]).toEqual([true, true]);
    const exported = async () => {
      await playground.unfoldMenu();
      return keptIn(await playground.exported("Your table as CSV")).sort();
    };

    await openPoints(playground, text, 0.2);
    await expect(verdict(page)).toContainText(`Keep ${best.size} of 120 sites. No larger choice exists.`);
    await expect(playground.result).toBeInViewport();
    await expect(playground.graph.locator(".vertex.survivor")).toHaveCount(best.size);
    const onShow = (await playground.namesIn("survivor")).sort();
    expect(await exported()).toEqual(onShow);
    await expect(playground.notices).toContainText(
      `It holds the best answer that is known. Keep ${best.size} of 120`,
    );

    await page.reload();
    await playground.showPanel("Continuation");
    await expect(playground.result.getByRole("button", { name: `best is ${best.size}` })).toBeVisible();
    expect(await exported()).toEqual(onShow);

    await playground.unfoldMenu();
    await playground.button("Export").click();
    await page.getByRole("radio", { name: "The set on show" }).check();
    await playground.button("Your table as CSV").click();
    await expect(playground.notices).toContainText(
      `the survivors in the continuation panel: ${cascade.size} sites`,
    );
  });
});

test("a preferred column may have gaps, which count as its worst value", async ({ page, playground }) => {
  await openPoints(playground, "site,x,y,error\na,0,0,\nb,1,0,2\nc,9,0,7\nd,20,0,0\n", 1.5);
  await page.getByLabel("Among equals, prefer").selectOption("low error");
  await expect(verdict(page)).toContainText("Its total of “error” is 9, the lowest");
  await expect(page.getByText("1 without a value: each gets the column's highest.")).toBeVisible();
});

test("the other questions: a preferred column, the reasons, the fewest groups and a fixed number", async ({
  page,
  playground,
}) => {
  await openPoints(playground, "site,x,y,error\na,0,0,5\nb,1,0,2\nc,3,0,1\nd,4,0,7\n=e,10,0,3\n", 1.5);
  await expect(verdict(page)).toContainText("Keep 3 of 5 sites.");
  await page.getByLabel("Among equals, prefer").selectOption("low error");
  await expect(verdict(page)).toContainText(
    "Its total of “error” is 6, the lowest of all equally good choices.",
  );
  await playground.expectNames("survivor", ["b", "c", "=e"]);
  await playground.button("Dropped 2").click();
  await expect(page.getByRole("list", { name: "Dropped" }).getByRole("listitem")).toHaveText([
    "a clashes with b",
    "d clashes with c",
  ]);
  await playground.button("d clashes with c").hover();
  await expect(page.locator(".lead-in")).toHaveText("Site d is dropped: it clashes with c.");
  await expectAccessible(page);
  expect(await playground.exported("The same with reasons as CSV")).toBe(
    "site,x,y,error,in_set,excluded_by\na,0,0,5,0,b\nb,1,0,2,1,\nc,3,0,1,1,\nd,4,0,7,0,c\n'=e,10,0,3,1,\n",
  );

  await playground.button("Fewest groups").click();
  await expect(verdict(page)).toContainText("Put 5 sites in 2 groups. Fewer groups are not possible.");
  const [a, b, c, d] = csvRows(await playground.exported("Your table as CSV")).map(({ group }) => group);
  expect([[a, b].sort().join(), [c, d].sort().join()]).toEqual(["1,2", "1,2"]);
  await expect(playground.vertex("a")).toHaveClass(`vertex group-${a - 1}`);

  await playground.button("A fixed number").click();
  const spread = "Keep 3 of 5 sites. The closest two are 4 apart. No choice is further apart.";
  await expect(verdict(page)).toContainText(spread);
  await playground.expectNames("survivor", ["a", "d", "=e"]);

  // A link has no table, but carries the answer.
  await playground.button("Share").click();
  const box = page.getByRole("dialog").getByRole("textbox").first();
  await expect(box).toHaveValue(/#/);
  const link = await box.inputValue();
  expect((await readLink(link)).goal).toMatchObject({ count: 3, prefer: { column: "error", low: true } });
  const other = await page.context().browser().newPage();
  await other.goto(link);
  await expect(verdict(other)).toContainText(spread);
  await other.getByLabel("How many sites").fill("2");
  await other.keyboard.press("Tab");
  await expect(verdict(other)).toContainText("needs the distances in your table");
  await other.close();
});

test("a search goes on from the best set, and a reload keeps what it found", async ({ page, playground }) => {
  // The searches that start by themselves are made weak, so that a longer one is sure to do better.
  await page.evaluate(() => {
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (this: Worker, message) {
      const options = message.argumentList?.[1]?.value;
      if (options?.problem && !options.timeLimit && "start" in options)
        Object.assign(options, { algorithm: "exact", effort: 1e5 });
      post.call(this, message);
    };
  });
  await playground.showPanel("Answer");
  await playground.openFile("hard.txt", scatteredEdgeList(1500, 6000));
  await expect(verdict(page)).toContainText(/of 1,500 items. A larger choice may exist, but none above \d+/);
  const size = async () => Number(/Keep (\d+)/.exec(await verdict(page).innerText())[1]);
  await playground.button("Go on searching").waitFor();
  const first = await size();
  await playground.button("Go on searching").click();
  await expect.poll(size).toBeGreaterThan(first);
  await playground.button("Stop").click();
  await playground.button("Go on searching").waitFor();
  const found = await playground.exported("The set as CSV");
  expect(csvRows(found)).toHaveLength(await size());

  await page.reload();
  await playground.button("Go on searching").waitFor();
  expect(await playground.exported("The set as CSV")).toBe(found);
});

test("a released link to Compare shows what it showed, one step inside the Answer panel", async ({
  page,
  playground,
}) => {
  const scene = { ...defaultScene(await generate("petersen")), panel: "compare", problem: "clique" };
  await page.goto(makeLink(scene, ""));
  await expect(playground.result).toContainText("CLV: 2 vertices");
  await expect(page.getByRole("tab", { name: "Answer" })).toHaveAttribute("aria-selected", "true");
  await playground.button("← The answer").click();
  await expect(verdict(page)).toContainText("A clique of 2 of 10 vertices. No larger choice exists.");
});
