import { createReadStream } from "node:fs";
import { fileError, messageOf, UsageError } from "../../core/errors.js";
import { decodeText, ZERO_BYTES } from "../../formats/bytes/encoding.js";
import { foreignFormat } from "../../formats/bytes/foreign.js";
import { MAX_RECORD_BYTES, wholeBytes } from "../../formats/bytes/limits.js";

/** A small file that a user wrote, in UTF-8 or UTF-16, with every line end as `\n`. */
export async function readTextFile(path: string): Promise<string> {
  const bytes = await wholeBytes(createReadStream(path), MAX_RECORD_BYTES).catch((error: unknown) => {
    throw new UsageError(messageOf(fileError(path, error)));
  });
  if ("damage" in bytes) throw new UsageError(`${path}: ${bytes.damage}. Check that it is the right file.`);
  const foreign = foreignFormat(bytes);
  if (foreign) throw new UsageError(`${path}: this is ${foreign.what}. Save it as plain text (UTF-8).`);
  const text = decodeText(bytes, { name: path });
  if (text.includes("\0")) throw new UsageError(`${path}: ${ZERO_BYTES}. Get the file again.`);
  return text;
}
