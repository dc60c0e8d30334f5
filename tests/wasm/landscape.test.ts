import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import {
  basins,
  branches,
  defaultScene,
  generate,
  makeLink,
  readGraph,
  readLink,
  readSceneFile,
  writeSceneFile,
} from "../../wasm/src/index.ts";
import { coexist, FIGURE_ONE, needsShared, SHARED } from "./support.ts";

const at = (found, tau) => found.branches.filter(({ from, to }) => from < tau && tau <= to);

function totalAt({ tau: taus, total }, tau) {
  const next = taus.findIndex((value) => value >= tau);
  const share = (tau - taus[next - 1]) / (taus[next] - taus[next - 1]);
  return total[next - 1] + share * (total[next] - total[next - 1]);
}

test("the branches pass through the reference equilibria, and through no others", async (context) => {
  needsShared(context);
  for (const entry of JSON.parse(readFileSync(`${SHARED}landscape/equilibria.json`, "utf8"))) {
    const found = await branches({
      vertexCount: entry.vertices,
      edges: Uint32Array.from(entry.edges.flat(), (vertex) => vertex - 1),
      weights: entry.weights && Float64Array.from(entry.weights),
    });
    for (const { tau, equilibria } of entry.at) {
      const present = new Map(at(found, tau).map((branch) => [branch.living.join(), branch]));
      expect(present.size, `${entry.name} at ${tau}`).toBe(equilibria.length);
      for (const [living, total, unstable] of equilibria) {
        const branch = present.get(living.join());
        expect(branch.unstable).toBe(unstable);
        expect(Math.abs(totalAt(branch, tau) / total - 1)).toBeLessThan(2e-4);
      }
    }
  }
});

test("Figure 1 has one state until the golden ratio, and ends with 9 stable states and 38 saddles", async () => {
  const found = await branches(await readGraph(FIGURE_ONE), { tauMax: 1.33 });
  expect(found).toMatchObject({ complete: true, warnings: [] });
  const apart = found.branches.filter(({ total }) => total[0] < 2.9);
  expect(Math.min(...apart.map(({ from }) => from))).toBeCloseTo((Math.sqrt(5) - 1) / 2, 11);
  expect(at(found, 0.6)).toHaveLength(1);
  expect(at(found, 1.33).filter(({ unstable }) => unstable === 0)).toHaveLength(9);
  expect(at(found, 1.33)).toHaveLength(47);
});

test("the basins are seeded, and Figure 1's three largest sets take 93% of the starts", async () => {
  const graph = await readGraph(FIGURE_ONE);
  const found = await basins(graph, { tau: 1.1, starts: 500, seed: 4 });
  expect(await basins(graph, { tau: 1.1, starts: 500, seed: 4 })).toEqual(found);
  expect((await basins(graph, { tau: 1.1, starts: 500, seed: 5 })).states).not.toEqual(found.states);
  const largest = found.states.filter(({ total }) => total === 3);
  expect(largest.reduce((sum, { share }) => sum + share, 0)).toBeCloseTo(0.93, 1);
});

test("work that is stopped says so, and a larger graph says that it is a sample", async () => {
  const shouldStop = () => true;
  const cut = await branches(await generate("er", { n: 16, p: 0.3 }), { shouldStop });
  expect(cut).toMatchObject({
    complete: false,
    stopped: true,
    warnings: [expect.stringMatching(/cut short/)],
  });
  const cycle = await generate("cycle", { n: 17 });
  expect(await basins(cycle, { tau: 2, shouldStop })).toMatchObject({ starts: 0, states: [], stopped: true });
  expect(await branches(cycle, { tauMax: 0.3 })).toMatchObject({
    complete: false,
    warnings: [expect.stringMatching(/sample/)],
  });
});

test("the commands print names and plain lists, and refuse what they cannot do", () => {
  const path = "ash birch\nbirch cedar\n";
  const found = JSON.parse(coexist(["branches", "-", "--tau-max", "1.5", "--json"], path).stdout);
  expect(found.complete).toBe(true);
  expect(found.branches[1]).toEqual({
    living: ["ash", "cedar"],
    from: 0.5,
    to: 1.5,
    unstable: 0,
    tau: [0.5, 1.5],
    total: [2, 2],
    curve: expect.any(Number),
    below: 0,
  });
  const shares = JSON.parse(coexist(["basins", "-", "--tau", "0.7", "--json"], path).stdout);
  expect(shares.states).toEqual([{ living: ["ash", "cedar"], total: 2, share: 1, error: 0 }]);
  expect(coexist(["basins", "-"], path)).toMatchObject({ status: 2, stderr: expect.stringMatching(/--tau/) });
  const long = Array.from({ length: 500 }, (_, vertex) => `v${vertex} v${vertex + 1}\n`).join("");
  expect(coexist(["branches", "-"], long)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/too large.*limit is 400/),
  });
});

test("a link keeps the ecosystem's way through the landscape, and a file with a wrong one is refused", async () => {
  const landscape = { tau: 1.2, living: [0, 2], turns: [1.5, 0.25], saddles: false, tauMax: 3 };
  const scene = { ...defaultScene(await generate("path", { n: 3 })), panel: "landscape", landscape };
  expect(await readLink(makeLink(scene, "https://example.org/"))).toMatchObject({
    panel: "landscape",
    landscape,
  });
  const file = JSON.parse(writeSceneFile(scene));
  for (const [field, value] of Object.entries({ living: [3], turns: ["low"], tau: -1, tauMax: 0.5 })) {
    const wrong = { ...file, landscape: { ...file.landscape, [field]: value } };
    expect(() => readSceneFile(wrong)).toThrow(`landscape.${field}`);
  }
});
