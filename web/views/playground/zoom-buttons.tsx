import type { VNode } from "preact";
import { useRef } from "preact/hooks";
import { IconButton } from "../../ui/controls.tsx";

interface ZoomProps {
  /** "graph" or "diagram". */
  subject: string;
  /** Whether there is a way back to offer. */
  zoomed: boolean;
  onZoom: (direction: 1 | -1) => void;
  onFit: () => void;
}

/** One button, to zoom in, until there is a use for the other two. */
export function ZoomButtons({ subject, zoomed, onZoom, onFit }: ZoomProps): VNode {
  const row = useRef<HTMLDivElement>(null);
  const wasZoomed = useRef(zoomed);
  // The focus would go with the button that has it.
  if (wasZoomed.current && !zoomed && row.current?.contains(document.activeElement))
    (row.current.lastElementChild as HTMLElement).focus();
  wasZoomed.current = zoomed;
  return (
    <div class={zoomed ? "zooming zoomed" : "zooming"} ref={row}>
      {zoomed && <IconButton icon="fit" label={`Show the whole ${subject}`} onClick={onFit} />}
      {zoomed && (
        <IconButton icon="zoom-out" label={`Zoom out of the ${subject}`} onClick={() => onZoom(-1)} />
      )}
      <IconButton icon="zoom-in" label={`Zoom in on the ${subject}`} onClick={() => onZoom(1)} />
    </div>
  );
}
