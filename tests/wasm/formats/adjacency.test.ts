import { describe, expect, it } from "vitest";
import { readGraph } from "../../../wasm/src/formats/read.ts";
import { expectRead, expectRefusal, lines, sketch } from "./support.ts";

const PATH = "1~2|2~3";
const ABC = "a~b|b~c";
const K4 = "1~2|1~3|1~4|2~3|2~4|3~4";
const WEIGHTS = /weights of \d+ edge/;

describe("adjacency matrices", () => {
  it.each([
    ["0 1 0\n1 0 1\n0 1 0\n", PATH],
    ["0,1,0,\n1,0,1,\n0,1,0,\n", PATH],
    ["010\n101\n010\n", PATH],
    ["0.0e+00 1.0e+00 0.0e+00\n1.0e+00 0.0e+00 1.0e+00\n0.0e+00 1.0e+00 0.0e+00\n", PATH],
    ["0 0 0\n0 0 0\n0 0 0\n", "1|2|3"],
    ["0 1 0\n0 0 1\n0 0 0\n", PATH, /direction of 2/],
    ["0;0,5;0;0\n0,5;0;2;0\n0;2;0;0\n0;0;0;0\n", `${PATH}|4`, WEIGHTS],
    ["0 5 0\n5 0 7\n0 7 0\n", PATH, /not as weighted edges/, WEIGHTS],
    ["[[0, 1, 0], [1, 0, 1], [0, 1, 0]]", PATH],
    ["[[0. 1. 0.]\n [1. 0. 1.]\n [0. 1. 0.]]", PATH],
    [",a,b,c\na,0,1,0\nb,1,0,1\nc,0,1,0\n", ABC],
    ["name,a,b,c\nb,1,0,1\nc,0,1,0\na,0,1,0\n", ABC],
    ["  a b c\na 0 1 0\nb 1 0 1\nc 0 1 0\n", ABC],
    ["\ta\tb\tc\na\t\t1\t\nb\t1\t\t1\nc\t\t1\t\n", ABC],
    ["a,b,c\n0,1,0\n1,0,1\n0,1,0\n", ABC],
    ["a 0 1 0\nb 1 0 1\nc 0 1 0\n", ABC],
    [",a,b,c\n0,0,1,0\n1,1,0,1\n2,0,1,0\n", ABC],
    [",a,b,c\na,-,x,\nb,TRUE,NA,x\nc,FALSE,x,-\n", ABC],
    [",0,1,2\n0,0,1,0\n1,1,0,1\n2,0,1,0\n", "0~1|1~2"],
    ["0,1,2\n0,1,0\n1,0,1\n0,1,0\n", "0~1|1~2"],
    ["id,5,6,7\n5,0,1,0\n6,1,0,1\n7,0,1,0\n", "5~6|6~7"],
    ["  1 2 3\n1 0 1 0\n2 1 0 1\n3 0 1 0\n", PATH],
    ['"","V1","V2","V3"\n"1",0,1,0\n"2",1,0,1\n"3",0,1,0\n', PATH],
    ['"","A.n","b","X3"\n"A n",0,1,0\n"b",1,0,1\n"3",0,1,0\n', "A n~b|3~b"],
    ["Who meets whom,,,\n,a,b,c\na,0,1,0\nb,1,0,1\nc,0,1,0\n", ABC, /line 1 as a title/],
    ["Adjacency matrix:\n0 1 0\n1 0 1\n0 1 0\n", PATH, /line 1 as a title/],
    ["3\n0 1 0\n1 0 1\n0 1 0\n", PATH, /line 1/],
    ["3 3\n0 1 0\n1 0 1\n0 1 0\n", PATH, /line 1/],
    [",a,b,c\na,0,1,0\nb,1,0,1\nc,0,1,0\nTotal,1,2,1\n", ABC, /row of totals on line 5/],
    [",a,b,c,All\na,0,1,0,1\nb,1,0,1,2\nc,0,1,0,1\nAll,1,2,1,4\n", ABC, /row of totals/, /last column/],
    [",BP,Eni,Total\nBP,0,0,1\nEni,0,0,1\nTotal,1,1,0\n", "BP~Total|Eni~Total", /line 4 as a vertex/],
    [",p,q,r\na,1,0,0\nb,1,1,0\n", "a~p|b~p|b~q|r", /bipartite/],
    [",b,c\na,1,0\nb,0,1\n", ABC, /different labels/, /direction/],
  ])("%j", (text, expected, ...warnings) => expectRead(text, expected, ...warnings));

  it.each([
    ["0 1 0 0\n1 0 1 0\n0 1 0 1\n", /^line 3: .*3 rows and 4 columns.*cut off/],
    ["0 1 0 0\n1 0 1 0\n0 1 0 1\n0 0", /^line 4: .*cut off/],
    ["0 1 0 0\n1 0 1\n0 1 0 1\n0 0 1 0\n", /^line 2: the row has 3 values/],
    [",a,b,c\na,0,1,0\nb,1,0,1\n", /^line 3: .*cut off/],
    [",a,b,c\na,0,#REF!,0\nb,1,0,1\nc,0,1,0\n", /^line 2: .*"#REF!"/],
    [",a,b,c,note\na,0,1,0,hm\nb,1,0,1,hm\nc,0,1,0,hm\n", /^line \d/],
    [",a,b,a\na,0,1,0\nb,1,0,1\na,0,1,0\n", /the label "a"/],
    [lines(6, (i) => (i === 4 ? "0 0 0 oops 0 0" : "0 0 0 0 0 0")), /^line 4: .*"oops"/],
  ])("refuses %j", (text, message) => expectRefusal(text, message));

  it("reads a rectangle as bipartite when told to", async () => {
    expect(sketch(await readGraph("1 0 0\n1 1 0\n", { format: "biadjacency" }))).toBe("c1~r1|c1~r2|c2~r2|c3");
  });

  it("reads a matrix that is larger than the sample", async () => {
    const row = (u) => Array.from({ length: 400 }, (_, v) => (Math.abs(u - v - 1) === 1 ? 3 : 0)).join(",");
    const graph = await readGraph(lines(400, row));
    expect([graph.vertexCount, graph.edges.length / 2]).toEqual([400, 399]);
  });
});

describe("adjacency lists", () => {
  it.each([
    ["1 2 3\n2\n3\n4\n", "1~2|1~3|4"],
    ["1 2\n2 1 3\n3 2\n", PATH],
    ["1 2 3 4\n2 1 3 4\n3 1 2 4\n4 1 2 3\n", K4],
    ["a,b,c\nb,c\n", "a~b|a~c|b~c"],
    ["a: b\nb: a, c\nc: b\nd:\n", `${ABC}|d`],
    ["# a\nb\n# b\nc\n# d\n", `${ABC}|d`],
    ["a 1\nb {}\nb 1\nc {}\nc 0\nd 0\n", `${ABC}|d`],
    ["1:2,3\n2:1\n3:1\n", "1~2|1~3"],
    ["Al Roe: Jo Doe, Bo\nBo: Al Roe\nJo Doe: Al Roe\n", "Al Roe~Jo Doe|Al Roe~Bo"],
    ["a: [b]\nb: [a, c]\nc: [b]\n", ABC],
    ["a: b(3)\nb: c(4)\n", ABC, WEIGHTS],
    ["1 -> 2, 3\n2 -> 1\n3 -> 1\n", "1~2|1~3"],
    ["1 -> 2 3\n4 ->\n", "1~2|1~3|4"],
    ["a: b c\nb: a\n", "a~b|a~c", /1 edge listed at one end only/],
    ["4 2\n1 2\n2 1 3\n3 2\n4\n", `${PATH}|4`, /line 1 as a count/],
    ["4\n1 2\n2 1 3\n3 2\n4\n", `${PATH}|4`, /line 1 as a count/],
    ["{'a': ['b'], 'b': ['a', 'c'], 'c': ['b'], 'd': []}", `${ABC}|d`],
    ["graph = {\n  1: {2},\n  2: {1, 3},\n  3: {2},\n}", PATH],
  ])("%j", (text, expected, ...warnings) => expectRead(text, expected, ...warnings));

  it("lets the extension settle three numbers to a line, and offers the other reading", async () => {
    const text = "1 2 3\n2 3 4\n";
    const { alternatives } = await readGraph(text);
    const asLists = "1~2|1~3|2~3|2~4";
    expect(sketch(await readGraph(text, alternatives[0]))).toBe(asLists);
    expect(sketch(await readGraph(text, { fileName: "g.ADJLIST.gz" }))).toBe(asLists);
    expect(sketch(await readGraph(text, { fileName: "g.edges" }))).toBe(PATH);
  });
});

describe("METIS", () => {
  it.each([
    ["% made up\n4 2\n2\n1 3\n% within\n2\n\n", `${PATH}|4`],
    ["4 2\r\n\r\n3\r\n2 4\r\n3\r\n", "2~3|3~4|1"],
    ["4 2\n2\n1 3\n2\n", `${PATH}|4`, /last 1 vertex/],
    ["3 2 1\n2 9\n1 9 3 8\n2 8\n", PATH, WEIGHTS],
    ["3 2 011\n7 2 9\n7 1 9 3 8\n7 2 8\n", PATH, /weights of 3 vertices/, WEIGHTS],
    ["3 2 110 2\n1 7 7 2\n1 7 7 1 3\n1 7 7 2\n", PATH, /weights of 3 vertices/],
    ["3 5\n2\n1 3\n2\n", PATH, /announces 5 edges/],
    ["4 6\n2 3 4\n1 3 4\n1 2 4\n1 2 3\n", K4],
    ["4 4\n2 4\n1 3\n2 4\n1 3\n", "1~2|1~4|2~3|3~4", /METIS, not as an edge list/],
    ["4 4\n1 2\n2 3\n3 4\n4 1\n", "1~2|1~4|2~3|3~4", /as a count/],
  ])("%j", (text, expected, ...warnings) => expectRead(text, expected, ...warnings));

  it.each([
    ["5 4\n2\n1 3\n2 4\n3 5\n", /^line 5: .*cut off/],
    ["4 4\n2 3\n1 3\n2 4\n3\n", /^line 4: the edge 1-3 is listed at one end only/],
    ["4 3\n2\n1 3\n2 4\n3 9\n", /^line 5: there is no vertex 9/],
    ["3 2\n2\n1 3\n2\n1\n", /^line 5: .*more lines follow/],
    ["3 2 1\n2 9\n1 9 3\n2 8\n", /^line 3: a weight/],
  ])("refuses %j", (text, message) => expectRefusal(text, message));
});
