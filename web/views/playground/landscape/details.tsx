import { least } from "d3-array";
import type { VNode } from "preact";
import { formatShare } from "../../../figures/landscape/basin-plot.ts";
import type { Explorer } from "../../../figures/landscape/explorer.tsx";
import { formatTotal, totalAt } from "../../../figures/landscape/landscape.ts";
import { describeLandscape } from "../../../figures/landscape/story.ts";
import { DEFAULT_TAU_MAX } from "../../../figures/landscape/walk.ts";
import { Button, Dropdown } from "../../../ui/controls.tsx";
import { counted, formatCount, formatTau, listed } from "../../../ui/format.ts";
import { Table } from "../../../ui/table.tsx";

const RANGES = [DEFAULT_TAU_MAX, 3, 6];
const MOST_ROWS = 50;

/** The picture as text: its story, the basins and the stable states at the ecosystem's τ. */
export function Details({
  explorer,
  onRange,
}: {
  explorer: Explorer;
  onRange(tauMax: number): void;
}): VNode | null {
  const { landscape } = explorer;
  const [walk, shares] = [explorer.walk.value, explorer.shares.value];
  if (!landscape || !walk) return null;
  const { tau } = walk;
  const { saddleCount, omittedSaddles, complete } = landscape.survey;
  const states = landscape.statesAt(tau, false);
  const column =
    shares?.landscape === landscape ? least(shares.columns, (each) => Math.abs(each.tau - tau)) : undefined;
  const parts = landscape.tiers.flatMap(({ label }, tier) =>
    column?.shares[tier] ? `${formatShare(column.shares[tier])} to ${landscape.measure} ${label}` : [],
  );
  return (
    <section class="landscape-details" aria-label="The landscape in words">
      <p>
        {describeLandscape(landscape)}{" "}
        {complete &&
          `Over the whole range there ${saddleCount === 1 ? "is" : "are"} ${counted(saddleCount, "branch", "branches")} of saddles.`}
        {omittedSaddles > 0 &&
          ` The ${formatCount(omittedSaddles)} with the most unstable directions are not drawn.`}
      </p>
      {column && (
        <p>
          At τ = {formatTau(column.tau)}, random starts lead {parts.join(", ")}
          {column.exact ? "" : ` (${shares?.starts} starts)`}. Below τ = 1, a state counts for the set to
          which a slow rise of τ leads from it, and has its colour. None of this is in the paper.
        </p>
      )}
      <Dropdown
        label="Show τ up to"
        value={landscape.tauMax}
        choices={[...new Set([...RANGES, landscape.tauMax])].map((value) => ({
          value,
          label: String(value),
        }))}
        onChange={onRange}
      />
      <Table
        label={`Stable states at τ = ${formatTau(tau)}`}
        rows={states.slice(0, MOST_ROWS)}
        columns={[
          {
            heading: `Stable at τ = ${formatTau(tau)}`,
            cell: (state) => (
              <Button aria-pressed={state === walk.state} onClick={() => explorer.choose({ state, tau })}>
                {listed(state.living, explorer.name, 8) || "nobody"}
              </Button>
            ),
            footer:
              states.length > MOST_ROWS ? `and ${formatCount(states.length - MOST_ROWS)} more` : undefined,
          },
          { heading: "Total", class: "number", cell: (state) => formatTotal(totalAt({ state, tau })) },
          { heading: "From τ", class: "number", cell: ({ from }) => formatTau(from) },
          {
            heading: "To τ",
            class: "number",
            cell: ({ to }) => (to < landscape.tauMax ? formatTau(to) : "∞"),
          },
        ]}
      />
    </section>
  );
}
