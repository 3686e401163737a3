import { beforeAll, describe, expect, it } from "vitest";
import { loadRules } from "../../../dist/node/rule-files/load.js";
import { wordSet } from "../../../dist/core/rules/files/read.js";
import { createJudge } from "../../../dist/core/rules/judge.js";
import { learnFrom } from "../../core/lexicon/learnt.js";
import { TooLittleText } from "../../../src/tasks/learn/index.js";
import {
  ABBREVIATION,
  FINAL_VERB,
  FRAME,
  madeUpArticles,
  madeUpLanguage,
} from "../../core/lexicon/made-up.js";

const many = (make, count = 400) => Array.from({ length: count }, make);

async function judgeBy(lexicon, settings = {}, allowed) {
  const rules = await loadRules("xx", settings, { lexicon });
  return createJudge({ ...rules, allowedWords: allowed && wordSet("xx", allowed) });
}

const shareFailing = (judge, rule, sentences) =>
  sentences.filter((sentence) => judge.failures(sentence).some((failure) => failure.rule === rule)).length /
  sentences.length;

describe("what is learnt", () => {
  const fresh = madeUpLanguage(99);
  const common = fresh.stem(1);
  let lexicon;
  let judge;
  beforeAll(async () => {
    lexicon = await learnFrom(madeUpArticles());
    judge = await judgeBy(lexicon);
  });

  it("does not depend on the order of the articles", async () => {
    expect((await learnFrom(madeUpArticles().toReversed())).digest).toBe(lexicon.digest);
  });

  it("marks a hard name, however often its own article repeats it", async () => {
    const sentence = `Na ${common} ki Wrzyxgh se ${common}.`;
    const article = { id: "0", text: many(() => sentence, 200).join(" ") };
    const { failures } = await judgeBy(await learnFrom([...madeUpArticles(), article]));
    const start = sentence.indexOf("W");
    expect(failures(sentence)).toEqual([
      { rule: "hard_word", match: "Wrzyxgh", spans: [[start, start + 7]] },
    ]);
  });

  it.each(["Wrzyxgh", "Wrzyxgh-Qwphth", "d'Wrzyxgh"])("lets %s pass if it is allowed", async (name) => {
    const sentence = `Na ${common} ki ${name} se ${common}.`;
    expect(judge.firstFailure(sentence)).toBe("hard_word");
    expect((await judgeBy(lexicon, {}, [name])).failures(sentence)).toEqual([]);
  });

  it("drops more with each step of strictness, and at 0 nothing", async () => {
    const sentences = madeUpArticles()
      .flatMap(({ text }) => text.split(/(?<=\.)\s/))
      .filter((sentence) => !/\b(the|of|and|with|by)\b/i.test(sentence));
    const shares = [];
    for (const strictness of [0, 2, 5, 10])
      shares.push(shareFailing(await judgeBy(lexicon, { strictness }), "hard_word", sentences));
    expect(shares[0]).toBe(0);
    for (const step of [1, 2, 3]) expect(shares[step]).toBeGreaterThan(shares[step - 1]);
    expect(shares[2]).toBeGreaterThan(0.28);
    expect(shares[2]).toBeLessThan(0.45);
  });

  it("knows untranslated text, though its words stand in many articles", () => {
    expect(shareFailing(judge, "other_language", many(fresh.foreign))).toBe(1);
    expect(shareFailing(judge, "other_language", many(fresh.sentence))).toBe(0);
  });

  it("takes the language of most sentences for the own, not that of the commonest word", async () => {
    const { foreign } = madeUpLanguage(5);
    const untranslated = many(
      (_, index) => ({ id: `f${index}`, text: `${foreign().slice(0, -1)} the.` }),
      1000,
    );
    const mixed = await judgeBy(await learnFrom([...madeUpArticles(), ...untranslated]));
    expect(shareFailing(mixed, "other_language", many(fresh.foreign))).toBe(1);
    expect(shareFailing(mixed, "other_language", many(fresh.sentence))).toBe(0);
  });

  it("takes neither a bot's formula nor the prose beside it for another language", async () => {
    const stubs = many(
      (_, index) => ({ id: `s${index}`, text: `${fresh.formula().slice(0, -1)} ${FRAME}.` }),
      4000,
    );
    const botMade = await judgeBy(await learnFrom([...madeUpArticles(), ...stubs]));
    expect(shareFailing(botMade, "other_language", [...many(fresh.sentence), ...many(fresh.formula)])).toBe(
      0,
    );
  });

  it("tells an abbreviation from a verb that ends sentences", () => {
    expect(lexicon.abbreviations).toEqual([ABBREVIATION]);
    const sentence = `Na ${common} ki ${ABBREVIATION}.`;
    expect(judge.failures(sentence)).toContainEqual(
      expect.objectContaining({ rule: "learnt_abbreviation", match: "vrt." }),
    );
    expect(judge.failures(`Na ${common} ki ${FINAL_VERB}.`)).toEqual([]);
  });

  it("does so in a script without capitals", async () => {
    const inDevanagari = (text) =>
      text.toLowerCase().replace(/[a-z]/g, (letter) => String.fromCharCode(letter.charCodeAt(0) + 0x8b4));
    const articles = madeUpArticles().map((article) => ({ ...article, text: inDevanagari(article.text) }));
    expect((await learnFrom(articles)).abbreviations).toEqual([inDevanagari(ABBREVIATION)]);
  });

  it("misses the verb only in a language that puts it last", async () => {
    const withVerb = (text) => text.replace(/ \w+\.(?= |$)/gm, ` ${FINAL_VERB}.`);
    const articles = madeUpArticles().map((article) => ({ ...article, text: withVerb(article.text) }));
    const verbLast = await judgeBy(await learnFrom(articles));
    const caption = `Na ${common} ki ${common}.`;
    expect(verbLast.firstFailure(caption)).toBe("no_final_verb");
    expect(verbLast.firstFailure(withVerb(caption))).toBeUndefined();
    expect(judge.firstFailure(caption)).toBeUndefined();
  });

  it("keeps a few sentences of a formula, and names its frame", async () => {
    expect(lexicon.formulas[0]).toEqual({ text: `… ${FRAME}`, count: 150 });
    const formulas = madeUpArticles().flatMap(({ text }) => text.match(new RegExp(`\\w+ ${FRAME}\\.`)) ?? []);
    const kept = async (settings) =>
      Math.round(150 * (1 - shareFailing(await judgeBy(lexicon, settings), "formula", formulas)));
    expect(await kept({})).toBeGreaterThan(0);
    expect(await kept({})).toBeLessThan(12);
    expect(await kept({ max_per_formula: 150 })).toBe(150);
    expect(shareFailing(judge, "formula", many(fresh.sentence))).toBeLessThan(0.02);
  });

  it.each([
    ["a few sentences", [{ id: "1", text: many(fresh.sentence, 10).join(" ") }]],
    ["nothing", []],
  ])("refuses %s", async (_, articles) => {
    await expect(learnFrom(articles)).rejects.toThrow(TooLittleText);
  });
});
