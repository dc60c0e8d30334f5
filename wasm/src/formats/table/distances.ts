// The matrices of PHYLIP and Clustal, whose rows wrap and whose names may hold blanks, bars or only digits.

interface Row {
  readonly line: number;
  readonly words: string[];
}

/** A matrix with tabs between its cells, and its labels on top. Each row keeps the line on which it starts. */
function tabbed(rows: readonly Row[], cells: (row: Row, index: number) => string[]): string {
  const all = rows.map(cells);
  const lines = [`\t${all.map(([name]) => name).join("\t")}`];
  rows.forEach(({ line }, index) => {
    const padding = "\t".repeat(Math.max(0, rows.length + 1 - all[index].length));
    lines[Math.max(line - 1, lines.length)] = all[index].join("\t") + padding;
  });
  return `${lines.join("\n")}\n`;
}

/** The lines that `starts` matches, each with the words of those that go on from it. Nothing if there are too many. */
function rowsOf(text: string, starts: RegExp, most: number): Row[] | undefined {
  const rows: Row[] = [];
  let line = 0;
  for (const [, content] of text.matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g)) {
    line++;
    if (!/\S/.test(content) || (rows.length === 0 && /^\s*(#|\d+\s*$)/.test(content))) continue;
    if (starts.test(content) || rows.length === 0) rows.push({ line, words: [] });
    if (rows.length > most) return undefined;
    for (const word of content.trim().split(/\s+/)) rows[rows.length - 1].words.push(word);
  }
  return rows;
}

function isDistance(word: string): boolean {
  return /^(-?\d+\.\d+(e[-+]?\d+)?|-?nan)$/i.test(word);
}

/** The number of items, and then each name with all its distances, or with those on one side of the diagonal. */
function phylip(text: string, size: number): string | undefined {
  const rows = rowsOf(text, /^\S/, size);
  if (rows?.length !== size) return undefined;
  const shapes: { count(row: number): number; upper?: true }[] = [
    { count: () => size },
    { count: (row) => row + 1 },
    { count: (row) => row },
    { count: (row) => size - row, upper: true },
    { count: (row) => size - row - 1, upper: true },
  ];
  // A name has ten characters, or else no blanks.
  const isName = (words: string[]): boolean =>
    words.length > 0 && !isDistance(words[0]) && (words.length === 1 || words.join(" ").length <= 10);
  const shape = shapes.find(({ count }) =>
    rows.every(({ words }, row) => {
      const first = Math.max(0, words.length - count(row));
      return isName(words.slice(0, first)) && words.slice(first).every(isDistance);
    }),
  );
  return (
    shape &&
    tabbed(rows, ({ words }, row) => {
      const first = words.length - shape.count(row);
      const gap = new Array<string>(shape.upper ? size - shape.count(row) : 0).fill("");
      return [words.slice(0, first).join(" "), ...gap, ...words.slice(first)];
    })
  );
}

/** Percent identities: each row's number and a colon, its name, and a value for every row. */
function clustal(text: string): string | undefined {
  const rows = rowsOf(text, /^\s*\d+: /, 100_000) ?? [];
  const fits = rows.every(({ words }, row) => words[0] === `${row + 1}:` && words.length >= rows.length + 2);
  if (!fits || rows.length < 2) return undefined;
  return tabbed(rows, ({ words }) => [words.slice(1, -rows.length).join(" "), ...words.slice(-rows.length)]);
}

/** The text as a plain table, if one of these programs wrote it. */
export function tabbedDistances(text: string): string | undefined {
  const head = text.slice(0, 10_000);
  if (/^ *1: +\S.{0,100}? +100(\.0+)? /m.test(head)) return clustal(text);
  const size = Number(/^\s*(\d+)[ \t]*[\r\n]/.exec(head)?.[1]);
  return size > 2 && /\d\.\d/.test(head) ? phylip(text, size) : undefined;
}
