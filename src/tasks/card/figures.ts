import { keyOf } from "../../core/base/hash.js";
import { KeySet } from "../../core/base/key-set.js";
import { speakingTimer } from "../../core/rules/syllables.js";
import { wordFolder } from "../../core/languages/case.js";
import { findWords } from "../../core/words/index.js";
import { readCldr } from "../draft/cldr.js";
import { moodOf } from "../select/moods.js";

/** How often each length occurs. */
export class LengthCounts {
  private readonly counts = new Map<number, number>();
  private size = 0;

  add(length: number): void {
    this.counts.set(length, (this.counts.get(length) ?? 0) + 1);
    this.size++;
  }

  /** The length that this share of the sentences does not exceed. */
  at(share: number): number {
    let left = share * this.size;
    const lengths = [...this.counts.keys()].sort((a, b) => a - b);
    return lengths.find((length) => (left -= this.counts.get(length)!) <= 0) ?? 0;
  }
}

/** What a set of sentences holds, counted as they pass. */
export class SentenceFigures {
  sentences = 0;
  words = 0;
  questions = 0;
  seconds = 0;
  readonly vocabulary = new KeySet();
  readonly lengthInWords = new LengthCounts();
  readonly lengthInCharacters = new LengthCounts();
  private readonly characters = new Set<string>();
  private readonly fold: (text: string) => string;
  private readonly secondsOf: (text: string) => number;

  constructor(private readonly language: string) {
    this.fold = wordFolder(language);
    this.secondsOf = speakingTimer(language);
  }

  add(sentence: string): void {
    const folded = this.fold(sentence);
    const words = findWords(folded);
    this.sentences++;
    this.words += words.length;
    this.seconds += this.secondsOf(sentence);
    if (moodOf(sentence) === "questions") this.questions++;
    for (const word of words) this.vocabulary.add(keyOf(word));
    for (const character of folded) this.characters.add(character);
    this.lengthInWords.add(words.length);
    this.lengthInCharacters.add([...sentence].length);
  }

  /** The letters that occur, and those of the language's alphabet, where Unicode knows it, that do not. */
  letters(): { found: number; alphabet: number; missing: string[] } {
    const isLetter = (character: string) => /[\p{L}\p{M}]/u.test(character);
    const alphabet = new Set(readCldr(this.language)?.letters.map(this.fold).filter(isLetter));
    return {
      found: [...this.characters].filter(isLetter).length,
      alphabet: alphabet.size,
      missing: [...alphabet].filter((letter) => !this.characters.has(letter)),
    };
  }
}
