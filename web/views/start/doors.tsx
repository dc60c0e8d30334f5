import type { VNode } from "preact";
import { ManualLink } from "../../ui/manual-link.tsx";
import { Paper } from "../../ui/paper.tsx";

/** Each picture is drawn in a box of 120 × 64: its lines, and then the centres of its open and its filled dots. */
const DOORS = [
  {
    href: "#lessons",
    title: "Learn how it works",
    text: "Short lessons with live figures, starting from just two species.",
    lines: "M4 6C20 34 36 38 56 36S84 8 88 6h26M4 6C18 40 40 44 56 44S70 54 74 58M4 6C12 40 26 52 40 58",
    open: [40, 58, 74, 58],
    filled: [114, 6],
  },
  {
    href: "#playground",
    title: "Open the playground",
    text: "Draw any network, or pick an example, and let the species loose on it.",
    lines: "M8 34L34 8L66 22L40 56ZM34 8L40 56M66 22L96 8L112 42L80 56Z",
    open: [34, 8, 40, 56, 96, 8, 80, 56],
    filled: [8, 34, 66, 22, 112, 42],
  },
  {
    href: "#playground/open",
    title: "Solve my own table",
    text: "Open a file or paste a table, and keep as many items as possible without a clash.",
    lines: "M24 8h30M64 8h48M24 24h22M64 24h36M24 40h28M64 40h44M24 56h18M64 56h30",
    open: [8, 24],
    filled: [8, 8, 8, 40, 8, 56],
  },
];

function dots(centres: number[], kind: string): VNode[] {
  return centres.flatMap((cx, i) =>
    i % 2 ? [] : [<circle class={kind} cx={cx} cy={centres[i + 1]} r={5} />],
  );
}

/** The name of the problem, the three ways on, and the credit. */
export function Doors(): VNode {
  return (
    <section class="step doors-step" aria-labelledby="start-doors">
      <div class="step-head">
        <h2 id="start-doors">As many as possible, and no two that clash</h2>
        <p>
          This puzzle is called the <dfn>maximum independent set</dfn> problem. It turns up in timetables, in
          genetic studies and in radio networks, and no known method solves every large case quickly.
        </p>
      </div>
      <nav class="doors" aria-label="Where to go next">
        {DOORS.map(({ href, title, text, lines, open, filled }) => (
          <a key={href} href={href}>
            <svg viewBox="0 0 120 64" aria-hidden="true">
              <path d={lines} />
              {dots(open, "open")}
              {dots(filled, "filled")}
            </svg>
            <strong>{title}</strong>
            <span class="muted">{text}</span>
          </a>
        ))}
      </nav>
      <p class="source muted">
        The method is from <Paper />. Everything here is computed on your device, and nothing is sent
        anywhere. <ManualLink to="">The manual</ManualLink> has the details.
      </p>
    </section>
  );
}
