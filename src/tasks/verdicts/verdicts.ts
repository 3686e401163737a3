// What readers said of sentences. The file is JSON lines, to which each verdict is added; a later line counts more.
import { UsageError } from "../../core/errors.js";
import { looseKey, sentenceKey } from "../extract/sentence-key.js";

const FORMAT = "sayable-verdicts";
const VERSION = 1;
const KINDS = ["seen", "good", "bad", "corrected", "none"] as const;

export const VERDICTS_HEADER = `${JSON.stringify({ format: FORMAT, version: VERSION })}\n`;

export interface VerdictLine {
  text: string;
  /** `seen` changes no earlier verdict, and `none` takes one back. */
  verdict: (typeof KINDS)[number];
  correction?: string;
  /** A review or a fix. Without it, the line is the reader's own, whose `good` overrules the others so far. */
  by?: string;
}

/** Where a sentence stands after all that was said of it. */
export interface Standing {
  isRejected: boolean;
  correction?: string;
  /** Grows with each line of the file. */
  order: number;
}

interface History {
  own?: VerdictLine;
  rejectedBy: Set<string | undefined>;
  votes: number;
  order: number;
}

export interface SentenceKeys {
  exact: number;
  loose: number;
}

export const keysOfSentence = (text: string): SentenceKeys => ({
  exact: sentenceKey(text),
  loose: looseKey(text),
});

function lineOf(json: string): (VerdictLine & { format?: string; version?: number }) | undefined {
  try {
    return JSON.parse(json) as VerdictLine;
  } catch {
    return undefined;
  }
}

const isWellFormed = (line?: VerdictLine): line is VerdictLine =>
  typeof line?.text === "string" &&
  KINDS.includes(line.verdict) &&
  (line.verdict !== "corrected" || (typeof line.correction === "string" && /^\S.*$/.test(line.correction)));

/** Without a last line that a crash cut short, so that more can be added. */
export function wholeLinesOf(content: string): string {
  const end = content.lastIndexOf("\n") + 1;
  return lineOf(content.slice(end)) ? `${content}\n` : content.slice(0, end);
}

/** `name` is the file's, for messages. */
export function verdictLinesOf(content: string, name: string): VerdictLine[] {
  const [header = "", ...rest] = wholeLinesOf(content).split("\n");
  const { format, version } = lineOf(header.trim()) ?? {};
  if (format !== FORMAT)
    throw new UsageError(`${name}: this is no file of verdicts. The studio writes one, as verdicts.jsonl.`);
  if (version !== VERSION) throw new UsageError(`${name}: a newer Sayable wrote this. Update Sayable.`);
  return rest.flatMap((json, index) => {
    if (json.trim() === "") return [];
    const line = lineOf(json);
    if (!isWellFormed(line))
      throw new UsageError(`${name}:${index + 2}: this line is no verdict. Mend it, or delete it.`);
    return line;
  });
}

export class Verdicts {
  private lines = 0;
  private readonly histories = new Map<number, History>();
  /** So that a rejection holds when new rules change only a sentence's quotes or capitals. */
  private readonly lookalikes = new Map<number, Set<History>>();
  private readonly votes = new Map<string, Map<string, VerdictLine["verdict"]>>();

  static parse(content: string, name: string): Verdicts {
    const verdicts = new Verdicts();
    for (const line of verdictLinesOf(content, name)) verdicts.add(line);
    return verdicts;
  }

  add(line: VerdictLine): void {
    const { text, verdict, by } = line;
    const history = this.historyOf(text);
    history.order = ++this.lines;
    if (by !== undefined) {
      const votes = this.votesOf(by);
      history.votes += Number(verdict !== "none") - Number(votes.has(text));
      if (verdict === "none") votes.delete(text);
      else votes.set(text, verdict);
    } else if (verdict === "seen") {
      history.own ??= line;
      return;
    } else {
      history.own = verdict === "none" ? undefined : line;
      if (verdict === "good" || verdict === "corrected") history.rejectedBy.clear();
    }
    if (verdict === "bad") history.rejectedBy.add(by);
    else history.rejectedBy.delete(by);
  }

  /** What one review or fix says at present. */
  votesOf(by: string): Map<string, VerdictLine["verdict"]> {
    if (!this.votes.has(by)) this.votes.set(by, new Map());
    return this.votes.get(by)!;
  }

  /** None if nobody has seen the sentence. */
  standingOf({ exact, loose }: SentenceKeys): Standing | undefined {
    const history = this.histories.get(exact);
    const isDecided = history?.own !== undefined && history.own.verdict !== "seen";
    const standing = history && (history.own || history.votes > 0) ? this.judged(history) : undefined;
    if (isDecided || standing?.isRejected) return standing;
    for (const other of this.lookalikes.get(loose) ?? []) {
      if (other === history) continue;
      const like = this.judged(other);
      // A sentence that reads as its lookalike's correction is right as it is.
      const isCorrection = like.correction !== undefined && sentenceKey(like.correction) === exact;
      if (!isCorrection && (like.isRejected || like.correction !== undefined)) return like;
    }
    return standing;
  }

  get corrections(): string[] {
    return [...this.histories.values()].flatMap(({ own }) => own?.correction ?? []);
  }

  /** A correction stands or falls by what is said of its own text. */
  private judged({ own, rejectedBy, order }: History): Standing {
    const correction = own?.verdict === "corrected" ? own.correction : undefined;
    const against = correction ? this.histories.get(sentenceKey(correction))?.rejectedBy : rejectedBy;
    return { isRejected: Boolean(against?.size), correction, order };
  }

  private historyOf(text: string): History {
    const { exact, loose } = keysOfSentence(text);
    let history = this.histories.get(exact);
    if (!history) {
      this.histories.set(exact, (history = { rejectedBy: new Set(), votes: 0, order: 0 }));
      this.lookalikes.set(loose, (this.lookalikes.get(loose) ?? new Set<History>()).add(history));
    }
    return history;
  }
}

export interface ApplyOptions {
  /** Whether the rules take a correction. Those of today may be stricter than those that it was made under. */
  passes: (correction: string) => boolean;
  onlySeen?: boolean;
}

/**
 * Gives what is handed out in place of a picked sentence: itself, its correction, or nothing. It serves one pass,
 * since a correction must repeat no other sentence. An article's words are never changed.
 */
export function applyVerdicts(verdicts: Verdicts, { passes, onlySeen }: ApplyOptions) {
  const isOut = new Map(verdicts.corrections.map((correction) => [sentenceKey(correction), false]));
  return (sentence: string, isArticles: boolean, keys = keysOfSentence(sentence)): string | undefined => {
    const standing = verdicts.standingOf(keys);
    if (standing ? standing.isRejected : onlySeen) return undefined;
    const correction = standing?.correction;
    if (correction !== undefined && (isArticles || !passes(correction))) return undefined;
    const key = correction === undefined ? keys.exact : sentenceKey(correction);
    if (isOut.get(key)) return undefined;
    if (isOut.has(key)) isOut.set(key, true);
    return correction ?? sentence;
  };
}
