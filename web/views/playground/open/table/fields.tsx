// The parts that the sentences of all kinds of table are made of.
import type { ComponentChildren, VNode } from "preact";
import { useRef } from "preact/hooks";
import type { Preview, ReadOptions, Spread } from "../../../../../wasm/src/formats/index.ts";
import { Button, type Choice, IconButton } from "../../../../ui/controls.tsx";
import { shortened } from "../../../../ui/format.ts";
import { reportFailure } from "../../../../ui/notices.tsx";

/** A threshold for the reader to choose, since the old one belongs to other values. */
export const ANEW: number = Number.NaN;
const NONE = 0;

export interface FormProps {
  /** They name every column by its number. */
  options: ReadOptions;
  preview: Preview;
  spread?: Spread;
  change: (changes: ReadOptions) => void;
}

export function titleOf({ titles }: Preview, column: number): string {
  return titles[column - 1] || `Column ${column}`;
}

export function allColumns({ titles }: Preview): number[] {
  return titles.map((_, column) => column + 1);
}

interface BlankProps<Value> {
  /** For screen readers. Others read the words around it. */
  label: string;
  value: Value;
  choices: readonly Choice<Value>[];
  onChange: (value: Value) => void;
}

/** A blank in a sentence, to be filled from a list. */
export function Blank<Value extends string | number>({
  label,
  value,
  choices,
  onChange,
}: BlankProps<Value>): VNode {
  return (
    <select
      aria-label={label}
      value={value}
      onChange={(event) => onChange(choices[event.currentTarget.selectedIndex].value)}
    >
      {choices.map((choice) => (
        <option key={choice.value} value={choice.value}>
          {choice.label}
        </option>
      ))}
    </select>
  );
}

interface ColumnProps {
  label: string;
  /** The word that leads up to it, and stays on its line. */
  after?: string;
  preview: Preview;
  value: unknown;
  /** With 0 for no column. */
  onChange: (column: number) => void;
  among?: readonly number[];
  /** What to call the choice of no column, if that is one. */
  none?: string;
}

export function ColumnBlank({ after, preview, value = NONE, among, none, ...blank }: ColumnProps): VNode {
  const choices = allColumns(preview)
    .filter((column) => !among || among.includes(column) || column === value)
    .map((column) => ({ value: column, label: shortened(titleOf(preview, column), 28) }));
  return (
    <span class="phrase">
      {after}
      <Blank
        {...blank}
        value={Number(value)}
        choices={none ? [{ value: NONE, label: none }, ...choices] : choices}
      />
    </span>
  );
}

/** The list with `column` at `place`. If it was elsewhere in the list, the two change places. */
export function withColumn(columns: readonly number[], place: number, column: number): number[] {
  return columns.map((old, i) => (i === place ? column : old === column ? columns[place] : old));
}

interface ClauseProps {
  lead: string;
  children: ComponentChildren;
  onRemove?: () => void;
}

/** One line of the sentence. */
export function Clause({ lead, children, onRemove }: ClauseProps): VNode {
  return (
    <div class="clause">
      <span class="lead">{lead}</span>
      <div class="words">{children}</div>
      {onRemove && <IconButton icon="close" label="Remove this condition" onClick={onRemove} />}
    </div>
  );
}

export function AddButton({ onClick, children }: { onClick: () => void; children: string }): VNode {
  return (
    <Button class="add" onClick={onClick}>
      <span aria-hidden="true">+</span>
      {children}
    </Button>
  );
}

interface FileProps {
  label: string;
  given: boolean;
  onChange: (content: ArrayBuffer | undefined) => void;
}

/** A second table that goes with the first. */
export function SecondFile({ label, given, onChange }: FileProps): VNode {
  const chooser = useRef<HTMLInputElement>(null);
  function read({ currentTarget }: { currentTarget: HTMLInputElement }): void {
    currentTarget.files?.[0]
      ?.arrayBuffer()
      .then(onChange, (error) => reportFailure("The file could not be read", error));
    // Lets the same file be chosen again.
    currentTarget.value = "";
  }
  return (
    <>
      <input ref={chooser} type="file" hidden aria-label={`File with ${label}`} onChange={read} />
      {given ? (
        <Button class="outlined" onClick={() => onChange(undefined)}>{`Remove the ${label}`}</Button>
      ) : (
        <AddButton onClick={() => chooser.current?.click()}>{`Add a ${label}`}</AddButton>
      )}
    </>
  );
}
