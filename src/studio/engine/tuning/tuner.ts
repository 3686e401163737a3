import { UsageError } from "../../../core/errors.js";
import { digest } from "../../../core/rules/digest.js";
import type { ChangeCause, EditorState, Fix, RuleProblem, RuleText, TuningState } from "../../protocol.js";
import type { JudgingWorker } from "../judging/judging-worker.js";
import { Turns } from "../turns.js";
import { WORDING } from "../../wording.js";
import { editToml } from "./edit-toml.js";
import { settingsForFix } from "./fixes.js";
import type { TuningJournal, UndoStep } from "./journal.js";
import type { GoodRules, LiveRules } from "./live-rules.js";
import { withChanges } from "./merge.js";

/** What a user does to the rules. Each step starts from the files as they are on the disk. */
export class Tuner {
  private readonly turns = new Turns();

  constructor(
    private readonly rules: LiveRules,
    private readonly journal: TuningJournal,
    private readonly judging: JudgingWorker,
  ) {}

  state(): Promise<TuningState> {
    return this.inTurn(() => {
      const { revision, overview, latest, problem } = this.rules;
      const history = this.journal.steps.map(({ cause, gained, lost }) => ({ cause, gained, lost }));
      return { revision, overview: overview!, latest, history, canUndo: this.canUndo, fileProblem: problem };
    });
  }

  /** Refuses while the files are faulty. */
  requireGood(): Promise<GoodRules> {
    return this.inTurn(() => this.good);
  }

  fix(fix: Fix): Promise<void> {
    const { rules } = this;
    return this.inTurn(async () => {
      // A list in this file replaces that of a file which it extends, so a fix starts from the values in force.
      const { settings, language } = this.good.rules;
      const isNew = ([key, value]: [string, unknown]) =>
        JSON.stringify(value) !== JSON.stringify(Reflect.get(settings, key));
      const changes = Object.fromEntries(
        Object.entries(settingsForFix(fix, settings, language)).filter(isNew),
      );
      await this.change(
        editToml(this.good.text, () => changes),
        fix,
      );
      const { gained, lost, cause } = rules.latest!;
      if (gained + lost > 0 || (cause.kind === "nothing" && !("text" in fix))) return;
      rules.latest = { ...rules.latest!, inTheWay: await this.judging.call("inTheWay", fix) };
    });
  }

  /** Has the rules use the dictionary that lies beside them. */
  useDictionary(): Promise<void> {
    return this.inTurn(async () => {
      const text = editToml(this.good.text, () => ({ dictionary: "auto" }));
      if (text !== this.good.text) await this.change(text, { kind: "dictionary" });
      else if (this.rules.latest) this.rules.latest.cause = { kind: "dictionary" };
    });
  }

  /** Puts a new draft in the earlier one's place, with the user's own changes. */
  redraft(fresh: string, textId: string): Promise<void> {
    return this.inTurn(async () => {
      const { drafted } = this.journal;
      if (!drafted) throw new UsageError(WORDING.server.notDrafted);
      const text = withChanges(fresh, { before: drafted.text, after: this.good.text }, "change");
      await this.change(text, { kind: "redraft" }, { drafted });
      await this.journal.keepDrafted({ text: fresh, fitting: [textId] });
    });
  }

  /** The user wants no new draft for this text. */
  keepRules(textId: string): Promise<void> {
    return this.inTurn(async () => {
      const { drafted } = this.journal;
      if (drafted) await this.journal.keepDrafted({ ...drafted, fitting: [...drafted.fitting, textId] });
    });
  }

  /** Gives the change that is undone. */
  undo(): Promise<ChangeCause> {
    return this.inTurn(async () => {
      if (!this.canUndo) throw new UsageError(WORDING.server.cannotUndo);
      const { before, cause } = this.journal.steps[0]!;
      await this.rules.replace(before, { kind: "undo" });
      await this.journal.pop();
      return cause;
    });
  }

  editor(): Promise<EditorState> {
    return this.inTurn(() => ({ file: this.file, draft: this.journal.draft }));
  }

  /** Tells what is wrong with a text. What `isTyped` is kept, unless it is the file's own. */
  checkDraft(draft: RuleText, isTyped: boolean): Promise<RuleProblem[]> {
    return this.inTurn(async () => {
      const isEdited = draft.text !== this.file.text && digest(draft.text) !== draft.base;
      if (isTyped) await this.journal.keepDraft(isEdited ? draft : undefined);
      return this.rules.problemsOf(draft.text);
    });
  }

  /** What has changed in the file since the typing began is kept too. */
  save({ text, base }: RuleText): Promise<void> {
    return this.inTurn(async () => {
      await this.change(base === this.file.base ? text : await this.merged({ text, base }), { kind: "edit" });
      await this.journal.keepDraft(undefined);
    });
  }

  private async merged({ text, base }: RuleText): Promise<string> {
    const before = this.journal.textWith(base);
    if (before === undefined || this.rules.problem) throw new UsageError(WORDING.server.changedOutside);
    await this.rules.folder.load({ text, settingsOnly: true, lexicon: false });
    return withChanges(text, { before, after: this.file.text }, "text");
  }

  private get file(): RuleText {
    const { seen, good } = this.rules;
    return { text: seen!.text ?? good!.text, base: digest(seen!.text) };
  }

  private get good(): GoodRules {
    if (this.rules.problem) throw new UsageError(WORDING.server.mendFirst(this.rules.problem));
    return this.rules.good!;
  }

  /** Not past a change from outside, which that would overwrite. */
  private get canUndo(): boolean {
    const [last] = this.journal.steps;
    return last !== undefined && last.cause.kind !== "outside" && last.after === this.rules.seen!.text;
  }

  private async change(text: string, cause: ChangeCause, more?: Partial<UndoStep>): Promise<void> {
    const { rules } = this;
    const before = rules.good!.text;
    if (text === rules.seen!.text && !rules.problem) {
      rules.latest = { cause: { kind: "nothing" }, gained: 0, lost: 0 };
      rules.revision++;
      return;
    }
    const change = await rules.replace(text, cause);
    await this.journal.push({ ...change, ...more, before, after: text });
  }

  /** Also one that was made while the studio was not running. */
  private async noteOutsideEdit(): Promise<void> {
    const { good: before } = this.journal;
    const { latest, good } = this.rules;
    const { gained = 0, lost = 0 } = latest ?? {};
    if (before === undefined || before === good!.text) return this.journal.keepGood(good!.text);
    await this.journal.push({ cause: { kind: "outside" }, gained, lost, before, after: good!.text });
  }

  private inTurn<Result>(job: () => Result | Promise<Result>): Promise<Result> {
    return this.turns.take(async () => {
      await this.rules.refresh();
      // On a full disk, the page must still get its answer.
      if (!this.rules.problem) await this.noteOutsideEdit().catch(() => undefined);
      return job();
    });
  }
}
