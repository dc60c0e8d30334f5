import { computed, signal } from "@preact/signals";
import type { VNode } from "preact";
import type { LandscapeSettings } from "../../../../wasm/src/model/index.ts";
import { type Paint, PLAIN } from "../../../figures/graph/paint.ts";
import { Explorer } from "../../../figures/landscape/explorer.tsx";
import { SweepPlayer } from "../../../figures/landscape/player.tsx";
import { goOnFrom, MOST_LANDSCAPE_VERTICES, questionOf } from "../../../figures/landscape/workers.ts";
import { instanceOf } from "../../../state/instance.ts";
import { Button } from "../../../ui/controls.tsx";
import { countedVertices, formatCount } from "../../../ui/format.ts";
import { reportFailure } from "../../../ui/notices.tsx";
import { TaskBar } from "../../../ui/progress.tsx";
import { steady, watch } from "../../../ui/signals.ts";
import { FoldButton } from "../fold.tsx";
import type { ShownSet } from "../look.ts";
import type { Panel, Workspace } from "../panel.tsx";
import { type Assessment, assess } from "../result/assess.ts";
import { ResultLine } from "../result/result-line.tsx";
import { Details } from "./details.tsx";
import "./landscape-panel.css";

/** Every state in which the scene's ecosystem can rest. It follows every edit. */
export class LandscapePanel implements Panel {
  readonly hint =
    "Every state of rest. Choose a branch, then drag τ. This is our addition, not in the paper.";
  private readonly question = steady(() => questionOf(this.space.store.scene));
  private readonly graph = computed(() => this.space.store.scene.graph);
  private readonly settings = steady((): LandscapeSettings => this.space.store.scene.landscape ?? {});
  private readonly explorer: Explorer;
  private readonly player: SweepPlayer;
  private readonly unfolded = signal(false);
  /** The ecosystem's living, once no two of them are rivals. */
  private readonly set = computed(() => {
    const state = this.explorer.walk.value?.state;
    return state?.unstable === 0 && state.to === this.explorer.landscape?.tauMax ? state.living : undefined;
  });
  private readonly assessed: ReturnType<typeof assess>;
  /** The settings from which Dynamics has already gone on. */
  private handedOver?: LandscapeSettings;

  constructor(private readonly space: Workspace) {
    const { store, pane, open } = space;
    this.explorer = new Explorer({
      question: () => (open.value === "landscape" && !this.obstacle ? this.question.value : undefined),
      graph: () => this.graph.value,
      drawing: () => pane.drawing.value,
      settings: () => this.settings.value,
      onChange: (landscape) => store.adjust({ landscape }),
    });
    this.player = new SweepPlayer(this.explorer);
    this.assessed = assess(
      () => instanceOf(store.scene),
      () => this.set.value,
    );
    watch(
      steady(() => ({ step: store.scene.step, open: open.value })),
      () => this.player.pause(),
    );
    store.subscribe((scene, before, cause) => {
      const onlyTheTab = scene.landscape === before.landscape && scene.dynamics === before.dynamics;
      const toDynamics = cause === "adjust" && before.panel === "landscape" && scene.panel === "dynamics";
      if (toDynamics && onlyTheTab && scene.landscape?.living && scene.landscape !== this.handedOver)
        this.goOn();
    });
  }

  get paint(): Paint | undefined {
    return this.obstacle || this.explorer.survey.setback.value ? PLAIN : this.explorer.paint;
  }

  get assessment(): Assessment | undefined {
    return this.assessed.value;
  }

  get shownSet(): ShownSet | undefined {
    return this.set.value && { set: this.set.value, problem: "independent-set" };
  }

  toggle(): void {
    this.player.toggle();
  }

  step(direction: 1 | -1): void {
    this.player.step(direction);
  }

  replay(): void {
    this.player.replay();
  }

  /** Why this graph has no landscape. */
  private get obstacle(): string | undefined {
    const { vertexCount } = this.graph.value;
    if (vertexCount === 0) return "There are no species yet. Draw a vertex, or open an example.";
    if (vertexCount <= MOST_LANDSCAPE_VERTICES) return undefined;
    return `This graph has ${countedVertices(vertexCount)}, which is too many for a landscape. The picture is complete up to 16 vertices, and a sample up to ${formatCount(MOST_LANDSCAPE_VERTICES)}.`;
  }

  /** Starts Dynamics at the ecosystem's state. */
  private async goOn(): Promise<void> {
    const { store } = this.space;
    const { graph, landscape: settings } = store.scene;
    const landscape = this.explorer.survey.answerTo(this.question.value);
    if (!landscape) return;
    this.handedOver = settings;
    try {
      const dynamics = await goOnFrom(landscape, settings ?? {});
      if (store.scene.graph === graph)
        store.edit({ panel: "dynamics", dynamics: { ...store.scene.dynamics, ...dynamics } });
    } catch (error) {
      reportFailure("Dynamics could not go on from this state", error);
    }
  }

  readonly Body = (): VNode => {
    const { explorer, obstacle, unfolded } = this;
    const { survey, landscape, reading } = explorer;
    const walk = explorer.walk.value;
    const setback = survey.setback.value;
    if (obstacle || setback) {
      return (
        <div class="landscape-panel without-picture">
          <p>
            {obstacle ?? (setback === "cancelled" ? "Cancelled." : "The landscape could not be computed.")}
          </p>
          {!obstacle && (
            <Button class="outlined" onClick={() => survey.pursue()}>
              Try again
            </Button>
          )}
        </div>
      );
    }
    const twins = landscape && walk ? landscape.twinsOf(walk) : [];
    return (
      <div class="landscape-panel" aria-busy={survey.busy || undefined}>
        <explorer.View>
          <div class="tasks">
            <TaskBar slot={survey.slot} />
          </div>
        </explorer.View>
        <p class="sentence" data-control="events">
          {reading && <strong>{reading.when}: </strong>}
          {reading?.what}
        </p>
        <div class="folds panel-controls">
          <FoldButton
            open={unfolded.value}
            onClick={() => {
              unfolded.value = !unfolded.value;
            }}
          >
            Details
          </FoldButton>
          {!!landscape?.survey.saddleCount && (
            <Button
              class="fold"
              aria-pressed={explorer.saddles}
              onClick={() => this.change({ saddles: !explorer.saddles })}
            >
              Saddles
            </Button>
          )}
          {walk && twins.length > 1 && (
            <Button
              class="fold"
              title="Several states have this total. Show the next one."
              onClick={() => explorer.cycle(1)}
            >
              Another of {formatCount(Math.max(twins.length, walk.state.curve.count))}
            </Button>
          )}
          {this.space.modes.offers("tabs") && (
            <Button class="fold go-on" disabled={!walk} onClick={() => this.goOn()}>
              Go on in Dynamics
            </Button>
          )}
        </div>
        {unfolded.value && <Details explorer={explorer} onRange={(tauMax) => this.change({ tauMax })} />}
      </div>
    );
  };

  private change(changes: LandscapeSettings): void {
    this.space.store.adjust({ landscape: { ...this.settings.value, ...changes } });
  }

  readonly Footer = (): VNode => {
    const state = this.explorer.walk.value?.state;
    return (
      <>
        <this.player.Controls />
        <ResultLine
          status={state && !this.set.value ? `${formatCount(state.living.length)} alive` : ""}
          assessment={this.assessment}
          onList={this.space.list}
          awaited={this.set.value !== undefined}
        />
      </>
    );
  };
}
