import { UsageError } from "../../../core/errors.js";
import { digest } from "../../../core/rules/digest.js";
import type { ChangeCause, EditorState, Fix, RuleProblem, RuleText, TuningState } from "../../protocol.js";
import { Turns } from "../turns.js";
import { WORDING } from "../../wording.js";
import { editToml } from "./edit-toml.js";
import { settingsForFix } from "./fixes.js";
import type { TuningJournal, UndoStep } from "./journal.js";
import type { GoodRules, LiveRules } from "./live-rules.js";
import { withOwnChanges } from "./redraft.js";

/** What a user does to the rules. Each step starts from the files as they are on the disk. */
export class Tuner {
  private readonly turns = new Turns();

  constructor(
    private readonly rules: LiveRules,
    private readonly journal: TuningJournal,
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
    const { language } = this.rules.folder;
    return this.inTurn(() =>
      this.change(
        editToml(this.good.text, (settings) => settingsForFix(fix, settings, language)),
        fix,
      ),
    );
  }

  /** Puts a new draft in the earlier one's place, with the user's own changes. */
  redraft(fresh: string, textId: string): Promise<void> {
    return this.inTurn(async () => {
      const { drafted } = this.journal;
      if (!drafted) throw new UsageError(WORDING.server.notDrafted);
      const text = withOwnChanges(fresh, { drafted: drafted.text, mine: this.good.text });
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

  /** Keeps what is typed, and tells what is wrong with it. */
  keepDraft(draft: RuleText): Promise<RuleProblem[]> {
    return this.inTurn(async () => {
      const isEdited = draft.text !== this.file.text && digest(draft.text) !== draft.base;
      await this.journal.keepDraft(isEdited ? draft : undefined);
      return this.rules.problemsOf(draft.text);
    });
  }

  save({ text, base }: RuleText): Promise<void> {
    return this.inTurn(async () => {
      if (base !== this.file.base) throw new UsageError(WORDING.server.changedOutside);
      await this.change(text, { kind: "edit" });
      await this.journal.keepDraft(undefined);
    });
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
    return last !== undefined && last.after === this.rules.seen!.text;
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

  private inTurn<Result>(job: () => Result | Promise<Result>): Promise<Result> {
    return this.turns.take(async () => {
      await this.rules.refresh();
      // On a full disk, the page must still get its answer.
      if (!this.rules.problem) await this.journal.keepGood(this.rules.good!.text).catch(() => undefined);
      return job();
    });
  }
}
