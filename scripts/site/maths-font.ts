import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import subsetFont from "subset-font";
import type { Plugin } from "vite";

export const MATHS_FONT_PACKAGE = "@fontsource/stix-two-math";
const SOURCE = `node_modules/${MATHS_FONT_PACKAGE}/files/stix-two-math-latin-400-normal.woff2`;
const FOLDER = "build/fonts";

/** What formulas commonly need. A rarer sign comes from one of the reader's own fonts. */
const RANGES = {
  latin: "20-7e a0-ff 131 237",
  accents: "2c6-2dd 300-30c 332 338 20d6-20d7 20db-20dc",
  greek: "391-3c9 3d1 3d5-3d6 3f1 3f5",
  punctuation: "2002-200b 2010-2026 2032-2034 203e 2044 2061-2064",
  letterlike: "2102 210b-2113 2115 2118-211d 2124 212c 2130-2131 2133 2135",
  arrows: "2190-2199 21a6 21a9-21aa 21cc 21d0-21d5 27f5-27fc",
  operators:
    "2200-222e 2234-2235 223c 2243-2248 2260-226b 227a-227b 2282-2289 2293-2299 22a2-22a8 22c0-22c6 22ee-22f1 2a00-2a02 2a7d-2a7e",
  brackets: "2308-230b 23b4-23b5 23dc-23df 27e6-27e9",
  shapes: "25a0-25a1 25b3 25cb 2605 2713",
  boldAndItalic: "1d400-1d49b 1d6a4-1d71b",
  scriptAndDoubleStruck: "1d49c-1d4b5 1d538-1d550 1d7ce-1d7d9",
};

function characters(): string {
  const spans = Object.values(RANGES).flatMap((list) => list.split(" "));
  const codes = spans.flatMap((span) => {
    const [first, last = first] = span.split("-").map((hex) => Number.parseInt(hex, 16));
    return Array.from({ length: last - first + 1 }, (_, i) => first + i);
  });
  return String.fromCodePoint(...codes);
}

/** Cuts STIX Two Math down to the signs above, with its MATH table, for web/ui/formula.css. */
export function mathsFont(): Plugin {
  return {
    name: "coexist:maths-font",
    async buildStart(): Promise<void> {
      const [source, text] = [readFileSync(SOURCE), characters()];
      const digest = createHash("sha256").update(source).update(text).digest("hex");
      const stamp = `${FOLDER}/stamp`;
      if (existsSync(stamp) && readFileSync(stamp, "utf8") === digest) return;
      mkdirSync(FOLDER, { recursive: true });
      writeFileSync(`${FOLDER}/maths.woff2`, await subsetFont(source, text, { targetFormat: "woff2" }));
      writeFileSync(stamp, digest);
    },
  };
}
