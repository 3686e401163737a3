import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { createExplainer } from "../../../src/node/rule-files/explainer.js";
import { loadRules } from "../../../src/node/rule-files/load.js";
import { createJudge } from "../../../src/core/rules/judge.js";
import { reasonFor } from "../../../src/core/rules/reasons.js";
import { folderWith } from "../../support/command.js";

const failed = (verdict) => verdict.failures.map(({ rule }) => rule);

/** [key, rules, a sentence that passes, one that fails by that key alone, the offending text, language] */
const CASES = [
  ["min_trimmed_length", {}, "Åh", "Ah", "Ah"],
  ["min_word_count", { min_word_count: 3 }, "Tides\u00a0turn twice.", "Tides turn.", "Tides turn."],
  ["max_word_count", { max_word_count: 2 }, "Tides   turn.", "Tides turn twice.", "Tides turn twice."],
  ["max_word_count", {}, "a ".repeat(14), "a ".repeat(15), "a ".repeat(15).trim()],
  ["min_characters", { min_characters: 4 }, "Öl da!", "Öl a!!", "Öl a!!"],
  ["max_characters", { max_characters: 4 }, "𐐀𐐁 da!!", "Öl dao", "Öl dao"],
  ["may_end_with_colon", {}, "Note: tides turn", "Tides turn:", ":"],
  ["quote_start_with_letter", { needs_letter_start: false }, '"Tides turn"', '"…tides turn"', '"…'],
  ["needs_punctuation_end", { needs_punctuation_end: true }, "Tides turn,", "Tides turn", "n"],
  ["needs_uppercase_start", { needs_uppercase_start: true }, "潮 turns.", "ébb tide.", "é"],
  ["needs_letter_start", {}, "Ébb tide.", "¿Ebb tide?", "¿"],
  [
    "allowed_symbols_regex",
    { allowed_symbols_regex: "[[:alpha:] .]", disallowed_symbols: ["T"] },
    "Tides turn.",
    "Tidés turn.",
    "é",
  ],
  [
    "disallowed_symbols",
    { allowed_symbols_regex: "", disallowed_symbols: ["%", "ur"] },
    "Tides turn.",
    "Tides % turn.",
    "%",
  ],
  ["broken_whitespace", { broken_whitespace: [" ."] }, "Tides turn a bit.", "Tides turn .", " ."],
  ["disallowed_words", { disallowed_words: ["Neap", "o'er"] }, "Neaps turn.", 'Tides are "NEAP".', "NEAP"],
  ["disallowed_words", { disallowed_words: ["ılık"] }, "İlik su.", "Su Ilık.", "Ilık", "tr"],
  ["disallowed_words", { disallowed_words: ["cre\u0300me"] }, "Une creme.", "Une crème.", "crème", "fr"],
  ["disallowed_words", { disallowed_words: ["जगत्", ""] }, "यह जगत – है।", "यह जगत्।", "जगत्", "hi"],
  [
    "stem_separator_regex",
    { disallowed_words: ["izmir"], stem_separator_regex: "'" },
    "Bursa'da yaz.",
    "İzmir'de yaz.",
    "İzmir",
    "tr",
  ],
  [
    "abbreviation_patterns",
    { abbreviation_patterns: ["x{9}", "[[:upper:]]{2}"] },
    "ÅÄ turns.",
    "Åä UN turns.",
    "UN",
  ],
  ["other_patterns", { other_patterns: ["(?i)\\bel\\b"] }, "Un téel ici.", "Un EL ici.", "EL"],
  ["even_symbols", { even_symbols: ['"'] }, 'Say "ebb".', 'Say "ebb.', '"'],
  ["matching_symbols", { matching_symbols: [["(", ")"]] }, "Ebb )low( tide.", "Ebb low) tide.", ")"],
  ["allow_digits", {}, "Half a tide.", "About ½ tide.", "½"],
  ["line_break", {}, "Tides turn.", "Tides\nturn.", "\n"],
  [
    "extended_patterns",
    { extended_patterns: ["(?x) \\b (\\w+) \\s \\1 \\b # doubled"] },
    "The theme.",
    "See the the sea.",
    "the the",
  ],
  ["max_capitalised_words", { max_capitalised_words: 1 }, "Then I saw Rome.", "Then Ann saw Rome.", "Rome"],
  [
    "max_syllables",
    { max_syllables: 4 },
    "The tide came late.",
    "The tide came early.",
    "The tide came early.",
  ],
  ["min_syllables", { min_syllables: 4 }, "潮水很高。", "潮水。", "潮水。", "zh"],
  [
    "max_seconds",
    { max_seconds: 2, syllables_per_second: 2 },
    "Вода ушла.",
    "Вода отступила.",
    "Вода отступила.",
    "ru",
  ],
  ["min_seconds", { min_seconds: 1 }, "The tide came late.", "Tides turn.", "Tides turn."],
  [
    "dictionary",
    { dictionary: "dictionary-en" },
    "Well-known tides don’t stop.",
    "Tides glorp twice.",
    "glorp",
  ],
];

describe("each check", () => {
  it.each(CASES)("%s under %j", async (rule, rules, good, bad, match, language = "en") => {
    const explain = await createExplainer(language, rules);
    expect(explain(good).failures).toEqual([]);
    expect(explain(bad)).toMatchObject({ ok: false, failures: [{ rule, match }] });
    expect(reasonFor(rule).title).not.toBe(rule);
  });

  it.each([
    [{ other_patterns: ["é\\.$"] }, "𐐀 é. or café.", [[12, 14]]],
    [{ disallowed_words: ["cat"] }, 'Cattle saw "cat".', [[12, 15]]],
    [{ max_capitalised_words: 1 }, "Rome and Rome and (Rome).", [[19, 23]]],
    [{ extended_patterns: ["(?<=the )ebb"] }, "Sea ebb, the ebb.", [[13, 16]]],
    [{ min_word_count: 3 }, "Tides turn.", []],
    [
      {},
      "Piers 12 and 3.",
      [
        [6, 8],
        [13, 14],
      ],
    ],
  ])("gives the offsets of a failure under %j", async (settings, sentence, spans) => {
    const judge = await createJudge(await loadRules("en", settings));
    expect(judge.failures(sentence).map((failure) => failure.spans)).toEqual([spans]);
  });

  it("frees the dictionary when it is disposed of", async () => {
    const explain = await createExplainer("en", { dictionary: "dictionary-en" });
    explain.dispose();
    explain.dispose();
    expect(() => explain("Tides turn.")).toThrow(/disposed/);
  });

  it("lists every rule that fails", async () => {
    const explain = await createExplainer("en", { needs_uppercase_start: true, even_symbols: ['"'] });
    expect(failed(explain('tide "9:')).sort()).toEqual([
      "allow_digits",
      "even_symbols",
      "may_end_with_colon",
      "needs_uppercase_start",
    ]);
  });

  it("lets digits through on request", async () => {
    expect((await createExplainer("en", { allow_digits: true }))("Pier 9 is shut.").ok).toBe(true);
  });

  it("takes only the allowed words, and with a dictionary those too", async () => {
    const list = join(folderWith({ "words.txt": "Tides\nglorp\n" }), "words.txt");
    const listed = await createExplainer("en", { allowed_words: list });
    expect([listed("Tides – glorp!").ok, failed(listed("Tides turn."))]).toEqual([true, ["allowed_words"]]);
    expect(
      (await createExplainer("en", { allowed_words: list, dictionary: "dictionary-en" }))(
        "Tides glorp twice.",
      ).ok,
    ).toBe(true);
  });

  it("reads a Hunspell dictionary in a legacy encoding, with its affixes", async () => {
    const latin = (text) => Buffer.from(text, "latin1");
    const folder = folderWith({
      "x.aff": latin("SET ISO8859-1\nSFX S Y 1\nSFX S 0 s .\n"),
      "x.dic": latin("2\nmarée/S\nles\n"),
    });
    const explain = await createExplainer("fr", { dictionary: join(folder, "x.dic") });
    expect([explain("Les marées.").ok, explain("Les marees.").ok]).toEqual([true, false]);
  });

  it("bounds a pattern that backtracks, and drops the sentence", async () => {
    const explain = await createExplainer("en", { extended_patterns: ["^(a+)+$"] });
    expect(failed(explain(`${"a".repeat(60)}!`))).toEqual(["extended_patterns"]);
    expect(explain("Tides turn.").ok).toBe(true);
  });
});

describe("reject_scars", () => {
  it.each([
    "The quay is , long.",
    "The quay ( ) is long.",
    "The quay ( ; old) stands.",
    "The quay,, stands.",
    "The quay is .",
    "The quay stands..",
    'The "" quay.',
    "The [[quay]] stands.",
    "The <b>quay stands.",
    "The&nbsp;quay stands.",
    "The ''quay'' stands.",
  ])("finds one in %s", async (sentence) => {
    expect(failed((await createExplainer("en", { reject_scars: true }))(sentence))).toEqual(["reject_scars"]);
    expect((await createExplainer("en", {}))(sentence).ok).toBe(true);
  });

  it.each([
    ["en", 'She asked, "Is it (really) low?"'],
    ["en", "Well... the quay, i.e., the old one, stands."],
    ["fr", "Il demande : « Où est le quai ? »"],
  ])("finds none in %s: %s", async (language, sentence) => {
    expect((await createExplainer(language, { reject_scars: true }))(sentence).ok).toBe(true);
  });
});
