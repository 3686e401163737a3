import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, it } from "vitest";

export const root = fileURLToPath(new URL("../..", import.meta.url));
export const shared = (...parts) => join(root, "..", "shared", ...parts);

export const findProgram = (...names) =>
  names.flatMap((name) => process.env.PATH.split(delimiter).map((dir) => join(dir, name))).find(existsSync);

/** A `describe` whose tests say that they are skipped where `what` is absent. CI requires it. */
export function describeNeeding(what, present, name, tests) {
  if (present) return describe(name, tests);
  if (process.env.SAYABLE_REQUIRE_ALL) throw new Error(`${name}: ${what} is required here`);
  process.stderr.write(`skipped, as ${what} is absent: ${name}\n`);
  return it.skip(`${name} (needs ${what})`, () => {});
}

export const describeWithShared = (name, tests) =>
  describeNeeding("../shared", existsSync(shared("data")), name, tests);
