import { writeFile } from "node:fs/promises";
import { test as base, expect } from "@playwright/test";
import { Host } from "../web/classroom/host.ts";
import { DRIVERS, type Driver } from "./drivers.ts";

export { expect };

const POLLING = { intervals: [50, 100, 200] };

/** Someone at the site, in a browser that Playwright's locators cannot reach. */
export class Visitor {
  constructor(
    readonly driver: Driver,
    private readonly site: string,
  ) {}

  /** Calls a function in the page. */
  run(work: (...values: never[]) => unknown, ...values: unknown[]) {
    return this.driver.evaluate(`(${work})(...${JSON.stringify(values)})`);
  }

  /** WebKit's driver can return while the page before is still there, which the protocol tells apart. */
  private async arrive(url: URL): Promise<void> {
    await this.driver.goto(url.href);
    await expect(async () => {
      const state = await this.run(() => [location.protocol, document.readyState]);
      expect(state).toEqual([url.protocol, "complete"]);
    }).toPass({ ...POLLING, timeout: 20_000 });
  }

  /** Loads the page anew. Errors, and the files that it hands out, are kept from then on. */
  async open(address = "#playground"): Promise<void> {
    await this.arrive(new URL("about:blank"));
    await this.arrive(new URL(address, this.site));
    await this.run(() => {
      const seen = { errors: [], files: [] };
      Object.assign(window, { seen });
      addEventListener("error", ({ message }) => seen.errors.push(message));
      addEventListener("unhandledrejection", ({ reason }) => seen.errors.push(String(reason)));
      addEventListener("securitypolicyviolation", (event) => seen.errors.push(event.violatedDirective));
      const blobs = new Map();
      const addressOf = URL.createObjectURL;
      URL.createObjectURL = (blob) => {
        const url = addressOf(blob);
        blobs.set(url, blob);
        return url;
      };
      HTMLAnchorElement.prototype.click = function () {
        seen.files.push(blobs.get(this.href));
      };
    });
  }

  textsOf(selector: string): Promise<string[]> {
    return this.run(
      (selector) =>
        [...document.querySelectorAll(selector)]
          .filter((element) => element.getClientRects().length > 0)
          .map((element) => element.textContent),
      selector,
    );
  }

  sees(selector: string, text: string): Promise<void> {
    return expect.poll(async () => (await this.textsOf(selector)).join("\n"), POLLING).toContain(text);
  }

  seesSurvivors(names: string[]): Promise<void> {
    return expect.poll(() => this.textsOf(".playground [data-vertex].survivor"), POLLING).toEqual(names);
  }

  /** Clicks, with the mouse, the first match whose label or text starts with `name`. */
  async clicks(name: string, selector = "button"): Promise<void> {
    const locate = () =>
      this.run(
        (name, selector) => {
          const found = [...document.querySelectorAll(selector)].find(
            (element) =>
              element.getClientRects().length > 0 &&
              !element.disabled &&
              (element.getAttribute("aria-label") ?? element.textContent).trim().startsWith(name),
          );
          found?.scrollIntoView({ block: "nearest", behavior: "instant" });
          const box = found?.getBoundingClientRect();
          return box ? [Math.round(box.x + box.width / 2), Math.round(box.y + box.height / 2)] : null;
        },
        name,
        selector,
      );
    await expect.poll(locate, { ...POLLING, message: `a ${selector} named ${name}` }).not.toBeNull();
    await this.driver.click(...((await locate()) as [number, number]));
  }

  drops(name: string, text: string): Promise<void> {
    return this.run(
      (name, text) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([text], name));
        document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
      },
      name,
      text,
    );
  }

  /** The file that a choice of the Export menu gives. */
  async exports(choice: string): Promise<Buffer> {
    await this.clicks("Export");
    await this.clicks(choice, ".export button");
    await expect.poll(() => this.driver.evaluate("seen.files.length"), POLLING).toBe(1);
    const address = await this.run(
      () =>
        new Promise((resolve) => {
          const reader = new FileReader();
          reader.onload = () => resolve(reader.result);
          reader.readAsDataURL(window.seen.files.pop());
        }),
    );
    return Buffer.from(address.slice(address.indexOf("base64,") + 7), "base64");
  }
}

/** The project's name says which browser. Each test has a host, and so a storage, of its own. */
export const test = base.extend<{ visitor: Visitor }, { driver: Driver }>({
  driver: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
    async ({}, use, { project }) => {
      const driver = await DRIVERS[project.name]();
      await use(driver);
      await driver.close();
    },
    { scope: "worker" },
  ],
  visitor: async ({ driver }, use, info) => {
    const host = await new Host().start();
    await use(new Visitor(driver, host.url));
    host.stop();
    if (info.status !== "passed") await writeFile(info.outputPath("page.png"), await driver.screenshot());
    expect(await driver.evaluate("seen.errors")).toEqual([]);
  },
});
