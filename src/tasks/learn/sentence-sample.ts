import { keyOf } from "../../core/base/hash.js";

/** All of a small wiki, and enough of a large one to see a frame that fills a thousandth of it. */
const SAMPLE_SIZE = 30_000;
const LONGEST_SENTENCE = 300;
const RANKS = 2 ** 31 - 1;

/** The highest rank still wanted. The threads read it, and spare themselves sending the other sentences. */
export type SampleLimit = Int32Array;

const rankOf = (sentence: string) => keyOf(sentence) % RANKS;

export const isWanted = (sentence: string, limit: SampleLimit) =>
  sentence.length <= LONGEST_SENTENCE && rankOf(sentence) <= limit[0]!;

/** Distinct sentences chosen by their hashes, and so the same in whatever order they come. It is never stored. */
export class SentenceSample {
  readonly limit: SampleLimit = new Int32Array(new SharedArrayBuffer(4)).fill(RANKS);
  private sentences = new Set<string>();

  add(sentences: string[]): void {
    for (const sentence of sentences) this.sentences.add(sentence);
    if (this.sentences.size > 2 * SAMPLE_SIZE) this.sentences = new Set(this.take());
  }

  /** In random order. */
  take(): string[] {
    const ranked = [...this.sentences].map((text) => ({ text, rank: rankOf(text) }));
    ranked.sort((a, b) => a.rank - b.rank || (a.text < b.text ? -1 : 1));
    if (ranked.length >= SAMPLE_SIZE) this.limit[0] = ranked[SAMPLE_SIZE - 1]!.rank;
    return ranked.slice(0, SAMPLE_SIZE).map(({ text }) => text);
  }

  /** Which part of all distinct sentences the last `take` gave. */
  get fraction(): number {
    return this.limit[0]! / RANKS;
  }
}
