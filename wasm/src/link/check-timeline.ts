import { checkChoice, checkList, checkNumber, checkObject, checkText } from "../model/check-value.ts";
import { InputError } from "../model/errors.ts";
import { MAX_BAND_LABEL_LENGTH, MAX_TIMELINE_ROWS, SCALES, type Timeline } from "../model/timeline.ts";

/** In seconds. A `Date` holds no more. */
const LATEST_MOMENT = 8e12;

export function checkTimeline(value: unknown, vertexCount: number): Timeline {
  const given = checkObject(value, "timeline");
  const sized = (list: unknown, name: string, min: number, max: number): unknown[] => {
    const checked = checkList(list, `timeline.${name}`);
    checkNumber(checked.length, `the length of timeline.${name}`, { min, max });
    return Array.from(checked);
  };
  const rows =
    given.items === undefined ? vertexCount : sized(given.items, "items", 1, MAX_TIMELINE_ROWS).length;
  checkNumber(rows, "the number of rows in the timeline", { min: 1, max: MAX_TIMELINE_ROWS });
  const column = (list: unknown, name: string, min: number, max: number): number[] =>
    sized(list, name, rows, rows).map((cell) => checkNumber(cell, `each of timeline.${name}`, { min, max }));
  /** Each of the `count` things must have a row. */
  function indices(list: unknown, name: string, count: number): number[] {
    const checked = column(list, name, 0, count - 1);
    if (checked.every(Number.isInteger) && new Set(checked).size === count) return checked;
    throw new InputError(`timeline.${name} must hold each whole number from 0 to ${count - 1}`);
  }

  const axes = sized(given.axes, "axes", 1, 2).map((item) => {
    const axis = checkObject(item, "each of timeline.axes");
    const scale = checkChoice(axis.scale, "the scale of timeline.axes", SCALES);
    const most = scale === "number" ? Number.MAX_VALUE : LATEST_MOMENT;
    const [starts, ends] = ["starts", "ends"].map((name) => column(axis[name], name, -most, most));
    if (starts.some((start, row) => start > ends[row]))
      throw new InputError("a span of the timeline ends before it starts");
    return { scale, starts, ends };
  });
  const bands = given.bands === undefined ? undefined : checkObject(given.bands, "timeline.bands");
  const labels = (bands ? sized(bands.labels, "bands.labels", 1, rows) : []).map((label) =>
    checkText(label, "each of timeline.bands.labels", MAX_BAND_LABEL_LENGTH),
  );
  return {
    axes,
    ...(given.items !== undefined && { items: indices(given.items, "items", vertexCount) }),
    ...(bands && { bands: { of: indices(bands.of, "bands.of", labels.length), labels } }),
  };
}
