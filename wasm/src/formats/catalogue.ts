export interface FormatEntry {
  /** What `readGraph`, `writeGraph`, `--format` and `--to` take. */
  readonly name: string;
  readonly label: string;
  /** In lower case with the dot, the usual one first. Empty for a particular reading of another format. */
  readonly extensions: readonly string[];
  readonly mimeType: string;
}

function entry<Name extends string>(
  name: Name,
  label: string,
  extensions: readonly string[] = [],
  mimeType = "text/plain",
): FormatEntry & { readonly name: Name } {
  return { name, label, extensions, mimeType };
}

const BOTH_WAYS = [
  entry("edgelist", "Edge list", [".edges", ".edgelist", ".el", ".ncol", ".txt", ".tsv"]),
  entry("csv", "CSV edge list", [".csv"], "text/csv"),
  entry("matrix", "Adjacency matrix", [".csv", ".matrix"], "text/csv"),
  entry("dimacs", "DIMACS", [".dimacs", ".col", ".clq", ".mis", ".gph"]),
  entry("mtx", "Matrix Market", [".mtx", ".mm"]),
  entry("metis", "METIS", [".graph", ".metis", ".mgraph"]),
  entry("graph6", "graph6", [".g6", ".graph6"]),
  entry("sparse6", "sparse6", [".s6", ".sparse6"]),
  entry("gml", "GML", [".gml"]),
  entry("graphml", "GraphML", [".graphml", ".xml"], "application/graphml+xml"),
  entry("gexf", "GEXF", [".gexf"], "application/gexf+xml"),
  entry("pajek", "Pajek", [".net", ".paj", ".pajek"]),
  entry("dot", "Graphviz DOT", [".dot", ".gv"], "text/vnd.graphviz"),
  entry("json", "Node-link JSON", [".json", ".cyjs"], "application/json"),
] as const;

/** Each of them may also be compressed, or a member of an archive. */
export const READ_FORMATS = [
  ...BOTH_WAYS,
  entry("adjlist", "Adjacency list", [".adjlist", ".adj"]),
  entry("dimacs-binary", "Binary DIMACS", [".b"], "application/octet-stream"),
  entry("pace", "PACE", [".gr"]),
  entry("cnf", "DIMACS CNF formula", [".cnf"]),
  entry("stp", "SteinLib", [".stp"]),
  entry("nde", "Degrees and edges", [".nde"]),
  entry(
    "xlsx",
    "Excel workbook",
    [".xlsx", ".xlsm"],
    "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
  ),
  entry("jsonl", "JSON lines", [".jsonl", ".ndjson"], "application/jsonl"),
  entry("geojson", "GeoJSON points", [".geojson"], "application/geo+json"),
  entry("multiline-adjlist", "NetworkX multiline adjacency list", [".multiline_adjlist"]),
  entry("lgl", "LGL", [".lgl"]),
  entry("sif", "Cytoscape SIF", [".sif"]),
  entry("tgf", "Trivial Graph Format", [".tgf"]),
  entry("coexist", "Coexist file", [".json", ".coexist"], "application/json"),
  entry("edgelist-plain", "Edge list whose first line is an edge"),
  entry("edgelist-header", "Edge list whose first line is a header"),
  entry("edgelist-counts", "Edge list whose first line counts the vertices and edges"),
  entry("points", "Table of points"),
  entry("items", "Table of items"),
  entry("cliques", "Lines of items that all clash"),
  entry("incidence", "Table whose columns are the items"),
  entry("biadjacency", "Matrix whose rows and columns are different vertices"),
] as const;

export const WRITE_FORMATS = [
  ...BOTH_WAYS,
  entry("networkx", "JSON for NetworkX", [".json"], "application/json"),
  entry("tikz", "TikZ", [".tex"], "application/x-tex"),
] as const;

export type ReadFormat = (typeof READ_FORMATS)[number]["name"];
export type WriteFormat = (typeof WRITE_FORMATS)[number]["name"];
