import { signal } from "@preact/signals";
import type { VNode } from "preact";
import { bare, type Graph, type Scene } from "../../../../wasm/src/model/index.ts";
import { engine } from "../../../engine/engine.ts";
import { foundIn, reader, sourceOf } from "../../../engine/reader.ts";
import type { Outcome } from "../../../engine/reader.worker.ts";
import { placeGraph } from "../../../figures/graph/layouts.ts";
import { Thumbnail } from "../../../figures/graph/thumbnail.tsx";
import { placedOn } from "../../../figures/graph/timeline/lanes.ts";
import { EXAMPLES, type Example, graphOf } from "../../../state/examples.ts";
import { Button, Segmented } from "../../../ui/controls.tsx";
import { openPopover } from "../../../ui/menu.tsx";
import { reportFailure } from "../../../ui/notices.tsx";
import { type Host, OPENING } from "../open/host.ts";
import { Opening } from "../open/read.ts";
import { thresholdOf } from "../open/threshold.ts";
import { DATA_EXAMPLES, type DataExample } from "./data.ts";
import { GeneratorForm, usualRecipe } from "./generator-form.tsx";
import "./examples.css";

const SECTIONS = [
  { value: "examples", label: "Examples" },
  { value: "generate", label: "Generate" },
] as const;

const GALLERY = [...EXAMPLES.slice(0, -1), ...DATA_EXAMPLES, ...EXAMPLES.slice(-1)];

async function graphOfData({ text, fileName, options }: DataExample): Promise<Graph> {
  const source = await sourceOf(text, fileName);
  const { packed, timeline } = foundIn(await reader.run<Outcome>((api) => api.read(source, options)));
  return timeline ? placedOn(timeline, packed) : packed;
}

async function thumbnail(example: Example | DataExample): Promise<VNode> {
  const graph = await placeGraph(await ("text" in example ? graphOfData(example) : graphOf(example.source)));
  const survivors = new Set(
    (await engine.run((api) => api.solve(bare(graph), { algorithm: "clv" }))).indices,
  );
  return <Thumbnail graph={graph} survivors={survivors} />;
}

// These outlast the popover.
const section = signal<(typeof SECTIONS)[number]["value"]>("examples");
const recipe = signal(usualRecipe("er"));
const thumbnails = GALLERY.map((example) => {
  const drawn = signal<VNode>();
  // A thumbnail is only decoration. If the engine is in trouble, opening the example says so.
  thumbnail(example).then(
    (marks) => {
      drawn.value = marks;
    },
    () => {},
  );
  return drawn;
});

async function open(
  opener: Host,
  { title, source, settings }: Omit<Example, "note">,
  mergeKey?: string,
): Promise<void> {
  const { signal, finish } = opener.tasks.start("Making the graph");
  const more: Partial<Scene> = { ...settings, ...("model" in source && { recipe: source }) };
  try {
    opener.openGraph(await graphOf(source, signal), title, more, { mergeKey, borrowed: !mergeKey });
  } catch (error) {
    reportFailure("That graph cannot be made", error, { topic: OPENING });
  }
  finish();
}

async function openData(
  opener: Host,
  { title, text, fileName, options, settings }: DataExample,
): Promise<void> {
  const host: Host = {
    store: opener.store,
    tasks: opener.tasks,
    openGraph: (graph, name, more) =>
      opener.openGraph(graph, name, { ...more, ...settings }, { borrowed: true }),
  };
  const opening = new Opening(host, await sourceOf(text, fileName), title);
  return thresholdOf(options) ? opening.readTable(options) : opening.read(options);
}

function Examples({ opener, close }: { opener: Host; close: () => void }): VNode {
  const card = (example: Example | DataExample, place: number): VNode => (
    <Button
      onClick={() => {
        close();
        if ("text" in example) openData(opener, example);
        else open(opener, example);
      }}
    >
      {thumbnails[place].value ?? <Thumbnail />}
      <span>{example.title} </span>
      <span class="muted small">{example.note}</span>
    </Button>
  );
  return (
    <div class="examples" role="dialog" aria-label="Examples">
      <Segmented
        label="Source"
        choices={SECTIONS}
        value={section.value}
        onChange={(chosen) => {
          section.value = chosen;
          recipe.value = opener.store.scene.recipe ?? recipe.value;
        }}
      />
      {section.value === "examples" ? (
        <div class="gallery">{GALLERY.map(card)}</div>
      ) : (
        <GeneratorForm
          recipe={recipe.value}
          onChange={(title, source) => {
            recipe.value = source;
            open(opener, { title, source }, "generate");
          }}
        />
      )}
    </div>
  );
}

/** Opens beside the graph rather than over it, so that the generator's sliders can be seen at work. */
export function openExamples(anchor: HTMLElement, opener: Host): void {
  openPopover(anchor, (close) => <Examples opener={opener} close={close} />);
}
