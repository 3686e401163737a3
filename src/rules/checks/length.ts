import { type CheckFactory, failing } from "./check.js";
import { CharacterTest } from "./character-test.js";

const LETTERS = new CharacterTest((character) => /\p{Alphabetic}/u.test(character));

function hasLetters(sentence: string, wanted: number): boolean {
  let letters = 0;
  for (let at = 0; at < sentence.length && letters < wanted; at++) {
    const code = sentence.codePointAt(at)!;
    if (LETTERS.holds(code)) letters++;
    if (code > 0xffff) at++;
  }
  return letters >= wanted;
}

export const length: CheckFactory = ({ settings }) => {
  const { min_trimmed_length: bytes = 3, min_characters: min, max_characters: max } = settings;
  return [
    failing("min_trimmed_length", (text) => text.length < bytes && Buffer.byteLength(text) < bytes),
    min && failing("min_characters", (text) => !hasLetters(text, min)),
    max !== undefined && failing("max_characters", (text) => text.length > max && hasLetters(text, max + 1)),
  ];
};
