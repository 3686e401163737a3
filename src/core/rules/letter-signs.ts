// Some spellings use signs as letters or tone marks: + for a vowel, 7 for a glottal stop, ! for a click.
// The checks of a sentence's form see a letter in their place, so none of them needs to know.
import { escapePattern } from "../base/pattern.js";
import type { Test } from "./checks/offence.js";

/** A letter without case, so that it may start a sentence or stand beside a capital. */
export const STAND_IN = "ǀ";
/** After a word these are punctuation, whatever else they are. */
const ONLY_BEFORE_LETTERS = "!?";

/** Writes the stand-in for each sign that is part of a word. The text keeps its length. */
export function signMasker(signs: string): (text: string) => string {
  const all = [...signs.replace(/\s/g, "")];
  const anyOf = (some: string[]) => `(?:${some.map(escapePattern).join("|") || "(?!)"}){1,4}`;
  const afterLetter = anyOf(all.filter((sign) => !ONLY_BEFORE_LETTERS.includes(sign)));
  const inWord = new RegExp(String.raw`${anyOf(all)}(?=\p{L})|(?<=[\p{L}\p{M}])${afterLetter}`, "gu");
  let last = { text: "", masked: "" };
  return (text) => {
    if (text !== last.text)
      last = { text, masked: text.replace(inWord, ({ length }) => STAND_IN.repeat(length)) };
    return last.masked;
  };
}

export function seeingSignsAsLetters(test: Test, mask: (text: string) => string): Test {
  function find(sentence: string) {
    const masked = mask(sentence);
    const offence = test.find(masked);
    if (!offence?.match.includes(STAND_IN)) return offence;
    const start = masked.indexOf(offence.match);
    return { ...offence, match: sentence.slice(start, start + offence.match.length) };
  }
  return { ...test, find, fails: (sentence) => test.fails!(mask(sentence)) };
}
