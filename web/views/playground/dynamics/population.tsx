import { range } from "d3-array";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { type Graph, vertexName } from "../../../../wasm/src/model/index.ts";
import type { Paint } from "../../../figures/graph/paint.ts";
import { Button, Slider } from "../../../ui/controls.tsx";
import { shortened } from "../../../ui/format.ts";
import { announce } from "../../../ui/notices.tsx";

/** The population that a reintroduced species is given. */
const FOUNDERS = 0.2;

interface PopulationProps {
  takesPart: (vertex: number) => boolean;
  paint: Paint;
  graph: Graph;
  selected: number | undefined;
  onSet: (changes: ReadonlyMap<number, number>) => void;
}

/** Sets the selected species' population by hand, and brings back the extinct. */
export function PopulationControls({ paint, takesPart, graph, selected, onSet }: PopulationProps): VNode {
  // The running flow must not pull the thumb from under a finger.
  const [held, hold] = useState<number | undefined>(undefined);
  const extinct = (selected === undefined ? range(graph.vertexCount) : [selected]).filter(
    (vertex) => paint.tone(vertex) === "extinct" && takesPart(vertex),
  );
  function reintroduce(): void {
    onSet(new Map(extinct.map((vertex) => [vertex, FOUNDERS])));
    announce(`Reintroduced at a population of ${FOUNDERS}`);
  }
  return (
    <div class="panel-controls population">
      {selected === undefined || !takesPart(selected) ? (
        <p class="muted">
          {selected === undefined
            ? "Select a vertex to set its population."
            : "This population is fixed by a pin, a loop, or a weight of 0 or less."}
        </p>
      ) : (
        <div
          onPointerDown={() => hold(paint.level(selected))}
          onPointerUp={() => hold(undefined)}
          onPointerCancel={() => hold(undefined)}
        >
          <Slider
            label={`Population of ${shortened(vertexName(graph, selected), 12)}`}
            min={0}
            max={1}
            step={0.01}
            value={held ?? paint.level(selected)}
            format={(value) => value.toFixed(2)}
            onChange={(value) => {
              if (held !== undefined) hold(value);
              onSet(new Map([[selected, value]]));
            }}
          />
        </div>
      )}
      <Button class="outlined" disabled={extinct.length === 0} onClick={reintroduce}>
        {selected === undefined ? "Reintroduce all" : "Reintroduce"}
      </Button>
    </div>
  );
}
