// The exports that hold an answer. Each says afterwards which answer that was.
import type { TableFormat } from "../../../wasm/src/formats/index.ts";
import type { Scene } from "../../../wasm/src/model/index.ts";
import { packGraph } from "../../engine/packed-graph.ts";
import { reader } from "../../engine/reader.ts";
import { originOf } from "../../state/origin.ts";
import { type ExportedAnswer, sceneStem, TABLE_TYPES } from "./files.ts";
import { saveFile } from "./writer.ts";

export function saveSet(
  scene: Scene,
  { set = [], problem, description }: ExportedAnswer,
  format: TableFormat,
): Promise<void> {
  return saveFile({
    name: `${sceneStem(scene)}-${problem}.${format}`,
    type: TABLE_TYPES[format],
    holds: description,
    write: async (api) => api.set(await packGraph(scene.graph), Uint32Array.from(set), format),
  });
}

/** The table that the graph was made from, with the answer in further columns. Without one, a row for each vertex. */
export function saveTable(scene: Scene, answer: ExportedAnswer, withReasons = false): Promise<void> {
  const { graph } = scene;
  const table = originOf(graph)?.table;
  return saveFile({
    name: `${sceneStem(scene)}-${answer.groupOf ? "groups" : "in-set"}.csv`,
    type: TABLE_TYPES.csv,
    holds: answer.description,
    async write(writer, { signal }) {
      const excludedByIndex = withReasons ? await answer.reasons(signal) : undefined;
      const columns = { indices: answer.set, groupOf: answer.groupOf, excludedByIndex };
      if (!table) return writer.table(await packGraph(graph), columns);
      const { source, options } = table;
      const content = await reader.run((api) => api.withAnswer(source, options, columns, graph.weights), {
        signal,
      });
      return { content, warnings: [] };
    },
  });
}
