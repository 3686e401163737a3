import { utf8Length } from "../../base/bytes.js";
import { speakingTimer, syllableCounter, SYLLABLES_PER_SECOND } from "../syllables.js";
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

export const speakingLength = defineCheck({
  keys: {
    min_syllables: { type: "count" },
    max_syllables: { type: "count" },
    min_seconds: { type: "number" },
    max_seconds: { type: "number" },
    syllables_per_second: { type: "number", default: SYLLABLES_PER_SECOND },
  },
  reasons: {
    max_syllables: { title: "Too many syllables", about: "The count is estimated from the spelling." },
    min_syllables: { title: "Too few syllables", about: "The count is estimated from the spelling." },
    max_seconds: {
      title: "Takes too long to say",
      about: "The time is estimated from the number of syllables.",
    },
    min_seconds: { title: "Too quickly said", about: "The time is estimated from the number of syllables." },
  },
  create(settings, { language }) {
    const { min_syllables, max_syllables, min_seconds, max_seconds } = settings;
    const syllables = syllableCounter(language);
    const seconds = speakingTimer(language, settings.syllables_per_second || undefined);
    return [
      max_syllables !== undefined &&
        failing("max_syllables", (sentence) => syllables(sentence) > max_syllables),
      max_seconds !== undefined && failing("max_seconds", (sentence) => seconds(sentence) > max_seconds),
      min_syllables && failing("min_syllables", (sentence) => syllables(sentence) < min_syllables),
      min_seconds && failing("min_seconds", (sentence) => seconds(sentence) < min_seconds),
    ];
  },
});
