import type { Graph } from "../../../wasm/src/model/index.ts";
import { type PackedGraph, packGraph, unpackGraph } from "../../engine/packed-graph.ts";
import { type Origin, originOf, setOrigin } from "../origin.ts";
import { newId } from "../store.ts";

/** In bytes, characters or items. Anything larger is stored once, as a part, however many scenes hold it. */
const MOST_INLINE = 4096;

/** A value for storage, in which `{ $part: id }` stands for each of its large parts. */
export interface Packed {
  value: unknown;
  parts: ReadonlyMap<string, object>;
}

const NO_PARTS: Packed["parts"] = new Map();
const partIds = new WeakMap<object, string>();

function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

function isBinary(value: object): value is ArrayBufferView | ArrayBuffer | Blob {
  return ArrayBuffer.isView(value) || value instanceof ArrayBuffer || value instanceof Blob;
}

function itemsOf(value: object): unknown[] {
  return Array.isArray(value) ? value : Object.values(value);
}

function isFlat(value: object): boolean {
  return isBinary(value) || !itemsOf(value).some(isObject);
}

function isGraph(value: object): boolean {
  return "vertexCount" in value && "edges" in value;
}

/** Roughly the bytes of a value that holds no other objects. */
export function sizeOf(flat: object): number {
  if (isBinary(flat)) return flat instanceof Blob ? flat.size : flat.byteLength;
  return itemsOf(flat).reduce<number>((sum, item) => sum + (typeof item === "string" ? item.length : 8), 0);
}

/** A copy of an array or a plain object with other items. */
function withItems(value: object, items: unknown[]): object {
  return Array.isArray(value)
    ? items
    : Object.fromEntries(Object.keys(value).map((key, i) => [key, items[i]]));
}

/** Prepares any plain data for storage. It knows no field but a graph's, and works on each object only once. */
export class Packer {
  private readonly done = new WeakMap<object, Promise<Packed>>();

  /** `keeps` says whether the table or the formula behind a graph is stored with it. */
  constructor(private readonly keeps: (origin: Origin) => boolean) {}

  pack(value: unknown): Promise<Packed> {
    if (!isObject(value)) return Promise.resolve({ value, parts: NO_PARTS });
    const packing = this.done.get(value) ?? (isFlat(value) ? packFlat(value) : this.packNested(value));
    this.done.set(value, packing);
    return packing;
  }

  private async packNested(given: object): Promise<Packed> {
    const value = isGraph(given) ? await this.withOrigin(given as Graph) : given;
    const packed = await Promise.all(itemsOf(value).map((item) => this.pack(item)));
    const items = packed.map((item) => item.value);
    return { value: withItems(value, items), parts: new Map(packed.flatMap(({ parts }) => [...parts])) };
  }

  private async withOrigin(graph: Graph): Promise<object> {
    const origin = originOf(graph);
    return { ...(await packGraph(graph)), ...(origin && this.keeps(origin) && { origin }) };
  }
}

async function packFlat(value: object): Promise<Packed> {
  if (sizeOf(value) <= MOST_INLINE) return { value, parts: NO_PARTS };
  const id = partIds.get(value) ?? newId();
  partIds.set(value, id);
  // A file is only a handle, which fails once the file on the disk has changed.
  const part = value instanceof File ? new Blob([await value.arrayBuffer()]) : value;
  return { value: { $part: id }, parts: new Map([[id, part]]) };
}

/** The reverse of `Packer`. Objects that were one before they were stored are one again. */
export class Unpacker {
  private readonly done = new Map<object, Promise<unknown>>();

  constructor(private readonly parts: ReadonlyMap<string, object | undefined>) {}

  async unpack<Value>(value: unknown): Promise<Value> {
    if (!isObject(value)) return value as Value;
    if ("$part" in value) return this.part(String(value.$part)) as Value;
    if (isFlat(value)) return value as Value;
    const unpacking = this.done.get(value) ?? this.unpackNested(value);
    this.done.set(value, unpacking);
    return unpacking as Promise<Value>;
  }

  private part(id: string): object {
    const part = this.parts.get(id);
    if (!part) throw new Error("a part of it is missing from this browser's storage");
    partIds.set(part, id);
    return part;
  }

  private async unpackNested(stored: object): Promise<unknown> {
    const value = withItems(stored, await Promise.all(itemsOf(stored).map((item) => this.unpack(item))));
    if (!isGraph(value)) return value;
    const { origin, ...packed } = value as PackedGraph & { origin?: Origin };
    const graph = await unpackGraph(packed);
    if (origin) setOrigin(graph, origin);
    return graph;
  }
}
