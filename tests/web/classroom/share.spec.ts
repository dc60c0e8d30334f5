import { encode } from "uqr";
import { encodeScene, readLink } from "../../../wasm/src/link/link.ts";
import { readSceneFile } from "../../../wasm/src/link/scene-file.ts";
import { defaultScene } from "../../../wasm/src/model/scene.ts";
import { expectAccessible } from "../support/axe.ts";
import { downloadBy, expect, fivePath, pathGraph, test } from "./support.ts";

test.use({ permissions: ["clipboard-read", "clipboard-write"] });

test("the dialog copies the link and the frame's code, with what the teacher chose", async ({
  site,
  page,
}) => {
  const title = '"><script>alert(1)</script>';
  const copied = async (action: string) => {
    await site.button(action).click();
    return page.evaluate(() => navigator.clipboard.readText());
  };
  await page.goto(`#${fivePath({ title })}`);
  await site.button("Share").click();
  await site.button("Figure and bar").click();
  await page.getByLabel("Lock the graph").check();
  await page.getByText("Hide controls").click();
  await page.getByLabel("The result").check();
  const link = await copied("Copy link");
  expect((await readLink(link)).presentation).toEqual({
    chrome: "transport",
    hidden: ["result"],
    locked: true,
  });
  const pasted = await page.evaluate(
    (code) => {
      const { body } = new DOMParser().parseFromString(`<body>${code}`, "text/html");
      return [...body.querySelectorAll("*")].map((frame: HTMLIFrameElement) => [frame.src, frame.title]);
    },
    await copied("Copy code"),
  );
  expect(pasted).toEqual([[link, `Coexist: ${title}`]]);
  await expectAccessible(page);

  await page.getByRole("button", { name: "Fill the screen" }).click();
  const code = page.getByRole("dialog", { name: "Scan to open" }).getByRole("img");
  expect((await code.boundingBox())?.height).toBe(page.viewportSize()?.height);
  const { data } = encode(link, { ecc: "M", boostEcc: true, border: 4 });
  const drawn = await code.locator("path").evaluate((path: SVGPathElement, size) => {
    const line = Array.from({ length: size }, (_, i) => i + 0.5);
    return line.map((y) => line.map((x) => path.isPointInFill({ x, y })));
  }, data.length);
  expect(drawn).toEqual(data);
  await expectAccessible(page);
});

test("a link near 2,000 characters comes with a warning and the file", async ({ site, page }) => {
  const names = Array.from({ length: 90 }, (_, i) => `${Math.sin(i + 1)}`);
  await page.goto(`#${encodeScene(defaultScene({ ...pathGraph(90), names }))}`);
  await site.button("Share").click();
  await expect(page.getByRole("dialog")).toContainText("cut links near 2,000");
  const file = await downloadBy(page, () => site.button("Save the Coexist file").click());
  expect(readSceneFile(file.text).graph.names).toEqual(names);
});

test("presenting fills the screen, enlarges, and follows a clicker", async ({ playground, page }) => {
  const measure = () =>
    playground.graph
      .locator(".survivor .ring")
      .first()
      .evaluate((ring) => ({
        type: Number.parseFloat(getComputedStyle(document.body).fontSize),
        line: Number.parseFloat(getComputedStyle(ring).strokeWidth.replace("calc(", "")),
        fullScreen: document.fullscreenElement !== null,
      }));
  const usual = await measure();
  await playground.button("Present").click();
  await expect.poll(async () => (await measure()).fullScreen).toBe(true);
  expect((await measure()).type).toBeGreaterThan(1.25 * usual.type);
  expect((await measure()).line).toBeGreaterThan(1.5 * usual.line);
  const presses = {
    PageUp: "1.000",
    ArrowUp: "0.500",
    ArrowLeft: "0.318",
    ArrowDown: "0.500",
    PageDown: "0.998",
  };
  for (const [key, tau] of Object.entries(presses)) {
    await page.keyboard.press(key);
    await expect(playground.sentence).toContainText(`τ = ${tau}`);
  }
  await page.keyboard.press("Escape");
  await expect.poll(measure).toEqual(usual);
  await page.keyboard.press("p");
  await expect(playground.button("Present")).toHaveAttribute("aria-pressed", "true");
});
