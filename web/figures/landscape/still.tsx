import type { VNode } from "preact";
import { type Situation, vertexName } from "../../../wasm/src/model/index.ts";
import { formatTau } from "../../ui/format.ts";
import type { PlacedGraph } from "../graph/geometry.ts";
import type { Paint } from "../graph/paint.ts";
import { paintPopulations, showsSaddles } from "./explorer.tsx";
import { LandscapeFigures } from "./figures.tsx";
import { type Shares, sampleShares } from "./shares.ts";
import { walkOf } from "./walk.ts";
import { populationsOf, questionOf, surveyLandscape } from "./workers.ts";

/** A situation's landscape with its basins fully sampled, as paper can show it. */
export async function stillLandscape(
  situation: Situation,
  signal: AbortSignal,
): Promise<{ paint: Paint; label: string; figure: (drawing?: PlacedGraph) => VNode }> {
  const { graph, landscape: settings = {} } = situation;
  const landscape = await surveyLandscape(questionOf(situation), { signal });
  let shares: Shares | undefined;
  await sampleShares(landscape, signal, (round) => {
    shares = round;
  });
  const walk = walkOf(landscape, settings);
  const picture = {
    landscape,
    walk,
    saddles: showsSaddles(landscape, settings),
    deep: settings.saddles === true,
    name: (vertex: number) => vertexName(graph, vertex),
  };
  return {
    paint: paintPopulations(
      graph,
      walk.state.living,
      await populationsOf(graph, walk.state, walk.tau, signal),
    ),
    label: `the landscape (not in the paper), τ = ${formatTau(walk.tau)}`,
    figure: (drawing) => <LandscapeFigures picture={{ ...picture, drawing }} shares={shares} />,
  };
}
