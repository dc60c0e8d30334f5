import { existsSync, readFileSync } from "node:fs";
import { expectAccessible } from "../support/axe.ts";
import { expect, PHONE, test } from "../support/test.ts";

const PROGRAMME = `talk,speaker,day,start,end,votes
Reefs,Ada,Mon,9:00,10:30,9
Webs,Ben,Mon,10:00,11:00,1
Seeds,Cy,Mon,11:00,12:00,1
Kelp,Ada,Tue,9:00,10:00,1
Bogs,Dot,Tue,9:30,10:15,2
`;

function partsOf(page) {
  const dialog = page.getByRole("dialog");
  const press = (name) => dialog.getByRole("button", { name }).click();
  const choose = (name, label) => dialog.getByLabel(name, { exact: true }).last().selectOption({ label });
  const sentence = page.getByRole("group", { name: "How the file was read" });
  return { dialog, press, choose, sentence, status: dialog.getByRole("status") };
}

test.describe("on a phone", () => {
  test.use(PHONE);

  test("a programme's rule is completed with a speaker and weights", async ({ page, playground }) => {
    const { dialog, press, choose, sentence, status } = partsOf(page);
    await playground.openFile("programme.csv", PROGRAMME);
    await expect(status).toHaveText("5 talks, 2 clashesReefs – WebsKelp – Bogs");
    await press("or also if");
    await expect(status).toContainText("3 clashes");
    await choose("Weights", "votes");
    await expect(dialog.getByRole("columnheader", { name: "weight votes" })).toBeAttached();
    await expectAccessible(page);
    expect(await dialog.evaluate((element) => element.scrollWidth - element.clientWidth)).toBe(0);
    await press("Open the graph");
    await expect(sentence).toContainText(
      /5 talks; two clash if .*day.* their times overlap, or if .*speaker/,
    );
    await playground.expectNames("survivor", ["Reefs", "Seeds", "Bogs"]);
  });

  test("enrolments are assumed to be pairs, and one suggestion makes them exams", async ({
    page,
    playground,
  }) => {
    const { press, sentence, status } = partsOf(page);
    await playground.openFile("taken.csv", "student,exam\n1,1\n1,2\n2,2\n2,3\n3,1\n3,4\n4,3\n");
    await expect(sentence).toContainText("it is assumed that");
    await playground.button("Read differently").click();
    await press(/^4 exams; .*student/);
    await expect(status).toContainText("4 exams, 3 clashes");
    await press("Open the graph");
    await expect(sentence).toContainText("4 exams; two clash if they have the same");
    await expect(playground.result).toContainText("Keep 2 of 4");
  });
});

test("day and month are asked for, and so is leaving out a row", async ({ page, playground }) => {
  const { press, status } = partsOf(page);
  await playground.openFile("stays.csv", "guest,start,end\nAda,1/2/2031,3/2/2031\nBen,2/3/2031,4/3/2031\n");
  await expect(status).toContainText("day and month could be either way round");
  await expect(playground.button("Open the graph")).toBeDisabled();
  await press("3 April");
  await expect(status).toContainText("2 guests, 0 clashes");
  await press("March 4");
  await expect(status).toContainText("2 guests, 1 clash");
  await page.keyboard.press("Escape");

  await playground.openFile("finds.csv", "species,lat,lon\nelm,50,4\nelm,50.001,4\nash,50,4\nash,,\n");
  await page.getByRole("checkbox", { name: "Leave out incomplete rows" }).click();
  await expect(status).toContainText(/^Line 5: .* is missing\.Leave/);
  await press("Leave out incomplete rows");
  await page.getByRole("dialog").getByRole("spinbutton").fill("1");
  await page.keyboard.press("Tab");
  await expect(status).toContainText("3 places, 3 clashes");
  await press("and only if");
  await expect(status).toContainText("3 places, 1 clash");
});

test("pairs take a second cut-off, a list of all items and a table of weights", async ({
  page,
  playground,
}) => {
  const { dialog, press, choose, status } = partsOf(page);
  const give = (label, text) =>
    dialog
      .getByLabel(label)
      .setInputFiles({ name: "more.csv", mimeType: "text/csv", buffer: Buffer.from(text) });
  await playground.openFile(
    "hits.csv",
    "source,target,identity,cover\na,b,99.5,90\nb,c,99.1,20\nc,d,80.2,95\n",
  );
  await playground.button("Read differently").click();
  await choose("Condition", "they have a high value");
  await choose("Value", "identity");
  await dialog.getByRole("spinbutton").fill("95");
  await page.keyboard.press("Tab");
  await expect(status).toContainText("4 items, 2 clashes");
  await press("and only if");
  await dialog.getByLabel("Cut-off 2").fill("70");
  await page.keyboard.press("Tab");
  await expect(status).toContainText("4 items, 1 clasha – b");
  await give("list of all items", "name\na\nb\nc\nd\ne\n");
  await expect(status).toContainText("5 items, 1 clash");
  await give("table of weights", "name,weight\na,1\nb,5\nc,1\nd,1\ne,1\n");
  await expect(dialog.getByRole("button", { name: "Remove the table of weights" })).toBeVisible();
  await press("Open the graph");
  await playground.expectNames("survivor", ["b", "c", "d", "e"]);
});

test("rows are read as lists of items, and as marks", async ({ page, playground }) => {
  const { choose, status } = partsOf(page);
  await playground.openFile("sets.txt", "a b c\nc d\ne f g h\nh a\n");
  await playground.button("Read differently").click();
  await choose("Each row is", "a list of items");
  await expect(status).toContainText("8 items, 11 clashes");
  await page.keyboard.press("Escape");
  await playground.openFile("sheet.csv", "who,chess,choir,judo\nAda,x,x,\nBen,,x,x\nCy,x,,\nDot,x,x,\n");
  await expect(playground.title).toContainText("sheet.csv");
  await playground.button("Read differently").click();
  await choose("Each row is", "a set of marks under items");
  await expect(status).toContainText("3 items, 2 clasheschess – choirchoir – judo");
});

test("the example of exams opens with its time slots", async ({ page, playground }) => {
  await playground.button("Examples").click();
  await page.getByRole("button", { name: /^Exams/ }).click();
  await expect(playground.button("Fewest groups")).toHaveAttribute("aria-pressed", "true");
  await expect(playground.graph.locator('.vertex[class*="group-"]')).toHaveCount(14);
});

const ITEMS = new URL("../../../../shared/items/", import.meta.url);

test("the shared tables give their known graphs", async ({ page, playground }) => {
  test.skip(!existsSync(ITEMS), "the shared tables are absent");
  const { dialog, press, status } = partsOf(page);
  const within = async (km) => {
    await dialog.getByRole("spinbutton").fill(km);
    await page.keyboard.press("Tab");
  };
  const cases = [
    ["programme.csv", () => press("or also if"), 22, 37, 10],
    ["dated_intervals.csv", () => press("and only if"), 15, 5, 11],
    ["label_boxes.csv", async () => {}, 16, 31, 7],
    ["regions.bed", async () => {}, 14, 21, 4],
    [
      "per_species.csv",
      () =>
        press(/same .species. and/)
          .then(() => expect(dialog.getByLabel("Shared column")).toBeVisible())
          .then(() => within("10")),
      26,
      52,
      11,
    ],
    ["stops.geojson", () => within("1"), 15, 25, 5],
  ] as const;
  for (const [file, complete, items, clashes, kept] of cases) {
    await playground.openFile(file, readFileSync(new URL(file, ITEMS)));
    await complete();
    await expect(status).toContainText(new RegExp(`^${items} \\w+, ${clashes} clashes`));
    await press("Open the graph");
    await expect(playground.result).toContainText(`Keep ${kept} of ${items}`);
  }
});
