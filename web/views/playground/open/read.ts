import type { ReadOptions } from "../../../../wasm/src/formats/index.ts";
import { findPayload } from "../../../../wasm/src/link/index.ts";
import { edgeCount } from "../../../../wasm/src/model/index.ts";
import { unpackGraph } from "../../../engine/packed-graph.ts";
import { foundIn, reader, sourceOf } from "../../../engine/reader.ts";
import type { Found, Outcome, Refused, Source, Trial } from "../../../engine/reader.worker.ts";
import { isTableOfItems, setOrigin } from "../../../state/origin.ts";
import { capitalised, counted, countedVertices, shortened } from "../../../ui/format.ts";
import { announce, dismissNotice, type Notice, notify, reportFailure } from "../../../ui/notices.tsx";
import { type Host, OPENING } from "./host.ts";

type Action = NonNullable<Notice["actions"]>[number];

/** Attributes that may well be meant as weights, though the file does not call them so. */
const WORTH = /weight|value|score|cost|worth|population/i;

/** One file on its way into the playground, which may take questions and second thoughts. */
export class Opening {
  private readonly name: string;

  constructor(
    private readonly host: Host,
    private readonly source: Source,
    private readonly title: string = source.fileName ?? "Pasted graph",
  ) {
    this.name = shortened(source.fileName ?? "the pasted text", 60);
  }

  /** Opens what is clear at once, and asks about the rest. */
  read(options: ReadOptions = {}): Promise<void> {
    return this.task(async (signal) => {
      const outcome = await reader.run<Outcome>((api) => api.read(this.source, options), { signal });
      if (outcome.found) await this.show(outcome.found, { options, outcome }, signal);
      else await this.ask(options, outcome.refused, outcome.isTable);
    });
  }

  /** Opens a table whose options leave nothing to ask. */
  readTable(options: ReadOptions): Promise<void> {
    return this.task(async (signal) => {
      const trial = await reader.run((api) => api.attempt(this.source, options), { signal });
      await this.show(foundIn(trial.outcome), trial, signal);
    });
  }

  /** Lets the user say what the table means, starting from `options`. */
  readDifferently(options: ReadOptions, reason?: string): Promise<void> {
    return this.task(async (signal) => {
      const [{ openTableDialog }, start] = await Promise.all([
        import("./table/dialog.tsx"),
        reader.run((api) => api.spelledOut(this.source, options), { signal }),
      ]);
      openTableDialog({
        source: this.source,
        name: this.name,
        // A suggestion only guesses whether the day or the month comes first.
        start: reason ? { ...start, dates: undefined } : start,
        reason,
        onOpen: (chosen) => this.readTable(chosen),
      });
    });
  }

  private async ask(options: ReadOptions, refused: Refused, isTable: boolean): Promise<void> {
    const { cause, question } = refused;
    if (question && isTable) {
      this.readDifferently({ ...options, ...question.suggestions[0] }, cause);
    } else if (question?.suggestions.length) {
      const { openQuestionDialog } = await import("./question-dialog.tsx");
      openQuestionDialog(this.name, { ...refused, question }, (answer) =>
        this.read({ ...options, ...answer }),
      );
    } else {
      const actions = isTable
        ? [{ label: "Read differently", run: () => this.readDifferently(options) }]
        : [];
      reportOpeningFailure(this.name, cause, actions);
    }
  }

  private async show(
    found: Found,
    trial: Pick<Trial, "options" | "spread"> & { outcome: Outcome },
    signal: AbortSignal,
  ): Promise<void> {
    const { host, source } = this;
    const { settings, formula, scenery, timeline, reading, warnings } = found;
    const { options, spread, outcome } = trial;
    // The worker gives back the memory of a large file, unless a slider is about to need it.
    if (source.content instanceof Blob && !spread) reader.close();
    const graph = await unpackGraph(found.packed);
    signal.throwIfAborted();
    if (formula || outcome.isTable)
      setOrigin(graph, formula ? { formula } : { table: { source, options, spread } });
    const { talk } = host.store.scene;
    if (settings) host.store.open({ ...(talk && { talk }), ...settings, graph });
    else {
      host.openGraph(graph, this.title, {
        ...(scenery && { scenery }),
        ...(timeline && { timeline }),
        reading,
        ...(isTableOfItems(graph) && { panel: "answer" }),
      });
    }

    const size = `${countedVertices(graph.vertexCount)}, ${counted(edgeCount(graph), "edge")}`;
    const text = `Opened ${this.name} (${found.formatLabel}): ${size}.`;
    const actions = this.offers(found, options, outcome.isTable);
    if (warnings.length + actions.length === 0) announce(text);
    else notify({ text, details: warnings.map(capitalised), actions, topic: OPENING });
  }

  private offers(
    { alternatives, hasWeights, weightSources = [], droppedLoops, packed, reading }: Found,
    options: ReadOptions,
    isTable: boolean,
  ): Action[] {
    const offer = (label: string, more: ReadOptions): Action => ({
      label,
      run: () => this.read({ ...options, ...more }),
    });
    const weights = hasWeights
      ? [offer("Use its weights", { weighted: true })]
      : weightSources
          .filter((name) => WORTH.test(name))
          .slice(0, 2)
          .map((weight) => offer(`Use “${shortened(weight, 24)}” as weights`, { weight }));
    return [
      ...(packed.weights ? [] : weights),
      ...(droppedLoops ? [offer("Keep loops as self-rivalry", { keepLoops: true })] : []),
      // The line under the graph offers the other meanings of a table that is in doubt.
      ...(options.ends || (isTable && reading.assumed)
        ? []
        : alternatives.map(({ label, format }) => offer(`Read as: ${label}`, { format }))),
    ];
  }

  private task(work: (signal: AbortSignal) => Promise<void>): Promise<void> {
    return runOpening(this.host, this.name, work);
  }
}

function reportOpeningFailure(name: string, error: unknown, actions: Action[] = []): void {
  reportFailure(`Could not open ${name}`, error, {
    topic: OPENING,
    details: ["Your graph is unchanged."],
    actions,
  });
}

async function runOpening(
  host: Host,
  name: string,
  work: (signal: AbortSignal) => Promise<void>,
): Promise<void> {
  const { signal, finish } = host.tasks.start(`Reading ${name}`);
  dismissNotice(OPENING);
  await work(signal).catch((error) => reportOpeningFailure(name, error));
  finish();
}

/** Opens a file, a pasted graph or a pasted link. If that fails, it says why and the graph stays. */
export function readSource(host: Host, given: File | string): Promise<void> {
  const payload = typeof given === "string" ? findPayload(given) : undefined;
  return runOpening(
    host,
    typeof given === "string" ? "the pasted text" : shortened(given.name, 60),
    async (signal) => {
      if (payload === undefined) {
        const source = await sourceOf(given);
        signal.throwIfAborted();
        return new Opening(host, source).read();
      }
      const scene = await (await import("../../../sharing/decode.ts")).sceneOfPayload(payload, signal);
      signal.throwIfAborted();
      const { talk } = host.store.scene;
      host.store.open({ ...(talk && { talk }), ...scene }, { borrowed: true });
    },
  );
}
