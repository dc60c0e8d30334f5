import { InputError } from "./errors.ts";
import { quoted } from "./words.ts";

/** Both ends are allowed. */
export interface Range {
  readonly min: number;
  readonly max: number;
}

export function describeValue(value: unknown): string {
  if (value === undefined) return "missing";
  if (typeof value === "string") return quoted(value);
  if (typeof value !== "object" || value === null) return String(value);
  return isList(value) ? "a list" : "an object";
}

function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value);
}

export function refuse(field: string, wanted: string, value: unknown): never {
  throw new InputError(`${field} must be ${wanted}, but is ${describeValue(value)}`);
}

export function checkObject(value: unknown, field: string): Record<string, unknown> {
  if (typeof value !== "object" || value === null || isList(value)) refuse(field, "an object", value);
  return value as Record<string, unknown>;
}

export function checkList(value: unknown, field: string, length?: number): ArrayLike<unknown> {
  if (!isList(value)) refuse(field, "a list", value);
  if (length !== undefined && value.length !== length) {
    throw new InputError(`${field} must have ${length} entries, but has ${value.length}`);
  }
  return value;
}

export function checkBoolean(value: unknown, field: string): boolean {
  return typeof value === "boolean" ? value : refuse(field, "true or false", value);
}

export function checkText(value: unknown, field: string, maxLength: number): string {
  const fits = typeof value === "string" && value.length <= maxLength;
  return fits ? value : refuse(field, `text of at most ${maxLength} characters`, value);
}

export function checkChoice<T extends string>(value: unknown, field: string, choices: readonly T[]): T {
  return choices.includes(value as T) ? (value as T) : refuse(field, `one of ${choices.join(", ")}`, value);
}

export function checkNumber(value: unknown, field: string, { min, max }: Range): number {
  const fits = typeof value === "number" && value >= min && value <= max;
  return fits ? value : refuse(field, `a number from ${min} to ${max}`, value);
}

export function checkWhole(value: unknown, field: string, { min, max }: Range): number {
  const fits = typeof value === "number" && Number.isInteger(value) && value >= min && value <= max;
  return fits ? value : refuse(field, `a whole number from ${min} to ${max}`, value);
}

export function checkDistinct<T>(values: T[], field: string): T[] {
  const seen = new Set<T>();
  for (const value of values) {
    if (seen.has(value)) throw new InputError(`${field} holds ${describeValue(value)} twice`);
    seen.add(value);
  }
  return values;
}

export function checkEach<T>(
  value: unknown,
  field: string,
  check: (entry: unknown, field: string) => T,
  length?: number,
): T[] {
  const entryField = `each of ${field}`;
  return Array.from(checkList(value, field, length), (entry) => check(entry, entryField));
}
