import { expect, test } from "vitest";
import { atStep, defaultScene, generate, makeTalk, readGraph } from "../../../wasm/src/index.ts";
import { fillPage, openingScene } from "../../../wasm/src/link/page.ts";
import { writeSceneFile } from "../../../wasm/src/link/scene-file.ts";
import { situationOf } from "../../../wasm/src/model/talk.ts";

const TEMPLATE =
  '<!doctype html>\n<title></title><script type="application/json" id="coexist-scene"></script>';

const situation = situationOf(defaultScene(await generate("path", { n: 5 })));
const talk = makeTalk("A path", [
  { caption: "</script> $&", situation: { ...situation, tau: 0.2, tauSpan: [0.1, 0.6], margin: true } },
  { caption: "The end", situation: { ...situation, framing: { zoom: 2, x: 1, y: -3.5 } } },
]);

test("a page is read as the Coexist file that it carries, and one that carries none is refused", async () => {
  const { scene, format } = await readGraph(fillPage(TEMPLATE, writeSceneFile(talk), talk));
  expect([format, scene]).toEqual(["coexist", talk]);
  await expect(readGraph(TEMPLATE)).rejects.toThrow("a web page");
});

test("a page opens on its talk's first step, unless that would lose the graph on show", async () => {
  expect(openingScene(atStep(talk, 1))).toEqual(talk);
  expect(openingScene({ ...atStep(talk, 1), step: undefined })).toEqual(talk);
  const aside = { ...defaultScene(await generate("petersen")), talk: talk.talk };
  expect(openingScene(aside)).toBe(aside);
});
