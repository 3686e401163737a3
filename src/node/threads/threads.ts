import { Worker } from "node:worker_threads";
import type { StartWorker } from "../../tasks/run/pool.js";

/** For a pool of threads that run this module, which calls `servePool(parentPort, …)`. */
export function threadsOf(module: URL): StartWorker {
  return (onMessage, onEnd) => {
    const worker = new Worker(module, {
      // A program's own flags, such as --input-type, may not suit a worker.
      execArgv: [],
      resourceLimits: { maxOldGenerationSizeMb: 2048, maxYoungGenerationSizeMb: 24 },
    });
    let failure: unknown = "it ended";
    worker.on("message", onMessage);
    worker.on("error", (error) => (failure = error));
    // By now every message has arrived.
    worker.on("exit", () => onEnd(failure));
    return {
      post: (message) => worker.postMessage(message),
      stop: () => worker.terminate(),
      setBusy: (isBusy) => (isBusy ? worker.ref() : worker.unref()),
      place: new Int32Array(new SharedArrayBuffer(8)),
    };
  };
}
