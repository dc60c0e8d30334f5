import { readFileSync } from "node:fs";
import { extname } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { gzipSync } from "node:zlib";
import { type Browser, chromium, type Page } from "@playwright/test";
import { type Plugin, preview } from "vite";
import { findChromium, QUIET_CHROMIUM_FLAGS } from "../../scripts/programs.ts";

/** Each serves the site under its name. `slower` is the "slow 4G" of Lighthouse. */
const LINKS = {
  slow: { bytesPerMs: 10e6 / 8 / 1000, latencyMs: 40 },
  slower: { bytesPerMs: 1.6e6 / 8 / 1000, latencyMs: 150 },
};
const TYPES: Record<string, string> = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
};

/** Serves dist/ gzipped through one slow link. The browser's own throttling would miss the workers. */
function slowLink(name: keyof typeof LINKS, traffic: Traffic): Plugin {
  const zipped = new Map<string, Buffer>();
  const { bytesPerMs, latencyMs } = LINKS[name];
  let freeAt = 0;
  return {
    name: `${name}-link`,
    configurePreviewServer({ middlewares, config }) {
      middlewares.use(`/${name}`, async ({ url = "/" }, response, next) => {
        const path = url === "/" ? "/index.html" : url;
        const type = TYPES[extname(path)];
        if (!type) return next();
        const body =
          zipped.get(path) ?? gzipSync(readFileSync(`${config.root}/${config.build.outDir}${path}`));
        zipped.set(path, body);
        traffic.push({ askedAt: Date.now(), bytes: body.length });
        freeAt = Math.max(freeAt, performance.now() + latencyMs) + body.length / bytesPerMs;
        await sleep(freeAt - performance.now());
        response.writeHead(200, { "Content-Type": type, "Content-Encoding": "gzip" }).end(body);
      });
    },
  };
}

/** What one visit has asked of the slow links. */
export type Traffic = { askedAt: number; bytes: number }[];

/** Runs `use` in a fresh profile. */
async function inNewPage<T>(browser: Browser, use: (page: Page) => Promise<T>): Promise<T> {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, serviceWorkers: "block" });
  page.setDefaultTimeout(120_000);
  // tsx wraps named functions in this helper, also those that are sent to the page.
  await page.addInitScript("globalThis.__name = (named) => named");
  try {
    // A new profile keeps the browser itself busy for a moment.
    await sleep(1500);
    return await use(page);
  } finally {
    await page.close();
  }
}

type Measure = <T>(use: (page: Page, address: string, traffic: Traffic) => Promise<T>) => Promise<T>;

/** Serves the built page to headless Chromium, at 1366 × 768. Each call of `measure` is a new visitor. */
export async function withBrowser<T>(work: (measure: Measure) => Promise<T>): Promise<T> {
  const traffic: Traffic = [];
  const server = await preview({
    plugins: [slowLink("slow", traffic), slowLink("slower", traffic)],
    logLevel: "silent",
    preview: { host: "127.0.0.1", port: 0 },
  });
  const address = server.resolvedUrls?.local[0] ?? "";
  const browser = await chromium.launch({ executablePath: findChromium(), args: QUIET_CHROMIUM_FLAGS });
  try {
    return await work((use) => {
      traffic.length = 0;
      return inNewPage(browser, (page) => use(page, address, traffic));
    });
  } finally {
    await browser.close();
    await server.close();
  }
}

export async function slowDown(page: Page, rate: number): Promise<void> {
  const session = await page.context().newCDPSession(page);
  await session.send("Emulation.setCPUThrottlingRate", { rate });
}

/** Counts the frames of four seconds in which the markup of `selector` has moved on. */
export function framesPerSecond(page: Page, selector: string): Promise<number> {
  return page.locator(selector).evaluate(async (readout) => {
    const start = performance.now();
    let [frames, last] = [0, readout.innerHTML];
    while (performance.now() - start < 4000) {
      await new Promise(requestAnimationFrame);
      if (readout.innerHTML !== last) frames++;
      last = readout.innerHTML;
    }
    return (1000 * frames) / (performance.now() - start);
  });
}
