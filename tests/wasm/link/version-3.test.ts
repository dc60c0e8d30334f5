import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { open } from "../../../wasm/src/link/envelope.ts";
import { encodeScene, readLink } from "../../../wasm/src/link/link.ts";
import { readSceneFile, writeSceneFile } from "../../../wasm/src/link/scene-file.ts";
import { answerKey } from "../../../wasm/src/model/answers.ts";
import { FIGURE_1 } from "./scenes.ts";
import { EVERYTHING_3, LATER_FIELDS } from "./scenes-3.ts";

function fixture(name: string) {
  return readFileSync(new URL(`fixtures/${name}`, import.meta.url), "utf8");
}

// What users have stored must open in every later release. Add to these links and files; never change one.
test("frozen: a link and a file with every field set", async () => {
  const linked = await readLink(JSON.parse(fixture("version-3-links.json")).everything);
  for (const scene of [linked, readSceneFile(fixture("version-3.coexist.json"))]) {
    expect(scene).toEqual(EVERYTHING_3);
    expect(answerKey(scene)).toBe(scene.answers[0].key);
  }
});

test.each([...Object.entries(LATER_FIELDS), ["panel", "landscape"], ["panel", "answer"]])(
  "%s alone makes version 3, which older releases refuse, and which a file of version 2 does not know",
  async (field, value) => {
    const scene = { ...FIGURE_1, graph: EVERYTHING_3.graph, exclude: [3], [field]: value };
    expect(() => open("scene", 2, encodeScene(scene))).toThrow(/later version/);
    expect((await readLink(encodeScene(scene)))[field]).toEqual(value);
    const file = JSON.parse(writeSceneFile(scene));
    expect([file.version, readSceneFile(file)[field]]).toEqual([3, value]);
    if (field !== "panel") expect(readSceneFile({ ...file, version: 2 })[field]).toBeUndefined();
  },
);
