// What a table could mean, for its dialog. It runs in the reader's worker.
import { graphOf, type ReadOptions, spellOut, UnclearInputError } from "../../wasm/src/formats/index.ts";
import { InputError } from "../../wasm/src/model/index.ts";

type Table = Parameters<typeof spellOut>[0];

export interface Suggestion {
  /** The sentence of the graph that it gives. */
  text: string;
  options: ReadOptions;
}

/** Each suggestion is tried on the whole table, and the preview waits meanwhile. */
const MOST_CHARACTERS = 2e6;
const MOST_SUGGESTIONS = 4;

async function meaningsOf(table: Table): Promise<readonly ReadOptions[]> {
  try {
    const { assumption, alternatives } = await graphOf(table, {});
    return [{}, ...(assumption?.suggestions ?? alternatives.map(({ format }) => ({ format })))];
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return error instanceof UnclearInputError ? error.question.suggestions : [];
  }
}

/** In two columns that say who takes part in what, either could hold the items. */
function withConverse(options: ReadOptions, width: number): ReadOptions[] {
  const [shared] = options.same?.flat() ?? [];
  if (shared === undefined || options.name === undefined || width > 3) return [options];
  return [options, { ...options, name: shared, same: [[options.name]] }];
}

/** Nothing if there is no choice. The order of day and month is left for the user to say. */
export async function suggestionsFor(table: Table): Promise<Suggestion[]> {
  if (table.table.text.length > MOST_CHARACTERS) return [];
  const width = table.table.sample.at(-1)?.cells.length ?? 0;
  const byText = new Map<string, Suggestion>();
  for (const meaning of (await meaningsOf(table)).flatMap((options) => withConverse(options, width))) {
    const options = await spellOut(table, meaning);
    const text = (await graphOf(table, options).catch(() => undefined))?.reading;
    if (text && !byText.has(text)) byText.set(text, { text, options: { ...options, dates: undefined } });
  }
  return byText.size > 1 ? [...byText.values()].slice(0, MOST_SUGGESTIONS) : [];
}
