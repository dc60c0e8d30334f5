import { range } from "d3-array";
import type { ComponentChildren, VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import { type Graph, vertexName } from "../../../../wasm/src/model/index.ts";
import type { Paint } from "../../../figures/graph/paint.ts";
import { Swatch } from "../../../figures/plots/legend.tsx";
import { Button } from "../../../ui/controls.tsx";
import { counted, formatCount, shortened } from "../../../ui/format.ts";
import type { Noun } from "./words.ts";

const PAGE = 200;

/** The vertices whose names hold the text, in any letter case. One whose whole name it is comes first. */
function matching(graph: Graph, text: string): number[] {
  const [whole, partly]: number[][] = [[], []];
  for (const vertex of range(graph.vertexCount)) {
    const name = vertexName(graph, vertex).toLowerCase();
    if (name.includes(text)) (name === text ? whole : partly).push(vertex);
  }
  return whole.concat(partly);
}

export interface Section {
  /** For screen readers, and as a heading where there are several sections. */
  title: string;
  vertices: ArrayLike<number>;
}

interface ListProps {
  graph: Graph;
  noun: Noun;
  paint: Paint;
  sections: readonly Section[];
  /** A few words after a name. `found` is set in the results of a search, where no heading says it. */
  noteOf: (vertex: number, found: boolean) => string | undefined;
  selected: number | undefined;
  onChoose: (vertex: number) => void;
  onPoint: (vertex: number | undefined) => void;
  /** Controls beside the search box. */
  children: ComponentChildren;
}

/** Items by name. A search goes through all of them, whichever sections are on show. */
export function ItemList({
  graph,
  noun,
  paint,
  noteOf,
  selected,
  onChoose,
  onPoint,
  ...given
}: ListProps): VNode {
  const [query, setQuery] = useState("");
  const [most, setMost] = useState(PAGE);
  const sought = query.trim().toLowerCase();
  const found = useMemo(() => (sought ? matching(graph, sought) : undefined), [graph, sought]);
  const sections = found ? [{ title: "Found", vertices: found }] : given.sections;
  const total = sections.reduce((sum, { vertices }) => sum + vertices.length, 0);

  function item(vertex: number): VNode {
    const weight = graph.weights && `weight ${formatCount(graph.weights[vertex])}`;
    const note = [noteOf(vertex, found !== undefined), weight].filter(Boolean).join(", ");
    return (
      <li key={vertex}>
        <Button
          aria-pressed={vertex === selected}
          onClick={() => onChoose(vertex)}
          onPointerEnter={({ pointerType }) => pointerType === "mouse" && onPoint(vertex)}
          onPointerLeave={() => onPoint(undefined)}
        >
          <Swatch kind={paint.tone(vertex)} level={paint.level(vertex)} />
          <span class="name">
            {shortened(vertexName(graph, vertex), 200)}
            {note && <span class="muted small"> {note}</span>}
          </span>
        </Button>
      </li>
    );
  }
  let room = most;
  function section({ title, vertices }: Section): VNode | null {
    const count = Math.min(room, vertices.length);
    room -= count;
    return count === 0 ? null : (
      <div key={title}>
        {sections.length > 1 && (
          <h3>
            {title} <span class="muted">({counted(vertices.length, noun.one, noun.many)})</span>
          </h3>
        )}
        <ul aria-label={title}>{range(count).map((place) => item(vertices[place]))}</ul>
      </div>
    );
  }
  return (
    <>
      <div class="row">
        {given.children}
        <input
          type="text"
          aria-label="Find by name"
          placeholder="Find by name"
          autocapitalize="off"
          value={query}
          onInput={(event) => setQuery(event.currentTarget.value)}
          onKeyDown={({ key }) => key === "Enter" && found?.length && onChoose(found[0])}
        />
      </div>
      <div class="names">
        {sections.map(section)}
        {total === 0 && (
          <p class="muted">{found ? `No ${noun.one} has that in its name.` : "There are none."}</p>
        )}
        {total > most && (
          <Button class="outlined" onClick={() => setMost(most + 5 * PAGE)}>
            {formatCount(total - most)} more
          </Button>
        )}
      </div>
    </>
  );
}
