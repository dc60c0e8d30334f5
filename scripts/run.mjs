// The one script in plain JavaScript: it has to run before TypeScript is installed.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

/**
 * @param {string} path
 * @returns {any}
 */
function readJson(path) {
  return existsSync(path) ? JSON.parse(readFileSync(path, "utf8")) : undefined;
}

/** @returns {boolean} */
function packagesInstalled() {
  /** @type {[string, { version: string, optional?: boolean }][]} */
  const locked = Object.entries(readJson("package-lock.json").packages);
  return locked.every(
    ([path, { version, optional }]) =>
      path === "" || optional || readJson(`${path}/package.json`)?.version === version,
  );
}

if (process.platform === "win32") {
  console.error(
    "On Windows, Coexist is built in WSL. Run `wsl --install -d Debian`, and clone and build it there.",
  );
  process.exit(1);
}
const [major, minor] = process.versions.node.split(".").map(Number);
if (!(major > 22 || (major === 22 && minor >= 12) || (major === 20 && minor >= 19))) {
  console.error(
    `Coexist needs Node ${readJson("package.json").engines.node}, and this is ${process.versions.node}.`,
  );
  process.exit(1);
}
if (!packagesInstalled()) {
  console.error("Installing the npm packages.");
  // No package needs an install script, and our own `prepare` would come back here.
  const command = "npm ci --include=dev --ignore-scripts --no-audit --no-fund --no-dry-run --no-global";
  const { status } = spawnSync(command, { shell: true, stdio: ["inherit", 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

const { register } = await import("tsx/esm/api");
register();
await import("./tasks.ts");
