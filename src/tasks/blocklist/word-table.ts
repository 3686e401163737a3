import { keyOf } from "../../core/base/hash.js";

/** Words with their counts, in a form that crosses threads as three blocks of memory. */
export interface PackedWords {
  keys: Float64Array;
  counts: Uint32Array;
  /** UTF-8, each word followed by a line feed. */
  text: Uint8Array;
}

export const LINE_FEED = 10;
const MOST_COUNT = 2 ** 32 - 1;
const MAX_LOAD = 0.7;

export function packWords(words: string[], counts: number[]): PackedWords {
  const text = new TextEncoder().encode(`${words.join("\n")}\n`);
  return { keys: new Float64Array(words.map((word) => keyOf(word))), counts: new Uint32Array(counts), text };
}

export function withRoom<T extends Float64Array | Uint32Array | Uint8Array>(array: T, length: number): T {
  if (length <= array.length) return array;
  const larger = new (array.constructor as new (length: number) => T)(Math.ceil(length * 1.5));
  larger.set(array);
  return larger;
}

/** Word counts outside the JavaScript heap: about 25 bytes a word beside its text. A word's id is its row. */
export class WordTable {
  size = 0;
  keys = new Float64Array(0);
  counts = new Uint32Array(0);
  /** Where each word starts in `text`; one more entry marks the end. */
  starts = new Uint32Array(1);
  text = new Uint8Array(0);
  /** Open addressing: a word's id plus one, or 0. */
  private slots = new Uint32Array(1024);

  add({ keys, counts, text }: PackedWords): void {
    this.reserve(this.size + keys.length, this.starts[this.size]! + text.length);
    const own = this.text;
    for (let index = 0, at = 0; index < keys.length; index++) {
      const slot = this.slotOf(keys[index]!);
      const id = this.slots[slot]! - 1;
      if (id >= 0) {
        this.counts[id] = Math.min(MOST_COUNT, this.counts[id]! + counts[index]!);
        while (text[at++] !== LINE_FEED);
        continue;
      }
      let end = this.starts[this.size]!;
      while ((own[end++] = text[at++]!) !== LINE_FEED);
      this.keys[this.size] = keys[index]!;
      this.counts[this.size] = counts[index]!;
      this.slots[slot] = ++this.size;
      this.starts[this.size] = end;
    }
  }

  /** -1 for a word that was not seen. */
  idOf(key: number): number {
    return this.slots[this.slotOf(key)]! - 1;
  }

  word(id: number): string {
    const start = this.starts[id]!;
    return Buffer.from(this.text.buffer, start, this.starts[id + 1]! - start - 1).toString();
  }

  /** The ids of the words seen from `least` to `most` times. */
  between(least: number, most: number): Uint32Array {
    const ids = new Uint32Array(this.size);
    let found = 0;
    for (let id = 0; id < this.size; id++) {
      if (this.counts[id]! >= least && this.counts[id]! <= most) ids[found++] = id;
    }
    return ids.subarray(0, found);
  }

  private slotOf(key: number): number {
    const { slots, keys } = this;
    const mask = slots.length - 1;
    let slot = key & mask;
    while (slots[slot] !== 0 && keys[slots[slot]! - 1] !== key) slot = (slot + 1) & mask;
    return slot;
  }

  private reserve(words: number, bytes: number): void {
    this.keys = withRoom(this.keys, words);
    this.counts = withRoom(this.counts, words);
    this.starts = withRoom(this.starts, words + 1);
    this.text = withRoom(this.text, bytes);
    if (words <= this.slots.length * MAX_LOAD) return;
    this.slots = new Uint32Array(2 ** Math.ceil(Math.log2(words / MAX_LOAD)));
    for (let id = 0; id < this.size; id++) this.slots[this.slotOf(this.keys[id]!)] = id + 1;
  }
}
