import type { Page } from "@playwright/test";
import { median, sum } from "d3-array";
import { framesPerSecond, slowDown, type Traffic, withBrowser } from "./browser.ts";

/** Clicks a transmitter as soon as there is one, and gives the time of the frame that shows it on. */
async function firstMove(
  page: Page,
  address: string,
  traffic: Traffic,
): Promise<{ ms: number; bytes: number }> {
  await slowDown(page, 4);
  await page.addInitScript(() => {
    const appears = async (selector: string): Promise<Element> => {
      while (!document.querySelector(selector)) await new Promise(requestAnimationFrame);
      return document.querySelector(selector) as Element;
    };
    const moved = appears("[data-figure=transmitters] .ring").then(async (ring) => {
      const { x, y, width, height } = ring.getBoundingClientRect();
      ring.dispatchEvent(
        new MouseEvent("click", { bubbles: true, clientX: x + width / 2, clientY: y + height / 2 }),
      );
      await appears("[data-figure=transmitters] .vertex.survivor");
      return [performance.now(), Date.now()];
    });
    Object.assign(window, { moved });
  });
  await page.goto(address);
  const [ms, date] = await page.evaluate<number[]>("moved");
  return { ms, bytes: sum(traffic, ({ askedAt, bytes }) => (askedAt <= date ? bytes : 0)) };
}

/** While the pattern forms, which is after the field has chosen its size. */
async function fieldRate(page: Page, address: string, slowing: number): Promise<string> {
  await page.goto(`${address}#start`);
  await page.locator(".mast").first().waitFor();
  await slowDown(page, slowing);
  await page.locator("[data-figure=field]").scrollIntoViewIfNeeded();
  await page.waitForFunction("document.querySelector('.field-readout progress').value > 0.27");
  const rate = await framesPerSecond(page, ".field-readout");
  const species = /of (\S+)/.exec(await page.locator(".field-readout .alive").innerText())?.[1];
  return `${rate.toFixed(0)} frames/s with ${species} species`;
}

/** Times the opening page. */
export function benchStart(): Promise<[work: string, measured: string][]> {
  return withBrowser(async (measure) => {
    async function firstMoves(link: string): Promise<string> {
      const visits = [];
      for (let visit = 0; visit < 5; visit++)
        visits.push(
          await measure((page, address, traffic) => firstMove(page, `${address}${link}/`, traffic)),
        );
      const [ms = 0, bytes = 0] = [median(visits, ({ ms }) => ms), median(visits, ({ bytes }) => bytes)];
      return `${(ms / 1000).toFixed(2)} s, ${(bytes / 1000).toFixed(0)} KB`;
    }
    return [
      [
        "first visit to the first move: 10 Mbit/s, 40 ms latency, the page's thread slowed 4×",
        await firstMoves("slow"),
      ],
      ["the same at 1.6 Mbit/s and 150 ms", await firstMoves("slower")],
      ["the field of species", await measure((page, address) => fieldRate(page, address, 1))],
      [
        "the same, the page's thread slowed 6×",
        await measure((page, address) => fieldRate(page, address, 6)),
      ],
    ];
  });
}
