import { ARROWS, currentVertex, walk } from "../figures/graph/navigation.ts";
import { TOOLS } from "../state/mode.ts";
import { presenting } from "../state/talk.ts";
import { onDemand } from "../ui/on-demand.ts";
import type * as VertexEdits from "../views/playground/graph-pane/vertex-edits.ts";
import { reshuffle } from "../views/playground/panel.tsx";
import type { Playground } from "../views/playground/playground.tsx";
import { TABS } from "../views/playground/tabs.tsx";
import { present } from "./presenter.tsx";
import type { Speaker } from "./talk/speaker.ts";

/** What the keys act on. */
export interface Page {
  readonly playground: Playground;
  /** Undefined until the page has met a talk. */
  speaker(): Speaker | undefined;
  addStep(): void;
  showHelp(): void;
}

type Condition = (playground: Playground) => boolean;

export interface Command {
  /** Separated by spaces, and named as `KeyboardEvent.key` names them, with capitals for letters. */
  keys: string;
  /** For the help. A command without it is not listed. */
  does?: string;
  when?: Condition;
  /** `place` is that of the pressed key among `keys`. */
  run(page: Page, place: number, key: string): unknown;
}

export interface CommandGroup {
  title: string;
  when: Condition;
  commands: Command[];
}

const ARROW_KEYS = Object.keys(ARROWS);

const onGraph: Condition = ({ pane }) => document.activeElement === pane.view.element;
const onVertex: Condition = (playground) =>
  onGraph(playground) && currentVertex(playground.pane.view) !== undefined;
const hasSelection: Condition = ({ store }) => store.scene.selected !== undefined;
const backOrForward = (place: number): 1 | -1 => (place % 2 === 0 ? -1 : 1);

/** For keys that come in pairs, of which the first goes back. */
const stepTalk: Command["run"] = (page, place) => page.speaker()?.advance(backOrForward(place));
const stepPanel: Command["run"] = ({ playground }, place) => playground.panel?.step?.(backOrForward(place));

/** Acts on the vertex where the keyboard is, or else on the selected one. */
function withVertex(act: (playground: Playground, vertex: number, place: number) => unknown): Command["run"] {
  return ({ playground }, place) => {
    const vertex = currentVertex(playground.pane.view) ?? playground.store.scene.selected;
    return vertex !== undefined && act(playground, vertex, place);
  };
}

function vertexEdits(): Promise<typeof VertexEdits | undefined> {
  return onDemand(import("../views/playground/graph-pane/vertex-edits.ts"));
}

const TALK: CommandGroup = {
  title: "In a talk",
  when: ({ visible, modes }) => visible && modes.talk.playing.value,
  commands: [
    { keys: "ArrowLeft ArrowRight", does: "Back; the answer or the next step", run: stepTalk },
    { keys: "PageUp PageDown", does: "The same, for a clicker", run: stepTalk },
    { keys: "ArrowUp ArrowDown", when: () => presenting.value, run: stepTalk },
    {
      keys: "Home End",
      does: "The first or the last step",
      run: (page, place) => page.speaker()?.goToEnd(backOrForward(place)),
    },
    {
      keys: "Space F5",
      when: ({ modes }) => modes.talk.asking.value,
      run: (page) => page.speaker()?.advance(1),
    },
  ],
};

const EDITING: CommandGroup = {
  title: "While editing",
  when: ({ visible, modes }) => visible && modes.mode.value === "editing",
  commands: [
    {
      keys: "Enter",
      does: "Use the tool on this vertex",
      when: onVertex,
      run: withVertex(({ pane }, vertex) => pane.editor.useTool(vertex) || pane.press(vertex)),
    },
    {
      keys: "A Shift+A",
      does: "Add a vertex, or one with an edge to this",
      when: onGraph,
      run: ({ playground }, place) => playground.pane.editor.addNearCurrent(place === 1),
    },
    {
      keys: "J",
      does: "Add or remove an edge: once at each end",
      when: onVertex,
      run: withVertex(({ pane }, vertex) => pane.editor.markEnd(vertex)),
    },
    {
      keys: ARROW_KEYS.map((arrow) => `Shift+${arrow}`).join(" "),
      does: "Move the vertex",
      when: onVertex,
      run: withVertex(({ pane }, vertex, place) => pane.editor.nudge(vertex, ARROW_KEYS[place])),
    },
    {
      keys: "Q W",
      does: "Make it lighter, or heavier",
      run: withVertex(async (space, vertex, place) =>
        (await vertexEdits())?.stepWeight(space, vertex, backOrForward(place)),
      ),
    },
    {
      keys: "I O",
      does: "Pin it in, or out",
      run: withVertex(async (space, vertex, place) =>
        (await vertexEdits())?.togglePin(space, vertex, place === 0 ? "in" : "out"),
      ),
    },
    {
      keys: "R F2",
      does: "Rename it",
      when: onVertex,
      run: withVertex(({ pane }, vertex) => pane.editor.rename(vertex)),
    },
    {
      keys: "Delete Backspace",
      does: "Remove it",
      when: onVertex,
      run: withVertex(({ pane }, vertex) => pane.editor.removeByKey(vertex)),
    },
    {
      keys: "Escape",
      does: "Cancel, or else stop editing",
      run({ playground }) {
        if (playground.pane.editor.underWay) playground.pane.editor.cancel();
        else if (hasSelection(playground)) playground.modes.select(undefined);
        else playground.modes.stopEditing();
      },
    },
  ],
};

const GRAPH: CommandGroup = {
  title: "On the graph (Tab to it)",
  when: onGraph,
  commands: [
    {
      keys: ARROW_KEYS.join(" "),
      does: "Go to the next vertex that way",
      // A clicker sends arrows too.
      when: ({ modes }) => !presenting.value || modes.mode.value === "editing",
      run: ({ playground }, _place, key) => walk(playground.pane.view, key),
    },
    {
      keys: "[ ]",
      does: "Go through the vertices in order",
      run: ({ playground }, _place, key) => walk(playground.pane.view, key),
    },
    {
      keys: "Enter",
      does: "Select the vertex, or pick it",
      run: withVertex(({ pane }, vertex) => pane.press(vertex)),
    },
    {
      keys: "Escape",
      does: "Select nothing",
      when: hasSelection,
      run: ({ playground }) => playground.pane.press(undefined),
    },
  ],
};

const PLAYGROUND: CommandGroup = {
  title: "In the playground",
  when: ({ visible }) => visible,
  commands: [
    { keys: "Space", does: "Play or pause", run: ({ playground }) => playground.panel?.toggle?.() },
    { keys: "F5", run: ({ playground }) => playground.panel?.toggle?.() },
    { keys: "ArrowLeft ArrowRight", does: "Previous or next event", run: stepPanel },
    { keys: "PageUp PageDown", does: "The same, for a clicker", run: stepPanel },
    { keys: "ArrowUp ArrowDown", when: () => presenting.value, run: stepPanel },
    {
      keys: "S",
      does: "Reshuffle: a new seed",
      when: ({ modes }) => modes.offers("seed"),
      run: ({ playground }) => reshuffle(playground.store),
    },
    {
      keys: TABS.map((_, place) => place + 1).join(" "),
      does: "Choose a panel",
      when: ({ modes }) => modes.offers("tabs"),
      run: ({ playground }, place) => playground.store.adjust({ panel: TABS[place] }),
    },
    {
      keys: "K",
      does: "The Katz view of the selected vertex",
      when: hasSelection,
      run: ({ playground: { store } }) => store.adjust({ katzFolded: !store.scene.katzFolded || undefined }),
    },
    {
      keys: "V D E",
      does: "Edit, with Move, Draw or Erase",
      when: ({ modes }) => modes.offers("editing"),
      run: ({ playground }, place) => playground.modes.startEditing(TOOLS[place]),
    },
    {
      keys: "- +",
      does: "Zoom the graph",
      run: ({ playground }, place) => playground.pane.zoom(backOrForward(place)),
    },
    { keys: "=", run: ({ playground }) => playground.pane.zoom(1) },
    { keys: "F", does: "Show the whole graph", run: ({ playground }) => playground.pane.fit() },
    {
      keys: "Ctrl+Z Ctrl+Y Ctrl+Shift+Z",
      does: "Undo, redo",
      run: ({ playground: { store } }, place) => (place === 0 ? store.undo() : store.redo()),
    },
    {
      keys: "Ctrl+O",
      does: "Open a file",
      when: ({ modes }) => modes.offers("files"),
      run: ({ playground }) => playground.opener.chooseFile(),
    },
    { keys: "T", does: "Add this view to a talk, as a step", run: (page) => page.addStep() },
  ],
};

const ANYWHERE: CommandGroup = {
  title: "Anywhere",
  when: () => true,
  commands: [
    { keys: "P", does: "Present: full screen, large type", run: () => present(!presenting.value) },
    { keys: "Escape", when: () => presenting.value, run: () => present(false) },
    { keys: "?", does: "This list", run: (page) => page.showHelp() },
  ],
};

/** Every key of the page. A key goes to the first command that has it and whose conditions hold. */
export const COMMANDS: readonly CommandGroup[] = [TALK, EDITING, GRAPH, PLAYGROUND, ANYWHERE];
