import { createWriteStream } from "node:fs";
import { pipeline } from "node:stream/promises";
import { UsageError } from "../../core/errors.js";
import { isDevice, prepareTarget, systemErrorAt } from "../output/atomic-file.js";
import type { FormatOptions } from "../../formats/output/formats.js";
import { whileLocked } from "../output/lock.js";
import { TSV_MAX_BYTES } from "../../formats/output/tsv.js";
import type { Sentence } from "../../core/types.js";
import type { RunFacts } from "./facts.js";
import { layoutOf, textOfPicks } from "../../tasks/extract/layout.js";
import { type CandidateSource, type PickOptions, PickSession } from "../../tasks/extract/session.js";
import { guardExtraction, type PathOptions } from "../state/paths.js";
import { type SaveOptions, savePicks } from "../state/saving.js";
import { emptyStats, type Stats } from "../../tasks/extract/stats.js";

export type { SaveOptions };

/** One run. Iterate over its sentences, take them as text with `format`, or `save` them; once. */
export class Extraction implements AsyncIterable<Sentence> {
  /** Grows as the run goes. */
  readonly stats: Stats = emptyStats();
  /** After a run in the format `tsv`: what stands in the way of submitting it. */
  readonly warnings: string[] = [];
  /** @internal What a data card says of the job. */
  facts?: RunFacts;
  /** @internal A resumed run found nothing left to do, so it has no figures. */
  wasFinished = false;
  #started = false;
  readonly #openSource: (output?: string) => Promise<CandidateSource>;
  readonly #options: PickOptions & PathOptions;

  /** @internal */
  constructor(openSource: (output?: string) => Promise<CandidateSource>, options: PickOptions & PathOptions) {
    this.#openSource = openSource;
    this.#options = options;
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<Sentence> {
    await guardExtraction(this.#options);
    const session = await this.#open();
    try {
      for await (const taken of session.handOut()) {
        for (const { sentences, origin } of taken) for (const text of sentences) yield { text, ...origin };
      }
    } finally {
      await session.close();
    }
  }

  /** The output, in stretches of whole lines. */
  async *format(options: FormatOptions = {}): AsyncGenerator<string> {
    await guardExtraction(this.#options);
    const session = await this.#open();
    try {
      const layout = await layoutOf(session, options);
      let header = layout.header;
      let bytes = 0;
      for await (const taken of session.handOut(layout.fits)) {
        const text = header + textOfPicks(taken, layout);
        if (layout.maxBytes) bytes += Buffer.byteLength(text);
        yield text;
        header = "";
      }
      yield header + layout.footer(this.stats);
      this.warnings.push(...layout.warnings(this.stats));
      if (bytes >= TSV_MAX_BYTES)
        this.warnings.push(
          "This is over Common Voice's size limit. With -o it is split into files that fit.",
        );
    } finally {
      await session.close();
    }
  }

  /** Writes a file, which appears only when it is complete. Returns its name, or several for a large tsv. */
  async save(path: string, options: SaveOptions = {}): Promise<string[]> {
    if (await isDevice(path)) {
      await pipeline(this.format(options), createWriteStream(path)).catch((error: unknown) => {
        throw systemErrorAt(path, error);
      });
      return [path];
    }
    const role = options.format === "tsv" ? "split result" : "result";
    await guardExtraction(this.#options, { path, role, label: "the output" });
    const target = await prepareTarget(path);
    return whileLocked(target, async () => {
      const session = await this.#open(target);
      let isSaved = false;
      try {
        const layout = await layoutOf(session, options);
        const files = await savePicks(session, layout, target, options);
        isSaved = true;
        this.wasFinished = files === undefined;
        if (files) this.warnings.push(...layout.warnings(this.stats));
        return files ?? [target];
      } finally {
        await session.close(isSaved);
      }
    });
  }

  async #open(output?: string): Promise<PickSession> {
    if (this.#started) throw new UsageError("An extraction runs once. Make a new one to run it again.");
    this.#started = true;
    const source = await this.#openSource(output);
    this.facts = source.facts?.();
    return PickSession.open(source, this.#options, this.stats);
  }
}
