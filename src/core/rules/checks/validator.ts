import { languageOf } from "../../languages/index.js";
import { createValidatorCounter } from "../../words/index.js";
import { defineCheck } from "./check.js";
import { type Offence, offenceOfMatch } from "./offence.js";

async function validatorOf(language: string): Promise<(sentence: string) => Offence | undefined> {
  const { unit, min, max, refuses } = languageOf(language).validator;
  const count = await createValidatorCounter(unit);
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
  create: async ({ common_voice_validator }, { language }) => [
    common_voice_validator && { rule: "common_voice_validator", find: await validatorOf(language) },
  ],
});

/** Writes the plain form of each mark whose typographic form the validator refuses. None if there is none. */
export function plainFormWriter(language: string): ((text: string) => string) | undefined {
  const forms = Object.entries(languageOf(language).validator.plain_forms);
  if (forms.length === 0) return undefined;
  return (text) => forms.reduce((written, [from, to]) => written.replaceAll(from, to), text);
}
