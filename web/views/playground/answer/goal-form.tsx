import type { VNode } from "preact";
import type { Goal, Problem } from "../../../../wasm/src/model/index.ts";
import type { ItemFacts } from "../../../engine/item-facts.ts";
import { reader } from "../../../engine/reader.ts";
import { originOf } from "../../../state/origin.ts";
import type { Store } from "../../../state/store.ts";
import { Dropdown, NumberField, Segmented } from "../../../ui/controls.tsx";
import { shortened } from "../../../ui/format.ts";
import { reportFailure } from "../../../ui/notices.tsx";
import { nounOf } from "./words.ts";

type Kind = Problem | "groups" | "count";

const LABELS: Record<Kind, string> = {
  "independent-set": "Keep the most",
  groups: "Fewest groups",
  count: "A fixed number",
  "vertex-cover": "Smallest cover",
  clique: "Largest clique",
};

const USUAL_COUNT = 10;

/** A goal with nothing in it is left out of the scene. */
function amended(goal: Goal | undefined, changes: Goal): Goal | undefined {
  const fields = Object.entries({ ...goal, ...changes }).filter(([, value]) => value !== undefined);
  return fields.length > 0 ? Object.fromEntries(fields) : undefined;
}

function PreferField({ store, columns }: { store: Store; columns: ItemFacts["columns"] }): VNode | null {
  const { prefer } = store.scene.goal ?? {};
  const current = prefer ? `${prefer.low ? "low" : "high"} ${prefer.column}` : "";
  const offered = columns.flatMap(({ title }) => [`high ${title}`, `low ${title}`]);
  // A link carries the values that it prefers, but not the table, so there they can only be dropped.
  const all = [...new Set([...offered, current])].filter(Boolean);
  if (all.length === 0) return null;

  async function choose(choice: string): Promise<void> {
    const [low, title] = [choice.startsWith("low"), choice.slice(choice.indexOf(" ") + 1)];
    const { graph } = store.scene;
    const [table, found] = [originOf(graph)?.table, columns.find((other) => other.title === title)];
    const values =
      table &&
      found &&
      (await reader.run((api) => api.values(table.source, table.options, found.column, low)));
    if (store.scene.graph !== graph) return;
    const preferred = values && {
      column: shortened(title, 200),
      ...(low && { low: true as const }),
      values: [...values],
    };
    store.edit({ goal: amended(store.scene.goal, { prefer: preferred }) });
  }
  const choices = all.map((value) => ({ value, label: `a ${shortened(value, 38).replace(" ", " “")}”` }));
  const gaps = columns.find(({ title }) => title === prefer?.column)?.gaps ?? 0;
  return (
    <>
      <Dropdown
        label="Among equals, prefer"
        choices={[{ value: "", label: "any" }, ...choices]}
        value={current}
        onChange={(choice) =>
          choose(choice).catch((error) => reportFailure("That column cannot be used", error))
        }
      />
      {gaps > 0 && (
        <span class="muted">{`${gaps} without a value: each gets the column's ${prefer?.low ? "highest" : "lowest"}.`}</span>
      )}
    </>
  );
}

/** The question that the Answer panel answers. */
export function GoalForm({ store, facts }: { store: Store; facts: ItemFacts | undefined }): VNode {
  const { scene } = store;
  const { graph, goal, problem } = scene;
  const kind: Kind = goal?.groups ? "groups" : goal?.count ? "count" : problem;
  const kinds = new Set<Kind>([
    "independent-set",
    "groups",
    ...(facts?.measure ? ["count" as const] : []),
    kind,
  ]);

  function ask(next: Kind): void {
    if (next === kind) return;
    const count = next === "count" ? Math.min(USUAL_COUNT, Math.ceil(graph.vertexCount / 2)) : undefined;
    store.edit({
      problem: "independent-set",
      goal: amended(goal, { groups: next === "groups" || undefined, count }),
    });
  }
  return (
    <div class="panel-controls goal">
      <Segmented
        label="Your question"
        choices={[...kinds].map((value) => ({ value, label: LABELS[value] }))}
        value={kind}
        onChange={ask}
      />
      {kind === "count" && (
        <NumberField
          label={`How many ${nounOf(scene).many}`}
          min={1}
          max={graph.vertexCount}
          value={goal?.count ?? 1}
          onChange={(count) => store.edit({ goal: amended(goal, { count }) })}
        />
      )}
      {kind !== "groups" && <PreferField store={store} columns={facts?.columns ?? []} />}
    </div>
  );
}
