#!/usr/bin/env node
import { readFileSync } from "node:fs";
import { InputError } from "../src/model/errors.ts";
import { Arguments, type Command, oneOf, Refusal, UsageError } from "./command.ts";
import { printable } from "./terminal.ts";

const COMMANDS: Record<string, () => Promise<{ command: Command }>> = {
  serve: () => import("./serve.ts"),
  solve: () => import("./solve.ts"),
  branches: () => import("./branches.ts"),
  basins: () => import("./basins.ts"),
  groups: () => import("./groups.ts"),
  generate: () => import("./generate.ts"),
  convert: () => import("./convert.ts"),
  link: () => import("./link.ts"),
  check: () => import("./check.ts"),
  page: () => import("./page.ts"),
  experiment: () => import("./experiment.ts"),
};

function columns(rows: [string, string][]): string[] {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`);
}

function synopsis(name: string, { operand }: Command): string {
  return operand ? `coexist ${name} ${operand}` : `coexist ${name}`;
}

async function overview(): Promise<string> {
  const rows = await Promise.all(
    Object.entries(COMMANDS).map(async ([name, load]): Promise<[string, string]> => {
      const { command } = await load();
      return [synopsis(name, command), command.summary];
    }),
  );
  const closing =
    "coexist COMMAND --help lists a command's options. Exit status: 0 done, 1 bad input, 2 bad usage.";
  return ["Large independent sets from competing species.", "", "Usage:", ...columns(rows), "", closing].join(
    "\n",
  );
}

function help(name: string, command: Command): string {
  const flags = Object.entries(command.flags).map(([flag, { value = "", help }]): [string, string] => [
    `--${flag} ${value}`,
    help,
  ]);
  const notes = command.notes ? ["", ...command.notes] : [];
  return [
    `Usage: ${synopsis(name, command)} [options]`,
    `  ${command.summary}`,
    "",
    ...columns(flags),
    ...notes,
  ].join("\n");
}

async function main(words: string[]): Promise<void> {
  const asksHelp = words[0] === "help" || words.includes("--help") || words.includes("-h");
  if (words[0] === "help") words.shift();
  const named = words.length > 0 && !words[0].startsWith("-");
  if (!named && asksHelp) return console.log(await overview());
  if (words[0] === "--version" || words[0] === "-v") {
    return console.log(
      JSON.parse(readFileSync(new URL("../../package.json", import.meta.url), "utf8")).version,
    );
  }
  const name = named ? oneOf(words[0], Object.keys(COMMANDS), "command") : "serve";
  const { command } = await COMMANDS[name]();
  if (asksHelp) return console.log(help(name, command));
  await command.run(new Arguments(command, words.slice(named ? 1 : 0)));
}

// A reader such as `head` may close the pipe early, which is no failure.
process.stdout.on("error", ({ code, message }: NodeJS.ErrnoException) => {
  if (code !== "EPIPE") console.error(`coexist: cannot write the output: ${message}`);
  process.exit(code === "EPIPE" ? 0 : 1);
});

try {
  await main(process.argv.slice(2));
} catch (error) {
  const expected = error instanceof UsageError || error instanceof InputError;
  console.error(`coexist: ${printable(expected ? error.message : String(error))}`);
  if (error instanceof Refusal) for (const line of error.advice) console.error(printable(line));
  if (error instanceof UsageError) console.error("Try coexist --help.");
  process.exitCode = error instanceof UsageError ? 2 : 1;
}
