import MiniSearch from "minisearch";
import type { ManualPage } from "./page.ts";

const MOST_HITS = 20;
/** In characters, before and after the first word that was found. */
const EXCERPT = { before: 60, after: 140 };

interface Section {
  id: string;
  page: string;
  heading: string;
  text: string;
}

export interface Hit extends Omit<Section, "text"> {
  /** Plain text and found words in turn. */
  excerpt: string[];
}

function sectionsOf({ name, title, html }: ManualPage): Section[] {
  const template = document.createElement("template");
  template.innerHTML = html;
  const sections: Section[] = [{ id: name, page: title, heading: title, text: "" }];
  for (const block of template.content.children) {
    const text = (block.textContent ?? "").replace(/\s+/g, " ");
    const section = block.getAttribute("data-section");
    if (section === null) sections[sections.length - 1].text += `${text} `;
    else if (block.tagName !== "H1")
      sections.push({ id: `${name}/${section}`, page: title, heading: text, text: "" });
  }
  return sections;
}

/** Words hold only letters and digits, so they can stand in a pattern as they are. */
function wordsIn(text: string): string[] {
  return text.match(/[\p{L}\p{N}]+/gu) ?? [];
}

function excerptOf(text: string, words: string[]): string[] {
  const found = new RegExp(`(?<![\\p{L}\\p{N}])(${words.join("|")})(?![\\p{L}\\p{N}])`, "iu");
  const at = Math.max(0, text.search(found));
  const from = at > EXCERPT.before ? Math.min(at, text.indexOf(" ", at - EXCERPT.before) + 1) : 0;
  const to = text.indexOf(" ", at + EXCERPT.after);
  return `${from > 0 ? "…" : ""}${to < 0 ? text.slice(from) : `${text.slice(from, to)}…`}`.split(found);
}

/** Makes a search of the pages' sections. It forgives an unfinished word, and failing that a slip in spelling. */
export function searchOf(pages: readonly ManualPage[]): (query: string) => Hit[] {
  const index = new MiniSearch<Section>({
    fields: ["page", "heading", "text"],
    storeFields: ["page", "heading", "text"],
    tokenize: wordsIn,
    searchOptions: { prefix: true, combineWith: "AND", boost: { heading: 4, page: 1.5 } },
  });
  index.addAll(pages.flatMap(sectionsOf));
  return (query) => {
    const exact = index.search(query);
    const results = exact.length > 0 ? exact : index.search(query, { fuzzy: 0.3 });
    return results
      .slice(0, MOST_HITS)
      .map(({ id, page, heading, text, terms }) => ({ id, page, heading, excerpt: excerptOf(text, terms) }));
  };
}
