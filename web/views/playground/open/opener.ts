import type { Graph } from "../../../../wasm/src/model/index.ts";
import { defaultScene, type Scene } from "../../../../wasm/src/model/index.ts";
import { allows } from "../../../state/presentation.ts";
import type { OpenOptions, Store } from "../../../state/store.ts";
import { isTyping } from "../../../ui/dom.ts";
import { shortened } from "../../../ui/format.ts";
import { dismissNotice } from "../../../ui/notices.tsx";
import { onDemand } from "../../../ui/on-demand.ts";
import { TaskSlot } from "../../../ui/progress.tsx";
import { type Host, OPENING } from "./host.ts";

/** The ways in which a new graph gets into the playground: a chosen file, a drop, a paste, an example. */
export class Opener implements Host {
  readonly tasks = new TaskSlot();
  private readonly chooser = Object.assign(document.createElement("input"), {
    type: "file",
    hidden: true,
    onchange: () => this.readChosen(),
  });

  constructor(
    readonly store: Store,
    isVisible: () => boolean,
  ) {
    const accepts = (): boolean => isVisible() && allows(store.scene, "files");
    const showDropping = (dropping: boolean): void =>
      void document.body.classList.toggle("dropping", dropping);
    const carriesGraph = (event: DragEvent): boolean =>
      accepts() && (Boolean(event.dataTransfer?.types.includes("Files")) || !isTyping(event.target));
    let draggingWithinPage = false;
    document.body.append(this.chooser);
    for (const type of ["dragstart", "dragend"]) {
      document.addEventListener(type, () => {
        draggingWithinPage = type === "dragstart";
      });
    }
    document.addEventListener("dragover", (event) => {
      if (draggingWithinPage || !carriesGraph(event)) return;
      event.preventDefault();
      showDropping(true);
    });
    document.addEventListener("dragleave", (event) => event.relatedTarget || showDropping(false));
    document.addEventListener("drop", (event) => {
      showDropping(false);
      if (!draggingWithinPage && carriesGraph(event)) this.readTransfer(event, event.dataTransfer);
    });
    document.addEventListener("paste", (event) => {
      if (accepts() && !isTyping(event.target)) this.readTransfer(event, event.clipboardData);
    });
    // What was said of a file no longer applies once its graph has changed.
    store.subscribe((scene, previous) => {
      if (scene.graph.edges !== previous.graph.edges) dismissNotice(OPENING);
    });
  }

  chooseFile(): void {
    this.chooser.click();
  }

  /** Opens a graph with fresh settings, in the panel that is showing. */
  openGraph(graph: Graph, title: string, more: Partial<Scene> = {}, how?: OpenOptions): void {
    const { panel, presentation, talk } = this.store.scene;
    this.store.open(
      {
        ...defaultScene(graph),
        title: shortened(title, 200),
        panel,
        presentation,
        ...(talk && { talk }),
        ...more,
      },
      how,
    );
  }

  private readChosen(): void {
    const file = this.chooser.files?.[0];
    // Lets the same file be chosen again.
    this.chooser.value = "";
    if (file) this.read(file);
  }

  private readTransfer(event: Event, transfer: DataTransfer | null): void {
    const source = transfer?.files[0] ?? transfer?.getData("text/plain");
    if (!source) return;
    event.preventDefault();
    this.read(source);
  }

  private async read(source: File | string): Promise<void> {
    (await onDemand(import("./read.ts")))?.readSource(this, source);
  }
}
