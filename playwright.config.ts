import { defineConfig } from "@playwright/test";
import { findChromium, QUIET_CHROMIUM_FLAGS } from "./scripts/programs.ts";

const port = Number(process.env.COEXIST_TEST_PORT ?? 4817);
const baseURL = `http://127.0.0.1:${port}/`;

const OTHER_BROWSERS = process.platform === "linux" ? ["firefox", "webkit"] : ["firefox"];

export default defineConfig({
  projects: [
    // One after another in one browser, which is slow to start.
    ...OTHER_BROWSERS.map((name) => ({ name, testDir: "tests/browsers", fullyParallel: false })),
    { name: "chromium", testDir: "tests/web" },
  ],
  outputDir: "build/playwright",
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  workers: 2,
  timeout: 90_000,
  expect: { timeout: 20_000 },
  reporter: "list",
  use: {
    baseURL,
    viewport: { width: 1366, height: 768 },
    // The offline tests switch it back on; elsewhere its precaching only costs time.
    serviceWorkers: "block",
    launchOptions: { executablePath: findChromium(), args: QUIET_CHROMIUM_FLAGS },
  },
  webServer: { command: `npx vite preview --host 127.0.0.1 --port ${port} --strictPort`, url: baseURL },
});
