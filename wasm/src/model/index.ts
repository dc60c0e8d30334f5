// The plain values that everything else speaks of: graphs, scenes, algorithms and limits. An entry point for the site; the public API is ../index.ts.

export * from "./algorithms.ts";
export * from "./answers.ts";
export * from "./errors.ts";
export * from "./graph.ts";
export * from "./limits.ts";
export * from "./recipe.ts";
export * from "./scene.ts";
export * from "./score.ts";
export * from "./sizes.ts";
export * from "./talk.ts";
export * from "./timeline.ts";
export * from "./types.ts";
