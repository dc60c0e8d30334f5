import { format } from "d3-format";

// Not Intl, whose first use holds up the first screen.
const grouped = format(",");
const whole = format(",d");
const withPrefix = format(".3~s");

export function formatCount(count: number): string {
  // A sum of whole weights can pass the twelve digits that suit a fraction.
  return (Number.isSafeInteger(count) ? whole : grouped)(count);
}

/** Short enough for an axis: "0.25", "4.94k". */
export function formatCompact(value: number): string {
  return Math.abs(value) < 1000 ? grouped(Number(value.toPrecision(3))) : withPrefix(value);
}

/** "1 edge", "1,200 edges". */
export function counted(count: number, one: string, many: string = `${one}s`): string {
  return `${formatCount(count)} ${count === 1 ? one : many}`;
}

export function countedVertices(count: number): string {
  return counted(count, "vertex", "vertices");
}

/** Three decimals, or more for the small τ at which dense graphs decide. */
export function formatTau(tau: number): string {
  return tau > 0 && tau < 0.01 ? tau.toPrecision(2) : tau.toFixed(3);
}

export function formatSeconds(seconds: number): string {
  if (seconds >= 1) return `${seconds.toFixed(1)} s`;
  const milliseconds = seconds * 1000;
  if (milliseconds < 0.1) return "< 0.1 ms";
  return `${milliseconds.toFixed(milliseconds < 10 ? 1 : 0)} ms`;
}

export function shortened(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length - 1)}…` : text;
}

/** "1", "1 and 2", "1, 2, 3 and 14 more". */
export function listed(items: ArrayLike<number>, name: (item: number) => string, most: number = 4): string {
  const shown = items.length > most ? most - 1 : items.length;
  const words = Array.from({ length: shown }, (_, i) => shortened(name(items[i]), 24));
  if (shown < items.length) words.push(`${formatCount(items.length - shown)} more`);
  const last = words.pop() ?? "";
  return words.length > 0 ? `${words.join(", ")} and ${last}` : last;
}

/** Names that begin with a number would read as a count: "vertex 3", but "fox". */
export function asVertices(names: string, count: number): string {
  return /^\d/.test(names) ? `${count === 1 ? "vertex" : "vertices"} ${names}` : names;
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** A claim about the best set holds only among the sets that respect the pins, so it names them. */
export function givenPins(pins: { include?: ArrayLike<number>; exclude?: ArrayLike<number> }): string {
  return pins.include?.length || pins.exclude?.length ? " with these pins" : "";
}
