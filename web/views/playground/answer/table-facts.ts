import type { Measure } from "../../../../wasm/src/engine/index.ts";
import { type AnswerTask, InputError } from "../../../../wasm/src/model/index.ts";
import type { ItemFacts } from "../../../engine/item-facts.ts";
import { reader } from "../../../engine/reader.ts";
import { type OriginalTable, originOf } from "../../../state/origin.ts";

let last: { key: string; facts: Promise<ItemFacts> } | undefined;

/** The facts do not depend on the distance or the cut-off, so its slider does not make the table be read twice. */
export function factsOfTable({ source, options }: OriginalTable): Promise<ItemFacts> {
  const { within, above, below, ...rest } = options;
  const key = JSON.stringify([source.id, rest, [within, above, below].map((value) => value === undefined)]);
  if (last?.key !== key) {
    const facts = reader.run<ItemFacts>((api) => api.facts(source, options));
    facts.catch(() => {
      last = undefined;
    });
    last = { key, facts };
  }
  return last.facts;
}

/** For a `count`: how alike the items are, and the clashes that remain without the distance or the cut-off. */
export async function spreadOfTable(
  { graph }: AnswerTask,
  count: number,
): Promise<{ edges: Uint32Array; measure?: Measure }> {
  const table = originOf(graph)?.table;
  if (!table)
    throw new InputError("this question needs the distances in your table, so open the table again");
  return reader.run((api) => api.withoutThreshold(table.source, table.options, count));
}
