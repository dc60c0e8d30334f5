// The controls that say what the columns of each kind of table are.
import type { VNode } from "preact";
import type { Preview, ReadOptions, TableKind } from "../../../../wasm/src/formats/index.ts";
import { Checkbox, Dropdown, Segmented } from "../../../ui/controls.tsx";
import { shortened } from "../../../ui/format.ts";

/** A threshold for the reader to choose, since the old one belongs to other values. */
const ANEW = Number.NaN;
const NONE = 0;

export interface FormProps {
  options: ReadOptions;
  preview: Preview;
  change: (changes: ReadOptions) => void;
}

export function titleOf({ titles }: Preview, column: number): string {
  return titles[column - 1] || `Column ${column}`;
}

interface ColumnProps {
  label: string;
  preview: Preview;
  value: unknown;
  onChange: (column: number | undefined) => void;
  among?: readonly number[];
  /** What to call the choice of no column, if that is one. */
  none?: string;
}

function ColumnChoice({ label, preview, value = NONE, onChange, among, none }: ColumnProps): VNode {
  const columns = among ?? preview.titles.map((_, column) => column + 1);
  const choices = columns.map((column) => ({
    value: column,
    label: shortened(titleOf(preview, column), 24),
  }));
  return (
    <Dropdown
      label={label}
      value={Number(value)}
      choices={none ? [{ value: NONE, label: none }, ...choices] : choices}
      onChange={(column) => onChange(column || undefined)}
    />
  );
}

function CutOffFields({
  options,
  preview,
  change,
  uncut,
  valued,
}: FormProps & { uncut: string; valued: boolean }): VNode {
  const side = options.above !== undefined ? "above" : options.below !== undefined ? "below" : "all";
  const anew = side === "all" ? {} : { [side]: ANEW };
  const cutAt = (chosen: string): void =>
    change({
      above: undefined,
      below: undefined,
      ...(chosen === "all"
        ? { value: undefined, absolute: undefined }
        : {
            [chosen]: options.above ?? options.below ?? ANEW,
            ...(valued && { value: options.value ?? preview.numeric[0] }),
          }),
    });
  const sides = [
    { value: "above", label: "a high value" },
    { value: "below", label: "a low value" },
  ];
  return (
    <div class="row">
      <Dropdown
        label="An edge for"
        value={side}
        choices={[{ value: "all", label: uncut }, ...(valued && preview.numeric.length === 0 ? [] : sides)]}
        onChange={cutAt}
      />
      {side !== "all" && valued && (
        <ColumnChoice
          label="of"
          preview={preview}
          among={preview.numeric}
          value={options.value}
          onChange={(value) => change({ value, ...anew })}
        />
      )}
      {side !== "all" && (
        <Checkbox
          label="Ignore its sign"
          value={options.absolute === true}
          onChange={(absolute) => change({ absolute })}
        />
      )}
    </div>
  );
}

function PairsFields(props: FormProps): VNode {
  const { options, preview, change } = props;
  const [one = 1, other = 2] = options.ends ?? [];
  return (
    <>
      <div class="row">
        <ColumnChoice
          label="One end"
          preview={preview}
          value={one}
          onChange={(end = 1) => change({ ends: [end, end === other ? one : other] })}
        />
        <ColumnChoice
          label="Other end"
          preview={preview}
          value={other}
          onChange={(end = 2) => change({ ends: [end === one ? other : one, end] })}
        />
        {preview.header !== undefined && (
          <Checkbox
            label="The first row is a header"
            value={preview.header}
            onChange={(header) => change({ format: header ? "edgelist-header" : "edgelist-plain" })}
          />
        )}
      </div>
      <CutOffFields {...props} uncut="every row" valued={true} />
    </>
  );
}

function MatrixFields(props: FormProps): VNode {
  return (
    <>
      <Checkbox
        label="The rows and the columns are different items"
        value={props.options.format === "biadjacency"}
        onChange={(apart) => props.change({ format: apart ? "biadjacency" : "matrix" })}
      />
      <CutOffFields {...props} uncut="every cell but 0" valued={false} />
    </>
  );
}

function ListsFields({ options, change }: FormProps): VNode {
  return (
    <Checkbox
      label="The second column is a kind of relation, not a neighbour"
      value={options.format === "sif"}
      onChange={(relation) => change({ format: relation ? "sif" : "adjlist" })}
    />
  );
}

function PointsFields({ options, preview, change }: FormProps): VNode {
  const { latLon, points = [] } = options;
  const axes = (latLon ?? points).map(Number);
  const place = (onGlobe: boolean, columns: number[]): void =>
    change({ points: onGlobe ? undefined : columns, latLon: onGlobe ? columns : undefined, within: ANEW });
  const two = [...new Set([...axes, ...preview.numeric, 1, 2])].slice(0, 2);
  const toggled = (column: number): number[] =>
    axes.includes(column) ? axes.filter((axis) => axis !== column) : [...axes, column].sort((a, b) => a - b);
  return (
    <>
      <div class="row">
        <Segmented
          label="Where the points are"
          value={latLon !== undefined}
          choices={[
            { value: false, label: "In space" },
            { value: true, label: "On the globe" },
          ]}
          onChange={(onGlobe) => place(onGlobe, onGlobe ? two : axes)}
        />
        {latLon ? (
          ["Latitude", "Longitude"].map((label, i) => (
            <ColumnChoice
              label={label}
              preview={preview}
              value={axes[i]}
              onChange={(column = 1) =>
                place(true, column === axes[1 - i] ? axes.toReversed() : axes.with(i, column))
              }
            />
          ))
        ) : (
          <div class="row coordinates" role="group" aria-label="Coordinates">
            {[...new Set([...preview.numeric, ...axes])]
              .sort((a, b) => a - b)
              .map((column) => (
                <Checkbox
                  label={shortened(titleOf(preview, column), 24)}
                  value={axes.includes(column)}
                  onChange={() => place(false, toggled(column))}
                />
              ))}
          </div>
        )}
      </div>
      <div class="row">
        <ColumnChoice
          label="Names"
          none="Row numbers"
          preview={preview}
          value={options.name}
          onChange={(name) => change({ name })}
        />
        <ColumnChoice
          label="Weights"
          none="None"
          preview={preview}
          among={preview.numeric}
          value={options.weight}
          onChange={(weight) => change({ weight })}
        />
      </div>
    </>
  );
}

export const KINDS: Record<TableKind, { label: string; Fields: (props: FormProps) => VNode }> = {
  pairs: { label: "Pairs", Fields: PairsFields },
  items: { label: "Points", Fields: PointsFields },
  matrix: { label: "Matrix", Fields: MatrixFields },
  lists: { label: "Neighbours", Fields: ListsFields },
  cliques: { label: "Groups", Fields: () => <p class="muted">Each line lists items that all clash.</p> },
  incidence: { label: "Marks", Fields: () => <p class="muted">Two columns clash if some row marks both.</p> },
};
