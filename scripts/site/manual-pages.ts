import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import Slugger from "github-slugger";
import { Marked, type TokenizerAndRendererExtension, type Tokens } from "marked";
import { escapeHtml } from "../../wasm/src/link/page.ts";
import type { ManualPage } from "../../web/views/manual/page.ts";

/** Other HTML in the manual is shown as text. */
const ALLOWED_TAG = /^<\/?(?:kbd|sub|sup|br)\s*\/?>$/;
/** As on GitHub: `$$display$$`, or `$inline$` with no space inside the dollar signs and no digit after them. */
const MATHS = /^\$\$([^$]+)\$\$|^\$`([^`]+)`\$|^\$(?!\s)([^$`]+)(?<!\s)\$(?!\d)/;
const NOT_LISTED = "More";

/** Gives the address of a picture in docs/, or undefined to leave it out. */
export type PictureAddress = (file: string) => string | undefined;

/** GitHub's name for a heading, less what a route cannot hold. */
function sectionName(slug: string): string {
  return slug.replace(/[^0-9a-z-]/g, "").replace(/-+$/, "");
}

/** The page typesets it, so that all formulas of the site look alike. */
function formula(tex: string, display: boolean): string {
  return `<span data-maths="${display ? "display" : "inline"}">${escapeHtml(tex.trim())}</span>`;
}

const maths: TokenizerAndRendererExtension = {
  name: "maths",
  level: "inline",
  start: (source) => source.indexOf("$"),
  tokenizer(source) {
    const match = MATHS.exec(source);
    if (!match) return undefined;
    return { type: "maths", raw: match[0], text: match[1] ?? match[2] ?? match[3] };
  },
  renderer: ({ raw, text }) => formula(text, raw.startsWith("$$")),
};

/** Where a link of a page leads on the site. A file of the source code is not there. */
function addressOf(href: string, from: string): string | undefined {
  if (/^https?:/.test(href)) return href;
  if (/^\.\.\/README\.md(?:#|$)/.test(href)) return "#manual";
  const match = /^(?:(?:\.\/)?([\w-]+)\.md)?(?:#(.*))?$/.exec(href);
  return match ? `#manual/${match[1] ?? from}${match[2] ? `/${sectionName(match[2])}` : ""}` : undefined;
}

export function renderPage(name: string, markdown: string, pictureAddress: PictureAddress): ManualPage {
  const page: ManualPage = { name, title: name, group: NOT_LISTED, summary: "", sections: [], html: "" };
  const slugger = new Slugger();
  const marked = new Marked({
    extensions: [maths],
    renderer: {
      heading({ tokens, depth }): string {
        const title = this.parser.parseInline(tokens, this.parser.textRenderer).replace(/<[^>]*>/g, "");
        const section = sectionName(slugger.slug(title));
        if (depth === 1) page.title = title;
        page.sections.push({ name: section, title, depth });
        return `<h${depth} data-section="${section}" tabindex="-1">${this.parser.parseInline(tokens)}</h${depth}>`;
      },
      link({ href, tokens }): string {
        const [address, label] = [addressOf(href, name), this.parser.parseInline(tokens)];
        const away = address?.startsWith("#") ? "" : ' target="_blank" rel="noopener"';
        return address ? `<a href="${escapeHtml(address)}"${away}>${label}</a>` : label;
      },
      image({ href, text }): string {
        const address = pictureAddress(href);
        return address ? `<img src="${address}" alt="${escapeHtml(text)}" loading="lazy">` : "";
      },
      code: ({ lang, text }) =>
        lang === "math"
          ? `<p>${formula(text, true)}</p>`
          : `<pre tabindex="0"><code>${escapeHtml(text)}</code></pre>`,
      html: ({ text }) => (ALLOWED_TAG.test(text) ? text : text.startsWith("<!--") ? "" : escapeHtml(text)),
    },
  });
  page.html = marked
    .parse(markdown, { async: false })
    // A wide table scrolls by itself, also by keyboard.
    .replaceAll("<table>", '<div class="wide" tabindex="0"><table>')
    .replaceAll("</table>", "</table></div>")
    .replaceAll("<th></th>", "<td></td>");
  return page;
}

/** The README's tables of pages: each has a group's name at its top, and rows of a link and a summary. */
function listedIn(readme: string): Pick<ManualPage, "name" | "group" | "summary">[] {
  const tables = new Marked().lexer(readme).filter((token): token is Tokens.Table => token.type === "table");
  return tables.flatMap(({ header, rows }) =>
    rows.flatMap(([link, about]) => {
      const name = /^\[.*\]\(docs\/([\w-]+)\.md\)$/.exec(link.text)?.[1];
      return name ? [{ name, group: header[0].text, summary: about?.text.replace(/[`*]/g, "") ?? "" }] : [];
    }),
  );
}

/** Every page of docs/, in the README's order. Those that it does not list come last. */
export function manualPages(root: string, pictureAddress: PictureAddress): ManualPage[] {
  const read = (...path: string[]): string => readFileSync(join(root, ...path), "utf8");
  const listed = listedIn(read("README.md"));
  const files = readdirSync(join(root, "docs")).filter((file) => file.endsWith(".md"));
  const names = files.sort().map((file) => file.slice(0, -".md".length));
  return [...new Set([...listed.map(({ name }) => name), ...names])]
    .filter((name) => names.includes(name))
    .map((name) => ({
      ...renderPage(name, read("docs", `${name}.md`), pictureAddress),
      ...listed.find((entry) => entry.name === name),
    }));
}
