import { expect, type Locator, type Page } from "@playwright/test";
import { nextFrames } from "../support/gestures.ts";
import { PlaygroundPage } from "../support/playground-page.ts";
import { storage } from "../support/storage.ts";

/** One of the walk's tabs. It is found and read by roles and labels, so that the layout is free to change. */
export class Tab extends PlaygroundPage {
  constructor(
    page: Page,
    readonly name: string,
    readonly isPhone: boolean,
  ) {
    super(page);
  }

  async press(target: Locator): Promise<void> {
    await (this.isPhone ? target.tap() : target.click());
  }

  /** Presses it if it is there to be pressed, and says whether it was. */
  async pressIfOffered(target: Locator): Promise<boolean> {
    const offered = target.and(this.page.locator(":enabled")).filter({ visible: true }).first();
    if ((await offered.count()) === 0) return false;
    await this.press(offered);
    return true;
  }

  /** On a phone, a talk takes the place of the header until it is paused. */
  async reachHeader(): Promise<void> {
    if (await this.page.getByRole("banner").isVisible()) return;
    await this.press(this.button("Talk menu"));
    await this.press(this.page.getByRole("menuitem", { name: "Pause" }));
  }

  /** Waits until the graph that the title speaks of is drawn, and nothing is being worked out. */
  async settle(): Promise<void> {
    await nextFrames(this.page);
    await this.page.waitForFunction(() => {
      const title = document.querySelector<HTMLElement>(".playground .graph-title");
      const graph = document.querySelector('.playground [data-figure="graph"]');
      const drawn = graph?.querySelectorAll("[data-vertex].vertex").length;
      const isBusy = [...document.querySelectorAll("[aria-busy=true]")].some((part) =>
        part.checkVisibility(),
      );
      return (
        graph?.checkVisibility() &&
        !isBusy &&
        new RegExp(`(^|\\D)${drawn} vert`).test(title?.lastChild?.textContent ?? "")
      );
    });
  }

  /** What a person sees of the scene. */
  onShow() {
    return this.page.evaluate(() => {
      const all = (selector: string) => [...document.querySelectorAll<HTMLInputElement>(selector)];
      const named = (name: string) => all(`[aria-label="${name}"]`).find((part) => part.checkVisibility());
      return {
        title: all(".playground .graph-title")[0].textContent as string,
        vertices: all('.playground [data-figure="graph"] [data-vertex].vertex')
          .map(({ dataset }) => dataset.vertex)
          .sort(),
        panel: all(".playground [role=tab][aria-selected=true]")[0]?.textContent,
        tau: named("Competition τ")?.value,
        step: all('[aria-label="Talk"] h2')[0]?.textContent,
        hasTable: all("button").some(({ textContent }) => textContent === "Read differently"),
        canUndo: all('[aria-label="Undo"]:enabled').length > 0,
        canRedo: all('[aria-label="Redo"]:enabled').length > 0,
      };
    });
  }

  isEditing(): Promise<boolean> {
    return this.button("Done editing").isVisible();
  }

  /** The records by their ids, and the moment that a reload would bring back, once the tab has written all it has. */
  async saved() {
    // The page hears that it is being left, which spares the walk the wait for a pause.
    const id = await this.page.evaluate(async () => {
      window.dispatchEvent(new Event("beforeunload", { cancelable: true }));
      await new Promise((done) => setTimeout(done));
      return sessionStorage.getItem("coexist-tab");
    });
    let all: Record<string, ReturnType<typeof JSON.parse>> = {};
    const isWritten = async () => {
      all = await storage(this.page);
      const tab = all[`tab/${id}`];
      return !tab || tab.now.borrowed || (tab.bases.length === 1 && tab.bases[0] === tab.now.revision);
    };
    await expect.poll(isWritten, { intervals: [20, 50, 100] }).toBe(true);
    const entries = Object.entries(all).filter(([key]) => key.startsWith("record/"));
    return { records: new Map(entries.map(([, record]) => [record.id, record])), now: all[`tab/${id}`]?.now };
  }
}
