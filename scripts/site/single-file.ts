import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { build, type InlineConfig, type Plugin, type Rolldown } from "vite";
import { escapeHtml } from "../../wasm/src/link/page.ts";
import { manual } from "./manual.ts";

type Files = Map<string, string | Uint8Array>;

/** One script with all that the site loads on demand, and one for each worker. Files are found through the loader. */
async function bundle(input: string, format: "es" | "iife"): Promise<Files> {
  const config: InlineConfig = {
    configFile: false,
    root: "web",
    publicDir: false,
    logLevel: "error",
    plugins: [manual({ pictures: false })],
    worker: { format: "iife", rolldownOptions: { output: { codeSplitting: false } } },
    experimental: { renderBuiltUrl: (name) => ({ runtime: `coexistFile(${JSON.stringify(name)})` }) },
    build: {
      write: false,
      cssCodeSplit: false,
      modulePreload: false,
      assetsInlineLimit: (path) => !path.endsWith(".wasm"),
      rolldownOptions: { input, output: { format, codeSplitting: false, entryFileNames: "main.js" } },
    },
  };
  const { output } = (await build(config)) as Rolldown.RolldownOutput;
  return new Map(output.map((file) => [file.fileName, file.type === "chunk" ? file.code : file.source]));
}

function packed([name, content]: [string, string | Uint8Array]): string {
  return `<script type="application/gzip" data-file="${name}">${gzipSync(content, { level: 9 }).toString("base64")}</script>`;
}

async function singleFileText(licences: string): Promise<string> {
  const files = [...(await bundle("web/main.ts", "es"))];
  const loader = (await bundle("web/app/single-file-loader.ts", "iife")).get("main.js");
  const icon = readFileSync("web/public/icon.svg");
  const isStyle = ([name]: [string, unknown]): boolean => name.endsWith(".css");
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>Coexist</title>
<link rel="icon" href="data:image/svg+xml;base64,${icon.toString("base64")}">
<style>${files
    .filter(isStyle)
    .map(([, style]) => style)
    .join("")}</style>
</head>
<body>
<div id="not-started" class="unsupported" role="alert">
<h1>Coexist</h1>
<p>If this message stays, scripts may not run here, or the browser is too old. Download the file, and open it in a current Chrome, Edge, Firefox or Safari.</p>
</div>
<script type="application/json" id="coexist-scene"></script>
<pre id="licences" hidden>${escapeHtml(licences.replace(/^\uFEFF/, ""))}</pre>
${[...files.filter((file) => !isStyle(file)), ["icon.svg", icon] as [string, Uint8Array]].map(packed).join("\n")}
<script>${loader}</script>
</body>
</html>
`;
}

/** Writes page-template.txt: the whole site without a scene, which Export and `coexist page` put one into. */
export function singleFile(licences: () => string): Plugin {
  return {
    name: "coexist:single-file",
    async generateBundle(): Promise<void> {
      this.emitFile({
        type: "asset",
        fileName: "page-template.txt",
        source: await singleFileText(licences()),
      });
    },
  };
}
