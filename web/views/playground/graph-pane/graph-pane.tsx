import { computed, effect, type ReadonlySignal, signal } from "@preact/signals";
import type { VNode } from "preact";
import { edgeCount, vertexName } from "../../../../wasm/src/model/index.ts";
import { Inquiry } from "../../../engine/inquiry.ts";
import { GraphEditor } from "../../../figures/graph/editor.ts";
import { type PlacedGraph, pointOf } from "../../../figures/graph/geometry.ts";
import { alreadyPlaced, placeGraph } from "../../../figures/graph/layouts.ts";
import { type Paint, PLAIN } from "../../../figures/graph/paint.ts";
import { placedOn } from "../../../figures/graph/timeline/lanes.ts";
import { GraphView } from "../../../figures/graph/view.ts";
import { Legend, STATE_LEGEND } from "../../../figures/plots/legend.tsx";
import { withGraph } from "../../../state/edits.ts";
import type { Modes } from "../../../state/mode.ts";
import { originOf } from "../../../state/origin.ts";
import type { Store } from "../../../state/store.ts";
import { counted, countedVertices, shortened } from "../../../ui/format.ts";
import { announce } from "../../../ui/notices.tsx";
import { TaskBar, type TaskSlot } from "../../../ui/progress.tsx";
import { steady, watch } from "../../../ui/signals.ts";
import { isDrawable } from "../../../ui/sizes.ts";
import { FigureSlot } from "../figure-slot.tsx";
import { Later } from "../later.tsx";
import type { Look } from "../look.ts";
import { ZoomButtons } from "../zoom-buttons.tsx";
import { warnWhenCutLoose } from "./cut-loose.ts";
import { BAR_ADVICE, edgeAdvice, hintFor, TOOL_ADVICE } from "./hints.ts";
import { Toolbar } from "./toolbar.tsx";
import { rippleAtTurns } from "./turns.ts";
import "./graph-pane.css";

const ZOOM_STEP = 1.5;
/** After an edit the old colours stay this long, so that a quick answer causes no flicker. */
const STALE_PAINT_MS = 200;

const loadVertexBar = async () => (await import("./vertex-bar.tsx")).VertexBar;
const loadEdgeList = async () => (await import("./edge-list.tsx")).EdgeList;
const loadSummary = async () => (await import("./summary.tsx")).Summary;

interface Surroundings {
  visible: ReadonlySignal<boolean>;
  look: () => Look | undefined;
  /** Returns true if the panel has its own use for a press on the graph. */
  takesPress: (vertex: number | undefined) => boolean;
  /** Work whose progress is shown over the drawing. */
  slots: readonly TaskSlot[];
  /** What stays under the drawing of a graph that came from a file. */
  SourceBar: () => VNode | null;
}

/** The playground's left half: the scene's graph, and all the ways to change it. */
export class GraphPane {
  readonly view: GraphView;
  readonly editor: GraphEditor;
  /** The vertex being pointed at, in the graph or in a plot. */
  readonly hovered = signal<number>();
  /** The scene's graph as it is drawn. */
  readonly drawing: ReadonlySignal<PlacedGraph | undefined>;
  private readonly layout: { slot: TaskSlot };
  private readonly listsEdges = signal(false);

  constructor(
    private readonly store: Store,
    private readonly modes: Modes,
    private readonly around: Surroundings,
  ) {
    const view = new GraphView(document.createElement("div"), {
      zoomable: true,
      leavesKeys: true,
      onFrame: (framing) => framing !== store.scene.framing && store.adjust({ framing }),
      onHover: (vertex) => {
        this.hovered.value = vertex;
      },
      onPick: (vertex) => this.press(vertex),
    });
    this.view = view;
    this.editor = new GraphEditor(view, (graph, key) => modes.edit(withGraph(store.scene, graph), key));

    const wanted = steady(() => {
      const { graph, layout, timeline } = store.scene;
      return around.visible.value && isDrawable(graph) ? { graph, layout, timeline } : undefined;
    });
    const placed = computed(() => {
      if (!wanted.value) return undefined;
      const { graph, layout, timeline } = wanted.value;
      return timeline ? placedOn(timeline, graph) : alreadyPlaced(graph, layout);
    });
    const layout = new Inquiry({
      question: () => (placed.value ? undefined : wanted.value),
      ask: ({ graph, layout }, { signal, report }) =>
        placeGraph(graph, layout, { signal, onProgress: ({ fraction }) => report(fraction) }),
      label: "Laying out the graph",
      failure: "The layout failed",
    });
    this.layout = layout;
    this.drawing = computed(() => placed.value ?? layout.answer);
    watch(layout.setback, (setback) => setback && store.edit({ layout: "circle" }));

    watch(this.drawing, (drawing) => this.draw(drawing));
    watch(
      steady(() => {
        const { scenery, include, exclude } = store.scene;
        // The tools that add and remove edges need to see them.
        const showsBars = this.drawing.value && (modes.tool.value ?? "move") === "move";
        return { scenery, timeline: showsBars && store.scene.timeline, include, exclude };
      }),
      ({ scenery, timeline, ...pins }) => {
        view.setTimeline(timeline || undefined);
        view.setScenery(scenery);
        view.setPins(pins);
      },
    );
    // After the drawing and its scenery, either of which may fit the camera anew.
    watch(
      steady(() => ({
        drawing: this.drawing.value,
        scenery: store.scene.scenery,
        framing: store.scene.framing,
      })),
      ({ drawing, framing }) => {
        if (!drawing || framing === view.camera.framing) return;
        if (framing) view.camera.frame(framing);
        else view.fit();
      },
    );
    const paint = computed(() => around.look()?.paint);
    effect(() => {
      if (!this.drawing.value) return;
      if (paint.value) return view.setPaint(paint.value);
      const expiry = setTimeout(() => view.setPaint(PLAIN), STALE_PAINT_MS);
      return () => clearTimeout(expiry);
    });
    rippleAtTurns(view, store, () => this.drawing.value && around.look());
    warnWhenCutLoose(store);
    watch(modes.mode, (mode, before) => {
      this.listsEdges.value = false;
      if (mode === "editing") announce("Editing. Escape stops.", "mode");
      else if (before === "editing") announce("Editing has stopped.", "mode");
    });
    effect(() => this.editor.setTool(this.drawing.value && modes.tool.value));
    watch(
      steady(() => ({
        selected: store.scene.selected,
        guess: modes.talk.question.value && modes.talk.guess.value,
      })),
      ({ selected, guess }) => view.emphasise({ selected, picks: guess === undefined ? [] : [guess] }),
    );
  }

  /** A press that no tool has taken, on a vertex or on the background. The mode says what it does. */
  press(vertex: number | undefined): void {
    const { modes } = this;
    const mode = modes.mode.value;
    if (!this.drawing.value) return;
    if (mode === "picking") vertex !== undefined && modes.pick(vertex);
    else if (mode === "editing" || !this.around.takesPress(vertex)) modes.select(vertex);
  }

  /** A vertex is pointed at from outside the drawing. */
  point(vertex: number | undefined): void {
    this.view.emphasise({ highlighted: vertex });
    this.hovered.value = vertex;
  }

  /** Selects a vertex, and shows where it is. */
  find(vertex: number): void {
    const { view } = this;
    this.modes.select(vertex);
    if (this.modes.tool.value) this.modes.startEditing("move");
    if (!this.drawing.value) return;
    view.camera.reveal(pointOf(view.stage.points, vertex));
    view.ripple([vertex]);
  }

  zoom(direction: 1 | -1): void {
    this.view.camera.zoomBy(ZOOM_STEP ** direction);
  }

  fit(): void {
    this.view.fit();
    this.store.adjust({ framing: undefined });
  }

  private draw(drawing: PlacedGraph | undefined): void {
    const { view } = this;
    this.editor.cancel();
    if (!drawing) return;
    const [old, count] = [view.paint, view.graph.vertexCount];
    const of = (vertex: number): Paint => (vertex < count ? old : PLAIN);
    view.setGraph(drawing);
    view.setPaint(this.around.look()?.paint ?? { tone: (v) => of(v).tone(v), level: (v) => of(v).level(v) });
  }

  /** The line over the drawing: what the tool in hand does, how the selected vertex fares, or what the drawing is. */
  private readonly LeadIn = (): VNode | null => {
    const { store, modes, editor } = this;
    const { graph, selected } = store.scene;
    const [tool, firstEnd, look] = [modes.tool.value, editor.firstEnd.value, this.around.look()];
    // A talk's caption says what there is to see and to do.
    if (modes.talk.playing.value && !tool) return null;
    const [words, keys] = !tool
      ? [look?.hint ?? hintFor(store.scene)]
      : firstEnd === undefined
        ? tool === "move" && store.scene.timeline
          ? BAR_ADVICE
          : TOOL_ADVICE[tool]
        : edgeAdvice(shortened(vertexName(graph, firstEnd), 20));
    const hint = (
      <div class="hint general">
        <p>
          {words} {keys && <span class="by-keys">{keys}</span>}
        </p>
      </div>
    );
    if (selected === undefined || (tool ?? "move") !== "move" || firstEnd !== undefined)
      return <div class="lead-in">{hint}</div>;
    const shown = modes.talk.withheld.value ? undefined : look?.shownSet;
    const props = {
      store,
      modes,
      vertex: selected,
      shown,
      known: look?.fateOf?.(selected),
      editor: tool && this.drawing.value && editor,
    };
    return (
      <div class="lead-in">
        <Later load={loadVertexBar} props={props} meanwhile={hint} />
      </div>
    );
  };

  readonly View = (): VNode => {
    const { store, modes, view, around } = this;
    const { graph, title, framing } = store.scene;
    const editing = modes.mode.value === "editing";
    // A table's controls change the graph, which must not happen while a set is picked on it.
    const holdsStill = modes.mode.value === "picking" && originOf(graph)?.table;
    return (
      <section class={`pane graph-pane${isDrawable(graph) ? "" : " undrawn"}`} aria-label="The graph">
        <div class="pane-head">
          <div class="graph-title">
            <h2>{title || "Your graph"}</h2>
            <span class="muted">{`${countedVertices(graph.vertexCount)}, ${counted(edgeCount(graph), "edge")}`}</span>
          </div>
          {modes.offers("editing") && <Toolbar store={store} modes={modes} listsEdges={this.listsEdges} />}
        </div>
        <this.LeadIn />
        <div class="stage">
          {editing && this.listsEdges.value && <Later load={loadEdgeList} props={{ store, modes }} />}
          <FigureSlot class={this.drawing.value ? "canvas" : "canvas outdated"} figure={view.element} />
          {!isDrawable(graph) && <Later load={loadSummary} props={{ graph }} />}
          <div class="tasks">
            {[this.layout.slot, ...around.slots].map((slot) => (
              <TaskBar slot={slot} />
            ))}
          </div>
        </div>
        {!holdsStill && <around.SourceBar />}
        <div class="pane-foot">
          <Legend entries={around.look()?.legend ?? STATE_LEGEND} />
          <ZoomButtons
            subject="graph"
            zoomed={editing || framing !== undefined}
            onZoom={(direction) => this.zoom(direction)}
            onFit={() => this.fit()}
          />
        </div>
      </section>
    );
  };
}
