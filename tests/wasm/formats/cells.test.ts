// No cell is changed or dropped in silence.
import { describe, expect, it } from "vitest";
import { readGraph } from "../../../wasm/src/index.ts";
import { workbookParts, zip } from "./packing.ts";
import { expectGraph, expectRefusal, lines, sketch } from "./support.ts";

const XY = { points: ["x", "y"], within: 2, name: 1 };

describe("text", () => {
  it.each([
    ["ada,Flat # 3\nben,Flat # 4\n", {}, "Flat # 3~ada|Flat # 4~ben"],
    ["name,x,y\n#1 seed,0,0\n% off,1,0\n# a remark, of two cells\nc,9,9\n", XY, "#1 seed~% off|c"],
    ["#1,0.5,0\nb,1,0\nc,9,9\n", { ...XY, points: [2, 3] }, "#1~b|c"],
    ["source,target\na,b\n%c,d\n", {}, "%c~d|a~b"],
    ["% urban,age,pay\n1,0.9,0\n0.9,1,0.1\n0,0.1,1\n", { above: 0.5 }, "% urban~age|pay"],
    ["a b 0.5\n%c d 0.7\n#a d 0.9\nb d 0.2\n", { above: 0.3 }, "%c~d|a~b"],
    ["# of rooms,x,y\n4,0,0\n5,1,0\n", { ...XY, name: "# of rooms" }, "4~5"],
    ["A-1,A-2\nA-3\nB-1\n", {}, "A-1~A-2|A-3|B-1", /one name/],
    ["Ann-Bob\nBob-Cy\n", {}, "Ann~Bob|Bob~Cy"],
    ["Ann-Bob\nAnn-Cy\n", { format: "edgelist" }, "Ann~Bob|Ann~Cy"],
    ["x|1,y|2\ny|2,z|3\n", {}, "x|1~y|2|y|2~z|3"],
    ["sp|P1|A\tb\nb\tsp|P2|C\n", {}, "b~sp|P1|A|b~sp|P2|C"],
    ["Ann Lee|Bo Kim\nBo Kim|Cy\n", {}, "Ann Lee~Bo Kim|Bo Kim~Cy"],
    ["s,x,y\na,1,1\nb,2,1\nSum:,3,2\n", XY, "a~b", /left out line 4, "Sum:"/],
    ["s,x,y,n\na,1,1,5\nb,2,1,7\nTOTAL,,,12\n", XY, "a~b", /left out line 4/],
    ["s,x,y\na,1,1\nb,2,1\nc,9,9\n,12,11\n", XY, "a~b|c", /left out line 5 as/],
    ["s,x,y\na,1,1\nb,2,1\nTotal,8,8\n", XY, "a~b|Total", /line 4, "Total", as data/],
    ["from,to,n\na,b,5\nb,c,1\nTotal,,6\n", { above: 2 }, "a~b|c", /left out line 4/],
    ["3\nOld Mole   0.1 0.9\nRat 2      0.8\nVole\n", { below: 0.5 }, "Old Mole~Rat 2|Vole"],
    ["  1: a|1 100 90\n  2: 7 90 100\n", { above: 50 }, "7~a|1"],
  ])("%j", (...row) => expectGraph(...row));

  const many = (separator, value) => lines(3200, (i) => [`a${i}`, `a${i + 1}`, value].join(separator));
  it.each([
    [`${many("\t", 5)}p\tq\t1,200\n`, /^line 3201: "1,200"/],
    [`${many(";", 500)}p;q;1.200\n`, /^line 3201: "1.200"/],
    [`${many(",", "50%")}p,q,0.7\n`, /^line 3201: .*both "0.7" and "50%"/],
    ["\ta\tb\tc\na\t0\t1,200\t800\nb\t1,200\t0\t90\nc\t800\t90\t0\n", /^line 2: "1,200" in the matrix/],
  ])("refuses a number that could be two, in case %#", (text, message) =>
    expectRefusal(text, message, { above: 9 }),
  );
});

describe("a workbook", () => {
  const STYLES = `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="0.0&quot; days&quot;"/></numFmts><cellXfs>${[0, 14, 20, 9, 164].map((id) => `<xf numFmtId="${id}"/>`).join("")}</cellXfs></styleSheet>`;
  /** Each change is a text of the first sheet or of the list of sheets, and what takes its place. */
  const book = (sheets, ...changes) => {
    const parts = { ...workbookParts(sheets), "xl/styles.xml": STYLES };
    for (const path of ["xl/workbook.xml", "xl/worksheets/0.xml"])
      for (const [from, to] of changes) parts[path] = parts[path].replaceAll(from, to);
    return zip(parts);
  };
  const style = (index) => [/<c (r="\w+")><v>/g, `<c $1 s="${index}"><v>`];
  const SPANS = (start, end) => ({
    S: [
      ["start", "end"],
      [start, end],
    ],
  });
  const PAIRS = [
    ["from", "to", "r", "note"],
    ["a", "b", 0.9, "ok"],
    [null, "c", 0.8, "ok"],
  ];
  const MERGED = ["</sheetData>", '</sheetData><mergeCells><mergeCell ref="A2:A3"/></mergeCells>'];

  it.each([
    [book(SPANS(47_913.5, 47_914), style(1)), "date", Date.UTC(2031, 2, 6, 12) / 1000],
    [
      book(SPANS(1.5, 2), style(1), ["<sheets>", '<workbookPr date1904="1"/><sheets>']),
      "date",
      Date.UTC(1904, 0, 2, 12) / 1000,
    ],
    [book(SPANS(0.375, 1), style(2)), "time", 9 * 3600],
    [book(SPANS(1.5, 2), style(4)), "number", 1.5],
  ])("gives dates and times as they show, in case %#", async (bytes, scale, start) => {
    const [axis] = (await readGraph(bytes, { span: ["start", "end"] })).spans.axes;
    expect([axis.scale, axis.starts[0]]).toEqual([scale, start]);
  });

  it.each([
    [book({ P: PAIRS }, MERGED), { above: 0.5 }, "a~b|a~c"],
    [book({ P: PAIRS }, MERGED, style(3)), { above: 0.85 }, "a~b|c", /90% holds 0.9/],
    [
      book({ P: PAIRS }, MERGED, ['t="inlineStr"><is><t>ok</t></is>', 't="e"><v>#REF!</v>']),
      { above: 0.5 },
      "a~b|a~c",
    ],
    [
      book({ P: PAIRS }, MERGED, ['<row r="3"', '<row hidden="1" r="3"']),
      { above: 0.5 },
      "a~b|a~c",
      /1 hidden row/,
    ],
    [
      book({ P: PAIRS, Old: PAIRS }, MERGED, ['name="Old"', 'state="hidden" name="Old"']),
      { above: 0.5 },
      "a~b|a~c",
      /only visible/,
    ],
  ])("is read as it shows, in case %#", (...row) => expectGraph(...row));

  it("take a cut-off such as 85 for the percentage that they show", async () => {
    const percentages = book({ P: PAIRS }, MERGED, style(3));
    const expected = sketch(await readGraph(percentages, { above: 0.85 }));
    expect(expected).toContain("~");
    await expectGraph(percentages, { above: 85 }, expected, /85 as 85%/);
  });

  it.each([
    [book({ P: PAIRS }, MERGED, ["><v>0.8", ' t="e"><v>#N/A']), { above: 0.5 }, /^line 3: .*error #N.A/],
    [
      book({ P: PAIRS }, MERGED, [/<v>0.\d<.v>/g, "<f>1/2</f>"]),
      { above: 0.5 },
      /^line 2: a formula has no saved value/,
    ],
  ])("is refused in case %#", (bytes, options, message) => expectRefusal(bytes, message, options));
});
