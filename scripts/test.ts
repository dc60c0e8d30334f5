import { buildAll, buildNative, filesUnder, JOBS } from "./build.ts";
import { announce, output, run, StepFailed } from "./shell.ts";
import { findEigen, findLlvmTool } from "./system.ts";

const SANITIZED = "build/sanitized";

function cppFiles(...folders: string[]): string[] {
  return filesUnder(...folders).filter((file) => /\.[ch]pp$/.test(file));
}

async function inParallel(jobs: (() => Promise<void>)[]): Promise<void> {
  const waiting = jobs.values();
  const failures: unknown[] = [];
  const work = async (): Promise<void> => {
    for (const job of waiting) await job().catch((error: unknown) => failures.push(error));
  };
  await Promise.all(Array.from({ length: JOBS }, work));
  if (failures.length > 0) throw failures[0];
}

const SUITES: Record<string, (parameters: string[]) => Promise<void>> = {
  async style() {
    announce("Biome, clang-format and tsc");
    await run("biome", ["ci", "--error-on-warnings", "."]);
    await run(findLlvmTool("clang-format") ?? "", [
      "--dry-run",
      "--Werror",
      ...cppFiles("core", "wasm", "tests"),
    ]);
    await inParallel([".", "wasm", "web"].map((project) => () => run("tsc", ["-p", project, "--noEmit"])));
  },
  async core(parameters) {
    announce("C++ tests under AddressSanitizer and UBSan");
    await buildNative(
      SANITIZED,
      ["-DCMAKE_BUILD_TYPE=Debug", "-DCMAKE_UNITY_BUILD=ON", "-DCOEXIST_TESTS=ON", "-DCOEXIST_SANITIZE=ON"],
      "coexist_tests",
    );
    await run("ctest", [
      "--test-dir",
      SANITIZED,
      "-j",
      String(JOBS),
      "--output-on-failure",
      "--no-tests=error",
      ...parameters,
    ]);
  },
  async wasm(parameters) {
    await buildAll();
    announce("The library, the command line and the package");
    await run("vitest", ["run", ...parameters]);
  },
  async web(parameters) {
    await buildAll();
    announce("The site in Firefox, WebKit and Chromium");
    await run("playwright", ["test", ...parameters]);
  },
  async tidy() {
    announce("clang-tidy");
    const eigen = `${findEigen()}/../../../include/eigen3`;
    const native = ["-std=c++20", "-Icore/include", "-Icore/src", "-Itests/core", "-isystem", eigen];
    const sysroot = `${output("em-config", ["CACHE"])}/sysroot`;
    const wasm = [
      "--target=wasm32-unknown-emscripten",
      `--sysroot=${sysroot}`,
      "-isystem",
      `${sysroot}/include/c++/v1`,
      "-isystem",
      `${sysroot}/include/compat`,
    ];
    // A top folder at a time: the standard headers cost far more to check than our own code.
    await inParallel(
      ["core", "tests", "wasm"].map((folder) => () => {
        const [first, ...others] = cppFiles(folder).filter((file) => file.endsWith(".cpp"));
        const flags = [
          ...native,
          ...(folder === "wasm" ? wasm : []),
          ...others.flatMap((file) => ["-include", file]),
        ];
        const command = [findLlvmTool("clang-tidy") ?? "", "--quiet", first, "--", ...flags];
        return run("nice", ["-n", "19", ...command], { quiet: true });
      }),
    );
    console.error("clang-tidy found nothing.");
  },
};

async function allSuites(): Promise<void> {
  await SUITES.style([]);
  const tests = async (): Promise<void> => {
    // Each build has steps that use only one core, so the two run side by side.
    await Promise.all([SUITES.core([]), buildAll()]);
    for (const suite of ["wasm", "web"]) await SUITES[suite]([]);
  };
  // clang-tidy runs at the lowest priority, in the time that compilers and browsers leave idle.
  await Promise.all([tests(), SUITES.tidy([])]);
}

/** Runs all suites, or the one named first with the other parameters passed on to its runner. */
export async function test([name, ...parameters]: string[]): Promise<void> {
  if (name !== undefined && !Object.hasOwn(SUITES, name)) {
    throw new StepFailed(`The suites are ${Object.keys(SUITES).join(", ")}.`);
  }
  if (name !== undefined) await SUITES[name](parameters);
  else await allSuites();
  announce("All passed");
}
