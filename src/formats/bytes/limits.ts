import { concatBytes } from "../../core/base/bytes.js";
import { type Chunks, isGap } from "./chunks.js";

/** No record, line or document is held beyond this size. MediaWiki's own limit for a page is 2 MB. */
export const MAX_RECORD_BYTES = 20_000_000;

/** A zip may be larger for its pictures, which are never unpacked. */
export const MAX_ZIP_BYTES = 200_000_000;

export const overLimit = (bytes = MAX_RECORD_BYTES) => `over the limit of ${bytes / 1e6} MB`;

/** All the bytes, or why they cannot be had. It stops reading at the limit. */
export async function wholeBytes(chunks: Chunks, limit: number): Promise<Uint8Array | { damage: string }> {
  const parts: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of chunks) {
    if (isGap(chunk)) return chunk;
    length += chunk.length;
    if (length > limit) return { damage: `it is ${overLimit(limit)}` };
    parts.push(chunk);
  }
  return concatBytes(parts);
}
