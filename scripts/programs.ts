import { spawnSync } from "node:child_process";
import { accessSync, constants } from "node:fs";
import { delimiter, join } from "node:path";

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

/** The full path of the first of `names` that is on PATH. */
export function findProgram(...names: string[]): string | undefined {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(isExecutable);
}

export function findChromium(): string | undefined {
  return (
    process.env.CHROMIUM ??
    // The headless shell has no window to set up, which saves a third of a short test's time.
    findProgram("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome") ??
    [
      "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
      "/Applications/Chromium.app/Contents/MacOS/Chromium",
    ].find(isExecutable)
  );
}

/** Keeps Chromium from calling its maker's servers, and from preparing an address bar for every test. */
export const QUIET_CHROMIUM_FLAGS: string[] = [
  "--disable-background-networking",
  "--disable-component-update",
  // This list replaces Playwright's own, so it repeats what matters of that.
  `--disable-features=${[
    "AimEnabled,HttpsUpgrades,LensOverlay,MediaRouter,NetworkTimeServiceQuerying,OptimizationHints",
    "PaintHolding,PreconnectToSearch,SuppressFullscreenFromUnfocusedView",
    "WebUIOmniboxAimPopup,WebUIOmniboxPopup",
  ]}`,
  "--disable-gpu",
  "--disable-quic",
  "--disable-sync",
  "--no-first-run",
];

export function findFirefox(): string | undefined {
  return (
    process.env.FIREFOX ??
    findProgram("firefox-esr", "firefox") ??
    ["/Applications/Firefox.app/Contents/MacOS/firefox"].find(isExecutable)
  );
}

/** WebKitGTK has Safari's engine. It is built for Linux only. */
export function findWebKitDriver(): string | undefined {
  return findProgram("WebKitWebDriver");
}

/** A Python that has these modules. The system's packages serve only the system's own. */
export function findPythonWith(...modules: string[]): string | undefined {
  const probe = "import importlib.util as u, sys; sys.exit(not all(map(u.find_spec, sys.argv[1:])))";
  return ["/usr/bin/python3", "python3"].find(
    (command) => spawnSync(command, ["-c", probe, ...modules]).status === 0,
  );
}
