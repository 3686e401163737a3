import { decodeUtf8, encodeUtf8 } from "../../core/base/bytes.js";
import { keyOf } from "../../core/base/hash.js";

/** Words with their counts, in a form that crosses threads as a few blocks of memory. */
export interface PackedWords {
  keys: Float64Array;
  counts: Uint32Array;
  /** UTF-8, each word followed by a line feed. */
  text: Uint8Array;
  /** In how many articles each stands. */
  articles?: Uint32Array;
  /** 1 for a word that was written without a capital. Given with `articles`. */
  small?: Uint8Array;
}

export const LINE_FEED = 10;
const MOST_COUNT = 2 ** 32 - 1;
const MAX_LOAD = 0.7;

export function packWords(words: string[], counts: number[]): PackedWords {
  const text = encodeUtf8(`${words.join("\n")}\n`);
  return { keys: new Float64Array(words.map((word) => keyOf(word))), counts: new Uint32Array(counts), text };
}

export function withRoom<T extends Float64Array | Int32Array | Uint32Array | Uint8Array>(
  array: T,
  length: number,
): T {
  if (length <= array.length) return array;
  const larger = new (array.constructor as new (length: number) => T)(Math.ceil(length * 1.5));
  larger.set(array);
  return larger;
}

/**
 * Word counts outside the JavaScript heap: about 25 bytes a word beside its text. A word's id is its row.
 * The ids depend on the order of reading, so no result may.
 */
export class WordTable {
  size = 0;
  keys = new Float64Array(0);
  counts = new Uint32Array(0);
  /** These two stay empty unless the added words have them. */
  articles = new Uint32Array(0);
  small = new Uint8Array(0);
  /** Where each word starts in `text`; one more entry marks the end. */
  starts = new Uint32Array(1);
  text = new Uint8Array(0);
  /** Open addressing: a word's id plus one, or 0. */
  private slots = new Uint32Array(1024);

  add({ keys, counts, text, articles, small }: PackedWords): void {
    this.reserve(keys.length, text.length);
    if (articles) this.articles = withRoom(this.articles, this.keys.length);
    if (small) this.small = withRoom(this.small, this.keys.length);
    for (let index = 0, at = 0; index < keys.length; index++) {
      const id = this.enter(keys[index]!, text, at);
      while (text[at++] !== LINE_FEED);
      this.counts[id] = Math.min(MOST_COUNT, this.counts[id]! + counts[index]!);
      if (articles) this.articles[id]! += articles[index]!;
      if (small) this.small[id]! |= small[index]!;
    }
  }

  /** A word's id. A new word gets a row, with a count of 0. */
  addWord(word: string): number {
    const key = keyOf(word);
    const id = this.idOf(key);
    if (id >= 0) return id;
    const text = encodeUtf8(`${word}\n`);
    this.reserve(1, text.length);
    return this.enter(key, text, 0);
  }

  /** -1 for a word that was not seen. */
  idOf(key: number): number {
    return this.slots[this.slotOf(key)]! - 1;
  }

  word(id: number): string {
    return decodeUtf8(this.text, this.starts[id], this.starts[id + 1]! - 1);
  }

  /** The ids of the words whose count, or other `figure`, is from `least` to `most`. */
  between(least: number, most: number, figure = this.counts): Uint32Array {
    const ids = new Uint32Array(this.size);
    let found = 0;
    for (let id = 0; id < this.size; id++) if (figure[id]! >= least && figure[id]! <= most) ids[found++] = id;
    return ids.subarray(0, found);
  }

  /** The id of the word whose text starts at `at`. There must be room for it. */
  private enter(key: number, text: Uint8Array, at: number): number {
    const slot = this.slotOf(key);
    if (this.slots[slot] === 0) {
      const own = this.text;
      let end = this.starts[this.size]!;
      while ((own[end++] = text[at++]!) !== LINE_FEED);
      this.keys[this.size] = key;
      this.slots[slot] = ++this.size;
      this.starts[this.size] = end;
    }
    return this.slots[slot]! - 1;
  }

  private slotOf(key: number): number {
    const { slots, keys } = this;
    const mask = slots.length - 1;
    let slot = key & mask;
    while (slots[slot] !== 0 && keys[slots[slot]! - 1] !== key) slot = (slot + 1) & mask;
    return slot;
  }

  private reserve(moreWords: number, moreBytes: number): void {
    const words = this.size + moreWords;
    this.keys = withRoom(this.keys, words);
    this.counts = withRoom(this.counts, words);
    this.starts = withRoom(this.starts, words + 1);
    this.text = withRoom(this.text, this.starts[this.size]! + moreBytes);
    if (words <= this.slots.length * MAX_LOAD) return;
    this.slots = new Uint32Array(2 ** Math.ceil(Math.log2(words / MAX_LOAD)));
    for (let id = 0; id < this.size; id++) this.slots[this.slotOf(this.keys[id]!)] = id + 1;
  }
}
