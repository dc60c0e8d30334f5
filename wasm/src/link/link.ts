import { generate } from "../engine/generate.ts";
import { refuse } from "../model/check-value.ts";
import { InputError } from "../model/errors.ts";
import { LATEST_VERSION, type Scene, storedVersion } from "../model/scene.ts";
import { findPayload } from "./address.ts";
import { checkScene } from "./check-scene.ts";
import { BitReader, BitWriter, open, seal } from "./envelope.ts";
import type { Regenerate } from "./graph-source.ts";
import { laterLink } from "./link-errors.ts";
import * as version1 from "./version-1.ts";
import * as version2 from "./version-2.ts";
import * as version3 from "./version-3.ts";

export { findPayload };

const BODIES = [version1, version2, version3];

/** The payload of a scene's link. It refuses a scene that it could not read back. */
export function encodeScene(given: Scene): string {
  const scene = checkScene(given);
  const version = storedVersion(scene);
  const writer = new BitWriter();
  BODIES[version - 1].write(writer, scene);
  // No extensions follow.
  writer.flag(false);
  return seal("scene", version, writer.bytes());
}

/** `base` is the address of the site; a fragment that it has is replaced. */
export function makeLink(scene: Scene, base: string): string {
  if (typeof base !== "string") refuse("the address of the site", "text", base);
  return `${base.split("#")[0]}#${encodeScene(scene)}`;
}

/** Fields that later releases add. One with an odd tag changes what is shown, so it may not be skipped. */
function skipExtensions(reader: BitReader): void {
  while (reader.flag()) {
    if (reader.natural() % 2 === 1) throw laterLink();
    reader.skip(reader.natural());
  }
}

/** The scene in a payload. Only `regenerate` needs the engine, and only for a generated graph. */
export async function decodeScene(payload: string, regenerate: Regenerate): Promise<Scene> {
  const { version, bytes } = open("scene", LATEST_VERSION, payload);
  const reader = new BitReader(bytes);
  const load = BODIES[version - 1].read(reader);
  skipExtensions(reader);
  reader.end();
  return checkScene(await load(regenerate));
}

/** The scene in a link, in a sentence around one, or in a bare payload. */
export async function readLink(text: string): Promise<Scene> {
  if (typeof text !== "string") refuse("a link", "text", text);
  const payload = findPayload(text);
  if (payload === undefined)
    throw new InputError("this link holds no graph: a share link has one after its #");
  return decodeScene(payload, ({ model, ...options }) => generate(model, options));
}
