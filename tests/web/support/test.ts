import { test as base, expect } from "@playwright/test";
import { PlaygroundPage } from "./playground-page.ts";

export { expect };

/**
 * Playwright's `test`, which also fails on an uncaught error or a console error, and has a `playground`: the first
 * screen, opened and solved.
 */
export const test = base.extend<{ playground: PlaygroundPage; errors: string[] }>({
  errors: [
    async ({ page }, use) => {
      const errors: string[] = [];
      page.on("pageerror", (error) => errors.push(error.message));
      page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
      await use(errors);
      expect(errors).toEqual([]);
    },
    { auto: true },
  ],
  playground: async ({ page }, use) => {
    const playground = new PlaygroundPage(page);
    await page.goto("./#playground");
    await expect(playground.result).toContainText("3 survivors");
    await use(playground);
  },
});

/** For `test.use`. */
export const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true };
