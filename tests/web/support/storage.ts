import type { Locator, Page } from "@playwright/test";
import { PlaygroundPage } from "./playground-page.ts";
import { expect } from "./test.ts";

/**
 * Puts entries in the browser's storage, if any are given, and reads back all that is there, by key. A typed array is
 * written as { "Its type": [...] }, and a buffer as its text.
 */
export async function storage(page: Page, entries: object = {}) {
  const text = await page.evaluate(
    (given) =>
      new Promise<string>((resolve) => {
        const revive = (_: string, value) => {
          if (value?.ArrayBuffer) return new TextEncoder().encode(value.ArrayBuffer).buffer;
          const type = ["Uint32Array", "Float64Array"].find((name) => value?.[name]);
          return type ? globalThis[type].from(value[type]) : value;
        };
        const flatten = (_: string, value) => {
          if (value instanceof ArrayBuffer) return { ArrayBuffer: new TextDecoder().decode(value) };
          return value?.BYTES_PER_ELEMENT ? { [value.constructor.name]: [...value] } : value;
        };
        const opening = indexedDB.open("coexist");
        opening.onupgradeneeded = () => opening.result.createObjectStore("playground");
        opening.onsuccess = () => {
          const store = opening.result.transaction("playground", "readwrite").objectStore("playground");
          for (const [key, value] of Object.entries(JSON.parse(given, revive))) store.put(value, key);
          const [keys, values] = [store.getAllKeys(), store.getAll()];
          store.transaction.oncomplete = () => {
            opening.result.close();
            resolve(
              JSON.stringify(
                Object.fromEntries(keys.result.map((key, i) => [key, values.result[i]])),
                flatten,
              ),
            );
          };
        };
      }),
    JSON.stringify(entries),
  );
  return JSON.parse(text);
}

/** The stored records of work, the latest first. */
export async function records(page: Page) {
  const all = await storage(page);
  const keys = Object.keys(all).filter((key) => key.startsWith("record/"));
  return keys.map((key) => all[key]).sort((a, b) => b.time - a.time);
}

/** Loads the site anew, as one does who types its address. */
export async function visitAfresh(page: Page, address = "./"): Promise<void> {
  await page.goto("about:blank");
  await page.goto(address);
}

/** Opens the list of recent work, and waits until it has been read. */
export async function showRecent(page: Page): Promise<Locator> {
  const playground = new PlaygroundPage(page);
  await playground.unfoldMenu();
  await playground.button("Recent work").click();
  const dialog = page.getByRole("dialog", { name: "Recent work" });
  await expect(dialog.locator("[aria-busy=false]")).toBeVisible();
  return dialog;
}

export async function openRecent(page: Page, name: string): Promise<void> {
  const dialog = await showRecent(page);
  await dialog.getByRole("button", { name: `Open ${name}`, exact: true }).click();
  await expect(dialog).toBeHidden();
}
