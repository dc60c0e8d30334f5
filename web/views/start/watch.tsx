import { useSignal } from "@preact/signals";
import { range } from "d3-array";
import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import type { Cascade, Cursor } from "../../figures/cascade/cascade.ts";
import { CascadePlayer } from "../../figures/cascade/player.ts";
import { Figure } from "../../figures/figure.tsx";
import type { Paint } from "../../figures/graph/paint.ts";
import { BifurcationPlot } from "../../figures/plots/bifurcation.ts";
import { Legend, type LegendEntry } from "../../figures/plots/legend.tsx";
import { Transport } from "../../figures/plots/transport.tsx";
import { prefersReducedMotion } from "../../ui/dom.ts";
import { useInView } from "../../ui/in-view.ts";
import { Island } from "./island.ts";
import { MAP } from "./map.ts";
import { headingId, StepHead } from "./step.tsx";
import { describeCompetition } from "./words.ts";

const START: Cursor = { round: 1, tau: 0 };
const AT_PEACE: Paint = { tone: () => "undecided", level: () => 1 };
const LEGEND: readonly LegendEntry[] = [
  ["undecided", "still competing"],
  ["survivor", "survivor"],
  ["extinct", "died out"],
];
/** The whole cascade then takes about ten seconds. */
const PACE = 1.6;

interface WatchProps {
  cascade: Cascade | undefined;
  /** Given how many species are safe so far, and whether the end has been seen. */
  result(survivors: number, finished: boolean): ComponentChildren;
}

/** The cascade on the map, beside its diagram. It plays by itself when it comes into view. */
export function Watch({ cascade, result }: WatchProps): VNode {
  const { visit, watch } = useInView(0.5);
  const moved = useSignal<Cursor | undefined>(undefined);
  const lit = useSignal<number | undefined>(undefined);
  const state = useRef({ cascade, playsInView: true, finished: false }).current;
  state.cascade = cascade;
  const still = prefersReducedMotion();
  const cursorNow = (): Cursor => moved.value ?? (still ? state.cascade?.end : undefined) ?? START;
  const player = useMemo(
    () =>
      new CascadePlayer({
        cascade: () => state.cascade,
        cursor: cursorNow,
        onSeek: (to) => {
          moved.value = to;
        },
        pace: () => PACE,
      }),
    [],
  );
  useLayoutEffect(() => {
    if (!visit || !cascade) return player.pause();
    if (state.playsInView && !still) player.play();
    return () => {
      state.playsInView = player.playing;
    };
  }, [visit, cascade]);

  const cursor = cursorNow();
  const paint = cascade?.paintAt(cursor) ?? AT_PEACE;
  const countOf = (tone: string): number =>
    range(MAP.vertexCount).filter((v) => paint.tone(v) === tone).length;
  const decided = countOf("undecided") === 0;
  state.finished ||= decided;
  const onHover = (vertex: number | undefined): void => {
    lit.value = vertex;
  };

  return (
    <section class="step watch-step" aria-labelledby={headingId("Watch")}>
      <StepHead step="Watch" title="Now let species compete">
        Each transmitter becomes a species, and neighbours fight for food. As the competition τ rises, species
        die out until no two survivors are neighbours.
      </StepHead>
      <div class="map" ref={watch}>
        <Figure
          class="picture"
          create={(host) => new Island(host, { name: "species", label: "The species on the map", onHover })}
          show={(island) => {
            island.setPaint(paint);
            island.view.emphasise({ highlighted: lit.value });
          }}
        />
        <Legend entries={LEGEND} />
      </div>
      <div class="course">
        <Figure
          class="diagram"
          create={(host) =>
            new BifurcationPlot(host, {
              name: "populations",
              label: "The population of each species as τ rises",
              onHover,
              onSeek: (to) => player.seek(to),
            })
          }
          show={(plot) => {
            plot.show(cascade, cursor, true);
            plot.light(lit.value);
          }}
        />
        <Transport
          playing={player.playing}
          tau={cursor.tau}
          tauMax={cascade?.tauMax ?? 1}
          onToggle={() => player.toggle()}
          onStep={(direction) => player.step(direction)}
          onSeek={(tau) => player.seek({ round: cursor.round, tau })}
        />
        <p class="commentary" aria-live={player.playing ? "off" : "polite"}>
          {describeCompetition(MAP.vertexCount, MAP.vertexCount - countOf("extinct"), decided)}
        </p>
      </div>
      {result(countOf("survivor"), state.finished)}
    </section>
  );
}
