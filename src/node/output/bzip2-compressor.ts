import { createRequire } from "node:module";
import type { Piscina } from "piscina";

/** Compresses on threads. Each call gives a whole bzip2 stream, and streams may be joined. */
export class Compressor {
  private pool?: Piscina;

  constructor(readonly threads: number) {}

  compress(bytes: Uint8Array): Promise<Uint8Array> {
    this.pool ??= new (createRequire(import.meta.url)("piscina") as typeof import("piscina")).Piscina({
      filename: new URL("../../formats/packing/bzip2/write/compress.js", import.meta.url).href,
      name: "compressBzip2",
      minThreads: 0,
      maxThreads: this.threads,
      idleTimeout: 60_000,
      execArgv: [],
    });
    return this.pool.run(bytes) as Promise<Uint8Array>;
  }

  async close(): Promise<void> {
    await this.pool?.destroy();
  }
}
