import { BoundaryJudge } from "./boundary.js";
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
  return createScanner(profile, new BoundaryJudge(profile));
}
