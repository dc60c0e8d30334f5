import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { findChromium, findFirefox, findProgram, findPythonWith, findWebKitDriver } from "./programs.ts";
import { run, StepFailed } from "./shell.ts";

type Manager = "apt" | "dnf" | "pacman" | "brew";

export interface Requirement {
  name: string;
  present: () => boolean;
  /** A system that has no package for it is left out. */
  packages: Partial<Record<Manager, string>>;
  otherwise?: string;
}

const PREFIXES = [process.env.CMAKE_PREFIX_PATH, "/usr", "/usr/local", "/opt/homebrew", "/opt/local"];

function underPrefix(path: string): string | undefined {
  return PREFIXES.flatMap((prefix) => (prefix ? [join(prefix, path)] : [])).find(existsSync);
}

export function findEigen(): string | undefined {
  return process.env.Eigen3_DIR ?? underPrefix("share/eigen3/cmake");
}

/** Homebrew keeps LLVM's tools off PATH. */
export function findLlvmTool(name: string): string | undefined {
  return findProgram(name) ?? underPrefix(`opt/llvm/bin/${name}`);
}

function everywhere(name: string): Requirement["packages"] {
  return { apt: name, dnf: name, pacman: name, brew: name };
}

export const FOR_BUILD: Requirement[] = [
  {
    name: "Emscripten",
    present: () => Boolean(findProgram("emcmake")),
    packages: { apt: "emscripten", pacman: "emscripten", brew: "emscripten" },
    otherwise:
      "git clone https://github.com/emscripten-core/emsdk && emsdk/emsdk install latest && emsdk/emsdk activate latest && . emsdk/emsdk_env.sh",
  },
  {
    name: "Eigen",
    present: () => Boolean(findEigen()),
    packages: { apt: "libeigen3-dev", dnf: "eigen3-devel", pacman: "eigen", brew: "eigen" },
  },
  { name: "CMake", present: () => Boolean(findProgram("cmake")), packages: everywhere("cmake") },
  { name: "Make", present: () => Boolean(findProgram("make", "gmake")), packages: everywhere("make") },
];

export const NATIVE_COMPILER: Requirement = {
  name: "a C++ compiler",
  present: () => Boolean(findProgram("c++", "g++")),
  packages: { apt: "g++", dnf: "gcc-c++ libasan libubsan", pacman: "gcc" },
  otherwise: "xcode-select --install",
};

export const FOR_TESTS: Requirement[] = [
  ...FOR_BUILD,
  NATIVE_COMPILER,
  {
    name: "GoogleTest",
    present: () => Boolean(underPrefix("include/gtest/gtest.h")),
    packages: { apt: "libgtest-dev", dnf: "gtest-devel", pacman: "gtest", brew: "googletest" },
  },
  ...["clang-format", "clang-tidy"].map((name) => ({
    name,
    present: () => Boolean(findLlvmTool(name)),
    packages: { apt: name, dnf: "clang-tools-extra", pacman: "clang", brew: "llvm" },
  })),
  {
    name: "Python with NetworkX",
    present: () => Boolean(findPythonWith("networkx")),
    packages: { apt: "python3-networkx", dnf: "python3-networkx", pacman: "python-networkx" },
    otherwise: "python3 -m pip install networkx",
  },
  {
    name: "Chromium",
    present: () => Boolean(findChromium()),
    packages: {
      ...everywhere("chromium"),
      apt: linuxFamily()[0] === "ubuntu" ? "chromium-browser" : "chromium chromium-headless-shell",
    },
  },
  {
    name: "Firefox",
    present: () => Boolean(findFirefox()),
    packages: { ...everywhere("firefox"), apt: linuxFamily()[0] === "ubuntu" ? "firefox" : "firefox-esr" },
  },
  {
    name: "WebKit's WebDriver, with Xvfb",
    present: () =>
      process.platform !== "linux" ||
      Boolean(findWebKitDriver() && findProgram("xvfb-run") && findProgram("xauth")),
    packages: {
      apt: "webkit2gtk-driver xvfb xauth",
      dnf: "webkitgtk6.0 xorg-x11-server-Xvfb xorg-x11-xauth",
      pacman: "webkitgtk-6.0 xorg-server-xvfb xorg-xauth",
    },
  },
];

/** The distribution's id, then those of the distributions that it is like. */
function linuxFamily(): string[] {
  const release = existsSync("/etc/os-release") ? readFileSync("/etc/os-release", "utf8") : "";
  return ["ID", "ID_LIKE"].flatMap(
    (key) => release.match(new RegExp(`^${key}="?([^"\n]*)`, "m"))?.[1].split(" ") ?? [],
  );
}

function packageManager(): Manager | undefined {
  if (process.platform === "darwin") return "brew";
  const family = linuxFamily();
  if (family.includes("debian") || family.includes("ubuntu")) return "apt";
  if (family.includes("fedora") || family.includes("rhel")) return "dnf";
  return family.includes("arch") ? "pacman" : undefined;
}

function packagesFor(missing: Requirement[], manager: Manager): string[] {
  return [...new Set(missing.flatMap(({ packages }) => packages[manager]?.split(" ") ?? []))];
}

/** What to type on a system where we install nothing ourselves. */
export function advice(missing: Requirement[], manager: Manager | undefined): string {
  const heading = `Missing: ${missing.map(({ name }) => name).join(", ")}.`;
  if (!manager) return `${heading} Install them, then run this again.`;
  const install = {
    apt: "sudo apt-get install",
    dnf: "sudo dnf install",
    pacman: "sudo pacman -S",
    brew: "brew install",
  };
  const packages = packagesFor(missing, manager);
  const commands = [
    ...(packages.length > 0 ? [`${install[manager]} ${packages.join(" ")}`] : []),
    ...missing.flatMap(({ packages, otherwise }) => (!packages[manager] && otherwise ? [otherwise] : [])),
  ];
  return `${heading} Install with the following, then run this again.\n${commands.map((line) => `  ${line}`).join("\n")}`;
}

export async function ensureInstalled(requirements: Requirement[]): Promise<void> {
  const missing = requirements.filter(({ present }) => !present());
  if (missing.length === 0) return;
  const manager = packageManager();
  const isRoot = process.getuid?.() === 0;
  if (manager !== "apt" || !(isRoot || findProgram("sudo"))) throw new StepFailed(advice(missing, manager));

  const packages = packagesFor(missing, manager);
  console.error(`Installing with apt-get${isRoot ? "" : ", through sudo"}: ${packages.join(", ")}`);
  const aptGet = (...parameters: string[]): Promise<void> => {
    const command = [
      "DEBIAN_FRONTEND=noninteractive",
      "apt-get",
      "-q",
      "-o",
      "DPkg::Lock::Timeout=300",
      ...parameters,
    ];
    return isRoot ? run("env", command) : run("sudo", ["env", ...command]);
  };
  // One unreachable source of someone else's fails the update, yet the packages may still be there.
  await aptGet("update").catch((error: Error) =>
    console.error(`${error.message}; trying to install anyway.`),
  );
  await aptGet("install", "-y", "--no-install-recommends", ...packages);
}
