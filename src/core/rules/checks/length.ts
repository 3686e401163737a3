import { utf8Length } from "../../base/bytes.js";
import { CharacterTest } from "./character-test.js";
import { defineCheck } from "./check.js";
import { failing } from "./offence.js";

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

export const length = defineCheck({
  keys: {
    min_trimmed_length: { type: "count", default: 3 },
    min_characters: { type: "count", default: 0 },
    max_characters: { type: "count" },
  },
  reasons: {
    min_trimmed_length: {
      title: "Almost empty",
      about: "The text takes fewer bytes than this rule asks for.",
    },
    min_characters: { title: "Too few letters", about: "The sentence has fewer letters than the minimum." },
    max_characters: { title: "Too many letters", about: "The sentence has more letters than the maximum." },
  },
  create: ({ min_trimmed_length: bytes, min_characters: min, max_characters: max }) => [
    failing("min_trimmed_length", (text) => text.length < bytes && utf8Length(text) < bytes),
    min && failing("min_characters", (text) => !hasLetters(text, min)),
    max !== undefined && failing("max_characters", (text) => text.length > max && hasLetters(text, max + 1)),
  ],
});
