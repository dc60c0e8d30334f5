import type { Signal } from "@preact/signals";
import type { VNode } from "preact";
import { copyGraph, LAYOUTS } from "../../../../wasm/src/model/index.ts";
import { isPlaced } from "../../../figures/graph/layouts.ts";
import { type Modes, TOOLS } from "../../../state/mode.ts";
import type { Store } from "../../../state/store.ts";
import { Button, IconButton, Segmented } from "../../../ui/controls.tsx";
import { capitalised } from "../../../ui/format.ts";
import { Icon } from "../../../ui/icon.tsx";
import { openMenu } from "../../../ui/menu.tsx";
import { isDrawable } from "../../../ui/sizes.ts";

interface ToolbarProps {
  store: Store;
  modes: Modes;
  listsEdges: Signal<boolean>;
}

function chooseLayout(anchor: HTMLElement, { store, modes }: ToolbarProps): void {
  const { graph, timeline, layout: present } = store.scene;
  const unplaced = graph.positions && {
    graph: copyGraph(graph, ["positions"]),
    recipe: undefined,
    scenery: undefined,
  };
  const items = LAYOUTS.map((layout) => ({
    label: capitalised(layout),
    checked: !timeline && !isPlaced(graph) && layout === present,
    choose: () => modes.edit({ layout, framing: undefined, timeline: undefined, ...unplaced }),
  }));
  openMenu(anchor, "Layout", items);
}

function Tools(props: ToolbarProps): VNode {
  const { store, modes, listsEdges } = props;
  const drawn = isDrawable(store.scene.graph);
  return (
    <>
      {drawn && (
        <Segmented
          label="Tool"
          choices={TOOLS.map((value) => ({
            value,
            label: (
              <>
                <Icon name={value} />
                <span>{capitalised(value)}</span>
              </>
            ),
            name: capitalised(value),
          }))}
          value={modes.tool.value}
          onChange={(tool) => modes.startEditing(tool)}
        />
      )}
      <IconButton
        icon="list"
        label="Edge list"
        aria-expanded={listsEdges.value}
        onClick={() => {
          listsEdges.value = !listsEdges.value;
        }}
      />
      <IconButton
        icon="layout"
        label="Layout"
        aria-expanded="false"
        hidden={!drawn}
        onClick={(event) => chooseLayout(event.currentTarget, props)}
      />
    </>
  );
}

/** The way into the editing mode and out of it, and between the two the buttons that change the graph. */
export function Toolbar(props: ToolbarProps): VNode {
  const { store, modes } = props;
  const editing = modes.mode.value === "editing";
  return (
    <>
      <div class="toolbar">
        {editing && <Tools {...props} />}
        {(editing || store.canUndo || store.canRedo) && (
          <IconButton icon="undo" label="Undo" disabled={!store.canUndo} onClick={() => store.undo()} />
        )}
        {(editing || store.canRedo) && (
          <IconButton icon="redo" label="Redo" disabled={!store.canRedo} onClick={() => store.redo()} />
        )}
      </div>
      <Button
        class={editing ? "edit-switch primary" : "edit-switch outlined"}
        aria-label={editing ? "Done editing" : undefined}
        title={editing ? "Stop editing (Esc)" : "Change the graph, its weights or its pins (V)"}
        onClick={() => (editing ? modes.stopEditing() : modes.startEditing())}
      >
        {!editing && <Icon name="draw" />}
        {editing ? "Done" : "Edit"}
      </Button>
    </>
  );
}
