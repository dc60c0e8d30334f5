import type { VNode } from "preact";
import { useMemo, useRef } from "preact/hooks";
import { BenchmarkRow, type TableSetup, type Task } from "../../../../wasm/src/experiment/index.ts";
import { defaultScene } from "../../../../wasm/src/model/index.ts";
import { Button, Checkbox, IconButton } from "../../../ui/controls.tsx";
import { shortened } from "../../../ui/format.ts";
import { Algorithms, Effort, RunsAndSeed } from "../fields.tsx";
import { useForm } from "../form.tsx";
import { usePublished } from "../published.ts";
import { useRun, workOf } from "../run.ts";
import { ResultsTable, Study, type StudyProps } from "../study.tsx";
import { figureColumns } from "./columns.tsx";
import { cellsCsv, figuresOf, sumOf, tablePlot, tableRows } from "./figures.ts";
import { addFiles, addSubjects, missingCodeGraphs, reader, type Subject, subjects } from "./subject.ts";
import "./benchmark.css";

type Rows = WeakMap<Subject, BenchmarkRow>;

function shortName({ name }: Subject): string {
  return shortened(name, 40);
}

function notesOn(subject: Subject, row: BenchmarkRow | undefined): string[] {
  const cells = (row?.tasks ?? []).flatMap(({ algorithm, finished, entry, failure }) => {
    if (failure) return `${algorithm} failed: ${failure.message}`;
    return finished && !entry
      ? `${algorithm} is left out, because it would take minutes (use “Stepped” for large graphs)`
      : [];
  });
  const { graph, pins, warnings, failure } = subject;
  const measure = [
    ...(graph?.weights ? ["it has weights, so its row gives the weight of each set"] : []),
    ...(pins.include || pins.exclude ? ["every set respects its pins"] : []),
  ];
  const notes = failure ? [`could not be read: ${failure}`] : [...measure, ...warnings, ...cells];
  return notes.length > 0 ? [`${shortName(subject)}: ${notes.join("; ")}.`] : [];
}

/** Gives every graph that can be read a row, and returns the cells that are still to be filled. */
async function prepare(
  rows: Rows,
  { algorithms, runs, seed, effort }: TableSetup,
  signal: AbortSignal,
): Promise<Task[]> {
  const all = subjects.peek();
  for (const subject of all) {
    if (!subject.graph) await subject.load(signal);
    signal.throwIfAborted();
    if (subject.graph && !rows.has(subject))
      rows.set(
        subject,
        new BenchmarkRow({ ...subject.graph, ...subject.pins }, algorithms, { runs, seed, effort }),
      );
  }
  reader.close();
  const cells = all.flatMap((subject) => rows.get(subject)?.tasks ?? []).filter(({ finished }) => !finished);
  for (const cell of cells) cell.failure = undefined;
  return cells;
}

function GraphButtons({ onClear }: { onClear: () => void }): VNode {
  const add = useRef<HTMLButtonElement>(null);
  const chooser = useRef<HTMLInputElement>(null);
  const missing = missingCodeGraphs(subjects.value);
  const take = (input: HTMLInputElement): void => {
    addFiles(input.files ?? []);
    input.value = "";
  };
  const refill = (): void => {
    addSubjects(missing);
    add.current?.focus();
  };
  return (
    <>
      <button type="button" class="primary" ref={add} onClick={() => chooser.current?.click()}>
        Add files
      </button>
      <input type="file" multiple hidden ref={chooser} onChange={(event) => take(event.currentTarget)} />
      {subjects.value.length > 0 && (
        <Button class="outlined" onClick={onClear}>
          Clear
        </Button>
      )}
      {missing.length > 0 && (
        <Button class="outlined" onClick={refill}>
          Hamming and Johnson graphs
        </Button>
      )}
    </>
  );
}

/** The paper's DIMACS table, for any graphs. */
export function TableView({ site, setup, onChange, chosen }: StudyProps<TableSetup>): VNode {
  const { algorithms, runs, seed } = setup;
  const form = useForm(setup, onChange);
  const published = usePublished(setup.paper);
  // The rows outlast a run, so that adding or removing a graph keeps the others' results.
  const kept = useMemo((): Rows => new WeakMap(), workOf(setup));
  const run = useRun(
    () => ({ results: kept, prepare: (signal) => prepare(kept, setup, signal) }),
    [kept, subjects.value],
    chosen,
  );
  const table = useRef<HTMLDivElement>(null);

  const rows = run.results;
  const lines = subjects.value.map((subject) => ({
    subject,
    ...figuresOf(subject, rows.get(subject), algorithms, published),
  }));
  const readable = lines.filter(({ subject }) => !subject.failure);
  const sums = readable.length > 1 ? sumOf(readable) : undefined;

  const keep = (staying: readonly Subject[]): void => {
    subjects.value = staying;
    table.current?.querySelector<HTMLElement>(".data-table")?.focus();
  };
  const opener = ({ subject }: (typeof lines)[number]): VNode => {
    const { graph, source } = subject;
    const settings = {
      ...(source instanceof File ? {} : { recipe: source }),
      ...subject.pins,
      title: shortName(subject),
      seed,
    };
    const open = (): void =>
      graph && site.openScene({ ...defaultScene(graph), ...settings, panel: "compare" });
    return (
      <Button class="link" title="Open in the playground" disabled={!graph} onClick={open}>
        {settings.title}
      </Button>
    );
  };
  const remover = ({ subject }: (typeof lines)[number]): VNode => (
    <IconButton
      icon="close"
      label={`Remove ${shortName(subject)}`}
      onClick={() => keep(subjects.value.filter((other) => other !== subject))}
    />
  );
  return (
    <Study
      title="The benchmark table, for your graphs"
      introduction="The paper’s DIMACS table, with the optimum added. Drop graph files anywhere on this page to add rows. They stay on your device, and are not part of a link."
      {...{ setup, run }}
      notes={subjects.value.flatMap((subject) => notesOn(subject, rows.get(subject)))}
      sheet={() => tableRows(lines, algorithms, published)}
      runs={() => [cellsCsv(lines, setup)]}
      plot={() => tablePlot(lines, algorithms)}
      fields={
        <>
          <RunsAndSeed form={form} label="Best of" />
          <Algorithms form={form} />
          <Effort form={form} />
        </>
      }
      display={
        <>
          <GraphButtons onClear={() => keep([])} />
          <Checkbox
            label="The paper’s numbers"
            value={setup.paper}
            onChange={(paper) => form.change({ paper })}
          />
        </>
      }
    >
      <div class="benchmark" ref={table}>
        <ResultsTable
          label="Set sizes for each graph and algorithm"
          rows={lines}
          columns={[
            { heading: "Graph", cell: opener, footer: sums && "Sum" },
            ...figureColumns(algorithms, sums),
            { heading: <span class="visually-hidden">Remove</span>, cell: remover },
          ]}
        />
        <p class="small muted">
          Each number is the size of the best set from {runs} runs. CLV and Hybrid run once. A bold number is
          proved optimal.
          {published && " The numbers in brackets are from Mooij and Kryven."} A range means that the optimum
          was not proved.
        </p>
      </div>
    </Study>
  );
}
