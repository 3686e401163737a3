// The studio's folder in a browser. Each file is a Blob in IndexedDB, which reads it from the disk as it is needed.
import { type DBSchema, type IDBPDatabase, openDB } from "idb";
import { bytesOf } from "../../core/base/bytes.js";
import { UsageError } from "../../core/errors.js";
import { blobSource, type Source } from "../../formats/bytes/source.js";
import type { StudioFiles } from "../engine/host.js";
import { withShortPaths } from "../engine/plain-words.js";
import { WORDING } from "../wording.js";

const STORAGE_VERSION = 1;
/** A long stream goes to the disk in pieces of this size. No larger file is tried again at each write. */
const PIECE_BYTES = 8_000_000;

interface StoredFile {
  content: Blob;
  modified: number;
}

interface Stores extends DBSchema {
  /** By path. */
  files: { key: string; value: StoredFile };
  /** Of files that are being written. */
  pieces: { key: number; value: Blob };
  /** Under `engine`: the one that may write. */
  writer: { key: "engine"; value: number };
}

export type StorageFault = keyof typeof WORDING.site.storage;

/** What the browser has not stored. It lasts as long as a tab holds it. */
export interface Unstored {
  fault?: StorageFault;
  /** By path. None for a file that was removed. */
  files: Map<string, StoredFile | undefined>;
}

/** As a walk through sorted folders meets them. */
const byFolder = (one: string, other: string) =>
  one.replaceAll("/", "\0") < other.replaceAll("/", "\0") ? -1 : 1;

class OtherWriter extends Error {}

function faultOf(error: unknown): StorageFault {
  if (error instanceof OtherWriter) return "taken";
  const { name } = error as Error;
  return name === "QuotaExceededError" ? "full" : name === "VersionError" ? "newer" : "refused";
}

/** A write that the browser refuses does not fail: the file stays in memory, and `onUnstored` is told. */
export class BrowserFiles implements StudioFiles {
  private readonly files = new Map<string, StoredFile>();
  private readonly id = Math.random();
  private database?: IDBPDatabase<Stores>;
  private lastModified = 0;

  private constructor(
    private readonly unstored: Unstored,
    private readonly onUnstored: (unstored: Unstored) => void,
  ) {}

  /** `left` is what an engine before this one could not store. From now on, no other engine can write. */
  static async open(name: string, left: Unstored, onUnstored: (unstored: Unstored) => void) {
    const opened = new BrowserFiles({ files: left.files }, onUnstored);
    await opened.connect(name).catch((error: unknown) => (opened.unstored.fault = faultOf(error)));
    for (const [path, file] of [...left.files]) await opened.change(path, file);
    onUnstored(opened.unstored);
    return opened;
  }

  stat(path: string) {
    const file = this.files.get(path);
    if (file) return Promise.resolve({ size: file.content.size, modified: file.modified });
    return Promise.resolve(this.pathsAt(path).length > 0 ? { size: 0, modified: 0 } : undefined);
  }

  list(folder: string): Promise<string[]> {
    const names = this.pathsAt(folder).map((path) => path.slice(folder.length + 1).split("/")[0]!);
    return Promise.resolve([...new Set(names)].filter(Boolean).sort());
  }

  async read(path: string): Promise<Uint8Array | undefined> {
    const content = this.files.get(path)?.content;
    return content && bytesOf(await content.arrayBuffer().catch(() => refuseUnreadable(path)));
  }

  sources(path: string): Promise<Source[]> {
    const paths = this.pathsAt(path);
    if (paths.length === 0) return Promise.reject(unreadable(path));
    return Promise.resolve(paths.map((name) => sourceOf(name, this.files.get(name)!, name !== path)));
  }

  async write(path: string, data: Parameters<StudioFiles["write"]>[1]): Promise<void> {
    if (data instanceof Blob) return this.put(path, data);
    if (typeof data === "string" || data instanceof Uint8Array) return this.put(path, blobOf([data]));
    const keys: number[] = [];
    try {
      const pieces: Blob[] = [];
      for await (const piece of inPieces(data))
        pieces.push(piece.size < PIECE_BYTES ? piece : await this.onDisk(piece, keys));
      await this.put(path, new Blob(pieces));
    } finally {
      for (const key of keys) await this.database?.delete("pieces", key).catch(() => undefined);
    }
  }

  async append(path: string, text: string): Promise<void> {
    await this.put(path, blobOf([(await this.read(path)) ?? refuseUnreadable(path), text]));
  }

  async remove(path: string): Promise<void> {
    for (const name of this.pathsAt(path)) await this.change(name, undefined);
  }

  private async connect(name: string): Promise<void> {
    const database = await openDB<Stores>(name, STORAGE_VERSION, {
      upgrade(empty) {
        empty.createObjectStore("files");
        empty.createObjectStore("pieces", { autoIncrement: true });
        empty.createObjectStore("writer");
      },
      // A newer version of the page wants it, or the user is deleting it.
      blocking: () => this.database?.close(),
    });
    const read = async () => {
      const store = database.transaction("files").store;
      const [paths, files] = await Promise.all([store.getAllKeys(), store.getAll()]);
      paths.forEach((path, index) => this.files.set(path, files[index]!));
    };
    this.database = database;
    await database.clear("pieces");
    // A full storage may refuse even this, and can still be read.
    await database.put("writer", this.id, "engine").finally(read);
  }

  /** Of a file, or of all files in a folder. */
  private pathsAt(path: string): string[] {
    if (this.files.has(path)) return [path];
    return [...this.files.keys()].filter((name) => name.startsWith(`${path}/`)).sort(byFolder);
  }

  private async onDisk(piece: Blob, keys: number[]): Promise<Blob> {
    try {
      const key = await this.database!.add("pieces", piece);
      keys.push(key);
      return (await this.database!.get("pieces", key)) ?? piece;
    } catch {
      return piece;
    }
  }

  private put(path: string, content: Blob): Promise<void> {
    this.lastModified = Math.max(Date.now(), this.lastModified + 1);
    return this.change(path, { content, modified: this.lastModified });
  }

  private async change(path: string, file: StoredFile | undefined): Promise<void> {
    const { files, unstored } = this;
    const hadFault = unstored.fault !== undefined;
    if (file) files.set(path, file);
    else files.delete(path);
    if (await this.store(path)) {
      // Room may have been made.
      for (const [other, left] of [...unstored.files])
        if ((!file || (left?.content.size ?? 0) < PIECE_BYTES) && !(await this.store(other))) break;
      if (unstored.files.size === 0) unstored.fault = undefined;
    }
    if (hadFault || unstored.fault) this.onUnstored(unstored);
  }

  /** Makes the database agree with memory about one file. Tells whether that worked. */
  private async store(path: string): Promise<boolean> {
    const { database, files, unstored } = this;
    const file = files.get(path);
    try {
      const transaction = database!.transaction(["files", "writer"], "readwrite", { durability: "strict" });
      const store = transaction.objectStore("files");
      const work = async () => {
        if ((await transaction.objectStore("writer").get("engine")) !== this.id) throw new OtherWriter();
        await (file ? store.put(file, path) : store.delete(path));
      };
      await Promise.all([work(), transaction.done]);
      // The stored copy takes no memory, and stays when the user moves the original.
      const stored = file && (await database!.get("files", path));
      if (files.get(path) !== file) return true;
      if (stored) files.set(path, stored);
      unstored.files.delete(path);
      return true;
    } catch (error) {
      unstored.fault ??= faultOf(error);
      if (files.get(path) === file) unstored.files.set(path, file);
      return false;
    }
  }
}

const unreadable = (path: string) => new UsageError(WORDING.site.unreadable(withShortPaths(path)));

function refuseUnreadable(path: string): never {
  throw unreadable(path);
}

function sourceOf(path: string, { content, modified }: StoredFile, inFolder: boolean): Source {
  const source = blobSource(path, content);
  return {
    ...{ ...source, inFolder, stamp: String(modified) },
    async *read(start, end) {
      try {
        yield* source.read(start, end);
      } catch {
        refuseUnreadable(path);
      }
    },
  };
}

const blobOf = (parts: (string | Uint8Array)[]) => new Blob(parts as BlobPart[]);

/** A stream as Blobs, all but the last of at least `PIECE_BYTES`. */
export async function* inPieces(chunks: AsyncIterable<string | Uint8Array>): AsyncGenerator<Blob> {
  let parts: (string | Uint8Array)[] = [];
  let length = 0;
  for await (const chunk of chunks) {
    parts.push(chunk);
    if ((length += chunk.length) < PIECE_BYTES) continue;
    yield blobOf(parts);
    [parts, length] = [[], 0];
  }
  yield blobOf(parts);
}
