import { resolve } from "node:path";
import type { Plugin } from "vite";
import { manualPages } from "./manual-pages.ts";

const MODULE = "virtual:manual";

/** Makes docs/ a module of the site. The one-file page does without the `pictures`, which outweigh the text. */
export function manual({ pictures }: { pictures: boolean }): Plugin {
  return {
    name: "coexist:manual",
    resolveId: (id) => (id === MODULE ? `\0${MODULE}` : undefined),
    load(id): string | undefined {
      if (id !== `\0${MODULE}`) return undefined;
      const files: string[] = [];
      const pages = manualPages(".", (file) => (pictures ? `@picture${files.push(file) - 1}@` : undefined));
      for (const { name } of pages) this.addWatchFile(resolve("docs", `${name}.md`));
      return [
        ...files.map((file, i) => `import picture${i} from ${JSON.stringify(resolve("docs", file))};`),
        `export default ${JSON.stringify(pages).replace(/@(picture\d+)@/g, '" + $1 + "')};`,
      ].join("\n");
    },
  };
}
