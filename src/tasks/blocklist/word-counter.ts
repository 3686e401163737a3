import { keyOf } from "../../core/base/hash.js";
import { isSpace } from "../../core/words/index.js";
import { unitsOf } from "../../core/kernels/unit-set.js";
import { isRunOfWords } from "./unspaced.js";
import { LINE_FEED, type PackedWords, withRoom } from "./word-table.js";

const REMEMBERED_SPELLINGS = 250_000;
const FIRST_SLOTS = 1 << 14;

/** A slot's fields: two hashes, the spelling's number from 1, and its count in this task. */
const HASH = 0;
const CHECK = 1;
const NUMBER = 2;
const COUNT = 3;
const FIELDS = 4;

/**
 * Counts the whitespace-separated words of one task at a time. It knows a spelling by its hashes, so only
 * a new one is cut out, stripped and folded. With a `Map` of strings, counting took longer than parsing.
 */
export class WordCounter {
  private slots = new Int32Array(FIRST_SLOTS * FIELDS);
  private size = 0;
  /** By a spelling's number: the key of its word (0 for none, -1 for a run of words), and where its UTF-8 ends. */
  private keys = new Float64Array(1);
  private ends = new Uint32Array(1);
  private text = new Uint8Array(0);
  /** The slots that this task has counted in. */
  private met: number[] = [];
  private readonly encoder = new TextEncoder();

  constructor(
    private readonly listForm: (spelling: string) => string,
    private readonly isRun = isRunOfWords,
  ) {}

  /** Gives the number of words. */
  add(text: string): number {
    const units = unitsOf(text);
    let words = 0;
    for (let at = 0, start = 0, hash = 0, check = 0, end = text.length; at <= end; at++) {
      // The end of the text ends a word as a space does.
      const code = at < end ? units[at]! : 32;
      if ((code > 32 && code < 0x85) || (code !== 32 && !isSpace(code))) {
        hash = (Math.imul(hash ^ code, 0x01000193) + 1) | 0;
        check = Math.imul(((check << 13) | (check >>> 19)) ^ code, 0xcc9e2d51);
        continue;
      }
      if (at > start) {
        let slot = this.slotOf(hash, check);
        if (this.slots[slot + NUMBER] === 0) slot = this.learn(hash, check, text.slice(start, at));
        if (this.slots[slot + COUNT]!++ === 0) this.met.push(slot);
        words++;
      }
      start = at + 1;
      hash = check = 0;
    }
    return words;
  }

  /** What was counted since the last call. */
  take(): { words: PackedWords; tokens: number; unspaced: number } {
    const { slots, met, ends, text: own } = this;
    const [keys, counts] = [new Float64Array(met.length), new Uint32Array(met.length)];
    const text = new Uint8Array(ends[this.size]!);
    let [words, bytes, tokens, unspaced] = [0, 0, 0, 0];
    for (const slot of met) {
      const number = slots[slot + NUMBER]!;
      const count = slots[slot + COUNT]!;
      const key = this.keys[number]!;
      slots[slot + COUNT] = 0;
      if (key < 0) unspaced += count;
      if (key <= 0) continue;
      tokens += count;
      keys[words] = key;
      counts[words++] = count;
      for (let at = ends[number - 1]!; at < ends[number]!; at++) text[bytes++] = own[at]!;
    }
    this.met = [];
    if (this.size > REMEMBERED_SPELLINGS) [this.slots, this.size] = [new Int32Array(FIRST_SLOTS * FIELDS), 0];
    const packed = { keys: keys.slice(0, words), counts: counts.slice(0, words), text: text.slice(0, bytes) };
    return { words: packed, tokens, unspaced };
  }

  private slotOf(hash: number, check: number): number {
    const { slots } = this;
    const mask = slots.length - FIELDS;
    let slot = ((hash ^ (check >>> 12)) * FIELDS) & mask;
    while (slots[slot + NUMBER] !== 0 && (slots[slot + HASH] !== hash || slots[slot + CHECK] !== check)) {
      slot = (slot + FIELDS) & mask;
    }
    return slot;
  }

  private learn(hash: number, check: number, spelling: string): number {
    const number = ++this.size;
    if (number * 2 * FIELDS > this.slots.length) this.grow();
    const word = this.listForm(spelling);
    const key = this.isRun(word) ? -1 : word === "" ? 0 : keyOf(word);
    let end = this.ends[number - 1]!;
    if (key > 0) {
      this.text = withRoom(this.text, end + 3 * word.length + 1);
      end += this.encoder.encodeInto(word, this.text.subarray(end)).written;
      this.text[end++] = LINE_FEED;
    }
    (this.keys = withRoom(this.keys, number + 1))[number] = key;
    (this.ends = withRoom(this.ends, number + 1))[number] = end;
    const slot = this.slotOf(hash, check);
    this.slots[slot + HASH] = hash;
    this.slots[slot + CHECK] = check;
    this.slots[slot + NUMBER] = number;
    return slot;
  }

  private grow(): void {
    const old = this.slots;
    this.slots = new Int32Array(old.length * 4);
    this.met = [];
    for (let from = 0; from < old.length; from += FIELDS) {
      if (old[from + NUMBER] === 0) continue;
      const slot = this.slotOf(old[from + HASH]!, old[from + CHECK]!);
      for (let field = 0; field < FIELDS; field++) this.slots[slot + field] = old[from + field]!;
      if (old[from + COUNT]! > 0) this.met.push(slot);
    }
  }
}
