import { randomUUID } from "node:crypto";
import { rm } from "node:fs/promises";
import { basename, dirname } from "node:path";
import { UsageError } from "../../core/errors.js";
import { writeFileAtomic } from "../../node/output/atomic-file.js";
import type { StudioFolder } from "../folder.js";
import type { SetupState } from "../protocol.js";
import { WORDING } from "../wording.js";

export const UPLOAD_LIMIT = 2_000_000_000;
const LONGEST_NAME = 60;

/** The end of a name, where its type is, without what some system forbids in one. */
function safeName(name: string): string {
  const characters = [...name.replace(/[\\/:*?"<>|\p{Cc}]/gu, "_")].slice(-LONGEST_NAME);
  return characters.join("").replace(/^[. ]+|[. ]+$/g, "") || "text";
}

export function requireUploadSize(name: string, bytes: number): void {
  if (bytes > UPLOAD_LIMIT) throw new UsageError(WORDING.setup.tooLarge(name, UPLOAD_LIMIT));
}

async function* upToLimit(chunks: AsyncIterable<Uint8Array>, name: string): AsyncGenerator<Uint8Array> {
  let bytes = 0;
  for await (const chunk of chunks) {
    requireUploadSize(name, (bytes += chunk.length));
    yield chunk;
  }
}

/** The texts that the user gave. The page knows them by an id, so it can never name a path. */
export class TextShelf {
  private readonly texts = new Map<string, { path: string; isSpareCopy: boolean }>();

  constructor(private readonly folder: StudioFolder) {}

  get listed(): SetupState["texts"] {
    return [...this.texts].map(([id, { path }]) => ({ id, name: basename(path) }));
  }

  get paths(): string[] {
    return [...this.texts.values()].map(({ path }) => path);
  }

  /** These are in use, and stay on the disk when they are taken off the shelf. */
  hold(paths: string[]): void {
    this.texts.clear();
    for (const path of paths) this.texts.set(randomUUID(), { path, isSpareCopy: false });
  }

  /** Each copy has a folder of its own, so that it keeps its name and replaces nothing. */
  async upload(name: string, chunks: AsyncIterable<Uint8Array>): Promise<void> {
    const id = randomUUID();
    const path = this.folder.own("texts", id.slice(0, 8), safeName(name));
    try {
      await writeFileAtomic(path, upToLimit(chunks, name));
    } catch (error) {
      await rm(dirname(path), { recursive: true, force: true }).catch(() => undefined);
      throw error;
    }
    this.texts.set(id, { path, isSpareCopy: true });
  }

  async remove(id: string): Promise<void> {
    const text = this.texts.get(id);
    this.texts.delete(id);
    if (text?.isSpareCopy) await rm(dirname(text.path), { recursive: true, force: true });
  }
}
