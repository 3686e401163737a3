import { expect, it } from "vitest";
import { createDoubtRater } from "../../../src/tasks/verdicts/doubt.js";
import { applyVerdicts, Verdicts, VERDICTS_HEADER } from "../../../src/tasks/verdicts/verdicts.js";

const [A, B, C] = ["The ferry is late.", "It’s a grey morning.", "We wait by the pier."];

const fileOf = (...lines) => VERDICTS_HEADER + lines.map((line) => `${JSON.stringify(line)}\n`).join("");

function handedOut(lines, { sentences = [A, B, C], isArticles = false, ...options } = {}) {
  const apply = applyVerdicts(Verdicts.parse(fileOf(...lines), "v.jsonl"), {
    passes: () => true,
    ...options,
  });
  return sentences.flatMap((sentence) => apply(sentence, isArticles) ?? []);
}

const said = (text, verdict, by) => ({ text, verdict, by });
const corrected = (text, correction) => ({ text, verdict: "corrected", correction });

it.each([
  ["a rejection", [said(A, "bad")], [B, C]],
  ["a rejection on a page that is then turned", [said(A, "bad"), said(A, "seen")], [B, C]],
  ["a rejection that is taken back", [said(A, "bad"), said(A, "good")], [A, B, C]],
  ["one review against another", [said(A, "bad", "x"), said(A, "good", "y"), said(A, "seen")], [B, C]],
  ["a review's cleared answer", [said(A, "bad", "x"), said(A, "none", "x")], [A, B, C]],
  ["a cleared answer beside one's own", [said(A, "bad"), said(A, "bad", "x"), said(A, "none", "x")], [B, C]],
  ["the reader overruling a review", [said(A, "bad", "x"), said(A, "good")], [A, B, C]],
  ["a review after the reader", [said(A, "good"), said(A, "bad", "x")], [B, C]],
  ["a correction of what a review rejects", [corrected(A, "Late!"), said(A, "bad", "x")], ["Late!", B, C]],
  ["a rejected correction", [corrected(A, "Late!"), said("Late!", "bad", "x")], [B, C]],
  ["a rejection after a correction", [corrected(A, "Late!"), said(A, "bad")], [B, C]],
  ["a correction into a later sentence", [corrected(A, C)], [C, B]],
  ["a correction into an earlier sentence", [corrected(C, A)], [A, B]],
  ["a correction of only a mark", [corrected(A, "The ferry is late!")], ["The ferry is late!", B, C]],
  ["a rejection under other quotes", [said("It's a grey morning.", "bad")], [A, C]],
  ["a lookalike that was found good", [said("It's a grey morning.", "bad"), said(B, "good")], [A, B, C]],
])("applies %s", (_, lines, expected) => expect(handedOut(lines)).toEqual(expected));

it("never changes an article's sentence, nor hands out a correction that the rules now drop", () => {
  expect(handedOut([corrected(A, "Late!")], { isArticles: true })).toEqual([B, C]);
  expect(handedOut([corrected(A, "Late!")], { passes: () => false })).toEqual([B, C]);
});

it("can hand out only what was seen", () => {
  const lines = [said(A, "seen"), said(B, "good", "x"), said(C, "seen"), said(C, "none")];
  expect(handedOut(lines, { onlySeen: true })).toEqual([A, B]);
});

it("reads a file as an editor saves it, or as a crash leaves it", () => {
  const file = fileOf(said(A, "bad"));
  for (const saved of [`\uFEFF${file.replaceAll("\n", "\r\n\r\n")}`, file.trim(), `${file}{"text":"We wa`])
    expect(applyVerdicts(Verdicts.parse(saved, "v.jsonl"), {})(A, false)).toBeUndefined();
});

it.each([
  [`${A}\n`, "v.jsonl: this is no file of verdicts"],
  [fileOf().replace("1", "2"), "a newer Sayable"],
  [fileOf(said(A, "maybe")), "v.jsonl:2: this line is no verdict"],
  [fileOf(corrected(A, "Two\nlines.")), "v.jsonl:2: "],
])("refuses %j", (content, message) => expect(() => Verdicts.parse(content, "v.jsonl")).toThrow(message));

it("doubts most the sentence with an odd word, and names that word", () => {
  const plain = ["miller", "sailor", "tailor", "seller", "teller"].flatMap((who) =>
    ["sings", "sails", "tells", "sells"].map((verb) => `The ${who} ${verb} all the time.`),
  );
  const sentences = [...plain, "The Qwxzyk sings all the time."];
  const doubts = sentences.map(createDoubtRater(sentences, { language: "en" }));
  expect(doubts.at(-1).word).toEqual({ text: "Qwxzyk", start: 4, end: 10 });
  expect(doubts.filter(({ score }) => score >= doubts.at(-1).score)).toHaveLength(1);
});
