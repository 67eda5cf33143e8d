// A tab's input as the fragment of a link: `#v1/TAB/DATA`, where DATA is JSON, compressed by zlib, in base64url.
// zlib's checksum is what tells a damaged link. Links are kept for years, so version 1 must always be read.

import { toBase64 } from "./files.js";
import { t } from "./texts.js";

const VERSION = 1;
const MOST_BYTES = 8_000_000;

/** A link that cannot be opened. */
export class BadLink extends Error {
  /** @param {import('./language.js').Phrase} reason */
  constructor(reason) {
    super(String(reason));
    this.reason = reason;
  }
}

/**
 * @param {string} tab
 * @param {object} state
 * @returns {Promise<string>}
 */
export async function toFragment(tab, state) {
  const stream = new Blob([JSON.stringify(state)]).stream().pipeThrough(new CompressionStream("deflate"));
  const base64 = await toBase64(new Response(stream));
  return `#v${VERSION}/${tab}/${base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
}

/**
 * @param {string} fragment
 * @returns {Promise<{tab: string, state: object}>}
 * @throws {BadLink}
 */
export async function fromFragment(fragment) {
  const [, version, tab, data] = /^#v(\d+)(?:\/([a-z]+)\/([\w-]+))?/.exec(fragment) ?? [];
  if (Number(version) > VERSION) {
    throw new BadLink(t.linkLater);
  }
  const state = data && (await unpack(data).catch(() => null));
  if (state?.constructor !== Object) {
    throw new BadLink(t.linkDamaged);
  }
  return { tab, state };
}

async function unpack(data) {
  const bytes = Uint8Array.from(atob(data.replaceAll("-", "+").replaceAll("_", "/")), (char) => char.charCodeAt(0));
  let size = 0;
  const limit = new TransformStream({
    transform(chunk, output) {
      size += chunk.length;
      if (size > MOST_BYTES) {
        throw new RangeError("the link unpacks to more than any input");
      }
      output.enqueue(chunk);
    },
  });
  return new Response(
    new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate")).pipeThrough(limit),
  ).json();
}
