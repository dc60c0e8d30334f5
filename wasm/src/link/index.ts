// Links and Coexist files. An entry point for the site; the public API is ../index.ts.

export { ESCAPED_HASH, findPayload, findTarget } from "./address.ts";
export { decodeScene, encodeScene } from "./link.ts";
export { fillPage, openingScene } from "./page.ts";
export { readSceneFile, writeSceneFile } from "./scene-file.ts";
