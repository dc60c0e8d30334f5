import { sceneFileInPage } from "../link/page.ts";
import { InputError } from "../model/errors.ts";
import { READ_FORMATS, type ReadFormat } from "./catalogue.ts";
import { Draft } from "./input/draft.ts";
import { Rows } from "./input/rows.ts";
import { namesColumns, type ReadOptions } from "./options.ts";
import { looksLikeLgl, looksLikeMultilineList, readLgl, readMultilineList } from "./readers/blocks.ts";
import { readCnf } from "./readers/cnf.ts";
import { looksLikeDegreeList, readDegreeList } from "./readers/degrees.ts";
import { readDimacs } from "./readers/dimacs.ts";
import { looksLikeGraph6, readGraph6 } from "./readers/graph6.ts";
import { BANNER, readMatrixMarket } from "./readers/matrix-market.ts";
import { looksLikeMetis, readMetis } from "./readers/metis.ts";
import { readSteiner } from "./readers/steiner.ts";
import { looksLikeTgf, readTgf } from "./readers/tgf.ts";
import { EMPTY_GRAPH } from "./spreadsheet.ts";
import { share } from "./table/cells.ts";
import { hasTupleNames, headLines } from "./table/dialect.ts";
import { EDGE_LIST_MARK, survey, type Table } from "./table/survey.ts";
import { isPrintedMatrix } from "./table/tidy.ts";

type Reader = (text: string, options: ReadOptions) => Draft | Table | Promise<Draft | Table>;

const readXml: Reader = async (text, options) => (await import("./readers/xml.ts")).readXml(text, options);
const readJson: Reader = async (text, options) => (await import("./readers/json.ts")).readJson(text, options);

/** The formats that are not here are tables. */
const READERS: Partial<Record<ReadFormat, Reader>> = {
  dimacs: readDimacs,
  pace: readDimacs,
  mtx: readMatrixMarket,
  metis: readMetis,
  graph6: readGraph6,
  sparse6: readGraph6,
  tgf: readTgf,
  lgl: readLgl,
  "multiline-adjlist": readMultilineList,
  graphml: readXml,
  gexf: readXml,
  gml: async (text, options) => (await import("./readers/gml.ts")).readGml(text, options),
  dot: async (text, options) => (await import("./readers/dot.ts")).readDot(text, options),
  pajek: async (text, options) => (await import("./readers/pajek.ts")).readPajek(text, options),
  json: readJson,
  jsonl: readJson,
  geojson: readJson,
  coexist: readJson,
  cnf: readCnf,
  stp: readSteiner,
  nde: readDegreeList,
};

const CONVERT = "which is not read here; convert it to GraphML or an edge list";
/** Text that would otherwise pass for a table of names. */
const OTHER_KINDS: readonly (readonly [RegExp, string])[] = [
  [/^<(!doctype html|html|head|body)\b/i, "a web page, not a graph file; download the raw file"],
  [/^version https:\/\/git-lfs/, "a Git LFS pointer, not the file itself"],
  [/^nodedef>/i, `GDF, ${CONVERT}`],
  [/^dl[\s,]+n[rcm]?\s*=?\s*\d/i, `UCINET DL, ${CONVERT}`],
  [/^\*node (data|properties)/i, `NetDraw VNA, ${CONVERT}`],
  [/^LEDA\.GRAPH/, `LEDA's format, ${CONVERT}`],
  [/^\(tlp /, `Tulip's format, ${CONVERT}`],
  [/^NAME ?:.*\s+(COMMENT|TYPE) ?:/, `TSPLIB, ${CONVERT}`],
  [/^(graph|flowchart) (TD|TB|BT|LR|RL)\s*;?\s+[^\s{]/, `a Mermaid diagram, ${CONVERT}`],
  [/^\\(begin\{tikzpicture|documentclass)/, "TeX, which is written here but not read"],
];

const SIGNATURES: readonly (readonly [RegExp, ReadFormat])[] = [
  [/^<(\?xml|!--|!doctype|(\w+:)?(graphml|gexf|svg|graph)\b)/i, "graphml"],
  [/^33D32945 STP|^SECTION[ \t]+(Graph|Comments?)[ \t]*[\r\n]/i, "stp"],
  [/^\* ?(vertices|network)\b|^.*\s+\*vertices\s+\d/i, "pajek"],
  [
    /^(strict\s+)?(di)?graph\b\s*("[^"]*"|[^\s{"=]+)?\s*(\{|\/[/*])|^\/\*|^(strict\s+(di)?graph|digraph)\b/i,
    "dot",
  ],
  [/^((creator|version|comment)\s.*[\r\n]\s*){0,5}((version|comment)\s.*\s)?graph\s*\[|^creator\s+"/i, "gml"],
];

/** Formats that are known only by their looks. Short words in capitals can look like graph6. */
const UNSIGNED: readonly ReadFormat[] = ["lgl", "multiline-adjlist", "nde", "tgf", "graph6"];

/** Extensions that say little: all kinds of tables have them. */
const VAGUE = [".txt", ".tsv", ".csv"];

export function hintOf(fileName: string): ReadFormat | undefined {
  const extension = /\.[^./\\]+$/.exec(fileName.toLowerCase().replace(/\.gz$/, ""))?.[0] ?? "";
  if (VAGUE.includes(extension)) return undefined;
  return READ_FORMATS.find(({ extensions }) => extensions.includes(extension))?.name;
}

/** A problem line after any comments and a title, or else comments and edges that have lost it. */
function looksLikeDimacs(text: string): boolean {
  const rows = new Rows(text);
  let [comments, titles, edges] = [0, 0, 0];
  while (titles < 3 && edges < 3 && rows.next()) {
    const line = rows.source().slice(0, 200);
    if (/^p\s+([a-z]\w+\s+\S*\d|(edges?|col)\b|\d+\s+\d+$)/i.test(line)) return true;
    if (/^e\s+\d+\s+\d+/i.test(line)) edges++;
    else if (!/^c(\s|$)/i.test(line)) titles++;
    else if (rows.count !== 2 && !(rows.count === 3 && rows.number(2) >= 0)) comments++;
  }
  return titles === 0 && (edges > 1 || comments > 2);
}

function looksLikeLiteral(start: string): boolean {
  if (/^[[{]\s*["{[\]}]|^[[{]\s*$/.test(start)) return true;
  const line = /.*/.exec(start)?.[0].slice(0, 1000) ?? "";
  // Dashes and arrows have their own reader.
  return (
    /^(\w+ *= *)?[[{(]/.test(line) &&
    !/\w\s*(-|<->|[–—↔→])[->]*\s*\w/.test(line.replace(/"[^"]*"|'[^']*'|\de-/g, ""))
  );
}

function recognise(text: string, options: ReadOptions): ReadFormat | undefined {
  const hint = hintOf(options.fileName ?? "");
  if (EDGE_LIST_MARK.test(text)) return undefined;
  if (BANNER.test(text.slice(0, 4096))) return "mtx";
  const rows = new Rows(text);
  const start = rows.next() ? text.slice(rows.starts[0], rows.starts[0] + 4096) : "";
  const other = OTHER_KINDS.find(([pattern]) => pattern.test(start));
  if (other) throw new InputError(`this is ${other[1]}`);
  const signed = SIGNATURES.find(([pattern]) => pattern.test(start));
  if (signed) return signed[1];
  if (hasTupleNames(text) || isPrintedMatrix(text)) return undefined;
  // What follows is a matter of looks, and options that name columns say that it is a table.
  if (namesColumns(options)) return looksLikeLiteral(start) ? "json" : undefined;
  if (hint === "lgl" ? text.startsWith("#") : looksLikeLgl(text)) return "lgl";
  if (looksLikeMultilineList(start)) return "multiline-adjlist";
  if (looksLikeDimacs(text)) return /^[ \t]*p[ \t]+cnf\s/im.test(text) ? "cnf" : "dimacs";
  if (looksLikeMetis(text)) return "metis";
  if (hint === "nde" || looksLikeDegreeList(text)) return "nde";
  if (looksLikeGraph6(text) && !/^[[{]\s*[\]}]\s*$/.test(start)) return "graph6";
  if (looksLikeLiteral(start)) return "json";
  if (looksLikeTgf(text)) return "tgf";
  // Under such a name only a plain list of pairs is trusted; for anything else the format's own reader says what is wrong.
  const strict = hint && hint in READERS && hint !== "metis" && hint !== "mtx";
  const pairs = share(headLines(text), (line) => /^\s*[\w.]+[\s,;]+[\w.]+([\s,;]+[\d.]+)*\s*$/.test(line));
  return strict && (pairs < 0.8 || (/^\w+\s+\w+\s*$/.test(start) && !/^\d/.test(start))) ? hint : undefined;
}

export async function readText(
  text: string,
  options: ReadOptions,
  format?: ReadFormat,
): Promise<Draft | Table> {
  const carried = sceneFileInPage(text);
  if (carried) return readJson(carried, { ...options, format: "coexist" });
  if (format === "biadjacency" && BANNER.test(text.slice(0, 4096))) return readMatrixMarket(text, options);
  if (text.startsWith(EMPTY_GRAPH) && /^\s*(source,target\s*)?$/.test(text.slice(EMPTY_GRAPH.length)))
    return new Draft(format ?? "csv");
  const chosen = format ?? recognise(text, options);
  const found = await ((chosen && READERS[chosen]?.(text, options)) ?? survey(text, format));
  if (found instanceof Draft && format) found.assumed = false;
  else if (found instanceof Draft && chosen && UNSIGNED.includes(chosen))
    found.assumed =
      hintOf(options.fileName ?? "") !== chosen && (chosen !== "graph6" || /^[A-Z\s]+$/.test(text));
  return found;
}
