import { decodeUtf8 } from "../../core/base/bytes.js";

const TITLE = /<title>([^<]*)<|\btitle="([^"]*)"|"(?:title|page_title|name)"\s*:\s*"((?:[^"\\]|\\.)*)"/;
const SEARCHED = 100_000;

/** A title for a message about a record that could not be read. */
export function guessTitle(record: unknown): string | undefined {
  if (!(record instanceof Uint8Array)) {
    const row = record as { title?: unknown; page_title?: unknown } | undefined;
    return [row?.title, row?.page_title].find((title) => typeof title === "string");
  }
  const match = TITLE.exec(decodeUtf8(record, 0, SEARCHED));
  return (match?.[1] ?? match?.[2] ?? match?.[3])?.slice(0, 200);
}

/** Thrown when a record is whole, and the damage lies after it. */
export class DamageAfter extends Error {}

/** Thrown when a record shows that its whole file cannot be read. It stops the run. */
export class UnreadableInput extends Error {}
