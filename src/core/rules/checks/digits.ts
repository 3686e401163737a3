import { CharacterTest } from "./character-test.js";
import { defineCheck } from "./check.js";
import type { Offence, Span } from "./offence.js";

const DIGITS = new CharacterTest((character) => /\p{N}/u.test(character));

function find(sentence: string): Offence | undefined {
  const match = DIGITS.firstIn(sentence);
  if (match === undefined) return undefined;
  const numbers = [...sentence.matchAll(/\p{N}+/gu)];
  return { match, spans: numbers.map(({ 0: number, index }): Span => [index, index + number.length]) };
}

export const digits = defineCheck({
  keys: { allow_digits: { type: "flag", default: false } },
  reasons: {
    allow_digits: {
      title: "Contains a number",
      about: "A number can be read out in several ways, so the recording might not match the text.",
    },
  },
  create: (settings) => [!settings.allow_digits && { ...DIGITS.testFor("allow_digits"), find }],
});
