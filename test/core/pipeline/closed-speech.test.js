import { expect, it } from "vitest";
import { createPipeline } from "../../../src/core/pipeline/index.js";

async function judged(language, text, rules = {}, speech = true) {
  const { judge } = await createPipeline({ language, speech, rules: { close_speech: true, ...rules } });
  return (await judge(text)).sentences;
}

async function expectClosed(language, text, closed) {
  for (const speech of [true, false]) {
    const sentences = await judged(language, text, {}, speech);
    expect(sentences.flatMap((sentence) => (sentence.closed ? sentence.text : []))).toEqual(closed);
  }
}

it.each([
  ["en", "“The boat is late,” she said.", "The boat is late."],
  ["en", "'The boat is late,' said the old man, frowning.", "The boat is late."],
  ["en", '"The boat is late", she said. "Ask him."', "The boat is late."],
  ["en", "“Sit down. The boat is late,” she said.", "The boat is late."],
  ["en", "“If it rains, we stay here,” she said.", "If it rains, we stay here."],
  ["de", "„Das Boot kommt spät“, sagte sie.", "Das Boot kommt spät."],
  ["de", "»Das Boot kommt spät,« sagte sie.", "Das Boot kommt spät."],
  ["fr", "« Le bateau est en retard », dit-elle.", "Le bateau est en retard."],
  ["fr", "— Le bateau est en retard, répondit Marie.", "Le bateau est en retard."],
  ["es", "—El barco llega tarde —dijo ella—. Vamos a casa.", "El barco llega tarde."],
  ["ru", "— Лодка опаздывает, — сказала она.", "Лодка опаздывает."],
  ["sw", '"Mashua imechelewa leo," alisema mama.', "Mashua imechelewa leo."],
  ["zh", "“船来晚了，”她说。", "船来晚了。"],
])("closes the speech in %s: %s", (language, text, closed) => expectClosed(language, text, [closed]));

it.each([
  ["en", "“I fear,” said the old man, “the boat is late,” and he left."],
  ["en", "“The boat is late,” she said. “and so are we.”"],
  ["en", "“The boat is late,” she said,"],
  ["en", "“If the boat is late,” she said. “I stay.”"],
  ["en", "“Is the boat late, Tom,” she said."],
  ["en", "“My dear little sister Ann,” she said. “Come here.”"],
  ["en", "“I was going to the,” she said."],
  ["en", "“Keep off the grass,” was painted on the gate."],
  ["en", "“The first duty of a man,” he said, was to work."],
  ["en", "She wrote “Come home at once,” he said."],
  ["de", "„Die lange Reise“, ein Roman von ihr."],
  ["fr", "— Je crois, dit-elle, que tu as tort."],
  ["es", "—El barco llega tarde —dijo ella—, pero llega."],
  ["sw", '"Safari ndefu sana", kitabu chake.'],
])("closes nothing in %s: %s", (language, text) => expectClosed(language, text, []));

it("keeps the sentence whole if its speech alone fails a check", async () => {
  const text = "“It rains,” said the old man.";
  expect(await judged("en", text, { min_word_count: 4, needs_letter_start: false })).toMatchObject([
    { text, ok: true },
  ]);
});

it("spells out what it has closed, and keeps what was written", async () => {
  const written = "“We saw 9 cows,” said Mr. Hale.";
  const sentences = await judged("en", written, { spell_out: true });
  expect(sentences).toMatchObject([{ text: "We saw nine cows.", written }]);
});
