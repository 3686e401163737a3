import { UsageError } from "../../core/errors.js";
import { type Ballot, type Blank, readBallots, refuse } from "./ballots.js";
import { assemblePanel, type ReviewedSentence, type ReviewPanel } from "./panel.js";
import { type Agreement, agreementOf, wilsonInterval } from "./statistics.js";
import { readTable, type SheetFile } from "./table.js";
import { errorKindOf } from "./verdicts.js";

export interface ScoreOptions {
  sheets: SheetFile[];
  /** What an empty verdict means. Default: not judged, but a column of nothing but errors is refused. */
  blank?: Blank;
  onNotice?: (message: string) => void;
}

/** The judged sentences themselves, in the order of the sheets. */
export interface SortedSentences {
  /** Nobody found an error in these. */
  good: string[];
  /** Somebody did. */
  bad: string[];
}

export interface Rate {
  /** Those judged. */
  sentences: number;
  /** From 0 to 1. */
  errorRate: number;
  /** Wilson's, at 95%. */
  interval: [low: number, high: number];
}

/** A sentence counts once, as the share of its reviewers who found an error. */
export interface ReviewScore extends Rate {
  version: 1;
  verdicts: number;
  reviewers: (Rate & { name: string; errors: number })[];
  /** Most costly first. Their rates add up to the whole. */
  kinds: { kind: string; verdicts: number; errorRate: number }[];
  agreement: Agreement | null;
  /** Sentences in which anybody found an error, the most condemned first. */
  flagged: { text: string; errors: number; verdicts: number; comments: string[] }[];
}

const errorsIn = ({ votes }: ReviewedSentence) =>
  [...votes.values()].filter(({ verdict }) => verdict === "error");

function rateOf(errors: number, sentences: number): Rate {
  return {
    sentences,
    errorRate: errors / sentences,
    interval: wilsonInterval(errors / sentences, sentences),
  };
}

function kindsOf(sentences: ReviewedSentence[]): ReviewScore["kinds"] {
  const kinds = new Map<string, ReviewScore["kinds"][number]>();
  for (const sentence of sentences) {
    for (const { comment } of errorsIn(sentence)) {
      const kind = errorKindOf(comment);
      const { verdicts = 0, errorRate = 0 } = kinds.get(kind) ?? {};
      kinds.set(kind, {
        kind,
        verdicts: verdicts + 1,
        errorRate: errorRate + 1 / sentence.votes.size / sentences.length,
      });
    }
  }
  return [...kinds.values()].sort((a, b) => b.errorRate - a.errorRate || (a.kind < b.kind ? -1 : 1));
}

function scoreOf({ reviewers, sentences }: ReviewPanel): ReviewScore {
  const flagged = sentences
    .map((sentence) => {
      const errors = errorsIn(sentence);
      const comments = [...new Set(errors.map(({ comment }) => comment).filter(Boolean))].sort();
      return { text: sentence.text, errors: errors.length, verdicts: sentence.votes.size, comments };
    })
    .filter(({ errors }) => errors > 0)
    .sort((a, b) => b.errors - a.errors || (a.text < b.text ? -1 : 1));
  const faulty = flagged.reduce((sum, { errors, verdicts }) => sum + errors / verdicts, 0);
  return {
    version: 1,
    ...rateOf(faulty, sentences.length),
    verdicts: sentences.reduce((sum, { votes }) => sum + votes.size, 0),
    reviewers: reviewers
      .map((name, reviewer) => {
        const own = sentences.flatMap(({ votes }) => votes.get(reviewer) ?? []);
        const errors = own.filter(({ verdict }) => verdict === "error").length;
        return { name, errors, ...rateOf(errors, own.length) };
      })
      .sort((a, b) => a.name.localeCompare(b.name, "en", { numeric: true })),
    kinds: kindsOf(sentences),
    agreement: agreementOf(sentences.map(({ votes }) => [...votes.values()].map(({ verdict }) => verdict))),
    flagged,
  };
}

/** Scores one shared sheet, or a copy from each reviewer. An unclear cell is an error, never a guess. */
export async function scoreReview(options: ScoreOptions): Promise<ReviewScore> {
  return scoreOf(await readPanel(options));
}

/** The score, with the sentences behind it. */
export async function sortReview(options: ScoreOptions): Promise<SortedSentences & { score: ReviewScore }> {
  const panel = await readPanel(options);
  const garbled = panel.sentences.find(({ mayBeGarbled }) => mayBeGarbled);
  if (garbled) {
    throw new UsageError(
      `"${garbled.text}" may have lost letters when its sheet was saved, so the sentences cannot be handed back. ` +
        "Save the sheet as CSV UTF-8 or XLSX.",
    );
  }
  const texts = (hasError: boolean) =>
    panel.sentences
      .filter((sentence) => errorsIn(sentence).length > 0 === hasError)
      .map(({ text }) => text.replace(/\s*\n\s*/g, " "));
  return { score: scoreOf(panel), good: texts(false), bad: texts(true) };
}

async function readPanel({ sheets, blank, onNotice }: ScoreOptions): Promise<ReviewPanel> {
  const ballots: Ballot[] = [];
  const problems: string[] = [];
  for (const sheet of sheets) {
    const table = await readTable(sheet);
    if (table.oldEncoding) {
      onNotice?.(
        `${table.name} is not UTF-8, so it is read as ${table.oldEncoding}. If letters look wrong, save it as CSV UTF-8.`,
      );
    }
    const read = readBallots(table, blank, onNotice);
    if (read.ballots.length + read.problems.length === 0 && sheets.length > 1)
      onNotice?.(`${table.name} has no verdicts.`);
    ballots.push(...read.ballots);
    problems.push(...read.problems.map(({ text }) => text));
  }
  refuse(problems);
  if (ballots.length === 0) {
    throw new UsageError(
      `${sheets.map(({ name }) => name).join(", ")}: no verdicts yet. Write yes or no beside each sentence, and save as CSV.`,
    );
  }
  return assemblePanel(ballots, onNotice);
}

/** Whether a file is a sheet that somebody has begun to fill. */
export async function holdsVerdicts(file: SheetFile): Promise<boolean> {
  try {
    const { ballots, problems } = readBallots(await readTable(file));
    return ballots.length + problems.length > 0;
  } catch (error) {
    if (error instanceof UsageError) return false;
    throw error;
  }
}
