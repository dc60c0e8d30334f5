import type { VNode } from "preact";
import type { Setup } from "../../../wasm/src/experiment/index.ts";
import { type Cell, toCsv } from "../../../wasm/src/formats/index.ts";
import { numbersOffer, type PlotNumbers } from "../../figures/plots/numbers.ts";
import { download, fileStem } from "../../sharing/export/download.ts";
import { Button, MenuButton } from "../../ui/controls.tsx";
import { formatCount } from "../../ui/format.ts";
import { type MenuItem, openMenu } from "../../ui/menu.tsx";
import { notify, reportFailure } from "../../ui/notices.tsx";
import { onDemand } from "../../ui/on-demand.ts";
import { runPageTask } from "../../ui/progress.tsx";
import { sleep } from "../../ui/sleep.ts";
import { linkTo, MOST_LINKED_EDGES } from "./address.ts";

/** Results as a spreadsheet, header first. */
export type Sheet = [string[], ...Cell[][]];

export interface Results {
  setup: Setup;
  sheet: () => Sheet;
  /** CSV with one row for each run, in pieces. */
  runs: () => Iterable<string>;
  /** The pgfplots figure of a study that draws none on the page. */
  plot?: () => PlotNumbers;
  moreExports?: readonly MenuItem[];
}

/** There may be millions of rows, so the page gets a turn between the pieces. */
async function savePieces(name: string, pieces: Iterable<string>): Promise<void> {
  const parts: Blob[] = [];
  try {
    await runPageTask(`Writing ${name}`, async ({ signal }) => {
      for (const piece of pieces) {
        parts.push(new Blob([piece]));
        await sleep(0);
        signal.throwIfAborted();
      }
    });
    download(name, new Blob(parts, { type: "text/csv" }));
  } catch (error) {
    reportFailure(`Could not save ${name}`, error);
  }
}

function exportItems(
  { setup, sheet, runs, plot, moreExports = [] }: Results,
  figure?: HTMLElement | null,
): MenuItem[] {
  const model = "model" in setup && !("graph" in setup && setup.graph) ? setup.model : "";
  const name = fileStem(
    `${figure?.dataset.figure ?? "benchmark"} ${model} ${"sweep" in setup ? setup.sweep : ""}`,
  );
  const saveNumbers = (): void => {
    const [header, ...rows] = sheet();
    download(`${name}.csv`, toCsv(header, rows), "text/csv");
  };
  const plotted = figure ? numbersOffer(figure) : plot;
  const numbers = [
    { label: "The numbers as CSV", choose: saveNumbers },
    { label: "One row for each run", choose: () => savePieces(`${name}-runs.csv`, runs()) },
    ...moreExports,
    {
      label: `${figure ? "The" : "A"} figure for pgfplots`,
      choose: async () =>
        plotted &&
        (await onDemand(import("../../sharing/export/numbers/save.ts")))?.saveNumbers(
          plotted(),
          "pgfplots",
          name,
        ),
    },
  ];
  if (!figure) return numbers;
  const pictures = (["svg", "png"] as const).map((format) => ({
    label: `The figure as ${format.toUpperCase()}`,
    choose: async () =>
      (await onDemand(import("../../sharing/export/figure.tsx")))?.saveFigure(figure, format, name),
  }));
  return [...numbers, ...pictures];
}

async function share(setup: Setup): Promise<void> {
  const link = linkTo(setup);
  if (link === undefined) {
    const limit = formatCount(MOST_LINKED_EDGES);
    notify({ kind: "error", text: `A link to the Lab holds a graph of at most ${limit} edges.` });
    return;
  }
  const about =
    "The link holds this set-up and its seed. Anyone who opens it runs the study again and gets the same numbers.";
  const files = setup.study === "table" ? " Your files are not in it." : "";
  (await onDemand(import("../../sharing/dialog.tsx")))?.openLinkDialog(link, about + files);
}

export function Actions(results: Results): VNode {
  const offer = (button: HTMLElement): void =>
    openMenu(
      button,
      "Export",
      exportItems(results, button.closest(".study")?.querySelector("[data-figure]")),
    );
  return (
    <div class="row lab-actions">
      <MenuButton label="Export" open={offer} />
      <Button class="outlined" onClick={() => share(results.setup)}>
        Share
      </Button>
    </div>
  );
}
