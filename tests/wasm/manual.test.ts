import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import temml from "temml";
import { expect, onTestFinished, test } from "vitest";
import { filesUnder } from "../../scripts/build.ts";
import { manualPages, renderPage } from "../../scripts/site/manual-pages.ts";
import { findTarget } from "../../wasm/src/link/address.ts";

const pages = manualPages(".", (file) => file);
const places = new Set(
  pages.flatMap(({ name, sections }) => [name, ...sections.map((section) => `${name}/${section.name}`)]),
);

function found(text: string, pattern: RegExp): string[] {
  return [...text.matchAll(pattern)].map(([, first]) => first);
}

test("every help link of the site leads to a page or a section that exists", () => {
  const source = filesUnder("web")
    .filter((file) => /\.tsx?$/.test(file))
    .map((file) => readFileSync(file, "utf8"))
    .join("\n");
  const links = found(source, /<ManualLink\s+to="([^"]*)"/g);
  expect(links.length).toBeGreaterThan(1);
  // A link that is put together as the page runs could not be checked.
  expect(links).toHaveLength(found(source, /(<ManualLink)\s/g).length);
  const all = [...links, ...found(source, /#manual\/([\w/-]+)/g)];
  expect(all.filter((link) => link !== "" && !places.has(link))).toEqual([]);
});

test("so does every link within the manual, and each place is a route", () => {
  const broken = pages.flatMap(({ name, html }) =>
    found(html, /href="#manual\/([^"]*)"/g).flatMap((link) => (places.has(link) ? [] : `${name} → ${link}`)),
  );
  expect(broken).toEqual([]);
  for (const place of places) expect(findTarget(`#manual/${place}`)).toBe(`manual/${place}`);
});

test("every formula of the manual can be typeset", () => {
  const formulas = pages.flatMap(({ html }) => found(html, /data-maths="\w+">([^<]*)/g));
  expect(formulas.length).toBeGreaterThan(3);
  const entities = { amp: "&", lt: "<", gt: ">", quot: '"', "#39": "'" };
  for (const formula of formulas) {
    const tex = formula.replace(
      /&(#?\w+);/g,
      (_, name) => entities[name] ?? String.fromCharCode(name.slice(1)),
    );
    expect(() => temml.renderToString(tex, { throwOnError: true, displayMode: true }), tex).not.toThrow();
  }
});

test.each([
  [
    "$a_1 * b_2$ and $$c$$",
    '<span data-maths="inline">a_1 * b_2</span> and <span data-maths="display">c</span>',
  ],
  ["$5 or $10, and `$x$`", "$5 or $10, and <code>$x$</code>"],
  ["[a](b.md#the-τ_axis) [c](#d)", '<a href="#manual/b/the-axis">a</a> <a href="#manual/page/d">c</a>'],
  ["[the code](../core/a.cpp)", "the code"],
  ["a ![picture](left-out.png)", "a "],
])("%s is rendered", (markdown, html) => {
  expect(renderPage("page", markdown, () => undefined).html).toBe(`<p>${html}</p>\n`);
});

test("keys stay markup, and other HTML becomes text", () => {
  const { html } = renderPage("page", "Press <kbd>P</kbd> for <name> <img src=x>", () => undefined);
  expect(found(html, /<(\w+)/g)).toEqual(["p", "kbd"]);
  expect(html).toContain("name");
});

test("pages come in the README's order, and a new one is taken up without being listed", () => {
  const root = mkdtempSync(join(tmpdir(), "coexist-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  mkdirSync(join(root, "docs"));
  writeFileSync(join(root, "README.md"), "| To use | |\n| - | - |\n| [Z](docs/z.md) | The `end` |\n");
  for (const name of ["a", "z"]) writeFileSync(join(root, "docs", `${name}.md`), `# About \`${name}\`\n`);
  expect(manualPages(root, () => undefined)).toMatchObject([
    { name: "z", title: "About z", group: "To use", summary: "The end" },
    { name: "a", title: "About a", group: "More" },
  ]);
});
