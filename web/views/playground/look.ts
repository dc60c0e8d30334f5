import type { Problem } from "../../../wasm/src/model/index.ts";
import type { Paint } from "../../figures/graph/paint.ts";
import type { LegendEntry } from "../../figures/plots/legend.tsx";

/** The set that a panel has found, by vertex index. */
export interface ShownSet {
  set: ArrayLike<number>;
  problem: Problem;
}

/** What a panel has to say of the graph. */
export interface Look {
  /** Undefined while it is being worked out. */
  readonly paint: Paint | undefined;
  readonly legend?: readonly LegendEntry[];
  /** Replaces the opening line. */
  readonly hint?: string;
  readonly shownSet: ShownSet | undefined;
  /** How a vertex fares, to follow its name, where the panel knows more than the set shows. */
  fateOf?(vertex: number): string | undefined;
}
