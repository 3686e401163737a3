// `#host/time-limit` in a bundle. Node has node/host/time-limit.ts.

/**
 * Makes a function that does `work`, and throws if that takes too long. A browser cannot interrupt its own
 * code, so it finds out afterwards: work that never ends is stopped with its worker.
 */
export function withTimeLimit<Result>(milliseconds: number, work: () => Result): () => Result {
  return () => {
    const start = Date.now();
    const result = work();
    if (Date.now() - start > milliseconds) throw new Error("It took too long.");
    return result;
  };
}
