import type { default as createEngine, EngineModule } from "../../engine/engine.js";
import { InputError, StoppedError } from "../model/errors.ts";

/**
 * The functions of wasm/bindings, by name. The module that makes a call declares it here, beside its types.
 * tests/wasm/bindings.test.ts holds each against what its binding reads and returns.
 */
export interface Calls {
  heapBytes(): number;
}

/** What every binding returns. C++ exceptions do not cross into JavaScript. */
type Reply<T> = { value: T } | { failure: "input" | "memory" | "internal"; message: string };

let loading: Promise<EngineModule> | undefined;

async function readBinary(url: URL): Promise<ArrayBuffer | Uint8Array> {
  if (url.protocol === "file:") {
    // Held in a variable so that bundlers for the browser leave it alone.
    const nodeFiles = "node:fs/promises";
    const { readFile } = await import(/* @vite-ignore */ /* webpackIgnore: true */ nodeFiles);
    return readFile(url);
  }
  // coexist.js holds the engine as a data address, which a page's security policy may forbid it to fetch.
  if (url.protocol === "data:")
    return Uint8Array.from(atob(url.href.slice(url.href.indexOf(",") + 1)), (byte) => byte.charCodeAt(0));
  const response = await fetch(url);
  if (!response.ok) throw new Error(`the engine could not be loaded from ${url}: HTTP ${response.status}`);
  return response.arrayBuffer();
}

/** From now on calls go to this build. If it cannot be loaded, the next call tries the whole engine. */
export function load(script: Promise<{ default: typeof createEngine }>, binary: URL): Promise<EngineModule> {
  loading = Promise.all([script, readBinary(binary)])
    .then(([{ default: create }, wasmBinary]) => create({ wasmBinary }))
    .catch((error: unknown) => {
      loading = undefined;
      throw error;
    });
  return loading;
}

async function engineWith(name: string): Promise<EngineModule> {
  const present = loading;
  const engine = present && (await present);
  if (engine && name in engine) return engine;
  // Another call may have begun to load the whole engine meanwhile.
  if (loading && loading !== present) return loading;
  return load(import("../../engine/engine.js"), new URL("../../engine/engine.wasm", import.meta.url));
}

/** Calls a function of wasm/bindings. The engine is loaded on first use. */
export async function callEngine<Name extends keyof Calls>(
  name: Name,
  ...parameters: Parameters<Calls[Name]>
): Promise<ReturnType<Calls[Name]>> {
  const engine = await engineWith(name);
  let reply: Reply<ReturnType<Calls[Name]>>;
  try {
    reply = engine[name](parameters) as typeof reply;
  } catch (error) {
    // A trap, or a callback that threw, may leave the C++ heap in any state: start afresh next time.
    loading = undefined;
    throw error;
  }
  if ("value" in reply) return reply.value;
  if (reply.failure === "input") throw new InputError(reply.message);
  throw reply.failure === "memory" ? new RangeError(reply.message) : new Error(reply.message);
}

/** For a binding that gives null when it is stopped. */
export function whole<T>(subject: string, result: T | null): T {
  if (result === null) throw new StoppedError(`the work was stopped before ${subject} was whole`);
  return result;
}

/** The bytes that the engine's heap has grown to. It never shrinks. */
export function engineHeapBytes(): Promise<number> {
  return callEngine("heapBytes");
}
