import { crc32 } from "node:zlib";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { checkScene } from "../../../wasm/src/link/check-scene.ts";
import { BitReader, BitWriter, open, seal } from "../../../wasm/src/link/envelope.ts";
import { readDrawing, writeDrawing } from "../../../wasm/src/link/graph-bits.ts";
import { decodeScene, encodeScene, readLink } from "../../../wasm/src/link/link.ts";
import { SETTINGS } from "../../../wasm/src/link/settings-bits.ts";
import { InputError } from "../../../wasm/src/model/errors.ts";
import type { Scene } from "../../../wasm/src/model/scene.ts";
import { FIGURE_1, SITE, UNUSUAL } from "./scenes.ts";

const DIGITS = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
const DAMAGED = /cut short or altered/;
const payload = encodeScene(FIGURE_1);

/** Those of the texts that are not reported as damaged. */
async function unreported(texts: string[]) {
  const messages = await Promise.all(texts.map((text) => readLink(text).then(() => "", String)));
  return texts.filter((_, index) => !DAMAGED.test(messages[index]));
}

describe.each([`${SITE}#`, `${SITE}?`, `${SITE}%23`, ""])("after %j", (start) => {
  test("every truncation is reported", async () => {
    const cuts = [payload, encodeScene(UNUSUAL)].flatMap((whole) =>
      Array.from({ length: whole.length - 1 }, (_, index) => start + whole.slice(0, index + 1)),
    );
    expect(await unreported(cuts)).toEqual([]);
  });

  test("every changed, lost, added or swapped character is reported", async () => {
    const altered = [...payload].flatMap((own, at) => {
      const [before, after] = [payload.slice(0, at), payload.slice(at + 1)];
      const others = start.endsWith("#") || at < 3 ? `${DIGITS}-_.%=&?#/ é` : "0Za-=";
      return [
        ...[...others].map((other) => before + other + after),
        before + after,
        `${before}${own}0${after}`,
        before + after.slice(0, 1) + own + after.slice(1),
      ];
    });
    const texts = altered.filter((text) => text !== payload);
    expect(await unreported(texts.map((text) => start + text))).toEqual([]);
  });
});

test("a link in one letter case is reported", async () => {
  expect(await unreported([payload.toLowerCase(), payload.toUpperCase()].map((text) => `#${text}`))).toEqual(
    [],
  );
});

describe("the envelope", () => {
  test("gives back any bytes", () => {
    const runs = fc.array(fc.constantFrom(0, 0xf7, 0xff)).map((list) => Uint8Array.from(list));
    const property = fc.property(fc.oneof(fc.uint8Array(), runs), (bytes) => {
      expect(open("lab", 3, seal("lab", 2, bytes))).toEqual({ version: 2, bytes });
    });
    fc.assert(property, { seed: 5, numRuns: 300 });
  });

  test.skipIf(!crc32)("carries zlib's CRC-32 (skipped where Node lacks it)", () => {
    const stored = [...payload.slice(3, 9)].reduce((sum, digit) => 62 * sum + DIGITS.indexOf(digit), 0);
    expect(stored).toBe(crc32(payload.slice(0, 3) + payload.slice(9)));
  });

  test("tells a later version and another kind from damage", async () => {
    const { bytes } = open("scene", 1, payload);
    await expect(readLink(seal("scene", 4, bytes))).rejects.toThrow(/later version/);
    await expect(readLink(`#${seal("scene", 40, bytes)}`)).rejects.toThrow(/later version/);
    await expect(readLink(seal("lab", 1, bytes))).rejects.toThrow(/the Lab, not a graph/);
  });
});

describe("a payload with a right checksum", () => {
  function forge(write: (writer: BitWriter) => void) {
    const writer = new BitWriter();
    write(writer);
    return readLink(seal("scene", 1, writer.bytes()));
  }

  function forgeCounts(...counts: number[]) {
    return forge((writer) => {
      for (const count of counts) count < 0 ? writer.flag(false) : writer.natural(count);
    });
  }

  function forgeScene(changes: Partial<Scene>, extend = (_: BitWriter) => {}) {
    return forge((writer) => {
      writer.flag(false);
      writeDrawing(writer, changes.graph ?? FIGURE_1.graph);
      writer.flag(false);
      SETTINGS.write(writer, { ...FIGURE_1, ...changes });
      extend(writer);
      writer.flag(false);
    });
  }

  test("is held to the limits before memory is taken", async () => {
    // -1 stands for a 0 bit, and a count of 0 is a 1 bit.
    await expect(forgeCounts(-1, 1e12)).rejects.toThrow(/limit of 5,000,000 vertices/);
    await expect(forgeCounts(-1, 5e6, 1e12)).rejects.toThrow(/limit of 20,000,000 edges/);
    await expect(forgeCounts(-1, 5e6, 2e7)).rejects.toThrow(DAMAGED);
    await expect(forgeCounts(-1, 3, 0, -1, 0, 1e12)).rejects.toThrow(/limit of 5000000/);
    await expect(forgeCounts(-1, 3, 0, -1, 0, 5e6)).rejects.toThrow(DAMAGED);
    await expect(forgeCounts(-1, 3, 0, -1, -1, 1e9)).rejects.toThrow(/limit of 1000\b/);
  });

  test("cannot name an edge past the last pair", () => {
    // Three vertices, one edge, that many pairs skipped, no positions.
    const skipping = (gap: string) => {
      const writer = new BitWriter();
      for (const bit of `01100 0100 ${gap} 0`.replaceAll(" ", "")) writer.flag(bit === "1");
      return readDrawing(new BitReader(writer.bytes()));
    };
    expect(skipping("10 0").edges).toEqual(Uint32Array.of(1, 2));
    expect(() => skipping("10 1")).toThrow(DAMAGED);
  });

  test.each([
    [{ tau: Number.NaN }, /^tau must be/],
    [{ tau: -1 }, /^tau must be/],
    [{ round: 0 }, /^round must be/],
    [{ selected: 8 }, /^selected must be/],
    [{ picked: [1, 1] }, /^picked holds 1 twice/],
    [{ dynamics: { ...FIGURE_1.dynamics, speed: 1e9 } }, /^dynamics.speed must be/],
    [{ graph: { vertexCount: 1, edges: new Uint32Array(), positions: Float64Array.of(1 / 0, 0) } }, /finite/],
  ])("is checked like any other input: %j", async (changes, message) => {
    await expect(forgeScene(changes)).rejects.toThrow(message);
  });

  test("may carry later fields, unless they are marked as needed", async () => {
    const extension = (tag: number) => (writer: BitWriter) => {
      writer.flag(true);
      writer.natural(tag);
      writer.natural(11);
      writer.bits(1234, 11);
    };
    expect(await forgeScene({}, extension(2))).toEqual(FIGURE_1);
    await expect(forgeScene({}, extension(3))).rejects.toThrow(/later version/);
  });

  test.each([
    [{ model: "path", n: 1e12 }, /5,000,000/],
    [{ model: "complete", n: 1e6 }, /20,000,000/],
    [{ model: "er", n: 5e6, p: 0.5 }, /20,000,000/],
    [{ model: "hypercube", n: 60 }, /5,000,000/],
  ] as const)("cannot pass a limit by way of the recipe %j", async (recipe, limit) => {
    await expect(readLink(encodeScene({ ...FIGURE_1, recipe }))).rejects.toThrow(limit);
  });

  test("is refused if its recipe gives another graph", async () => {
    const stale = encodeScene({ ...FIGURE_1, recipe: { model: "path", n: 8 } });
    const other = { ...FIGURE_1.graph, edges: FIGURE_1.graph.edges.slice(2) };
    await expect(decodeScene(stale, async () => other)).rejects.toThrow(/does not give the graph/);
  });

  test("and scrambled bits gives a valid scene or an InputError", async () => {
    const { bytes } = open("scene", 1, encodeScene(UNUSUAL));
    const flips = fc.array(fc.nat(8 * bytes.length - 1), { minLength: 1, maxLength: 4 });
    const property = fc.asyncProperty(flips, async (bits) => {
      const scrambled = bytes.slice();
      for (const bit of bits) scrambled[bit >> 3] ^= 1 << (bit & 7);
      await decodeScene(seal("scene", 1, scrambled), async () => UNUSUAL.graph).then(
        (scene) => expect(checkScene(scene)).toEqual(scene),
        (error) => expect(error).toBeInstanceOf(InputError),
      );
    });
    await fc.assert(property, { seed: 6, numRuns: 2000 });
  });
});
