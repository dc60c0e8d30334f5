import { Draft } from "../input/draft.ts";
import { NameTable } from "../input/name-table.ts";
import { Rows } from "../input/rows.ts";
import { counted, quoted } from "../messages.ts";
import { isNumber, share } from "../table/cells.ts";
import { headLines } from "../table/dialect.ts";

const ARROW = /<?-{1,2}>|<-{1,2}|-{2,3}|[–—↔→←]|(?<=\s)-(?=\s)/;
const ONE_WAY = /^(-+>|<-+|[→←])$/;
const TITLE =
  /\b(edges|graph|list|network)\b[^:]{0,40}:$|^(vertex|node|from|source)\W+(neighbou?rs|to|target)$/i;
const TIME = /\b\d\d?:[0-5]\d\b.*\b\d\d?:[0-5]\d\b|\b(19|20)\d\d-[01]\d-[0-3]\d\b/;
const HYPHEN = /-/;
const SHORT_NAME = /^(\d+|\p{L}\d*)$/u;

/** Reads one line into the draft. `vertex` gives the index of a name. */
type LineReader = (line: string, draft: Draft, vertex: (name: string) => number) => void;

/** Splits outside quotes. With a group in the pattern, every other piece is a separator. */
function split(text: string, pattern: RegExp): string[] {
  if (!text.includes('"')) return text.split(pattern);
  const hidden: string[] = [];
  const masked = text.replace(/"[^"]*"/g, (match) => `\0${hidden.push(match) - 1}\0`);
  return masked.split(pattern).map((piece) => piece.replace(/\0(\d+)\0/g, (_, i) => hidden[i]));
}

function items(text: string, pattern: RegExp): string[] {
  return split(text, pattern)
    .map((item) => item.trim())
    .filter((item) => item !== "");
}

/** "a: b c", "a: [b, c]" and "a: b(3), c(5)". With commas between the neighbours, their names may have spaces. */
function listReader(commas: boolean): LineReader {
  return (line, draft, vertex) => {
    draft.format = "adjlist";
    draft.bothEnds = true;
    const [name, ...rest] = split(line, /:|->|→/);
    const head = vertex(name);
    const list = rest.join(" ").replace(/(?<=\w) ?\([\d.]+\)/g, () => {
      draft.weighted++;
      return "";
    });
    for (const neighbour of items(list.replace(/[[\]{}()]/g, " "), commas ? /[,;]/ : /[\s,;]/)) {
      if (!/^(-|none|null|∅)$/i.test(neighbour)) draft.add(head, vertex(neighbour));
    }
  };
}

/** Chains such as "a -- b -- c", several to a line, each with a weight or attributes after it or not. */
function chainReader(connector: RegExp): LineReader {
  const splitter = new RegExp(`(${connector.source})`);
  const oneEdge = new RegExp(`^(\\w+) ?(${connector.source}) ?(\\w+);?$`);
  return (line, draft, vertex) => {
    const edge = oneEdge.exec(line);
    if (edge) {
      draft.add(vertex(edge[1]), vertex(edge[3]));
      if (ONE_WAY.test(edge[2])) draft.directed++;
      return;
    }
    const bare = line.replace(/\[[^[\]=]*=[^[\]]*\]|^\w+ *=|[[\]{}]/g, " ");
    const tight = split(bare, splitter).length > 3 && !/\s[-–—<↔→←]|[->–—↔→←]\s/.test(bare);
    let head: number | undefined;
    for (const item of items(bare, tight ? /[,;\s]/ : /[,;]/)) {
      const pieces = split(item.replace(/^\((.*)\)$/, "$1"), splitter).map((piece) => piece.trim());
      if (pieces.length === 1) {
        const isWeight = head !== undefined && isNumber(item) && /^\D/.test(line);
        if (isWeight) draft.weighted++;
        else vertex(item);
        continue;
      }
      const weight = /^([^\s:]+|".*")[ :]{1,9}\(?-?[\d.]+\)?$/.exec(pieces[pieces.length - 1]);
      if (weight && !/^[^"]\S* /.test(pieces[0])) {
        pieces[pieces.length - 1] = weight[1];
        draft.weighted++;
      }
      head = vertex(pieces[0]);
      for (let i = 2, previous = head; i < pieces.length; i += 2) {
        const next = vertex(pieces[i]);
        draft.add(previous, next);
        if (ONE_WAY.test(pieces[i - 1])) draft.directed++;
        previous = next;
      }
    }
  };
}

/** "1,2 2,3" and "a b; b c" on a single line. */
function pairsOf(line: string): string[][] | undefined {
  for (const [outer, inner] of [
    [/;/, /[\s,]/],
    [/,/, /\s/],
    [/\s/, /,/],
  ]) {
    const pairs = items(line, outer).map((item) => items(item, inner));
    const short = pairs.length > 2 || pairs.flat().every((name) => SHORT_NAME.test(name));
    if (pairs.length > 1 && short && pairs.every((pair) => pair.length === 2)) return pairs;
  }
  return undefined;
}

const readPairs: LineReader = (line, draft, vertex) => {
  for (const [u, v] of pairsOf(line) ?? []) draft.add(vertex(u), vertex(v));
};

/** Whether hyphens join the ends of edges, and are not within names such as "GX-C". `told` settles a doubt. */
function isHyphenated(lines: readonly string[], told: boolean): boolean {
  const isJoined = (word: string): boolean => /^[^-]+(-[^-]+)+$/.test(word);
  const isShort = (word: string): boolean => word.split("-").every((name) => SHORT_NAME.test(name));
  const isChains = (words: string[]): boolean => {
    const [first = "", second] = words;
    if (!isJoined(first)) return false;
    if (words.length === 1 || words.filter(isJoined).length > 2) return true;
    return isShort(first) && (isJoined(second) || isNumber(second));
  };
  const rows = lines.map((line) => items(line.replace(/[[\]{}()]/g, " "), /[,;\s]/));
  const paired = rows.filter((words) => words.length === 2 && words.every(isJoined));
  // Two hyphenated names on each of many lines are the ends of an edge, such as the grid points "0-1 0-2".
  if (rows.length > 2 && rows.every((words) => words.filter(isJoined).length === 2)) return false;
  const words = rows.filter(isChains).flat().filter(isJoined);
  const chains = words.map((word) => word.split("-"));
  // The ends of edges come again on the other side, or are all numbers or all letters. Parts of names do neither.
  const starts = new Set(chains.map(([first]) => first));
  const areEnds =
    chains.some((chain) => starts.has(chain[chain.length - 1])) ||
    (words.every(isShort) && chains.every(([first, second]) => isNumber(first) === isNumber(second)));
  if (!areEnds && (!told || paired.length > 0)) return false;
  return rows.filter(isChains).length > rows.filter((row) => row.length > 1 && !isChains(row)).length;
}

/** A dash within one cell of a table, as in "Paris - Orly,Rome", is part of a name. */
function hasArrows(line: string): boolean {
  const cells = items(line, /[,;\t]/).filter((cell) => !isNumber(cell));
  return /^[^,;]*(->|→|\t--\t)/.test(line) || (cells.length > 0 && cells.every((cell) => ARROW.test(cell)));
}

const COLON_LIST = /^[^:,;\t{]+:(\s[^:]*)?$|^(\d+|\p{L}):[\w, ]+$/u;
/** One arrow, and after it no name or several. */
const ARROW_LIST = /^[^,;>]+(->|→)\s*([^-→>,]+,[^-→>]+|\w+( +\w+){2,}|\d+ +\d+|\w +\p{L})?$/u;

function chooseReader(text: string, told: boolean): LineReader | undefined {
  const lines = headLines(text).map((line) => line.trim());
  // Dates have dashes, and times have colons.
  if (share(lines, (line) => TIME.test(line)) > 0.5) return undefined;
  const several = lines.filter((line) => /[\s,;:]/.test(line) || ARROW.test(line));
  const commas = lines.some((line) => /[,;]\s*\S/.test(line));
  if (share(several, hasArrows) >= 0.5) {
    const weighted = several.every((line) => /^\D.*,\s*[\d.]+$/.test(line));
    return !weighted && several.some((line) => ARROW_LIST.test(line))
      ? listReader(commas)
      : chainReader(ARROW);
  }
  if (share(several, (line) => COLON_LIST.test(line)) >= 0.6) return listReader(commas);
  if (isHyphenated(lines, told)) return chainReader(HYPHEN);
  return lines.length === 1 && pairsOf(lines[0]) ? readPairs : undefined;
}

/** Whether the text is a graph as people type it. Only arrows and double dashes can mean nothing else. */
export function judgeNotation(text: string, told: boolean): "sure" | "assumed" | undefined {
  if (!chooseReader(text, told)) return undefined;
  return share(headLines(text), (line) => /--|->|<-|[↔→←]/.test(line)) >= 0.5 ? "sure" : "assumed";
}

/** Reads a text in which `judgeNotation` has found dashes, arrows or colons. */
export function readNotation(text: string): Draft {
  const readLine = chooseReader(text, true) ?? readPairs;
  const draft = new Draft("edgelist");
  const names = new NameTable();
  const rows = new Rows(text);
  const vertex = (written: string): number => {
    const trimmed = written.trim();
    const inQuotes = (trimmed[0] === '"' || trimmed[0] === "'") && trimmed.endsWith(trimmed[0]);
    const name = inQuotes ? trimmed.slice(1, -1) : trimmed;
    if (name === "") rows.fail(`a name is missing in ${quoted(rows.source())}`);
    return names.add(name);
  };
  let lone = 0;
  while (rows.next()) {
    const line = rows.source();
    const marked = readLine === readPairs || /[-:–—↔→←]/.test(line);
    const isPair = !marked && rows.count === 2 && rows.fields().every((name) => SHORT_NAME.test(name));
    const isTitle = names.size === 0 && (marked ? TITLE.test(line) : rows.count > 1);
    if (isTitle) draft.warn(`skipped line ${rows.line} as a title`);
    else if (marked) readLine(line, draft, vertex);
    else if (isPair) draft.add(vertex(rows.field(0)), vertex(rows.field(1)));
    else lone += items(line, /[,;]/).map(vertex).length;
  }
  if (lone > 0) draft.warn(`read ${counted(lone, "name")} outside any edge as a vertex`);
  draft.nameFrom(names);
  return draft;
}
