import type { BrowserContext, Page } from "@playwright/test";
import { PlaygroundPage } from "../support/playground-page.ts";
import { records } from "../support/storage.ts";
import { expect } from "../support/test.ts";

export const FOOD_CHAIN = "fox hare\nhare grass\ngrass cow\ncow wolf\n";

export async function newTab(context: BrowserContext, address: string): Promise<PlaygroundPage> {
  const tab = new PlaygroundPage(await context.newPage());
  await tab.page.goto(address);
  await expect(tab.title).toContainText("vertices");
  return tab;
}

/** Opens the food chain, which has five vertices, under a name. */
export async function openOwn(playground: PlaygroundPage, name: string): Promise<void> {
  await playground.openFile(name, FOOD_CHAIN);
  await expect(playground.title).toContainText(name);
}

/** Enters the editing mode if need be, and adds vertices with the keyboard. */
export async function addVertices(playground: PlaygroundPage, count: number): Promise<void> {
  const before = Number(/(\d+) vertices/.exec(await playground.title.innerText())?.[1]);
  if (await playground.button("Edit").isVisible()) await playground.button("Edit").click();
  await expect(playground.graph.locator("[data-vertex].vertex")).toHaveCount(before);
  await playground.graph.focus();
  for (let i = 0; i < count; i++) await playground.page.keyboard.press("a");
  await expect(playground.title).toContainText(`${before + count} vertices`);
}

export async function addStep({ page }: PlaygroundPage, caption: string): Promise<void> {
  await page.evaluate(() => (document.activeElement as HTMLElement).blur());
  await page.keyboard.press("t");
  await expect(page.getByLabel("Caption")).toBeEmpty();
  await page.getByLabel("Caption").fill(caption);
}

/** Each record as its number of vertices and then its captions, the latest first. */
export function expectSaved(page: Page, expected: (number | string)[][]): Promise<void> {
  const summary = ({ scene }) => [
    scene.graph.vertexCount,
    ...(scene.talk?.steps.map(({ caption }) => caption) ?? []),
  ];
  return expect
    .poll(async () => (await records(page)).map(summary), { intervals: [50, 100] })
    .toEqual(expected);
}
