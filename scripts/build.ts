import { createHash } from "node:crypto";
import {
  chmodSync,
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { availableParallelism } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { announce, output, run } from "./shell.ts";
import { findEigen } from "./system.ts";

export const JOBS: number = Number(process.env.CMAKE_BUILD_PARALLEL_LEVEL) || availableParallelism();

/** The files at or under these paths, in a fixed order. */
export function filesUnder(...paths: string[]): string[] {
  return paths.flatMap((path) =>
    statSync(path).isDirectory()
      ? filesUnder(
          ...readdirSync(path)
            .sort()
            .map((name) => join(path, name)),
        )
      : [path],
  );
}

/** Runs `make` unless `product` exists and the inputs are as they were when it was made. */
async function whenChanged(
  name: string,
  inputs: string[],
  product: string,
  make: () => Promise<void>,
): Promise<void> {
  const hash = createHash("sha256");
  for (const file of filesUnder(...inputs)) hash.update(file).update(readFileSync(file));
  const digest = hash.digest("hex");
  const stamp = `build/stamps/${name}`;
  if (existsSync(product) && existsSync(stamp) && readFileSync(stamp, "utf8") === digest) return;
  announce(`Building the ${name}`);
  rmSync(stamp, { force: true });
  await make();
  mkdirSync(dirname(stamp), { recursive: true });
  writeFileSync(stamp, digest);
}

/** Debian's Emscripten looks for Debian's acorn, which a Node from elsewhere does not find. */
function emscriptenEnvironment(): NodeJS.ProcessEnv {
  const listed = output("dpkg", ["-L", "node-acorn"]);
  const acorn = listed.split("\n").find((path) => path.endsWith("/nodejs/acorn"));
  return acorn ? { NODE_PATH: [dirname(acorn), process.env.NODE_PATH].filter(Boolean).join(delimiter) } : {};
}

export async function buildEngine(): Promise<void> {
  await whenChanged(
    "engine",
    ["core", "wasm/bindings", "CMakeLists.txt"],
    "wasm/engine/engine.wasm",
    async () => {
      const env = emscriptenEnvironment();
      if (!existsSync("build/wasm/Makefile")) {
        const settings = [
          "-G",
          "Unix Makefiles",
          `-DEigen3_DIR=${findEigen()}`,
          "-DCMAKE_CXX_FLAGS_RELEASE=-O3 -DNDEBUG",
          "-DCMAKE_UNITY_BUILD=ON",
        ];
        await run("emcmake", ["cmake", "-S", ".", "-B", "build/wasm", ...settings], { env, quiet: true });
      }
      await run("cmake", ["--build", "build/wasm", "-j", String(JOBS)], { env });
      for (const file of ["engine.js", "engine.wasm", "starter.js", "starter.wasm"])
        cpSync(`build/wasm/wasm/bindings/${file}`, `wasm/engine/${file}`);
    },
  );
}

export async function buildNative(folder: string, settings: string[], target: string): Promise<void> {
  await run("cmake", ["-S", ".", "-B", folder, `-DEigen3_DIR=${findEigen()}`, ...settings], { quiet: true });
  await run("cmake", ["--build", folder, "-j", String(JOBS), "--target", target], { quiet: true });
}

const SHARED_INPUTS = ["wasm/src", "wasm/engine", "package-lock.json", "tsconfig.base.json"];

export async function buildAll(): Promise<void> {
  await buildEngine();
  await whenChanged(
    "library",
    [...SHARED_INPUTS, "wasm/cli", "wasm/tsconfig.json"],
    "lib/cli/main.js",
    async () => {
      rmSync("lib", { recursive: true, force: true });
      await run("tsc", ["-p", "wasm"]);
      cpSync("wasm/engine", "lib/engine", { recursive: true });
      chmodSync("lib/cli/main.js", 0o755);
    },
  );
  await whenChanged(
    "site",
    [...SHARED_INPUTS, "web", "docs", "README.md", "scripts/site", "LICENSE", "vite.config.ts"],
    "dist/index.html",
    () => run("vite", ["build", "--logLevel", "warn"]),
  );
}
