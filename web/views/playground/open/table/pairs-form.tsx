// The sentences for tables that list clashes themselves: as pairs, as a matrix, or line by line.
import type { VNode } from "preact";
import type { ReadOptions } from "../../../../../wasm/src/formats/index.ts";
import { Checkbox, NumberField } from "../../../../ui/controls.tsx";
import { Dial } from "../dial.tsx";
import { thresholdOf } from "../threshold.ts";
import {
  AddButton,
  ANEW,
  Blank,
  Clause,
  ColumnBlank,
  type FormProps,
  SecondFile,
  withColumn,
} from "./fields.tsx";

type CutOff = NonNullable<ReadOptions["cutOffs"]>[number];

const SIDES = [
  { value: "above", label: "a high value" },
  { value: "below", label: "a low value" },
] as const;
const FURTHER_SIDES = [
  { value: "above", label: "is above" },
  { value: "below", label: "is below" },
] as const;

export function PairsSubject({ options, preview, change }: FormProps): VNode {
  const ends = (options.ends ?? [1, 2]).map(Number);
  return (
    <>
      {[
        ["One end", "named by"],
        ["Other end", "and"],
      ].map(([label, after], place) => (
        <ColumnBlank
          {...{ label, after, preview }}
          value={ends[place]}
          onChange={(column) => change({ ends: withColumn(ends, place, column) })}
        />
      ))}
    </>
  );
}

/** `uncut` completes the sentence if there is no cut-off. A matrix has values, but no column of them. */
function FirstCutOff({ uncut, inColumn, ...props }: FormProps & { uncut: string; inColumn: boolean }): VNode {
  const { options, preview, spread, change } = props;
  const side = thresholdOf(options);
  const cutAt = (chosen: string): void =>
    change({
      above: undefined,
      below: undefined,
      ...(chosen === "all"
        ? { value: undefined, absolute: undefined, cutOffs: undefined }
        : {
            [chosen]: options.above ?? options.below ?? ANEW,
            ...(inColumn && { value: options.value ?? preview.numeric[0] }),
          }),
    });
  const sides = SIDES.map(({ value, label }) => ({ value, label: `they have ${label}` }));
  return (
    <Clause lead="Two clash if">
      {inColumn && !side && preview.numeric.length === 0 ? (
        uncut
      ) : (
        <Blank
          label="Condition"
          value={side ?? "all"}
          choices={[{ value: "all", label: uncut }, ...sides]}
          onChange={cutAt}
        />
      )}
      {side && (
        <>
          {inColumn && (
            <ColumnBlank
              label="Value"
              after="of"
              preview={preview}
              among={preview.numeric}
              value={options.value}
              onChange={(value) => change({ value, [side]: ANEW })}
            />
          )}
          <Checkbox
            label="Ignore its sign"
            value={options.absolute === true}
            onChange={(absolute) => change({ absolute })}
          />
          <Dial
            label={side}
            {...{ options, spread }}
            threshold={side}
            onChange={(limit) => change({ [side]: limit })}
          />
        </>
      )}
    </Clause>
  );
}

export function PairsRule(props: FormProps): VNode {
  const { options, preview, change } = props;
  const { cutOffs = [] } = options;
  const setCutOffs = (all: CutOff[]): void => change({ cutOffs: all.length > 0 ? all : undefined });
  const taken = [options, ...cutOffs].map(({ value }) => value);
  const next = preview.numeric.find((column) => !taken.includes(column)) ?? preview.numeric[0];

  function clause(cutOff: CutOff, place: number): VNode {
    const { value, absolute } = cutOff;
    const [side, limit = 0] = cutOff.above === undefined ? ["below", cutOff.below] : ["above", cutOff.above];
    const replace = (by: CutOff): void => setCutOffs(cutOffs.with(place, by));
    return (
      <Clause lead="and" onRemove={() => setCutOffs(cutOffs.toSpliced(place, 1))}>
        <ColumnBlank
          label={`Value ${place + 2}`}
          preview={preview}
          among={preview.numeric}
          value={value}
          onChange={(column) => replace({ ...cutOff, value: column })}
        />
        <Blank<string>
          label={`Side ${place + 2}`}
          value={side}
          choices={FURTHER_SIDES}
          onChange={(chosen) => replace({ value, absolute, [chosen]: limit })}
        />
        <span class="limit">
          <NumberField
            label={`Cut-off ${place + 2}`}
            value={limit}
            step="any"
            onChange={(typed) => replace({ ...cutOff, [side]: typed })}
          />
        </span>
        <Checkbox
          label="Ignore its sign"
          value={absolute === true}
          onChange={(wanted) => replace({ ...cutOff, absolute: wanted })}
        />
      </Clause>
    );
  }

  return (
    <>
      <FirstCutOff {...props} uncut="a row names them both" inColumn={true} />
      {cutOffs.map(clause)}
      {thresholdOf(options) && next !== undefined && (
        <Clause lead="">
          <AddButton onClick={() => setCutOffs([...cutOffs, { value: next, above: 0 }])}>
            and only if
          </AddButton>
        </Clause>
      )}
    </>
  );
}

export function MatrixRule(props: FormProps): VNode {
  return <FirstCutOff {...props} uncut="their cell is not 0" inColumn={false} />;
}

export function WeightsFile({ options, change }: FormProps): VNode {
  return (
    <SecondFile
      label="table of weights"
      given={options.weights !== undefined}
      onChange={(weights) => change({ weights, weight: undefined })}
    />
  );
}

/** The list brings in the items that clash with nothing, which no row would name. */
export function SecondFiles(props: FormProps): VNode {
  return (
    <>
      <SecondFile
        label="list of all items"
        given={props.options.items !== undefined}
        onChange={(items) => props.change({ items })}
      />
      <WeightsFile {...props} />
    </>
  );
}

export function PairsExtras(props: FormProps): VNode {
  const { preview, change } = props;
  return (
    <>
      {preview.header !== undefined && (
        <Checkbox
          label="The first row is a header"
          value={preview.header}
          onChange={(header) => change({ format: header ? "edgelist-header" : "edgelist-plain" })}
        />
      )}
      <SecondFiles {...props} />
    </>
  );
}

export function MatrixExtras(props: FormProps): VNode {
  return (
    <>
      <Checkbox
        label="The rows and the columns are different items"
        value={props.options.format === "biadjacency"}
        onChange={(apart) => props.change({ format: apart ? "biadjacency" : "matrix" })}
      />
      <WeightsFile {...props} />
    </>
  );
}

export function ListsExtras(props: FormProps): VNode {
  return (
    <>
      <Checkbox
        label="The second column is a kind of relation, not a rival"
        value={props.options.format === "sif"}
        onChange={(relation) => props.change({ format: relation ? "sif" : "adjlist" })}
      />
      <SecondFiles {...props} />
    </>
  );
}
