import { newId } from "../store.ts";

const TAB_KEY = "coexist-tab";

/** What an entry of the browser's history holds beside its address: the work that it showed, and when. */
export interface Entry {
  id: number;
  work: string;
  revision: string;
  time: number;
}

export function currentEntry(): Entry | undefined {
  return history.state?.work === undefined ? undefined : history.state;
}

/** How the page was reached: "navigate", "reload" or "back_forward". */
export function navigationType(): string {
  const [navigation] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  return navigation?.type ?? "navigate";
}

let ids: { own: string; previous?: string } | undefined;

/** The id of this tab, and the one it had before. Only a reload keeps the id, since a duplicated tab inherits it. */
export function tabIds(): { own: string; previous?: string } {
  if (ids) return ids;
  ids = { own: newId() };
  try {
    ids.previous = sessionStorage.getItem(TAB_KEY) ?? undefined;
    if (ids.previous && navigationType() === "reload") ids.own = ids.previous;
    sessionStorage.setItem(TAB_KEY, ids.own);
  } catch {
    // A reload then finds the work by its entry in the history.
  }
  return ids;
}
