import { signal } from "@preact/signals";
import { useLayoutEffect, useMemo } from "preact/hooks";
import type { LandscapeSettings } from "../../../../wasm/src/model/index.ts";
import { Explorer } from "../../../figures/landscape/explorer.tsx";
import type { Landscape } from "../../../figures/landscape/landscape.ts";
import { SweepPlayer } from "../../../figures/landscape/player.tsx";
import { questionOf, sampler, surveyLandscape } from "../../../figures/landscape/workers.ts";
import { Button } from "../../../ui/controls.tsx";
import { Exhibit } from "../kit/exhibit.tsx";
import { useLive } from "../kit/live.ts";
import { block } from "../kit/page.ts";
import { type Specimen, type Subject, specimenOf } from "../kit/subject.ts";
import { GraphPanel } from "./graph-panel.tsx";
import "./landscape.css";

export async function landscapeOf(subject: Subject, signal: AbortSignal): Promise<Landscape> {
  return surveyLandscape(questionOf((await specimenOf(subject, signal)).scene), { signal });
}

/** The share of random starts that ends in a best set, at a τ above 1. */
export async function shareOfBest(
  landscape: Landscape,
  tau: number,
  starts: number,
  signal: AbortSignal,
): Promise<number> {
  const batch = { tau, starts, seed: 1 };
  const landings = await sampler.run((api) => api.landings(landscape.question, batch), { signal });
  const best = landings.filter(({ total }) => total === landscape.levels[0].total);
  return best.reduce((count, landing) => count + landing.starts, 0) / starts;
}

interface LandscapeProps {
  caption: string;
  subject: Subject;
  /** Where the ecosystem is at first. */
  opens?: LandscapeSettings;
}

/** A graph beside its landscape. */
export const landscapeFigure = block(({ caption, subject, opens = {} }: LandscapeProps) => {
  const live = useLive((signal) => specimenOf(subject, signal), [subject]);
  const { shown, settings, explorer, player } = useMemo(() => {
    const shown = signal<Specimen>();
    const settings = signal(opens);
    const explorer = new Explorer({
      question: () => shown.value && questionOf(shown.value.scene),
      graph: () => shown.value?.graph ?? { vertexCount: 0, edges: new Uint32Array() },
      drawing: () => shown.value?.graph,
      settings: () => settings.value,
      onChange: (changed) => {
        settings.value = changed;
      },
    });
    return { shown, settings, explorer, player: new SweepPlayer(explorer) };
  }, []);
  // Out of view, the sampling and the playing stop.
  useLayoutEffect(() => {
    shown.value = live.inView ? live.result : undefined;
    return () => {
      shown.value = undefined;
    };
  }, [live.inView, live.result]);
  const { reading } = explorer;
  return (
    <Exhibit
      kind="with-landscape"
      live={{ ...live, busy: live.busy || explorer.survey.busy }}
      caption={caption}
      reading={reading && `**${reading.when}:** ${reading.what}`}
      scene={live.result && { ...live.result.scene, panel: "landscape", landscape: settings.value }}
      controls={
        <>
          <player.Controls />
          {opens.living && (
            <Button
              class="outlined"
              onClick={() => {
                player.pause();
                settings.value = opens;
              }}
            >
              Put it back
            </Button>
          )}
        </>
      }
    >
      <GraphPanel specimen={live.result} paint={explorer.paint} />
      <explorer.View />
    </Exhibit>
  );
});
