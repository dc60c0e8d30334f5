import { expect, test } from "vitest";
import { solve } from "../../wasm/src/index.ts";
import { latticeOf, REACH } from "../../web/views/start/lattice.ts";
import { MAP } from "../../web/views/start/map.ts";
import { describeDare, describeOutcome } from "../../web/views/start/words.ts";

const neighbours = Array.from({ length: MAP.vertexCount }, (_, vertex) =>
  Array.from(MAP.edges).filter((_, i) => MAP.edges[i ^ 1] === vertex),
);
const everyone = [...neighbours.keys()];

function without(left: number[], taken: number): number[] {
  return left.filter((vertex) => vertex !== taken && !neighbours[taken].includes(vertex));
}

/** The most that taking a vertex with the fewest neighbours can give, however the ties are broken. */
function greedy(left: number[], known = new Map<string, number>([["", 0]])): number {
  if (!known.has(left.join())) {
    const degrees = left.map((vertex) => neighbours[vertex].filter((other) => left.includes(other)).length);
    const choices = left.filter((_, i) => degrees[i] === Math.min(...degrees));
    known.set(left.join(), 1 + Math.max(...choices.map((vertex) => greedy(without(left, vertex), known))));
  }
  return known.get(left.join()) as number;
}

function best(left: number[]): number {
  return left.length === 0 ? 0 : Math.max(best(left.slice(1)), 1 + best(without(left, left[0])));
}

test("on the opening map the species beat the greedy rule, and can be beaten", async () => {
  const species = await solve(MAP, { algorithm: "clv" });
  expect([greedy(everyone), species.size, best(everyone)]).toEqual([9, 10, 11]);
});

test("the page says who has won, and believes no impossible dare", () => {
  expect(describeOutcome(8, 10, 11)).toContain("The species beat you by 2");
  expect(describeOutcome(10, 10, 11)).toContain("A draw");
  expect(describeOutcome(11, 10, 11)).toContain("You win");
  expect(describeDare(10, 0, 11)).toContain("dares you to beat");
  expect(describeDare(11, 0, 11)).toContain("dares you to match");
  expect(describeDare(12, 0, 11)).toContain("impossible");
});

test.each([0.6, 2.5])("a field %d times as wide as high joins just the species within reach", (aspect) => {
  const { vertexCount, positions, edges } = latticeOf(800, aspect);
  expect(Math.abs(vertexCount - 800)).toBeLessThan(40);
  const near = new Set<string>();
  for (let v = 0; v < vertexCount; v++) {
    for (let u = 0; u < v; u++) {
      const distance = Math.hypot(
        positions[2 * u] - positions[2 * v],
        positions[2 * u + 1] - positions[2 * v + 1],
      );
      if (distance < REACH) near.add(`${u},${v}`);
    }
  }
  expect(edges).toHaveLength(2 * near.size);
  for (let i = 0; i < edges.length; i += 2) near.delete(`${edges[i]},${edges[i + 1]}`);
  expect(near.size).toBe(0);
});
