// What `#host/gzip` is in Node, whose zlib also reads files that are several gzip streams in a row.
import { through } from "./through.js";

export async function* gunzip(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const { createGunzip } = await import("node:zlib");
  yield* through<Uint8Array>(createGunzip({ chunkSize: 256 * 1024 }), chunks);
}
