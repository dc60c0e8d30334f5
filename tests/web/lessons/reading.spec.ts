import { LESSONS } from "../../../web/views/lessons/catalogue.ts";
import { expectAccessible } from "../support/axe.ts";
import { PHONE } from "../support/test.ts";
import { expect, test } from "./reader.ts";

/** These addresses are in people's slides. A side trip has the lesson at which it rejoins the main path. */
const MAIN_PATH = ["two-species", "survivors", "cascade", "valleys", "applications"];
const SIDE_TRIPS = {
  bifurcations: "valleys",
  katz: "valleys",
  shock: "valleys",
  limit: "applications",
  roads: "applications",
  geometric: undefined,
  weights: undefined,
};
const NAMES = [...MAIN_PATH, ...Object.keys(SIDE_TRIPS)];

test("the index lists every lesson, loads none, and owns up to an unknown name", async ({ page, reader }) => {
  const requests: string[] = [];
  page.on("request", (request) => requests.push(request.url()));
  await page.goto("./#lessons/nonesuch");
  await expect(page.getByRole("alert")).toContainText("no lesson called “nonesuch”");
  const links = page.locator(".contents a");
  const listed = await links.evaluateAll((all) =>
    all.map((a) => a.getAttribute("href")?.slice("#lessons/".length)),
  );
  expect(listed.slice(0, MAIN_PATH.length)).toEqual(MAIN_PATH);
  expect(listed.toSorted()).toEqual(NAMES.toSorted());
  await expect(page.locator(".lessons")).toContainText("Mooij and I. Kryven");
  await expectAccessible(page);

  const fetched = () => NAMES.filter((name) => requests.some((url) => url.includes(`/assets/${name}-`)));
  expect(fetched()).not.toContain("two-species");
  await links.first().click();
  await expect(page.getByRole("heading", { level: 1 })).toBeFocused();
  await expect(page).toHaveTitle("Two species, one switch · Coexist");
  await expect(reader.text.locator("math mfrac").first()).toBeVisible();
  expect(fetched()).toContain("two-species");
  expect(fetched()).not.toContain("applications");
});

test("the answer waits for a prediction, and Back finds the lesson as it was left", async ({
  page,
  reader,
}) => {
  await reader.open("cascade");
  await expect(reader.text.locator("figure:visible")).toHaveCount(1);
  await expect(reader.text.getByText("Reading the cascade")).toBeHidden();
  await expect(await reader.predict("Show the answer")).toHaveText(/^The answer:/);
  const figure = await reader.figure(1);
  await figure.slide("Competition τ", 0.4);
  const playground = await figure.openInPlayground();
  await playground.expectNames("extinct", ["1", "2"]);
  await page.goBack();
  await expect(figure.reading).toBeInViewport();
  expect(await figure.namesIn("extinct")).toEqual([1, 2]);
});

test("figures compute and play only in view, and stop when the reader leaves", async ({ page, reader }) => {
  await page.clock.install();
  await reader.open("shock");
  await reader.predict("The shock");

  await reader.predict("Show the answer");
  const table = reader.text.locator("figure").last();
  await expect(table).toHaveAttribute("aria-busy", "true");

  // With the clock stopped, nothing can come to an end by itself.
  await page.clock.pauseAt(Date.now() + 3_600_000);
  const race = await reader.figure(1);
  await race.press("New start");
  const button = race.element.locator(".playback");
  await expect(button).toHaveText("Pause");
  await page.evaluate(() => document.querySelector(".lessons")?.scrollIntoView());
  await expect(button).toHaveText("Play");
  await reader.figure(1);
  await expect(race.reading).toContainText("the slow change leaves");

  await race.press("Play");
  await expect(button).toHaveText("Pause");
  await page.evaluate(() => location.assign("#"));
  await expect(button).toHaveText("Play");
  await expect(table).toHaveAttribute("aria-busy", "true");
});

test("leaving cancels an experiment, and its question can be answered later", async ({ page, reader }) => {
  await reader.open("shock");
  // The experiment cannot finish while its worker has no script.
  await page
    .context()
    .route("**/lab.worker-*.js", (route) => route.fulfill({ contentType: "text/javascript" }));
  const started = page.waitForEvent("worker");
  await page.getByRole("button", { name: "The shock" }).click();
  const ended = (await started).waitForEvent("close");
  await page.getByRole("link", { name: "Playground", exact: true }).click();
  await ended;
  await page.context().unrouteAll();
  await page.goBack();
  await expect(await reader.predict("The slow change")).toContainText("Yes.");
});

test("a run plays to its end by itself", async ({ reader }) => {
  await reader.open("survivors");
  await reader.predict("Show the answer");
  const flow = await reader.figure(1);
  await expect(flow.reading).toHaveText(/^At rest: species .* survive/);
  await expect(flow.element.locator(".playback")).toHaveText("Play");
});

test.describe("on a phone", () => {
  test.use({ ...PHONE, contextOptions: { reducedMotion: "reduce" } });

  test("Next leads along the main path, side trips rejoin it, and no lesson is too wide", async ({
    page,
    reader,
  }) => {
    const next = page.locator(".onward [rel=next]");
    const offered = new Set<string | null>();
    async function readThrough(name: string): Promise<void> {
      await expect(page).toHaveURL(new RegExp(`#lessons/${name}$`));
      await expect(reader.text).not.toHaveAttribute("aria-busy");
      for (const _ of await reader.text.locator(".question").all()) await reader.predict("Show the answer");
      const tooWide = await page
        .locator(".lessons :is(math, button, input, table, a, .panel)")
        .evaluateAll((all) => all.filter((part) => part.getBoundingClientRect().right > 360).length);
      expect(tooWide).toBe(0);
    }
    await reader.open(MAIN_PATH[0]);
    for (const [index, name] of MAIN_PATH.entries()) {
      await expect(page.locator(".steps [aria-current]")).toHaveText(String(index + 1));
      await readThrough(name);
      for (const trip of await page.locator(".onward .side-trips a").all())
        offered.add(await trip.getAttribute("href"));
      await next.tap();
    }
    await expect(page.locator(".playground")).toBeVisible();
    for (const [name, onward] of Object.entries(SIDE_TRIPS)) {
      expect(offered).toContain(`#lessons/${name}`);
      await reader.open(name);
      await expect(page).toHaveTitle(`${LESSONS.find((lesson) => lesson.name === name)?.title} · Coexist`);
      await readThrough(name);
      await expect(next).toHaveAttribute("href", onward ? `#lessons/${onward}` : "#playground");
    }
  });
});
