import { describe, expect, it } from "vitest";
import { shortKeyOf, tableOf, valueIn } from "../../../src/core/lexicon/count-table.js";
import { dottedWords } from "../../../src/core/lexicon/dotted.js";
import { findWords, placeWords } from "../../../src/core/words/index.js";
import { learnLetters, surprisalOf } from "../../../src/core/lexicon/letters.js";
import { learnSpellings } from "../../../src/core/lexicon/misprints.js";
import { createWordRater, packFacts } from "../../../src/core/lexicon/rate-word.js";

describe("findWords", () => {
  it.each([
    ["L'acqua del fiume-lago, 12 volte.", ["L", "acqua", "del", "fiume", "lago", "volte"]],
    ["नदी वाहते.", ["नदी", "वाहते"]],
    ["می\u200cرود", ["می\u200cرود"]],
    ["𞤢𞤣 𞤤", ["𞤢𞤣", "𞤤"]],
    ["学生は音楽を聞く。", ["学生", "は", "音楽", "を", "聞く"]],
    ["นักเรียนชอบดนตรี", ["นักเรียน", "ชอบ", "ดนตรี"]],
    ["ខ្ញុំចូលចិត្តសាលារៀន", ["ខ្ញុំ", "ចូលចិត្ត", "សាលារៀន"]],
    ["", []],
  ])("cuts %s", (text, words) => expect(findWords(text)).toEqual(words));

  it("tells where a repeated word stands", () => {
    expect(placeWords("«an», Dan an").map(({ start }) => start)).toEqual([1, 6, 10]);
  });
});

it("finds the short words before dots", () => {
  const text = "Er kam z.B. spät, bzw. nie... Siehe example.org, 3a. Unverhältnismäßig. डॉ. ना";
  expect([...dottedWords(text)].map(({ word }) => word)).toEqual(["z.B", "bzw", "डॉ"]);
});

it("builds the same table from entries in any order", () => {
  const keys = Uint32Array.from({ length: 500 }, (_, index) => shortKeyOf(String(index)));
  const values = keys.map((_, index) => index + 1);
  const table = tableOf(keys, values);
  expect(table).toEqual(tableOf(keys.toReversed(), values.toReversed()));
  expect(keys.map((key) => valueIn(table, key))).toEqual(values);
  expect(valueIn(table, shortKeyOf("absent"))).toBe(0);
});

describe("the letter model", () => {
  const words = ["mala", "mali", "sala", "sali", "tali", "lama"];
  const letters = learnLetters(words);

  it("is less surprised by a new word in the language's own pattern", () => {
    expect(surprisalOf(letters, "tala", false)).toBeLessThan(surprisalOf(letters, "lmta", false) / 2);
  });

  it("does not let a word vouch for itself", () => {
    const taught = learnLetters([...words, "xqzw"]);
    expect(surprisalOf(taught, "xqzw", true)).toBeGreaterThan(3 * surprisalOf(taught, "xqzw", false));
  });
});

describe("a word's difficulty", () => {
  /** Every model has the same letters, so that only the counts differ. */
  function difficultyOf(word, articles, isSmall = true) {
    const known = Object.keys(articles);
    const facts = known.map((one) => packFacts({ articles: articles[one], isSmall, isForeign: false }));
    const words = tableOf(Uint32Array.from(known, shortKeyOf), Uint32Array.from(facts));
    const spellings = learnSpellings(known.map((one) => ({ word: one, articles: articles[one] })));
    const tables = { words, letters: learnLetters(["garten", "haus", "warten", "maus"]), spellings };
    return createWordRater({ language: "de", leastTeachingArticles: 99, usualSurprisal: 3, tables })(word)
      .difficulty;
  }

  it("falls with the articles that hold it, to nothing", () => {
    expect(difficultyOf("pforte", { pforte: 8 })).toBeLessThan(difficultyOf("pforte", { pforte: 1 }) / 3);
    expect(difficultyOf("pforte", { pforte: 100 })).toBe(0);
  });

  it("is the same in one article and in none, since a share of the input may lack that article", () => {
    expect(difficultyOf("pforte", { pforte: 1 })).toBe(difficultyOf("pforte", {}));
  });

  it("is higher for a word that is never written small", () => {
    expect(difficultyOf("Pforte", { pforte: 1 }, false)).toBeGreaterThan(
      difficultyOf("Pforte", { pforte: 1 }),
    );
  });

  it.each(["fanster", "fenter", "fennster", "fesnter"])(
    "is higher for %s, which is nearly a common word",
    (word) => {
      expect(difficultyOf(word, { fenster: 20 })).toBeGreaterThan(difficultyOf(word, {}) + 5);
      expect(difficultyOf(word, { fenster: 2 })).toBe(difficultyOf(word, {}));
    },
  );

  it("is no higher for another ending", () => {
    expect(difficultyOf("kleinem", { kleiner: 20 })).toBe(difficultyOf("kleinem", {}));
  });

  it.each([
    ["gartenhaus", { garten: 40, haus: 40 }],
    ["gartenshaus", { garten: 40, haus: 40 }],
    ["gartens", { garten: 40 }],
  ])("is lower for %s, which is built of common words", (word, articles) => {
    expect(difficultyOf(word, articles)).toBeLessThan(difficultyOf(word, {}) * 0.6);
  });
});
