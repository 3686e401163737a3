import type { Judge } from "../../core/rules/judge.js";
import type { Sentence } from "../../core/types.js";
import { inSteps } from "../../formats/bytes/streams.js";
import { requireWhole } from "../run/inputs.js";
import type { Batch, Position, Shard } from "../run/options.js";
import type { CandidateBatch, Candidates } from "./candidates.js";
import type { Fingerprint, RunFacts } from "./facts.js";
import { type OutputLayout, textOfPicks } from "./layout.js";
import { picking, type PickSettings, type Picks, UsedKeys } from "./picker.js";
import { addStats, emptyStats, type Stats } from "./stats.js";

export interface SessionOptions {
  /** Stop after this many sentences. */
  limit?: number;
  /** Sentences that differ only in case, punctuation or typography count as repeats. Default: as the rules say. */
  distinct?: boolean;
  /** Ends the run with the signal's reason. No sentence comes after it. */
  signal?: AbortSignal;
  /** @internal Sees each batch and what was taken from it. */
  onPicks?: (batch: CandidateBatch | undefined, taken: Candidates[]) => void | Promise<void>;
}

/** Follows a run, for a report. */
export interface Observer<Notes = unknown> {
  /** It runs in place of the extraction's own step, and adds `notes` to each batch. */
  step: string;
  /** A batch's notes, and what was taken from it. `isUsed` says whether a key's article has given sentences. */
  add(notes: Notes, taken: Candidates[], isUsed: (key: number) => boolean): void;
  /** JSON data, for checkpoints. */
  save(): unknown;
  restore(saved: unknown): void;
}

/** Where candidates come from: inputs that are read, or parts that are merged. */
export interface CandidateSource extends Pick<PickSettings, "maxPerArticle" | "keepRepeats" | "distinct"> {
  language: string;
  batches(from?: Position): AsyncIterable<Batch<CandidateBatch>>;
  /** All that decides the candidates, but the input. */
  fingerprint(): Fingerprint;
  facts(): RunFacts;
  shard?: Shard;
  /** The limit where the options have none. */
  limit?: number;
  observer?: Observer;
  /** For candidates that have met only the cheap checks. */
  loadJudge?: () => Promise<Judge>;
  /** Those of some sentences that its rules take. Parts have no rules. */
  passing?: (sentences: string[]) => Promise<string[]>;
}

/** Picks from a source's candidates, once: take its `sentences`, or its `text` in a layout. */
export class PickSession {
  readonly used = new UsedKeys();
  protected readonly distinct: boolean;
  /** For a session that knows of earlier runs. */
  protected readonly memory: Pick<PickSettings, "logsLooseKeys" | "otherForms"> = {};
  /** For a session that knows what readers have said. */
  protected revise?: (taken: Candidates[]) => Candidates[];

  constructor(
    readonly source: CandidateSource,
    private readonly settings: SessionOptions = {},
    readonly stats: Stats = emptyStats(),
  ) {
    requireWhole("limit", settings.limit, 0);
    this.distinct = Boolean(settings.distinct ?? source.distinct);
  }

  fingerprint(): Fingerprint {
    return {
      ...this.source.fingerprint(),
      limit: this.settings.limit,
      "use of --distinct": this.distinct || undefined,
    };
  }

  async *sentences(): AsyncGenerator<Sentence> {
    for await (const taken of this.handOut()) {
      for (const { sentences, rewritings, origin } of taken) {
        for (const [index, text] of sentences.entries()) {
          this.settings.signal?.throwIfAborted();
          yield { text, ...rewritings?.[index], ...origin };
        }
      }
    }
  }

  /** The output, in stretches of whole lines. */
  async *text(layout: OutputLayout): AsyncGenerator<string> {
    let { header } = layout;
    for await (const taken of this.handOut(layout.fits)) {
      this.settings.signal?.throwIfAborted();
      yield header + textOfPicks(taken, layout);
      header = "";
    }
    yield header + layout.footer(this.stats);
  }

  async *picks(
    fits?: PickSettings["fits"],
    from?: Position,
  ): AsyncGenerator<Picks & { position?: Position }> {
    const { source, stats, used, distinct } = this;
    const { maxPerArticle, keepRepeats } = source;
    const { limit = source.limit ?? Infinity, signal, onPicks } = this.settings;
    const settings: PickSettings = { maxPerArticle, keepRepeats, distinct, limit, fits, ...this.memory };
    const isUsed = (key: number) => used.articles.has(key);
    signal?.throwIfAborted();
    if (stats.emitted >= limit) return;
    for await (const { result, skipped, position } of source.batches(from)) {
      stats.skipped += skipped;
      if (result) addStats(stats, result.stats);
      if (result) settings.judge ??= await source.loadJudge?.();
      signal?.throwIfAborted();
      const picks = await inSteps(picking(result?.candidates ?? [], used, stats, settings), signal);
      if (this.revise) picks.taken = this.revise(picks.taken);
      if (result) source.observer?.add(result.notes, picks.taken, isUsed);
      await onPicks?.(result, picks.taken);
      yield { ...picks, position };
      signal?.throwIfAborted();
      if (stats.emitted >= limit) return;
    }
  }

  /** Picks for a reader that cannot give them back. */
  protected async *handOut(fits?: PickSettings["fits"]): AsyncGenerator<Candidates[]> {
    for await (const { taken } of this.picks(fits)) if (taken.length > 0) yield taken;
  }
}
