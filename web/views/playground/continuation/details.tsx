import type { Signal } from "@preact/signals";
import type { VNode } from "preact";
import { ALGORITHM_INFO, MAX_SEED } from "../../../../wasm/src/model/index.ts";
import type { Cursor } from "../../../figures/cascade/cascade.ts";
import type { Store } from "../../../state/store.ts";
import { Checkbox, NumberField } from "../../../ui/controls.tsx";
import { counted } from "../../../ui/format.ts";
import { FoldButton } from "../fold.tsx";
import type { Moment } from "./diagram.tsx";
import { EventList } from "./event-list.tsx";

/** These two share the room under the buttons. */
export type Unfolded = "events" | "algorithm" | undefined;

interface DetailsProps {
  store: Store;
  moment: Moment | undefined;
  unfolded: Signal<Unfolded>;
  /** Whether the selection has a Katz view to show. */
  hasKatz: boolean;
  onSeek: (cursor: Cursor) => void;
}

/** All that the Continuation panel keeps folded away until it is wanted. */
export function Details({ store, moment, unfolded, hasKatz, onSeek }: DetailsProps): VNode {
  const { seed, overlap, margin, katzFolded } = store.scene;
  const count = moment?.cascade.stops.length ?? 0;
  // Where τ rises in steps, no margin is known.
  const stepped = moment && moment.cascade.continuation.method !== "clv";
  const fold = (part: Unfolded, label: string, control: string): VNode => (
    <FoldButton
      data-control={control}
      open={unfolded.value === part}
      onClick={() => {
        unfolded.value = unfolded.value === part ? undefined : part;
      }}
    >
      {label}
    </FoldButton>
  );
  return (
    <div class="details">
      <div class="folds">
        {count > 0 && fold("events", counted(count, "event"), "events")}
        <FoldButton open={margin === true} onClick={() => store.adjust({ margin: !margin || undefined })}>
          {stepped ? "Species alive" : "Stability margin"}
        </FoldButton>
        {fold("algorithm", "Algorithm and seed", "seed")}
        {hasKatz && (
          <FoldButton
            title="Why the selected vertex has the population that it has (K)"
            open={!katzFolded}
            onClick={() => store.adjust({ katzFolded: !katzFolded || undefined })}
          >
            Katz view
          </FoldButton>
        )}
      </div>
      {unfolded.value === "events" && moment && count > 0 && (
        <EventList cascade={moment.cascade} stop={moment.cascade.stopAt(moment.cursor)} onSeek={onSeek} />
      )}
      {unfolded.value === "algorithm" && (
        <div class="row" data-control="seed">
          <Checkbox
            label={`${ALGORITHM_INFO["clv-overlap"].name} (ours)`}
            value={overlap === true}
            onChange={(on) => store.edit({ overlap: on || undefined, round: 1 })}
          />
          <NumberField
            label="Seed"
            min={0}
            max={MAX_SEED}
            value={seed}
            onChange={(to) => store.edit({ seed: to })}
          />
        </div>
      )}
    </div>
  );
}
