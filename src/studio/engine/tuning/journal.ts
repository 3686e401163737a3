import { digest } from "../../../core/rules/digest.js";
import type { TuningChange, RuleText } from "../../protocol.js";
import type { StudioFiles } from "../host.js";
import { readStored, writeStored } from "../stored/json-file.js";

const MOST_STEPS = 50;

export interface UndoStep extends TuningChange {
  before: string;
  after: string;
  /** Of a new draft: the one that it replaced. */
  drafted?: Drafted;
}

/** The rule file as it was drafted, to tell the user's own changes by. */
interface Drafted {
  text: string;
  /** The ids of the text that it is from, and of those for which the user keeps it. */
  fitting: string[];
}

interface Content {
  /** The newest first. */
  steps: UndoStep[];
  draft?: RuleText;
  /** The content that the draft was made from. */
  typedOver?: string;
  /** The last content of the rule file that worked. */
  good?: string;
  drafted?: Drafted;
}

/** What outlives the studio beside the rule file: the way back, what was typed but not saved, the last good rules. */
export class TuningJournal {
  private isWritten = true;
  private readonly undone: string[] = [];

  private constructor(
    private readonly files: StudioFiles,
    private readonly path: string,
    private content: Content,
  ) {}

  static async open(files: StudioFiles, path: string): Promise<TuningJournal> {
    return new TuningJournal(
      files,
      path,
      ((await readStored(files, path))?.content ?? { steps: [] }) as Content,
    );
  }

  get steps(): readonly UndoStep[] {
    return this.content.steps;
  }

  get draft(): RuleText | undefined {
    return this.content.draft;
  }

  get good(): string | undefined {
    return this.content.good;
  }

  push(step: UndoStep): Promise<void> {
    return this.save({ steps: [step, ...this.steps].slice(0, MOST_STEPS), good: step.after });
  }

  pop(): Promise<void> {
    this.undone.push(this.steps[0]!.after);
    return this.save({
      steps: this.steps.slice(1),
      good: this.steps[0]?.before,
      drafted: this.steps[0]?.drafted ?? this.drafted,
    });
  }

  /** An earlier content of the rule file, by its digest. */
  textWith(base: string): string | undefined {
    const { typedOver, good } = this.content;
    const known = [
      good,
      typedOver,
      ...this.steps.flatMap(({ before, after }) => [after, before]),
      ...this.undone,
    ];
    return known.find((text) => text !== undefined && digest(text) === base);
  }

  keepDraft(draft: RuleText | undefined): Promise<void> {
    return this.save({ draft, typedOver: draft && this.textWith(draft.base) });
  }

  get drafted(): Drafted | undefined {
    return this.content.drafted;
  }

  keepDrafted(drafted: Drafted): Promise<void> {
    return this.save({ drafted });
  }

  /** A draft that release 0.2.0 or the command wrote says so in its first line. */
  async adoptEarlierDraft(present: string, textId: string): Promise<void> {
    const text = this.steps.at(-1)?.before ?? present;
    if (!this.drafted && /^#.*\bdraft/i.test(text)) await this.keepDrafted({ text, fitting: [textId] });
  }

  keepGood(good: string): Promise<void> {
    return this.save({ good });
  }

  /** What cannot be written is still held, and goes to the disk with the next step. */
  private async save(changed: Partial<Content>): Promise<void> {
    const { content } = this;
    const isSame = Object.entries(changed).every(([key, value]) => content[key as keyof Content] === value);
    if (isSame && this.isWritten) return;
    this.content = { ...content, ...changed };
    this.isWritten = false;
    await writeStored(this.files, this.path, this.content);
    this.isWritten = true;
  }
}
