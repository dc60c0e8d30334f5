import { deflateSync, inflateSync } from "fflate";
import { InputError } from "../model/errors.ts";
import type { Codec } from "./codecs.ts";
import { damagedLink } from "./link-errors.ts";

/** DEFLATE cannot shrink anything by more than this factor. */
const BEST_RATIO = 1032;

/** A list as deflated JSON of at most `maxBytes`. What is read has yet to be checked. */
export function deflatedList(maxBytes: number): Codec<unknown[]> {
  return {
    write(to, values): void {
      const plain = new TextEncoder().encode(JSON.stringify(values));
      if (plain.length > maxBytes) throw new InputError("this is too much for a link: save a Coexist file");
      const packed = deflateSync(plain, { level: 9 });
      to.natural(plain.length);
      to.natural(packed.length);
      for (const byte of packed) to.bits(byte, 8);
    },
    read(from): unknown[] {
      const [plainLength, packedLength] = [from.natural(), from.natural()];
      if (plainLength > Math.min(maxBytes, BEST_RATIO * packedLength) || packedLength > 2 * plainLength + 8)
        throw damagedLink();
      from.require(8 * packedLength);
      const packed = new Uint8Array(packedLength).map(() => from.bits(8));
      try {
        const values = JSON.parse(
          new TextDecoder().decode(inflateSync(packed, { out: new Uint8Array(plainLength) })),
        );
        if (Array.isArray(values)) return values;
      } catch {
        // Reported below.
      }
      throw damagedLink();
    },
  };
}
