import { parseArgs } from "node:util";
import { InputError } from "../src/model/errors.ts";

/** A command line that cannot be understood. The exit status is 2. */
export class UsageError extends Error {}

/** Input that cannot be used, with lines that say what to do about it. */
export class Refusal extends InputError {
  readonly advice: readonly string[];

  constructor(cause: string, advice: readonly string[]) {
    super(cause);
    this.advice = advice;
  }
}

export interface Flag {
  /** What stands for the value in the help. A flag without one is a switch. */
  value?: string;
  /** Its value is a list with commas, to which a repeat of the flag adds. Otherwise the last one counts. */
  list?: true;
  help: string;
}

export interface Command {
  /** The positional argument, as the help names it. One that ends in "..." may be given several times. */
  operand?: "INPUT" | "MODEL" | "LINK_OR_FILE...";
  summary: string;
  flags: Record<string, Flag>;
  /** More lines for the help. */
  notes?: string[];
  run(given: Arguments): Promise<void>;
}

/** A command's words, each read with the type that it must have. */
export class Arguments {
  readonly operand: string;
  readonly operands: readonly string[];
  private readonly values = new Map<string, string | undefined>();

  constructor(command: Command, words: string[]) {
    const options = Object.fromEntries(
      Object.entries(command.flags).map(([name, flag]) => [
        name,
        { type: flag.value ? "string" : "boolean" } as const,
      ]),
    );
    // Not strict, which would take the -1 of `--tau -1` for a flag and hide the real complaint.
    const { tokens, positionals } = parseArgs({ args: words, options, strict: false, tokens: true });
    for (const token of tokens) {
      if (token.kind !== "option") continue;
      if (!Object.hasOwn(command.flags, token.name)) throw new UsageError(`unknown option ${token.rawName}`);
      const takesValue = command.flags[token.name].value !== undefined;
      if (takesValue && (token.value === undefined || token.value.startsWith("--"))) {
        throw new UsageError(`${token.rawName} needs a value`);
      }
      if (!takesValue && token.value !== undefined) throw new UsageError(`${token.rawName} takes no value`);
      const earlier = command.flags[token.name].list && this.values.get(token.name);
      this.values.set(token.name, earlier ? `${earlier},${token.value}` : token.value);
    }
    const expected = command.operand ? 1 : 0;
    if (positionals.length < expected) throw new UsageError(`${command.operand} is missing`);
    if (positionals.length > expected && !command.operand?.endsWith("..."))
      throw new UsageError(`unexpected argument "${positionals[expected]}"`);
    this.operand = positionals[0] ?? "";
    this.operands = positionals;
  }

  /** The flags that were given, each with its value if it takes one. */
  flags(): Map<string, string | undefined> {
    return new Map(this.values);
  }

  has(flag: string): boolean {
    return this.values.has(flag);
  }

  text(flag: string): string | undefined {
    return this.values.get(flag);
  }

  /** Whether the number makes sense is for the engine to say. */
  number(flag: string): number | undefined {
    const text = this.text(flag);
    if (text === undefined) return undefined;
    if (text.trim() === "" || Number.isNaN(Number(text))) {
      throw new UsageError(`--${flag} must be a number, not "${text}"`);
    }
    return Number(text);
  }

  choice<T extends string>(flag: string, choices: readonly T[]): T | undefined {
    const text = this.text(flag);
    return text === undefined ? undefined : oneOf(text, choices, `--${flag}`);
  }
}

export function oneOf<T extends string>(text: string, choices: readonly T[], what: string): T {
  const found = choices.find((choice) => choice === text.toLowerCase());
  if (found === undefined)
    throw new UsageError(`unknown ${what} "${text}": choose from ${choices.join(", ")}`);
  return found;
}

export function required<T>(value: T | undefined, flag: string): T {
  if (value === undefined) throw new UsageError(`--${flag} is missing`);
  return value;
}
