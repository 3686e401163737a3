import { UsageError } from "../errors.js";
import type { Judge } from "../rules/judge.js";
import { excludeSentences } from "./exclude.js";
import type { Harvest, Offer } from "./harvest.js";
import { pick, type Picking, type Picks, Used } from "./picker.js";
import { requireWhole } from "./reading/inputs.js";
import type { Batch, Position, Shard } from "./reading/options.js";
import type { Fingerprint } from "./state/fingerprint.js";
import { consultLedger, Ledger } from "./state/ledger.js";
import { addStats, type Stats } from "./stats.js";

export interface PickOptions {
  /** Stop after this many sentences. */
  limit?: number;
  /** The path of a ledger: nothing is taken from its articles, none of its sentences is repeated, and it is updated. */
  ledger?: string;
  /** Files of sentences that a corpus already has. */
  exclude?: string[];
  onNotice?: (message: string) => void;
}

/** Follows a run, for a report. `module` exports `createNoteTaker` (see harvest.ts). */
export interface Observer<Notes = unknown> {
  module: URL;
  /** A batch's notes, and what was taken from it. */
  add(notes: Notes, taken: Offer[]): void;
  /** JSON data, for checkpoints. */
  save(): unknown;
  restore(saved: unknown): void;
}

/** Where offers come from: inputs that are read, or parts that are merged. */
export interface Production extends Pick<Picking, "maxPerArticle" | "keepRepeats"> {
  batches(from?: Position): AsyncIterable<Batch<Harvest>>;
  /** All that decides the offers, but the input. */
  fingerprint(): Fingerprint;
  /** Changes when the input does. */
  stamp(): string;
  shard?: Shard & { sampleInput: () => Promise<string> };
  /** The limit where the options have none. */
  limit?: number;
  observer?: Observer;
  /** For offers that are only screened. */
  loadJudge?: () => Promise<Judge>;
  /** `finished`: the output is saved, so nothing is needed for a resume. */
  close(finished: boolean): Promise<void>;
}

/** A production with the memory of what is used: the ledger, the excluded sentences, and its own picks. */
export class Session {
  readonly used = new Used();
  /** None for a shard, which only consults it. */
  ledger?: Ledger;
  ledgerDigest?: string;
  private excluded?: number;

  private constructor(
    readonly production: Production,
    private readonly options: PickOptions,
    private readonly stats: Stats,
  ) {}

  static async open(production: Production, options: PickOptions, stats: Stats): Promise<Session> {
    const session = new Session(production, options, stats);
    try {
      await session.recall();
      return session;
    } catch (error) {
      await session.close();
      throw error;
    }
  }

  private async recall(): Promise<void> {
    const { limit, ledger, exclude = [] } = this.options;
    const { keepRepeats, shard } = this.production;
    requireWhole("limit", limit, 0);
    if (keepRepeats && (ledger || shard || exclude.length > 0)) {
      throw new UsageError(
        "--no-check keeps no cap and drops no repeats, so it cannot go with --ledger, --exclude or --shard.",
      );
    }
    if (ledger && shard) {
      this.ledgerDigest = await consultLedger(ledger, this.used);
    } else if (ledger) {
      this.ledger = await Ledger.open(ledger, this.used);
      this.ledgerDigest = this.ledger.header?.digest ?? "new";
    }
    if (exclude.length > 0) this.excluded = await excludeSentences(exclude, this.used.sentences);
  }

  fingerprint(): Fingerprint {
    return {
      ...this.production.fingerprint(),
      limit: this.options.limit,
      "excluded sentences": this.excluded,
    };
  }

  async *picks(fits?: Picking["fits"], from?: Position): AsyncGenerator<Picks & { position?: Position }> {
    const { maxPerArticle, keepRepeats, observer, loadJudge } = this.production;
    const picking: Picking = {
      maxPerArticle,
      keepRepeats,
      limit: this.options.limit ?? this.production.limit ?? Infinity,
      fits,
    };
    if (this.stats.emitted >= picking.limit) return;
    for await (const { result, skipped, position } of this.production.batches(from)) {
      this.stats.skipped += skipped;
      if (result) addStats(this.stats, result.stats);
      if (result) picking.judge ??= await loadJudge?.();
      const picks = pick(result?.offers ?? [], this.used, this.stats, picking);
      if (result) observer?.add(result.notes, picks.taken);
      yield { ...picks, position };
      if (this.stats.emitted >= picking.limit) return;
    }
  }

  /** Picks for a reader that cannot give them back, so the ledger hears of each first. */
  async *handOut(fits?: Picking["fits"]): AsyncGenerator<Offer[]> {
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
    await this.production.close(finished);
  }
}
