import { build, type Plugin, type Rolldown } from "vite";
import { licences } from "./licences.ts";

/** Emscripten's own address of the binary is never used, and would put a second copy of it into the file. */
const oneBinary: Plugin = {
  name: "coexist:one-binary",
  enforce: "pre",
  transform: {
    filter: { id: /wasm\/engine\/engine\.js$/ },
    handler: (code) => code.replace(/new URL\((["']engine\.wasm["']),\s*import\.meta\.url\)/g, "$1"),
  },
};

async function libraryText(): Promise<string> {
  const notices = licences({ ofSite: false });
  const [{ output }] = (await build({
    configFile: false,
    publicDir: false,
    logLevel: "error",
    plugins: [oneBinary, notices.collect()],
    build: {
      write: false,
      lib: { entry: "wasm/src/index.ts", formats: ["es"] },
      rolldownOptions: { output: { codeSplitting: false, minify: true } },
    },
  })) as Rolldown.RolldownOutput[];
  // People copy this file alone, so it carries its notices.
  return `${output[0].code}\n/*! ${notices.text().slice(1).replaceAll("*/", "* /")} */\n`;
}

/** Writes coexist.js: the library as one ES module, with the engine inside it. */
export function libraryFile(): Plugin {
  return {
    name: "coexist:library-file",
    async generateBundle(): Promise<void> {
      this.emitFile({ type: "asset", fileName: "coexist.js", source: await libraryText() });
    },
  };
}
