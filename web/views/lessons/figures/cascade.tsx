import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { DEFAULT_SEED } from "../../../../wasm/src/model/index.ts";
import { BRINK_LEGEND, paintBrink } from "../../../figures/cascade/brink.ts";
import { Cascade, type Cursor, computeCascade } from "../../../figures/cascade/cascade.ts";
import { narrate } from "../../../figures/cascade/narration.ts";
import { CascadePlayer } from "../../../figures/cascade/player.ts";
import type { LegendEntry } from "../../../figures/plots/legend.tsx";
import { Transport } from "../../../figures/plots/transport.tsx";
import { Exhibit } from "../kit/exhibit.tsx";
import type { Knob } from "../kit/knobs.tsx";
import { type Live, useLive } from "../kit/live.ts";
import { block } from "../kit/page.ts";
import { bestSet, type Specimen, type Subject, specimenOf } from "../kit/subject.ts";
import { GraphPanel, type Lit, light } from "./graph-panel.tsx";

export interface Computed {
  specimen: Specimen;
  cascade: Cascade;
  seed: number;
  best: Uint32Array;
}

export interface PanelsProps {
  /** The panel of the graph itself. */
  graph: VNode;
  shown: Computed | undefined;
  cursor: Cursor;
  lit: Lit;
  onSeek: (cursor: Cursor) => void;
}

/** What stands beside the graph. */
export interface Companion {
  kind: string;
  legend: readonly LegendEntry[];
  Panels(props: PanelsProps): VNode;
  comparison?(shown: Computed): string;
}

interface CascadeProps {
  caption: string;
  subject(): Subject;
  beside: Companion;
  knobs?: readonly Knob[];
  /** Decides which way pitchforks fall. It is not shown unless it is among the knobs. */
  seed?: Knob<number>;
  /** Where the cursor of a new cascade stands. */
  opensAt: "first event" | "end";
  /** The axis ends at this multiple of the last event's τ, if that is before the cascade's own end. */
  reach?: number;
}

function cutShort(cascade: Cascade, reach: number): Cascade {
  const last = Math.max(...cascade.stops.map(({ tau }) => tau));
  const tauMax = Math.min(cascade.tauMax, Math.ceil(20 * reach * last) / 20);
  return new Cascade(cascade.graph, { ...cascade.continuation, tauMax });
}

/** A graph that plays its cascade. */
export const cascadeFigure = block(
  ({ caption, beside, knobs = [], opensAt, reach, ...props }: CascadeProps) => {
    const subject = props.subject();
    const seed = props.seed?.value ?? DEFAULT_SEED;
    const lit = useSignal<number | undefined>(undefined);
    /** Where the reader has put the cursor. */
    const moved = useSignal<Cursor | undefined>(undefined);

    const live: Live<Computed> = useLive(
      async (signal) => {
        const specimen = await specimenOf(subject, signal);
        const whole = await computeCascade({ ...specimen.graph, overlap: specimen.scene.overlap }, seed, {
          signal,
        });
        const best = await bestSet(specimen.graph, signal);
        // Another throw of the dice is best seen from where the reader already stands.
        if (seed === live.result?.seed) moved.value = undefined;
        return { specimen, cascade: reach ? cutShort(whole, reach) : whole, seed, best };
      },
      knobs.map(({ value }) => value),
    );
    const shown = live.result;
    const cascade = shown?.cascade;
    const opening = opensAt === "end" ? cascade?.end : cascade?.stops[0];
    const cursor = cascade?.confine(moved.value ?? opening ?? cascade.end) ?? { round: 1, tau: 0 };

    const latest = useRef({ cascade, cursor });
    latest.current = { cascade, cursor };
    const player = useMemo(
      () =>
        new CascadePlayer({
          cascade: () => latest.current.cascade,
          cursor: () => moved.peek() ?? latest.current.cursor,
          onSeek: (to) => {
            moved.value = to;
          },
        }),
      [],
    );
    useLayoutEffect(() => () => player.pause(), [live.inView]);

    const story = cascade && narrate(cascade, cursor, true);
    const brink = cascade && paintBrink(cascade, cursor);
    const graph = (
      <GraphPanel
        specimen={shown?.specimen}
        paint={brink ?? cascade?.paintAt(cursor)}
        lit={lit}
        onPick={light(lit)}
      />
    );
    return (
      <Exhibit
        kind={beside.kind}
        legend={brink ? BRINK_LEGEND : beside.legend}
        look={subject.look}
        {...{ live, caption }}
        comparison={beside.comparison && (shown ? beside.comparison(shown) : "")}
        reading={story && `**${story.when}:** ${story.what}`}
        scene={shown && { ...shown.specimen.scene, seed: shown.seed, ...cursor }}
        controls={
          <>
            <Transport
              playing={player.playing}
              tau={cursor.tau}
              tauMax={cascade?.tauMax ?? 1}
              marks={cascade?.stops.filter(({ round }) => round === cursor.round).map(({ tau }) => tau)}
              onToggle={() => player.toggle()}
              onStep={(direction) => player.step(direction)}
              onSeek={(tau) => player.seek({ round: cursor.round, tau })}
            />
            {knobs.map((knob) => knob.control(() => player.pause()))}
          </>
        }
      >
        <beside.Panels {...{ graph, shown, cursor, lit }} onSeek={(to) => player.seek(to)} />
      </Exhibit>
    );
  },
);
