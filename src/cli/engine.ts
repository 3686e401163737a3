import { setFlagsFromString } from "node:v8";

/**
 * Each thread compiles the hot code for itself, and on few cores that competes with the work. These
 * settings save a run of a few seconds about 9% of its processor time, and cost a long one up to 4%. They
 * are process-wide, so only the command sets them, and only on the V8 that they were measured on.
 */
const FLAGS = [
  "--no-turbo-inlining",
  // Strings come in more than the default four inner shapes.
  "--max-valid-polymorphic-map-count=12",
  // Most of the regex engine only compiles patterns, once.
  "--wasm-tiering-budget=20000000",
];

export function tuneEngine(): void {
  if (process.versions.v8.startsWith("11.")) for (const flag of FLAGS) setFlagsFromString(flag);
}
