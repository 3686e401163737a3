import { readFile } from "node:fs/promises";
import { fileError, UsageError } from "../../core/errors.js";
import { digest } from "../../core/rules/digest.js";
import type { Candidates } from "../../tasks/extract/candidates.js";
import type { Fingerprint } from "../../tasks/extract/facts.js";
import { type PickSettings, SAME_SENTENCE, UsedKeys } from "../../tasks/extract/picker.js";
import { type CandidateSource, PickSession, type SessionOptions } from "../../tasks/extract/session.js";
import { sentenceKey } from "../../tasks/extract/sentence-key.js";
import type { Stats } from "../../tasks/extract/stats.js";
import { excludeSentences } from "./exclude.js";
import { consultLedger, describeLedger, Ledger } from "./ledger.js";

export interface PickOptions extends SessionOptions {
  /** The path of a ledger: nothing is taken from its articles, none of its sentences is repeated, and it is updated. */
  ledger?: string;
  /** Files of sentences that a corpus already has. */
  exclude?: string[];
  /** The path of the studio's `verdicts.jsonl`. Rejected sentences are left out after the pick, and corrections made. */
  verdicts?: string;
  /** With `verdicts`: leave out the sentences that nobody has seen, too. */
  onlySeen?: boolean;
  onNotice?: (message: string) => void;
  /** What is good to know, but no warning. */
  onInfo?: (message: string) => void;
}

/** A source of candidates whose run can be resumed, or be a shard. */
export interface OpenSource extends CandidateSource {
  /** Changes when the input does. */
  stamp(): string;
  /** Of a shard: the same for the same input on any machine. */
  sampleInput?: () => Promise<string>;
  /** `finished`: the output is saved, so nothing is needed for a resume. */
  close(finished: boolean): Promise<void>;
}

/** Used keys that are filled from ledgers and key logs. Those hold each sentence's loose key too. */
class RecalledKeys extends UsedKeys {
  /** How many sentences have been read in. */
  recalledSentences = 0;

  /** Without `distinct`, loose keys would only take room. */
  constructor(private readonly distinct: boolean) {
    super();
  }

  override addEntries(entries: Float64Array): void {
    const wanted = new Float64Array(entries.length);
    let count = 0;
    for (let at = 0; at < entries.length; at++) {
      const entry = entries[at]!;
      const isLoose = !Number.isInteger(entry);
      if (entry > 0 && !isLoose) this.recalledSentences++;
      if (entry === SAME_SENTENCE) this.recalledSentences--;
      if (this.distinct || !isLoose) wanted[count++] = entry;
    }
    super.addEntries(wanted.subarray(0, count));
  }
}

/** A session that knows what earlier runs used: from a ledger, and from files of excluded sentences. */
export class LedgerSession extends PickSession {
  override readonly used: RecalledKeys = new RecalledKeys(this.distinct);
  /** None for a shard, which only consults it. */
  ledger?: Ledger;
  ledgerDigest?: string;
  private excluded?: number;
  private verdictsDigest?: string;

  constructor(
    override readonly source: OpenSource,
    readonly options: PickOptions,
    stats: Stats,
  ) {
    super(source, options, stats);
  }

  /** Reads the ledger and the excluded sentences. It comes before any pick. */
  async recall(): Promise<void> {
    const { ledger, exclude = [], onInfo, signal } = this.options;
    const { source, distinct, used } = this;
    if (source.keepRepeats && (ledger || source.shard || distinct || exclude.length > 0)) {
      throw new UsageError(
        "--no-check keeps no cap and drops no repeats, so it cannot go with --ledger, --exclude, --distinct or --shard.",
      );
    }
    await this.recallVerdicts();
    if (ledger) await this.recallLedger(ledger);
    if (exclude.length === 0) return;
    this.excluded = await excludeSentences(exclude, used.excluded, { distinct, onInfo, signal });
    const { createFormFinder } = await import("../../core/pipeline/other-forms.js");
    this.memory.otherForms = await createFormFinder(source.language);
  }

  private async recallVerdicts(): Promise<void> {
    const { verdicts: path, onlySeen, ledger } = this.options;
    if (onlySeen && path === undefined)
      throw new UsageError("--only-seen needs --verdicts FILE, which says what was seen.");
    if (path === undefined) return;
    if (this.source.shard) throw new UsageError("A shard takes no --verdicts. Give them to `sayable merge`.");
    if (onlySeen && ledger)
      throw new UsageError(
        "The ledger would count the unseen sentences as used. Leave out --only-seen, or --ledger.",
      );
    const [{ applyVerdicts, Verdicts }, { afterVerdicts }] = await Promise.all([
      import("../../tasks/verdicts/verdicts.js"),
      import("../../tasks/verdicts/picks.js"),
    ]);
    const content = await readFile(path, "utf8").catch((error: unknown) =>
      Promise.reject(fileError(path, error)),
    );
    const verdicts = Verdicts.parse(content, path);
    const { corrections } = verdicts;
    const passing = new Set(
      corrections.length > 0 && this.source.passing ? await this.source.passing(corrections) : corrections,
    );
    const passes = (correction: string) =>
      passing.has(correction) && !this.used.excluded.has(sentenceKey(correction));
    const apply = applyVerdicts(verdicts, { passes, onlySeen });
    this.revise = (taken) => afterVerdicts(taken, apply, this.stats);
    this.verdictsDigest = digest(content, onlySeen);
  }

  private async recallLedger(path: string): Promise<void> {
    const { onNotice } = this.options;
    this.ledger = this.source.shard ? undefined : await Ledger.open(path, this.used, onNotice);
    this.memory.logsLooseKeys = this.ledger !== undefined;
    const stored = this.ledger ? this.ledger.header?.digest : await consultLedger(path, this.used);
    this.ledgerDigest = this.ledger ? (stored ?? "new") : stored;
    onNotice?.(describeLedger(path, stored !== undefined, this.used.recalledSentences));
  }

  override fingerprint(): Fingerprint {
    return { ...super.fingerprint(), "excluded sentences": this.excluded, verdicts: this.verdictsDigest };
  }

  /** The reader cannot give them back, so the ledger hears of each pick first. */
  protected override async *handOut(fits?: PickSettings["fits"]): AsyncGenerator<Candidates[]> {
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
}
