// The usual cases have quick paths of their own. Each must agree with the general one.
import fc from "fast-check";
import { expect, it } from "vitest";
import { createWikitextParser } from "../../src/core/markup/wikitext/index.js";
import { wordCountInPlace } from "../../src/core/rules/checks/word-count.js";
import { createJudge } from "../../src/core/rules/judge.js";
import { loadRules } from "../../src/node/rule-files/load.js";
import { containsAny } from "../../src/core/rules/patterns.js";
import { lines } from "../core/markup/support.js";
import { fuzzing } from "../support/corpus.js";

const textOf = (pieces, maxLength) =>
  fc.array(fc.constantFrom(...pieces), { maxLength, size: "max" }).map((chosen) => chosen.join(""));

const parse = createWikitextParser("en");
const wikitext = textOf(
  ["oak", "Old mills turn slowly", ..." .,('é|]&_\n", "''", "'''", "&amp;", "{{x}}", "<b>", "<!--a-->"],
  5,
);

it("shows a link's label as the rule does, which a colon in the target calls for", () => {
  const holds = (before, label, after) => {
    const page = (target) => lines(parse(`${before}[[${target}|${label}]]${after}`));
    expect(page("Mill")).toEqual(page("Mill: a history"));
  };
  fc.assert(fc.property(wikitext, wikitext, wikitext, holds), fuzzing(2000));
});

it("takes out a footnote as the rule does, which a tab after the name calls for", () => {
  const attributes = fc.constantFrom("", "name=a", "name=a/", "/");
  const after = fc.oneof(wikitext, fc.constant(",<ref>b</ref> Oaks"));
  const closer = fc.constantFrom("</ref>", "</REF >", "</ref >x</ref>", "<ref>b</ref>", "");
  const holds = (before, given, content, closing, rest) => {
    const page = (space) => lines(parse(`${before}<ref${space}${given}>${content}${closing}${rest}`));
    expect(page(" ")).toEqual(page("\t"));
  };
  fc.assert(fc.property(wikitext, attributes, wikitext, closer, after, holds), fuzzing(2000));
});

it("gives the same paragraphs when list items may be left out", () => {
  const page = textOf(
    ["\n* ", "\n: ", "\n", "\n\n", "Oaks grow", "and ash", ".", ":", "{{x}}", "\n==A==\n"],
    16,
  );
  const withoutItems = (document) =>
    lines({ ...document, blocks: document.blocks.filter(({ kind }) => kind !== "item") });
  const holds = (text) => {
    expect(withoutItems(parse(text, { needsItems: false }))).toEqual(withoutItems(parse(text)));
  };
  fc.assert(fc.property(page, holds), fuzzing(2000));
});

it.each([
  { allowed_symbols_regex: "[a-z é.-]", min_word_count: 2, max_word_count: 3 },
  { allowed_symbols_regex: "(?s).", allow_digits: true, max_word_count: 2 },
  { disallowed_symbols: ["^", "]", "\\", "-", "é"], max_word_count: 3 },
  { min_word_count: 0, max_word_count: 4 },
])("blames the same rule in stages as the whole judge does, with %j", async (settings) => {
  const rules = await loadRules("en", settings);
  const [judge, screen] = [await createJudge(rules), (await createJudge(rules, "cheap")).afterWordCount];
  const inPlace = wordCountInPlace(settings);
  const text = textOf(["oak", "old mills", " ", " ", ..."\xa0\x85é7٣𝟓^]\\-,."], 6);
  const holds = (before, sentence, after) => {
    const staged =
      inPlace(before + sentence + after, before.length, before.length + sentence.length) ??
      screen(sentence) ??
      judge.afterCheapChecks(sentence);
    expect(staged).toBe(judge.failures(sentence, 1)[0]?.rule);
  };
  fc.assert(fc.property(text, text, text, holds), fuzzing(2000));
});

it("tells whether a text has any of some others as a search for each does", () => {
  const pieces = [..."abš.&( "];
  const sought = fc.array(textOf(pieces, 3).filter(Boolean), { maxLength: 4 });
  const holds = (texts, text) => {
    expect(containsAny(texts)(text)).toBe(texts.some((one) => text.includes(one)));
  };
  fc.assert(fc.property(sought, textOf(pieces, 8), holds), fuzzing(3000));
});
