import { defineConfig } from "vite";
import { VitePWA } from "vite-plugin-pwa";
import { libraryFile } from "./scripts/site/library-file.ts";
import { licences } from "./scripts/site/licences.ts";
import { manual } from "./scripts/site/manual.ts";
import { mathsFont } from "./scripts/site/maths-font.ts";
import { previewImage } from "./scripts/site/preview-image.ts";
import { singleFile } from "./scripts/site/single-file.ts";
import { listStoredFiles } from "./scripts/site/stored-files.ts";

const notices = licences();

const offline = VitePWA({
  disable: process.env.COEXIST_OFFLINE === "no",
  injectRegister: false,
  includeManifestIcons: false,
  manifest: {
    name: "Coexist",
    short_name: "Coexist",
    description: "Competing species find a large independent set.",
    theme_color: "#fdfcfa",
    background_color: "#fdfcfa",
    icons: [
      { src: "icon.svg", sizes: "any", type: "image/svg+xml" },
      { src: "icon.png", sizes: "512x512", type: "image/png" },
    ],
  },
  workbox: {
    cacheId: "coexist",
    // Workbox would also delete the cache of any copy of the site further down on the same host.
    cleanupOutdatedCaches: false,
    manifestTransforms: [listStoredFiles],
    maximumFileSizeToCacheInBytes: 2_500_000,
    globPatterns: ["**/*"],
    // Some hosts answer 404.html with its own status, which would fail the whole download.
    globIgnores: ["404.html", "coexist.js", "coexist-mend-link.js", "preview.png", "manifest.webmanifest"],
    // A link may carry its payload after "?".
    ignoreURLParametersMatching: [/./],
    navigateFallback: null,
    // Mends a link whose "#" has become "%23". These functions are copied into the worker as text.
    runtimeCaching: [
      {
        urlPattern: ({ url }) => /%(?:25){0,3}23/.test(url.pathname),
        handler: async ({ url }) => Response.redirect(url.href.replace(/%(?:25){0,3}23/, "#")),
      },
    ],
    // The page of the first visit can then load its lessons offline too.
    clientsClaim: true,
    inlineWorkboxRuntime: true,
  },
});

export default defineConfig({
  root: "web",
  // Relative addresses let dist/ work from any sub-path.
  base: "./",
  cacheDir: "../build/vite",
  plugins: [
    mathsFont(),
    manual({ pictures: true }),
    notices.write,
    singleFile(notices.text),
    libraryFile(),
    previewImage(process.env.COEXIST_SITE_URL),
    offline,
  ],
  worker: { format: "es", plugins: () => [notices.collect()] },
  build: {
    // The oldest browsers that pass web/app/support.ts. Newer syntax in scripts and styles is rewritten for them.
    target: ["safari16.4", "ios16.4", "firefox121", "chrome111", "edge111"],
    outDir: "../dist",
    emptyOutDir: true,
    assetsInlineLimit: 0,
    rolldownOptions: { checks: { bundlerTimings: false } },
  },
});
