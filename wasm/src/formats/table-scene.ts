// What a scene keeps of the table that its graph was read from.
import type { KeptReading, Scene } from "../model/scene.ts";
import { MAX_BAND_LABEL_LENGTH, MAX_TIMELINE_ROWS, type Timeline } from "../model/timeline.ts";
import type { ReadGraph } from "./read.ts";
import { keptReading } from "./sentence.ts";

/** Items that have a place as well are drawn on their map, and three spans have no picture. */
function timelineOf({ spans, positions }: ReadGraph): Timeline | undefined {
  if (!spans || positions || spans.axes.length > 2 || spans.items.length > MAX_TIMELINE_ROWS)
    return undefined;
  const { items, axes, per } = spans;
  return {
    axes: axes.map(({ scale, starts, ends }) => ({ scale, starts: [...starts], ends: [...ends] })),
    ...(items.some((vertex, row) => vertex !== row) && { items: [...items] }),
    ...(per && {
      bands: {
        of: [...per.groups],
        labels: per.labels.map((label) => label.slice(0, MAX_BAND_LABEL_LENGTH)),
      },
    }),
  };
}

export function sceneFieldsOf(
  graph: ReadGraph,
): Pick<Scene, "scenery" | "timeline"> & { reading: KeptReading } {
  const [{ scenery }, timeline] = [graph, timelineOf(graph)];
  return { reading: keptReading(graph), ...(scenery && { scenery }), ...(timeline && { timeline }) };
}
