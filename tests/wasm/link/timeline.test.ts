import { expect, test } from "vitest";
import { readGraph, sceneFieldsOf } from "../../../wasm/src/formats/index.ts";
import { makeLink, readLink } from "../../../wasm/src/index.ts";
import { checkTimeline } from "../../../wasm/src/link/check-timeline.ts";
import { defaultScene } from "../../../wasm/src/model/index.ts";
import { lanesOf } from "../../../web/figures/graph/timeline/lanes.ts";
import { spanInWords, ticksOf } from "../../../web/figures/graph/timeline/ticks.ts";

const COURSES =
  "course,day,start,end\nArt,Mon,9:00,10:00\nLaw,Mon,9:30,11:00\nArt,Tue,9:00,10:00\nGym,Mon,10:00,11:00\n";
const TIMELINE = {
  axes: [{ scale: "time", starts: [32400, 34200, 32400, 36000], ends: [36000, 39600, 36000, 39600] }],
  items: [0, 1, 0, 2],
  bands: { of: [0, 0, 1, 0], labels: ["Mon", "Tue"] },
} as const;
const at = (date) => Date.parse(`${date}Z`) / 1000;

test("a link keeps the spans of items with several rows", async () => {
  const graph = await readGraph(COURSES, { span: ["start", "end"], per: "day", name: "course" });
  const link = await makeLink({ ...defaultScene(graph), ...sceneFieldsOf(graph) }, "https://example.org/");
  expect((await readLink(link)).timeline).toEqual(TIMELINE);
});

test.each([
  [{ items: [0, 1, 0, 3] }, "timeline.items"],
  [{ items: [0, 1, 0, 1] }, "each whole number from 0 to 2"],
  [{ items: undefined }, "length of timeline.starts"],
  [{ axes: [] }, "timeline.axes"],
  [{ axes: [{ scale: "time", starts: [1, 1, 1, 1], ends: [2, 2, 0, 2] }] }, "ends before it starts"],
  [{ bands: { of: [0, 0, 2, 0], labels: ["Mon", "Tue"] } }, "timeline.bands.of"],
])("a time line with %j is refused", (fault, cause) => {
  expect(() => checkTimeline({ ...TIMELINE, ...fault }, 3)).toThrow(cause);
});

test("spans that only touch share a lane, and so do the members of a group", () => {
  const lanes = (groupOf?) => [...lanesOf({ ...TIMELINE, bands: undefined }, groupOf).tops];
  expect(lanes()).toEqual([0, 2, 1, 0]);
  expect(lanes([1, 0, -1])).toEqual([1, 0, 1, 2]);
});

test("the axis and the spans are written as people write times", () => {
  const labels = (...given: Parameters<typeof ticksOf>) =>
    ticksOf(...given).map(({ label, context }) => (context ? `${label}/${context}` : label));
  expect(labels("time", 32400, 43200, 3)).toEqual(["9:00", "10:00", "11:00", "12:00"]);
  expect(labels("weekday", 43200, 129600, 2)).toEqual(["12:00/Mon", "0:00/Tue", "12:00"]);
  expect(labels("date", at("2031-03-04T00:00"), at("2031-03-06T00:00"), 2)).toEqual([
    "4 Mar/2031",
    "5 Mar",
    "6 Mar",
  ]);
  expect(labels("date", at("2031-10-20T00:00"), at("2032-01-10T00:00"), 4)).toEqual([
    "Nov/2031",
    "Dec",
    "Jan/2032",
  ]);
  expect(labels("date", at("1895-01-01T00:00"), at("1925-01-01T00:00"), 4)).toEqual(["1900", "1910", "1920"]);
  expect(spanInWords("date", at("2031-03-04T13:00"), at("2031-03-04T16:30"))).toBe("4 Mar 13:00 to 16:30");
  expect(spanInWords("date", at("2031-12-30T00:00"), at("2032-01-02T00:00"))).toBe(
    "30 Dec 2031 to 2 Jan 2032",
  );
  expect(spanInWords("number", 1500, 2e6)).toBe("1500 to 2,000,000");
});
