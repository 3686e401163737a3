import { keyOfRange } from "../../base/hash.js";
import { bareWord, isSpace } from "../../words/index.js";
import { offenceAt, type Test } from "./offence.js";

const SLOTS = 2 ** 17;

/** Makes tests of single words. Most words come again and again, so one that passed is not tried again. */
export class WordTests {
  private count = 0;
  /** A word takes its slot from whichever had it. */
  private readonly keys = new Float64Array(SLOTS);
  /** A bit for each of the first 32 tests. Later ones, of plugins, try each word anew. */
  private readonly passed = new Int32Array(SLOTS);
  /** Several tests ask about a sentence in a row. For each word: its start, end, slot and key. */
  private sentence = "";
  private readonly words: number[] = [];
  private size = 0;
  /** The tests that all its words have passed before. */
  private passedByAll = 0;

  constructor(private readonly isExempt: (word: string) => boolean) {}

  /** `offenceIn` gets a word with its punctuation, and gives the part of it that offends. */
  test(rule: string, offenceIn: (word: string) => string | undefined): Test {
    const find = this.search((word, start, sentence) => {
      const part = offenceIn(word);
      if (part === undefined || this.isExempt(part) || this.isExempt(bareWord(word))) return undefined;
      const from = start + Math.max(0, word.indexOf(part));
      return offenceAt(sentence, from, from + part.length);
    });
    return { rule, find };
  }

  /** Spares a costly test the sentences that have no suspect word, and so cannot fail it. */
  onlyWith(isSuspect: (word: string) => boolean, { rule, find }: Test): Test {
    const hasSuspect = this.search((word) => isSuspect(word) || undefined);
    return { rule, find: (sentence) => hasSuspect(sentence) && find(sentence) };
  }

  /** Gives the first finding among a sentence's words. Whether there is one must depend on the word alone. */
  private search<Found>(findIn: (word: string, start: number, sentence: string) => Found | undefined) {
    const bit = this.count < 32 ? 1 << this.count++ : 0;
    const { keys, passed, words } = this;
    return (sentence: string): Found | undefined => {
      if (sentence !== this.sentence) this.read(sentence);
      if (this.passedByAll & bit) return undefined;
      for (let at = 0; at < this.size; at += 4) {
        const slot = words[at + 2]! | 0;
        if (keys[slot] !== words[at + 3]) {
          keys[slot] = words[at + 3]!;
          passed[slot] = 0;
        }
        if (passed[slot]! & bit) continue;
        const found = findIn(sentence.slice(words[at], words[at + 1]), words[at]!, sentence);
        if (found !== undefined) return found;
        passed[slot]! |= bit;
      }
      return undefined;
    };
  }

  private read(sentence: string): void {
    const { keys, passed, words } = this;
    const { length } = sentence;
    let size = 0;
    let passedByAll = -1;
    for (let start = 0, end = 0; start < length; start = ++end) {
      for (; end < length; end++) {
        const code = sentence.charCodeAt(end);
        if ((code <= 32 || code >= 0x85) && isSpace(code)) break;
      }
      if (end === start) continue;
      const key = keyOfRange(sentence, start, end);
      const slot = key & (SLOTS - 1);
      passedByAll &= keys[slot] === key ? passed[slot]! : 0;
      words[size++] = start;
      words[size++] = end;
      words[size++] = slot;
      words[size++] = key;
    }
    this.sentence = sentence;
    this.size = size;
    this.passedByAll = passedByAll;
  }
}
