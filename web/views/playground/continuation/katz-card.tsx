import type { Signal } from "@preact/signals";
import type { VNode } from "preact";
import { useEffect, useLayoutEffect } from "preact/hooks";
import type { KatzStory } from "../../../../wasm/src/engine/index.ts";
import { bare, type Choices } from "../../../../wasm/src/model/index.ts";
import { engine } from "../../../engine/engine.ts";
import { useInquiry } from "../../../engine/inquiry.ts";
import type { Cascade, Cursor } from "../../../figures/cascade/cascade.ts";
import { Figure } from "../../../figures/figure.tsx";
import type { Paint } from "../../../figures/graph/paint.ts";
import { KATZ_LEGEND, KatzPlot, katzCaption, katzSum, paintDistances } from "../../../figures/plots/katz.ts";
import type { LegendEntry } from "../../../figures/plots/legend.tsx";
import { Button, IconButton } from "../../../ui/controls.tsx";
import { formatTau, shortened } from "../../../ui/format.ts";
import { announce } from "../../../ui/notices.tsx";
import type { Task } from "../../../ui/progress.tsx";
import "./katz-card.css";

/** A look back goes to this share of the way to where the series stops converging, or the vertex is decided. */
const LOOK_BACK = 0.75;

export interface Shading {
  paint: Paint;
  legend: readonly LegendEntry[];
}

interface Subject extends Pick<Choices, "include" | "exclude"> {
  cascade: Cascade;
  cursor: Cursor;
  vertex: number;
}

interface Told {
  heading: string;
  story: KatzStory;
  /** Where the story is set, if that is before the cursor. */
  back?: Cursor;
}

async function tell({ cascade, cursor, vertex, ...pins }: Subject, { signal }: Task): Promise<Told> {
  const storyAt = (at: Cursor): Promise<KatzStory> => {
    const options = { vertex, tau: at.tau, living: cascade.livingAt(at), ...pins };
    return engine.run((api) => api.katzStory(bare(cascade.graph), options), { signal });
  };
  const name = `Vertex ${shortened(cascade.name(vertex), 24)}`;
  const when = ({ tau }: Cursor): string => `at τ\u00a0=\u00a0${formatTau(tau)}:`;
  const tone = cascade.paintAt(cursor).tone(vertex);
  const round = cascade.decidedAt(cursor.round, vertex) > 0 ? cursor.round : 1;
  const decided = cascade.decidedAt(round, vertex);
  if (tone === "undecided" || decided === 0)
    return { heading: `${name} ${when(cursor)}`, story: await storyAt(cursor) };
  // Once a vertex is decided it has no sum left to show, so the story goes back to when it had one.
  const limit = Math.min(decided, 1 / (await storyAt({ round, tau: 0 })).spectralRadius);
  const back = { round, tau: Number((LOOK_BACK * limit).toPrecision(2)) };
  const heading = `${name} ${tone === "survivor" ? "has won" : "has died out"}. Back ${when(back)}`;
  return { heading, story: await storyAt(back), back };
}

interface CardProps extends Omit<Subject, "cascade"> {
  /** Undefined while it is awaited. */
  cascade: Cascade | undefined;
  /** Takes the story's colours for the graph. */
  shading: Signal<Shading | undefined>;
  onSeek: (cursor: Cursor) => void;
  onClose: () => void;
}

/** Why the selected vertex has the population that it has: the walks from it, added up. */
export function KatzCard({ cascade, shading, onSeek, onClose, ...subject }: CardProps): VNode | null {
  const { question, answer } =
    useInquiry(cascade && { cascade, ...subject }, {
      ask: tell,
      failure: "The walks could not be counted",
      patient: true,
    }).latest.value ?? {};
  const weighted = question?.cascade.graph.weights !== undefined;
  // A story of the past leaves the graph to the present, in which a change of weight is to be seen.
  const present =
    answer && !answer.back && answer.story.walks[1] > 0 && question?.cascade === cascade
      ? answer.story
      : undefined;
  useLayoutEffect(() => {
    shading.value = present && { paint: paintDistances(present), legend: KATZ_LEGEND };
    return () => {
      shading.value = undefined;
    };
  }, [present]);
  useEffect(
    () => answer && announce(`${answer.heading} ${katzSum(answer.story, weighted)}`),
    [question?.vertex],
  );
  if (!answer) return null;
  const { heading, story, back } = answer;
  return (
    <div class="story">
      <div class="story-text">
        <h3>{heading}</h3>
        <p class="sum">{katzSum(story, weighted)}</p>
        <p class="muted small">{katzCaption(story, weighted)}</p>
        {back && (
          <Button class="outlined" onClick={() => onSeek(back)}>
            Go back there
          </Button>
        )}
      </div>
      <Figure class="story-plot" create={(host) => new KatzPlot(host)} show={(plot) => plot.show(story)} />
      <IconButton icon="close" label="Close the Katz view" onClick={onClose} />
    </div>
  );
}
