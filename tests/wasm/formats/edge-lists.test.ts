import { describe, expect, it } from "vitest";
import { readGraph } from "../../../wasm/src/formats/read.ts";
import { expectRead, expectRefusal, lines, namesOf, sketch } from "./support.ts";

const PATH = "1~2|2~3";
const ABC = "a~b|b~c";
const TITLE = /as a title/;
const WEIGHTS = /weights of \d+ edge/;
const COUNTS = /line 1 as a count/;
const LONE = /one name/;

describe("separators, quotes and comments", () => {
  it.each([
    ["1 2\n2 3", PATH],
    ["1,2\r\n2,3\r\n", PATH],
    ["1;2\r2;3\r", PATH],
    ["1|2\n2|3\n", PATH],
    ["  1 \t 2  \n\n\t2\t3\n", PATH],
    ["1, 2\n2, 3\n,,\n", PATH],
    ["1 2;\n2 3;\n", PATH],
    ["1,2;;\n2,3;;\n", PATH],
    ["1\u00a02\n2\u00a03\n", PATH],
    ["1 2\n2,3\n3 4\n4 5\n", "1~2|2~3|3~4|4~5"],
    ["1,2\n2 3\n3,4\n4,5\n", "1~2|2~3|3~4|4~5"],
    ["a\tb\nb c\n", ABC],
    ["# one\n% two\n// three\n1 2 # four\n#5 6\n2 3\n", PATH],
    ["a,b # remark\nb,c\n", ABC],
    [",,a,b\n,,b,c\n", ABC],
    ["sep=;\na,x;b\nb;c\n", "a,x~b|b~c"],
    ["New York\tSan Jose\nSan Jose\tReno\n", "New York~San Jose|Reno~San Jose"],
    ["Doe, Jo;Roe, Al\nRoe, Al;Poe, Ed\n", "Doe, Jo~Roe, Al|Poe, Ed~Roe, Al"],
    ['"New York" Reno\nReno "a ""b"""\n', 'New York~Reno|Reno~a "b"'],
    ["'New York' 'Reno'\n'Reno' 'Elko'\n", "New York~Reno|Elko~Reno"],
    ['"a\nb",c\nc,"d,e"\n', "a\nb~c|c~d,e"],
    ["#cats,#dogs\n#dogs,pets\n", "#cats~#dogs|#dogs~pets"],
    ["```text\n1 2\n2 3\n```\n", PATH],
    ["s 1\n1 2\n2 t\n", "1~s|1~2|2~t"],
    ["Paris - Orly,Rome\nRome,Oslo - City\n", "Paris - Orly~Rome|Oslo - City~Rome"],
    ["New York   San Jose\nSan Jose   Reno\n", "New York~San Jose|Reno~San Jose"],
    ["a b\nstart end\nb c\n", `${ABC}|end~start`],
    ["BRCA1,BRCA2\nTP53,MDM2\n", "BRCA1~BRCA2|MDM2~TP53"],
    ["a b {}\nb c {}\n", ABC],
    ["Jean-Luc,Mary-Ann\nMary-Ann,Bo\n", "Jean-Luc~Mary-Ann|Bo~Mary-Ann"],
    ["0-0 0-1\n0-1 1-1\n1-1 1-0\n", "0-0~0-1|0-1~1-1|1-0~1-1"],
    ["GO:1 GO:2\nGO:2 GO:3\n", "GO:1~GO:2|GO:2~GO:3"],
    ["c p\np e\ne c\n", "c~p|c~e|e~p"],
    ["source a\na target\n", "a~source|a~target"],
    ["node1 node2\nnode2 node3\n", "node1~node2|node2~node3"],
    ["v1 v2\nv3 v4\n", "v1~v2|v3~v4"],
    ["007 7\n7 99999999999999999999\n", "007~7|7~99999999999999999999"],
    ["__proto__ constructor\n", "__proto__~constructor"],
  ])("%j", (text, expected) => expectRead(text, expected));

  it("tells thousands of names apart, whatever their length and alphabet", async () => {
    const spell = (i) => [`v${i}`, `a long name ${i}`, `点${i}`, `${i}`, `${i * 1e7}`, `twelve_${i}`][i % 6];
    const text = lines(6000, (i) => `${spell(i)},${spell(((i * 7) % 6000) + 1)}`);
    const expected = new Set(
      text
        .trim()
        .split("\n")
        .map((line) => line.split(",").sort().join("~")),
    );
    expect(new Set(sketch(await readGraph(text)).split("|"))).toEqual(expected);
  });

  it("puts whole numbers in rising order, and leaves out the names 1 to n", async () => {
    expect(namesOf(await readGraph("9000000000 5\n40 5\n"))).toEqual(["5", "40", "9000000000"]);
    expect(await readGraph("3 1\n2 1\n4 2\n")).not.toHaveProperty("names");
  });
});

describe("what is dropped or guessed", () => {
  it.each([
    ["1 2\n2 1\n1 2\n3 3\n2 3\n", PATH, /1 self-loop/, /1 edge repeated in the other/, /1 repeated edge/],
    ["1 2 0,5\n2 3 1,25\n", PATH, WEIGHTS],
    ["a;b;0,5\nb;c;1,5\n", ABC, WEIGHTS],
    ["1 2 5\n2 3 1\n3 4 2\n4 1 3\n", "1~2|1~4|2~3|3~4", /one edge, not/, WEIGHTS],
    ["0 1 1\n0 2 1\n1 2 1\n2 3 1\n", "0~1|0~2|1~2|2~3", WEIGHTS],
    ["a b 0\nb c 2\n", ABC, /1 edge of weight 0/, WEIGHTS],
    ["a b {'weight': 1, 'x': 2}\nb c {'weight': 3, 'x': 2}\n", ABC, /further columns on 2/],
    ["Ann,Bob\nbob,Cy\n", "Ann~Bob|Cy~bob", /look alike.*"Bob" and "bob"/],
    ["a,b\n#a,c\nb,c\n", ABC, /1 row as a comment.*line 2/],
    ["a,b\n#N/A,b\nb,c\n", `#N/A~b|${ABC}`, /"#N.A" as the name/],
    ["| from | to |\n|---|---|\n| a | b |\n| b | c |\n", ABC],
    ["a,b,likes\na,c,hates\n", "a~b|a~c", /further columns/],
    ["a b\nb c\nd\n", `${ABC}|d`, /line 3, "d"/],
    ["1 2 5\n2 3 7\n2 4 1\n9\n", "1~2|2~3|2~4|9", LONE, WEIGHTS],
    ["1.000e+00 2.000e+00\n2.000e+00 3.000e+00\n", PATH, /whole numbers/],
    ["from,to\n1,2.0\n2,3.0\n4,\n", `${PATH}|4`, LONE, /whole numbers/],
    ["from,to\na,b\nc,NA\n", "NA~c|a~b", /"NA"/],
    ["% bip unweighted\n% 3 2 2\n1 1\n1 2\n2 2\n", "c1~r1|c2~r1|c2~r2", /bipartite/],
    ["% sym positive\n1 2 1 900\n2 3 4 901\n", PATH, /further columns/, WEIGHTS],
    ["# Directed graph\n# Nodes: 4 Edges: 2\n1\t2\n2\t3\n", PATH, /announces 4 vertices/, /direction of 2/],
  ])("%j", (text, expected, ...warnings) => expectRead(text, expected, ...warnings));
});

describe("headers and titles", () => {
  it.each([
    ["SOURCE,TARGET\na,b\nb,c\n", ABC],
    ["from to\na b\nb c\n", ABC],
    ["u v\n1 2\n2 3\n", PATH],
    ["Node 1,Node 2\na,b\nb,c\n", ABC],
    ["person,friend\na,b\nb,c\n", ABC],
    ["team_a\tteam_b\na\tb\nb\tc\n", ABC],
    ["who,whom,weight\na,b,2\nb,c,3\n", ABC, WEIGHTS],
    ["Id,Type,Target,Source\n0,Directed,a,b\n1,Undirected,b,c\n", ABC, /direction of 1/],
    ["weight,source_id,target_id\n7,1,2\n8,2,3\n", PATH, WEIGHTS],
    [",source,target\n0,1,2\n1,2,3\n", PATH],
    [",0,1\n0,5,6\n1,6,7\n2,7,8\n", "5~6|6~7|7~8"],
    ['"","V1","V2"\n"1","a","b"\n"2","b","c"\n', ABC],
    ['"from" "to"\n"1" "a" "b"\n"2" "b" "c"\n', ABC],
    ['"V1" "V2"\n"1" 5 6\n"2" 6 7\n"3" 7 8\n', "5~6|6~7|7~8"],
    ["0,a,b\n1,b,c\n", ABC],
    ["source,target\na,b\nsource,target\nb,c\n", ABC],
    ["Our class,,\n\nsource,target\na,b\nb,c\n", ABC, /line 1 as a title/],
    ["Who knows whom, 2020\nfrom;to\na;b\nb;c\n", ABC, TITLE],
    ["Roads from town to town\n1 2\n2 3\n", PATH, TITLE],
    ["Friends in our class\na b\nb c\n", ABC, TITLE],
    ["Friends in class\na,b\nb,c\n", ABC, TITLE],
    ["SUID,name\n7,a (pp) b\n8,b (interacts with) c\n", ABC, /column "name"/],
    ["a pp b\nb pp c\n", ABC, /kind of relation/],
  ])("%j", (text, expected, ...warnings) => expectRead(text, expected, ...warnings));

  it("offers an unknown header as the other reading", async () => {
    const text = "mentor,pupil\na,b\nb,c\nc,a\n";
    const { alternatives } = await expectRead(text, "a~b|a~c|b~c|mentor~pupil", /not as a header/);
    expect(sketch(await readGraph(text, alternatives[0]))).toBe("a~b|a~c|b~c");
  });
});

describe("a first line of counts", () => {
  it.each([
    ["5 2\n1 2\n2 3\n", `${PATH}|4|5`, COUNTS],
    ["4 2\n0 1\n1 2\n", "0~1|1~2|3", COUNTS],
    ["3 2\na b\nb c\n", ABC, COUNTS],
    ["3 2\n10 20\n20 30\n", "10~20|20~30", COUNTS],
    ["4 2\n1 2 9\n2 3 9\n", `${PATH}|4`, COUNTS, WEIGHTS],
    ["4\n1 2\n2 3\n", `${PATH}|4`, COUNTS],
    ["4\n2\n0 1\n1 2\n", "0~1|1~2|3", COUNTS],
    ["4 4 2\n2 1\n3 2\n", `${PATH}|4`, /banner/],
    ["4 4 2\n2 1 0.5\n3 2 0.5\n", `${PATH}|4`, COUNTS, WEIGHTS],
    ["4 6\n1 2\n2 3\n3 4\n", "1~2|2~3|3~4", COUNTS, /announces 6 edges/],
    ["1 2\n2 3\n3 1\n", "1~2|1~3|2~3"],
    ["3 1\n1 2\n2 4\n", "1~2|1~3|2~4"],
    ["4 3\n3 2\n2 1\n", "1~2|2~3|3~4", /as an edge, not as the numbers/],
  ])("%j", (text, expected, ...warnings) => expectRead(text, expected, ...warnings));

  it("can be taken either way", async () => {
    const { alternatives } = await readGraph("3 2\n1 2\n1 3\n");
    expect(sketch(await readGraph("3 2\n1 2\n1 3\n", alternatives[0]))).toBe("1~2|1~3|2~3");
    expect(sketch(await readGraph("4 4 2\n0 1\n1 2\n", { format: "edgelist-counts" }))).toBe("0~1|1~2|3");
  });
});

describe("typed notation", () => {
  it.each([
    ["a -- b\nb -- c\n", ABC],
    ["a-b\nb-c\nd\n", `${ABC}|d`, /outside any edge/],
    ["1-2, 2-3", PATH],
    ["1-2 2-3", PATH],
    ["a-b-c", ABC],
    ["a - b; b - c;", ABC],
    ["Mary-Ann - Van Dyke\nVan Dyke – Bo\n", "Mary-Ann~Van Dyke|Bo~Van Dyke"],
    ["a -> b -> c\n", ABC, /direction of 2/],
    ["a->b\nb->c\n", ABC, /direction of 2/],
    ["a -- b 5\nb -- c: 2.5\n", ABC, WEIGHTS],
    ["a-b 5\nb-c 2\n", ABC, WEIGHTS],
    ['"a -- x" -- b [color=red];\n', "a -- x~b"],
    ["{1 <-> 2, 2 <-> 3}", PATH],
    ["1,2 2,3", PATH],
    ["1 2, 2 3", PATH],
    ["a,b; b,c", ABC],
    ["(1, 2)\n(2, 3)\n", PATH],
    ["edges = [('a', 'b'), ('b', 'c')]", ABC],
    ["V = {1, 2, 3, 4}\nE = {{1, 2}, {2, 3}}", `${PATH}|4`],
  ])("%j", (text, expected, ...warnings) => expectRead(text, expected, ...warnings));
});

describe("refusals", () => {
  const chain = lines(40, (i) => `${i} ${i + 1}`);
  it.each([
    ["an open quote", 'a,b\n"c,d\ne,f\n', /^line 2: a quote/],
    ["a cut in the last edge", `${chain}4`, /^line 41: .*cut off/],
    ["a cut that SNAP's comment shows", `# Nodes: 99 Edges: 98\n${chain}`, /^line 41: .*cut off/],
    ["a cut that the counts show", `99 198\n${chain}`, /^line 41: .*cut off/],
    ["a dash without a name", "a -- b\nb --\n", /^line 2: a name is missing/],
    ["only comments", "# nothing\n", /no edges/],
    ["only a header", "source,target\n", /no edges/],
    ["a list of words", "apples\npears\n", /^line 1: expected the two ends/],
    [
      "prose",
      "Dear all,\nthe meeting is moved to Monday.\nSee you there!\n",
      /^line \d: .*not in any graph format/,
    ],
    ["a sentence", "this is not a graph", /not in any graph format/],
    ["a table of vertices", "Id,Label\n1,a\n2,b\n", /table of vertices/],
  ])("%s", (_, text, message) => expectRefusal(text, message));
});
