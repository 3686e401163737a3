import { createWriteStream } from "node:fs";
import { pipeline } from "node:stream/promises";
import { checkOptions } from "../../core/base/options.js";
import { UsageError } from "../../core/errors.js";
import type { Sentence } from "../../core/types.js";
import type { FormatOptions } from "../../formats/output/formats.js";
import { TSV_MAX_BYTES } from "../../formats/output/tsv.js";
import { type OutputLayout, partLayout, sentenceLayout } from "../../tasks/extract/layout.js";
import { emptyStats, type Stats } from "../../tasks/extract/stats.js";
import { isDevice, prepareTarget, systemErrorAt } from "../output/atomic-file.js";
import type { RunPath } from "../output/claims.js";
import { whileLocked } from "../output/lock.js";
import { guardExtraction, type PathOptions } from "../state/paths.js";
import { type SaveOptions, savePicks } from "../state/saving.js";
import { LedgerSession, type OpenSource, type PickOptions } from "../state/session.js";
import { type SideFileOptions, SideFiles } from "./side-files.js";

export type { SaveOptions };

/** `output` is the file that will be saved, if any. */
type SourceOpener = (sideFiles: SideFiles, output?: string) => Promise<OpenSource>;

/** An extraction under way. */
interface Run {
  session: LedgerSession;
  /** For a run that has reached its end. */
  writeSideFiles: (files?: string[]) => Promise<void>;
  close: (isSaved?: boolean) => Promise<void>;
}

async function layoutOf(session: LedgerSession, options: FormatOptions): Promise<OutputLayout> {
  const { source } = session;
  if (!source.shard) return sentenceLayout(source.language, options);
  return partLayout(source, { ...session.fingerprint(), input: await source.sampleInput!() });
}

/** One run. Iterate over its sentences, take them as text with `format`, or `save` them; once. */
export class Extraction implements AsyncIterable<Sentence> {
  /** Grows as the run goes. */
  readonly stats: Stats = emptyStats();
  /** After a run in the format `tsv`: what stands in the way of submitting it. */
  readonly warnings: string[] = [];
  /** @internal A resumed run found nothing left to do, so it has no figures. */
  wasFinished = false;
  #started = false;
  readonly #openSource: SourceOpener;
  readonly #options: PickOptions & PathOptions & SideFileOptions;

  /** @internal */
  constructor(openSource: SourceOpener, options: PickOptions & PathOptions & SideFileOptions) {
    this.#openSource = openSource;
    this.#options = options;
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<Sentence> {
    await this.#check();
    const run = await this.#open();
    try {
      yield* run.session.sentences();
      await run.writeSideFiles();
    } finally {
      await run.close();
    }
  }

  /** The output, in stretches of whole lines. */
  async *format(options: FormatOptions = {}): AsyncGenerator<string> {
    await this.#check(options);
    const run = await this.#open();
    try {
      const layout = await layoutOf(run.session, options);
      let bytes = 0;
      for await (const text of run.session.text(layout)) {
        if (layout.maxBytes) bytes += Buffer.byteLength(text);
        yield text;
      }
      this.warnings.push(...layout.warnings(this.stats));
      if (bytes >= TSV_MAX_BYTES)
        this.warnings.push(
          "This is over Common Voice's size limit. With -o it is split into files that fit.",
        );
      await run.writeSideFiles();
    } finally {
      await run.close();
    }
  }

  /** Writes a file, which appears only when it is complete. Returns its name, or several for a large tsv. */
  async save(path: string, options: SaveOptions = {}): Promise<string[]> {
    checkOptions({ path }, "path");
    if (await isDevice(path)) {
      await pipeline(this.format(options), createWriteStream(path)).catch((error: unknown) => {
        throw systemErrorAt(path, error);
      });
      return [path];
    }
    const role = options?.format === "tsv" ? "split result" : "result";
    await this.#check(options, { path, role, label: "the output" });
    const target = await prepareTarget(path);
    return whileLocked(target, async () => {
      const run = await this.#open(target, options.resume);
      let isSaved = false;
      try {
        const layout = await layoutOf(run.session, options);
        const files = await savePicks(run.session, layout, target, options);
        isSaved = true;
        this.wasFinished = files === undefined;
        if (!files) return [target];
        this.warnings.push(...layout.warnings(this.stats));
        await run.writeSideFiles(files);
        return files;
      } finally {
        await run.close(isSaved);
      }
    });
  }

  /** What can be refused before any work. */
  async #check(format: FormatOptions = {}, output?: RunPath): Promise<void> {
    checkOptions(this.#options);
    checkOptions(format);
    const { language, shard } = this.#options;
    if (language && !shard) await sentenceLayout(language, format);
    await guardExtraction(this.#options, output);
  }

  async #open(output?: string, resume?: boolean): Promise<Run> {
    if (this.#started) throw new UsageError("An extraction runs once. Make a new one to run it again.");
    this.#started = true;
    const options = this.#options;
    const sideFiles = new SideFiles({ ...options, resume });
    const source = await this.#openSource(sideFiles, output);
    let session: LedgerSession | undefined;
    async function close(isSaved = false): Promise<void> {
      await sideFiles.close();
      await session?.ledger?.close();
      await source.close(isSaved);
    }
    try {
      session = new LedgerSession(source, { ...options, onPicks: sideFiles.add.bind(sideFiles) }, this.stats);
      await session.recall();
      await sideFiles.open(source.language);
    } catch (error) {
      await close();
      throw error;
    }
    const writeSideFiles = (files: string[] = []) => sideFiles.write(() => source.facts(), this.stats, files);
    return { session, writeSideFiles, close };
  }
}
