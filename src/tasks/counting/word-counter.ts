import { unitsOf } from "../../core/kernels/unit-set.js";
import { isSpace } from "../../core/words/index.js";
import { type PackedWords, withRoom, WordTable } from "./word-table.js";

const REMEMBERED_SPELLINGS = 250_000;
const FIRST_SLOTS = 1 << 14;

/** A slot is for one spaced word: its two hashes, the number of its words plus one, and where they are. */
const HASH = 0;
const CHECK = 1;
const PARTS = 2;
/** The id of its only word, or else the start of their ids in `parts`. */
const PLACE = 3;
const SLOT = 4;
/** In place of the number of its words. */
const UNCOUNTABLE = -2;

/** A word's tally in this task. */
const COUNT = 0;
const ARTICLES = 1;
const LAST_ARTICLE = 2;
const SMALL = 3;
const TALLY = 4;

/**
 * Counts the words of one task at a time. It knows what stands between two spaces by its hashes, so only a
 * new spelling is cut out and searched for words. With a `Map` of strings, counting took longer than parsing.
 */
export class WordCounter {
  /** The words of this task so far, with repeats. */
  tokens = 0;
  private uncountable = 0;
  private slots = new Int32Array(FIRST_SLOTS * SLOT);
  private spellings = 0;
  private parts: number[] = [];
  /** Only gives words their ids, and holds their text. */
  private words = new WordTable();
  private tallies = new Int32Array(0);
  /** The words that this task has counted. */
  private met: number[] = [];
  private article = 1;

  /**
   * `wordsOf` gives the words of a spaced word as they are written, or nothing if it cannot tell them apart.
   * `fold` gives the form in which a word is counted.
   */
  constructor(
    private readonly wordsOf: (spaced: string) => string[] | undefined,
    private readonly fold: (word: string) => string,
  ) {}

  startArticle(): void {
    this.article++;
  }

  /** Gives the number of spaced words. */
  add(text: string): number {
    const units = unitsOf(text);
    let spaced = 0;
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
        if (this.slots[slot + PARTS] === 0) slot = this.remember(hash, check, text.slice(start, at));
        const parts = this.slots[slot + PARTS]! - 1;
        const place = this.slots[slot + PLACE]!;
        if (parts === 1) this.count(place);
        else for (let part = 0; part < parts; part++) this.count(this.parts[place + part]!);
        spaced++;
        if (parts === UNCOUNTABLE) this.uncountable++;
        else this.tokens += parts;
      }
      start = at + 1;
      hash = check = 0;
    }
    return spaced;
  }

  /** What was counted since the last call. */
  take(): { words: Required<PackedWords>; tokens: number; uncountable: number } {
    const { met, tallies, tokens, uncountable } = this;
    const { keys, starts, text } = this.words;
    const packed = {
      keys: new Float64Array(met.length),
      counts: new Uint32Array(met.length),
      articles: new Uint32Array(met.length),
      small: new Uint8Array(met.length),
      text: new Uint8Array(met.reduce((bytes, id) => bytes + starts[id + 1]! - starts[id]!, 0)),
    };
    for (let index = 0, bytes = 0; index < met.length; index++) {
      const id = met[index]!;
      const tally = id * TALLY;
      packed.keys[index] = keys[id]!;
      packed.counts[index] = tallies[tally + COUNT]!;
      packed.articles[index] = tallies[tally + ARTICLES]!;
      packed.small[index] = tallies[tally + SMALL]!;
      tallies[tally + COUNT] = tallies[tally + ARTICLES] = 0;
      for (let at = starts[id]!; at < starts[id + 1]!; at++) packed.text[bytes++] = text[at]!;
    }
    this.met = [];
    this.tokens = this.uncountable = 0;
    if (this.spellings + this.parts.length > REMEMBERED_SPELLINGS) this.forget();
    return { words: packed, tokens, uncountable };
  }

  private count(id: number): void {
    const { tallies } = this;
    const tally = id * TALLY;
    if (tallies[tally + COUNT]!++ === 0) this.met.push(id);
    if (tallies[tally + LAST_ARTICLE] === this.article) return;
    tallies[tally + LAST_ARTICLE] = this.article;
    tallies[tally + ARTICLES]!++;
  }

  private slotOf(hash: number, check: number): number {
    const { slots } = this;
    const mask = slots.length - SLOT;
    let slot = ((hash ^ (check >>> 12)) * SLOT) & mask;
    while (slots[slot + PARTS] !== 0 && (slots[slot + HASH] !== hash || slots[slot + CHECK] !== check)) {
      slot = (slot + SLOT) & mask;
    }
    return slot;
  }

  private idOf(written: string): number {
    const word = this.fold(written);
    const id = this.words.addWord(word);
    this.tallies = withRoom(this.tallies, (id + 1) * TALLY);
    if (written === word || written === written.toLowerCase()) this.tallies[id * TALLY + SMALL] = 1;
    return id;
  }

  private remember(hash: number, check: number, spaced: string): number {
    if (++this.spellings * 2 * SLOT > this.slots.length) this.grow();
    const words = this.wordsOf(spaced);
    const ids = (words ?? []).map((written) => this.idOf(written));
    const slot = this.slotOf(hash, check);
    this.slots[slot + HASH] = hash;
    this.slots[slot + CHECK] = check;
    this.slots[slot + PARTS] = (words ? ids.length : UNCOUNTABLE) + 1;
    this.slots[slot + PLACE] = ids.length === 1 ? ids[0]! : this.parts.length;
    if (ids.length > 1) for (const id of ids) this.parts.push(id);
    return slot;
  }

  private grow(): void {
    const old = this.slots;
    this.slots = new Int32Array(old.length * 4);
    for (let from = 0; from < old.length; from += SLOT) {
      if (old[from + PARTS] === 0) continue;
      const slot = this.slotOf(old[from + HASH]!, old[from + CHECK]!);
      for (let field = 0; field < SLOT; field++) this.slots[slot + field] = old[from + field]!;
    }
  }

  private forget(): void {
    this.slots = new Int32Array(FIRST_SLOTS * SLOT);
    this.spellings = 0;
    this.parts = [];
    this.words = new WordTable();
    this.tallies = new Int32Array(0);
  }
}
