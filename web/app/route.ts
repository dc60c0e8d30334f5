import { findTarget } from "../../wasm/src/link/index.ts";
import { VIEW_NAMES, type ViewName } from "../state/view.ts";
import { isSingleFile } from "../ui/site-files.ts";

/** The view that the address asks for, and what follows its name. A scene's link, and none, mean the playground. */
export function currentRoute(): { name: ViewName; path: string } {
  const [first, ...rest] = (findTarget(location.href) ?? "").split("/");
  const name = VIEW_NAMES.find((view) => view === first);
  return name ? { name, path: rest.join("/") } : { name: "playground", path: "" };
}

/** Whether the opening page may be about to show. Its first step needs no engine, and should not wait for one. */
export function mayBeStart(): boolean {
  return currentRoute().name === "start" || findTarget(location.href) === undefined;
}

/** Sends a newcomer who has asked for nothing to the opening page. Call it before the page is drawn. */
export function welcomeNewcomer(): void {
  if (isSingleFile || findTarget(location.href) !== undefined) return;
  history.replaceState(null, "", "#start");
}
