import { InputError } from "../model/errors.ts";
import type { ReadOptions } from "./options.ts";

export interface Question {
  /** The option that would settle it. */
  readonly needs:
    | "sheet"
    | "member"
    | "format"
    | "ends"
    | "value"
    | "above"
    | "points"
    | "within"
    | "span"
    | "same"
    | "per"
    | "dates"
    | "skipIncomplete"
    | "name"
    | "prefer"
    | "alike"
    | "weight";
  /** What there is to choose from: the columns or attributes that were found, the sheets or the files. */
  readonly choices: readonly string[];
  /** Options to add to those that were given, the likeliest first. Those for a table have been tried on it. */
  readonly suggestions: readonly ReadOptions[];
}

/** The input can be read, but only its owner knows how. */
export class UnclearInputError extends InputError {
  readonly question: Question;

  constructor(cause: string, question: Question) {
    super(cause);
    this.question = question;
  }
}
