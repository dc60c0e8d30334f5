import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { itemRows, itemValues, pairValues } from "../../../wasm/src/formats/index.ts";
import { parseMoment } from "../../../wasm/src/formats/table/times.ts";
import { readGraph, solve } from "../../../wasm/src/index.ts";
import { expectGraph, expectRefusal, lines, namesOf, sketch } from "./support.ts";

const SETTINGS = { seed: 20, numRuns: 80 };
const SPAN = { span: ["start", "end"] };

function allPairs(names, clash) {
  const edges = names.flatMap((a, u) => names.flatMap((b, v) => (u < v && clash(a, b) ? [u, v] : [])));
  return sketch({ vertexCount: names.length, names, edges });
}

describe("against a comparison of all pairs", () => {
  const span = fc.tuple(fc.nat(20), fc.nat(6)).map(([start, length]) => [start, start + length]);
  const word = (...more) => fc.constantFrom("p", "q", "r", ...more);
  const row = fc.record({
    name: fc.nat(25),
    a: span,
    b: span,
    x: fc.nat(9),
    y: fc.nat(9),
    g: word(),
    s: word(""),
    t: word(""),
  });
  const rule = fc.record({
    spans: fc.subarray(["a", "b"]),
    same: fc.subarray([["s"], ["s", "t"], ["t", "g"]]),
    within: fc.option(fc.nat(6), { nil: undefined, freq: 2 }),
    per: fc.boolean(),
    spell: fc.constantFrom(
      String,
      (hour) => `${hour}:00`,
      (day) => `${day + 1} March 2031`,
    ),
  });

  it("every mix of rules gives the same graph", () =>
    fc.assert(
      fc.asyncProperty(
        fc.array(row, { minLength: 1, maxLength: 50, size: "max" }),
        rule,
        async (rows, { spans, same, within, per, spell }) => {
          const isNear = spans.length > 0 || within !== undefined;
          fc.pre(spans.length + same.length > 0);
          const cells = (r) => [`n${r.name}`, ...r.a.map(spell), ...r.b, r.x, r.y, r.g, r.s, r.t];
          const text = `name,a0,a1,b0,b1,x,y,g,s,t\n${rows.map(cells).join("\n")}\n`;
          const graph = await readGraph(text, {
            name: "name",
            ...(spans.length > 0 && { span: spans.map((key) => [`${key}0`, `${key}1`]) }),
            ...(same.length > 0 && { same }),
            ...(within !== undefined && { points: ["x", "y"], within }),
            ...(per && isNear && { per: "g" }),
          });
          const clash = (p, q) =>
            (isNear &&
              (!per || p.g === q.g) &&
              (within === undefined || (p.x - q.x) ** 2 + (p.y - q.y) ** 2 < within ** 2) &&
              spans.every((key) => p[key][0] < q[key][1] && q[key][0] < p[key][1])) ||
            same.some((key) => key.every((column) => p[column] !== "" && p[column] === q[column]));
          const rowsOf = (name) => rows.filter((r) => `n${r.name}` === name);
          const names = [...new Set(rows.map((r) => `n${r.name}`))];
          expect(sketch(graph), text).toBe(
            allPairs(names, (a, b) => rowsOf(a).some((p) => rowsOf(b).some((q) => clash(p, q)))),
          );
        },
      ),
      SETTINGS,
    ));

  it("cliques and incidence give the same graph", () => {
    const names = ["art", "law", "chess", "golf", "judo", "yoga"];
    return fc.assert(
      fc.asyncProperty(
        fc.array(fc.shuffledSubarray(names), { maxLength: 8 }),
        fc.constantFrom(" ", ",", "\t"),
        async (sets, separator) => {
          const expected = allPairs(names, (a, b) => sets.some((set) => set.includes(a) && set.includes(b)));
          const cliques = [...sets, ...names].map((set) => [set].flat().join(separator)).join("\n");
          expect(sketch(await readGraph(cliques, { format: "cliques" })), cliques).toBe(expected);
          const marks = [[], ...sets].map((set, i) => [
            i + 7,
            ...names.map((name) => (set.includes(name) ? "x" : "")),
          ]);
          const sheet = [["guest", ...names], ...marks].join("\n");
          expect(sketch(await readGraph(sheet, { format: "incidence" })), sheet).toBe(expected);
        },
      ),
      SETTINGS,
    );
  });
});

describe("times and dates", () => {
  it.each([
    [
      "2031-03-06T00:00:00Z",
      ["2031-03-06", "2031/3/6", "6 March 2031", "6th Mar, 2031", "06-Mar-31", "Thu, March 6, 2031"],
    ],
    [
      "2031-03-06T13:05:00Z",
      [
        "2031-03-06 13:05",
        "2031-03-06T13:05:00",
        "2031-3-6 13:05",
        "2031-03-06T14:05:00+01:00",
        "20310306T130500Z",
        "Mar 6 2031 at 1:05 PM",
      ],
    ],
    ["2031-03-16T09:00:00Z", ["16.03.2031 9.00", "3/16/31 9am", "16/3/2031, 9h"]],
    ["1970-01-01T21:30:00Z", ["21:30", "9:30 p.m.", "21h30", "9.30pm", "21:30:00", "Mon 21:30"]],
    ["1970-01-01T00:00:00Z", ["12am", "midnight", "0:00"]],
    ["1970-01-02T01:30:00Z", ["25:30:00", "Tuesday 1:30"]],
  ])("%s may be typed as %j", (iso, forms) => {
    expect(forms.map((form) => parseMoment(form)?.value)).toEqual(forms.map(() => Date.parse(iso) / 1000));
  });

  it.each(["2031-02-29", "2031-13-01", "31/31/2031", "13pm", "9:75", "9-12", "May", "1.2.3", "3 mice"])(
    "%j is none",
    (text) => {
      expect(parseMoment(text)).toBeUndefined();
    },
  );

  it("counts the days as the calendar does", () =>
    fc.assert(
      fc.property(
        fc.date({ min: new Date("1600-01-01"), max: new Date("2400-01-01"), noInvalidDate: true }),
        (date) => {
          expect(parseMoment(date.toISOString().slice(0, 19)).value).toBe(Math.floor(date / 1000));
        },
      ),
      { ...SETTINGS, numRuns: 500 },
    ));

  const doubtful = "start,end\n1/2/2031,1/4/2031\n2/1/2031,3/1/2031\n";
  it("asks whether the day or the month comes first, unless some row shows it", async () => {
    await expectRefusal(doubtful, /either way round/, SPAN);
    await expectGraph(doubtful, { ...SPAN, dates: "dmy" }, "1|2");
    await expectGraph(doubtful.replace("1/4", "2/4"), { ...SPAN, dates: "mdy" }, "1~2");
    const late = `start,end\n${lines(3100, (i) => `1/2/${2000 + i},2/2/${2000 + i}`)}1/31/1999,2/1/1999\n`;
    expect((await readGraph(late, SPAN)).spans.axes[0].starts[0]).toBe(Date.UTC(2001, 0, 2) / 1000);
  });

  it.each([
    ["22:00,2:00\n23:00,23:30", "1~2", /next day/],
    ["22:00,0:00\n23:00,23:30", "1~2"],
    ["2031-03-06 9:00,10:00\n2031-03-07 9:00,10:00\n2031-03-06 9:30,11:00", "1~3|2"],
    ["2031-03-06,2031-03-06\n2031-03-06,2031-03-06", "1|2", /no length/],
  ])("reads %j", (rows, ...expected) => expectGraph(`start,end\n${rows}\n`, SPAN, ...expected));

  it.each([
    ["12:30,1:30", /^line 2: .*ends before it starts/],
    ["5,3", /^line 2: .*ends before it starts/],
    ["9:00,10:00\n9,10", /^line 3: "9" .* cannot be compared/],
    ["2031-03-06 9:00Z,2031-03-06 10:00", /time zone/],
    ["9:00,soon", /^line 2: .*"soon"/],
    ["9:00,", /^line 2: .*--skip-incomplete/],
    ["13/1/2031,1/14/2031", /day first/],
    ['"1,200","1,500"', /thousands/],
  ])("refuses %j", (rows, message) => expectRefusal(`start,end\n${rows}\n`, message, SPAN));
});

describe("items", () => {
  const TALKS =
    "talk,day,start,end,host,seats\na,Mon,9:00,10:00,Jo,5\nb,Tue,9:30,11:00,,7\nc,Mon,,,Jo,1\na,Tue,9:00,10:00,Al,5\n";
  const options = { ...SPAN, name: "talk", per: "day", skipIncomplete: true };

  it("keep their rows, their spans and their numbers", async () => {
    const graph = await readGraph(TALKS, { ...options, weight: "seats" });
    expect([sketch(graph), graph.warnings]).toEqual(["a~b", ["left out 1 incomplete row (first: line 4)"]]);
    expect([...itemRows(graph).items]).toEqual([0, 1, -1, 0]);
    expect([...itemValues(graph, "SEATS")]).toEqual([5, 7]);
    expect(graph.spans).toMatchObject({ axes: [{ scale: "time" }], per: { labels: ["Mon", "Tue"] } });
    expect([(await solve(graph)).weight, (await solve(graph, { include: ["a"] })).weight]).toEqual([7, 5]);
  });

  it.each([
    [TALKS, { ...SPAN, skipIncomplete: true }, "1~2|1~4|2~4", /whatever their "day"/, /left out/],
    ["who,what\na,NA\nb,NA\nc,x\nd,x\n", { same: "what" }, "3~4|1|2", /"NA" as an empty cell/],
    ["who,what\na,7\nb,7.0\n", { same: "what" }, "1|2", /look alike/],
    ["who,what\na,Ann\nb,ann\n", { same: "what" }, "1|2", /look alike/],
    ['WKT,n\n"POINT (0 60)",a\n"POINT (1 60)",b\n', { latLon: ["WKT"], within: 56, name: "n" }, "a~b"],
    ["x,y\n0,60\n0,61\n", { latLon: "x,y", within: 1 }, "1|2", /swapped/],
  ])("%j %j", (...row) => expectGraph(...row));

  it.each([
    [TALKS.replace("Al,5", "Al,6"), { ...options, weight: "seats" }, /^line 5: "a" has the weight 5/],
    [TALKS, { per: "day" }, /per goes with/],
    [TALKS, { span: ["start"] }, /^line 2: expected a start and an end/],
    [TALKS, { same: "host", format: "cliques" }, /takes no ends and no rule/],
    [TALKS, { same: "host", items: "a\n" }, /has its own items/],
    ["graph { a -- b }", { same: 1 }, /no columns/],
    [lines(6400, () => "1 2"), { span: [1, 2] }, /limit of 20,000,000 edges/],
    [lines(6400, (i) => `${i} x`), { same: 2 }, /limit of 20,000,000 edges/],
  ])("are refused in case %#", (text, given, message) => expectRefusal(text, message, given));

  it("clash once, in however many ways", async () => {
    const graph = await readGraph(
      lines(6400, (i) => `n${i % 3} 1 2`),
      { span: [2, 3], name: 1 },
    );
    expect(sketch(graph)).toBe("n0~n1|n0~n2|n1~n2");
  });

  const geojson = (geometries, more = {}) =>
    JSON.stringify({
      type: "FeatureCollection",
      features: geometries.map((geometry, i) => ({
        type: "Feature",
        geometry,
        properties: { name: "abc"[i], x: 1, y: 1 },
      })),
      ...more,
    });
  const point = (...coordinates) => ({ type: "Point", coordinates });

  it("come from GeoJSON's points", async () => {
    const points = [point(0, 60), point(1, 60, 250), null];
    const given = { within: 56, name: "name", skipIncomplete: true };
    await expectGraph(geojson(points), given, "a~b", /left out 1/);
    const metres = { crs: { properties: { name: "EPSG:27700" } } };
    await expectGraph(geojson([point(0, 500), point(3, 504)], metres), { within: 6 }, "1~2");
    await expectRefusal(geojson([{ type: "Polygon", coordinates: [] }]), /feature 1 is a "Polygon"/);
  });
});

describe("pairs", () => {
  const PAIRS = "a,b,r,n\np,q,-0.9,5\nq,r,0.9,1\nr,s,0.1,5\n";
  const cutOffs = [
    { value: "r", above: 0.5, absolute: true },
    { value: "n", above: 2 },
  ];

  it("pass all their cut-offs", async () => {
    const graph = await readGraph(PAIRS, { ends: "a,b", cutOffs });
    expect([sketch(graph), [...pairValues(graph).values]]).toEqual(["p~q|r|s", [-0.9, 0.1]]);
  });

  it.each([
    "t\np\nq\n",
    "sample\nt\np\nq\n",
    "name,age\nt,1\np,2\nq,3\n",
    "f t 0 0 1 -9\nf p 0 0 2 -9\ng q 0 0 1 -9\n",
  ])("have all the items of %j", (items) => expectGraph("from,to\np,q\n", { items }, "p~q|t"));

  it("match a .fam file by family, and name what the list lacks", async () => {
    const items = "f 1 0 0 1 -9\ng 1 0 0 1 -9\nh 1 0 0 2 -9\n";
    const graph = await readGraph("FID1 ID1 FID2 ID2 Kinship\nf 1 g 1 0.2\ng 1 k 1 0.2\n", { items });
    expect([namesOf(graph), graph.warnings[0]]).toEqual([
      ["f 1", "g 1", "h 1", "k 1"],
      expect.stringMatching(/lacks.*"k 1"/),
    ]);
  });
});
