import { createHash } from "node:crypto";

export function digest(...parts: unknown[]): string {
  const hash = createHash("sha256");
  for (const part of parts) hash.update(part instanceof Uint8Array ? part : JSON.stringify(part ?? null));
  return hash.digest("hex");
}

export const sortedEntries = (value: object) =>
  (Object.entries(value) as [string, unknown][]).sort(([a], [b]) => (a < b ? -1 : 1));
