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
  /** Its value is a list with commas, to which a repeat of the flag adds. */
  list?: true;
  /** Each repeat counts for itself. Any other flag is refused if it is given twice with different values. */
  repeats?: true;
  help: string;
}

export interface Command {
  /** The positional argument, as the help names it. One that ends in "..." may be given several times. */
  operand?: "INPUT" | "MODEL" | "LINK_OR_FILE...";
  summary: string;
  flags: Record<string, Flag>;
  /** Flags of other commands that have no meaning in this one, each with the reason. */
  refused?: Record<string, string>;
  /** More lines for the help. */
  notes?: string[];
  run(given: Arguments): Promise<void>;
}

/** A command's words, each read with the type that it must have. */
export class Arguments {
  readonly operand: string;
  readonly operands: readonly string[];
  /** The flags in their order, each with its value if it takes one. */
  readonly entries: [string, string | undefined][] = [];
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
      if (command.refused && Object.hasOwn(command.refused, token.name))
        throw new InputError(`${token.rawName} has no meaning here: ${command.refused[token.name]}`);
      if (!Object.hasOwn(command.flags, token.name)) throw new UsageError(`unknown option ${token.rawName}`);
      const takesValue = command.flags[token.name].value !== undefined;
      if (takesValue && (token.value === undefined || token.value.startsWith("--"))) {
        throw new UsageError(`${token.rawName} needs a value`);
      }
      if (!takesValue && token.value !== undefined) throw new UsageError(`${token.rawName} takes no value`);
      const { list, repeats } = command.flags[token.name];
      const earlier = this.values.get(token.name);
      if (earlier !== undefined && earlier !== token.value && !list && !repeats)
        throw new UsageError(`${token.rawName} is given twice, as "${earlier}" and as "${token.value}"`);
      this.values.set(token.name, list && earlier ? `${earlier},${token.value}` : token.value);
      this.entries.push([token.name, token.value]);
    }
    const expected = command.operand ? 1 : 0;
    if (positionals.length < expected) throw new UsageError(`${command.operand} is missing`);
    if (positionals.length > expected && !command.operand?.endsWith("..."))
      throw new UsageError(`unexpected argument "${positionals[expected]}"`);
    this.operand = positionals[0] ?? "";
    this.operands = positionals;
  }

  /** Every value of a flag that repeats. */
  all(flag: string): string[] {
    return this.entries.flatMap(([name, value]) => (name === flag && value !== undefined ? [value] : []));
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
    return text === undefined ? undefined : numberIn(text, flag);
  }

  choice<T extends string>(flag: string, choices: readonly T[]): T | undefined {
    const text = this.text(flag);
    return text === undefined ? undefined : oneOf(text, choices, `--${flag}`);
  }
}

export function numberIn(text: string, flag: string): number {
  if (text.trim() === "" || Number.isNaN(Number(text)))
    throw new UsageError(`--${flag} must be a number, not "${text}"`);
  return Number(text);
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
