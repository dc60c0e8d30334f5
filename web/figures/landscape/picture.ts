// What the plot of the branches shows, as a plain value, and what follows from that alone.
import { max, min } from "d3-array";
import { clamp } from "../../ui/numbers.ts";
import type { PlacedGraph } from "../graph/geometry.ts";
import type { FrameNumbers } from "../plots/numbers.ts";
import { type Landscape, type Spot, TIER_COLOURS } from "./landscape.ts";
import { storyOf } from "./story.ts";
import type { State } from "./survey.ts";
import type { Walk } from "./walk.ts";

export interface BranchPicture {
  landscape: Landscape;
  /** For the thumbnails. */
  drawing?: PlacedGraph;
  saddles: boolean;
  /** The saddles were asked for, so the view reaches down to the lowest. */
  deep: boolean;
  walk?: Walk;
  pointed?: Spot;
  name(vertex: number): string;
}

/** One branch of each curve that is drawn. */
export function visibleIn({ landscape, saddles }: BranchPicture): State[] {
  return landscape.drawn.filter(({ unstable }) => unstable === 0 || saddles);
}

/** The totals to show. The one state of weak competition comes in from above, where there is nothing else to see. */
export function rangeOf({ landscape, saddles, deep }: BranchPicture): [number, number] {
  const { stable, drawn, levels, cascadeEnd } = landscape;
  const last = ({ curve: { ys } }: State): number => ys[ys.length - 1];
  const start = landscape.survey.cascade.ys[0];
  const slowPath = new Set(landscape.roadFrom(stable[0]).map(({ curve }) => curve));
  const high = Math.max(
    levels[0]?.total ?? 0,
    max(stable, ({ curve }) => (slowPath.has(curve) ? 0 : curve.ys[0])) ?? 0,
  );
  const lowest = Math.min(cascadeEnd, min(stable, last) ?? 0);
  const span = Math.max(high - lowest, 0.25 * high) || 1;
  const low = clamp(
    min(drawn, last) ?? lowest,
    deep || (saddles && drawn.length < 8) ? 0 : lowest - (saddles ? 0.4 : 0.08) * span,
    lowest - 0.08 * span,
  );
  const top =
    levels.length > 1
      ? high + (storyOf(landscape).crossing ? 0.78 : 0.45) * Math.max(span, high - low)
      : 3 * high;
  const upper = Math.min(top, start + 0.15 * span);
  return [Math.max(0, low - 0.05 * Math.max(span, upper - low)), upper === low ? upper + span : upper];
}

/** One series for each curve that is drawn, with the living of one of its branches. */
export function branchNumbers(picture: BranchPicture | undefined): FrameNumbers {
  const columns = ["tau", "total"] as const;
  if (!picture) return { columns, series: [] };
  const { landscape, name } = picture;
  const { cascade, complete, omittedSaddles } = landscape.survey;
  const series = visibleIn(picture).map((state, place) => {
    const { living, unstable, curve } = state;
    const result = unstable === 0 ? landscape.resultOf(state) : undefined;
    const tier = landscape.tierOf(result);
    return {
      keys: {
        branch: place + 1,
        living: Array.from(living, name).join("; "),
        unstable,
        count: curve.count,
        leads_to: result,
      },
      xs: curve.xs,
      ys: curve.ys,
      shape: unstable > 0 ? ("dashed" as const) : ("line" as const),
      colour: tier === undefined ? "--outline" : TIER_COLOURS[tier],
      legend:
        unstable > 0
          ? "saddle"
          : `stable${tier === undefined ? "" : `, leads to ${landscape.tiers[tier].label}`}`,
    };
  });
  return {
    columns,
    series: [
      ...series,
      {
        keys: { branch: "cascade" },
        ...cascade,
        shape: "line",
        colour: "--undecided",
        legend: "the cascade",
      },
    ],
    omission: !complete
      ? "The branches are a sample."
      : omittedSaddles > 0 || (!picture.saddles && landscape.survey.saddleCount > 0)
        ? "Saddles that are not drawn are left out. The command coexist branches gives them all."
        : undefined,
  };
}
