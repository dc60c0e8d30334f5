import { findChromium, QUIET_CHROMIUM_FLAGS } from "../../../scripts/programs.ts";
import { readLink } from "../../../wasm/src/link/link.ts";
import { PlaygroundPage } from "../support/playground-page.ts";
import { downloadBy, expect, test } from "./support.ts";

const ROOM = "lecturer.test";

test.use({
  serviceWorkers: "allow",
  launchOptions: {
    executablePath: findChromium(),
    args: [...QUIET_CHROMIUM_FLAGS, `--host-resolver-rules=MAP ${ROOM} 127.0.0.1`],
  },
});

test("on the room's plain HTTP, copying, saving, talks and exports work", async ({ page, host }) => {
  const playground = new PlaygroundPage(page);
  const site = host.url.replace("127.0.0.1", ROOM);
  await page.goto(`${site}#playground`);
  expect(await page.evaluate(() => [isSecureContext, "clipboard" in navigator])).toEqual([false, false]);
  await playground.openExample("Odd path");
  await expect(playground.result).toContainText("4 survivors");
  await playground.button("Share").click();
  await playground.button("Copy link").click();
  await expect(playground.button("Copied")).toBeFocused();
  await expect(page.getByRole("dialog")).not.toContainText("only on this machine");
  await playground.button("Add step").click();
  const caption = page.getByLabel("Caption");
  await caption.press("Control+v");
  const pasted = await caption.inputValue();
  expect(pasted.startsWith(`${site}#Z`)).toBe(true);
  expect((await readLink(pasted)).title).toBe("Odd path");

  await playground.button("Export").click();
  const picture = await downloadBy(page, () => playground.button("Graph as PNG").click());
  expect(picture.text).toContain("PNG");
  await page.goto(site);
  await expect(page.getByRole("region", { name: "Talk" })).toContainText(pasted);
  await playground.button("Help and keys").click();
  await expect(page.getByRole("dialog")).not.toContainText("works offline");
});

test("a link to this machine says so, and can lead to a published copy", async ({ playground, page }) => {
  const link = page.getByLabel("Link", { exact: true });
  const copy = page.getByLabel("Address of a published copy");
  await playground.button("Share").click();
  await expect(page.getByRole("dialog")).toContainText(/only on this machine.*--host/);
  const { hash } = new URL(await link.inputValue());
  for (const useless of ["http://localhost:8080/", "javascript://alert(1)", "not an address"]) {
    await copy.fill(useless);
    await copy.press("Enter");
    await expect(link).toHaveValue(/^http:\/\/127/);
  }
  await copy.fill("example.org/coexist/#lessons");
  await copy.press("Enter");
  await expect(page.getByRole("dialog")).not.toContainText("only on this machine");

  await page.reload();
  await playground.button("Share").click();
  await expect(link).toHaveValue(`https://example.org/coexist/${hash}`);
  await expect(page.getByLabel("Embed code")).toHaveValue(/src="https:\/\/example.org\/coexist\/#Z/);
  await copy.clear();
  await copy.press("Enter");
  await expect(page.getByRole("dialog")).toContainText("only on this machine");
});
