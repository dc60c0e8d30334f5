import type { ReadonlySignal, Signal } from "@preact/signals";
import type { FunctionComponent, VNode } from "preact";
import type { Panel as PanelName } from "../../../wasm/src/model/index.ts";
import type { Modes } from "../../state/mode.ts";
import type { Store } from "../../state/store.ts";
import { Button } from "../../ui/controls.tsx";
import { Icon, type IconName } from "../../ui/icon.tsx";
import { anotherSeed } from "../../ui/numbers.ts";
import type { GraphPane } from "./graph-pane/graph-pane.tsx";
import type { Look, ShownSet } from "./look.ts";
import type { Assessment } from "./result/assess.ts";
import type { Listed } from "./result/result-line.tsx";

export type OtherSet = ShownSet & { set: readonly number[]; name: string; chosen: boolean };

/** What the playground hands to a panel. */
export interface Workspace {
  readonly store: Store;
  readonly pane: GraphPane;
  readonly modes: Modes;
  /** Opens the Answer panel. */
  readonly list: (subject: Listed) => void;
  /** The set of the panel from which the user came to the Answer panel, which can list it in place of the best. */
  readonly otherSet: Signal<OtherSet | undefined>;
  /** The panel that is at work, if the playground is showing. Any other stops what moves or computes. */
  readonly open: ReadonlySignal<PanelName | undefined>;
}

/** One of the ways of looking at the graph. It is made once, and derives all that it shows from the scene. */
export interface Panel extends Look {
  /** How good its `shownSet` is. */
  readonly assessment?: Assessment;
  /** False if the seed plays no part in it. */
  readonly seeded?: boolean;
  readonly Body: FunctionComponent;
  /** The bar along the bottom. */
  readonly Footer: FunctionComponent;
  /** Returns true if the panel has its own use for a press on the graph while looking. */
  pick?(vertex: number | undefined): boolean;
  replay?(): void;
  toggle?(): void;
  step?(direction: 1 | -1): void;
}

/** A new seed, which also draws new starting populations. */
export function reshuffle(store: Store): void {
  const { start: _start, ...dynamics } = store.scene.dynamics;
  store.edit({ seed: anotherSeed(store.scene.seed), dynamics });
}

/** Replay keeps the seed and Reshuffle changes it. */
export function SeedTools({ store, panel }: { store: Store; panel: Panel }): VNode {
  const tool = (icon: IconName, label: string, title: string, onClick: () => void): VNode => (
    <Button title={title} aria-label={label} onClick={onClick}>
      <Icon name={icon} />
      <span class="wide-only">{label}</span>
    </Button>
  );
  return (
    <div class="panel-tools" data-control="seed">
      {panel.replay && tool("replay", "Replay", "Play again with the same seed", () => panel.replay?.())}
      {tool("shuffle", "Reshuffle", "Try again with a new seed", () => reshuffle(store))}
    </div>
  );
}
