import { languageOf } from "../../languages/index.js";
import { STAND_IN } from "../letter-signs.js";
import { CharacterTest } from "./character-test.js";
import { defineCheck } from "./check.js";

const isLetter = (character: string) => /[\p{L}\p{M}]/u.test(character);

/** Tests for the letters of a text such as `a-z äö`, small or capital. */
export function letterTest(written: string, language: string): (character: string) => boolean {
  // An editor may save a letter and its accent apart.
  const composed = written.normalize().replaceAll("-", "");
  const ranges = [...`${written} ${composed}`.matchAll(/(\S)(?:-(\S))?/gu)].map(
    ([, first, last = first]) => ({
      first: first!.codePointAt(0)!,
      last: last!.codePointAt(0)!,
    }),
  );
  const isListed = (character: string) =>
    ranges.some(({ first, last }) => first <= character.codePointAt(0)! && character.codePointAt(0)! <= last);
  const hasDottedI = languageOf(language).writing.dotless_i;
  return (character) => {
    if (isListed(character)) return true;
    if (character === "İ") return hasDottedI === true && isListed("i");
    // The signs for kelvin and ohm have a small letter too, but are not its capital.
    const small = character.toLowerCase();
    return small.toUpperCase() === character && isListed(small);
  };
}

export const letters = defineCheck({
  keys: {
    allowed_letters: { type: "text" },
    letter_signs: { type: "text" },
    allowed_scripts: { type: "scripts", default: [] },
    allowed_punctuation: { type: "text" },
  },
  reasons: {
    allowed_letters: {
      title: "A letter that is not allowed",
      about:
        "Foreign letters mark words that readers stumble on. If this one belongs to your language, add it.",
      offence: "characters",
    },
    allowed_punctuation: {
      title: "A mark that is not allowed",
      about: "Brackets and symbols cannot be read out. If this mark is everyday punctuation, add it.",
      offence: "characters",
    },
  },
  create(
    { allowed_letters: written, allowed_scripts: scripts, allowed_punctuation: marks, letter_signs },
    { language },
  ) {
    const isListed = letterTest(`${written ?? ""} ${letter_signs ? STAND_IN : ""}`, language);
    const inScripts = new RegExp(`[${scripts.map((script) => `\\p{scx=${script}}`).join("")}]`, "u");
    const isAllowed = (character: string) => isListed(character) || marks?.includes(character);
    const isForeign = (character: string) =>
      isLetter(character) && !isAllowed(character) && !inScripts.test(character);
    // Digits are a matter for allow_digits.
    const isOdd = (character: string) => !/[\p{L}\p{M}\p{N} ]/u.test(character) && !isAllowed(character);
    return [
      marks !== undefined && new CharacterTest(isOdd).testFor("allowed_punctuation"),
      (written || scripts.length) && new CharacterTest(isForeign).testFor("allowed_letters"),
    ];
  },
});
