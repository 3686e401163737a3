import { setFlagsFromString } from "node:v8";

/**
 * Each thread compiles the hot code for itself, and on few cores that competes with the work. These flags
 * lessen it. They are process-wide, so only the command sets them, and only on the V8 they were measured on.
 */
const FLAGS = [
  { tuned: "--no-turbo-inlining", usual: "--turbo-inlining" },
  // Strings come in more than four inner shapes.
  { tuned: "--max-valid-polymorphic-map-count=12", usual: "--max-valid-polymorphic-map-count=4" },
  // The heaps are small, and would be swept whole every few megabytes.
  { tuned: "--heap-growing-percent=200", usual: "--heap-growing-percent=0" },
  // Most of the pattern engine and of the speller runs only once.
  { tuned: "--wasm-tiering-budget=1000000000", usual: "--wasm-tiering-budget=1800000" },
];

let current: "tuned" | "usual" = "usual";

function use(setting: typeof current): void {
  if (setting === current || !process.versions.v8.startsWith("11.")) return;
  for (const flag of FLAGS) setFlagsFromString(flag[setting]);
  current = setting;
}

/** Waits until the threads run: under other flags, a new one cannot use Node's cache of its own code. */
export function tuneEngineForThreads(): void {
  let starting = 0;
  process.on("worker", (worker) => {
    starting++;
    worker.once("online", () => --starting === 0 && use("tuned"));
  });
}

/** For work that comes before the threads start. */
export async function whileTuned<T>(work: () => Promise<T>): Promise<T> {
  use("tuned");
  try {
    return await work();
  } finally {
    use("usual");
  }
}
