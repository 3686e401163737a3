import { expect, it } from "vitest";
import { createSpeechSplitter } from "../../../src/core/pipeline/speech.js";
import { createCutFinder, createSegmenter } from "../../../src/core/segment/index.js";

async function splitter(language) {
  const split = createSpeechSplitter(language, await createCutFinder(language, {}));
  return (paragraph) => {
    const sentences = [];
    split(paragraph, (text, start, end) => sentences.push(text.slice(start, end)));
    return sentences;
  };
}

/** The sentences that the paragraph does not give anyway. */
async function gained(language, paragraph) {
  const usual = (await createSegmenter(language))(paragraph);
  return (await splitter(language))(paragraph).filter((sentence) => !usual.includes(sentence));
}

it.each([
  ["en", "“Is the cat in the loft?” asked Tom.", ["Is the cat in the loft?"]],
  ["en", 'She said, "The lamp is out."', ["The lamp is out."]],
  ["en", "“Yes,” said Tom. “I saw it there.”", ["I saw it there."]],
  ["en", "‘It’s the boys’ cat!’ said she. ‘Don’t wake it.’", ["It’s the boys’ cat!", "Don’t wake it."]],
  ["en", "'Where's my lamp?' he asked.", ["Where's my lamp?"]],
  ["en", "“She calls it ‘Flour’ now.”", ["She calls it ‘Flour’ now."]],
  ["en", "“The speech goes on in the next paragraph.", ["The speech goes on in the next paragraph."]],
  ["en", "- Who lit the lamp?", ["Who lit the lamp?"]],
  ["de", "»Schläft die Katze?« fragte er. „Sie schläft.“", ["Schläft die Katze?", "Sie schläft."]],
  ["de", "«Schläft die Katze?», fragte er.", ["Schläft die Katze?"]],
  ["de", '„Schläft die Katze?" fragte er.', ["Schläft die Katze?"]],
  ["sv", "”Sover katten?” frågade han.", ["Sover katten?"]],
  ["fr", "Il dit : « Le chat dort. »", ["Le chat dort."]],
  ["fr", "— Où est le chat ? demanda-t-il.", ["Où est le chat ?"]],
  ["it", "— Dorme il gatto? — chiese. — Non lo vedo. —", ["Dorme il gatto?", "Non lo vedo."]],
  ["it", "Allora disse: — Il gatto dorme.", ["Il gatto dorme."]],
  ["es", "—Sí —dijo Ana—. ¿Dónde está el gato? —insistió.", ["¿Dónde está el gato?"]],
  ["ru", "— Где кошка? — спросил он. — Я её не вижу.", ["Где кошка?", "Я её не вижу."]],
  ["zh", "他说：“猫在睡觉。”", ["猫在睡觉。"]],
  ["ja", "彼は「猫が寝ている。」と言った。", ["猫が寝ている。"]],
  ["ar", "قال: «أين القطة؟»", ["أين القطة؟"]],
])("takes whole speech in %s: %s", async (language, paragraph, sentences) => {
  expect(await gained(language, paragraph)).toEqual(sentences);
});

it.each([
  ["en", "“I suppose,” said Mr. Brown, “Agnes has the lamp.”"],
  ["en", "“The cat is in the loft,” said she."],
  ["en", "“If you go”—he paused—“I shall follow.”"],
  ["en", "“I hear,” said the “old man” of the mill, “Tom has left.”"],
  ["en", "‘I suppose’, said he, ‘Agnes has the lamp.’"],
  ["en", "“Is it true?” she asked, “that he has left?”"],
  ["en", "“I was only going to…” he began."],
  ["en", "“…Agnes has the lamp.”"],
  ["en", "“The man who had it—” He stopped. “—Tom knows him.”"],
  ["de", "»Ich sah -- Gott weiß es! -- Männer mit Messern.«"],
  ["en", "“It was Mr.” he began."],
  ["en", "They called him “Old man of the mill.”"],
  ["en", "She read his book, “The Cat in the Loft.”"],
  ["en", "'Tis a fine day."],
  ["en", "He had one wish—To sleep."],
  ["de", "»Ich glaube«, sagte er, »Anna hat die Lampe.«"],
  ["it", "— Credo — disse — Anna abbia la lampada."],
  ["es", "—Creo —dijo—, Ana tiene la lámpara."],
  ["ru", "— Я думаю, — сказал он, — Анна взяла лампу."],
  ["ru", "— Наш кот — Василий Иванович."],
  ["zh", "“我想，”他说，“猫在睡觉。”"],
])("takes no half and no name in %s: %s", async (language, paragraph) => {
  expect(await gained(language, paragraph)).toEqual([]);
});

it("keeps the order, and gives a sentence that is all speech only without its quotes", async () => {
  const split = await splitter("en");
  expect(split("It rained. “Come in. Shut the door.” He did. She said, “Sit down.”")).toEqual([
    "It rained.",
    "Come in.",
    "Shut the door.",
    "He did.",
    "She said, “Sit down.”",
    "Sit down.",
  ]);
});

it("keeps the sentences after a half", async () => {
  const sentences = (await splitter("en"))("“I suppose,” said he, “Agnes has it. Go and ask her.”");
  expect(sentences).toContain("Go and ask her.");
  expect(sentences).not.toContain("Agnes has it.");
});
