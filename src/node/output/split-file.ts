import { type FileHandle, open, rm } from "node:fs/promises";
import { fileError } from "../../core/errors.js";
import { bytesAFile } from "../../formats/output/submission.js";
import { writeFileDurably } from "./atomic-file.js";
import { markedName } from "./move.js";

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
