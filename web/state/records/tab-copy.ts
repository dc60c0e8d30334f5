import type { TabRecord } from "./format.ts";

// A browser may drop the last write to IndexedDB of a page that is being left. A write to sessionStorage is done at
// once, so a copy goes there, as JSON. It lasts only until the tab is closed.

const KEY = "coexist-left";
/** In characters. */
const LONGEST = 1e6;
const ARRAYS = { Uint8Array, Int32Array, Uint32Array, Float64Array };

export interface TabCopy {
  tab: TabRecord;
  /** The parts that may not have reached IndexedDB. */
  parts: [string, object][];
}

function flatten(_key: string, value: unknown): unknown {
  if (typeof value === "number" && !Number.isFinite(value)) return { $type: "Number", items: String(value) };
  if (value instanceof Blob) throw new RangeError("a Blob cannot be read at once");
  if (!(value instanceof ArrayBuffer || ArrayBuffer.isView(value))) return value;
  const $type = value.constructor.name;
  if (value.byteLength > LONGEST / 4 || !($type in ARRAYS || $type === "ArrayBuffer"))
    throw new RangeError("this array has no room in the copy");
  return {
    $type,
    items: [...(value instanceof ArrayBuffer ? new Uint8Array(value) : (value as Uint8Array))],
  };
}

function revive(_key: string, value: { $type?: string; items: number[] } | null): unknown {
  if (!value?.$type) return value;
  if (value.$type === "Number") return Number(value.items);
  if (value.$type === "ArrayBuffer") return new Uint8Array(value.items).buffer;
  return new ARRAYS[value.$type as keyof typeof ARRAYS](value.items);
}

/** Says whether the copy was small enough, and allowed. */
export function keepCopy(copy: TabCopy): boolean {
  try {
    const text = JSON.stringify(copy, flatten);
    if (text.length <= LONGEST) sessionStorage.setItem(KEY, text);
    return text.length <= LONGEST;
  } catch {
    return false;
  }
}

export function copyOfTab(id: string): TabCopy | undefined {
  try {
    const copy: TabCopy | null = JSON.parse(sessionStorage.getItem(KEY) ?? "null", revive);
    return copy?.tab.id === id ? copy : undefined;
  } catch {
    return undefined;
  }
}
