import { execFileSync } from "node:child_process";
import { CLI } from "../support.ts";

/** The answer that a row's command gives in a shell. */
export function repeated(command: string, cwd?: string) {
  const script = `coexist() { "$NODE" "$CLI" "$@"; }; ${command} --json`;
  const env = { ...process.env, NODE: process.execPath, CLI };
  return JSON.parse(execFileSync("sh", ["-c", script], { cwd, env, encoding: "utf8", stdio: "pipe" }));
}
