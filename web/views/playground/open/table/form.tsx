import type { VNode } from "preact";
import type { TableKind } from "../../../../../wasm/src/formats/index.ts";
import { Checkbox, Segmented } from "../../../../ui/controls.tsx";
import { Blank, Clause, type FormProps } from "./fields.tsx";
import { ItemsExtras, ItemsRule, ItemsSubject } from "./items-form.tsx";
import {
  ListsExtras,
  MatrixExtras,
  MatrixRule,
  PairsExtras,
  PairsRule,
  PairsSubject,
  SecondFiles,
  WeightsFile,
} from "./pairs-form.tsx";

type Part = (props: FormProps) => VNode;

function fixed(rule: string): Part {
  return () => <Clause lead="Two clash if">{rule}</Clause>;
}

/** `label` and `Subject` complete "Each row is". */
const KINDS: Record<TableKind, { label: string; Subject?: Part; Rule: Part; Extras: Part }> = {
  items: { label: "an item", Subject: ItemsSubject, Rule: ItemsRule, Extras: ItemsExtras },
  pairs: { label: "a pair of items", Subject: PairsSubject, Rule: PairsRule, Extras: PairsExtras },
  cliques: { label: "a list of items", Rule: fixed("some row lists them both"), Extras: SecondFiles },
  incidence: {
    label: "a set of marks under items",
    Rule: fixed("some row marks both their columns"),
    Extras: WeightsFile,
  },
  lists: {
    label: "an item and its rivals",
    Rule: fixed("one starts a row, and the other follows in it"),
    Extras: ListsExtras,
  },
  matrix: { label: "a row of a matrix", Rule: MatrixRule, Extras: MatrixExtras },
};
const KIND_CHOICES = Object.entries(KINDS).map(([value, { label }]) => ({
  value: value as TableKind,
  label,
}));
const DATE_ORDERS = [
  { value: "dmy", label: "3 April" },
  { value: "mdy", label: "March 4" },
] as const;

interface Props extends FormProps {
  kind: TableKind;
  onKind: (kind: TableKind) => void;
  /** The table does not show whether the day or the month comes first. */
  asksDates: boolean;
}

/** What the table means, as a sentence to complete. */
export function TableForm({ kind, onKind, asksDates, ...props }: Props): VNode {
  const { Subject, Rule, Extras } = KINDS[kind];
  const { options, change } = props;
  return (
    <>
      <div class="rule" role="group" aria-label="The rule">
        <Clause lead="Each row is">
          <Blank label="Each row is" value={kind} choices={KIND_CHOICES} onChange={onKind} />
          {Subject && <Subject {...props} />}
        </Clause>
        <Rule {...props} />
        {(asksDates || options.dates) && (
          <Clause lead="3/4 means">
            <Segmented
              label="Order of day and month"
              choices={DATE_ORDERS}
              value={options.dates}
              onChange={(dates) => change({ dates })}
            />
          </Clause>
        )}
      </div>
      <div class="row extras">
        <Extras {...props} />
        {options.skipIncomplete && (
          <Checkbox
            label="Leave out incomplete rows"
            value={true}
            onChange={() => change({ skipIncomplete: undefined })}
          />
        )}
      </div>
    </>
  );
}
