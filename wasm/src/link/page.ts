import type { Scene } from "../model/scene.ts";
import { atStep, sameGraph } from "../model/talk.ts";

/** Where the single file carries its scene. No "<" is left in the JSON. */
const SLOT = /(<script type="application\/json" id="coexist-scene">)([^<]*)/;

export function escapeHtml(text: string): string {
  return text.replace(/[&<>]/g, (char) => `&#${char.charCodeAt(0)};`);
}

/** What a page opens on: the first step of its talk, unless the talk is paused at a graph that no step keeps. */
export function openingScene(scene: Scene): Scene {
  const { talk, step, graph } = scene;
  const inTalk = step !== undefined || talk?.steps.some(({ situation }) => sameGraph(situation.graph, graph));
  return talk && inTalk ? atStep(scene, 0) : scene;
}

/** The Coexist file in a page that `fillPage` has made. Any other text gives undefined. */
export function sceneFileInPage(text: string): string | undefined {
  return /^\s*<(!doctype html|html)\b/i.test(text.slice(0, 200))
    ? SLOT.exec(text)?.[2] || undefined
    : undefined;
}

/** The site's single file with this Coexist file in it, in place of any that it had. */
export function fillPage(
  page: string,
  sceneFile: string,
  { title, talk }: Pick<Scene, "title" | "talk">,
): string {
  if (!SLOT.test(page)) throw new Error("page-template.txt is not the one that the site was built with");
  return page
    .replace(SLOT, (_, tag) => tag + sceneFile.replaceAll("<", "\\u003c"))
    .replace(/<title>[^<]*/, () => `<title>${escapeHtml(talk?.title || title || "Coexist")}`);
}
