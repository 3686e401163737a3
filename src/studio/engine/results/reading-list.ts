import type { Lexicon } from "../../../core/lexicon/lexicon.js";
import type { Sentence } from "../../../core/types.js";
import { listedWords, placeWords } from "../../../core/words/index.js";
import { directionOf } from "../../../tasks/report/examples.js";
import { createDoubtRater, type Doubt } from "../../../tasks/verdicts/doubt.js";
import {
  keysOfSentence,
  type SentenceKeys,
  type Standing,
  type Verdicts,
} from "../../../tasks/verdicts/verdicts.js";
import {
  type LikeSentences,
  READ_AT_ONCE,
  type ReadingItem,
  type ReadingPage,
  type ReadingQuery,
  type ReadingView,
} from "../../protocol.js";
import { searchFolder } from "../judging/shown-sentence.js";
import { tokensOf } from "../judging/tokens.js";

/** More than a team reads in a year, and what memory holds with ease. */
const MOST_READ = 200_000;
const LIKE_SHOWN = 3;

interface Entry extends SentenceKeys {
  text: string;
  folded: string;
  doubt: Doubt;
}

const IS_IN: Record<ReadingView, (standing?: Standing) => unknown> = {
  unread: (standing) => !standing,
  read: (standing) => standing,
  rejected: (standing) => standing?.isRejected,
  corrected: (standing) => standing?.correction && !standing.isRejected,
};

function itemOf({ text, doubt: { word } }: Entry, standing?: Standing): ReadingItem {
  const { isRejected = false, correction } = standing ?? {};
  const tokens = tokensOf(correction ?? text, word && !correction ? [[word.start, word.end]] : [], []);
  return { text, tokens, direction: directionOf(text), isRejected, correction };
}

/** A run's sentences, the most doubtful first. */
export class ReadingList {
  private readonly byText: Map<string, Entry>;

  private constructor(
    private readonly entries: Entry[],
    private readonly fold: (text: string) => string,
  ) {
    this.byText = new Map(entries.map((entry) => [entry.text, entry]));
  }

  static async of(run: AsyncIterable<Sentence>, known: { language: string; lexicon?: Lexicon }) {
    const texts: string[] = [];
    for await (const { text } of run) if (texts.push(text) === MOST_READ) break;
    const doubtOf = createDoubtRater(texts, known);
    const fold = searchFolder(known.language);
    const entries = texts.map((text) => ({
      text,
      folded: fold(text),
      doubt: doubtOf(text),
      ...keysOfSentence(text),
    }));
    return new ReadingList(
      entries.sort((a, b) => b.doubt.score - a.doubt.score),
      fold,
    );
  }

  has(text: string): boolean {
    return this.byText.has(text);
  }

  counts(verdicts: Verdicts): ReadingPage["counts"] {
    const counts = { unread: 0, read: 0, rejected: 0, corrected: 0 };
    for (const entry of this.entries) {
      const standing = verdicts.standingOf(entry);
      counts[standing ? "read" : "unread"]++;
      if (IS_IN.rejected(standing)) counts.rejected++;
      if (IS_IN.corrected(standing)) counts.corrected++;
    }
    return counts;
  }

  page(query: ReadingQuery, verdicts: Verdicts): ReadingPage {
    const shown =
      query.texts?.flatMap((text) => this.byText.get(text) ?? []) ?? this.entriesOn(query, verdicts);
    return {
      items: shown.map((entry) => itemOf(entry, verdicts.standingOf(entry))),
      counts: this.counts(verdicts),
    };
  }

  /** The sentences that a list of blocked words would find this word in. A corrected one counts as it reads now. */
  textsWith(word: string, verdicts: Verdicts): string[] {
    return this.entriesWith(word)
      .filter((entry) => !verdicts.standingOf(entry)?.correction)
      .map(({ text }) => text);
  }

  like(text: string, word: string, verdicts: Verdicts): LikeSentences {
    const isOpen = (other: string) =>
      other !== text && !verdicts.standingOf(this.byText.get(other)!)?.isRejected;
    const all = this.textsWith(word, verdicts).filter(isOpen);
    const first = all.slice(0, LIKE_SHOWN).map((other) => {
      const found = placeWords(other, listedWords(other)).filter(
        (one) => this.fold(one.text) === this.fold(word),
      );
      const tokens = tokensOf(
        other,
        found.map(({ start, end }) => [start, end]),
        [],
      );
      return { text: other, tokens, direction: directionOf(other) };
    });
    return { total: all.length, first };
  }

  private entriesWith(word: string): Entry[] {
    const sought = this.fold(word);
    return this.entries.filter(
      ({ text, folded }) =>
        folded.includes(sought) && listedWords(text).some((one) => this.fold(one) === sought),
    );
  }

  private entriesOn({ view, page, like = [] }: ReadingQuery, verdicts: Verdicts): Entry[] {
    const fits = (entry: Entry) => IS_IN[view](verdicts.standingOf(entry));
    const [from, to] = [page * READ_AT_ONCE, (page + 1) * READ_AT_ONCE];
    if (view !== "unread") {
      const judged = this.entries
        .filter(fits)
        .map((entry) => ({ entry, order: verdicts.standingOf(entry)!.order }));
      const latest = new Set(
        judged
          .sort((a, b) => b.order - a.order)
          .slice(from, to)
          .map(({ entry }) => entry),
      );
      return this.entries.filter((entry) => latest.has(entry));
    }
    const found = new Set(like.flatMap((word) => this.entriesWith(word).filter(fits)));
    for (const entry of this.entries) {
      if (found.size >= to) break;
      if (fits(entry)) found.add(entry);
    }
    return [...found].slice(from, to);
  }
}
