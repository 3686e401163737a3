// A check's quick verdict and its search for the place are separate code, which must agree on any text.
import fc from "fast-check";
import { expect, it } from "vitest";
import { createPipeline } from "../../../src/core/pipeline/index.js";
import { createJudge } from "../../../src/core/rules/judge.js";
import { markedParts } from "../../../src/core/rules/marking.js";
import { fuzzing } from "../../support/corpus.js";

const PIECES = [
  ...["mill", "Mill", "BBC", "iPod", "Dr.", "km", "ቤት", "下表", "บ้าน", "İ", "e\u0301", "𝐀", "7"],
  ...[" ", " ", "፡", "\u00a0", "\u3000", "\u200c", "\u0301", "\u0085", ..."'’-.,:?\"(“"],
];
const sentences = fc
  .array(fc.constantFrom(...PIECES), { maxLength: 14, size: "max" })
  .map((pieces) => pieces.join("").trim());

const RULES = {
  ...{ max_word_count: 3, max_capitalised_words: 0, max_syllables: 5, vowels: "aei", end_marks: ".?" },
  ...{
    allowed_letters: "a-z",
    allowed_punctuation: ".",
    even_symbols: ['"'],
    matching_symbols: [["(", ")"]],
  },
  ...{ reject_acronyms: true, reject_initials: true, reject_abbreviations: true, reject_stray_marks: true },
  ...{
    reject_scars: true,
    reject_inner_stops: true,
    needs_uppercase_start: true,
    common_voice_validator: true,
  },
  ...{ disallowed_words: ["mill", "บ้าน"], stem_separator_regex: "'", disallowed_phrases: ["km*", "下表"] },
  ...{ disallowed_last_words: ["mill"], other_patterns: [String.raw`\p{Han}.`] },
};

it.each(["en", "am", "th", "tr"])("places every offence inside its sentence, in %s", async (language) => {
  const { rules, failures } = await createPipeline({ language, rules: RULES });
  const { firstFailure } = await createJudge(rules);
  const holds = (text) => {
    const found = failures(text);
    expect(found[0]?.rule).toBe(firstFailure(text));
    for (const { spans } of found) {
      const edges = [0, ...spans.flat(), text.length];
      expect(edges).toEqual(edges.toSorted((a, b) => a - b));
      expect(markedParts({ text }, spans).reduce((shown, part) => shown + part.text, "")).toBe(text);
    }
  };
  fc.assert(fc.property(sentences, holds), fuzzing(500));
});
