import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { assignmentOf, type Formula } from "../../../../wasm/src/formats/index.ts";
import type { Graph } from "../../../../wasm/src/model/index.ts";
import { engine } from "../../../engine/engine.ts";
import { unpackGraph } from "../../../engine/packed-graph.ts";
import { foundIn, reader } from "../../../engine/reader.ts";
import type { Outcome } from "../../../engine/reader.worker.ts";
import { type OriginalTable, originOf, setOrigin } from "../../../state/origin.ts";
import { allows } from "../../../state/presentation.ts";
import { Button } from "../../../ui/controls.tsx";
import { CopyButton } from "../../../ui/copy.tsx";
import { counted, formatCount } from "../../../ui/format.ts";
import { reportFailure } from "../../../ui/notices.tsx";
import { sleep } from "../../../ui/sleep.ts";
import type { ShownSet } from "../look.ts";
import { Dial } from "./dial.tsx";
import { type Host, OPENING } from "./host.ts";
import { Opening } from "./read.ts";
import { type Threshold, thresholdOf } from "./threshold.ts";
import "./source-bar.css";

const MOST_LITERALS_SHOWN = 60;
/** How long the edges wait for the cascade during a drag. */
const MOST_LAG_MS = 400;

interface SourceBarProps {
  host: Host;
  /** The graph with the places at which it is drawn. */
  drawing: () => Graph | undefined;
  shownSet: () => ShownSet | undefined;
}

/** Reads the scene's table again at another threshold. The vertices stay where they are drawn. */
async function retune(
  { host, drawing }: SourceBarProps,
  threshold: Threshold,
  value: number,
  drag?: string,
): Promise<void> {
  const { store, tasks } = host;
  const { edges } = store.scene.graph;
  const table = originOf(store.scene.graph)?.table;
  if (!table) return;
  const options = { ...table.options, [threshold]: value };
  const { signal, finish } = tasks.start("Joining the pairs");
  const outcome = await reader
    .run<Outcome>((api) => api.read(table.source, options, true), { signal })
    .finally(finish);
  const { packed, scenery, timeline, reading } = foundIn(outcome);
  const read = await unpackGraph(packed);
  const old = store.scene.graph;
  if (old.edges !== edges) return;
  const positions = read.positions ?? drawing()?.positions ?? old.positions;
  const graph =
    read.vertexCount === old.vertexCount ? { ...old, edges: read.edges, loops: read.loops, positions } : read;
  setOrigin(graph, { table: { ...table, options } });
  const goal = graph === read ? undefined : store.scene.goal;
  store.edit({ graph, scenery, timeline, reading, goal }, drag ?? "threshold", drag !== undefined);
}

/** A newer graph would discard the work on this one, and a steady drag would then show no answer until it ended. */
async function answerShown(): Promise<void> {
  await engine.caughtUp();
  await new Promise(requestAnimationFrame);
  // The check of the set follows the cascade.
  await engine.caughtUp();
}

function ThresholdStrip({
  table,
  threshold,
  ...props
}: SourceBarProps & { table: OriginalTable; threshold: Threshold }): VNode {
  // The slider is ahead of the graph while one value is being read. Of those that come meanwhile, the last is next.
  const wanted = useSignal<number | undefined>(undefined);
  const hand = useMemo(() => ({ drag: undefined as string | undefined, busy: false }), []);

  async function follow(name: Threshold, value: number): Promise<void> {
    wanted.value = value;
    if (hand.busy) return;
    hand.busy = true;
    try {
      for (let done: number | undefined; done !== wanted.value; ) {
        done = wanted.value;
        await retune(props, name, done, hand.drag);
        await Promise.race([answerShown(), sleep(MOST_LAG_MS)]);
      }
    } catch (error) {
      reportFailure("The graph stays as it was", error, { topic: OPENING });
    }
    hand.busy = false;
    wanted.value = undefined;
  }

  return (
    <div
      class="source-strip"
      onPointerDownCapture={() => Object.assign(hand, { drag: `drag ${Math.random()}` })}
      onKeyDownCapture={() => Object.assign(hand, { drag: undefined })}
    >
      <Dial
        options={{ ...table.options, [threshold]: wanted.value ?? table.options[threshold] }}
        threshold={threshold}
        spread={table.spread}
        onChange={(value) => follow(threshold, value)}
      />
    </div>
  );
}

/** An independent set of literals makes them true. A cover's complement is one. */
function literalsOf({ literals }: Formula, shown?: ShownSet): number[] | undefined {
  if (!shown || shown.problem === "clique") return undefined;
  const members = new Set(Array.from(shown.set));
  const chosen =
    shown.problem === "vertex-cover"
      ? [...literals.keys()].filter((vertex) => !members.has(vertex))
      : [...members];
  const signed = new Set(chosen.map((vertex) => literals[vertex]));
  // A set that was picked by hand may contradict itself.
  return chosen.some((vertex) => signed.has(-literals[vertex])) ? undefined : chosen;
}

function FormulaStrip({ formula, shown }: { formula: Formula; shown?: ShownSet }): VNode {
  const answer = useMemo(() => {
    const chosen = literalsOf(formula, shown);
    return chosen && assignmentOf(formula, chosen);
  }, [formula, shown?.set, shown?.problem]);
  if (!answer)
    return <div class="source-strip assignment muted">An independent set gives an assignment.</div>;
  const { satisfied, clauses, assignment } = answer;
  return (
    <div class="source-strip assignment" role="group" aria-label="Assignment">
      <strong>
        {satisfied === clauses
          ? `Satisfies all ${counted(clauses, "clause")}`
          : `Satisfies ${formatCount(satisfied)} of ${counted(clauses, "clause")}`}
      </strong>
      <span class="literals">
        {assignment.slice(0, MOST_LITERALS_SHOWN).map((literal) => (
          <span class={literal < 0 ? "muted" : undefined}>
            {literal < 0 ? " ¬x" : " x"}
            <sub>{Math.abs(literal)}</sub>
          </span>
        ))}
        {assignment.length > MOST_LITERALS_SHOWN && " …"}
      </span>
      <CopyButton class="outlined" text={() => `${assignment.join(" ")} 0\n`}>
        Copy
      </CopyButton>
    </div>
  );
}

/** What stays under a graph that came from a file: how it was read, and the controls of its table or its formula. */
export function SourceBar(props: SourceBarProps): VNode {
  const { host } = props;
  const { scene } = host.store;
  const { reading } = scene;
  const { table: original, formula } = originOf(scene.graph) ?? {};
  const table = allows(scene, "files") ? original : undefined;
  const threshold = table && thresholdOf(table.options);
  return (
    <>
      {scene.presentation.chrome === "full" && (reading || table) && (
        <div
          class={`source-strip read-as${reading?.assumed ? " assumed" : ""}`}
          role="group"
          aria-label="How the file was read"
        >
          <p>{reading && `${reading.text}.`}</p>
          {table && (
            <Button
              class="outlined"
              onClick={() => new Opening(host, table.source, scene.title).readDifferently(table.options)}
            >
              Read differently
            </Button>
          )}
        </div>
      )}
      {threshold && <ThresholdStrip {...props} table={table} threshold={threshold} />}
      {formula && <FormulaStrip formula={formula} shown={props.shownSet()} />}
    </>
  );
}
