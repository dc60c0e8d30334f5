import type { ReadFormat } from "../../catalogue.ts";
import type { Draft } from "../../input/draft.ts";
import type { Heading, Reading } from "../reading.ts";
import type { Table } from "../survey.ts";

/** What all recognisers start from. */
export interface Clues {
  readonly table: Table;
  readonly heading: Heading;
  /** The header calls two columns the ends of edges, so the table is of pairs and nothing else. */
  readonly named: boolean;
  /** What the file's extension suggests. */
  readonly hint?: ReadFormat;
}

/** How well a table has the shape of a reading, best first. A reading that is only possible is never taken, but offered. */
export const FITS = ["exact", "likely", "possible"] as const;
export type Fit = (typeof FITS)[number];

export interface Proposal {
  /** The name by which a user can ask for it. */
  readonly format: ReadFormat;
  readonly fit: Fit;
  /** Worked out only if it is taken, since that may need the whole table. It may refuse or ask. */
  reading(): Reading;
  /** What to say if the rows are read as plain edges instead. */
  readonly passedOver?: string;
  /** For evidence that only the whole graph can give. If it fails, the next proposal is taken. */
  holds?(draft: Draft): boolean;
}

export type Recogniser = (clues: Clues) => Proposal | undefined;
