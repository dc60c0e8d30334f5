import type { ComponentChildren, VNode } from "preact";
import { useId, useMemo, useRef } from "preact/hooks";
import { Figure } from "../figure.tsx";
import { BasinPlot } from "./basin-plot.ts";
import { BranchPlot, type BranchPlotOptions } from "./branch-plot.ts";
import type { BranchPicture } from "./picture.ts";
import type { Shares } from "./shares.ts";
import { describeLandscape } from "./story.ts";

const KEYS =
  "The left and right arrows change τ. The up and down arrows put the ecosystem on another branch.";

interface LandscapeFiguresProps {
  picture: BranchPicture | undefined;
  shares: Shares | undefined;
  /** Without these it is only a picture. */
  hands?: BranchPlotOptions;
  onKeyDown?: (event: KeyboardEvent) => void;
  children?: ComponentChildren;
}

/** The branches, and under them the basins on the same τ axis. */
export function LandscapeFigures({
  picture,
  shares,
  hands,
  onKeyDown,
  children,
}: LandscapeFiguresProps): VNode {
  const basins = useRef<BasinPlot>(null);
  const id = useId();
  const landscape = picture?.landscape;
  const summary = useMemo(() => (landscape ? describeLandscape(landscape) : ""), [landscape]);
  const createBranches = (host: HTMLElement): BranchPlot => {
    const plot: BranchPlot = new BranchPlot(host, {
      ...hands,
      vectorise: () => basins.current?.lendTo(plot.frame) ?? (() => {}),
    });
    return plot;
  };
  const keyboard = onKeyDown && { role: "application" as const, tabIndex: 0, onKeyDown };
  return (
    <div class="landscape-figures" role="group" aria-label="Landscape" aria-describedby={id} {...keyboard}>
      <Figure create={createBranches} show={(plot) => picture && plot.show(picture)} />
      <Figure
        create={(host) => new BasinPlot(host)}
        show={(plot) => {
          basins.current = plot;
          if (landscape)
            plot.show(landscape, shares?.landscape === landscape ? shares : undefined, picture.walk?.tau);
        }}
      />
      <p id={id} class="visually-hidden">
        {summary} {onKeyDown && KEYS}
      </p>
      {children}
    </div>
  );
}
