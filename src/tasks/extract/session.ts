import { UsageError } from "../../core/errors.js";
import type { Judge } from "../../core/rules/judge.js";
import type { RunFacts } from "../../node/extract/facts.js";
import { excludeSentences } from "../../node/extract/exclude.js";
import type { CandidateBatch, Candidates } from "./candidates.js";
import { pick, type PickSettings, type Picks } from "./picker.js";
import { requireWhole } from "../run/inputs.js";
import type { Batch, Position, Shard } from "../run/options.js";
import type { Fingerprint } from "../../node/state/fingerprint.js";
import { consultLedger, describeLedger, Ledger } from "../../node/state/ledger.js";
import { RecalledKeys } from "../../node/state/recalled-keys.js";
import { looseKey } from "./sentence-key.js";
import { addStats, type Stats } from "./stats.js";

export interface PickOptions {
  /** Stop after this many sentences. */
  limit?: number;
  /** The path of a ledger: nothing is taken from its articles, none of its sentences is repeated, and it is updated. */
  ledger?: string;
  /** Files of sentences that a corpus already has. */
  exclude?: string[];
  /** Sentences that differ only in case, punctuation or typography count as repeats. */
  distinct?: boolean;
  onNotice?: (message: string) => void;
  /** What is good to know, but no warning. */
  onInfo?: (message: string) => void;
  /** @internal Sees each batch and what was taken from it. */
  onPicks?: (batch: CandidateBatch | undefined, taken: Candidates[]) => void | Promise<void>;
}

/** Follows a run, for a report. */
export interface Observer<Notes = unknown> {
  /** It runs in place of the extraction's own step, and adds `notes` to each batch. */
  step: string;
  /** A batch's notes, and what was taken from it. */
  add(notes: Notes, taken: Candidates[]): void;
  /** JSON data, for checkpoints. */
  save(): unknown;
  restore(saved: unknown): void;
}

/** Where candidates come from: inputs that are read, or parts that are merged. */
export interface CandidateSource extends Pick<PickSettings, "maxPerArticle" | "keepRepeats" | "distinct"> {
  batches(from?: Position): AsyncIterable<Batch<CandidateBatch>>;
  /** All that decides the candidates, but the input. */
  fingerprint(): Fingerprint;
  /** Changes when the input does. */
  stamp(): string;
  facts?: () => RunFacts | undefined;
  shard?: Shard & { sampleInput: () => Promise<string> };
  /** The limit where the options have none. */
  limit?: number;
  observer?: Observer;
  /** For candidates that are only screened. */
  loadJudge?: () => Promise<Judge>;
  /** `finished`: the output is saved, so nothing is needed for a resume. */
  close(finished: boolean): Promise<void>;
}

/** A later run on the ledger may ask for `distinct`, and by then the sentences are gone. */
function withLooseKeys({ taken, entries }: Picks): number[] {
  const sentences = taken.flatMap((candidates) => candidates.sentences);
  let next = 0;
  // Each follows its exact key, so that a ledger does not depend on where batches end.
  return entries.flatMap((entry) => (entry < 0 ? entry : [entry, looseKey(sentences[next++]!)]));
}

/** A source of candidates with the memory of what is used: the ledger, the excluded sentences, and its own picks. */
export class PickSession {
  readonly used: RecalledKeys;
  /** None for a shard, which only consults it. */
  ledger?: Ledger;
  ledgerDigest?: string;
  private excluded?: number;
  private readonly distinct: boolean;

  private constructor(
    readonly source: CandidateSource,
    private readonly options: PickOptions,
    readonly stats: Stats,
  ) {
    this.distinct = Boolean(options.distinct || source.distinct);
    this.used = new RecalledKeys(this.distinct);
  }

  get onNotice(): PickOptions["onNotice"] {
    return this.options.onNotice;
  }

  static async open(source: CandidateSource, options: PickOptions, stats: Stats): Promise<PickSession> {
    const session = new PickSession(source, options, stats);
    try {
      await session.recall();
      return session;
    } catch (error) {
      await session.close();
      throw error;
    }
  }

  private async recall(): Promise<void> {
    const { limit, ledger, exclude = [], onInfo } = this.options;
    const { keepRepeats, shard } = this.source;
    requireWhole("limit", limit, 0);
    if (keepRepeats && (ledger || shard || this.distinct || exclude.length > 0)) {
      throw new UsageError(
        "--no-check keeps no cap and drops no repeats, so it cannot go with --ledger, --exclude, --distinct or --shard.",
      );
    }
    if (ledger) await this.recallLedger(ledger);
    if (exclude.length > 0)
      this.excluded = await excludeSentences(exclude, this.used.sentences, {
        distinct: this.distinct,
        onInfo,
      });
  }

  private async recallLedger(path: string): Promise<void> {
    this.ledger = this.source.shard ? undefined : await Ledger.open(path, this.used, this.onNotice);
    const stored = this.ledger ? this.ledger.header?.digest : await consultLedger(path, this.used);
    this.ledgerDigest = this.ledger ? (stored ?? "new") : stored;
    this.onNotice?.(describeLedger(path, stored !== undefined, this.used.recalledSentences));
  }

  fingerprint(): Fingerprint {
    return {
      ...this.source.fingerprint(),
      limit: this.options.limit,
      "use of --distinct": this.distinct || undefined,
      "excluded sentences": this.excluded,
    };
  }

  async *picks(
    fits?: PickSettings["fits"],
    from?: Position,
  ): AsyncGenerator<Picks & { position?: Position }> {
    const { maxPerArticle, keepRepeats, observer, loadJudge } = this.source;
    const settings: PickSettings = {
      maxPerArticle,
      keepRepeats,
      distinct: this.distinct,
      limit: this.options.limit ?? this.source.limit ?? Infinity,
      fits,
    };
    if (this.stats.emitted >= settings.limit) return;
    for await (const { result, skipped, position } of this.source.batches(from)) {
      this.stats.skipped += skipped;
      if (result) addStats(this.stats, result.stats);
      if (result) settings.judge ??= await loadJudge?.();
      const picks = pick(result?.offers ?? [], this.used, this.stats, settings);
      if (this.ledger && !this.distinct) picks.entries = withLooseKeys(picks);
      if (result) observer?.add(result.notes, picks.taken);
      await this.options.onPicks?.(result, picks.taken);
      yield { ...picks, position };
      if (this.stats.emitted >= settings.limit) return;
    }
  }

  /** Picks for a reader that cannot give them back, so the ledger hears of each first. */
  async *handOut(fits?: PickSettings["fits"]): AsyncGenerator<Candidates[]> {
    let noted = false;
    try {
      for await (const { taken, entries } of this.picks(fits)) {
        if (entries.length > 0) await this.ledger?.note(entries);
        noted = true;
        if (taken.length > 0) yield taken;
      }
    } finally {
      if (noted) await this.ledger?.commitPending();
    }
  }

  async close(finished = false): Promise<void> {
    await this.ledger?.close();
    await this.source.close(finished);
  }
}
