/** Longer sentences are counted with those of this many words. */
export const LONGEST_SENTENCE = 60;

export interface Figures {
  /** For line files, lines. */
  articles: number;
  sentences: number;
  /** Words, with repeats. */
  tokens: number;
  /** Stretches without spaces that are too long to be one word. */
  unspaced: number;
  /** Damaged records. */
  skipped: number;
  /** Sentences by their number of words. */
  lengths: number[];
}

export function emptyFigures(): Figures {
  const lengths = new Array<number>(LONGEST_SENTENCE + 1).fill(0);
  return { articles: 0, sentences: 0, tokens: 0, unspaced: 0, skipped: 0, lengths };
}

export function addFigures(into: Figures, more: Figures): void {
  for (const total of ["articles", "sentences", "tokens", "unspaced", "skipped"] as const)
    into[total] += more[total];
  more.lengths.forEach((count, length) => (into.lengths[length]! += count));
}

/** The length that this share of the sentences does not exceed. */
export function lengthAt({ lengths, sentences }: Figures, share: number): number {
  let seen = 0;
  return lengths.findIndex((count) => (seen += count) >= sentences * share);
}

/** Whether word counts miss much of the text, as they do in Chinese or Thai. */
export const lacksSpaces = ({ unspaced, tokens }: Figures) => unspaced > tokens / 4;

export const NO_SPACES_WARNING =
  "Warning: this text has no spaces between its words, so most of them cannot be counted or blocked. " +
  "Keep rare characters out with allowed_symbols_regex instead.";
