import type { VNode } from "preact";
import { Checkbox } from "../../../../ui/controls.tsx";
import { shortened } from "../../../../ui/format.ts";
import { Dial } from "../dial.tsx";
import {
  AddButton,
  allColumns,
  Blank,
  Clause,
  ColumnBlank,
  type FormProps,
  titleOf,
  withColumn,
} from "./fields.tsx";
import {
  type Condition,
  isDistance,
  isMeasured,
  newCondition,
  optionsOf,
  type Rule,
  ruleOf,
} from "./rule.ts";

const TESTS = [
  { value: "span", label: "they overlap" },
  { value: "same", label: "they have the same" },
  { value: "latLon", label: "they are near on the globe" },
  { value: "points", label: "they are near in space" },
] as const;

/** For each column of a condition: its name, and the word before it. */
const BLANKS = {
  span: [
    ["Start", "from"],
    ["End", "to"],
    ["Day", "on"],
    ["Last day", "until"],
  ],
  latLon: [
    ["Latitude", "latitude"],
    ["Longitude", "longitude"],
  ],
  same: [["Shared column", ""]],
};

interface ColumnsProps extends Pick<FormProps, "preview"> {
  condition: Condition;
  onChange: (columns: number[]) => void;
}

function Columns({ condition: { test, columns }, preview, onChange }: ColumnsProps): VNode {
  if (test !== "same" && columns.length === 1 && preview.kinds[columns[0] - 1] === "geometry")
    return <span>{`by their ${titleOf(preview, columns[0])}`}</span>;
  if (test !== "points") {
    return (
      <>
        {BLANKS[test].slice(0, Math.max(2, columns.length)).map(([label, after], place) => (
          <ColumnBlank
            {...{ label, after, preview }}
            value={columns[place]}
            onChange={(column) => onChange(withColumn(columns, place, column))}
          />
        ))}
      </>
    );
  }
  const all = allColumns(preview).filter(
    (column) => preview.numeric.includes(column) || columns.includes(column),
  );
  return (
    <div class="row coordinates" role="group" aria-label="Coordinates">
      {all.map((column) => (
        <Checkbox
          label={shortened(titleOf(preview, column), 24)}
          value={columns.includes(column)}
          onChange={(wanted) =>
            onChange(all.filter((other) => (other === column ? wanted : columns.includes(other))))
          }
        />
      ))}
    </div>
  );
}

export function ItemsSubject({ options, preview, change }: FormProps): VNode {
  return (
    <ColumnBlank
      label="Names"
      after="named by"
      none="its row number"
      preview={preview}
      value={options.name}
      onChange={(name) => change({ name: name || undefined })}
    />
  );
}

export function ItemsRule({ options, preview, spread, change }: FormProps): VNode {
  const rule = ruleOf(options);
  const conditions = rule.flat();
  const setRule = (changed: Rule): void => change(optionsOf(changed, options));
  const fresh = (test: Condition["test"], replaced?: Condition): Condition =>
    newCondition(test, preview, [
      options.name,
      options.weight,
      ...conditions.flatMap((other) => (other === replaced ? [] : other.columns)),
    ]);

  function clause(all: readonly Condition[], way: number, place: number): VNode {
    const condition = all[place];
    const replace = (...by: Condition[]): void => setRule(rule.with(way, all.toSpliced(place, 1, ...by)));
    const mayMeasure = !rule.some((other) => other !== all && other.some(isMeasured));
    const hasDistance = all.some((other) => other !== condition && isDistance(other));
    const tests = TESTS.filter(
      ({ value }) => value === "same" || (mayMeasure && (value === "span" || !hasDistance)),
    );
    return (
      <Clause
        lead={place > 0 ? "and" : way > 0 ? "or if" : "Two clash if"}
        onRemove={conditions.length > 1 ? () => replace() : undefined}
      >
        {tests.length > 1 ? (
          <Blank
            label="Condition"
            value={condition.test}
            choices={tests}
            onChange={(test) => replace(fresh(test, condition))}
          />
        ) : (
          tests[0].label
        )}
        <Columns
          condition={condition}
          preview={preview}
          onChange={(columns) => replace({ ...condition, columns })}
        />
        {isDistance(condition) && (
          <Dial
            label="closer than"
            {...{ options, spread }}
            threshold="within"
            onChange={(within) => change({ within })}
          />
        )}
      </Clause>
    );
  }

  return (
    <>
      {rule.map((all, way) => (
        <>
          {all.map((_, place) => clause(all, way, place))}
          <Clause lead="">
            <AddButton onClick={() => setRule(rule.with(way, [...all, fresh("same")]))}>
              and only if
            </AddButton>
            {way === rule.length - 1 && (
              <AddButton onClick={() => setRule([...rule, [fresh("same")]])}>or also if</AddButton>
            )}
          </Clause>
        </>
      ))}
    </>
  );
}

export function ItemsExtras({ options, preview, change }: FormProps): VNode {
  const hasClock = [options.span ?? []]
    .flat(2)
    .some((column) => /:|\d ?[ap]m/i.test(preview.rows[0]?.[Number(column) - 1] ?? ""));
  return (
    <>
      {preview.numeric.length > 0 && (
        <ColumnBlank
          label="Weights"
          after="Weights"
          none="All equal"
          preview={preview}
          among={preview.numeric}
          value={options.weight}
          onChange={(weight) => change({ weight: weight || undefined })}
        />
      )}
      {options.span && (options.inclusive || !hasClock) && (
        <Checkbox
          label="The last day or number counts too"
          value={options.inclusive === true}
          onChange={(inclusive) => change({ inclusive: inclusive || undefined })}
        />
      )}
      {options.name !== undefined && (options.span ?? options.same) && (
        <span class="muted">Rows with the same name are one item.</span>
      )}
    </>
  );
}
