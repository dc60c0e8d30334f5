import { expect } from "@playwright/test";
import { encodeScene } from "../../../wasm/src/link/link.ts";
import { defaultScene } from "../../../wasm/src/model/scene.ts";
import { makeTalk } from "../../../wasm/src/model/talk.ts";
import { pathGraph } from "../classroom/support.ts";
import { dragFingers, dragMouse, type Spot, spotIn } from "../support/gestures.ts";
import { showRecent, visitAfresh } from "../support/storage.ts";
import type { Tab } from "./tab.ts";

/** The walk's seeded source of choices. It notes each, so that a failure tells the way to it. */
export interface Dice {
  share(): number;
  oneOf<Item>(items: readonly Item[]): Item;
}

/**
 * `use` may change the graph only in the editing mode. `rewrite` may in any: undo, or a table's slider. `open` shows
 * other work, and may change no record. `manage` changes the one record that it names.
 */
export type Kind = "use" | "rewrite" | "open" | "manage" | "reload";

export interface Action {
  kind: Kind;
  /** How often it is chosen, against the others. */
  weight: number;
  /** Gives false if the page does not offer it now, and nothing was done. */
  run(tab: Tab, dice: Dice): Promise<unknown>;
}

const KEYS =
  "a a a Delete Enter Escape j d e v ArrowLeft ArrowRight ArrowUp PageDown PageUp Home End 1 3 +".split(" ");
const BUTTONS =
  /^(Draw|Erase|Move|Done editing|Reshuffle|Your turn|Next|Previous|Back|Answer|Close the steps|Dismiss)$/;
const EXAMPLES = ["Odd path", "Petersen graph", "Queens", "Heavy centre", "A talk", "Blank page"];
const SITES = "site,x,y\nmill,0,0\nford,3,4\nwell,3,8\nfarm,12,8\nweir,9,2\n";

let opened = 0;

async function someSpot(tab: Tab, dice: Dice): Promise<Spot> {
  await tab.graph.scrollIntoViewIfNeeded();
  const vertices = tab.graph.locator("[data-vertex].vertex");
  const [count, across, down] = [await vertices.count(), dice.share(), dice.share()];
  if (dice.oneOf(["vertex", "vertex", "anywhere"]) === "vertex" && count > 0) {
    const spot = await spotIn(vertices.nth(Math.floor(across * count)).locator(".ring"));
    if (await isOnGraph(tab, spot)) return spot;
  }
  const spot = await spotIn(tab.graph, 0.1 + 0.8 * across, 0.2 + 0.6 * down);
  return (await isOnGraph(tab, spot)) ? spot : { x: 1, y: 1 };
}

function isOnGraph(tab: Tab, spot: Spot): Promise<boolean> {
  return tab.graph.evaluate((graph, { x, y }) => graph.contains(document.elementFromPoint(x, y)), spot);
}

async function pressKey(tab: Tab, key: string): Promise<void> {
  await tab.graph.focus();
  await tab.page.keyboard.press(key);
}

async function openFile(tab: Tab, text: string, whenAsked?: () => Promise<void>): Promise<void> {
  const name = `file-${++opened}.csv`;
  await tab.reachHeader();
  await tab.openFile(name, text);
  await whenAsked?.();
  await expect(tab.title).toContainText(name);
}

/** Presses one of the buttons of the list of recent work whose names begin so. */
async function chooseRecent(tab: Tab, dice: Dice, verb: RegExp): Promise<boolean> {
  await tab.reachHeader();
  const buttons = (await showRecent(tab.page)).getByRole("listitem").getByRole("button", { name: verb });
  const [count, share] = [await buttons.count(), dice.share()];
  if (count > 0) await tab.press(buttons.nth(Math.floor(share * count)));
  return count > 0;
}

/** The list does one thing at a time, and is busy until it has. */
async function closeRecent(tab: Tab): Promise<void> {
  const dialog = tab.page.getByRole("dialog", { name: "Recent work" });
  await expect(dialog.locator("[aria-busy=true]")).toHaveCount(0);
  await tab.pressIfOffered(dialog.getByRole("button", { name: "Close", exact: true }));
  await expect(dialog).toBeHidden();
}

export const ACTIONS: Record<string, Action> = {
  press: {
    kind: "use",
    weight: 8,
    async run(tab, dice) {
      const [{ x, y }, clickCount] = [await someSpot(tab, dice), dice.oneOf([1, 1, 2])];
      if (!tab.isPhone) return tab.page.mouse.click(x, y, { clickCount });
      for (let i = 0; i < clickCount; i++) await tab.page.touchscreen.tap(x, y);
    },
  },
  drag: {
    kind: "use",
    weight: 6,
    async run(tab, dice) {
      const [from, to] = [await someSpot(tab, dice), await someSpot(tab, dice)];
      return tab.isPhone ? dragFingers(tab.page, [from, to]) : dragMouse(tab.page, from, to);
    },
  },
  key: { kind: "use", weight: 10, run: (tab, dice) => pressKey(tab, dice.oneOf(KEYS)) },
  edit: { kind: "use", weight: 12, run: (tab) => tab.pressIfOffered(tab.button("Edit")) },
  button: {
    kind: "use",
    weight: 7,
    async run(tab, dice) {
      const tabs = tab.page.getByRole("tab", { name: /Continuation|Answer/ });
      const offered = tab.page.getByRole("button", { name: BUTTONS, disabled: false }).or(tabs);
      const [count, share] = [await offered.count(), dice.share()];
      if (count > 0) await tab.press(offered.nth(Math.floor(share * count)));
    },
  },
  tau: {
    kind: "use",
    weight: 2,
    async run(tab, dice) {
      const value = dice.oneOf(["0.25", "0.5", "0.75"]);
      return (await tab.tau.isVisible()) && tab.tau.fill(value);
    },
  },
  "add a step": {
    kind: "use",
    weight: 4,
    async run(tab, dice) {
      const caption = tab.page.getByLabel("Caption");
      await pressKey(tab, "t");
      await expect(caption).toBeFocused();
      await caption.fill(`Caption ${dice.share().toFixed(3)}`);
      if (dice.oneOf([false, false, true])) await tab.page.getByLabel("Ask").selectOption("The best set");
    },
  },
  "add a vertex": {
    kind: "use",
    weight: 10,
    run: async (tab) => (await tab.isEditing()) && pressKey(tab, "a"),
  },
  undo: {
    kind: "rewrite",
    weight: 6,
    run: (tab, dice) => pressKey(tab, dice.oneOf(["Control+z", "Control+z", "Control+y"])),
  },
  "table's slider": {
    kind: "rewrite",
    weight: 8,
    async run(tab, dice) {
      const [slider, value] = [
        tab.page.getByRole("slider", { name: "Rivals within" }),
        dice.oneOf(["4.5", "7", "9.5"]),
      ];
      if (!(await slider.isVisible()) || (await slider.inputValue()) === value) return false;
      await slider.fill(value);
      await expect.poll(async () => (await tab.saved()).now.scene.scenery?.radius).toBe(Number(value));
    },
  },
  example: {
    kind: "open",
    weight: 3,
    async run(tab, dice) {
      const before = (await tab.saved()).now?.work;
      await tab.reachHeader();
      await tab.openExample(dice.oneOf(EXAMPLES));
      await expect.poll(async () => (await tab.saved()).now?.work).not.toBe(before);
    },
  },
  link: {
    kind: "open",
    weight: 3,
    async run(tab, dice) {
      const title = `Link ${++opened}.`;
      const situation = { ...defaultScene(pathGraph(6)), title };
      const steps = [
        { caption: "Look", situation },
        { caption: "Guess", question: "next-death", situation: { ...situation, tau: 0.2 } },
        { caption: "Another", situation: { ...defaultScene(pathGraph(4)), title } },
      ] as const;
      const link = encodeScene(
        dice.oneOf(["graph", "talk"]) === "talk" ? makeTalk("Theirs", steps) : situation,
      );
      await (dice.oneOf(["pasted", "anew"]) === "anew"
        ? visitAfresh(tab.page, `./#${link}`)
        : tab.page.goto(`#${link}`));
      await expect(tab.title).toContainText(title);
    },
  },
  file: {
    kind: "open",
    weight: 1,
    run: (tab) => openFile(tab, "from,to\nfox,hare\nhare,grass\ngrass,cow\n"),
  },
  table: {
    kind: "open",
    weight: 2,
    run: (tab) =>
      openFile(tab, SITES, async () => {
        await tab.page.getByRole("dialog").getByRole("spinbutton").fill("5.5");
        await tab.page.keyboard.press("Tab");
        await expect(tab.page.getByRole("dialog")).toContainText("2 clashes");
        await tab.press(tab.button("Open the graph"));
      }),
  },
  "open recent": {
    kind: "open",
    weight: 4,
    async run(tab, dice) {
      if (await chooseRecent(tab, dice, /^Open /)) await expect(tab.page.getByRole("dialog")).toBeHidden();
      else await closeRecent(tab);
    },
  },
  "bare address": {
    kind: "open",
    weight: 2,
    async run(tab) {
      const [latest] = [...(await tab.saved()).records.values()].sort((a, b) => b.time - a.time);
      if (!latest) return false;
      await visitAfresh(tab.page);
      await tab.settle();
      expect((await tab.saved()).now.work).toBe(latest.id);
    },
  },
  "copy or delete": {
    kind: "manage",
    weight: 2,
    async run(tab, dice) {
      await chooseRecent(tab, dice, dice.oneOf([/^Copy /, /^Delete /, /^Undo /]));
      await closeRecent(tab);
    },
  },
  reload: { kind: "reload", weight: 6, run: (tab) => tab.page.reload() },
};
