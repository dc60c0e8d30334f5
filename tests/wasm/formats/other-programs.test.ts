import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { findPythonWith } from "../../../scripts/programs.ts";
import { readGraph } from "../../../wasm/src/formats/read.ts";
import { writeGraph } from "../../../wasm/src/formats/write.ts";
import { namesOf, pairsOf } from "./support.ts";

const complete = findPythonWith("networkx", "igraph", "scipy", "pydot");
const python = complete ?? findPythonWith("networkx");
if (!python) console.warn("Skipping the exchange with other programs: no Python has NetworkX.");
else if (!complete)
  console.warn("Skipping the exchange with igraph, SciPy and pydot: no Python has them all.");

const edges = Uint32Array.of(0, 1, 2, 1, 2, 3, 3, 0, 0, 4);
const numbered = { vertexCount: 6, edges };
const named = {
  ...numbered,
  names: ["<b>&", "Zoë Ó", "__proto__", "it's", "a,b", "alone"],
  positions: Float64Array.of(0, 0, 1, 0, 1, 1e-7, 0, 1, 0.5, 0.5, 0.25, 1),
  weights: Float64Array.of(1, 2.5, 2 ** 40, -3, 1e-7, 0),
};
const WRITTEN = {
  edgelist: { vertexCount: 5, edges },
  csv: named,
  ...Object.fromEntries(["matrix", "mtx", "graph6", "sparse6"].map((format) => [format, numbered])),
  ...Object.fromEntries(
    ["gml", "graphml", "gexf", "pajek", "dot", "json", "networkx"].map((format) => [format, named]),
  ),
};

describe.skipIf(!python)("NetworkX and igraph", () => {
  let folder = "";
  let opened = {};
  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), "coexist-formats-"));
    for (const [format, graph] of Object.entries(WRITTEN)) {
      writeFileSync(join(folder, `ours.${format}`), await writeGraph(graph, format, { set: [1, 3] }));
    }
    const script = fileURLToPath(new URL("exchange.py", import.meta.url));
    const run = spawnSync(python, [script, folder], { encoding: "utf8" });
    expect(run.status, run.stderr).toBe(0);
    opened = JSON.parse(run.stdout);
  });
  afterAll(() => rmSync(folder, { recursive: true }));

  it.for(Object.keys(WRITTEN))("open our %s", (format, { skip }) => {
    skip(!complete && ["matrix", "mtx", "dot"].includes(format));
    const graph = WRITTEN[format];
    expect(opened[format].length).toBeGreaterThan(0);
    for (const { program, names, ends, marked, weights } of opened[format]) {
      const theirs = { vertexCount: names.length, names, edges: ends };
      expect(names.toSorted(), program).toEqual(namesOf(graph).sort());
      expect(pairsOf(theirs), program).toEqual(pairsOf(graph));
      if (graph === named && format !== "csv") expect(marked, program).toEqual(["Zoë Ó", "it's"]);
      if (graph === named && format !== "csv" && format !== "pajek")
        expect(weights, program).toEqual([...named.weights]);
    }
  });

  it("write files that are read without a hint", async () => {
    const files = readdirSync(folder).filter((file) => !file.startsWith("ours"));
    expect(files.length).toBeGreaterThan(complete ? 20 : 15);
    for (const file of files) {
      const graph = await readGraph(readFileSync(join(folder, file)));
      const degrees = namesOf(graph).map((_, vertex) => graph.edges.filter((end) => end === vertex).length);
      expect(degrees.sort().join(""), file).toBe(file.includes("edges") ? "122223" : "0122223");
    }
  });
});
