import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { vertexName } from "../../../../wasm/src/model/index.ts";
import type { GraphEditor } from "../../../figures/graph/editor.ts";
import { pinOf } from "../../../state/edits.ts";
import type { Modes } from "../../../state/mode.ts";
import type { Store } from "../../../state/store.ts";
import { Button, NumberField, Slider } from "../../../ui/controls.tsx";
import { capitalised, formatCount, shortened } from "../../../ui/format.ts";
import type { ShownSet } from "../look.ts";
import { fateOf } from "../result/fate.ts";
import { setWeight, togglePin, weightRange } from "./vertex-edits.ts";
import "./vertex-bar.css";

interface BarProps {
  store: Store;
  modes: Modes;
  vertex: number;
  shown: ShownSet | undefined;
  /** What the panel says of the vertex, if it knows more than its set shows. */
  known: string | undefined;
  /** Given where the drawing can be edited. */
  editor: GraphEditor | undefined;
}

/** How the selected vertex fares, and, while editing, all that can be done to it. */
export function VertexBar({ store, modes, vertex, shown, known, editor }: BarProps): VNode {
  const { scene } = store;
  const { graph, include, exclude } = scene;
  const fate = useMemo(() => fateOf(scene, shown, vertex, 4), [graph, include, exclude, shown?.set, vertex]);
  const { max, step } = useMemo(() => weightRange(graph, vertex), [graph, vertex]);
  const weight = graph.weights?.[vertex] ?? 1;
  const change = (to: number): void => setWeight({ store, modes }, vertex, to);
  function remove(): void {
    editor?.remove(vertex);
    // The button goes with the vertex, so the focus needs a new home.
    editor?.view.element.focus({ preventScroll: true });
  }
  return (
    <>
      <div class="hint">
        <p>
          <strong>
            {capitalised(scene.reading?.noun.one ?? "vertex")} {shortened(vertexName(graph, vertex), 20)}
          </strong>{" "}
          {known ?? fate}
        </p>
        {editor && (
          <>
            <Button class="outlined" onClick={() => editor.rename(vertex)}>
              Rename
            </Button>
            <Button class="outlined" onClick={remove}>
              Remove
            </Button>
          </>
        )}
      </div>
      {modes.tool.value && (
        <div class="vertex-bar">
          <Slider
            label="Weight"
            min={0}
            max={max}
            step={step}
            value={weight}
            format={formatCount}
            onChange={change}
          />
          <NumberField key={vertex} label="Weight, exactly" step="any" value={weight} onChange={change} />
          {(["in", "out"] as const).map((pin) => (
            <Button
              class="outlined"
              aria-pressed={pinOf(scene, vertex) === pin}
              onClick={() => togglePin({ store, modes }, vertex, pin)}
            >
              Pin {pin}
            </Button>
          ))}
        </div>
      )}
    </>
  );
}
