import type { Locator } from "@playwright/test";

/** The points of each `\addplot` of a pgfplots figure, with the comment above it. */
export function addedPlots(tex: string): { comment: string; points: number[][] }[] {
  return [...tex.matchAll(/(?:^% (.*)\n)?^\\addplot\[.*\] coordinates \{\n([^}]*)\}/gm)].map(
    ([, comment = "", data]) => ({
      comment,
      points: [...data.matchAll(/^\((.*?),(.*?)\)/gm)].map(([, x, y]) => [Number(x), Number(y)]),
    }),
  );
}

/** From values to pixels, as the ticks on a figure's axes have it. */
export async function scalesOf(figure: Locator): Promise<((value: number) => number)[]> {
  const axes = await figure.evaluate((element) =>
    ["x", "y"].map((side) =>
      [...element.querySelectorAll<SVGGElement>(`.axis.${side} .tick`)].map((tick) => [
        Number.parseFloat(tick.textContent.replace("−", "-")) / (tick.textContent.endsWith("%") ? 100 : 1),
        // On a plain screen D3 moves its ticks by half a pixel.
        tick.transform.baseVal[0].matrix[side === "x" ? "e" : "f"] - 0.5,
      ]),
    ),
  );
  return axes.map((ticks) => {
    const [[low, from], [high, to]] = [ticks[0], ticks.at(-1)];
    return (value) => from + ((value - low) * (to - from)) / (high - low);
  });
}

/** How many pixels the furthest corner of a drawn path is from all of these points. */
export async function furthestCorner(figure: Locator, path: Locator, points: number[][]): Promise<number> {
  const [x, y] = await scalesOf(figure);
  const corners = [...(await path.getAttribute("d")).matchAll(/[ML]([-\d.]+) ([-\d.]+)/g)];
  if (corners.length < 2) return Infinity;
  const distances = corners.map(([, px, py]) =>
    Math.min(...points.map(([a, b]) => Math.hypot(x(a) - Number(px), y(b) - Number(py)))),
  );
  return Math.max(...distances);
}
