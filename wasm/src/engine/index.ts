// The engine's calls. An entry point for the site; the public API is ../index.ts.

export * from "./analysis.ts";
export { engineHeapBytes } from "./call.ts";
export * from "./continuation.ts";
export * from "./dynamics.ts";
export * from "./generate.ts";
export * from "./groups.ts";
export * from "./landscape.ts";
export { type Alike, excludedBy, type Measure } from "./measure.ts";
export * from "./solve.ts";
export * from "./starter.ts";
