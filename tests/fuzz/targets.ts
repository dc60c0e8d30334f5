import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { PRESETS } from "../../wasm/src/experiment/presets.ts";
import { decodeSetup, encodeSetup } from "../../wasm/src/experiment/setup-link.ts";
import {
  assignmentOf,
  type Graph,
  makeLink,
  READ_FORMATS,
  type ReadOptions,
  readGraph,
  readLink,
  readSceneFile,
  type Scene,
  WRITE_FORMATS,
  writeGraph,
  writeSceneFile,
} from "../../wasm/src/index.ts";
import { type Kind, open, seal } from "../../wasm/src/link/envelope.ts";
import { encodeScene } from "../../wasm/src/link/link.ts";
import { checkGraph } from "../../wasm/src/model/check-graph.ts";
import { firstSurplusEdge } from "../../wasm/src/model/simple-graph.ts";
import { BZIP2, tar, workbookParts, XZ, zip } from "../wasm/formats/packing.ts";
import { FIGURE_1, SITE, UNUSUAL, UNUSUAL_TALK } from "../wasm/link/scenes.ts";
import { mutate, pick, type Random } from "./mutate.ts";
import { STRANGE_OPTIONS, TEXTS } from "./samples.ts";

export interface Case {
  input: Uint8Array | string;
  options?: ReadOptions;
  /** Throws an InputError for a refusal. Anything else that it throws is a fault. */
  read(): Promise<unknown>;
}

const GRAPH: Graph = {
  vertexCount: 6,
  edges: Uint32Array.of(0, 1, 2, 1, 2, 3, 3, 0, 0, 4),
  names: ["a", "Zoë Ó", "<b>&", "it's", "x,y", "7"],
  positions: Float64Array.of(0, 0, 1, 0, 1, 1e-7, 0, 1, 0.5, 0.5, 0.25, 1),
  weights: Float64Array.of(1, 2.5, 2 ** 40, -3, 1, 0),
  loops: Uint32Array.of(4),
};
const SCENES: Scene[] = [FIGURE_1, UNUSUAL, UNUSUAL_TALK];
const SHEETS = {
  Pairs: [["Title"], ["from", "to", "r"], ["a", "b", 0.5], ["b", null, 2]],
  Notes: [["none"]],
};
const MORE_CELLS =
  '<row hidden="1"><c s="1"><v>47913.5</v></c><c t="b"><v>1</v></c><c><v>1</v></c><c><f>A1</f></c></row></sheetData><mergeCell ref="B3:B4"/>';

/** What was read must be valid. If it is not, that is no refusal of the input. */
async function sound(check: () => unknown): Promise<void> {
  try {
    await check();
  } catch (error) {
    throw new Error(`an unsound result: ${(error as Error).message}`);
  }
}

function fileCase(input: Uint8Array, options: ReadOptions = {}): Case {
  const read = async (): Promise<void> => {
    const graph = await readGraph(input, options);
    await sound(() => {
      const surplus = firstSurplusEdge(checkGraph(graph));
      if (surplus) throw new Error(`it joins ${surplus}`);
      if (graph.formula) assignmentOf(graph.formula, []);
    });
  };
  return { input, options, read };
}

/** A scene that opens must be one that can be saved and shared again. */
function sceneCase(input: string, read: (text: string) => Scene | Promise<Scene>): Case {
  return {
    input,
    async read(): Promise<void> {
      const scene = await read(input);
      await sound(() => scene.graph.vertexCount > 10_000 || [writeSceneFile(scene), makeLink(scene, SITE)]);
    },
  };
}

/** For each kind of input, a way to make a case. */
export async function targets(): Promise<Record<string, (random: Random) => Case | Promise<Case>>> {
  const written = WRITE_FORMATS.flatMap(({ name }) =>
    [GRAPH, { vertexCount: 6, edges: GRAPH.edges }].map((graph) => writeGraph(graph, name, { set: [1] })),
  );
  const files = [...(await Promise.all(written)).map((text) => [text] as const), ...TEXTS].map(
    ([text, options = {}]) => ({ bytes: Buffer.from(text), options }),
  );
  const changed = (input: Uint8Array | string, random: Random): Buffer =>
    mutate(Buffer.from(input), random, () => pick(random, files).bytes);
  const anyOptions = (random: Random, own: ReadOptions): ReadOptions => {
    const { name, extensions } = pick(random, READ_FORMATS);
    return pick(random, [
      own,
      own,
      own,
      {},
      { ...own, format: name },
      { ...own, fileName: `g${extensions[0]}` },
      pick(random, STRANGE_OPTIONS),
    ]);
  };
  const members = { "d/g.txt": "a b\nb c\n", "d/README": "Pairs." };
  const packed = [
    gzipSync("a b\n"),
    BZIP2,
    XZ,
    zip(members),
    zip(members, 0),
    await tar(members),
    zip(workbookParts(SHEETS)),
  ];
  const generated = readFileSync(
    new URL("../wasm/link/fixtures/version-1-generated.json", import.meta.url),
    "utf8",
  );
  const payloads = [...SCENES.map(encodeScene), ...(generated.match(/Z1\w{12,}/g) ?? [])];
  /** Changed under its checksum, which would otherwise stop nearly every case at the door. */
  const resealed = (kind: Kind, payload: string, random: Random): string => {
    const { version, bytes } = open(kind, Infinity, payload);
    if (random(2) === 0) return seal(kind, version, changed(bytes, random));
    bytes[random(bytes.length)] ^= 1 << random(8);
    return seal(kind, version, bytes);
  };

  return {
    file(random) {
      const { bytes, options } = pick(random, files);
      const text = changed(bytes, random);
      return fileCase(
        random(30) === 0 ? Buffer.from(`\ufeff${text}`, "utf16le") : text,
        anyOptions(random, options),
      );
    },
    weights: (random) =>
      fileCase(Buffer.from("a b\nb c\n"), {
        weights: changed("name,weight\na,1\nb,2.5\nc,-3\n", random).toString(),
      }),
    archive: (random) => fileCase(changed(pick(random, packed), random), anyOptions(random, {})),
    workbook(random) {
      const parts: Record<string, string | Uint8Array> = workbookParts(SHEETS);
      parts["xl/styles.xml"] =
        '<styleSheet><cellXfs><xf numFmtId="9"/><xf numFmtId="22"/></cellXfs></styleSheet>';
      parts["xl/worksheets/0.xml"] = String(parts["xl/worksheets/0.xml"]).replace("</sheetData>", MORE_CELLS);
      const path = pick(random, Object.keys(parts));
      return fileCase(zip({ ...parts, [path]: changed(parts[path], random) }, 0), anyOptions(random, {}));
    },
    link: (random) => sceneCase(resealed("scene", pick(random, payloads), random), readLink),
    address: (random) =>
      sceneCase(changed(`See ${SITE}?x=1#${pick(random, payloads)}.`, random).toString(), readLink),
    lab(random) {
      const input = resealed("lab", encodeSetup(pick(random, Object.values(PRESETS))), random);
      return { input, read: async () => decodeSetup(input) };
    },
    coexist: (random) =>
      sceneCase(changed(writeSceneFile(pick(random, SCENES)), random).toString(), readSceneFile),
  };
}

/** How often each kind is tried. */
export const MIX: readonly string[] = [
  ...Array(12).fill("file"),
  ..."weights archive archive workbook link link address lab coexist coexist".split(" "),
];
