import { createRequire } from "node:module";
import { type Language, languageOf } from "../../languages/index.js";
import { defineCheck } from "./check.js";
import { type Offence, offenceOfMatch } from "./offence.js";

const TOKENS = /[\p{L}\p{N}`-]+|\S/gu;

/** Common Voice counts words with lodash, for which "well-known", "McDonald" and "j'espère" are two each. */
function counterOf(unit: Language["validator"]["unit"]): (sentence: string) => number {
  if (unit === "characters") return (sentence) => sentence.length;
  if (unit === "tokens") return (sentence) => sentence.match(TOKENS)?.length ?? 0;
  const words = createRequire(import.meta.url)("lodash.words") as (text: string) => string[];
  return (sentence) => words(sentence).length;
}

function validatorOf(language: string): (sentence: string) => Offence | undefined {
  const { unit, min, max, refuses } = languageOf(language).validator;
  const count = counterOf(unit);
  const refusals = Object.entries(refuses).map(([cause, source]) => ({
    cause,
    pattern: new RegExp(source, "u"),
  }));
  const counted = unit === "tokens" ? "words and marks" : unit;
  return (sentence) => {
    const length = count(sentence);
    if (length < min || length > max)
      return {
        match: sentence,
        spans: [],
        cause: `${length > max ? `over ${max}` : `under ${min}`} ${counted}`,
      };
    for (const { cause, pattern } of refusals) {
      const offence = offenceOfMatch(pattern.exec(sentence));
      if (offence) return { ...offence, cause };
    }
    return undefined;
  };
}

export const validator = defineCheck({
  keys: { common_voice_validator: { type: "flag", default: false } },
  reasons: {
    common_voice_validator: {
      title: "Common Voice would refuse it",
      about:
        "Its site checks each sentence's length and characters, by its own rules for each language. " +
        "It counts the parts of a word with a hyphen as words.",
      offence: "patterns",
    },
  },
  create: ({ common_voice_validator }, { language }) => [
    common_voice_validator && { rule: "common_voice_validator", find: validatorOf(language) },
  ],
});

/** Writes the plain form of each mark whose typographic form the validator refuses. None if there is none. */
export function plainFormWriter(language: string): ((text: string) => string) | undefined {
  const forms = Object.entries(languageOf(language).validator.plain_forms);
  if (forms.length === 0) return undefined;
  return (text) => forms.reduce((written, [from, to]) => written.replaceAll(from, to), text);
}
