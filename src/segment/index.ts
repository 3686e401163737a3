import { loadLanguage } from "./languages/index.js";
import { buildProfile } from "./profile.js";
import { createScanner } from "./scanner.js";
import type { Segmenter, SegmenterSettings } from "./types.js";

export { endsSentence, TERMINATORS } from "./punctuation.js";
export type { Segmenter, SegmenterSettings } from "./types.js";

/** Any language code works: one without built-in data gets the rules common to all. */
export async function createSegmenter(
  language: string,
  settings: SegmenterSettings = {},
): Promise<Segmenter> {
  const profile = buildProfile(await loadLanguage(language), settings);
  const scanner = createScanner(profile);
  const findCuts =
    settings.segmenter === "sentence-splitter"
      ? (await import("./sentence-splitter.js")).wrapSentenceSplitter(profile, scanner)
      : scanner;
  return (paragraph) => sliceAt(paragraph, findCuts(paragraph));
}

function sliceAt(text: string, cuts: number[]): string[] {
  const sentences: string[] = [];
  for (let index = 0; index < cuts.length; index++) {
    const sentence = text.slice(cuts[index], index + 1 < cuts.length ? cuts[index + 1] : text.length).trim();
    if (sentence) sentences.push(sentence);
  }
  return sentences;
}
