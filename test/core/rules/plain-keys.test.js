import { describe, expect, it } from "vitest";
import { createExplainer } from "../../../src/node/rule-files/explainer.js";
import { loadRules } from "../../../src/node/rule-files/load.js";
import { createJudge } from "../../../src/core/rules/judge.js";
import { reasonFor } from "../../../src/core/rules/reasons.js";
import { createRewriter } from "../../../src/core/rules/rewrite.js";

const verdict = async (language, rules, sentence, options) =>
  (await createExplainer(language, rules, options))(sentence);

/** [language, rules, the rule that fails, sentences that pass, { a sentence that fails: its offending text }] */
const CASES = [
  [
    "it",
    { reject_abbreviations: true, always_allowed_words: ["Po"] },
    "reject_abbreviations",
    ["Ce ne sono due.", "Il fiume è il Po."],
    { "Il suo simbolo è Zn.": "Zn" },
  ],
  [
    "en",
    { article_clause_words: ["because", "even though"] },
    "article_clause_words",
    ["Because it rained, we left.", "We left because it rained."],
    { "Because it rained.": "Because", "Even though it rained.": "Even though" },
  ],
  [
    "de",
    { allowed_letters: "a-z äß" },
    "allowed_letters",
    ["Ära & Maß."],
    { "Die Tür.": "ü", "Ein \u212a da.": "\u212a" },
  ],
  ["de", { allowed_letters: "a-z a\u0308" }, "allowed_letters", ["Die Ära."], { "Die Tür.": "ü" }],
  ["tr", { allowed_letters: "a-z ı" }, "allowed_letters", ["İnce Irmak."], { "İnce çay.": "ç" }],
  ["ja", { allowed_scripts: ["Han", "Hiragana"] }, "allowed_letters", ["川が長い。"], { "川とダム。": "ダ" }],
  ["en", { allowed_punctuation: ".-," }, "allowed_punctuation", ["Ébb, low-tide."], { "Ebb (low.": "(" }],
  ["zh-CN", { keep_to_script: true }, "keep_to_script", ["马在桥上。"], { "馬在山上。": "馬" }],
  ["zh-TW", { keep_to_script: true }, "keep_to_script", ["馬在橋上。"], { "马在山上。": "马" }],
  [
    "fr",
    { end_marks: ".?" },
    "end_marks",
    ["Il dit « non. »", "Où ?", "Le « quai »."],
    { "Il dit « non »": "»", "Oui,": "," },
  ],
  [
    "en",
    { reject_inner_stops: true },
    "reject_inner_stops",
    ['He said "go."'],
    { 'He said "go!" twice.': "!" },
  ],
  [
    "en",
    { reject_stray_marks: true },
    "reject_stray_marks",
    ['A low-tide, "ebb," it is.'],
    { "Ebb,flow.": ",", "Ebb - flow.": " -", "In- or out.": "- " },
  ],
  [
    "de",
    { reject_stray_marks: true, allow_open_hyphens: true },
    "reject_stray_marks",
    ["Ein- und Ausgang."],
    { "Der Ein-.": "-." },
  ],
  [
    "es",
    { needs_uppercase_start: true, opening_marks: "¿¡" },
    "needs_uppercase_start",
    ["¿Dónde vas?"],
    { "¿dónde vas?": "¿d" },
  ],
  ["es", { opening_marks: "¿" }, "needs_letter_start", ["¿Dónde vas?"], { "¿, dónde?": "¿," }],
  [
    "haw",
    { needs_uppercase_start: true },
    "needs_uppercase_start",
    ["ʻAno maikaʻi."],
    { "ʻano maikaʻi.": "ʻa" },
  ],
  ["hi", { needs_punctuation_end: true }, "needs_punctuation_end", ["यह जगत्।"], { "यह जगत्": "्" }],
  [
    "en",
    { reject_acronyms: true },
    "reject_acronyms",
    ["McDonald is here."],
    { "The (ÉU) pact.": "ÉU", "A low pH.": "pH" },
  ],
  [
    "en",
    { reject_inner_capitals: true },
    "reject_inner_capitals",
    ["Jean-Luc left."],
    { "An eBook.": "eBook" },
  ],
  [
    "en",
    { reject_initials: true, one_letter_words: ["a"] },
    "reject_initials",
    ["A day I'd e-mail a man I know."],
    { "Take plan A now.": "A", "A. Lund left.": "A", "Take x away.": "x", "An X-ray.": "X" },
  ],
  ["hy", { reject_initials: true }, "reject_initials", ["Ինչո՞ւ եկար։"], { "Եկավ Ա Սարյանը։": "Ա" }],
  ["fr", { vowels: "aeiou" }, "vowels", ["L'été, c'est ça."], { "Deux km-là.": "km" }],
  [
    "en",
    { reject_abbreviations: true, abbreviations: ["zq."] },
    "reject_abbreviations",
    ["He said no.", "A zq is here."],
    { "Ask Dr. Lund.": "Dr", "Ask (Zq.) now.": "Zq" },
  ],
  [
    "en",
    { disallowed_phrases: ["low tide", "ebb*", "o'er (it)"] },
    "disallowed_phrases",
    ["A slow tide.", "Webbed feet."],
    { "At LOW\u00a0tide.": "LOW\u00a0tide", "It ebbs, then.": "ebbs", "Go o’er (it).": "o’er (it)" },
  ],
  [
    "tr",
    { disallowed_phrases: ["ılık su"] },
    "disallowed_phrases",
    ["İlik su."],
    { "İşte Ilık su.": "Ilık su" },
  ],
  [
    "zh",
    { disallowed_phrases: ["下表"] },
    "disallowed_phrases",
    ["下面的表。"],
    { "人口见下表所示。": "下表" },
  ],
  [
    "en",
    { disallowed_first_words: ["and"], needs_letter_start: false },
    "disallowed_first_words",
    ["Andy and me."],
    { '"And me."': "And" },
  ],
  [
    "en",
    { disallowed_last_words: ["of"] },
    "disallowed_last_words",
    ["Out of the roof."],
    { "A height of.": "of" },
  ],
  [
    "en",
    { article_verbs: ["is", "*ed"] },
    "article_verbs",
    ["It rained."],
    { "This island.": "This island." },
  ],
  [
    "en",
    { reject_swearing: true, swear_words: ["darn*"] },
    "reject_swearing",
    ["Scunthorpe will assess it."],
    { "Oh, Shit!": "Shit", "The darned boat.": "darned" },
  ],
  [
    "de-AT",
    { reject_swearing: true },
    "reject_swearing",
    ["Der Barsch schwimmt."],
    { "So ein Arschloch.": "Arschloch" },
  ],
  [
    "en",
    { reject_swearing: true, reject_sex_and_violence: true },
    "reject_sex_and_violence",
    ["A skilled therapist."],
    { "He was murdered.": "murdered" },
  ],
];

describe("keys in plain words", () => {
  it.each(CASES)("%s %j", async (language, rules, rule, good, bad) => {
    const explain = await createExplainer(language, rules);
    expect(good.flatMap((sentence) => explain(sentence).failures)).toEqual([]);
    for (const [sentence, match] of Object.entries(bad)) {
      expect(explain(sentence).failures).toEqual([{ rule, match }]);
    }
    expect(reasonFor(rule).title).not.toBe(rule);
  });

  it("lets an always allowed word pass every check of words, and no other word", async () => {
    const explain = await createExplainer("en", {
      dictionary: "dictionary-en",
      disallowed_words: ["glorp"],
      reject_acronyms: true,
      vowels: "aeiou",
      swear_words: ["darn*"],
      always_allowed_words: ["Glorp", "xkcd", "darning"],
    });
    expect(explain("Glorp likes XKCD, and darning.").failures).toEqual([]);
    expect(explain("Darning is darned hard.").failures).toEqual([
      { rule: "reject_swearing", match: "darned" },
    ]);
    expect((await verdict("en", { always_allowed_words: ["glorp"] }, "Tides turn.")).ok).toBe(true);
  });

  it.each([
    ["de", "übel", "Das ist u\u0308bel."],
    ["hi", "ज\u093cहर", "यह \u095bहर है।"],
  ])("finds a phrase of %s however its marks are composed", async (language, word, sentence) => {
    const { failures } = await verdict(language, { swear_words: [word] }, sentence);
    expect(failures).toEqual([{ rule: "reject_swearing", match: word }]);
  });

  it("allows further marks outside articles only", async () => {
    const rules = { allowed_punctuation: ".", punctuation_outside_articles: ";" };
    expect((await verdict("en", rules, "Ebb; flow.")).ok).toBe(false);
    expect((await verdict("en", rules, "Ebb; flow.", { lines: true })).ok).toBe(true);
    expect((await verdict("en", rules, "Ebb: flow.", { lines: true })).ok).toBe(false);
    expect((await verdict("en", { punctuation_outside_articles: ";" }, "Ebb.", { lines: true })).ok).toBe(
      true,
    );
  });

  it("gives the same verdicts once it remembers the words", async () => {
    const rules = { reject_initials: true, one_letter_words: ["a"], disallowed_phrases: ["low tide*"] };
    const explain = await createExplainer("en", rules);
    const sentences = ["A tide is low.", "It is low tide.", "Plan A is a tide.", "It is a plan."];
    expect([...sentences, ...sentences].map((sentence) => explain(sentence).ok)).toEqual([
      true,
      false,
      false,
      true,
      true,
      false,
      false,
      true,
    ]);
  });

  it("takes thousands of phrases", async () => {
    const phrases = Array.from({ length: 5000 }, (_, at) => `tide ${at.toString(26).replace(/\d/g, "z")}q`);
    expect((await verdict("en", { disallowed_phrases: [...phrases, "low ebb"] }, "A low ebb.")).ok).toBe(
      false,
    );
  });

  it.each([
    { article_phrases: ["see you"] },
    { article_first_words: ["see"] },
    { article_last_words: ["there"] },
    { article_clause_words: ["see"] },
    { article_verbs: ["is"] },
    { article_patterns: ["^See"] },
  ])("applies %j to articles only", async (rules) => {
    expect((await verdict("en", rules, "See you there.")).ok).toBe(false);
    expect((await verdict("en", rules, "See you there.", { lines: true })).ok).toBe(true);
  });
});

describe("common_voice_validator", () => {
  const rules = { common_voice_validator: true, max_word_count: 99 };
  const words = (count, last) => `${"mot ".repeat(count)}${last}`;

  it.each([
    ["fr", words(12, "j'espère."), words(13, "j'espère."), "over 14 words"],
    ["ca", words(11, "l'aigua"), words(11, "l'aigua."), "over 14 words and marks"],
    ["it", words(30, "fine."), words(30, "finir."), "over 125 characters"],
    ["de", "Ein Ä und Ö.", "Ein ZDF dort.", expect.stringContaining("capitals")],
  ])("holds %s to its own", async (language, good, bad, cause) => {
    const judge = await createJudge(await loadRules(language, rules));
    expect(judge.failures(good)).toEqual([]);
    expect(judge.failures(bad)).toMatchObject([{ rule: "common_voice_validator", cause }]);
  });

  it("writes the plain form of a mark only where the validator wants it", async () => {
    expect(await verdict("it", rules, "L’onda è “alta”.")).toMatchObject({
      text: 'L\'onda è "alta".',
      ok: true,
    });
    expect((await verdict("fr", rules, "L’onde monte.")).text).toBe("L’onde monte.");
    expect((await verdict("it", {}, "L’onda sale.")).text).toBe("L’onda sale.");
  });
});

it.each([
  ["A mill (old), and a weir (new).", "A mill, and a weir."],
  ["A mill (built (twice) of oak) stood.", "A mill stood."],
  ["It fell. (See the map.) It rose.", "It fell. It rose."],
  ["水车（古老的）在河边。", "水车在河边。"],
  ["Ask your friend(s) to (re)build it.", "Ask your friend(s) to (re)build it."],
  ["The sum (a + b) is even.", "The sum (a + b) is even."],
  ["A mill (old stood.", "A mill (old stood."],
])("remove_asides makes of %s: %s", (text, expected) => {
  expect(createRewriter({ remove_asides: true })(text)).toBe(expected);
});
