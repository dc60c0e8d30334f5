import { proxy } from "comlink";
import { render, type VNode } from "preact";
import type { Scene } from "../../../../wasm/src/model/index.ts";
import { type Cascade, type Cursor, compareCursors } from "../../../figures/cascade/cascade.ts";
import { whoDies } from "../../../figures/cascade/narration.ts";
import type { PlacedGraph } from "../../../figures/graph/geometry.ts";
import { GraphView } from "../../../figures/graph/view.ts";
import { BifurcationPlot } from "../../../figures/plots/bifurcation.ts";
import { EVENT_LEGEND, Legend, STATE_LEGEND } from "../../../figures/plots/legend.tsx";
import { withVectorDrawing } from "../../../ui/figure.ts";
import { counted, formatCompact, formatCount, formatTau, shortened } from "../../../ui/format.ts";
import { notify } from "../../../ui/notices.tsx";
import { edgeCrowd, vertexCrowd } from "../canvas-marks.ts";
import { type OnShow, sceneStem } from "../files.ts";
import { marksIn, readLettering } from "../marks.ts";
import { clipped, type Mark, moved, type Picture } from "../picture.ts";
import { openStudio } from "../studio.tsx";
import { saveFile } from "../writer.ts";
import { FILM_FORMATS, type FilmFormat, SET, videoFormat } from "./reel.ts";
import { storyboard } from "./storyboard.ts";
import "./film.css";

/** With more events than this, names would go by too fast. */
const MOST_NAMED = 12;

/** Short enough to be read while it is on the screen. */
function headline(cascade: Cascade, cursor: Cursor): string {
  const { set, weight, rounds } = cascade.continuation;
  if (compareCursors(cursor, cascade.end) === 0) {
    const worth = weight === undefined ? "" : ` of weight ${formatCompact(weight)}`;
    return `${counted(set.length, "survivor")}${worth}: an independent set`;
  }
  const stop = cascade.stopAt(cursor);
  if (stop && compareCursors(stop, cursor) === 0 && cascade.stops.length <= MOST_NAMED)
    return whoDies(cascade, stop) + (stop.jumps ? " in a jump" : "");
  return `${formatCount(cascade.aliveAt(cursor))} of ${formatCount(rounds[cursor.round - 1].vertices.length)} alive`;
}

function frameOf(marks: Mark[]): Picture {
  return { label: "", box: { x: 0, y: 0, ...SET }, marks };
}

/** The graph beside its diagram, out of sight, from which the shots are taken. */
class FilmSet {
  private readonly studio: ReturnType<typeof openStudio>;
  private readonly view?: GraphView;
  private readonly plot: BifurcationPlot;

  constructor(
    private readonly scene: Scene,
    private readonly cascade: Cascade,
    drawing: PlacedGraph | undefined,
  ) {
    this.studio = openStudio(
      <div class={drawing ? "film-set" : "film-set undrawn"}>
        <header />
        {drawing && <div class="graph-host" />}
        <div class="plot-host" />
        <footer>
          <Legend entries={[...STATE_LEGEND, ...(cascade.stops.length > 0 ? EVENT_LEGEND : [])]} />
          {this.edgesChange && (
            <span>With niche overlap (not in the paper): thicker edges compete harder</span>
          )}
        </footer>
      </div>,
      SET.width,
      SET.height,
    );
    this.plot = new BifurcationPlot(this.part(".plot-host"));
    if (!drawing) return;
    this.view = new GraphView(this.part(".graph-host"));
    this.view.setGraph(drawing);
    this.view.setScenery(scene.scenery);
    this.view.setTimeline(scene.timeline);
    this.view.setPins(scene);
  }

  /** Resolves once the figures know their size. */
  ready(): Promise<unknown> {
    return new Promise((resolve) => {
      const observer = new ResizeObserver(() => resolve(observer.disconnect()));
      observer.observe(this.studio.element);
    });
  }

  backdrop(): Picture {
    const edges = this.view && !this.edgesChange ? this.placed(this.view.element, edgeCrowd(this.view)) : [];
    return frameOf([...edges, ...this.lettering("footer")]);
  }

  shoot(cursor: Cursor): Picture {
    const { cascade, view, plot } = this;
    const words: VNode = (
      <>
        <strong>{`τ = ${formatTau(cursor.tau)}`}</strong>
        <span>
          {shortened(`${cursor.round > 1 ? `Round ${cursor.round}: ` : ""}${headline(cascade, cursor)}`, 54)}
        </span>
        <span class="title">{shortened(this.scene.title, 24)}</span>
      </>
    );
    render(words, this.part("header"));
    plot.show(cascade, cursor);
    view?.setPaint(cascade.paintAt(cursor));
    const drawn = (figure: HTMLElement): Mark[] => withVectorDrawing(figure, marksIn);
    return frameOf([
      ...(view
        ? this.placed(view.element, [
            ...(this.edgesChange ? edgeCrowd(view) : []),
            ...vertexCrowd(view),
            ...drawn(view.element),
          ])
        : []),
      ...this.placed(plot.frame.element, drawn(plot.frame.element)),
      ...this.lettering("header"),
    ]);
  }

  strike(): void {
    this.view?.destroy();
    this.plot.destroy();
    this.studio.close();
  }

  /** Those of a large graph are slow to paint, and belong to the backdrop if they can. */
  private get edgesChange(): boolean {
    return this.cascade.continuation.method === "clv-overlap";
  }

  private part(selector: string): HTMLElement {
    return this.studio.element.querySelector(selector) as HTMLElement;
  }

  private lettering(selector: string): Mark[] {
    return readLettering(this.part(selector), this.studio.element.getBoundingClientRect());
  }

  private placed(figure: HTMLElement, marks: Mark[]): Mark[] {
    const [{ x, y, width, height }, origin] = [figure, this.studio.element].map((part) =>
      part.getBoundingClientRect(),
    );
    const name = figure.dataset.figure ?? "";
    return [
      moved(name, clipped(`${name}-area`, marks, { x: 0, y: 0, width, height }), x - origin.x, y - origin.y),
    ];
  }
}

/** Saves the whole cascade as a film. The page stays free meanwhile, and what is done there does not show in it. */
export async function saveFilm(
  { scene, drawing, cascade: compute }: OnShow,
  format: FilmFormat,
): Promise<void> {
  let set: FilmSet | undefined;
  await saveFile({
    name: `${sceneStem(scene)}-cascade.${format}`,
    type: FILM_FORMATS[format].type,
    async write(api, { signal, report }) {
      const cascade = await compute(signal);
      signal.throwIfAborted();
      const shots = storyboard(cascade);
      const stage = new FilmSet(scene, cascade, drawing);
      set = stage;
      await stage.ready();
      let taken = 0;
      const shoot = (shot: number): Picture => {
        signal.throwIfAborted();
        report(taken++ / shots.length);
        return stage.shoot(shots[shot]);
      };
      return api.film(
        { format, lengths: shots.map(({ length }) => length), backdrop: stage.backdrop() },
        proxy(shoot),
      );
    },
  });
  set?.strike();
}

export async function saveVideo(shown: OnShow): Promise<void> {
  const format = await videoFormat();
  if (format) return saveFilm(shown, format);
  const actions = [{ label: "Save a GIF", run: () => saveFilm(shown, "gif") }];
  notify({ text: "This browser can encode neither MP4 nor WebM.", actions });
}
