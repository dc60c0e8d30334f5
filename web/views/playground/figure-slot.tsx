import type { ComponentProps, VNode } from "preact";
import { useCallback } from "preact/hooks";

/** A place for a figure that outlives it, and so need not be made again after it was out of sight. */
export function FigureSlot({ figure, ...attributes }: ComponentProps<"div"> & { figure: Element }): VNode {
  return <div {...attributes} ref={useCallback((host: Element | null) => host?.append(figure), [figure])} />;
}
