// Reads formulas by their pixels, in any browser. The operands are invisible, so all ink belongs to the sign.
import { expect, type Page } from "@playwright/test";
import { defaultScene, makeTalk } from "../../../wasm/src/model/index.ts";

const BLANK = String.raw`\phantom{MM}`;
const SIGNS = ["", "\\sqrt", "\\overline", "\\underline", "\\cancel"].map((sign) => `${sign}{${BLANK}}`);
const BRACKET = String.raw`\left(\phantom{\begin{matrix}M\\M\\M\end{matrix}}\right.`;

export const FORMULA_TALK = makeTalk("Signs", [
  {
    caption: [...SIGNS, BRACKET].map((tex) => `$\\;\\;${tex}\\;\\;$`).join(" "),
    situation: defaultScene({ vertexCount: 2, edges: Uint32Array.of(0, 1) }),
  },
]);

interface Browser {
  /** Calls a function in the page. */
  run(work: (value: never) => unknown, value: unknown): Promise<unknown>;
  screenshot(): Promise<Buffer>;
}

/** For each formula, the box around its ink in em, and whether there is ink in each corner of that box. */
async function inkOf([png, holder]: string[]) {
  const image = await createImageBitmap(new Blob([Uint8Array.from(atob(png), (char) => char.charCodeAt(0))]));
  const canvas = Object.assign(document.createElement("canvas"), {
    width: image.width,
    height: image.height,
  });
  const context = canvas.getContext("2d");
  context.drawImage(image, 0, 0);
  return [...document.querySelectorAll(`${holder} math`)].map((math) => {
    const em = Number.parseFloat(getComputedStyle(math).fontSize) * devicePixelRatio;
    // In Firefox a formula's own box is only as high as a line of text.
    const { x, width } = math.getBoundingClientRect();
    const parts = [math, ...math.querySelectorAll("*")]
      .map((part) => part.getBoundingClientRect())
      .filter((part) => part.width > 0);
    const y = Math.min(...parts.map(({ top }) => top));
    const height = Math.max(...parts.map(({ bottom }) => bottom)) - y;
    const box = [x, y - 3, width, height + 6].map((length) => Math.round(length * devicePixelRatio));
    const { data } = context.getImageData(...(box as [number, number, number, number]));
    const ink = Array.from({ length: data.length / 4 }, (_, i) => i).filter(
      (i) => Math.abs(data[4 * i + 1] - data[1]) > 40,
    );
    const [xs, ys] = [ink.map((i) => i % box[2]), ink.map((i) => Math.floor(i / box[2]))];
    const [left, right, top, bottom] = [Math.min(...xs), Math.max(...xs), Math.min(...ys), Math.max(...ys)];
    const corners = [0, 1, 2, 3].map((corner) =>
      xs.some(
        (x, i) =>
          Math.abs(x - (corner % 2 ? right : left)) < 0.25 * (right - left) &&
          Math.abs(ys[i] - (corner < 2 ? top : bottom)) < 0.25 * (bottom - top),
      ),
    );
    return {
      pixels: ink.length,
      width: (right - left) / em,
      height: (bottom - top) / em,
      top: y + top,
      corners,
    };
  });
}

/** Checks the caption of `FORMULA_TALK` within the element `holder`. */
export async function expectSignsDrawn(browser: Browser, holder: string): Promise<void> {
  await expect(async () => {
    // A maths font of the machine's own must not stand in for the one that is shipped.
    const fonts = await browser.run(
      () => [...document.fonts].filter(({ status }) => status === "loaded").map(({ family }) => family),
      null,
    );
    expect(String(fonts)).toContain("Coexist Maths");
    // The tall bracket may make the caption fold.
    await browser.run(
      () =>
        [...document.querySelectorAll("button")]
          .find((button) => button.textContent.includes("Show the whole caption"))
          ?.click(),
      null,
    );
    const png = (await browser.screenshot()).toString("base64");
    const [blank, root, over, under, cancel, bracket] = (await browser.run(inkOf, [png, holder])) as Awaited<
      ReturnType<typeof inkOf>
    >;
    expect(blank.pixels).toBe(0);
    for (const sign of [root, over, under, cancel]) expect(sign.width).toBeGreaterThan(1.4);
    // The hook at the bottom left, and the bar to the top right.
    expect(root.height).toBeGreaterThan(0.7);
    expect(root.corners.slice(1)).toEqual([true, true, false]);
    for (const bar of [over, under]) expect(bar.height).toBeLessThan(0.2);
    expect(under.top - over.top).toBeGreaterThan(8);
    expect(cancel.corners).toEqual([false, true, true, false]);
    expect(bracket.height).toBeGreaterThan(2);
  }).toPass({ timeout: 20_000 });
}

export function browserOf(page: Page): Browser {
  return { run: (work, value) => page.evaluate(work, value), screenshot: () => page.screenshot() };
}
