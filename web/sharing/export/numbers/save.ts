import type { PlotNumbers } from "../../../figures/plots/numbers.ts";
import { h } from "../../../ui/dom.ts";
import { fileStem } from "../download.ts";
import { saveFile } from "../writer.ts";

export const NUMBER_FORMATS = ["CSV", "pgfplots"] as const;
export type NumberFormat = (typeof NUMBER_FORMATS)[number];

/** The light theme's "r,g,b" for each colour that is used. */
function paletteOf({ series }: PlotNumbers): Record<string, string> {
  const probe = document.body.appendChild(h("span", { "data-theme": "light", hidden: true }));
  const entries = [...new Set(series.map(({ colour }) => colour))].map((token) => {
    probe.style.color = `var(${token})`;
    return [
      token,
      String(
        getComputedStyle(probe)
          .color.match(/[\d.]+/g)
          ?.slice(0, 3)
          .map((part) => Math.round(Number(part))),
      ),
    ];
  });
  probe.remove();
  return Object.fromEntries(entries);
}

/** `name` has no extension. */
export function saveNumbers(numbers: PlotNumbers, format: NumberFormat, name: string): Promise<void> {
  // A run that is playing goes on adding to its arrays.
  const frozen = structuredClone(numbers);
  return saveFile({
    name: `${fileStem(name)}.${format === "CSV" ? "csv" : "tex"}`,
    type: format === "CSV" ? "text/csv" : "text/x-tex",
    write: (api) => (format === "CSV" ? api.plotCsv(frozen) : api.pgfplots(frozen, paletteOf(frozen))),
  });
}
