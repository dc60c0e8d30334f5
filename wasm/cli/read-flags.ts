// The flags that say how INPUT is read, to and from the library's options.
import { READ_FORMATS } from "../src/formats/catalogue.ts";
import { flagName, flagsOf, forShell, spelled } from "../src/formats/flags.ts";
import type { CutOff, ReadOptions } from "../src/formats/options.ts";
import type { Question } from "../src/formats/question.ts";
import { type Arguments, type Flag, numberIn, UsageError } from "./command.ts";

export const READ_NAMES: string[] = READ_FORMATS.map(({ name }) => name);

export const READ_FLAGS: Record<string, Flag> = {
  format: { value: "F", help: "read INPUT as this format; by default its content decides" },
  sheet: { value: "NAME", help: "which sheet of a workbook" },
  member: { value: "PATH", help: "which file of an archive" },
  ends: { value: "A,B", help: "each row is a pair, and these columns name its two vertices" },
  above: { value: "X", repeats: true, help: "a pair is an edge only if its value is above X" },
  below: { value: "X", repeats: true, help: "a pair is an edge only if its value is below X" },
  value: {
    value: "COLUMN",
    repeats: true,
    help: "the column or attribute with that value; repeat it for more cut-offs",
  },
  absolute: { help: "compare the value without its sign" },
  items: { value: "FILE", help: "for pairs: a list of all items, so that those in no pair count too" },
  points: { value: "X,Y,…", help: "each row is a point with these coordinates" },
  "lat-lon": { value: "LAT,LON", help: "each row is a place on the globe" },
  within: { value: "D", help: "join points closer than D; kilometres on the globe" },
  span: {
    value: "START,END",
    repeats: true,
    help: "items clash if these numbers, times or dates overlap; twice for boxes",
  },
  inclusive: { help: "the last day or whole number of a span is part of it" },
  same: { value: "COLUMN,…", repeats: true, help: "items with the same value in these columns clash" },
  per: {
    value: "COLUMN",
    list: true,
    help: "distances and spans count only between items with the same value",
  },
  dates: { value: "dmy|mdy", help: "whether the day or the month comes first in 3/4/2031" },
  "skip-incomplete": { help: "leave out the rows that lack a value that is needed" },
  name: { value: "COLUMN", help: "the items' names; with --span or --same, rows with one name are one item" },
  weighted: { help: "use the file's vertex weights" },
  weight: { value: "COLUMN", help: "take the weights from this column of items, or vertex attribute" },
  weights: { value: "FILE", help: "take the weights from a table of names and weights" },
  "keep-loops": { help: "a vertex with a loop is its own rival" },
};

/** Each `--value` takes the `--above`, `--below` and `--absolute` that follow it. The first takes earlier ones too. */
function cutOffFlags(given: Arguments): Pick<ReadOptions, keyof CutOff | "value" | "cutOffs"> {
  const first: CutOff & { value?: string } = {};
  const cutOffs: (CutOff & { value: string })[] = [];
  for (const [flag, text = ""] of given.entries) {
    const last = cutOffs.at(-1) ?? first;
    if (flag === "absolute") last.absolute = true;
    else if (flag === "value" && first.value === undefined) first.value = text;
    else if (flag === "value" && text !== last.value) cutOffs.push({ value: text });
    else if (flag === "above" || flag === "below") {
      if ((last[flag] ?? numberIn(text, flag)) !== numberIn(text, flag))
        throw new UsageError(
          `--${flag} is given twice for one value; put each --value before its own cut-off`,
        );
      last[flag] = numberIn(text, flag);
    }
  }
  const uncut =
    cutOffs.length > 0 &&
    [...(given.has("count") ? [] : [first]), ...cutOffs].find(
      ({ above, below }) => (above ?? below) === undefined,
    );
  if (uncut) throw new UsageError(`--value ${uncut.value} needs an --above or a --below after it`);
  return { ...first, ...(cutOffs.length > 0 && { cutOffs }) };
}

/** All but `--weights` and `--items`, which name files. */
export function readOptions(given: Arguments): ReadOptions {
  const list = (flag: string): string[] | undefined => given.text(flag)?.split(",");
  const lists = (flag: string): string[][] | undefined =>
    given.has(flag) ? given.all(flag).map((text) => text.split(",")) : undefined;
  return {
    format: given.choice("format", READ_NAMES),
    sheet: given.text("sheet"),
    member: given.text("member"),
    ends: list("ends"),
    ...cutOffFlags(given),
    points: list("points"),
    latLon: list("lat-lon"),
    within: given.number("within"),
    span: lists("span"),
    inclusive: given.has("inclusive") || undefined,
    same: lists("same"),
    per: list("per"),
    dates: given.choice("dates", ["dmy", "mdy"] as const),
    skipIncomplete: given.has("skip-incomplete") || undefined,
    name: given.text("name"),
    weighted: given.has("weighted") || undefined,
    weight: given.text("weight"),
    keepLoops: given.has("keep-loops") || undefined,
  };
}

const MOST_SUGGESTIONS = 4;

/** The command that was given, once for each suggestion. */
export function commandsToTry(given: Arguments, { needs, suggestions }: Question): string[] {
  const flag = flagName(needs);
  if (suggestions.length === 0)
    return READ_FLAGS[flag]?.value ? [`Say it with --${flag} ${READ_FLAGS[flag].value}.`] : [];
  const commands = suggestions.slice(0, MOST_SUGGESTIONS).map((suggestion) => {
    const added = flagsOf(suggestion);
    const kept = given.entries.filter(([name]) => !added.some(([other]) => other === name));
    return `  coexist ${[process.argv[2], ...given.operands].map(forShell).join(" ")} ${spelled([...kept, ...added])}`;
  });
  const hasNumber = suggestions.some(({ above, below, within }) => (above ?? below ?? within) !== undefined);
  return [`Try${hasNumber ? ", with a number of your own" : ""}:`, ...commands];
}
