import { existsSync } from "node:fs";
import { mkdir, rm } from "node:fs/promises";
import { join } from "node:path";
import { codeOf, fileError, UsageError } from "../../core/errors.js";
import { deferred } from "../../formats/bytes/streams.js";
import { prepareTarget } from "./atomic-file.js";
import type { Compressor } from "./bzip2-compressor.js";
import { GrowingFile } from "./growing-file.js";
import { moveIntoPlace } from "./move.js";
import { wikiFileName } from "./wiki-names.js";

const CHUNK_BYTES = 2 * 1024 * 1024;

/** WikiExtractor's layout of files. A file appears when it is complete, and no article spans two. */
export class WikiFolder {
  private number = 0;
  private fileSize = 0;
  private held: Uint8Array[] = [];
  private heldSize = 0;
  private file?: GrowingFile;
  /** Each waits for the one before, while their compression runs side by side. */
  private writes: Promise<void>[] = [];

  private constructor(
    private readonly folder: string,
    private readonly maxBytes: number,
    private readonly compressor?: Compressor,
  ) {}

  static async open(folder: string, maxBytes: number, compressor?: Compressor): Promise<WikiFolder> {
    await mkdir(folder, { recursive: true }).catch((error: unknown) => {
      throw codeOf(error) === "EEXIST"
        ? new UsageError(`${folder}: this is a file. Name a folder.`)
        : fileError(folder, error);
    });
    return new WikiFolder(folder, maxBytes, compressor);
  }

  async add(article: Uint8Array): Promise<void> {
    if (this.fileSize > 0 && this.fileSize + article.length > this.maxBytes) await this.flush(true);
    else if (this.heldSize >= CHUNK_BYTES) await this.flush(false);
    this.held.push(article);
    this.heldSize += article.length;
    this.fileSize += article.length;
  }

  /** Returns a file that an earlier, longer run left behind, if there is one. */
  async finish(): Promise<string | undefined> {
    if (this.fileSize > 0) await this.flush(true);
    await this.writes.at(-1);
    const otherPacking = join(this.folder, wikiFileName(0)) + (this.compressor ? "" : ".bz2");
    return [otherPacking, this.pathOf(this.number)].find((path) => existsSync(path));
  }

  /** Removes a file that is not complete. */
  async close(): Promise<void> {
    await Promise.allSettled(this.writes);
    await this.file?.close();
    if (this.file) await rm(this.file.path, { force: true });
  }

  private pathOf(number: number): string {
    return join(this.folder, wikiFileName(number)) + (this.compressor ? ".bz2" : "");
  }

  private async flush(endsFile: boolean): Promise<void> {
    const bytes = Buffer.concat(this.held);
    const path = this.pathOf(this.number);
    this.held = [];
    this.heldSize = 0;
    if (endsFile) {
      this.number++;
      this.fileSize = 0;
    }
    const ready = Promise.all([this.compressor?.compress(bytes) ?? bytes, this.writes.at(-1)]);
    this.writes.push(deferred(ready.then(([data]) => this.write(path, data, endsFile))));
    if (this.writes.length > (this.compressor?.threads ?? 1) + 1) await this.writes.shift();
  }

  private async write(path: string, data: Uint8Array, endsFile: boolean): Promise<void> {
    const file = (this.file ??= await GrowingFile.open(`${await prepareTarget(path)}.partial`));
    await file.append(data);
    if (!endsFile) return;
    await file.close();
    this.file = undefined;
    await moveIntoPlace(file.path, path);
  }
}
