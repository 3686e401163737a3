// V8's flags are process-wide, so only the command sets them, and only on the V8 that they were measured on.
import { setFlagsFromString } from "node:v8";

/** Each thread compiles the hot code for itself, and on few cores that competes with the work. */
const FOR_THREADS = [
  "--max-inlined-bytecode-size=120",
  // Strings come in more than four inner shapes.
  "--max-valid-polymorphic-map-count=12",
  // The heaps are small and articles large, so a full collection would come every few articles.
  "--heap-growing-percent=300",
];

/**
 * How long WebAssembly that is loaded from now on runs before it is optimised. Our kernels are small and gain at
 * once. The pattern engine and the speller are large, and most of them runs only once.
 */
const OPTIMISE = { soon: "--wasm-tiering-budget=1800000", late: "--wasm-tiering-budget=1000000000" };

function set(...flags: string[]): void {
  if (process.versions.v8.startsWith("11.")) for (const flag of flags) setFlagsFromString(flag);
}

/** Waits until the threads run: under other flags, a new one cannot use Node's cache of its own code. */
export function tuneEngineForThreads(): void {
  let starting = 0;
  process.on("worker", (worker) => {
    starting++;
    worker.once("online", () => --starting === 0 && set(...FOR_THREADS));
    // By then the kernels are loaded, and the main thread's speller is not.
    worker.once("message", () => set(OPTIMISE.late));
  });
}

/** "late" is for loading the pattern engine before the threads start. */
export const optimiseWasm = (when: keyof typeof OPTIMISE) => set(OPTIMISE[when]);
