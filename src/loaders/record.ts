import { isAscii, isUtf8 } from "node:buffer";
import { SAVE_AS_UTF8, withoutBom } from "../input/encoding.js";

export function requireUtf8(bytes: Uint8Array): void {
  if (!isUtf8(bytes)) throw new Error(`it is not UTF-8 text. ${SAVE_AS_UTF8.slice(0, -1)}`);
}

/** A record as text. Wrong bytes would become wrong letters, so they count as damage. */
export function textOf(record: Buffer): string {
  if (isAscii(record)) return record.toString("latin1");
  requireUtf8(record);
  return withoutBom(record.toString());
}

const TITLE = /<title>([^<]*)<|\btitle="([^"]*)"|"(?:title|page_title|name)"\s*:\s*"((?:[^"\\]|\\.)*)"/;
const SEARCHED = 100_000;

/** A title for a message about a record that could not be read. */
export function guessTitle(record: unknown): string | undefined {
  if (!Buffer.isBuffer(record)) {
    const row = record as { title?: unknown; page_title?: unknown } | undefined;
    return [row?.title, row?.page_title].find((title) => typeof title === "string");
  }
  const match = TITLE.exec(record.toString("utf8", 0, SEARCHED));
  return (match?.[1] ?? match?.[2] ?? match?.[3])?.slice(0, 200);
}

/** Thrown when a record is whole, and the damage lies after it. */
export class DamageAfter extends Error {}
