import { isCompanion, type Source, streamSource } from "../../formats/bytes/source.js";
import type { Stats } from "node:fs";
import { type FileHandle, open, readdir, realpath, stat } from "node:fs/promises";
import { dirname, join, relative } from "node:path";
import { publicPath } from "../../core/base/file-name.js";
import { fileError, messageOf, UsageError } from "../../core/errors.js";

const CHUNK_BYTES = 256 * 1024;

/** Without a `start` it reads on from where the file is, as a pipe needs. A stream is slow to set up. */
async function* readFile(path: string, start?: number, end = Infinity): AsyncGenerator<Uint8Array> {
  let file: FileHandle | undefined;
  try {
    for (let at = start ?? 0; at < end;) {
      file ??= await open(path);
      const chunk = Buffer.allocUnsafeSlow(Math.min(CHUNK_BYTES, end - at));
      const { bytesRead } = await file.read(chunk, 0, chunk.length, start === undefined ? null : at);
      if (bytesRead === 0) return;
      at += bytesRead;
      yield bytesRead === chunk.length ? chunk : Buffer.from(chunk.subarray(0, bytesRead));
    }
  } catch (error) {
    throw fileError(path, error);
  } finally {
    await file?.close();
  }
}

function fileSource(path: string, { size, mtimeMs }: Stats, inFolder: boolean): Source {
  const read = (start?: number, end?: number) => readFile(path, start, end);
  return { name: path, path, size, stamp: String(mtimeMs), inFolder, read };
}

const named = <T>(path: string, work: Promise<T>) =>
  work.catch((error: unknown) => Promise.reject(new UsageError(messageOf(fileError(path, error)))));

/** A broken link or a locked subfolder. The error comes when it is read, where it may cost only itself. */
function failedSource(path: string, error: unknown): Source {
  const read = () => ({
    [Symbol.asyncIterator]: () => ({ next: () => Promise.reject(fileError(path, error)) }),
  });
  return { name: path, size: 0, inFolder: true, read };
}

async function filesIn(folder: string, visited: Set<string>): Promise<Source[]> {
  const real = await named(folder, realpath(folder));
  if (visited.has(real)) return [];
  visited.add(real);
  const names = (await named(folder, readdir(folder))).filter((name) => !isCompanion(name)).sort();
  const paths = names.map((name) => join(folder, name));
  const found = await Promise.allSettled(paths.map((path) => named(path, stat(path))));
  const sources: Source[][] = [];
  for (const [index, path] of paths.entries()) {
    const entry = found[index]!;
    if (entry.status === "rejected") sources.push([failedSource(path, entry.reason)]);
    else if (entry.value.isFile()) sources.push([fileSource(path, entry.value, true)]);
    else if (entry.value.isDirectory())
      sources.push(await filesIn(path, visited).catch((error: unknown) => [failedSource(path, error)]));
  }
  return sources.flat();
}

/** Of a path outside the working folder, results show only the part below `folder`. */
const seenFrom = (folder: string) => (source: Source) =>
  publicPath(source.name) === source.name ? source : { ...source, publicName: relative(folder, source.name) };

/** A file, or a folder's files with those of its subfolders in name order, or `-` for standard input. */
export async function localSources(path: string): Promise<Source[]> {
  if (path === "-") return [streamSource("stdin", () => process.stdin)];
  const found = await named(path, stat(path));
  if (found.isFile()) return [fileSource(path, found, false)].map(seenFrom(dirname(path)));
  if (!found.isDirectory()) return [streamSource(path, () => readFile(path))];
  const sources = await filesIn(path, new Set());
  if (sources.length === 0) throw new UsageError(`${path}: this folder holds no files. Check the path.`);
  return sources.map(seenFrom(path));
}
