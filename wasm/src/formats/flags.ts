// Options as the command line spells them, for sentences that say what to try.
import { columnLists, type ReadOptions } from "./options.ts";

export function flagName(option: string): string {
  return option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

/** Each flag with its value, if it takes one. */
export function flagsOf(options: ReadOptions): [string, string | undefined][] {
  return Object.entries(options).flatMap(([option, value]): [string, string | undefined][] => {
    if (value === undefined) return [];
    const values =
      option === "span" || option === "same"
        ? columnLists(value)
        : option === "per"
          ? [value].flat()
          : [value];
    return values.map((one) => [flagName(option), one === true ? undefined : String(one)]);
  });
}

export function forShell(word: string): string {
  return /^[\p{L}\p{N}_.,:/@%+=-]+$/u.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

export function spelled(flags: readonly (readonly [string, string | undefined])[]): string {
  return flags
    .map(([flag, value]) => `--${flag}${value === undefined ? "" : ` ${forShell(value)}`}`)
    .join(" ");
}
