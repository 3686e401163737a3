// What describes an extraction: its report, its data card, and the list of the sentences that it dropped.
import { UsageError } from "../../core/errors.js";
import { HOLE_MARKS } from "../../core/holes.js";
import type { Rules } from "../../core/rules/rules.js";
import type { CandidateBatch, Candidates } from "../../tasks/extract/candidates.js";
import type { RunFacts } from "../../tasks/extract/facts.js";
import type { CandidateOptions } from "../../tasks/extract/index.js";
import type { Stats } from "../../tasks/extract/stats.js";
import type { Report } from "../../tasks/report/index.js";
import { writeFileAtomic } from "../output/atomic-file.js";
import type { ExtractionCard } from "../results/card.js";
import type { RejectedList } from "./rejected.js";

const shownHoles = (text: string) => text.replace(HOLE_MARKS, "[…]");

export interface RejectedSentence {
  text: string;
  /** The first rule that it failed, or why it was not taken, such as `duplicate`. */
  rule: string;
  /** The offending text, or what the reader left out. */
  match?: string;
  file?: string;
}

/** The files appear when the run has reached its end. */
export interface SideFileOptions {
  /** The path of a web page that shows what the rules did. */
  report?: string;
  /** The path of a data card. */
  card?: string;
  /**
   * For `extractLines`: the path of a table of the sentences that were dropped, or a function that is given each.
   * Of articles, which it would give whole, `stats.rejected` has the counts.
   */
  rejected?: string | ((sentence: RejectedSentence) => void | Promise<void>);
  /** @internal For the card, the words after `sayable`. */
  command?: string[];
}

export class SideFiles {
  private rules?: Rules;
  private report?: Report;
  private card?: ExtractionCard;
  private rejected?: RejectedList;

  constructor(
    private readonly options: SideFileOptions & { seed?: number; shard?: unknown; resume?: boolean },
  ) {
    const { rejected, card, resume, shard } = options;
    if (rejected && resume)
      throw new UsageError(
        "--rejected lists a whole run, so it cannot go with --resume. Leave out one of them.",
      );
    if (card && shard) throw new UsageError("A shard is too little for --card. Give it to `sayable merge`.");
  }

  /** What the judging must do for them. */
  async needs(rules: Rules): Promise<CandidateOptions> {
    const { report, rejected, seed } = this.options;
    this.rules = rules;
    if (report) this.report = new (await import("../../tasks/report/index.js")).Report({ rules, seed });
    return { listsDropped: Boolean(rejected), ...(this.report && { observer: this.report }) };
  }

  async open(language: string): Promise<void> {
    const { card, rejected } = this.options;
    if (card)
      this.card = new (await import("../results/card.js")).ExtractionCard(card, language, this.options);
    if (rejected && typeof rejected === "string")
      this.rejected = new (await import("./rejected.js")).RejectedList(rejected, this.rules);
  }

  async add(batch: CandidateBatch | undefined, taken: Candidates[]): Promise<void> {
    const { rejected } = this.options;
    this.card?.add(taken);
    await this.rejected?.add(batch?.candidates ?? []);
    if (typeof rejected !== "function") return;
    for (const { dropped = [], origin } of batch?.candidates ?? []) {
      for (const { text, rule, match } of dropped)
        await rejected({
          text: shownHoles(text),
          rule,
          match: match && shownHoles(match),
          file: origin?.file,
        });
    }
  }

  /** `files` hold the sentences, if they were saved. */
  async write(facts: () => RunFacts, stats: Stats, files: string[]): Promise<void> {
    await this.rejected?.finish();
    if (this.report) await writeFileAtomic(this.options.report!, this.report.html(stats));
    await this.card?.write(facts(), stats, files);
  }

  async close(): Promise<void> {
    await this.rejected?.close();
  }
}
