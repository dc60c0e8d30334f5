import fc from "fast-check";
import { expect, test } from "vitest";
import { experiment } from "../../../wasm/src/experiment/experiment.ts";
import { PRESETS } from "../../../wasm/src/experiment/presets.ts";
import { checkSetup } from "../../../wasm/src/experiment/setup.ts";
import { decodeSetup, encodeSetup } from "../../../wasm/src/experiment/setup-link.ts";
import { open, seal } from "../../../wasm/src/link/envelope.ts";
import { InputError } from "../../../wasm/src/model/errors.ts";
import frozen from "./fixtures/version-1.json";
import frozenSecond from "./fixtures/version-2.json";

test.each(frozen)("the link $payload of version 1 opens whole", ({ payload, setup }) => {
  const graph = setup.graph && { ...setup.graph, edges: Uint32Array.from(setup.graph.edges) };
  expect(decodeSetup(payload)).toEqual({ ...setup, graph });
});

test.each(frozenSecond)("the link $payload of version 2 opens whole", ({ payload, setup }) => {
  const { edges, weights, loops } = setup.graph;
  const arrays = {
    edges: Uint32Array.from(edges),
    weights: Float64Array.from(weights),
    loops: Uint32Array.from(loops),
  };
  const whole = { ...setup, graph: { ...setup.graph, ...arrays } };
  expect(decodeSetup(payload)).toEqual(whole);
  expect(encodeSetup(whole)).toBe(payload);
});

test("the seeds of runs never change, so that a link keeps its graphs", async () => {
  const { results } = await experiment("er", { n: 5, runs: 1, seed: 1, algorithms: ["mdg"] });
  expect(results.mdg.worstSeed).toBe(7771917260970010);
});

test.each(Object.values(PRESETS))("the preset of $study makes a short link", (setup) => {
  expect(encodeSetup(setup)).toMatch(/^[0-9A-Za-z]{10,100}$/);
  expect(decodeSetup(encodeSetup(setup))).toEqual(setup);
});

test("a link that is cut or altered is refused", () => {
  const payload = encodeSetup(PRESETS.curves);
  for (let at = 0; at < payload.length; at++) {
    const altered = payload.slice(0, at) + (payload[at] === "x" ? "y" : "x") + payload.slice(at + 1);
    expect(() => decodeSetup(altered)).toThrow(/damaged/);
    expect(() => decodeSetup(payload.slice(0, at))).toThrow(/damaged/);
  }
  expect(() => decodeSetup(seal("lab", 3, new Uint8Array(4)))).toThrow(/later version/);
  expect(() => decodeSetup(seal("scene", 1, new Uint8Array(4)))).toThrow(/holds a graph/);
});

test("any sealed bytes are a sound set-up or a refusal", () => {
  const changes = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 3 });
  const property = fc.property(
    fc.constantFrom(...frozen, ...frozenSecond),
    changes,
    ({ payload }, changed) => {
      const { version, bytes: sound } = open("lab", 2, payload);
      const bytes = sound.slice();
      for (const [at, byte] of changed) bytes[at % bytes.length] = byte;
      let setup: unknown;
      try {
        setup = decodeSetup(seal("lab", version, bytes));
      } catch (error) {
        return error instanceof InputError;
      }
      expect(decodeSetup(encodeSetup(setup))).toEqual(setup);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

test.each([
  [{ ...PRESETS.curves, sizes: [] }, /sizes/],
  [{ ...PRESETS.curves, sizes: [10, 10] }, /twice/],
  [{ ...PRESETS.curves, sizes: [10.5] }, /size/],
  [{ ...PRESETS.curves, algorithms: [] }, /algorithm/],
  [{ ...PRESETS.curves, sweep: "parameter", parameters: [1.5] }, /p must/],
  [{ ...PRESETS.bias, model: "ba", parameter: 60 }, /m must/],
  [{ ...PRESETS.bias, n: 1e7 }, /n must/],
  [{ ...PRESETS.ramp, rates: [0] }, /rate/],
  [{ ...PRESETS.table, runs: 0 }, /runs/],
])("an impossible set-up is refused by name (%#)", (setup, message) => {
  expect(() => checkSetup(setup)).toThrow(message);
});
