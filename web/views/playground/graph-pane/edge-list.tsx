import { mean } from "d3-array";
import type { VNode } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { edgeCount, type Graph } from "../../../../wasm/src/model/index.ts";
import { namesOf, neighboursOf } from "../../../figures/graph/edits.ts";
import { freePlace, type Point, pointOf, typicalSpacing } from "../../../figures/graph/geometry.ts";
import { isPlaced } from "../../../figures/graph/layouts.ts";
import { withGraph } from "../../../state/edits.ts";
import type { Modes } from "../../../state/mode.ts";
import type { Store } from "../../../state/store.ts";
import { capitalised, formatCount } from "../../../ui/format.ts";
import { messageOf } from "../../../ui/notices.tsx";
import { edgeText, parseEdgeText } from "./edge-text.ts";
import "./edge-list.css";

/** A text box slows the page with more lines than this. */
const MOST_LINES = 5000;
const ADVICE = "One edge a line, such as “fox hare”.";
const TOO_LONG = `Lists go up to ${formatCount(MOST_LINES)} lines. Export gives the whole.`;

interface Draft {
  text: string;
  /** The graph that the text stands for. */
  graph: Graph;
  /** The graph before the typing began, so that a name that is deleted and typed again comes back to its place. */
  origin: Graph;
  fault?: string;
}

/** Keeps the drawing and puts newcomers near their rivals, unless most of the graph is new. */
function withPlaces(graph: Graph, origin: Graph): Graph {
  const places = new Map(
    isPlaced(origin) ? namesOf(origin).map((name, v) => [name, pointOf(origin.positions, v)]) : [],
  );
  const names = namesOf(graph);
  const known = names.flatMap((name) => places.get(name) ?? []);
  if (known.length <= names.length || places.size > 2 * names.length + 2) return graph;
  const spacing = typicalSpacing(Float64Array.from(known));
  const gap = Number.isFinite(spacing) ? spacing : 20;
  const positions = names.flatMap((name, vertex) => {
    const place = places.get(name);
    if (place) return place;
    const near = neighboursOf(graph, vertex).flatMap((rival) => places.get(names[rival]) ?? []);
    const around = near.length > 0 ? near : known;
    const centre = [0, 1].map((axis) => mean(around.filter((_, i) => i % 2 === axis)) ?? 0) as Point;
    const found = freePlace(Float64Array.from(known), centre, gap).map((x) =>
      gap > 4 ? Math.round(x) + 0 : x,
    );
    known.push(...found);
    return found;
  });
  return { ...graph, positions: Float64Array.from(positions) };
}

/** The graph as text beside the drawing. Each follows the other. */
export function EdgeList({ store, modes }: { store: Store; modes: Modes }): VNode {
  const { graph } = store.scene;
  const fits = Math.max(graph.vertexCount, edgeCount(graph)) <= MOST_LINES;
  const [typed, setTyped] = useState<Draft | undefined>(undefined);
  const draft: Draft = useMemo(
    () => (typed?.graph === graph ? typed : { text: fits ? edgeText(graph) : "", graph, origin: graph }),
    [typed, graph],
  );
  const box = useRef<HTMLTextAreaElement>(null);
  useLayoutEffect(() => box.current?.focus(), []);

  function read(text: string): void {
    let fault: string | undefined;
    try {
      const parsed = parseEdgeText(text, namesOf(graph));
      if (edgeText(parsed) !== edgeText(graph)) {
        const placed = withPlaces(parsed, draft.origin);
        const framing = placed.positions && store.scene.framing;
        modes.edit({ ...withGraph(store.scene, placed), framing }, "edge list");
      }
    } catch (error) {
      fault = `${capitalised(messageOf(error))}.`;
    }
    setTyped({ text, graph: store.scene.graph, origin: draft.origin, fault });
  }
  return (
    <div class="edge-list">
      <textarea
        ref={box}
        aria-label="Edge list"
        aria-describedby="edge-list-note"
        aria-invalid={draft.fault !== undefined}
        spellcheck={false}
        autocapitalize="off"
        wrap="off"
        disabled={!fits}
        value={draft.text}
        onInput={(event) => read(event.currentTarget.value)}
      />
      <p id="edge-list-note" class="small" aria-live="polite">
        {draft.fault ?? (fits ? ADVICE : TOO_LONG)}
      </p>
    </div>
  );
}
