import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Plugin } from "vite";
import { engineNotices, type Notice } from "./engine-licences.ts";
import { MATHS_FONT_PACKAGE } from "./maths-font.ts";

const PACKAGE_FOLDER = /^(?!\0).*\/node_modules\/(?:@[^/]+\/)?[^/]+/;
/** These ship without being modules of the page: the maths font, the service worker's parts and the bundler's helpers. */
const SERVICE_WORKER = ["workbox-core", "workbox-precaching", "workbox-routing", "workbox-strategies"];
const BUNDLER = ["vite", "rolldown"];
const RULE = "=".repeat(78);

function packageNotice(folder: string): Notice {
  const { name, version, license, author } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const file = readdirSync(folder).find((entry) => /^(licen[cs]e|copying)/i.test(entry));
  const text = file
    ? // Vite goes on to list what it uses itself, none of which reaches a site.
      readFileSync(join(folder, file), "utf8").split("# Licenses of bundled dependencies")[0]
    : `By ${author?.name ?? author}, under the ${license} licence: https://spdx.org/licenses/${license}.html`;
  return { name: `${name} ${version}`, text };
}

/** Libraries under one and the same text share a section. */
function noticesText(notices: Notice[]): string {
  const names = new Map<string, string[]>();
  for (const { name, text } of notices) names.set(text, [...(names.get(text) ?? []), name]);
  const sections = [...names].map(([text, all]) => `${RULE}\n${all.join(", ")}\n${RULE}\n\n${text.trim()}\n`);
  // The byte order mark tells a browser the encoding where the host does not.
  return `\uFEFFCoexist and the libraries in it\n\n${sections.join("\n")}`;
}

/** Writes licences.txt. Workers are bundled apart from the page, so they need `collect` among their own plugins. */
export function licences({ ofSite = true } = {}): {
  collect: () => Plugin;
  write: Plugin;
  text: () => string;
} {
  const unbundled = ofSite ? [MATHS_FONT_PACKAGE, ...SERVICE_WORKER, ...BUNDLER] : BUNDLER;
  const folders = new Set(unbundled.map((name) => join("node_modules", name)));
  const collect = (): Plugin => ({
    name: "coexist:collect-licences",
    renderChunk(_code, { moduleIds }): void {
      for (const id of moduleIds) {
        const folder = PACKAGE_FOLDER.exec(id)?.[0];
        if (folder) folders.add(folder);
      }
    },
  });
  const text = (): string => {
    const packages = [...folders].map(packageNotice).sort((a, b) => a.name.localeCompare(b.name, "en"));
    const own = { name: "Coexist", text: readFileSync("LICENSE", "utf8") };
    return noticesText([own, ...engineNotices(), ...packages]);
  };
  const write: Plugin = {
    ...collect(),
    name: "coexist:licences",
    generateBundle(): void {
      this.emitFile({ type: "asset", fileName: "licences.txt", source: text() });
    },
  };
  return { collect, write, text };
}
