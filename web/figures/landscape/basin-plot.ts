import { greatest, sum } from "d3-array";
import { s, setAttributes, setChildren } from "../../ui/dom.ts";
import type { Point } from "../graph/geometry.ts";
import { PlotFrame } from "../plots/frame.ts";
import type { FrameNumbers } from "../plots/numbers.ts";
import { roomOf } from "./branch-plot.ts";
import { type Landscape, TIER_COLOURS } from "./landscape.ts";
import type { Column, Shares } from "./shares.ts";
import { polyline } from "./trail.ts";

/** Halves go to the even number, so that two shares always add up to 100%. */
const PERCENT = new Intl.NumberFormat("en", { style: "percent", roundingMode: "halfEven" });

export function formatShare(share: number): string {
  if (share > 0 && share < 0.01) return "under 1%";
  return share > 0.99 && share < 1 ? "over 99%" : PERCENT.format(share);
}

/** The best tier is on top, as its branch is. */
function topOf({ shares }: Column, tier: number): number {
  return 1 - sum(shares.slice(0, tier));
}

/** The share of random starts that each size or weight takes, as stacked bands against τ. */
export class BasinPlot {
  readonly frame: PlotFrame;
  private shares?: Shares;
  private tau?: number;
  private readonly bands = s("g");
  private readonly words = s("g");
  private readonly cursor = s("path", { class: "cursor-line" });

  constructor(host: HTMLElement) {
    this.frame = new PlotFrame(host, {
      name: "basins",
      label: "The basins: where random starts end",
      x: { label: "competition τ" },
      y: {
        label: "where random starts end (a shock)",
        ticks: () => [0, 0.5, 1],
        format: (share) => `${100 * share}%`,
      },
      room: roomOf(host, -0.3),
      strip: true,
      draw: () => this.draw(),
      update: () => this.update(),
      numbers: () => this.numbers(),
    });
    this.frame.element.classList.add("landscape-plot", "basin-plot");
    this.frame.marks.append(this.bands, this.cursor);
    this.frame.front.append(this.words);
  }

  show(landscape: Landscape, shares: Shares | undefined, tau?: number): void {
    const isNew = shares !== this.shares || landscape.tauMax !== this.frame.x.domain()[1];
    [this.shares, this.tau] = [shares, tau];
    if (isNew) this.frame.redrawOver([0, landscape.tauMax]);
    else this.frame.refresh();
  }

  destroy(): void {
    this.frame.destroy();
  }

  /** Moves the drawing into another figure's SVG, below it, so that the two are saved as one. Returns the way back. */
  lendTo(other: PlotFrame): () => void {
    const [ours, theirs] = [this.frame, other].map(({ front }) => front.ownerSVGElement as SVGSVGElement);
    if (this.frame.element.clientWidth === 0) return () => {};
    const { width, height } = other.box;
    const group = s("g", { class: "basin-plot", transform: `translate(0 ${height})` }, ...ours.children);
    theirs.append(group);
    // The SVG grows with its view box, so that its text keeps its size.
    const total = height + this.frame.box.height;
    setAttributes(theirs, { viewBox: `0 0 ${width} ${total}`, style: `height: ${total}px` });
    return () => {
      ours.append(...group.children);
      group.remove();
      setAttributes(theirs, { viewBox: `0 0 ${width} ${height}`, style: undefined });
    };
  }

  private draw(): void {
    const { x, y, em, box } = this.frame;
    const { columns = [], landscape, starts, finished } = this.shares ?? {};
    const tiers = landscape?.tiers ?? [];
    const edge = (tier: number): Point[] => columns.map((column) => [x(column.tau), y(topOf(column, tier))]);
    setChildren(
      this.bands,
      ...tiers.map((_, tier) =>
        s("path", {
          class: `band tier-${tier}`,
          d: `${polyline([...edge(tier), ...edge(tier + 1).reverse()])}Z`,
        }),
      ),
      ...tiers.slice(1).map((_, tier) => s("path", { class: "band-edge", d: polyline(edge(tier + 1)) })),
    );

    const last = columns.at(-1);
    let free = box.top - 0.4 * em;
    const names = tiers.flatMap(({ label }, tier) => {
      if (!last || (last.shares[tier] === 0 && tier > 0)) return [];
      const middle = y(topOf(last, tier) - last.shares[tier] / 2);
      const others = last.shares.slice(tier + 1).filter((share) => share > 0).length;
      free = Math.max(free + 1.1 * em, Math.min(middle + 0.35 * em, box.bottom + (0.5 - 1.1 * others) * em));
      const share = s(
        "text",
        { class: `note strong tier-${tier}`, x: box.right + 0.5 * em, y: free },
        formatShare(last.shares[tier]),
      );
      // A band is named inside, where it is widest on the right.
      const widest = greatest(columns.slice(-6, -1), ({ shares }) => shares[tier]) ?? last;
      const thickness = Math.min(widest.shares[tier], last.shares[tier]) * (box.bottom - box.top);
      const name = s(
        "text",
        { class: "band-name", x: box.right - 0.5 * em, y: middle + 0.35 * em, "text-anchor": "end" },
        `${landscape?.measure} ${label}`,
      );
      return thickness > 1.05 * em ? [share, name] : [share];
    });
    const sampled = columns.some(({ exact }) => !exact);
    const count = this.shares ? `${starts} starts${finished ? "" : "…"}` : "sampling…";
    setChildren(
      this.words,
      ...names,
      s(
        "text",
        { class: "axis-label", x: box.width - 0.3 * em, y: box.bottom + 4 + 1.16 * em, "text-anchor": "end" },
        box.width - box.right > 8.5 * em ? "competition τ" : "τ →",
      ),
      (sampled || !this.shares) &&
        box.width > 27 * em &&
        s(
          "text",
          { class: "axis-label", x: box.width - 0.6 * em, y: box.top - 1.2 * em, "text-anchor": "end" },
          count,
        ),
    );
  }

  private update(): void {
    const { x, box } = this.frame;
    setAttributes(this.cursor, {
      d: this.tau === undefined ? "" : `M${x(this.tau)} ${box.top}V${box.bottom}`,
    });
  }

  private numbers(): FrameNumbers {
    const { columns = [], landscape, starts = 1 } = this.shares ?? {};
    const series = landscape?.tiers.map(({ label }, tier) => ({
      keys: { [landscape.measure]: label },
      xs: columns.map(({ tau }) => tau),
      ys: columns.map(({ shares }) => shares[tier]),
      errors: columns.map(({ shares }) => Math.sqrt((shares[tier] * (1 - shares[tier])) / starts)),
      shape: "line" as const,
      colour: TIER_COLOURS[tier],
      legend: `${landscape.measure} ${label}`,
    }));
    return { columns: ["tau", "share"], series: series ?? [] };
  }
}
