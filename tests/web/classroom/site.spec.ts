import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import type { Page } from "@playwright/test";
import { seal } from "../../../wasm/src/link/envelope.ts";
import { encodeScene } from "../../../wasm/src/link/link.ts";
import { LESSONS } from "../../../web/views/lessons/catalogue.ts";
import { browserOf, expectSignsDrawn, FORMULA_TALK } from "../support/formulas.ts";
import { expect, fivePath, forgive, test } from "./support.ts";

function stored(page: Page): Promise<unknown> {
  return page.waitForFunction(() => navigator.serviceWorker.controller?.state === "activated");
}

test("the first screen needs at most 300 KB gzipped, the engine included", async ({ playground, host }) => {
  await expect(playground.result).toContainText("optimal");
  expect(host.served.filter(({ status }) => status !== 200)).toEqual([]);
  expect(host.served.filter(({ name }) => name.endsWith(".wasm"))).toHaveLength(1);
  const bytes = host.served.reduce((sum, { body }) => sum + gzipSync(body).length, 0);
  test.info().annotations.push({ type: "first screen", description: `${bytes} bytes gzipped` });
  expect(bytes).toBeLessThanOrEqual(300_000);
});

test("the page has a preview, icons and the licences of what it ships", async ({
  playground,
  page,
  host,
}) => {
  await expect(page).toHaveTitle("Coexist");
  await expect(page.locator('meta[property="og:description"]')).toHaveAttribute("content", /independent set/);
  const files = await page
    .locator('link[rel*=icon], link[rel=manifest], meta[property="og:image"]')
    .evaluateAll((tags) => tags.map((tag) => tag.getAttribute("href") ?? tag.getAttribute("content")));
  expect(
    files.map((file) => (file?.startsWith("/") ? undefined : host.read(`${file?.replace(/^http.*\//, "")}`))),
  ).toEqual(Array(4).fill(expect.any(Buffer)));
  await playground.button("Help and keys").click();
  const address = (await page.getByRole("link", { name: "Licences" }).getAttribute("href")) as string;
  const notices = await (await page.request.get(address)).text();
  // From the page, from workers alone, from the service worker and from the engine.
  for (const name of [
    "d3-zoom",
    "uqr",
    "d3-force",
    "saxes",
    "workbox-precaching",
    "Eigen",
    "Emscripten",
    "musl",
    "libc++",
  ]) {
    expect(notices.match(/^=+\n.*\n=+$/gm)?.join()).toContain(name);
  }
  expect(notices).toContain("Mozilla");
  expect(notices).toContain("Rich Felker");
});

test("a browser that cannot run it is told why", async ({ site: { page }, host, errors }) => {
  await page.goto(pathToFileURL("dist/index.html").href);
  await expect(page.getByText("Browsers do not run it from a file")).toBeVisible();

  await page.addInitScript(() => Object.assign(WebAssembly, { validate: () => false }));
  await page.goto("./");
  await expect(page.getByText("this browser lacks WebAssembly SIMD")).toBeVisible();
  await expect(page.getByText("could not start")).toBeHidden();
  // As in Firefox 120.
  await page.addInitScript(() => Object.assign(CSS, { supports: (rule) => !rule.includes(":has(") }));
  await page.reload();
  await expect(page.getByText("and the CSS selector :has().")).toBeVisible();

  const script = host.served.find(({ name }) => /index.*\.js$/.test(name))?.name as string;
  host.overrides.set(script, "syntax of the future");
  await page.reload();
  await expect(page.getByText("this browser is too old")).toBeVisible();
  forgive(errors, /CORS|ERR_FAILED|Unexpected token/);
});

test("a host whose policy forbids WebAssembly is named as the cause", async ({ site: { page }, host }) => {
  host.headers = { "Content-Security-Policy": "default-src 'self'" };
  await page.goto("./");
  await expect(page.getByText("'wasm-unsafe-eval' in its Content-Security-Policy")).toBeVisible();
});

test.describe("with the service worker", () => {
  test.use({ serviceWorkers: "allow" });

  test("after one visit everything works with the host gone", async ({ playground, page, host }) => {
    await stored(page);
    const order = host.served.map(({ name }) => name);
    expect(order.indexOf("sw.js")).toBeGreaterThan(order.findIndex((name) => name.endsWith(".wasm")));
    host.stop();

    await page.reload();
    await expect(playground.result).toContainText("3 survivors");
    await playground.openFile("pair.gml", "graph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 ] ]");
    await expect(playground.result).toContainText("1 survivor");
    const view = page.locator(".view:not([hidden])");
    for (const { name, title } of LESSONS) {
      await page.goto(`#lessons/${name}`);
      await expect(view.getByRole("heading", { level: 1 })).toContainText(title);
      await expect(view.locator("[data-figure]").first()).toBeAttached();
    }
    expect(
      (await page.evaluate(async () => (await fetch("page-template.txt")).text())).length,
    ).toBeGreaterThan(500_000);
    await page.goto(`#${encodeScene(FORMULA_TALK)}`);
    await expectSignsDrawn(browserOf(page), ".talk-bar");
    await page.goto("#manual/dynamics");
    await expect(view.locator("math").first()).toBeVisible();
    await page.goto("#start");
    await expect(view.locator(".mast").first()).toBeVisible();
    await page.goto("#lab");
    await expect(view.locator(".run-bar progress").first()).toHaveAttribute("value", /[1-9]/);
    await expect(page.getByRole("alert")).toHaveCount(0);
    for (const mark of ["?", "%23"]) {
      await page.goto(host.url + mark + fivePath());
      await playground.expectNames("survivor", ["1", "3", "5"]);
    }
  });

  test("a look at the store that is cut off starts no repair", async ({ playground, page, host }) => {
    await stored(page);
    await page.exposeFunction("stopHost", () => host.stop());
    await page.addInitScript(() => {
      const { fetch } = window;
      const { register } = ServiceWorkerContainer.prototype;
      const seen = { cutOff: false, registered: [] as string[] };
      Object.assign(window, { seen });
      ServiceWorkerContainer.prototype.register = function (script) {
        seen.registered.push(String(script));
        return register.call(this, script);
      };
      window.fetch = async (address, options) => {
        if (address !== "stored-files.json") return fetch(address, options);
        await window.stopHost();
        seen.cutOff = true;
        throw new TypeError("Failed to fetch");
      };
    });
    await page.reload();
    await page.waitForFunction(() => window.seen.cutOff);
    await expect(playground.result).toContainText("3 survivors");
    expect(await page.evaluate(() => window.seen.registered)).toEqual([]);
  });

  test("a new build is announced, and arrives when the user asks", async ({ playground, page, host }) => {
    await stored(page);
    await playground.openExample("Even path");
    await expect(page).toHaveURL(/#Z/);
    const changed = (name: string, from: RegExp | string, to: string) =>
      host.overrides.set(name, String(host.read(name)).replace(from, to));
    changed("index.html", "<body>", '<body data-build="next">');
    changed("sw.js", /(?<=url:"index\.html",revision:")\w+/, "next");

    await page.reload();
    await expect(playground.notices).toContainText("A new version of Coexist is ready");
    await expect(page.locator("body")).not.toHaveAttribute("data-build");

    await playground.button("Dismiss").click();
    changed("sw.js", 'revision:"next"', 'revision:"after"');
    await page.evaluate(() => dispatchEvent(new Event("online")));
    await expect(playground.notices).toContainText("A new version of Coexist is ready");
    await playground.button("Reload to update").click();
    await expect(page.locator("body")).toHaveAttribute("data-build", "next");
    await expect(playground.title).toContainText("Even path");
  });

  test("a link of a later version makes a stored copy look for its update", async ({
    playground,
    page,
    host,
  }) => {
    await stored(page);
    host.overrides.set("sw.js", `${host.read("sw.js")}// next`);
    await page.goto(`#${seal("scene", 60, Uint8Array.of(0))}`);
    await expect(playground.notices).toContainText("later version");
    await expect(playground.button("Reload to update")).toBeVisible();
  });

  test("a copy leaves another's cache alone, and repairs its own", async ({ playground, page, host }) => {
    const saysOffline = async () => {
      await playground.button("Help and keys").click();
      await expect(page.getByRole("link", { name: "Licences" })).toBeVisible();
      const said = await page
        .getByText("works offline")
        .waitFor({ timeout: 700 })
        .then(
          () => true,
          () => false,
        );
      await page.keyboard.press("Escape");
      return said;
    };
    await stored(page);
    host.folders.push("/");
    await page.goto("/#playground");
    await stored(page);
    expect(await page.evaluate(() => caches.keys())).toHaveLength(2);

    await page.goto(`${host.url}#playground`);
    await expect.poll(saysOffline).toBe(true);
    await page.evaluate(async () => caches.delete((await caches.keys())[0]));
    expect(await saysOffline()).toBe(false);
    await page.evaluate(() => dispatchEvent(new Event("online")));
    await expect.poll(saysOffline).toBe(true);
    host.stop();
    await page.reload();
    await expect(playground.result).toContainText("3 survivors");
  });
});
