import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import type { Page } from "@playwright/test";
import { median } from "d3-array";
import { generate } from "../../wasm/src/engine/generate.ts";
import { writeGraph } from "../../wasm/src/formats/write.ts";
import { scatteredEdgeList } from "../web/support/graphs.ts";
import { PlaygroundPage } from "../web/support/playground-page.ts";
import { framesPerSecond, slowDown, withBrowser } from "./browser.ts";

async function openSolved(page: Page, address: string, file: string): Promise<PlaygroundPage> {
  const playground = new PlaygroundPage(page);
  await page.goto(`${address}#playground`);
  await playground.result.getByText("3 survivors").waitFor();
  await playground.openFile("graph.txt", file);
  await playground.title.getByText("graph.txt").waitFor();
  await playground.result.getByText(/\d\d survivors/).waitFor();
  await page.locator(".canvas:not(.outdated)").waitFor();
  return playground;
}

async function firstVisit(page: Page, address: string): Promise<number> {
  await slowDown(page, 4);
  await page.goto(`${address}slow/#playground`, { waitUntil: "commit" });
  const solved = await page.waitForFunction(
    () => document.querySelector(".curve") && document.querySelector(".result strong") && performance.now(),
  );
  return Number(await solved.jsonValue());
}

async function editToRedraw(page: Page, address: string, p?: number): Promise<number[]> {
  const graph = await generate("er", { n: 189, p, connected: true });
  const playground = await openSolved(page, address, await writeGraph(graph, "dimacs"));
  await playground.graph.focus();
  for (const key of ["v", "]"]) await page.keyboard.press(key);
  return redrawTimes(page, "Shift+A");
}

/** Moves the slider by its key, which gives the same event as a step of a drag. */
async function radiusToRedraw(page: Page, address: string): Promise<number[]> {
  const { positions = [] } = await generate("geometric", { n: 200, radius: 0.1 });
  const rows = Array.from({ length: 200 }, (_, i) => `${positions[2 * i]},${positions[2 * i + 1]}\n`);
  const playground = new PlaygroundPage(page);
  await page.goto(`${address}#playground`);
  await playground.openFile("points.csv", `x,y\n${rows.join("")}`);
  await playground.button("Open the graph").click();
  await page.locator(".answer-panel").waitFor();
  await playground.showPanel("Continuation");
  await playground.result.getByText(/\d\d survivors/).waitFor();
  await page.getByRole("slider", { name: "Rivals within" }).focus();
  return redrawTimes(page, "ArrowRight");
}

/** From a key that changes the graph until the frame with the new diagram has been drawn. */
async function redrawTimes(page: Page, key: string): Promise<number[]> {
  const times = [];
  for (let edit = 0; edit < 11; edit++) {
    await sleep(1000);
    const timing = await page.evaluateHandle(() => ({
      done: new Promise<number>((resolve) => {
        let start = 0;
        const panel = document.querySelector(".continuation") as Element;
        const afterNextFrame = () =>
          requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - start)));
        const noteStart = (event: KeyboardEvent) => {
          start = event.timeStamp;
        };
        document.addEventListener("keydown", noteStart, { capture: true });
        new MutationObserver(() => panel.hasAttribute("aria-busy") || afterNextFrame()).observe(panel, {
          attributeFilter: ["aria-busy"],
        });
      }),
    }));
    await page.keyboard.press(key);
    times.push(await timing.evaluate(({ done }) => done));
  }
  return times;
}

async function playingRates(page: Page, address: string): Promise<number[]> {
  const playground = await openSolved(page, address, scatteredEdgeList(5000, 20_000));
  await sleep(2000);
  await playground.tau.fill("0.15");
  await playground.button("Play").click();
  const cascade = await framesPerSecond(page, ".transport .readout");
  await playground.showPanel("Dynamics");
  await playground.result.getByText("t = ").waitFor();
  return [cascade, await framesPerSecond(page, ".result .status")];
}

/** From the next visit on, the page keeps the lengths of its long tasks in `durations`. */
async function noteLongTasks(page: Page): Promise<void> {
  await page.addInitScript(() => {
    const durations = [0];
    Object.assign(window, { durations });
    const note = (list: PerformanceObserverEntryList) =>
      durations.push(...list.getEntries().map((task) => task.duration));
    new PerformanceObserver(note).observe({ type: "longtask" });
  });
}

/** Saves both figures of a graph that is nearly the largest to be drawn, as SVG and as PNG. */
async function longestExportTask(page: Page, address: string): Promise<number> {
  await noteLongTasks(page);
  const graph = await generate("geometric", { n: 19_000, radius: 0.013 });
  const playground = await openSolved(page, address, await writeGraph(graph, "gml"));
  await sleep(3000);
  await page.evaluate("durations.fill(0)");
  for (const name of [/^Graph as SVG/, /^Graph as PNG/, /^Bifurcation.* as SVG/, /^Bifurcation.* as PNG/]) {
    await playground.button("Export").click();
    await Promise.all([page.waitForEvent("download"), page.getByRole("button", { name }).click()]);
  }
  return page.evaluate("Math.max(...durations)");
}

/** Opens, solves, saves and exports a million edges between 500,000 named vertices. */
async function longestTask(page: Page, address: string): Promise<number> {
  await noteLongTasks(page);
  // The file goes in by path: handing over its bytes would itself be a long task.
  const playground = new PlaygroundPage(page);
  const folder = mkdtempSync(join(tmpdir(), "coexist-"));
  try {
    writeFileSync(join(folder, "million.txt"), scatteredEdgeList(500_000, 1_000_000));
    await page.goto(`${address}#playground`);
    await playground.result.getByText("3 survivors").waitFor();
    await page.evaluate("durations.fill(0)");
    await page.locator("input[type=file]").first().setInputFiles(join(folder, "million.txt"));
    await playground.result.getByText(/\d,\d\d\d survivors/).waitFor();
    await playground.button("Export").click();
    await Promise.all([page.waitForEvent("download"), page.getByText("Coexist file").click()]);
    return await page.evaluate("Math.max(...durations)");
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function taskLength(ms: number): string {
  return ms > 0 ? `${ms} ms` : "under 50 ms";
}

async function quickPreset(page: Page, address: string): Promise<number> {
  await page.goto(`${address}#lab`);
  await page.getByText("Done in").first().waitFor();
  return page.evaluate(() => performance.now() / 1000);
}

/** Times the playground and the Lab. */
export function benchPage(): Promise<[work: string, measured: string][]> {
  return withBrowser(async (measure) => {
    const visits = [];
    for (let visit = 0; visit < 5; visit++) visits.push(await measure(firstVisit));
    const redraws: [number[], number[]] = [[], []];
    for (let visit = 0; visit < 3; visit++) {
      redraws[0].push(...(await measure((page, address) => editToRedraw(page, address))));
      redraws[1].push(...(await measure((page, address) => editToRedraw(page, address, 0.5))));
    }
    const [redraw, denseRedraw] = redraws.map((times) => median(times) ?? Number.NaN);
    const radius = median(await measure(radiusToRedraw)) ?? Number.NaN;
    const [cascade, dynamics] = await measure(playingRates);
    const longest = await measure(longestTask);
    const exporting = await measure(longestExportTask);
    const lab = await measure(quickPreset);
    return [
      [
        "first visit to a solved Figure 1: 10 Mbit/s, 40 ms latency, the page's thread slowed 4×",
        `${((median(visits) ?? 0) / 1000).toFixed(2)} s`,
      ],
      ["an edit to the redrawn diagram, 190 to 200 vertices, 500 edges", `${redraw.toFixed(0)} ms`],
      ["the same with 9,000 edges", `${denseRedraw.toFixed(0)} ms`],
      ["a step of the radius to the redrawn diagram, 200 points", `${radius.toFixed(0)} ms`],
      ["playing the cascade, 5,000 vertices and 20,000 edges", `${cascade.toFixed(0)} frames/s`],
      ["playing the dynamics, the same graph", `${dynamics.toFixed(0)} frames/s`],
      ["longest main-thread task: opening, solving and exporting a million edges", taskLength(longest)],
      [
        "longest main-thread task: exporting the figures of 19,000 vertices and 95,000 edges",
        taskLength(exporting),
      ],
      ["opening the Lab until its quick preset is done", `${lab.toFixed(1)} s`],
    ];
  });
}
