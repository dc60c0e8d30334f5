import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { useEffect, useMemo, useRef } from "preact/hooks";
import type { PlacedGraph } from "../../figures/graph/geometry.ts";
import { placeGraph } from "../../figures/graph/layouts.ts";
import { Thumbnail } from "../../figures/graph/thumbnail.tsx";
import { isReadable, type WorkRecord } from "../../state/records/format.ts";
import { outlineOf } from "../../state/records/manage.ts";
import { formatCompact } from "../../ui/format.ts";

/** A larger graph shows its number of vertices instead. One without positions must be laid out, which takes longer. */
const MOST = { placed: 3000, unplaced: 1000, edges: 20_000 };

function isSmall({ scene: { graph }, edgeCount }: WorkRecord): boolean {
  return graph.vertexCount <= (graph.positions ? MOST.placed : MOST.unplaced) && edgeCount <= MOST.edges;
}

/** A record's thumbnail, drawn once it has scrolled into view. */
export function Picture({ record }: { record: WorkRecord }): VNode {
  const host = useRef<HTMLSpanElement>(null);
  const graph = useSignal<PlacedGraph | undefined>(undefined);
  const drawn = isReadable(record) && isSmall(record);
  useEffect(() => {
    const stop = new AbortController();
    async function draw(): Promise<void> {
      graph.value = await placeGraph(await outlineOf(record), record.scene.layout, { signal: stop.signal });
    }
    const observer = new IntersectionObserver((entries) => {
      if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
      observer.disconnect();
      // A thumbnail is only decoration. If the record is damaged, opening it says so.
      draw().catch(() => {});
    });
    if (drawn && host.current) observer.observe(host.current);
    return () => {
      observer.disconnect();
      stop.abort();
    };
  }, [record.revision]);
  const thumbnail = useMemo(() => <Thumbnail graph={graph.value} />, [graph.value]);
  return (
    <span class="recent-picture" ref={host} aria-hidden="true">
      {drawn ? thumbnail : isReadable(record) && formatCompact(record.scene.graph.vertexCount)}
    </span>
  );
}
