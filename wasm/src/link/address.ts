/** A view and its path. Only the manual's path has two parts: a page and a section. */
const ROUTE =
  /^(?:manual\/[0-9A-Za-z-]*[0-9A-Za-z]|(?:start|playground|lessons|lab|manual)(?![0-9A-Za-z=]))(?:\/[0-9A-Za-z-]*[0-9A-Za-z])?/;
const LETTERS_AND_DIGITS = /[0-9A-Za-z]+/;
/** `name=value`, unless it is a payload to which a site has added `=`. */
const PARAMETER = /^(?!Z[\d=])[^=]+=/;
/** A payload's header, or what is left of it, or a long word whose header is wrong in one place. */
const PAYLOAD_LIKE = /^\W{0,4}(?:Z\d\d|Z\d?\W*$|(?:.?\d\d|.?Z.\d|Z\d.)[0-9A-Za-z]{10,}(?:[?&#]|\W*$))/;
/** A text that starts with an address: with its scheme or host, its path, its query or its fragment. */
const ADDRESS =
  /^[("'<“‘«*_]{0,4}(?:(?:[?#]|%23)\S*$|(?:[\w.:-]*\/|[\w.-]+[.:]\w+[?#%])\S*(?:(?<=[?#]|%23) \d\d\S*)?)/;
export const ESCAPED_HASH = /%(?:25){0,3}23/;

/** Undoes percent escapes, also those escaped again. One beyond ASCII can only be punctuation after the payload. */
function unescaped(text: string): string {
  return text.replace(/%(?:25){0,3}([0-9a-f]{2})/gi, (_, hex: string) => {
    const code = Number.parseInt(hex, 16);
    return code < 127 ? String.fromCharCode(code) : ".";
  });
}

function looksOurs(target: string | undefined): boolean {
  return target !== undefined && (PAYLOAD_LIKE.test(target) || ROUTE.test(target));
}

/** The first field of a query or fragment that is not someone else's parameter. */
function targetIn(part: string): string | undefined {
  for (const field of part.split(/[?#&]/).map(unescaped)) {
    const match = ROUTE.exec(field) ?? (PARAMETER.test(field) ? null : LETTERS_AND_DIGITS.exec(field));
    if (match) return match[0];
  }
  return undefined;
}

function targetAfterEscapedHash(address: string): string | undefined {
  const hash = ESCAPED_HASH.exec(address);
  if (!hash) return undefined;
  const target = targetIn(address.slice(hash.index + hash[0].length));
  // In a parameter's value it may as well be a campaign's hashtag.
  const inValue = address.lastIndexOf("=", hash.index) > address.lastIndexOf("&", hash.index);
  return !inValue || looksOurs(target) ? target : undefined;
}

function targetOfAddress(address: string): string | undefined {
  const [beforeHash] = address.split("#", 1);
  return (
    targetIn(address.slice(beforeHash.length)) ??
    targetAfterEscapedHash(beforeHash) ??
    targetIn(beforeHash.replace(/^[^?]*/, ""))
  );
}

/**
 * Where a link leads: a route such as `lessons/<name>` or `lab/<payload>`, or else a scene's payload, whole or
 * damaged. The text may be an address, a sentence around one, or a bare payload. The text of a graph file leads
 * nowhere.
 */
export function findTarget(text: string): string | undefined {
  const line = text.trim();
  if (/[\n\r]/.test(line)) return undefined;
  const target = targetOfAddress(ADDRESS.exec(line)?.[0] ?? "");
  if (target !== undefined) return target;
  if (PAYLOAD_LIKE.test(line)) return LETTERS_AND_DIGITS.exec(line)?.[0];
  // Among other words only what looks like ours counts, as a graph's vertices may be named by addresses.
  return line
    .match(/(?:\/|#)\S+/g)
    ?.map(targetOfAddress)
    .find(looksOurs);
}

/** The payload of the scene that a link holds, even a damaged one; undefined if it holds none. */
export function findPayload(text: string): string | undefined {
  const target = findTarget(text);
  return target === undefined || ROUTE.test(target) ? undefined : target;
}
