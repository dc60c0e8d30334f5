import type { VNode } from "preact";
import type { Tone } from "../graph/paint.ts";
import { diamond } from "./event-marks.ts";
import "./legend.css";

/** Each is drawn in a box of 16 × 16 about the origin. */
const MARKS = {
  transcritical: () => <circle class="event-symbol" r={4} />,
  pitchfork: () => <path class="event-symbol hollow" d={diamond(4)} />,
  stable: () => <circle class="equilibrium stable" r={4.5} />,
  unstable: () => <circle class="equilibrium" r={4.5} />,
  nullcline: () => <path class="nullcline" d="M-8 0H8" />,
  contour: () => <path class="contour" d="M-8 4Q0-6 8 4" />,
  reference: () => <path class="reference" d="M-5 0H5" />,
};

/** A vertex in some tone, one of a plot's marks, or a drawing of your own. */
export type SwatchKind = Tone | keyof typeof MARKS | VNode;
export type LegendEntry = readonly [swatch: SwatchKind, label: string];

export const STATE_LEGEND: readonly LegendEntry[] = [
  ["undecided", "undecided"],
  ["survivor", "survivor"],
  ["extinct", "extinct"],
];

export const SET_LEGEND: readonly LegendEntry[] = [
  ["survivor", "in the set"],
  ["plain", "left out"],
];

export const EVENT_LEGEND: readonly LegendEntry[] = [
  ["transcritical", "dies out"],
  ["pitchfork", "jump"],
];

export const PHASE_LEGEND: readonly LegendEntry[] = [
  ["stable", "stable"],
  ["unstable", "unstable"],
  ["nullcline", "one stands still (nullcline)"],
  ["contour", "equal energy"],
];

function drawing(kind: SwatchKind, level: number): VNode {
  if (typeof kind !== "string") return kind;
  if (kind in MARKS) return MARKS[kind as keyof typeof MARKS]();
  return (
    <g class={`vertex ${kind}`}>
      {level === 1 && <circle class="level" r={6} />}
      {level === 0.5 && <path class="level" d="M-6 0A6 6 0 0 0 6 0Z" />}
      <circle class="ring" r={6} />
    </g>
  );
}

const LEVELS: Record<string, number> = {
  survivor: 1,
  conflict: 1,
  even: 1,
  odd: 1,
  rising: 1,
  falling: 1,
  undecided: 0.5,
};

/** `level` says how full a vertex is, where its tone does not. */
export function Swatch({ kind, level }: { kind: SwatchKind; level?: number }): VNode {
  return (
    <svg class="swatch" viewBox="-8 -8 16 16" aria-hidden="true">
      {drawing(kind, level ?? (typeof kind === "string" ? LEVELS[kind] : 0))}
    </svg>
  );
}

export function Legend({ entries }: { entries: readonly LegendEntry[] }): VNode {
  return (
    <ul class="legend" aria-label="Legend">
      {entries.map(([kind, label]) => (
        <li key={label}>
          <Swatch kind={kind} />
          {label}
        </li>
      ))}
    </ul>
  );
}
