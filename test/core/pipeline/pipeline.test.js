import { describe, expect, it } from "vitest";
import { createPipeline, StageMemory } from "../../../src/core/pipeline/index.js";

const pipelineWith = (rules, options) => createPipeline({ language: "en", rules, ...options });
const judged = async (rules, article, options) => (await pipelineWith(rules, options)).judge(article);
const wikitext = (text) => ({ markup: "wikitext", text });

it("gives each sentence with its verdict and its holes", async () => {
  const text = "Herons [[wade]] slowly. They weigh {{mass}} or <math>x</math> each. We saw 3 there.";
  const { sentences } = await judged({}, wikitext(text));
  expect(sentences.map(({ ok, rule, holes }) => [ok, rule, holes])).toEqual([
    [true, undefined, []],
    [false, "hole", ["{{mass}}", "<math>"]],
    [false, "allow_digits", []],
  ]);
  expect(sentences[0]).toMatchObject({ text: "Herons wade slowly.", original: "Herons wade slowly." });
});

it("finds words when asked, and only in accepted sentences", async () => {
  const text = "The heron's nest. It has 4 eggs.";
  expect((await judged({}, text)).sentences[0].words).toBeUndefined();
  const [good, bad] = (await judged({}, text, { words: true })).sentences;
  expect(good.words.map((word) => word.text)).toEqual(["The", "heron", "s", "nest"]);
  expect(good.words[3]).toEqual({ text: "nest", start: 12, end: 16 });
  expect(bad.words).toBeUndefined();
});

it("traces each rewritten sentence to its original, also where the cuts have moved", async () => {
  const rules = {
    remove_asides: true,
    replacements: [
      ["Zorp.", "Zorpian"],
      [";", ". And"],
    ],
  };
  const originals = [
    "Herons (big birds. They are grey) wade.",
    "We saw them.",
    "Zorp. Reed came.",
    "He sat; we left.",
    "We saw (all of) them.",
  ];
  const { sentences } = await judged(rules, originals.join(" "));
  expect(sentences.map(({ text, original }) => [text, original])).toEqual([
    ["Herons wade.", originals[0]],
    ["We saw them.", originals[1]],
    ["Zorpian Reed came.", originals[2]],
    ["He sat.", originals[3]],
    ["And we left.", originals[3]],
    ["We saw them.", originals[4]],
  ]);
});

it("splits what a reader left out, and never judges it", async () => {
  const blocks = [{ kind: "paragraph", text: "Herons wade." }];
  const document = { blocks, holes: [], leftOut: [{ text: "Reeds bend. Winds blow.", reason: "verse" }] };
  const { sentences, leftOut } = await judged({}, { text: "", document });
  expect(sentences.map(({ text }) => text)).toEqual(["Herons wade."]);
  expect(leftOut).toEqual([
    { text: "Reeds bend.", reason: "verse" },
    { text: "Winds blow.", reason: "verse" },
  ]);
});

it("leaves out the rules for articles from lines", async () => {
  const rules = { article_first_words: ["see"] };
  expect((await judged(rules, "See you there.")).sentences[0].rule).toBe("article_first_words");
  expect((await judged(rules, "See you there.", { lines: true })).sentences[0].ok).toBe(true);
});

it("only counts the sentences of a wrong length, when asked to", async () => {
  const text = "Herons wade. Old grey herons wade slowly. Go.";
  const rules = { min_word_count: 2, max_word_count: 3 };
  const { sentences, failedInPlace } = await judged(rules, text, { countInPlace: true });
  expect(sentences.map((sentence) => sentence.text)).toEqual(["Herons wade."]);
  expect(failedInPlace).toEqual(["max_word_count", "min_word_count"]);
});

it("marks the words over the limit where the Ethiopic word space parts them", async () => {
  const { explain } = await createPipeline({ language: "am", rules: { max_word_count: 2 } });
  expect(explain("ቤት፡ውሃ፡ልጅ።").failures).toMatchObject([{ rule: "max_word_count", spans: [[6, 9]] }]);
});

describe("a memory of stages", () => {
  const ARTICLES = [
    wikitext("The {{odd}} mill (old) met Zorp. Reed today.\n\n== Extra ==\nIt is gone."),
    {
      markup: "wikiextractor",
      title: "Mill",
      text: "Mill\nIt stands here.\nZorp. Reed.\nIt was built of stone.",
    },
  ];
  const CHANGES = [
    {},
    { abbreviations: ["Zorp"] },
    { abbreviations: ["Zorp"], hidden_templates: ["odd"] },
    { hidden_templates: ["odd"] },
    { apparatus_sections: ["Extra"], remove_asides: true },
    { replacements: [["mill", "barn"]] },
    { max_word_count: 3 },
    {},
  ];

  it.each(ARTICLES)("judges $markup as a new pipeline does, whatever has changed", async (article) => {
    const memory = new StageMemory();
    const seen = new Set();
    for (const countInPlace of [false, true]) {
      for (const rules of CHANGES) {
        const result = await judged(rules, article, { memory, countInPlace });
        expect(result).toEqual(await judged(rules, article, { countInPlace }));
        seen.add(JSON.stringify(result));
      }
    }
    expect(seen.size).toBeGreaterThan(3);
  });

  it("keeps what a change does not touch", async () => {
    const memory = new StageMemory();
    async function resultsWith(rules) {
      const { read, rewrite, split } = await pipelineWith(rules, { memory });
      const document = await read(ARTICLES[0]);
      return { document, sentences: split(rewrite(document)) };
    }
    const first = await resultsWith({});
    expect((await resultsWith({ max_word_count: 9 })).sentences).toBe(first.sentences);
    const splitAnew = await resultsWith({ abbreviations: ["Zorp"] });
    expect(splitAnew.document).toBe(first.document);
    expect(splitAnew.sentences).not.toBe(first.sentences);
  });
});
