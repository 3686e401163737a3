import { UsageError } from "../../core/errors.js";
import { digest } from "../../node/state/digest.js";
import type { ChangeCause, EditorState, Fix, RuleText, TuningState } from "../protocol.js";
import { Turns } from "../turns.js";
import { WORDING } from "../wording.js";
import { editToml } from "./edit-toml.js";
import { settingsForFix } from "./fixes.js";
import type { TuningJournal } from "./journal.js";
import type { LiveRules } from "./live-rules.js";

/** What a user does to the rules. Each step starts from the files as they are on the disk. */
export class Tuner {
  private readonly turns = new Turns();

  constructor(
    private readonly rules: LiveRules,
    private readonly journal: TuningJournal,
  ) {}

  /** Changes with anything that the verdicts depend on. */
  get stamp(): string {
    return digest(this.rules.good);
  }

  state(): Promise<TuningState> {
    return this.inTurn(() => {
      const { revision, overview, latest, problem } = this.rules;
      const history = this.journal.steps.map(({ cause, gained, lost }) => ({ cause, gained, lost }));
      return { revision, overview: overview!, latest, history, canUndo: this.canUndo, fileProblem: problem };
    });
  }

  /** Refuses while the files are faulty. */
  requireGood(): Promise<string> {
    return this.inTurn(() => this.goodText);
  }

  fix(fix: Fix): Promise<void> {
    const { language } = this.rules;
    return this.inTurn(() =>
      this.change(
        editToml(this.goodText, (settings) => settingsForFix(fix, settings, language)),
        fix,
      ),
    );
  }

  undo(): Promise<void> {
    return this.inTurn(async () => {
      if (!this.canUndo) throw new UsageError(WORDING.server.cannotUndo);
      await this.rules.replace(this.journal.steps[0]!.before, { kind: "undo" });
      await this.journal.pop();
    });
  }

  editor(): Promise<EditorState> {
    return this.inTurn(() => ({ file: this.file, draft: this.journal.draft }));
  }

  keepDraft(draft: RuleText): Promise<void> {
    return this.inTurn(() => {
      const isEdited = draft.text !== this.file.text && digest(draft.text) !== draft.base;
      return this.journal.keepDraft(isEdited ? draft : undefined);
    });
  }

  save({ text, base }: RuleText): Promise<void> {
    return this.inTurn(async () => {
      if (base !== this.file.base) throw new UsageError(WORDING.server.changedOutside);
      if (this.rules.seen!.text === undefined) await this.rules.restore();
      await this.change(text, { kind: "edit" });
      await this.journal.keepDraft(undefined);
    });
  }

  private get file(): RuleText {
    const { seen, good } = this.rules;
    return { text: seen!.text ?? good!.text, base: digest(seen!.text) };
  }

  private get goodText(): string {
    if (this.rules.problem) throw new UsageError(WORDING.server.mendFirst(this.rules.problem));
    return this.rules.good!.text;
  }

  /** Not past a change from outside, which that would overwrite. */
  private get canUndo(): boolean {
    const [last] = this.journal.steps;
    return last !== undefined && last.after === this.rules.seen!.text;
  }

  private async change(text: string, cause: ChangeCause): Promise<void> {
    const { rules } = this;
    const before = rules.good!.text;
    if (text === rules.seen!.text && !rules.problem) {
      rules.latest = { cause: { kind: "nothing" }, gained: 0, lost: 0 };
      rules.revision++;
      return;
    }
    const change = await rules.replace(text, cause);
    await this.journal.push({ ...change, before, after: text });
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
