import { type FileHandle, open, rm } from "node:fs/promises";
import { fileError } from "../../core/errors.js";
import { bytesAFile } from "../../formats/output/submission.js";
import { SUBMISSION_HEADERS, TSV_MAX_BYTES } from "../../formats/output/tsv.js";
import { writeFileDurably } from "./atomic-file.js";
import { keepEarlier } from "./earlier.js";
import { lookAt } from "./identity.js";
import { markedName } from "./move.js";
import { startOfFile } from "./working-file.js";

export type Rename = [from: string, to: string];

/** `a.tsv`, `a-2.tsv`, `a-3.tsv`. */
export const numberedName = (path: string, number: number) =>
  number === 1 ? path : markedName(path, `-${number}`);

async function readLinesUpTo(file: FileHandle, start: number, most: number): Promise<Buffer> {
  const { buffer, bytesRead } = await file.read(Buffer.allocUnsafe(most), 0, most, start);
  return buffer.subarray(0, buffer.subarray(0, bytesRead).lastIndexOf(10) + 1 || bytesRead);
}

/** Copies a file of lines into parts of about equal size under `maxBytes`, each with the header. */
export async function splitFile(
  path: string,
  target: string,
  header: string,
  maxBytes: number,
): Promise<Rename[]> {
  const renames: Rename[] = [];
  const file = await open(path);
  try {
    const { size } = await file.stat();
    const headerBytes = Buffer.byteLength(header);
    const partBytes = bytesAFile(size - headerBytes, headerBytes, maxBytes);
    for (let at = headerBytes; at < size;) {
      const lines = await readLinesUpTo(file, at, partBytes);
      const name = numberedName(target, renames.length + 1);
      const partial = `${name}.split.partial`;
      renames.push([partial, name]);
      await writeFileDurably(partial, [header, lines]);
      at += lines.length;
    }
    return renames;
  } catch (error) {
    await Promise.allSettled(renames.map(([partial]) => rm(partial)));
    throw fileError(target, error);
  } finally {
    await file.close();
  }
}

export const SUBMISSION_START = `${SUBMISSION_HEADERS[0]}\t`;

/** Whether a file is as large as the first of a split submission is. */
export const isLarge = (path: string) => (lookAt(path)?.size ?? 0) > TSV_MAX_BYTES / 3;

/**
 * After `target` was written as `count` files, the further ones of an earlier submission must not be sent with it.
 * They get another name. A file that no split can have made is the user's, and stays.
 */
export async function setAsideStaleParts(
  target: string,
  count: number,
  wasLarge: boolean,
  onNotice?: (message: string) => void,
): Promise<void> {
  for (let number = count + 1; lookAt(numberedName(target, number)); number++) {
    const name = numberedName(target, number);
    if ((await startOfFile(name, SUBMISSION_START.length)) !== SUBMISSION_START) continue;
    if (!wasLarge && !isLarge(name)) {
      onNotice?.(`Warning: ${name} is not of this run.`);
      continue;
    }
    const copy = (await keepEarlier(name)) ?? `${name}.earlier-N`;
    await rm(name).catch((error: unknown) => Promise.reject(fileError(name, error)));
    onNotice?.(`${name} is left from an earlier, larger submission, so it is now ${copy}.`);
  }
}
