// Programmes, rotas and enrolments in the shapes that people give them.
import { expect, it } from "vitest";
import { itemValues } from "../../../wasm/src/formats/index.ts";
import { readGraph, writeTable } from "../../../wasm/src/index.ts";
import { expectGraph, expectRefusal, sketch } from "./support.ts";

const NIGHTS =
  "shift,date,from,to\nnight,2031-03-06,22:00,6:00\nearly,2031-03-07,5:00,13:00\nlate,2031-03-07,22:30,23:00\n";
const LEAVE = "who,first,last\na,2031-07-01,2031-07-05\nb,2031-07-05,2031-07-09\nc,2031-07-10,2031-07-11\n";
const GFF =
  "##gff-version 3\nchr1\ts\tgene\t100\t200\t.\t+\t.\tID=a;N=1\nchr1\ts\tgene\t200\t300\t.\t-\t.\tID=b\nchr2\ts\tgene\t150\t250\t.\t+\t.\tID=c\n";
const EXAMS = "Art~Law|Art~Maths|Law~Maths|Law~Music";

it.each([
  ["talk,time\na,9:00-10:30\nb,10:00 – 11:00\nc,11:00-12:00\n", "a~b|c"],
  [
    "Talk,Speaker,Day,Time\na,S1,Monday,9:00 – 10:30\nb,S2,Monday,10:00 – 11:00\nc,S1,Tuesday,9:00 – 12:00\n",
    "a~b|c",
  ],
  ["talk,start,duration\na,9:00,90\nb,10:00,60\nc,11:00,5\n", "a~b|c"],
  ["Vortrag;Tag;Beginn;Ende\na;Mo;9.00;10.30\nb;Mo;10.15;11.00\nc;Di;9.00;12.00\n", "a~b|c"],
  [
    "what,Start Date,Start Time,End Date,End Time\na,2031-03-06,9:00,2031-03-07,8:00\nb,2031-03-07,7:00,2031-03-07,9:45\nc,2031-03-08,9:00,2031-03-08,9:30\n",
    "a~b|c",
  ],
  ["talk,start,end\na,9:00,10:00\nb,9:30,11:00\nc,TBA,TBA\n", "a~b"],
  [NIGHTS, "early~night|late"],
  [GFF, "1~2|3"],
  [
    "Student ID,Student Name,Course,Title\n11,Ann,Art,x1\n11,Ann,Law,x2\n12,Bo,Law,x2\n12,Bo,Maths,x3\n",
    "Art~Law|Law~Maths",
  ],
  ["exam,student\nArt,Ann\nLaw,Ann\nLaw,Bo\nMaths,Bo\n", "Art~Law|Law~Maths"],
  ["Student,Exam 1,Exam 2,Exam 3\nAnn,Maths,Law,Art\nBo,Law,Music,\nCy,Art,,\n", EXAMS],
  ['Student,Courses\nAnn,"Maths, Law, Art"\nBo,"Law, Music"\nCy,Art\n', EXAMS],
])("the first suggestion for %j is what it means", async (text, expected) => {
  const outcome = await readGraph(text).catch((error) => error);
  const [options] = (outcome.question ?? outcome.assumption).suggestions;
  expect(sketch(await readGraph(text, options)), JSON.stringify(options)).toBe(expected);
});

it.each([
  ["talk,time\na,11-1 pm\nb,12:30-2pm\nc,2-3pm\nd,9 to 11 am\n", { span: "time" }, "1~2|3|4"],
  ["start,duration\n0,90\n80,100\n170,200\n", { span: "start,duration" }, "1~2|2~3"],
  ["start,Length (hours)\n9:00,1.5\n10:15,20 min\n10:35,0:30\n", { span: [1, 2] }, "1~2|3"],
  ["start,nights\n2031-03-06,2\n2031-03-07,1\n2031-03-08,1\n", { span: [1, 2] }, "1~2|3"],
  [NIGHTS, { span: "from,to", per: "date" }, "1|2|3", /next day.*third one of --span/],
  [LEAVE, { span: "first,last" }, "1|2|3", /--inclusive/],
  [LEAVE, { span: "first,last", inclusive: true }, "1~2|3"],
  [GFF, { span: [4, 5], per: 1 }, "1|2|3", /--inclusive/],
  ["talk,by\na,Ann; Bo\nb,Bo\n", { same: "by" }, "1|2", /whole cells/],
  ['talk,by\na,"Lee, Ann"\nb,"Lee, Bo"\n', { same: "by" }, "1|2"],
  ["Ann: Maths, Law, Art\nBo: Law, Music\n", { format: "cliques" }, EXAMS],
  ["Name;Art;Law;Total\nAnn;ja;nein;1\nBo;nein;ja;1\n", { format: "incidence" }, "Art|Law", /"Total"/],
])("%j with %j", (...row) => expectGraph(...row));

it("refuses an inclusive end for times of day", () =>
  expectRefusal(NIGHTS, /--inclusive goes with/, { span: "from,to", inclusive: true }));

it("leaves the cells of a table with tabs as they were, however often it is saved", async () => {
  const save = async (text) =>
    writeTable(await readGraph(text, { span: [4, 5], per: 1 }), { indices: [0] }, { separator: "\t" });
  const saved = await save(GFF.replace("ID=c", "=c"));
  expect(saved).toMatch(
    /^#column 1\t.*\nchr1\ts\tgene\t100\t200\t\.\t\+\t\.\tID=a;N=1\t1\n.*\n.*\t'=c\t0\n$/,
  );
  expect(await save(saved)).toBe(saved);
});

it("gives the values of a column with gaps only to those who ask for the gaps", async () => {
  const graph = await readGraph("x,error\n0,5\n1,\n2,NA\n", { points: ["x"], within: 1 });
  expect([...itemValues(graph, "error", { gaps: true })]).toEqual([5, Number.NaN, Number.NaN]);
  expect(() => itemValues(graph, "error")).toThrow(/^line 3: .*missing/);
});
