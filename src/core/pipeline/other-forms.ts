import { languageOf, loadLanguage } from "../languages/index.js";
import { createCutFinder } from "../segment/index.js";
import { createSpeechCloser } from "./closed-speech.js";
import { createSpellOut } from "./spell-out.js";

/** Makes a function that gives what runs with `spell_out`, `close_speech` or both make of a written sentence. */
export async function createFormFinder(language: string): Promise<(sentence: string) => string[]> {
  await loadLanguage(language);
  const closingsIn = createSpeechCloser(language, await createCutFinder(language, {}));
  const spellOut = languageOf(language).numberWords ? await createSpellOut(language) : undefined;
  return (sentence) => {
    const forms = [sentence, closingsIn(sentence)?.(sentence) ?? []].flat();
    if (spellOut) forms.push(...forms.map(spellOut));
    return forms.filter((form) => form !== sentence);
  };
}
