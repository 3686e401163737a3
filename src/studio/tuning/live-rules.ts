import { isDeepStrictEqual } from "node:util";
import { messageOf, UsageError } from "../../core/errors.js";
import type { JudgingThread } from "../judging/thread.js";
import type { ChangeCause, Overview, TuningChange } from "../protocol.js";
import { WORDING } from "../wording.js";
import { type RuleSnapshot, snapshotOf, writeRuleText } from "./rule-disk.js";

/** Keeps the sample's verdicts in step with the rule folder. While that is faulty, the last good ones stay. */
export class LiveRules {
  revision = 0;
  overview?: Overview;
  latest?: TuningChange;
  problem?: string;
  /** The files as they were last seen, good or not. */
  seen?: RuleSnapshot;
  /** The files that the verdicts are from. */
  good?: RuleSnapshot & { text: string };

  constructor(
    readonly language: string,
    readonly ruleFile: string,
    private readonly thread: JudgingThread,
  ) {}

  /** Takes in what another program changed. */
  async refresh(): Promise<void> {
    try {
      const found = await snapshotOf(this.language, this.ruleFile);
      if (isDeepStrictEqual(found, this.seen)) return;
      const isLearnt = isDeepStrictEqual({ ...found, lexiconStamp: this.seen?.lexiconStamp }, this.seen);
      this.seen = found;
      this.revision++;
      if (found.text === undefined) throw new UsageError(WORDING.server.ruleFileGone(this.ruleFile));
      const outcome = await this.thread.call("use", { ...found, text: found.text });
      this.accept(
        { ...found, text: found.text },
        outcome,
        this.good && { kind: isLearnt ? "learnt" : "outside" },
      );
    } catch (error) {
      this.problem = messageOf(error);
    }
  }

  /** For a start with a faulty rule file, so that the page can show it and the user can mend it. */
  async standIn(text: string): Promise<void> {
    if (!this.seen) throw new UsageError(this.problem);
    this.good = { ...this.seen, text };
    this.overview = (await this.thread.call("use", this.good)).overview;
  }

  /** Puts a deleted file back, as it last worked. */
  async restore(): Promise<void> {
    await writeRuleText(this.ruleFile, this.good!.text);
    await this.refresh();
  }

  /** Tries a new content on the sample, and writes it only if it works and the file is as it was. */
  async replace(text: string, cause: ChangeCause): Promise<TuningChange> {
    const { language, ruleFile, seen, good } = this;
    const outcome = await this.thread.call("use", { ...seen!, text });
    try {
      if ((await snapshotOf(language, ruleFile)).text !== seen!.text)
        throw new UsageError(WORDING.server.changedOutside);
      await writeRuleText(ruleFile, text);
    } catch (error) {
      await this.thread.call("use", good!);
      this.latest = undefined;
      throw error;
    }
    const written = { ...(await snapshotOf(language, ruleFile)), lexiconStamp: seen!.lexiconStamp, text };
    this.accept(written, outcome, cause);
    return this.latest!;
  }

  private accept(
    files: RuleSnapshot & { text: string },
    { overview, gained, lost }: Omit<TuningChange, "cause"> & { overview: Overview },
    cause: ChangeCause | undefined,
  ): void {
    this.seen = files;
    this.good = files;
    this.overview = overview;
    this.latest = cause && { cause, gained, lost };
    this.problem = undefined;
    this.revision++;
  }
}
