import type { Chunks } from "../../formats/bytes/chunks.js";
import type { Loader } from "../../formats/loader.js";
import type { StartWorker } from "./pool.js";
import type { FileRange, Steps } from "./task.js";

/** What a host adds, on each thread, to the formats and steps that run anywhere. */
export interface Additions {
  /** They are asked before ours. */
  loaders?: Loader[];
  steps?: Steps;
  /** Fills `memory` from a source's `path`, which spares sending the bytes to a worker. */
  readRange?: (range: FileRange, memory: Uint8Array) => void;
}

/** Where a run takes place. A browser needs only `cores` and `startWorker`. */
export interface Host extends Additions {
  cores: number;
  /** Starts a worker that calls `serveTasks`. Without it, all is done on the calling thread. */
  startWorker?: StartWorker;
  /** The user's modules, from which a worker makes the same additions. Their code runs only in workers. */
  modules?: string[];
  /** Puts bytes in a file, for the loader of a table. */
  temporaryFile?: (chunks: Chunks) => Promise<{ path: string; cleanUp: () => Promise<void> }>;
}
