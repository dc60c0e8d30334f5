import type { VNode } from "preact";
import type { ReadOptions } from "../../../../../wasm/src/formats/index.ts";
import type { Trial } from "../../../../engine/reader.worker.ts";
import { Table } from "../../../../ui/table.tsx";
import { titleOf } from "./fields.tsx";

/** What the reading uses a column for. */
function roleOf(options: ReadOptions, column: number): string {
  const { ends, points, latLon = [], value, cutOffs = [], name, weight, weights, per, same } = options;
  const spans = (options.span ?? []) as number[][];
  const roles = {
    item: ends,
    name,
    value: [value, cutOffs.map((cutOff) => cutOff.value)],
    coordinate: latLon.length === 1 ? latLon : points,
    latitude: latLon.length > 1 && latLon[0],
    longitude: latLon[1],
    from: spans.map(([start]) => start),
    to: spans.map(([, end]) => end),
    same: [per, same],
    weight: weights === undefined && weight,
  };
  return Object.entries<unknown>(roles)
    .flatMap(([role, columns]) => ([columns].flat(3).includes(column) ? [role] : []))
    .join(", ");
}

export function FirstRows({ preview, options, kind }: Trial): VNode {
  const usesAll = kind !== "pairs" && kind !== "items";
  const columns = preview.titles.map((title, i) => {
    const role = roleOf(options, i + 1);
    return {
      heading: (
        <>
          {role && <span class="role">{role} </span>}
          {usesAll
            ? title || <span class="visually-hidden">{titleOf(preview, i + 1)}</span>
            : titleOf(preview, i + 1)}
        </>
      ),
      cell: (row: string[]) => row[i],
      class: role ? "used" : usesAll ? undefined : "muted",
    };
  });
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the keys must be able to scroll it
    <div class="first-rows" role="region" aria-label="The first rows" tabIndex={0}>
      <Table label="The first rows" columns={columns} rows={preview.rows} />
    </div>
  );
}
