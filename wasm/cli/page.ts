import { readFileSync } from "node:fs";
import { fillPage, openingScene } from "../src/link/page.ts";
import { writeSceneFile } from "../src/link/scene-file.ts";
import { defaultScene } from "../src/model/scene.ts";
import type { Arguments, Command } from "./command.ts";
import { INPUT_NOTES, readInput } from "./graph-io.ts";
import { READ_FLAGS } from "./read-flags.ts";
import { siteFolder } from "./site.ts";

export const command: Command = {
  operand: "INPUT",
  summary: "write one HTML file that shows a graph or a talk with no network",
  flags: {
    title: { value: "TEXT", help: "what the page calls the graph" },
    seed: { value: "N", help: "default 1" },
    ...READ_FLAGS,
  },
  notes: [...INPUT_NOTES, "The page goes to standard output: coexist page INPUT > talk.html"],
  async run(given: Arguments): Promise<void> {
    const template = readFileSync(`${siteFolder()}page-template.txt`, "utf8");
    const seed = given.number("seed");
    const { graph, scene: found = defaultScene(graph) } = await readInput(given);
    const first = openingScene(found);
    const scene = { ...first, seed: seed ?? first.seed, title: given.text("title") ?? first.title };
    process.stdout.write(fillPage(template, writeSceneFile(scene), scene));
  },
};
