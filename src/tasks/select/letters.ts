import { wordFolder } from "../../core/languages/case.js";
import type { Transcriber } from "./units.js";

/** Speech runs on from one word into the next, so the units do too. */
const SILENT = /[\s'’"“”„«»\-‐\p{Cf}]/u;
const LETTER = /[\p{L}\p{M}]/u;
const HANGUL_SYLLABLES = /[\uac00-\ud7a3]+/g;

/** With more letters than this, as in Chinese, nearly every triple is unique, and so says nothing. */
const MOST_LETTERS_FOR_TRIPLES = 500;

export function letterTranscriber(language: string): Transcriber {
  const fold = wordFolder(language);
  const lettersOf = (sentence: string) =>
    fold(sentence).replace(HANGUL_SYLLABLES, (syllables) => syllables.normalize("NFD"));
  return {
    transcribe: (sentences) => Promise.resolve(sentences.map(lettersOf)),
    kindOf: (character) => (LETTER.test(character) ? "symbol" : SILENT.test(character) ? "silent" : "pause"),
    show: (symbols) => symbols,
    unitNames(alphabetSize) {
      const names = new Map([
        [1, "letters"],
        [2, "letter pairs"],
      ]);
      return alphabetSize > MOST_LETTERS_FOR_TRIPLES ? names : names.set(3, "letter triples");
    },
  };
}
