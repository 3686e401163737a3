import { expect, it } from "vitest";
import { createCutFinder, forEachSentence } from "../../../src/core/segment/index.js";

/** In `marked`, "¦" stands at each sure cut and "‖" at each doubtful one. */
async function expectCuts(language, marked, settings = {}, rejects = undefined) {
  const found = [];
  const findCuts = await createCutFinder(language, settings, rejects);
  forEachSentence(marked.replace(/[¦‖]/g, ""), findCuts, (text, start, end, isDoubtful) =>
    found.push([text.slice(start, end), isDoubtful]),
  );
  const parts = marked.split(/([¦‖])/);
  const expected = parts.flatMap((part, at) =>
    at % 2 ? [] : [[part.trim(), parts[at - 1] === "‖" || parts[at + 1] === "‖"]],
  );
  expect(found).toEqual(expected);
}

it.each([
  ["de", "Es regnete.¦ Dann sprach Abg.‖ Berger lange.¦ Alle gingen."],
  ["de", "Sie wohnt in Wien.¦ Dort ist es laut.¦ Autos hupen."],
  ["it", "Lo scrisse il Card.‖ Rossi a Roma.¦ Pochi lo lessero."],
  ["en", "They sell oats etc.‖ Barley is rare.¦ They sell rye etc.¦ The shop is old."],
  ["en", "The mill is old.¦ Visitors come.¦ She waited...‖ Rain fell."],
  ["en", "It is on plt.‖ 4 of the book."],
  ["en", "He left (the night was cold and very wet.)‖ Mara stayed."],
  ["en", 'He called it "the end."¦ Mara agreed.'],
  ["en", "The mill (see Abg. Berger) is old.¦ Visitors come."],
  ["xx", "Ane don.‖ Marko vela.¦ Sola mira 3.‖ Marta bina.¦ Tero 1990.¦ Fina."],
  ["xx", "“Kama?”‖ Mara sota.¦ Mara sota: “Kama?”¦ Nuna mira."],
  ["bn", "তিনি বিশ্ববিদ্যালয়ের.‖ ছাত্র ছিলেন।¦ বাড়ি দূরে।"],
  ["fa", "«کجا میروی؟»‖ مادر پرسید.¦ باران آمد."],
])("in %s: %s", (language, marked) => expectCuts(language, marked));

it("guesses less once a lexicon has listed the abbreviations", () =>
  expectCuts("xx", "Ane don.¦ Marko vela.", { learnt_abbreviations: ["pag"] }));

it.each([/\bkanon\./, / kanon\. /])("doubts the cut after a word that %s rejects", (pattern) =>
  expectCuts("pl", "Był tam kanon.‖ Marek z bratem.¦ Padało.¦ Znał kanon.¦ To pomogło.", {}, (text) =>
    pattern.test(text),
  ),
);

it.each([/\.\s/, /[A-Z]{2}/])("learns nothing of a word's dot from %s", (pattern) =>
  expectCuts("en", "She joined NATO.¦ Friends came along.¦ Rain fell.", {}, (text) => pattern.test(text)),
);

it("doubts the same cuts with sentence-splitter", () =>
  expectCuts("de", "Es regnete.¦ Dann sprach Hptm.‖ Berger lange.¦ Alle gingen.", {
    segmenter: "sentence-splitter",
  }));
