// Valid inputs of the forms that the writers do not make, each with the options that read it.
import type { ReadOptions } from "../../wasm/src/formats/options.ts";

const MTX = "%%MatrixMarket matrix";
const PLACES = "Site;Latitude;Longitude;People\nA;-16,5;179,9;10\nB;-16,6;-179,8;25\nC;-17;178;3\n";
const TALKS =
  "talk,day,start,end,host,seats\na,Mon,9:00,10:30,Jo,5\nb,Mon,10am,11am,,7\nc,Tue,,,Jo,1\na,Tue,23:00,1:00,Al,5\n";

export const TEXTS: readonly (readonly [string, ReadOptions?])[] = [
  ["c formula\np cnf 3 3\n1 -2 3 0\n-1 2 0\n-3 0\n%\n0\n"],
  ["p edge 3 2\nd 2 L2\nv 0 1\nv 1 1\nv 2 0\np 1 2 4\np 2 3 5\ns col 2\n"],
  ["p ocr 2 2 2 1\n1\n3\n2\n4\n1 3\n2 4\n"],
  ["4 4 0\n2 3\n3\n4\n\n"],
  ["3 2 111 2\n1 7 7 2 5\n1 7 8 1 5 3 6\n1 7 9 2 6\n", { weight: "weight 2", above: 5 }],
  [
    "33D32945 STP File\nSECTION Graph\nNodes 2\nEdges 1\nE 1 2 5\nEND\nSECTION Coordinates\nDD 1 0 0\nDD 2 1 1\nEND\nEOF\n",
  ],
  ["3\n0 1\n1 2\n2 1\n0 1\n1 2\n"],
  ["11\np edge 3 2\n\x00\x7f\x40"],
  [`${MTX} array real symmetric\n3 3\n0\n0.5\n0\n0\n-2\n0\n`, { below: 1 }],
  [`${MTX} coordinate complex general\n2 3 2\n1 1 0 1\n2 3 1.5 0\n`],
  ["%MatrixMarket matrix coordinate pattern symmetric\n% 4 4 2\n2 1\n3 2\n"],
  [">>digraph6<<&DI?AO?\n"],
  [
    '*Network n\n*Vertices 3 1\n1 "a" 0 0\n2 b 1 0\n3 "c" 1 1\n*Matrix :1\n1 2\n*Arcslist :2\n1 2 -3\n*Vector v\n*Vertices 3\n1\n',
  ],
  ["1 Al Roe\n2 Bo\n3 Cy\n#\n1 2 knows\n"],
  ["# a\nb 0.5\nc 2\n# b\nc 1\n", { above: 0.7 }],
  ["a 2\nb {'weight': 2}\nc {}\nb 1\nc {}\nc 0\n"],
  ["a pp b c\nb pp c\nc pd a\nd\n", { fileName: "a.sif" }],
  ["SUID,shared name,interaction\n1,a (pp) b,pp\n2,b (pp) c,pp\n"],
  [
    'strict digraph G { node [weight=2]; edge [w=1] a:n -> { b "c" + "d" } -> <<i>e</i>> [w=3]; subgraph s { f } f -> subgraph s {} /* c */ }',
    { weighted: true },
  ],
  [
    '<graphml><key id="k" for="edge" attr.name="r"><default>1</default></key><graph><node id="g"><data key="d"><y:Geometry x="0" y="1"/><y:NodeLabel>G</y:NodeLabel></data><graph><node id="a"/></graph></node><edge source="a" target="g"><data key="k">2</data></edge><hyperedge><endpoint node="a"/><endpoint node="g"/></hyperedge></graph></graphml>',
    { above: 1 },
  ],
  [
    '{"graphs": [{"nodes": {"a": {"metadata": {"weight": 1}}, "b": {"metadata": {"weight": 2}}}, "hyperedges": [{"nodes": ["a", "b"]}]}]}',
    { weighted: true },
  ],
  [
    '{"elements": [{"group": "nodes", "data": {"id": "a"}, "position": {"x": 1, "y": 2}}, {"data": {"id": "b"}}, {"data": {"source": "a", "target": "b"}}]}',
  ],
  ['{"nodes": [{"id": [0, 1]}, {"id": 2}], "adjacency": [[{"id": 2, "weight": 3}], [{"id": [0, 1]}]]}'],
  ["{'links': {'b': 2}, 'b': ['links', ('c', 4)], 'c': []}"],
  ["V = {1, 2, 3}, E = {{1, 2}, {2, 3}}"],
  ["[[0, 1, 0, 0], [1, 0, 0.5, 0], [0, 0.5, 0, 1], [0, 0, 1, 0]]"],
  ["[0 1 0\n 1 0 1\n 0 1 0]\n"],
  [
    '{"a": "x", "b": {"id": "y"}, "r": 0.9}\n{"a": "y", "b": {"id": "z"}, "r": null}\n',
    { ends: ["a", "b.id"], above: 0.5 },
  ],
  ["a -- b -- c\nc -> d, e\n"],
  ["a: b, c\nb: a\nc: a\nd:\n"],
  ["(0, 0) (0, 1) {}\n(0, 1) (1, 1) {}\n(1, 1) (1, 0) {}\n"],
  ["% sym unweighted\n% 2 3 3\n1 2\n2 3\n"],
  ["4 3\n0 1\n1 2\n2 3\n"],
  ['sep=;\nMy pairs\n;Source;Target;Weight\n0;"a;1";b;0,5\n1;b;c;2\n', { above: 1 }],
  ["| from | to |\n|---|---|\n| a | b |\n| b | c |\n"],
  [",a,b,c,Total\na,0,1,0,1\nb,1,0,1,2\nc,0,1,0,1\nTotal,1,2,1,4\n"],
  [",a,b,c\na,1,0.8,-0.9\nb,0.8,1,NA\nc,-0.9,NA,1\n", { above: 0.7, absolute: true }],
  ["3\na\nb 0.1\nc 0.5 0.2\n", { below: 0.3 }],
  [
    "#FID1\tIID1\tFID2\tIID2\tNSNP\tKINSHIP\nf\ta\tf\tb\t9\t0.25\nf\tb\tg\tc\t9\t0.01\n",
    { value: "KINSHIP", above: 0.1 },
  ],
  [
    " FID1 IID1 FID2 IID2 RT PI_HAT\n 1 a 1 b FS 0.5\n 1 a 2 c UN 0.01\n 1 b 2 c UN 0\n",
    { value: "PI_HAT", above: 0.2 },
  ],
  ["name,x,y,w\na,0,0,1\nb,0.5,0,2\nc,3,4,5\n", { points: ["x", "y"], within: 1, name: "name", weight: "w" }],
  [PLACES, { latLon: ["Latitude", "Longitude"], within: 70, name: 1 }],
  [
    TALKS,
    {
      span: ["start", "end"],
      per: "day",
      same: ["host"],
      name: "talk",
      weight: "seats",
      skipIncomplete: true,
    },
  ],
  ["from;to\n6.3.2031 9:00;16.3.2031 5pm\nMarch 7, 2031;2031-03-09T12:00\n", { span: ["from", "to"] }],
  [
    "c1\t5\t90\t0\t4\nc1\t70\t120\t2\t9\n#c2\t1\t2\t3\t4\n",
    {
      span: [
        [2, 3],
        [4, 5],
      ],
      per: 1,
    },
  ],
  ["01 02 03\n02 04\n05\n", { format: "cliques", items: "f 01 0 0 1 -9\nf 06 0 0 2 -9\n" }],
  ["guest,art,law,golf\na,1,x,\nb,0,yes,1\nTotal,1,2,1\n", { format: "incidence" }],
  [
    '{"type": "FeatureCollection", "features": [{"type": "Feature", "properties": {"n": "a"}, "geometry": {"type": "Point", "coordinates": [4.9, 52.4]}}, {"geometry": null}]}',
    { within: 1, skipIncomplete: true },
  ],
  ['WKT,n\n"POINT (4.9 52.4)",a\n"POINT (4.91 52.4)",b\n', { latLon: ["WKT"], within: 1 }],
  [
    "a,b,r,n\np|1,q|2,90%,5\nq|2,r # 3,40%,1\n",
    { value: "r", above: 50, cutOffs: [{ value: "n", below: 9 }] },
  ],
  ["  3\nOld Mole   0.0 0.1\n 0.9\n7          0.1 0.0\n 0.2\nVole       0.9 0.2\n 0.0\n", { below: 0.5 }],
  ["#\n  1: sp|P1|A  100  80\n  2: b  80  100\n", { above: 50 }],
];

/** Options that an input was not made for. */
export const STRANGE_OPTIONS: readonly ReadOptions[] = [
  { weighted: true, keepLoops: true },
  { weight: "weight" },
  { above: 0.5, absolute: true },
  { below: 2, value: 3 },
  { ends: [1, 2] },
  { ends: [2, 3], value: 1, above: 0 },
  { points: [1, 2], within: 1.5 },
  { latLon: [2, 3], within: 500, name: 1 },
  { span: [2, 3], per: 1, skipIncomplete: true },
  { same: [1], name: 2, dates: "mdy" },
  { member: "g.txt", sheet: "1" },
];
