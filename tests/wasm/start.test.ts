import { expect, test } from "vitest";
import { generate, solve } from "../../wasm/src/index.ts";

test("a search goes on from an answer, given by name or by index", async () => {
  const graph = await generate("er", { n: 300, p: 0.03 });
  const good = await solve(graph, { algorithm: "exact", effort: 2e7 });
  const hasty = { algorithm: "exact", effort: 1 };
  expect((await solve(graph, hasty)).size).toBeLessThan(good.size);
  for (const start of [good.set, good.indices]) {
    expect((await solve(graph, { ...hasty, start })).size).toBeGreaterThanOrEqual(good.size);
  }
  await expect(solve(graph, { start: ["nobody"] })).rejects.toThrow(/start names "nobody"/);
  const { warnings } = await solve(graph, { algorithm: "mdg", start: good.indices });
  expect(warnings).toEqual(["only hybrid and exact go on from a set; mdg ignores it"]);
});
