import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { chromium } from "@playwright/test";
import { publint } from "publint";
import { build, createServer, preview } from "vite";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { findChromium, findPythonWith, QUIET_CHROMIUM_FLAGS } from "../../scripts/programs.ts";
import { ROOT } from "./support.ts";

const project = mkdtempSync(join(tmpdir(), "coexist-user-"));
// The settings of the npm that runs the tests would send the inner one back to the checkout.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(config_local_prefix|package|lifecycle)/.test(name)),
);
env.PATH = [join(project, "node_modules/.bin"), env.PATH].join(delimiter);
let tarball = "";

function run(program, words, cwd = project) {
  return execFileSync(program, words, { cwd, env, encoding: "utf8", stdio: "pipe" });
}

function write(name, text) {
  writeFileSync(join(project, name), text);
}

const MANUAL = [
  "README.md",
  ...readdirSync(`${ROOT}docs`)
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

function examples(page, language) {
  const blocks = readFileSync(ROOT + page, "utf8").matchAll(
    new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\``, "gms"),
  );
  return [...blocks].map(([, code]) => code);
}

beforeAll(() => {
  run("npm", ["pack", "--ignore-scripts", "--pack-destination", project], ROOT);
  tarball = join(project, readdirSync(project)[0]);
  write("package.json", JSON.stringify({ private: true, type: "module" }));
  run("npm", ["install", "--prefer-offline", "--no-audit", "--no-fund", tarball]);
});
afterAll(() => rmSync(project, { recursive: true }));

test("publint finds nothing", async () => {
  const { messages } = await publint({ pack: { tarball: new Uint8Array(readFileSync(tarball)).buffer } });
  expect(messages).toEqual([]);
});

test("npx coexist solves and serves", async () => {
  write("path.txt", "a b\nb c\n");
  expect(JSON.parse(run("npx", ["--no", "coexist", "solve", "path.txt", "--json"])).set).toEqual(["a", "c"]);
  const server = spawn("coexist", ["--port", "0"], { cwd: project, env });
  onTestFinished(() => server.kill());
  const [address] = String(await once(server.stdout, "data")).match(/http:\S+/);
  expect(await (await fetch(address)).text()).toContain("Coexist");
});

test("the import is typed", () => {
  write(
    "typed.ts",
    `import { generate, type Solution, solve } from "coexist-mis";
     export const solution: Solution = await solve(await generate("petersen"));
     // @ts-expect-error
     await solve(await generate("petersen"), { algorithm: "best" });`,
  );
  const flags = ["--noEmit", "--strict", "--module", "nodenext", "--target", "es2022", "typed.ts"];
  expect(run(`${ROOT}node_modules/.bin/tsc`, flags)).toBe("");
});

test("the import works in a new Vite project, in development and built", async () => {
  write("index.html", '<script type="module" src="main.js"></script>');
  write(
    "main.js",
    `import { readGraph, solve } from "coexist-mis";
     const graph = await readGraph('<graphml><graph><edge source="a" target="b"/><edge source="b" target="c"/></graph></graphml>');
     const { set } = await solve(graph);
     const worker = new Worker(new URL("./worker.js", import.meta.url), { type: "module" });
     worker.onmessage = ({ data }) => (document.title = [...set, data].join("+"));`,
  );
  write(
    "worker.js",
    `import { generate, solve } from "coexist-mis";
     generate("petersen").then(solve).then(({ size }) => postMessage(size));`,
  );
  const where = { host: "127.0.0.1", port: 0 };
  const settings = { root: project, configFile: false, logLevel: "error", server: where, preview: where };
  await build(settings);
  const servers = [await preview(settings), await (await createServer(settings)).listen()];
  const browser = await chromium.launch({ executablePath: findChromium(), args: QUIET_CHROMIUM_FLAGS });
  onTestFinished(() => Promise.all([browser, ...servers].map((open) => open.close())));
  for (const server of servers) {
    const page = await browser.newPage();
    await page.goto(server.resolvedUrls.local[0]);
    await expect.poll(() => page.title().catch(() => ""), { timeout: 40_000 }).toBe("a+c+4");
  }
});

test("coexist.js works alone: in Node, in the manual's page, and from a blob as in a notebook", async () => {
  const alone = mkdtempSync(join(tmpdir(), "coexist-alone-"));
  onTestFinished(() => rmSync(alone, { recursive: true }));
  const library = readFileSync(join(project, "node_modules/coexist-mis/dist/coexist.js"), "utf8");
  writeFileSync(join(alone, "coexist.js"), library);
  const script = `import * as all from "./coexist.js";
    const { set } = await all.solve(await all.readGraph("graph { a -- b -- c }"));
    console.log(JSON.stringify([set, Object.keys(all)]));`;
  const [set, names] = JSON.parse(run(process.execPath, ["--input-type=module", "-e", script], alone));
  expect(set).toEqual(["a", "c"]);
  expect(names).toEqual(Object.keys(await import("../../wasm/src/index.ts")).sort());

  const [html] = examples("docs/api.md", "html");
  expect(html.trim().split("\n")).toHaveLength(10);
  const browser = await chromium.launch({ executablePath: findChromium(), args: QUIET_CHROMIUM_FLAGS });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const asked = [];
  await page.route("http://127.0.0.1/**", (route) => {
    const { pathname } = new URL(route.request().url());
    asked.push(pathname);
    const [body, contentType] = pathname === "/" ? [html, "text/html"] : [library, "text/javascript"];
    const policy = "default-src 'none'; script-src 'self' blob: 'unsafe-inline' 'wasm-unsafe-eval'";
    return route.fulfill({ body, contentType, headers: { "Content-Security-Policy": policy } });
  });
  await page.goto("http://127.0.0.1/");
  await expect.poll(() => page.textContent("#answer"), { timeout: 40_000 }).toBe("4 vertices, optimal: true");
  expect(asked).toEqual(["/", "/coexist.js"]);
  const fromBlob = `import(URL.createObjectURL(new Blob([${JSON.stringify(library)}], { type: "text/javascript" })))
    .then(async ({ generate, solve }) => (await solve(await generate("cycle", { n: 7 }))).size)`;
  expect(await page.evaluate(fromBlob)).toBe(3);
});

describe.each(MANUAL)("the examples in %s", (page) => {
  test("run, and print what they say; its links lead somewhere", () => {
    // A line `console.log(…); // text` promises that text.
    for (const code of examples(page, "js").filter((code) => code.includes('from "coexist-mis"'))) {
      write("example.js", code);
      const promised = [...code.matchAll(/console\.log\(.*\); \/\/ (.*)/g)].map(([, text]) => text);
      expect(run(process.execPath, ["example.js"]).split("\n")).toEqual(expect.arrayContaining(promised));
    }
    for (const code of examples(page, "python")) {
      write("example.py", code);
      const promised = [...code.matchAll(/^print\(.*\) {2}# (.*)/gm)].map(([, text]) => `${text}\n`);
      expect(run(findPythonWith("networkx"), ["example.py"])).toBe(promised.join(""));
    }
    // In a console block `$` starts a command, and the other lines are parts of what it prints.
    for (const session of examples(page, "console")) {
      for (const step of session.split(/^\$ /m).slice(1)) {
        const [command, ...shown] = step.trim().split("\n");
        const printed = run("bash", ["-o", "pipefail", "-c", command]);
        for (const part of shown.flatMap((line) => line.split("…"))) expect(printed).toContain(part);
      }
    }
    const links = readFileSync(ROOT + page, "utf8").matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g);
    for (const [, target, anchor] of links) {
      const text = readFileSync(target ? join(ROOT, page, "..", target) : ROOT + page, "utf8");
      const anchors = [...text.matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
        heading
          .toLowerCase()
          .replace(/[^\p{L}\d -]/gu, "")
          .replaceAll(" ", "-"),
      );
      if (anchor) expect(anchors).toContain(anchor);
    }
  });
});

test("cmake --install gives find_package(coexist), and the manual's C++ example runs", ({ skip }) => {
  const built = `${ROOT}build/sanitized`;
  skip(!existsSync(built), "skipped: run the core suite first");
  run("cmake", ["--install", built, "--prefix", join(project, "prefix")]);
  mkdirSync(join(project, "cpp"));
  write("cpp/CMakeLists.txt", examples("docs/api.md", "cmake")[0]);
  write("cpp/main.cpp", examples("docs/api.md", "cpp")[0]);
  const settings = [
    `-DCMAKE_PREFIX_PATH=${join(project, "prefix")}`,
    "-DCMAKE_CXX_FLAGS=-fsanitize=address,undefined",
  ];
  run("cmake", ["-S", "cpp", "-B", "cpp/build", ...settings]);
  run("cmake", ["--build", "cpp/build"]);
  expect(run(join(project, "cpp/build/example"), [])).toBe("4 proved\n");
});
