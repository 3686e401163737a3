import { availableParallelism } from "node:os";
import { join } from "node:path";
import { UsageError } from "../../core/errors.js";
import type { ArticleFormat } from "../../formats/output/article-formats.js";
import { isDevice, writeFileAtomic } from "../output/atomic-file.js";
import { Compressor } from "../output/bzip2-compressor.js";
import { whileLocked } from "../output/lock.js";
import { WikiFolder } from "../output/wiki-folder.js";
import { isTextFileName } from "../output/wiki-names.js";
import { mapAhead } from "../../formats/bytes/streams.js";
import { createDataSplit, SETS } from "../../tasks/text/data-split.js";
import { textBatches, type TextOptions } from "./read.js";

export interface WriteTextOptions extends TextOptions {
  format: ArticleFormat;
  /** A folder, or a file if it ends like one. */
  output?: string;
  /** The size of a folder's files, before compression. */
  fileBytes: number;
  compress?: boolean;
  /** The shares of train, val and test. */
  split?: number[];
  seed?: number;
}

/** A run of `text`. */
export class TextExport {
  readonly stats = { articles: 0, skipped: 0 };
  private readonly threads: number;
  private readonly compressor?: Compressor;

  constructor(private readonly options: WriteTextOptions) {
    const { format, html, sectionTree } = options;
    if (html && format === "markdown") throw new UsageError("Choose --html or --format markdown, not both.");
    if (sectionTree && format !== "json") throw new UsageError("Only JSON has sections. Add: --json");
    this.threads = options.threads ?? availableParallelism();
    if (options.compress || /\.bz2$/i.test(options.output ?? ""))
      this.compressor = new Compressor(this.threads);
  }

  /** Writes to the output, or hands the bytes to `print` if there is none. */
  async run(print: (bytes: Uint8Array) => Promise<void>): Promise<void> {
    const { output, split } = this.options;
    try {
      if (output !== undefined && !isTextFileName(output) && !(await isDevice(output)))
        return await this.toFolder(output);
      if (split) throw new UsageError("--split writes three folders. Add: -o FOLDER");
      if (output !== undefined) return await writeFileAtomic(output, this.stream());
      for await (const bytes of this.stream()) await print(bytes);
    } finally {
      await this.compressor?.close();
    }
  }

  private async *batches() {
    for await (const { result, skipped } of textBatches(this.options, this.options.format)) {
      this.stats.skipped += skipped;
      this.stats.articles += result?.entries.length ?? 0;
      if (result?.entries.length) yield result;
    }
  }

  private stream(): AsyncIterable<Uint8Array> {
    return mapAhead(
      this.batches(),
      this.threads + 1,
      async ({ bytes }) => this.compressor?.compress(bytes) ?? bytes,
    );
  }

  private async toFolder(output: string): Promise<void> {
    const { split, seed = 0, fileBytes } = this.options;
    const setOf = split && createDataSplit(split, seed);
    const paths = split ? SETS.map((name) => join(output, name)) : [output];
    const folders = await Promise.all(paths.map((path) => WikiFolder.open(path, fileBytes, this.compressor)));
    // The lock lies inside, since the folder around may not be ours to write in.
    await whileLocked(join(output, "wiki"), () => this.fill(folders, setOf));
  }

  private async fill(folders: WikiFolder[], setOf?: (keys: number[]) => number): Promise<void> {
    const { onNotice } = this.options;
    try {
      for await (const { bytes, entries } of this.batches()) {
        let at = 0;
        for (const { size, keys } of entries)
          await folders[setOf?.(keys) ?? 0]!.add(bytes.subarray(at, (at += size)));
      }
      for (const folder of folders) {
        const stale = await folder.finish();
        if (stale)
          onNotice?.(`Warning: ${stale} and perhaps more files are left from an earlier run. Delete them.`);
      }
    } finally {
      await Promise.all(folders.map((folder) => folder.close()));
    }
  }
}
