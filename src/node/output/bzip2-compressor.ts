import { Pool } from "../../tasks/run/pool.js";
import { threadsOf } from "../threads/threads.js";

/** Compresses on threads. Each call gives a whole bzip2 stream, and streams may be joined. */
export class Compressor {
  private readonly pool: Pool<Uint8Array, Uint8Array>;

  constructor(readonly threads: number) {
    this.pool = new Pool({ start: threadsOf(new URL("./bzip2-worker.js", import.meta.url)), size: threads });
  }

  compress(bytes: Uint8Array): Promise<Uint8Array> {
    return this.pool.run(bytes);
  }

  close(): Promise<void> {
    return this.pool.close();
  }
}
