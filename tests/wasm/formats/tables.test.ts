import { describe, expect, it } from "vitest";
import { readGraph, solve, UnclearInputError, writePoints } from "../../../wasm/src/index.ts";
import { expectGraph, expectRead, expectRefusal, lines, namesOf, sketch } from "./support.ts";

const ABC = "a~b|b~c";
const tabbed = (text) => text.replaceAll(" ", "\t");

describe("pairs with chosen columns and a cut-off", () => {
  const SCORES = "run,left,right,r,p\n7,a,b,0.9,0.01\n7,b,c,-0.8,0.02\n7,a,c,0.5,0.6\n7,c,d,NA,\n";
  const ends = ["LEFT", "right"];
  const NO_VALUE = /1 pair with no value/;
  it.each([
    [SCORES, { ends, value: "r", above: 0.5 }, "a~b|c|d", NO_VALUE],
    [SCORES, { ends, value: "R", above: 0.5, absolute: true }, `${ABC}|d`, NO_VALUE],
    [SCORES, { ends: [2, 3], value: 5, below: 0.6 }, `${ABC}|d`, NO_VALUE],
    [SCORES, { ends: "2,3", value: "4", above: 0, below: 0.9 }, "a~c|b|d", NO_VALUE],
    ["a b 3\nb c 2\na c 1\n", { above: 1 }, ABC],
    ["a;b;0,75\nb;c;0,5\na;c;−0,1\n", { above: 0 }, ABC],
    ["a b {'n': 1, 'w': 3.5}\nb c {'w': 2}\na c {'w': 1}\n", { value: "w", above: 1 }, ABC],
    ["a b {'weight': 3}\nb c {'weight': 2}\na c {}\n", { above: 1 }, ABC, NO_VALUE],
    ["# u v far\na b 1\nb c 2\na c inf\n", { value: "far", below: 5 }, ABC],
    ["Our survey\n\nx\tnote\ty\na\thm\tb\nb\t\tc\n", { ends: ["x", "y"] }, ABC, /as a title/],
    ["4 2\n1 2 9\n2 3 1\n", { ends: [1, 2], above: 5 }, "1~2|3|4", /as a count/],
    ['{"u":"a","v":"b","s":2}\n{"u":"b","v":"c","s":1}\n', { ends: ["u", "v"], above: 1 }, "a~b|c"],
  ])("%j %j", (...row) => expectGraph(...row));

  it.each([
    [SCORES, { ends: ["left", "rihgt"] }, /no column "rihgt". The columns are "run", "left", "right"/],
    [SCORES, { ends: [2, 9] }, /no column "9"/],
    [SCORES, { ends: [2, 2] }, /two different columns/],
    [SCORES, { ends, above: 0, value: "left" }, /is an end/],
    [SCORES, { above: Number.NaN }, /above must be a finite number/],
    [SCORES, { above: 2, below: 1 }, /no value is both/],
    [SCORES, { ends, within: 1 }, /either points or pairs/],
    ["a,b,1\nb,c,oops\n", { above: 0 }, /^line 2: expected a number but found "oops"/],
    ["u,v,s\na,b,1\nParis, France,3,2\n", { above: 0 }, /^line 3: the row has 4 cells/],
    ['u,v,km\na,b,"1,250"\nb,c,800\n', { below: 900 }, /^line 2: "1,250" .* thousands or decimals/],
    ["a b\nb c\n", { above: 0 }, /no column holds values/],
    ["a b\nb c\n", { absolute: true }, /goes with a cut-off/],
    ["a b\nb c\n", { weighted: true }, /no weights/],
    ["a -- b\nb -- c\n", { above: 0 }, /no values for a cut-off/],
    ["graph { a -- b }", { ends: [1, 2] }, /no columns/],
  ])("refuses %j %j", (text, options, message) => expectRefusal(text, message, options));
});

describe("kinship tables", () => {
  it.each([
    [
      "PLINK 1.9",
      "  FID1 IID1  FID2 IID2 RT EZ PI_HAT DST\n  f a  g b UN NA 0.5 0.8\n  g b  f c UN NA 0.25 0.7\n",
    ],
    ["PLINK 2", tabbed("#FID1 IID1 FID2 IID2 NSNP KINSHIP\nf a g b 9 0.25\ng b f c 9 0.1\n")],
    [
      "PLINK 2 without families",
      tabbed("#IID1 IID2 NSNP HETHET IBS0 KINSHIP\na b 9 0.1 0 0.25\nb c 9 0.1 0 0.1\n"),
    ],
    ["early PLINK 2", tabbed("#FID1 ID1 FID2 ID2 NSNP KINSHIP\n0 a 0 b 9 0.25\n0 b 0 c 9 0.1\n")],
    [
      "KING's .kin",
      tabbed("FID ID1 ID2 N_SNP Z0 Phi Kinship Error\nf a b 9 0 0.25 0.24 0\nf b c 9 0 0.25 0.2 0\n"),
    ],
    [
      "KING's .seg",
      tabbed("FID1 ID1 FID2 ID2 IBD1Seg PropIBD InfType\nf a g b 1 0.5 PO\ng b h c 0.5 0.25 2nd\n"),
    ],
  ])("of %s name people", async (_, text) => expect(sketch(await readGraph(text))).toBe(ABC));

  it("keep namesakes in different families apart", () =>
    expectGraph(
      "FID1 ID1 FID2 ID2 Kinship\nf 1 g 1 0.2\nf 2 g 1 0.01\n",
      { above: 0.1 },
      "f 1~g 1|f 2",
      /same id/,
    ));
});

describe("matrices with a cut-off", () => {
  const near = { below: 0.5 };
  it.each([
    [",a,b,c\na,1,0.8,0\nb,0.8,1,-0.9\nc,0,-0.9,1\n", { above: 0.5, absolute: true }, ABC],
    [",a,b,c\na,0,0,NA\nb,0,0,0.1\nc,,0.1,0\n", near, ABC],
    [",a,b,c\na,0,0.1,0.9\nb,,0,0.2\nc,,,0\n", near, ABC],
    [",a,b,c\na,0,0,0\nb,0.1,0,0\nc,0.9,0.2,0\n", near, ABC],
    ["a,b,c\n0,0.1,0.9\n0.1,0,0.2\n0.9,0.2,0\n", near, ABC],
    ["3\na\nb 0.1\nc 0.9 0.2\n", near, ABC],
    ["a 0\nb 0.1 0\nc 0.9 0.2 0\n", near, ABC],
    ["a b c\na 0 0.1 0.9\nb 0 0.2\nc 0\n", near, ABC],
    ["  a b c\nb 0.1\nc 0.9 0.2\nd 0.7 0.8 0.6\n", near, `${ABC}|d`],
    ["0.1\n0.9 0.2\n0.7 0.8 0.6\n", near, "1~2|2~3|4"],
    ["1\n0.1 1\n0.9 0.2 1\n", near, "1~2|2~3"],
    [",a,b,c\na,0,0.1,0.9\nb,0.1,0,0.7\nc,0.9,0.2,0\n", near, ABC, /listed at one end only/],
    [",a,b,c\na,0%,10%,90%\nb,10%,0%,2.5 %\nc,90%,2.5 %,0%\n", { below: 50 }, ABC, /50% is 50/],
    [
      "#\n\n  1: a  100.00  80.50  -nan\n  2: b  80.50  100.00  71.00\n  3: c  -nan  71.00  100.00\n",
      { above: 50 },
      ABC,
    ],
    ["  3\na  0.0 0.1\n 0.9\nb  0.1 0.0\n 0.2\nc  0.9 0.2\n 0.0\n", near, ABC],
    [",a.fa,b.fa,c.fa\na,0,0.1,0.9\nb,0.1,0,0.2\nc,0.9,0.2,0\n", near, ABC, /the same items/],
    [",p,q\na,0.1,0.9\nb,0.2,0.3\nc,0.8,0.7\n", near, "a~p|b~p|b~q|c", /bipartite/],
  ])("%j", (...row) => expectGraph(...row));
});

describe("points", () => {
  const SITES = "site,x,y,people\nmill,0,0,5\nford,3,4,7\nwell,3,8,4\n";
  const xy = { points: ["x", "y"], within: 5.5 };
  it.each([
    [SITES, xy, "1~2|2~3"],
    [SITES, { ...xy, within: 5, name: "site" }, "ford~well|mill"],
    [SITES, { within: 5.5 }, "1~2|2~3"],
    [SITES, { points: ["2-4"], within: 5.1 }, "2~3|1"],
    [SITES, { points: ["x"], within: 1 }, "2~3|1"],
    ["# x y\n0.0 0.0\n0.5 0.0\n", xy, "1~2"],
    ["0.5 0.5\n0.5 0.5\n2.5 0\n", { within: 0.1 }, "1~2|3"],
    [
      "2\nan XYZ file\nC 0 0 0\nO 0 0 1.2\n",
      { points: [2, 3, 4], within: 2 },
      "1~2",
      /lines 1 to 2 as a title/,
    ],
    ["id,x,y\nA-1,0,0\nA-2,1,0\n", { ...xy, name: 1 }, "A-1~A-2"],
    ["lat,lon\n0,179.9\n0,-179.9\n0,0\n", { within: 22.3 }, "1~2|3"],
    ["lat,lon\n0,179.9\n0,-179.9\n", { latLon: [1, 2], within: 22.2 }, "1|2"],
    ["x,y\n0,0\n#5,1\n1,1\n", xy, "1~2", /1 row as a comment \(first: line 3/],
  ])("%j %j", (...row) => expectGraph(...row));

  it.each([
    ["x,y\n0,0\n1,\n", xy, /^line 3: the coordinate in "y" is missing/],
    ["x,y\n0,0\nNA,1\n", xy, /^line 3: .*"NA", not a finite number/],
    ["x,y\n0,0\n#N/A,1\n1,1\n", xy, /^line 3: .*"#N.A", not a finite number/],
    ["x,y\n", xy, /no points/],
    ["name,lat,lon\na,52°22′N,4°54′E\nb,51°55′N,4°29′E\n", {}, /^line 2: .*degrees as plain numbers/],
    ["a,b\n120,45\n", { latLon: ["a", "b"], within: 1 }, /^line 2: the latitude 120/],
    [SITES, { ...xy, within: -1 }, /within must be 0 or more/],
    [SITES, { ...xy, weight: "site" }, /^line 2: the weight is "mill"/],
    [lines(6400, () => "1 1"), { points: [1, 2], within: 1 }, /limit of 20,000,000 edges/],
  ])("refuses case %#", (text, options, message) => expectRefusal(text, message, options));

  it("keeps their places, with y pointing down, and their weights", async () => {
    const graph = await readGraph(SITES, { ...xy, weight: "People" });
    expect([[...graph.positions], [...graph.weights]]).toEqual([
      [0, 0, 3, -4, 3, -8],
      [5, 7, 4],
    ]);
  });

  it("are saved again with the answer, as text that no spreadsheet runs", async () => {
    const saved = await writePoints(SITES.replace("mill", "=mill"), xy, { set: [0, 2] });
    expect(saved).toBe("site,x,y,people,in_set\n'=mill,0,0,5,1\nford,3,4,7,0\nwell,3,8,4,1\n");
    expect(await writePoints(saved, xy, { set: [1] })).toMatch(
      /^.*people,in_set\n'=mill,0,0,5,0\nford,3,4,7,1/,
    );
    expect(await writePoints("x;y\n-0,5;1\n2;2\n", xy, { set: [1], weights: [1.5, 2] })).toBe(
      "x;y;weight;in_set\n-0,5;1;1,5;0\n2;2;2;1\n",
    );
    await expect(writePoints(SITES, xy, { set: [3] })).rejects.toThrow(/set/);
  });
});

describe("a second table of weights", () => {
  it.each([
    ["c 3\na 1\nb -2.5\n", undefined],
    ["vertex,weight\na,1\nb,-2.5\nc,3\n", undefined],
    ["worth;name\n1;a\n-2,5;b\n3;c\n", undefined],
    ["name,age,worth\na,9,1\nb,9,-2.5\nc,9,3\n", "worth"],
  ])("%j", async (weights, weight) => {
    const graph = await readGraph("a b\nb c\n", { weights, weight });
    expect([[...graph.weights], graph.warnings]).toEqual([[1, -2.5, 3], []]);
  });

  it.each([
    ["a 1\nb 2\nd 3\n", /^the weights: line 3: there is no vertex "d"/],
    ["a,NaN\nb,2\nc,3\n", /line 1: the weight of "a" is "NaN"/],
    ["a,1\nb,\nc,3\n", /line 2: the weight of "b" is missing/],
    ["a 1\nb 2\n", /line 2: .*weight of "c" is missing/],
    ["a 1\nb 2\nc 3\na 4\n", /line 4: "a" has the weight 1 already/],
    ["name,age,worth\na,9,1\nb,9,2\nc,9,3\n", /which column/],
  ])("refuses %j", (weights, message) => expectRefusal("a b\nb c\n", message, { weights }));
});

describe("what is unclear", () => {
  const pairs = (value) => lines(4, (u) => lines(u - 1, (v) => `s${u},s${v},${value(u, v)}`));
  it.each([
    ["all pairs", `a,b,score\n${pairs((u, v) => u + v)}`, "above"],
    ["all pairs with no header", pairs((u, v) => 1 / (u + v)), "above"],
    ["unrelated people among relatives", "ID1 ID2 Kinship\na b 0.25\nc d -0.01\n", "above"],
    ["likenesses with zeros", ",a,b,c\na,1,0.5,0\nb,0.5,1,0.2\nc,0,0.2,1\n", "above"],
    ["distances", "0 3 4 6\n3 0 5 4\n4 5 0 3\n6 4 3 0\n", "above"],
    ["half of them", "a\nb 0.1\nc 0.9 0.2\n", "above"],
    ["whole coordinates", "x,y\n1,2\n2,3\n", "within"],
    ["coordinates with no header", "0.5 1.5 0.1\n2.5 1.5 0.2\n0.1 0.7 0.3\n0.2 0.2 0.9\n", "within"],
    ["a molecule", "3\nsome water\nO 0.0 0.0 0.1\nH 0.0 0.76 -0.5\nH 0.0 -0.76 -0.5\n", "within"],
    ["named points", "A-1 0.5 1.5\nA-2 2.5 1.5\n", "within"],
    ["places", "city,country,lat,lng\nOslo,NO,59.9,10.7\nRome,IT,41.9,12.5\n", "within"],
    ["items", "name,age,height\nAnn,31,170\nBo,45,181\nCy,31,165\n", "points"],
    ["ends further right", "year,home,away\n2001,a,b\n2001,b,c\n2002,c,d\n2002,d,a\n", "ends"],
    ["a timetable", `task,start,end\n${lines(5, (i) => `t${i},${2 * i},${2 * i + 5}`)}`, "span"],
    ["stretches of a genome", lines(5, (i) => `chr1 ${200 * i} ${200 * i + 500}`), "span"],
    ["groups before members", "fam1,kid1,fam2,kid2\nf,a,g,b\ng,b,f,c\nf,c,g,d\n", "ends"],
  ])("%s: asks, with options that work, and reads as before under a format", async (_, text, needs) => {
    const error = await readGraph(text).then(sketch, (error) => error);
    expect(error).toBeInstanceOf(UnclearInputError);
    expect(error.question.needs).toBe(needs);
    for (const options of error.question.suggestions) await readGraph(text, options);
    expect(error.question.suggestions).not.toEqual([]);
    await readGraph(text, { format: /^,|^0 |^a\n/.test(text) ? "matrix" : "edgelist" });
  });

  it.each([
    ["all pairs with one value", `a,b,score\n${pairs(() => 1)}`, 6],
    ["a weighted triangle", "source,target,weight\na,b,0.5\nb,c,2\na,c,3\n", 3],
    ["decimal names", "1.1 1.2\n1.2 1.3\n1.3 1.1\n", 3],
    ["vertices called x, y and z", "x,y,z\n0,1,0\n1,0,1\n0,1,0\n", 2],
    ["edges from a start to an end", `start,end\n${lines(5, (i) => `${i},${i + 1}`)}`, 5],
    ["a star from a start", `start,end\n${lines(5, (i) => `0,${i}`)}`, 5],
    ["edges that have places", "source,target,x,y\na,b,0.5,1\nb,c,1.5,2\n", 2],
  ])("%s is clear", async (_, text, edges) => expect((await readGraph(text)).edges.length / 2).toBe(edges));
});

describe("names and matrices that look like something else", () => {
  const TUPLES = "(0, 0)~(0, 1)|(0, 1)~(1, 1)";
  const PATH = "1~2|2~3";
  it.each([
    ["(0, 0) (0, 1)\n(0, 1) (1, 1)\n", TUPLES],
    ["(0, 0) (0, 1) {}\n(0, 1) (1, 1) {}\n", TUPLES],
    ["(0, 0),(0, 1),2.5\n(0, 1),(1, 1),3\n", TUPLES, /weights of 2/],
    ["(0, 0)\t(0, 1)\n(0, 1)\t(1, 1)\n", TUPLES],
    ["# an adjacency list\n(0, 1) (0, 0) (1, 1)\n(0, 0)\n(1, 1)\n", TUPLES],
    ["((0, -1), 'a') (1, 2, 3)\n(1, 2, 3) t\n", "((0, -1), 'a')~(1, 2, 3)|(1, 2, 3)~t"],
    ["(1, 2) (2, 3)\n", PATH],
    ["A = [0 1 0; 1 0 1; 0 1 0];\n", PATH],
    ["% a path\n[\n0, 1, 0;\n1, 0, 1;\n0, 1, 0;\n]\n", PATH],
    ["[0 1 0]\n[1 0 1]\n[0 1 0]\n", PATH],
    ["[1 2; 2 3]", PATH],
    ["3×3 Matrix{Int64}:\n ⋅  1  ⋅\n 1  ⋅  1\n ⋅  1  ⋅\n", PATH, /as a title/],
    ["     [,1] [,2] [,3]\n[1,]    0    1    0\n[2,]    1    0    1\n[3,]    0    1    0\n", PATH],
    ["a,b,c,name\n0,1,0,a\n1,0,1,b\n0,1,0,c\n", ABC],
    ["0 1 0 a\n1 0 1 b\n0 1 0 c\n", ABC],
    ["source,sink\nsource,a\na,sink\n", "a~sink|a~source|sink~source"],
    ["a,b\nsource,target\nsource,a\n", "a~b|a~source|source~target"],
    ["x,y2\nstart,end\nb,c\n", "b~c|end~start|x~y2"],
    ["source 1\n1 2\n2 sink\n", "1~2|1~source|2~sink"],
    ["from,to,5\na,b,3\n", "a~b|from~to", /weights of 2/],
    ["c;a\nc;b\nc;d\n", "a~c|b~c|c~d"],
    ["c a 1\nc b 2\nc d 3\n", "a~c|b~c|c~d", /weights of 3/],
  ])("%j", (...row) => expectRead(...row));

  it.each([
    ["Ann Lee Bo Kim\nBo Kim Cy Roe\n", "Ann Lee~Bo Kim|Bo Kim~Cy Roe", /2 words as one name/],
    ["Hall A Hall B {}\nHall C Hall D {}\n", "Hall A~Hall B|Hall C~Hall D", /2 words/],
    ["from to\nRoom 1 Room 2 5\nRoom 2 Room 3 7\n", "Room 1~Room 2|Room 2~Room 3", /2 words/, /weights/],
  ])("%j", (text, ...expected) => expectGraph(text, {}, ...expected));

  it.each([
    "New York Boston\nBoston Reno\nReno New York\n",
    "Room 1 Lab\nLab Room 2\nRoom 2 Room 1\n",
    "San Jose Reno {}\nReno Elko {}\n",
    "Ann Lee E1\nAnn Lee E2\nBo Kim E1\nBo Kim E3\nCy Kim E2\nCy Kim E4\n",
  ])("refuses %j", (text) => expectRefusal(text, /^line 1: the names .* hold blanks/));
});

describe("at the size that people have", () => {
  const answer = async (text, options) =>
    (await solve(await readGraph(text, options), { algorithm: "exact" })).size;

  it("keeps one of each of 20 pairs of relatives among 200 people", async () => {
    const row = (u, v) =>
      `F${v} p${v} F${u} p${u} UN NA ${u <= 40 && u % 2 === 0 && v === u - 1 ? 0.5 : ((u * v) % 90) / 1000} 0.7`;
    const text = `FID1 IID1 FID2 IID2 RT EZ PI_HAT DST\n${lines(200, (u) => lines(u - 1, (v) => row(u, v)))}`;
    expect(await answer(text, { value: "PI_HAT", above: 0.1875 })).toBe(180);
    await expectRefusal(text, /cut-off/);
  });

  it("keeps one of each of 25 pairs of genomes that are alike", async () => {
    const likeness = (u, v) => (u === v ? 1 : u >> 1 === v >> 1 ? 0.9 : ((u + v) % 4) / 10);
    const names = Array.from({ length: 50 }, (_, i) => `g${i}`);
    const text = `${names}\n${lines(50, (u) => names.map((_, v) => likeness(u - 1, v)))}`;
    expect(await answer(text, { above: 0.5 })).toBe(25);
    await expectRefusal(text, /cut-off/);
  });

  it("keeps half of a lattice of 100, given as atoms or as NetworkX's edge list", async () => {
    const atoms = lines(100, (i) => `${(Math.ceil(i / 10) * 5.3).toFixed(1)} ${((i % 10) * 5.3).toFixed(1)}`);
    expect(await answer(atoms, { points: [1, 2], within: 6 })).toBe(50);
    await expectRefusal(atoms, /points, not edges/);
    const grid = lines(10, (x) =>
      lines(9, (y) => `(${x}, ${y}) (${x}, ${y + 1}) {}\n(${y}, ${x}) (${y + 1}, ${x}) {}`),
    );
    expect(await answer(grid, {})).toBe(50);
  });

  it("takes a first line for counts only if it counts the rows past the sample too", async () => {
    const chain = lines(4000, (i) => `${i} ${i + 1}`);
    expect(namesOf(await readGraph(`4005 4000\n${chain}`))).toHaveLength(4005);
    expect((await readGraph(`4005 17\n${chain}`)).edges.length / 2).toBe(4001);
  });
});
