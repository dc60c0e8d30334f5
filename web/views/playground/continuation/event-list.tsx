import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Cascade, Cursor, Stop } from "../../../figures/cascade/cascade.ts";
import { whoDies } from "../../../figures/cascade/narration.ts";
import { Swatch } from "../../../figures/plots/legend.tsx";
import { clamp } from "../../../ui/numbers.ts";
import "./event-list.css";

/** A longer list holds only this many rows, around the one in view. */
const MOST_ROWS = 300;

interface ListProps {
  cascade: Cascade;
  /** The last event that has happened. */
  stop: Stop | undefined;
  onSeek: (cursor: Cursor) => void;
}

/** Every event of the cascade. */
export function EventList({ cascade, stop, onSeek }: ListProps): VNode {
  const { stops } = cascade;
  const current = stop ? stops.indexOf(stop) : -1;
  const page = MOST_ROWS / 3;
  const first = clamp(page * (Math.floor(current / page) - 1), 0, Math.max(0, stops.length - MOST_ROWS));
  const box = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const [list, row] = [box.current, box.current?.children[current - first] as HTMLElement | undefined];
    if (!list || !row) return;
    const { offsetTop, offsetHeight } = row;
    list.scrollTop = clamp(
      list.scrollTop,
      offsetTop + 2 * offsetHeight - list.clientHeight,
      offsetTop - offsetHeight,
    );
  }, [stop]);
  function go(index: number): void {
    const { round, tau } = stops[clamp(index, 0, stops.length - 1)];
    onSeek({ round, tau });
  }
  function walk(event: KeyboardEvent): void {
    const next = { ArrowDown: current + 1, ArrowUp: current - 1, Home: 0, End: Infinity }[event.key];
    if (next === undefined) return;
    event.preventDefault();
    go(next);
  }
  const row = (event: Stop, index: number): VNode => {
    const kind = event.jumps ? "pitchfork" : "transcritical";
    return (
      // biome-ignore lint/a11y: the list has the focus and the keys
      <div role="option" id={`event-${index}`} aria-selected={index === current} onClick={() => go(index)}>
        <Swatch kind={kind} />
        <span class="when">{`${cascade.roundCount > 1 ? `round ${event.round}, ` : ""}τ = ${event.tau.toFixed(6)} `}</span>
        <span class="what">{whoDies(cascade, event)} </span>
        <span class="muted wide-only">{kind}</span>
      </div>
    );
  };
  return (
    <div
      ref={box}
      class="events"
      data-control="events"
      role="listbox"
      aria-label="Events"
      aria-activedescendant={stop && `event-${current}`}
      tabIndex={0}
      onKeyDown={walk}
    >
      {stops.slice(first, first + MOST_ROWS).map((event, i) => row(event, first + i))}
    </div>
  );
}
