import type { VNode } from "preact";

/** Strokes on a 20 × 20 grid. */
const ICONS = {
  play: "M6.5 4.2v11.6l9.5-5.8z",
  pause: "M6 4.5h2v11H6zM12 4.5h2v11h-2z",
  previous: "M5 5v10M15 5v10l-7.5-5z",
  next: "M15 5v10M5 5v10l7.5-5z",
  replay: "M4.2 11a6 6 0 1 0 1.6-5.2L4 7.6M4 3.6v4h4",
  shuffle: "M3 6h2.5c4 0 4 8 8 8H17M3 14h2.5c4 0 4-8 8-8H17M15 3.5L17.5 6 15 8.5M15 11.5l2.5 2.5-2.5 2.5",
  move: "M5 3.5l10.5 6-4.6 1.4-1.9 4.6z",
  draw: "M4 16l.8-3.6 8.7-8.7 2.8 2.8-8.7 8.7zM11.8 5.4l2.8 2.8",
  erase: "M8 16l-4.5-4.5 8-8 5.5 5.5-7 7zM7 8l5.5 5.5M10 16h6.5",
  undo: "M7.5 4.5L4 8l3.5 3.5M4 8h8a4 4 0 0 1 0 8H9",
  redo: "M12.5 4.5L16 8l-3.5 3.5M16 8H8a4 4 0 0 0 0 8h3",
  fit: "M3.5 7.5v-4h4M12.5 3.5h4v4M16.5 12.5v4h-4M7.5 16.5h-4v-4",
  plus: "M10 4.5v11M4.5 10h11",
  minus: "M4.5 10h11",
  "zoom-in": "M8.5 3.5a5 5 0 1 0 .01 0zM12.2 12.2l4.3 4.3M8.5 6.5v4M6.5 8.5h4",
  "zoom-out": "M8.5 3.5a5 5 0 1 0 .01 0zM12.2 12.2l4.3 4.3M6.5 8.5h4",
  list: "M4 5.5h3M10 5.5h6M4 10h3M10 10h6M4 14.5h3M10 14.5h6",
  layout:
    "M10 3a2 2 0 1 0 .01 0zM4.5 13a2 2 0 1 0 .01 0zM15.5 13a2 2 0 1 0 .01 0zM9 6.8l-3.5 6.4M11 6.8l3.5 6.4M6.5 15h7",
  close: "M5.5 5.5l9 9M14.5 5.5l-9 9",
  check: "M4.5 10.5l3.5 3.5 7.5-8",
  chevron: "M6 8l4 4 4-4",
  up: "M10 15.5v-11M5.5 9L10 4.5 14.5 9",
  down: "M10 4.5v11M5.5 11l4.5 4.5 4.5-4.5",
  bin: "M4 6h12M8 6V4h4v2M5.5 6l.7 10h7.6l.7-10",
  copy: "M7.5 7.5h9v9h-9zM12.5 4.5v-1h-9v9h1",
  download: "M10 3.5v9M6.5 9.5L10 13l3.5-3.5M4 16.5h12",
  more: "M4.5 9.5a.5.5 0 1 0 .01 0zM10 9.5a.5.5 0 1 0 .01 0zM15.5 9.5a.5.5 0 1 0 .01 0z",
  help: "M7.3 7.5a2.8 2.8 0 1 1 4.2 2.4c-1 .6-1.5 1.1-1.5 2.3M10 15.3v.1",
  present: "M3 4h14v9.5H3zM10 13.5v3M7 16.5h6",
  theme: "M16 11.8A6.3 6.3 0 1 1 8.2 4a5.2 5.2 0 0 0 7.8 7.8z",
} as const;

export type IconName = keyof typeof ICONS;

export function Icon({ name }: { name: IconName }): VNode {
  return (
    <svg class={`icon icon-${name}`} viewBox="0 0 20 20" aria-hidden="true">
      <path d={ICONS[name]} />
    </svg>
  );
}
