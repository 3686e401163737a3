import { messageOf, UsageError } from "../../../core/errors.js";
import { rulesDigest } from "../../../core/rules/digest.js";
import type { Rules } from "../../../core/rules/rules.js";
import type { ChangeCause, Overview, RuleProblem, TuningChange } from "../../protocol.js";
import { WORDING } from "../../wording.js";
import type { JudgingWorker } from "../judging/judging-worker.js";
import type { JudgingOutcome } from "../judging/sample-judge.js";
import type { RuleFolder, RuleSnapshot } from "./rule-folder.js";

type Readable = RuleSnapshot & { text: string };

/** Rules that work, with the files that they are from. */
export interface GoodRules extends Readable {
  rules: Rules;
  /** Of all in them that decides a verdict. */
  digest: string;
}

const isSame = (one: RuleSnapshot, other?: RuleSnapshot) =>
  one.text === other?.text && one.fault === other?.fault && one.listsStamp === other?.listsStamp;

/** Keeps the sample's verdicts in step with the rule folder. While that is faulty, the last good ones stay. */
export class LiveRules {
  revision = 0;
  overview?: Overview;
  latest?: TuningChange;
  problem?: string;
  /** The files as they were last seen, good or not. */
  seen?: RuleSnapshot;
  /** What the verdicts are from. */
  good?: GoodRules;

  constructor(
    readonly folder: RuleFolder,
    private readonly judging: JudgingWorker,
  ) {}

  /** Takes in what another program changed. */
  async refresh(): Promise<void> {
    try {
      const found = await this.folder.snapshot();
      const isLearnt = isSame(found, this.seen);
      if (isLearnt && found.lexiconStamp === this.seen!.lexiconStamp) return;
      this.seen = found;
      this.revision++;
      const { text, fault } = found;
      if (text === undefined) throw new UsageError(fault ?? WORDING.server.ruleFileGone(this.folder.path));
      const cause = this.good && ({ kind: isLearnt ? "learnt" : "outside" } as const);
      this.accept(await this.tryOut({ ...found, text }), cause);
    } catch (error) {
      this.problem = messageOf(error);
    }
  }

  /** For a start with a faulty rule file, so that the page can show it and the user can mend it. */
  async standIn(text: string): Promise<void> {
    if (!this.seen) throw new UsageError(this.problem);
    ({ good: this.good, overview: this.overview } = await this.tryOut({ ...this.seen, text }));
  }

  /** Tries a new content on the sample, and writes it only if it works and the file is as it was. */
  async replace(text: string, cause: ChangeCause): Promise<TuningChange> {
    const { folder, seen } = this;
    const tried = await this.tryOut({ ...seen!, fault: undefined, text });
    try {
      if ((await folder.snapshot()).text !== seen!.text) throw new UsageError(WORDING.server.changedOutside);
      await folder.write(text);
    } catch (error) {
      await this.judging.call("use", this.good!.rules);
      this.latest = undefined;
      throw error;
    }
    tried.good.listsStamp = (await folder.snapshot()).listsStamp;
    this.accept(tried, cause);
    return this.latest!;
  }

  /** What is wrong with a text as the rule file's content. */
  async problemsOf(text: string): Promise<RuleProblem[]> {
    const { path } = this.folder;
    const problem = (message: string, severity: RuleProblem["severity"]): RuleProblem => {
      const [place, line] = (message.startsWith(path) && /^:(\d+): /.exec(message.slice(path.length))) || [];
      if (!place) return { message, severity };
      return { message: message.slice(path.length + place.length), line: Number(line), severity };
    };
    try {
      const { warnings } = await this.folder.load({ text, lexicon: false });
      return warnings.map((warning) => problem(warning, "warning"));
    } catch (error) {
      return [problem(messageOf(error), "error")];
    }
  }

  private async tryOut(files: Readable): Promise<JudgingOutcome & { good: GoodRules }> {
    const lexicon = this.good?.lexiconStamp === files.lexiconStamp ? this.good.rules.lexicon : undefined;
    const rules = await this.folder.load({ text: files.text, lexicon });
    const judged = this.judging.call("use", rules);
    const good = { ...files, rules, digest: rulesDigest(rules) };
    return { ...(await judged), good };
  }

  private accept(
    { good, overview, gained, lost }: JudgingOutcome & { good: GoodRules },
    cause?: ChangeCause,
  ): void {
    this.seen = good;
    this.good = good;
    this.overview = overview;
    this.latest = cause && { cause, gained, lost };
    this.problem = undefined;
    this.revision++;
  }
}
