// The four questions from the text of a table to the answer. tests/core/questions has the engine against brute force.
import { describe, expect, test } from "vitest";
import {
  generate,
  groups,
  InputError,
  readGraph,
  solve,
  UnclearInputError,
  writeTable,
} from "../../../wasm/src/index.ts";

const SITES = "site,x,y,price,kind\nmill,0,0,0.1,a\nford,1,0,0.2,a\nwell,9,0,-4,b\ninn,4,0,7,b\n";
const XY = { points: ["x", "y"], name: "site" };
const GENOMES = "a,b,identity\np,q,98\np,r,71\np,s,80\nq,r,75\nq,s,90\nr,s,85\n";

const answer = async (text, reading, options) => solve(await readGraph(text, reading), options);

function randomFrom(seed) {
  let state = seed;
  return (below) => {
    state = (state * 48271) % 2147483647;
    return state % below;
  };
}

function subsetsOf(items) {
  return items.reduce((sets, item) => sets.flatMap((set) => [set, [...set, item]]), [[]]);
}

const pairsOf = (set) => set.flatMap((a, i) => set.slice(0, i).map((b) => [a, b]));
const sum = (set, field) => set.reduce((total, item) => total + item[field], 0);
const bestOf = (worths) => worths.sort((a, b) => b[0] - a[0] || b[1] - a[1])[0];

test("all four agree with brute force on tables with rules, weights and pins", async () => {
  for (let seed = 1; seed <= 25; seed++) {
    const random = randomFrom(7919 * seed);
    const items = Array.from({ length: 8 }, (_, i) => ({
      name: `n${i}`,
      ...{
        x: random(9),
        y: random(9),
        kind: random(2),
        owner: random(12),
        w: 1 + random(2),
        p: random(9) - 4,
      },
    }));
    const text = [Object.keys(items[0]), ...items.map(Object.values)].join("\n");
    const rule = { points: "x,y", per: "kind", same: "owner", name: "name" };
    const apart = ([a, b]) => (a.kind === b.kind ? Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2) : Infinity);
    const clash = ([a, b]) => a.owner === b.owner || apart([a, b]) < 4.5;
    const named = (names) => names.map((name) => items[name.slice(1)]);
    const pinned = subsetsOf(items).filter((set) => set.includes(items[0]) && !set.includes(items[7]));
    const pins = { include: ["n0"], exclude: ["n7"] };

    const found = await answer(
      text,
      { ...rule, within: 4.5, weight: "w" },
      { preferLow: "p", explain: true, ...pins },
    );
    const valid = pinned.filter((set) => !pairsOf(set).some(clash));
    expect([found.weight, 0 - found.preferred]).toEqual(
      bestOf(valid.map((set) => [sum(set, "w"), 0 - sum(set, "p")])),
    );
    expect(found.optimal).toBe(true);
    expect([...found.set, ...Object.keys(found.excludedBy)].sort()).toEqual(items.map(({ name }) => name));
    for (const [name, by] of Object.entries(found.excludedBy)) {
      const [item] = named([name]);
      const rivals = named(found.set).filter((kept) => clash([item, kept]));
      const least = Math.min(...rivals.map((kept) => apart([item, kept])));
      const nearest = rivals.filter((kept) => apart([item, kept]) === least).map((kept) => kept.name);
      expect(rivals.length > 0 ? nearest : [null]).toContain(by);
    }

    const three = await answer(text, { ...rule, count: 3, prefer: "p" }, pins);
    const triples = pinned.filter(
      (set) => set.length === 3 && pairsOf(set).every(([a, b]) => a.owner !== b.owner),
    );
    const worth = (set) => [Math.min(99, ...pairsOf(set).map(apart)), sum(set, "p")];
    expect([three.within ?? 99, three.preferred]).toEqual(bestOf(triples.map(worth)));
    expect(worth(named(three.set))).toEqual([three.within ?? 99, three.preferred]);

    const grouped = await groups(await readGraph(text, { ...rule, within: 4.5 }));
    const fewest = ([item, ...rest], made) =>
      item === undefined
        ? made.length
        : Math.min(
            ...[...made, []]
              .filter((group) => !group.some((other) => clash([item, other])))
              .map((group) => fewest(rest, [...made.filter((other) => other !== group), [...group, item]])),
          );
    expect([grouped.count, grouped.optimal]).toEqual([fewest(items, []), true]);
    expect(grouped.groups.flat().sort()).toEqual(items.map(({ name }) => name));
    expect(grouped.groups.flatMap((names) => pairsOf(named(names))).some(clash)).toBe(false);
  }
});

describe("prefer", () => {
  test("takes a column, a list of items, an attribute or numbers", async () => {
    expect(await answer(SITES, { ...XY, within: 2 }, { prefer: "PRICE" })).toMatchObject({
      preferred: 3.2,
      size: 3,
    });
    expect((await answer(SITES, { ...XY, within: 2, preferLow: 4 })).set).toEqual(["mill", "well", "inn"]);
    const items = "id,depth\np,1\nq,5\nr,1\ns,2\nt,0\n";
    expect((await answer(GENOMES, { above: 95, items }, { prefer: "depth" })).set).toEqual([
      "q",
      "r",
      "s",
      "t",
    ]);
    expect((await answer("graph { a [v=1]; b [v=2]; a -- b }", {}, { prefer: "v" })).set).toEqual(["b"]);
    expect((await solve(await generate("path", { n: 3 }), { prefer: [-1, 1e9, -1] })).preferred).toBe(-2);
  });

  test("a row without a value is refused, or left out on request", async () => {
    const [text, reading] = [SITES.replace("-4", ""), { ...XY, within: 2, prefer: "price" }];
    await expect(readGraph(text, reading)).rejects.toThrow(/line 4: .*"price".*--skip-incomplete/);
    expect((await answer(text, { ...reading, skipIncomplete: true })).set).toEqual(["ford", "inn"]);
  });
});

describe("count", () => {
  test.each([
    ["points found by their titles", SITES, {}, 4],
    ["the globe, across the date line", "lat,lon\n0,179\n0,-179\n0,178.5\n0,-170\n", {}, 277.9877],
    ["similarities, by their title", GENOMES, {}, 85],
    ["distances, by their title", GENOMES.replace("identity", "distance"), {}, 80],
    ["values that are said to be distances", GENOMES, { alike: "low" }, 80],
    ["a distance matrix", ",a,b,c,d\na,0,1,5,6\nb,1,0,2,7\nc,5,2,0,3\nd,6,7,3,0\n", {}, 3],
    ["correlations", ",a,b,c,d\na,1,-.9,.2,.3\nb,-.9,1,.1,.5\nc,.2,.1,1,.4\nd,.3,.5,.4,1\n", {}, 0.2],
    [
      "them without signs",
      ",a,b,c,d\na,1,-.9,.2,.3\nb,-.9,1,.1,.5\nc,.2,.1,1,.4\nd,.3,.5,.4,1\n",
      { absolute: true },
      0.4,
    ],
    ["a graph file", "graph { a -- b [sim=1]; b -- c [sim=3]; a -- c [sim=2] }", { value: "sim" }, 3],
  ])("%s", async (_, text, reading, within) => {
    const found = await answer(text, { ...reading, count: 3 });
    expect([found.size, found.optimal]).toEqual([3, true]);
    expect(found.within).toBeCloseTo(within, 3);
  });

  test("says what it took the values for, and asks where nothing shows it", async () => {
    expect((await readGraph(GENOMES, { count: 2 })).reading).toMatch(
      /a high value in "identity" means alike/,
    );
    const asked = readGraph(GENOMES.replace("identity", "value"), { count: 2 });
    await expect(asked).rejects.toBeInstanceOf(UnclearInputError);
    await expect(asked).rejects.toMatchObject({ question: { needs: "alike" } });
  });

  test("pairs that are not listed, or fail another cut-off, are as unlike as can be", async () => {
    const text = "a,b,ani,cover\np,q,99,10\nq,r,97,90\np,r,96,90\n";
    const found = await answer(
      text,
      { value: "ani", cutOffs: [{ value: "cover", above: 50 }], count: 2 },
      { explain: true },
    );
    expect([found.set, found.within, found.optimal]).toEqual([["p", "q"], undefined, true]);
  });
});

test("explain names the most alike, on the side of the cut-off", async () => {
  expect((await answer(GENOMES, { above: 88 }, { explain: true })).excludedBy).toEqual({ q: "p" });
  const { excludedBy } = await answer(GENOMES, { below: 78 }, { explain: true });
  expect(excludedBy).toEqual({ r: "p" });
  const odd = await answer(
    "__proto__ a\n__proto__ b\n",
    { format: "edgelist-plain" },
    { explain: true, exclude: ["a"], include: ["b"] },
  );
  expect(Object.entries(odd.excludedBy)).toEqual([
    ["__proto__", "b"],
    ["a", null],
  ]);
});

test.each([
  [{ within: 2, count: 2 }, {}, /takes the place of within/],
  [{ count: 5 }, {}, /only 4 items/],
  [{ count: 3, same: "kind" }, {}, /at most 2 items/],
  [{ count: 1 }, { include: [0, 1] }, /2 items are included/],
  [{ count: 2 }, { all: 2 }, /does not go with all/],
  [{ count: 2 }, { problem: "clique" }, /does not go with the problem clique/],
  [{ within: 2 }, { explain: true, problem: "vertex-cover" }, /does not go with the problem/],
  [{ within: 2 }, { prefer: "x", preferLow: "y" }, /only one total/],
  [{ within: 2 }, { prefer: "x", algorithm: "clv" }, /hybrid and exact/],
  [{ within: 2 }, { prefer: "kind" }, /"kind"/],
  [{ within: 2 }, { prefer: [1, 2, 3, Number.NaN] }, /finite/],
])("%o with %o is refused", async (reading, options, reason) => {
  const refused = answer(SITES, { ...XY, ...reading }, options);
  await expect(refused).rejects.toThrow(reason);
  await expect(refused).rejects.toBeInstanceOf(InputError);
});

test("groups reports its progress, stops with the best so far, and goes on from it", async () => {
  const graph = await generate("er", { n: 200, p: 0.5 });
  let told: unknown;
  const onProgress = (progress) => {
    told = progress;
  };
  const found = await groups(graph, { onProgress, shouldStop: () => told !== undefined });
  expect(found).toMatchObject({ stopped: true, optimal: false });
  expect(found.count).toBeLessThanOrEqual(told.count);
  expect(graph.edges.some((v, end) => found.groupOf[v] === found.groupOf[graph.edges[end ^ 1]])).toBe(false);
  const again = await groups(graph, { start: found.groupOf, shouldStop: () => true });
  expect(again.count).toBeLessThanOrEqual(found.count);
});

describe("writeTable", () => {
  test("keeps every row and column, and the user's own column of groups", async () => {
    const text = 'talk;start;end;Group\n=A;1;3,5;"x; y"\nB;2;4;\nC;;5;z\n=A;7;8;007\n';
    const graph = await readGraph(text, { span: "start,end", name: "talk", skipIncomplete: true });
    expect(writeTable(graph, await groups(graph))).toBe(
      "talk;start;end;Group;group_2\n'=A;1;3,5;\"x; y\";1\nB;2;4;;2\nC;;5;z;\n'=A;7;8;007;1\n",
    );
    expect(
      writeTable(graph, await solve(graph, { include: ["=A"], explain: true }), { separator: "\t" }),
    ).toBe(
      "talk\tstart\tend\tGroup\tin_set\texcluded_by\n'=A\t1\t3,5\t\"x; y\"\t1\t\nB\t2\t4\t\t0\t'=A\nC\t\t5\tz\t0\t\n'=A\t7\t8\t007\t1\t\n",
    );
  });

  test("leaves a sign alone as it is", async () => {
    const graph = await readGraph("start,end,strand\n1,2,+\n3,4,-\n5,6,+1+1\n", { span: "start,end" });
    expect(writeTable(graph, { indices: [0] })).toBe(
      "start,end,strand,in_set\n1,2,+,1\n3,4,-,0\n5,6,'+1+1,0\n",
    );
  });

  test("gives pairs and matrices a row for each item, or the rows of the list of items", async () => {
    const pairs = await readGraph(GENOMES, { above: 88 });
    expect(writeTable(pairs, await solve(pairs))).toBe("item,in_set\np,1\nq,0\nr,1\ns,1\n");
    const matrix = await readGraph(",a,@b\na,0,1\n@b,1,0\n", { below: 2 });
    expect(writeTable(matrix, await groups(matrix))).toBe("item,group\na,1\n'@b,2\n");
    const listed = await readGraph(GENOMES, { above: 88, items: "id,note\nt,new\ns,\nr,\nq,old\np,\n" });
    expect(writeTable(listed, await solve(listed))).toBe(
      "id,note,in_set\nt,new,1\ns,,1\nr,,1\nq,old,0\np,,1\n",
    );
  });
});
